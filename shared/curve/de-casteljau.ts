// De Casteljau's algorithm: go a fraction t along every leg of the control polygon, join the points reached,
// and repeat until one is left. That point is on the curve.

import { lift, project, withEnds } from './homogeneous';
import { splitPolynomial } from './polynomial';
import type { Bezier } from './types';
import { lerp, type Vec } from './vector';

/**
 * The triangle of the algorithm. Level 0 holds the control points, and point i of level r is
 * (1 − t) × point i + t × point i + 1 of level r − 1. The last level holds one point, which is on the curve.
 */
export function deCasteljau(controlPoints: readonly Vec[], t: number): Vec[][] {
  const levels = [[...controlPoints]];
  for (let r = 1; r < controlPoints.length; r++) {
    const before = levels[r - 1];
    const level: Vec[] = [];
    for (let i = 0; i + 1 < before.length; i++) level.push(lerp(before[i], before[i + 1], t));
    levels.push(level);
  }
  return levels;
}

/** The same triangle for a curve that may have weights: the same algorithm in homogeneous coordinates. */
export function levelsAt(curve: Bezier, t: number): Vec[][] {
  const levels = deCasteljau(lift(curve), t).map((level) => [...project(level, curve).points]);
  return levels.with(0, [...curve.points]);
}

/**
 * The curve before and after t. Their control points are the two sides of the triangle, so this works out one
 * coordinate at a time and keeps only those.
 */
export function split(curve: Bezier, t: number): [Bezier, Bezier] {
  const lifted = lift(curve);
  const left = lifted.map((point) => point.slice());
  const right = lifted.map((point) => point.slice());
  for (let axis = 0; axis < lifted[0].length; axis++) {
    const [before, after] = splitPolynomial(
      lifted.map((point) => point[axis]),
      t,
    );
    for (let i = 0; i < lifted.length; i++) {
      left[i][axis] = before[i];
      right[i][axis] = after[i];
    }
  }
  if (!curve.weights) return [{ points: left }, { points: right }];
  const [start, end] = [curve.points[0], curve.points[lifted.length - 1]];
  const second = project(right, curve);
  const middle = t === 0 ? start : t === 1 ? end : second.points[0];
  return [withEnds(project(left, curve), start, middle), withEnds(second, middle, end)];
}

/** The part between two values of t, as a curve of its own. It runs backwards when `to` is the smaller. */
export function subsegment(curve: Bezier, from: number, to: number): Bezier {
  if (from > to) return reverse(subsegment(curve, to, from));
  const head = to === 1 ? curve : split(curve, to)[0];
  return from === 0 ? head : split(head, from / to)[1];
}

export function reverse({ points, weights }: Bezier): Bezier {
  return { points: points.toReversed(), ...(weights && { weights: weights.toReversed() }) };
}

/** The tip of the triangle. Exactly the first control point at t = 0, and the last at t = 1. */
export function pointAt(curve: Bezier, t: number): Vec {
  const { points } = curve;
  if (points.length !== 4 || points[0].length !== 2 || curve.weights) return tipOfTriangle(curve, t);
  // The plane cubic is by far the commonest curve, so its triangle is multiplied out.
  const s = 1 - t;
  const a = s * s * s;
  const b = 3 * s * s * t;
  const c = 3 * s * t * t;
  const d = t * t * t;
  return [
    a * points[0][0] + b * points[1][0] + c * points[2][0] + d * points[3][0],
    a * points[0][1] + b * points[1][1] + c * points[2][1] + d * points[3][1],
  ];
}

function tipOfTriangle(curve: Bezier, t: number): Vec {
  if (t === 0 || t === 1) return curve.points[t * (curve.points.length - 1)];
  const lifted = lift(curve);
  const tip = lifted[0].map((_, axis) => {
    const coordinate = lifted.map((point) => point[axis]);
    return splitPolynomial(coordinate, t)[1][0];
  });
  return project([tip], curve).points[0];
}
