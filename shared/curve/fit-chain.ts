import { InputError } from '../errors';
import { boxOf } from './box';
import { findCorners, isCorner, legsAt } from './corners';
import {
  attemptAt,
  attemptCubic,
  checkFitPoints,
  evenParameters,
  measure,
  moveControlPoints,
  roughCurve,
  worstMiss,
  type EndTangents,
  type Fit,
} from './fit-segment';
import type { Bezier, Chain } from './types';
import { add, distance, norm, scale, unit, type Vec } from './vector';

export interface ChainFit {
  readonly chain: Chain;
  /** The greatest distance from one of the points to its segment. */
  readonly error: number;
}

/** Directions are taken over this many tolerances, as the noise may be as large as one. */
const REACH = 5;

/** The tangent of the parabola through three points: the shorter leg counts for more. */
function tangentBetween([arriving, leaving]: readonly Vec[]): Vec | undefined {
  const tangent = add(scale(unit(arriving), norm(leaving)), scale(unit(leaving), norm(arriving)));
  return norm(tangent) > 0 ? unit(tangent) : undefined;
}

/** Schneider's method: fit one cubic, and if it misses, cut at the worst point and give both sides one tangent. */
function fitSmoothRun(points: readonly Vec[], ends: EndTangents, tolerance: number): Fit[] {
  const fitRange = (from: number, to: number, tangents: EndTangents): Fit[] => {
    const range = points.slice(from, to + 1);
    // More iterations cannot rescue a cubic that is far out, so a few are tried first.
    let attempt = attemptCubic(range, tangents, tolerance / 2, 2);
    if (worstMiss(attempt) > tolerance / 2 && worstMiss(attempt) < 10 * tolerance)
      attempt = attemptCubic(range, tangents, tolerance / 2, 10);
    const worst = worstMiss(attempt);
    if (worst <= tolerance || range.length === 2) return [measure(range, attempt)];
    // Cuts keep away from the ends, which bounds the depth of the recursion.
    const margin = Math.ceil(range.length / 8);
    const cut = Math.min(Math.max(from + attempt.misses.indexOf(worst), from + margin), to - margin);
    const tangent = tangentBetween(legsAt(points, cut, REACH * tolerance));
    return [
      ...fitRange(from, cut, { ...tangents, end: tangent }),
      ...fitRange(cut, to, { ...tangents, start: tangent }),
    ];
  };
  return fitRange(0, points.length - 1, ends);
}

/** Cubics that pass within `tolerance` of every point. They join smoothly, except where the points make a corner. */
export function fitChain(given: readonly Vec[], tolerance: number): ChainFit {
  checkFitPoints(given);
  if (!(tolerance > 0)) throw new InputError(`the tolerance must be more than 0, not ${tolerance}`);
  const points = given.filter((point, i) => i === 0 || distance(point, given[i - 1]) > 0);
  if (points.length === 1) return { chain: [roughCurve(given, 3)], error: 0 };

  const last = points.length - 1;
  const reach = REACH * tolerance;
  const seamLegs = [legsAt(points, last, reach)[0], legsAt(points, 0, reach)[1]];
  const hasSmoothSeam = distance(points[0], points[last]) === 0 && !isCorner(seamLegs);
  const seam = hasSmoothSeam ? tangentBetween(seamLegs) : undefined;
  const cuts = [0, ...findCorners(points, reach), last];
  const fits = cuts.slice(1).flatMap((to, i) => {
    const ends = { start: i === 0 ? seam : undefined, end: to === last ? seam : undefined };
    return fitSmoothRun(points.slice(cuts[i], to + 1), ends, tolerance);
  });
  return {
    chain: fits.map(({ curve }) => curve),
    error: fits.reduce((worst, { error }) => Math.max(worst, error), 0),
  };
}

const HIGHEST_RECOVERED_DEGREE = 6;

/** Text files hold each coordinate to 1e-7 of the size, and a least-squares residual can be a few times that. */
const FILE_ROUNDING = 4e-7;

/** The Bézier curve of lowest degree, if any, of which the points are samples even in t. */
function recoverCurve(points: readonly Vec[]): Fit | undefined {
  const { min, max } = boxOf(points);
  const size = Math.max(...max.map((value, axis) => value - min[axis]));
  const parameters = evenParameters(points.length);
  const explains = (curve: Bezier): boolean =>
    worstMiss(attemptAt(points, curve, parameters)) <= FILE_ROUNDING * size;
  // Any n + 1 points lie on some curve of degree n, so it takes one more to show anything.
  const highest = Math.min(HIGHEST_RECOVERED_DEGREE, Math.max(points.length - 2, 1));
  for (let degree = 1; degree <= highest; degree++) {
    const curve = moveControlPoints(points, { curve: roughCurve(points, degree), parameters });
    if (!explains(curve)) continue;
    // Control points that were typed are short decimals. Prefer such, when they explain the samples too.
    const tidied = [3, 4].map((digits) => {
      const decimals = Math.min(Math.max(digits - Math.floor(Math.log10(size)), 0), 100);
      return {
        points: curve.points.map((point) => point.map((value) => Number(value.toFixed(decimals)) + 0)),
      };
    });
    return measure(points, attemptAt(points, tidied.find(explains) ?? curve, parameters));
  }
  return undefined;
}

/** The curve behind a points file: the very one if they are its samples (`recovered`), or else a chain of cubics. */
export function fitProfilePoints(
  points: readonly Vec[],
  tolerance: number,
): ChainFit & { readonly recovered: boolean } {
  checkFitPoints(points);
  const original = recoverCurve(points);
  return original
    ? { chain: [original.curve], error: original.error, recovered: true }
    : { ...fitChain(points, tolerance), recovered: false };
}
