// How far a number in a file may be from the one that its program meant.

/** Of the largest coordinate: a running sum of floats, or π as 3.1416. */
export const DRIFT = 5e-5;
/** Of the largest coordinate: a few operations in single precision. */
const FLOAT_NOISE = 1e-6;
/** Round numbers, such as a cube's corners, look as if they had lost digits. At most this share of the size is allowed for. */
const COARSEST = 0.01;
const VALUES_LOOKED_AT = 3000;

export function reachOf(values: ArrayLike<number>): number {
  let reach = 0;
  for (let i = 0; i < values.length; i++) reach = Math.max(reach, Math.abs(values[i]));
  return reach;
}

/** The slack is for decimals that have been through single precision. */
const isWholeAt = (value: number, power: number): boolean =>
  Math.abs(value - Math.round(value * power) / power) <= 1e-7 * value;

const exponentOf = (value: number): number => Math.floor(Math.log10(value));

/** One and a half units of the last digit, whether the file has so many decimals or so many significant digits. */
export function roundingOf(values: ArrayLike<number>, size: number, reach = reachOf(values)): number {
  let [decimals, digits] = [0, 1];
  // A stride of 3k + 1 visits x, y and z in turn.
  const stride = 3 * Math.floor(values.length / (3 * VALUES_LOOKED_AT)) + 1;
  for (let i = 0; i < values.length; i += stride) {
    const value = Math.abs(values[i]);
    if (!(value > 1e-12 * reach)) continue;
    while (decimals < 12 && !isWholeAt(value, 10 ** decimals)) decimals++;
    while (digits < 8 && !isWholeAt(value, 10 ** (digits - 1 - exponentOf(value)))) digits++;
  }
  const unit = Math.max(decimals < 12 ? 10 ** -decimals : 0, 10 ** (exponentOf(reach) + 1 - digits));
  return Math.max(FLOAT_NOISE * reach, Math.min(1.5 * unit, COARSEST * size), 1e-300);
}

export const toleranceOf = (values: ArrayLike<number>, size: number): number =>
  Math.max(DRIFT * reachOf(values), roundingOf(values, size));
