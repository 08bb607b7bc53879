import type { CatmullRom } from '../curve/catmull-rom';
import type { Method } from '../curve/slices';
import type { Bezier, Bounds, BSpline, Chain } from '../curve/types';
import type { Vec } from '../curve/vector';
import { InputError } from '../errors';
import type { FormulaSource } from '../formula/equations';
import { checkLimit } from '../limits';

export const JOINS = ['corner', 'smooth', 'symmetric'] as const;
export type Join = (typeof JOINS)[number];

/** In mm. About the y axis, x is the radius and y the height. */
export interface ControlPoint {
  readonly x: number;
  readonly y: number;
  /** 1 when absent. */
  readonly weight?: number;
  /** In a chain, marks a point where segments meet, and how its handles move. Other points are handles. */
  readonly join?: Join;
}

/**
 * Bézier segments that run from one join to the next. The first point is a join, and so is the last
 * unless the chain is closed: then a last segment runs back to the first point.
 */
export interface ChainProfile {
  readonly kind: 'chain';
  readonly points: readonly ControlPoint[];
  readonly closed: boolean;
}

/** Points on the profile, used as they are and never resampled. */
export interface PolylineProfile {
  readonly kind: 'polyline';
  readonly points: readonly ControlPoint[];
  readonly closed: boolean;
}

export interface SplineProfile {
  readonly kind: 'spline';
  readonly points: readonly ControlPoint[];
  readonly degree: number;
  readonly knots: readonly number[];
}

/** A smooth curve that passes through its points. They have no weights. */
export interface CatmullRomProfile extends Pick<CatmullRom, 'closed' | 'alpha' | 'tension'> {
  readonly kind: 'catmull-rom';
  readonly points: readonly ControlPoint[];
}

/** Centripetal, which never loops or comes to a cusp between two points. */
export const CATMULL_ROM_DEFAULTS = { alpha: 0.5, tension: 0 } as const;

/** Made by `formulaProfile`. Its two points are the ends of its first curve, by which the bounds are dragged, and are not saved. */
export interface FormulaProfile extends FormulaSource {
  readonly kind: 'formula';
  readonly points: readonly ControlPoint[];
  /** Stands in for the solid. */
  readonly stack?: { readonly of: Method; readonly count: number };
}

/** Every kind is one flat list of at least two points, so an index names a point for as long as it is dragged. */
export type Profile = ChainProfile | PolylineProfile | SplineProfile | CatmullRomProfile | FormulaProfile;

/** The kinds that their points shape. */
export type DrawnProfile = Exclude<Profile, FormulaProfile>;

/** The kinds whose segments each run from one of their points to another. */
export type SegmentedProfile = Exclude<DrawnProfile, SplineProfile>;

/** For an edit of points. */
export function asDrawn(profile: Profile): DrawnProfile {
  if (profile.kind !== 'formula') return profile;
  throw new InputError('a formula has no points to edit; Curve > Convert to Bézier Chain gives it some');
}

export const isSegmented = (profile: Profile): profile is SegmentedProfile =>
  profile.kind !== 'spline' && profile.kind !== 'formula';

/** The kinds whose segments can be edited one by one. The others must be converted first. */
export const hasOwnSegments = (profile: Profile): profile is ChainProfile | PolylineProfile =>
  profile.kind === 'chain' || profile.kind === 'polyline';

export const positionOf = ({ x, y }: ControlPoint): Vec => [x, y];

export function boxOfPoints(points: readonly ControlPoint[]): Bounds {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x);
    top = Math.max(top, y);
  }
  return { min: [left, bottom], max: [right, top] };
}

export const isClosed = (profile: Profile): boolean => isSegmented(profile) && profile.closed;

/** The points in order of travel: a closed profile ends on its first point again. */
export const pointsAlong = (profile: Profile): readonly ControlPoint[] =>
  isClosed(profile) ? [...profile.points, profile.points[0]] : profile.points;

export function controlPoint([x, y]: Vec, weight = 1, join?: Join): ControlPoint {
  // Spelt out, as a spread is many times slower, and this is called for every point of a large profile.
  if (weight === 1) return join ? { x, y, join } : { x, y };
  return join ? { x, y, weight, join } : { x, y, weight };
}

export function toBezier(points: readonly ControlPoint[]): Bezier {
  const weighted = points.some(({ weight = 1 }) => weight !== 1);
  return {
    points: points.map(positionOf),
    ...(weighted && { weights: points.map(({ weight = 1 }) => weight) }),
  };
}

export function toSpline({ points, degree, knots }: SplineProfile): BSpline {
  return { ...toBezier(points), degree, knots };
}

export function toCatmullRom({ points, closed, alpha, tension }: CatmullRomProfile): CatmullRom {
  return { points: points.map(positionOf), closed, alpha, tension };
}

export function splineProfile({ points, weights, degree, knots }: BSpline): SplineProfile {
  return {
    kind: 'spline',
    points: points.map((point, i) => controlPoint(point, weights?.[i])),
    degree,
    knots,
  };
}

/** The indices of each segment's control points. The segment that closes a profile ends with index 0. */
export function segmentIndices({ kind, points, closed }: SegmentedProfile): number[][] {
  const segments: number[][] = [];
  let segment = [0];
  for (let i = 1; i < points.length; i++) {
    segment.push(i);
    if (kind !== 'chain' || points[i].join) {
      segments.push(segment);
      segment = [i];
    }
  }
  if (closed) segments.push([...segment, 0]);
  return segments;
}

export function segmentsOf(profile: ChainProfile | PolylineProfile): Chain {
  return segmentIndices(profile).map((indices) => toBezier(indices.map((i) => profile.points[i])));
}

function checkPointCount(count: number): void {
  if (count < 2)
    throw new InputError(`a profile needs at least 2 points, but there ${count ? 'is 1' : 'are none'}`);
  checkLimit('profilePoints', count);
}

/** One Bézier curve with these control points. */
export function bezierProfile(points: readonly Vec[]): ChainProfile {
  checkPointCount(points.length);
  const degree = points.length - 1;
  checkLimit('degree', degree);
  return {
    kind: 'chain',
    points: points.map((point, i) => controlPoint(point, 1, i % degree === 0 ? 'corner' : undefined)),
    closed: false,
  };
}

/** A list that ends on its first point makes a closed polyline. */
export function polylineProfile(points: readonly Vec[]): PolylineProfile {
  checkPointCount(points.length);
  const [first, last] = [points[0], points[points.length - 1]];
  const closed = points.length > 3 && first[0] === last[0] && first[1] === last[1];
  const distinct = closed ? points.slice(0, -1) : points;
  return { kind: 'polyline', points: distinct.map(([x, y]) => ({ x, y })), closed };
}
