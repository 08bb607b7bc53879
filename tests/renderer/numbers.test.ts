import { expect, test } from 'vitest';
import { figure, pair, parseTyped } from '../../renderer/text/numbers';

test('figures are short, grouped, and have a true minus sign', () => {
  expect([0, -0, 1.23456, -1234567.8, 0.00001234, Infinity].map((value) => figure(value))).toEqual([
    '0',
    '0',
    '1.235',
    '−1,234,568',
    '1.23e−5',
    '∞',
  ]);
  expect(pair([20, 6e-17])).toBe('(20, 0)');
});

test('typed numbers take either decimal sign, and nothing else passes', () => {
  expect([' 1,5', '−2', '.5e1'].map(parseTyped)).toEqual([1.5, -2, 5]);
  expect(['', '1,2,3', '0x10', '5 mm'].map(parseTyped)).toEqual([NaN, NaN, NaN, NaN]);
});
