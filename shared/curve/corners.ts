// Directions along a list of points that may be noisy. Each is taken over a distance, `reach`, that is several
// times the noise, so a shaky hand makes no corners.

import { distance, dot, subtract, unit, type Vec } from './vector';

/** A turn of more than 55° is a corner. Noise of a tenth of the reach fakes about 25°. */
const CORNER_COSINE = Math.cos((55 * Math.PI) / 180);

/** A nearby index on the way from `from` to `limit` whose point is `reach` away, or else `limit`. */
function indexAtReach(points: readonly Vec[], from: number, limit: number, reach: number): number {
  const way = Math.sign(limit - from);
  const most = Math.abs(limit - from);
  const isFar = (steps: number): boolean => distance(points[from], points[from + way * steps]) >= reach;
  let near = 0;
  let far = Math.min(1, most);
  while (far < most && !isFar(far)) [near, far] = [far, Math.min(2 * far, most)];
  while (far - near > 1) {
    const middle = (near + far) >> 1;
    if (isFar(middle)) far = middle;
    else near = middle;
  }
  return from + way * far;
}

/** The ways from a point `reach` behind `index` to it, and on to one `reach` ahead, within `first` … `last`. */
export function legsAt(
  points: readonly Vec[],
  index: number,
  reach: number,
  first = 0,
  last = points.length - 1,
): [Vec, Vec] {
  return [
    subtract(points[index], points[indexAtReach(points, index, first, reach)]),
    subtract(points[indexAtReach(points, index, last, reach)], points[index]),
  ];
}

const turnCosine = ([arriving, leaving]: readonly Vec[]): number => dot(unit(arriving), unit(leaving));

export const isCorner = (legs: readonly Vec[]): boolean => turnCosine(legs) < CORNER_COSINE;

/** The indices of corners. Of sharp points within `reach` of each other, only the sharpest counts. */
export function findCorners(points: readonly Vec[], reach: number): number[] {
  const corners: { index: number; cosine: number }[] = [];
  for (let index = 1; index < points.length - 1; index++) {
    const legs = legsAt(points, index, reach);
    if (!isCorner(legs) || legs.some((leg) => dot(leg, leg) < (reach / 2) ** 2)) continue;
    const corner = { index, cosine: turnCosine(legs) };
    const previous = corners.at(-1);
    if (!previous || indexAtReach(points, previous.index, points.length - 1, reach) <= index)
      corners.push(corner);
    else if (corner.cosine < previous.cosine) corners[corners.length - 1] = corner;
  }
  return corners.map(({ index }) => index);
}
