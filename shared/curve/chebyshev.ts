// A smooth function on an interval as a short series, which is far quicker to evaluate than a curve of high degree.

const TERMS = 20;

const NODES = Array.from({ length: TERMS }, (_, j) => (Math.PI * (j + 0.5)) / TERMS);
const COSINES = Array.from({ length: TERMS }, (_, k) => NODES.map((angle) => Math.cos(k * angle)));

/** Clenshaw's recurrence, for x from −1 to 1. The first coefficient counts half. */
function seriesAt(coefficients: readonly number[], x: number): number {
  let next = 0;
  let afterNext = 0;
  for (let k = coefficients.length - 1; k > 0; k--) {
    const here = 2 * x * next - afterNext + coefficients[k];
    afterNext = next;
    next = here;
  }
  return x * next - afterNext + coefficients[0] / 2;
}

/** Gives a function of u: the integral of f from `from` to u, and f(u). */
export function integralSeries(
  f: (u: number) => number,
  from: number,
  to: number,
): (u: number) => [number, number] {
  const [middle, half] = [(from + to) / 2, (to - from) / 2];
  const values = NODES.map((angle) => f(middle + half * Math.cos(angle)));
  const own = COSINES.map((row) => (2 / TERMS) * row.reduce((sum, cosine, j) => sum + cosine * values[j], 0));
  const integral = [...own, 0].map((_, k) => (k ? (half * (own[k - 1] - (own[k + 1] ?? 0))) / (2 * k) : 0));
  const start = seriesAt(integral, -1);
  return (u) => [seriesAt(integral, (u - middle) / half) - start, seriesAt(own, (u - middle) / half)];
}
