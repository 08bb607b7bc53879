/** The powers of ten that a double holds exactly. */
export const POWERS_OF_TEN = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

const SPLITTER = 2 ** 27 + 1;

/** What rounding took from `product`, which is a × b (Dekker, 1971). */
function productError(a: number, b: number, product: number): number {
  const aHigh = SPLITTER * a - (SPLITTER * a - a);
  const bHigh = SPLITTER * b - (SPLITTER * b - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/**
 * The double nearest to (high × 10^lowDigits + low) × 10^exponent, or NaN when this quick way cannot be sure.
 * It serves files written with 17 to 19 digits, which are common and slow to read through strings.
 */
export function exactDecimal(high: number, low: number, lowDigits: number, exponent: number): number {
  if (!(Math.abs(exponent) <= 22) || lowDigits > 6) return NaN;
  if (exponent > 0) return lowDigits ? NaN : high * POWERS_OF_TEN[exponent];
  if (!lowDigits) return high / POWERS_OF_TEN[-exponent];
  // The digits are exactly `head + tail`.
  const head = high * POWERS_OF_TEN[lowDigits];
  const tail = productError(high, POWERS_OF_TEN[lowDigits], head) + low;
  const divisor = POWERS_OF_TEN[-exponent];
  const quotient = (head + tail) / divisor;
  const product = quotient * divisor;
  const correction = (head - product + tail - productError(quotient, divisor, product)) / divisor;
  // The correction is right to about 1e-16 of itself. If a far larger error would round the same way, so does
  // the truth.
  const result = quotient + correction * (1 + 1e-9);
  return result === quotient + correction * (1 - 1e-9) ? result : NaN;
}
