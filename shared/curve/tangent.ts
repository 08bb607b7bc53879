import { negligible } from './box';
import { split } from './de-casteljau';
import { signChanges } from './roots';
import type { Bezier } from './types';
import { distance, dot, scale, subtract, unit, type Vec } from './vector';
import { trace, velocityPolynomials } from './velocity';

/** Below this speed the direction of the velocity is mostly rounding, and the curve counts as at rest. */
export const restingSpeed = (curve: Bezier): number => negligible(curve, 1e-10);

/** The tangent given to a curve that is only a point: up the axis. */
export const fallbackTangent = (dimension: number): Vec =>
  Array.from({ length: dimension }, (_, axis) => Number(axis === Math.min(1, dimension - 1)));

/** A curve leaves its first control point towards the next one that differs from it. */
function departure(points: readonly Vec[], apart: number): Vec | undefined {
  const next = points.find((point) => distance(point, points[0]) > apart);
  return next && unit(subtract(next, points[0]));
}

/**
 * The unit tangents on arriving at t and on leaving it. Where the curve is at rest they are limits, and at a
 * cusp they are opposite. A curve that is only a point has none.
 */
export function tangentsAt(curve: Bezier, t: number): [Vec, Vec] | undefined {
  const velocity: number[] = [];
  const resting = restingSpeed(curve);
  if (trace(curve, t, [], velocity) > resting) return [unit(velocity), unit(velocity)];
  const [before, after] = split(curve, t);
  const backwards = departure(before.points.toReversed(), resting);
  const arriving = backwards && scale(backwards, -1);
  const leaving = departure(after.points, resting) ?? arriving;
  return leaving && [arriving ?? leaving, leaving];
}

/** The unit tangent on leaving t. */
export function tangentAt(curve: Bezier, t: number): Vec {
  return tangentsAt(curve, t)?.[1] ?? fallbackTangent(curve.points[0].length);
}

/** For each axis, the values of 0 < t < 1 at which that coordinate turns back. */
export function extrema(curve: Bezier): number[][] {
  const noise = curve.weights ? negligible(curve) * Math.min(...curve.weights) ** 2 : negligible(curve);
  return velocityPolynomials(curve).map((velocity) => signChanges(velocity, noise));
}

/** The extrema of all axes in order. Between two of them the curve is monotone, and so smooth. */
export function turningPoints(curve: Bezier): number[] {
  return extrema(curve)
    .flat()
    .sort((a, b) => a - b)
    .filter((t, i, all) => i === 0 || t - all[i - 1] > 1e-12);
}

/** The values of 0 < t < 1 at which the curve stops and goes back the way it came. */
export function cusps(curve: Bezier): number[] {
  return turningPoints(curve)
    .filter((t) => {
      const tangents = tangentsAt(curve, t);
      return tangents && dot(...tangents) < 0;
    })
    .filter((t, i, all) => i === 0 || t - all[i - 1] > 1e-8);
}
