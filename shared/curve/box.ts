import { ROUNDING } from './roots';
import type { Bezier, Bounds } from './types';
import type { Vec } from './vector';

/** The box round some points. That of a curve's control points holds the curve. */
export function boxOf(points: readonly Vec[]): Bounds {
  const min = points[0].slice();
  const max = points[0].slice();
  for (const point of points)
    for (let axis = 0; axis < min.length; axis++) {
      if (point[axis] < min[axis]) min[axis] = point[axis];
      if (point[axis] > max[axis]) max[axis] = point[axis];
    }
  return { min, max };
}

/** How far the control points reach from the first along any axis: the scale of relative tolerances. */
export function controlSpread({ points }: Bezier): number {
  let size = 0;
  for (const point of points)
    for (let axis = 0; axis < point.length; axis++)
      size = Math.max(size, Math.abs(point[axis] - points[0][axis]));
  return size;
}

/** The distance that counts as none: a fraction of the curve's size, plus what rounding does so far from the origin. */
export function negligible(curve: Bezier, fraction = 0): number {
  let reach = 0;
  for (const value of curve.points[0]) reach = Math.max(reach, Math.abs(value));
  return (fraction + ROUNDING) * controlSpread(curve) + ROUNDING * reach;
}

/** Whether two plane boxes come within `gap` of each other. */
export function boxesMeet(a: Bounds, b: Bounds, gap = 0): boolean {
  return (
    a.min[0] <= b.max[0] + gap &&
    b.min[0] <= a.max[0] + gap &&
    a.min[1] <= b.max[1] + gap &&
    b.min[1] <= a.max[1] + gap
  );
}
