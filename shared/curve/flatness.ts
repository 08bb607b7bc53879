import { negligible } from './box';
import type { Bezier } from './types';
import type { Vec } from './vector';

/** How far along the line segment from `start` to `end` its nearest place to `point` lies, from 0 to 1. */
export function fractionAlong(point: Vec, start: Vec, end: Vec): number {
  let along = 0;
  let squaredLength = 0;
  for (let axis = 0; axis < point.length; axis++) {
    along += (point[axis] - start[axis]) * (end[axis] - start[axis]);
    squaredLength += (end[axis] - start[axis]) ** 2;
  }
  return along <= 0 ? 0 : Math.min(along / squaredLength, 1);
}

export function distanceToChord(point: Vec, start: Vec, end: Vec): number {
  const fraction = fractionAlong(point, start, end);
  let squared = 0;
  for (let axis = 0; axis < point.length; axis++)
    squared += (point[axis] - start[axis] - fraction * (end[axis] - start[axis])) ** 2;
  return Math.sqrt(squared);
}

/**
 * A bound on how far a curve strays from its chord. The chord is a line segment, so overshooting an end counts.
 * A point of the curve is a mean of the control points, in which the two ends have a weight of at least 2¹⁻ⁿ.
 */
export function chordError({ points, weights }: Bezier): number {
  const degree = points.length - 1;
  let furthest = 0;
  let heaviest = 0;
  for (let i = 1; i < degree; i++) {
    furthest = Math.max(furthest, distanceToChord(points[i], points[0], points[degree]));
    heaviest = Math.max(heaviest, weights ? weights[i] / Math.min(weights[0], weights[degree]) : 1);
  }
  const ends = 2 ** (1 - degree);
  const handles = heaviest * (1 - ends);
  return (furthest * handles) / (handles + ends);
}

/** Whether the curve keeps to the line segment between its ends. */
export function isStraight(curve: Bezier): boolean {
  return curve.points.length === 2 || chordError(curve) <= negligible(curve, 1e-10);
}
