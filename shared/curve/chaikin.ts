import { lerp, type Vec } from './vector';

/**
 * One round of Chaikin's corner cutting: each leg keeps the points a quarter of the way from either end.
 * The polygons tend to the quadratic B-spline with evenly spaced knots.
 */
export function cutCorners(points: readonly Vec[]): Vec[] {
  return points.slice(1).flatMap((next, i) => [lerp(points[i], next, 1 / 4), lerp(points[i], next, 3 / 4)]);
}
