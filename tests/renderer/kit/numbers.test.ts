import { expect, test } from 'vitest';
import { formatNumber, formatPoint } from '../../../renderer/kit/numbers';

test('figures are short, grouped, and have a true minus sign', () => {
  expect([0, -0, 1.23456, -1234567.8, 0.00001234, Infinity].map((value) => formatNumber(value))).toEqual([
    '0',
    '0',
    '1.235',
    '−1,234,568',
    '1.23e−5',
    '∞',
  ]);
  expect(formatPoint([20, 6e-17])).toBe('(20, 0)');
});
