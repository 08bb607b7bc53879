import { hermiteToBezier } from './catmull-rom';
import type { Chain } from './types';
import { distance, scale, subtract, weightedSum, type Vec } from './vector';

/** A unit tangent at either end. An end without one is left straight. */
export interface SplineEnds {
  readonly start?: Vec;
  readonly end?: Vec;
}

/** A point's pull falls to about a quarter with each span, so this many more on either side close a loop smoothly. */
const OVERLAP = 24;

/** The C2 cubic through points whose parameter grows by the length of each chord, as CAD programs fit it. */
export function cubicSpline(given: readonly Vec[], ends: SplineEnds | 'closed'): Chain {
  const points = given.filter((point, i) => i === 0 || distance(point, given[i - 1]) > 0);
  if (points.length < 2) return [];
  if (ends === 'closed') {
    const count = points.length - Number(distance(points[0], points[points.length - 1]) === 0);
    const laps = Array.from(
      { length: count + 2 * OVERLAP + 1 },
      (_, i) => points[(i + OVERLAP * (count - 1)) % count],
    );
    return cubicSpline(laps, {}).slice(OVERLAP, OVERLAP + count);
  }
  const last = points.length - 1;
  const spans = points.slice(1).map((point, i) => distance(points[i], point));
  const slopes = spans.map((span, i) => scale(subtract(points[i + 1], points[i]), 1 / span));
  // Row i says: below · v[i − 1] + own · v[i] + above · v[i + 1] = value, for the velocities v.
  const rowAt = (i: number): { below: number; own: number; above: number; value: Vec } => {
    const fixed = i === 0 ? ends.start : i === last ? ends.end : undefined;
    if (fixed) return { below: 0, own: 1, above: 0, value: fixed };
    const [below, above] = [i === 0 ? 0 : (spans[i] ?? 1), i === last ? 0 : (spans[i - 1] ?? 1)];
    const value = weightedSum([slopes[i - 1] ?? slopes[0], slopes[i] ?? slopes[0]], [3 * below, 3 * above]);
    return { below, own: 2 * (below + above), above, value };
  };
  // Thomas's algorithm for a tridiagonal system.
  const [factors, velocities] = [[] as number[], [] as Vec[]];
  for (let i = 0; i <= last; i++) {
    const { below, own, above, value } = rowAt(i);
    const pivot = own - below * (factors[i - 1] ?? 0);
    factors.push(above / pivot);
    velocities.push(weightedSum([value, velocities[i - 1] ?? value], [1 / pivot, -below / pivot]));
  }
  for (let i = last - 1; i >= 0; i--)
    velocities[i] = subtract(velocities[i], scale(velocities[i + 1], factors[i]));
  return spans.map((span, i) =>
    hermiteToBezier({
      start: points[i],
      startVelocity: scale(velocities[i], span),
      endVelocity: scale(velocities[i + 1], span),
      end: points[i + 1],
    }),
  );
}
