// Lines of arithmetic that a student can check with a calculator: the result is what the factors give as they are shown.
import type { Vec } from '../../../../shared/curve/vector';
import { formatNumber } from '../../../kit/numbers';
import { denoised, texNumber, texPoint } from './tex';

/** More would crowd the line. Only a difference of nearly equal factors is then still off the true value. */
const MOST_EXTRA_DIGITS = 3;

export type Rounding = (value: number) => number;

export interface Arithmetic {
  /** The TeX of a factor. */
  readonly factor: (value: number | Vec) => string;
  /** A factor to a power, in brackets if it is written with one of its own. */
  readonly power: (value: number, exponent: string) => string;
  /** It is ≈ where whole digits of the result are rounded away. */
  readonly equals: string;
  readonly result: string;
}

export const asShown = (value: number, digits: number): number =>
  Number.isFinite(value)
    ? Number(formatNumber(value, digits).replaceAll(',', '').replaceAll('−', '-'))
    : value;

/**
 * `calculate` passes each factor through `shown`. They get the fewest digits with which the result, to its own
 * `digits`, is the true one.
 */
export function arithmetic(calculate: (shown: Rounding) => number | Vec, digits = 3): Arithmetic {
  const resultWith = (shown: Rounding): number[] => {
    const values = [calculate(shown)].flat();
    return values.map((value) => (values.length > 1 ? denoised(value, Math.hypot(...values)) : value));
  };
  const rounded = (values: number[]): number[] => values.map((value) => Number(value.toPrecision(digits)));
  const withDigits = (count: number): number[] => resultWith((value) => asShown(value, count));
  const wanted = rounded(resultWith((value) => value)).join();
  let needed = digits;
  while (needed < digits + MOST_EXTRA_DIGITS && rounded(withDigits(needed)).join() !== wanted) needed++;

  const values = withDigits(needed);
  const result = rounded(values);
  const factor = (value: number | Vec): string =>
    typeof value === 'number' ? texNumber(value, needed) : texPoint(value, needed);
  return {
    factor,
    power: (value, exponent) => `{${factor(value).replace(/.*\^.*/, '($&)')}}^{${exponent}}`,
    equals: values.some((value, i) => Math.abs(value - result[i]) > 0.5) ? '\\approx' : '=',
    result: factor(result.length > 1 ? result : result[0]),
  };
}

/** Values that add up to 1, rounded so that they still do: those with the largest remainders go up. */
export function sharesOfOne(values: readonly number[], decimals: number): string[] {
  const units = values.map((value) => Math.max(value, 0) * 10 ** decimals);
  const missing = units.reduce((rest, each) => rest - Math.floor(each), 10 ** decimals);
  const raised = [...units.keys()].sort((a, b) => (units[b] % 1) - (units[a] % 1)).slice(0, missing);
  return units.map((each, i) =>
    ((Math.floor(each) + Number(raised.includes(i))) / 10 ** decimals).toFixed(decimals),
  );
}

/** Of two points, as the sum (1 − fraction) a + fraction b. */
export const mixing = (a: Vec, b: Vec, fraction: number): Arithmetic =>
  arithmetic((shown) =>
    a.map((value, k) => shown(1 - fraction) * shown(value) + shown(fraction) * shown(b[k])),
  );

/** The line that gives a sum's error, and the digits that the sum and the exact value need for it to follow from them. */
export function errorLine(sum: number, exact: number): { tex: string; digits: number } {
  const errorWith = (shown: Rounding): string =>
    texNumber(exact ? 100 * denoised(shown(sum) / shown(exact) - 1) : 0, 2);
  const error = errorWith((value) => value);
  const digits = [5, 6, 7].find((count) => errorWith((value) => asShown(value, count)) === error) ?? 8;
  return { tex: `\\text{error} &= ${error}\\,\\%`, digits: Number.isFinite(exact) ? digits : 5 };
}
