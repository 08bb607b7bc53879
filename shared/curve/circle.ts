import { negligible } from './box';
import { pointAt } from './de-casteljau';
import { chordError, isStraight } from './flatness';
import type { Bezier } from './types';
import { add, distance, dot, scale, subtract, type Vec } from './vector';

export interface Circle {
  readonly centre: Vec;
  readonly radius: number;
}

/** As a fraction of the curve's bulge: loose enough for a weight typed as 0.70711, too tight for an unweighted cubic. */
const ROUND_ENOUGH = 1e-5;

/** The circle of which the curve is an arc, if there is one. */
export function circleOf(curve: Bezier): Circle | null {
  // No polynomial curve is a circle: that takes weights.
  if (!curve.weights || isStraight(curve)) return null;
  const origin = pointAt(curve, 0.5);
  const [a, b] = [0.1, 0.9].map((t) => subtract(pointAt(curve, t), origin));
  const [aa, ab, bb] = [dot(a, a), dot(a, b), dot(b, b)];
  const determinant = aa * bb - ab * ab;
  const inPlane = (alongA: number, alongB: number): Vec =>
    add(origin, add(scale(a, alongA / determinant), scale(b, alongB / determinant)));
  const centre = inPlane((bb * (aa - ab)) / 2, (aa * (bb - ab)) / 2);
  const radius = distance(centre, origin);

  // A curve of degree n that meets a circle more than 2n times lies on it.
  const checks = 4 * curve.points.length;
  const tolerance = ROUND_ENOUGH * chordError(curve) + negligible(curve);
  for (let i = 0; i <= checks; i++) {
    const point = pointAt(curve, i / checks);
    const [pa, pb] = [a, b].map((side) => dot(subtract(point, origin), side));
    const offPlane = point.length > 2 ? distance(point, inPlane(pa * bb - pb * ab, pb * aa - pa * ab)) : 0;
    if (!(Math.hypot(distance(point, centre) - radius, offPlane) <= tolerance)) return null;
  }
  return { centre, radius };
}
