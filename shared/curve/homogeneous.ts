// A weighted curve is the projection of an unweighted one with one more dimension: (x, y) with weight w is (wx, wy, w).
// So whatever is built from interpolations works on weighted curves too: lift, interpolate, project.

import type { Bezier } from './types';
import type { Vec } from './vector';

/** The control points of a weighted curve, one dimension up. Those of an unweighted curve stay as they are. */
export function lift({ points, weights }: Bezier): readonly Vec[] {
  return weights ? points.map((point, i) => [...point.map((x) => x * weights[i]), weights[i]]) : points;
}

/** Undoes `lift` for points that were made from `source`. */
export function project(lifted: readonly Vec[], source: Bezier): Bezier {
  if (!source.weights) return { points: lifted };
  const last = source.points[0].length;
  return {
    points: lifted.map((point) => point.slice(0, last).map((x) => x / point[last])),
    weights: lifted.map((point) => point[last]),
  };
}

/** Puts back end points that rounding has moved, so that joins stay exact. */
export function withEnds(curve: Bezier, start: Vec, end: Vec): Bezier {
  return { ...curve, points: [start, ...curve.points.slice(1, -1), end] };
}
