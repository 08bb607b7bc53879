/**
 * Writes the Bernstein polynomials C(n, i) tⁱ (1 − t)ⁿ⁻ⁱ at 0 ≤ t ≤ 1 into `values`, and returns the index
 * of the largest. Factorials overflow and powers underflow, so this starts from that largest value, walks
 * outward by the ratio of neighbours, and then makes the sum 1.
 */
export function fillBernstein(degree: number, t: number, values: Float64Array): number {
  const peak = Math.min(degree, Math.floor((degree + 1) * t));
  values[peak] = 1;
  let sum = 1;
  for (let i = peak; i < degree; i++) {
    values[i + 1] = values[i] * (((degree - i) * t) / ((i + 1) * (1 - t)));
    sum += values[i + 1];
  }
  for (let i = peak; i > 0; i--) {
    values[i - 1] = values[i] * ((i * (1 - t)) / ((degree - i + 1) * t));
    sum += values[i - 1];
  }
  const normaliser = 1 / sum;
  for (let i = 0; i <= degree; i++) values[i] *= normaliser;
  return peak;
}

/** The basis functions at 0 ≤ t ≤ 1: Bernstein's, or with weights the rational ones. Either way they sum to 1. */
export function bernsteinValues(degree: number, t: number, weights?: readonly number[]): number[] {
  const buffer = new Float64Array(degree + 1);
  fillBernstein(degree, t, buffer);
  const values = Array.from(buffer);
  if (!weights) return values;
  const total = values.reduce((sum, value, i) => sum + value * weights[i], 0);
  return values.map((value, i) => (value * weights[i]) / total);
}
