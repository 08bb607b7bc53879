import type { Vec } from '../../curve/vector';

/** An integral along the straight line between two points. */
export type ChordRule = (start: Vec, end: Vec) => number;

const LEVELS = 4;
const ACCURACY = 1e-12;
/** Only a formula that is all rounding noise needs more. */
const MOST_HALVINGS = 2000;

/**
 * Romberg's method on sums over 1, 2, 4, 8 and 16 chords, halving the range until its last two estimates agree. It
 * needs points only, so an upright tangent, where the textbook's integrand is infinite, is no harder than the rest.
 */
export function lineIntegral(at: (u: number) => Vec, from: number, to: number, rule: ChordRule): number {
  let [tolerance, halvings] = [0, 0];
  // Slowing down at both ends makes a square root there smooth.
  const pointAt = (s: number): Vec =>
    at(s < 0.5 ? from + (to - from) * s * s * (3 - 2 * s) : to - (to - from) * (1 - s) ** 2 * (1 + 2 * s));
  function over(low: number, high: number): number {
    const count = 2 ** LEVELS;
    const points = Array.from({ length: count + 1 }, (_, i) =>
      pointAt(i === count ? high : low + (i * (high - low)) / count),
    );
    let [row, before, magnitude] = [[] as number[], 0, 0];
    for (let stride = count; stride >= 1; stride /= 2) {
      const next = [0];
      magnitude = 0;
      for (let i = 0; i < count; i += stride) {
        const term = rule(points[i], points[i + stride]);
        next[0] += term;
        magnitude += Math.abs(term);
      }
      row.forEach((coarse, k) => next.push(next[k] + (next[k] - coarse) / (4 ** (k + 1) - 1)));
      [before, row] = [row[row.length - 1], next];
    }
    tolerance ||= ACCURACY * magnitude;
    if (Math.abs(row[LEVELS] - before) <= tolerance || ++halvings > MOST_HALVINGS) return row[LEVELS];
    const middle = (low + high) / 2;
    return over(low, middle) + over(middle, high);
  }
  return from === to ? 0 : over(0, 1);
}
