import { expect, test } from 'vitest';
import { readNumber } from '../../../renderer/kit/arithmetic';

test.each([
  ['35-1.6', 'mm', 33.4],
  ['4 in', 'mm', 101.6],
  ['1/4"', 'mm', 6.35],
  ['12 cm - 2 * 1,5', 'mm', 117],
  ['5mm', 'cm', 0.5],
  ['0.25 L', 'ml', 250],
  ['−(1e-3 + 2E1)', '', -20.001],
  ['1e-1 m', 'mm', 100],
  ['.5', '', 0.5],
])('%s in a field of %s', (text, unit, value) => expect(readNumber(text, unit)).toBeCloseTo(value, 12));

test.each([
  '',
  '1,2,3',
  '0x10',
  '3 +',
  '4 ml',
  '1 2',
  '1/0',
  'true',
  '"a"',
  '5 % 2',
  'constructor',
  '2 + 1,000',
])('%j is refused', (text) => expect(() => readNumber(text, 'mm')).toThrow(/not a number|two ways/));
