/** Fifteen digits drop the binary noise of a sum or product, so that 3 × 0.1 reads as 0.3. */
export const withoutNoise = (value: number): number => Number(value.toPrecision(15));
