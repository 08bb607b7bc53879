import type { Bezier, Chain } from '../../../curve/types';
import { cross2, distance, dot, norm, subtract, unit, type Vec } from '../../../curve/vector';
import { checkLimit } from '../../../limits';
import {
  barePoints,
  checkPointCount,
  controlPoint,
  positionOf,
  toBezier,
  type ControlPoint,
  type Join,
  type PointList,
} from '../../points';

/**
 * Bézier segments that run from one join to the next. The first point is a join, and so is the last
 * unless the chain is closed: then a last segment runs back to the first point.
 */
export interface ChainProfile {
  readonly kind: 'chain';
  readonly points: readonly ControlPoint[];
  readonly closed: boolean;
}

/** The indices of each segment's control points. The segment that closes a chain ends with index 0. */
export function segmentIndices({ points, closed }: ChainProfile): number[][] {
  const segments: number[][] = [];
  let segment = [0];
  for (let i = 1; i < points.length; i++) {
    segment.push(i);
    if (points[i].join) {
      segments.push(segment);
      segment = [i];
    }
  }
  if (closed) segments.push([...segment, 0]);
  return segments;
}

const knownSegments = new WeakMap<
  ControlPoint,
  { readonly points: ControlPoint[]; readonly segment: Bezier }
>();

/** A segment that an edit did not touch stays the same object, and so keeps what was worked out about it. */
export function segmentsOf(profile: ChainProfile): Chain {
  return segmentIndices(profile).map((indices) => {
    const known = knownSegments.get(profile.points[indices[0]]);
    const points = indices.map((i) => profile.points[i]);
    if (known?.points.length === points.length && known.points.every((point, i) => point === points[i]))
      return known.segment;
    const segment = toBezier(points);
    knownSegments.set(points[0], { points, segment });
    return segment;
  });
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

/** The same points as the control points of one Bézier curve. */
export function asOneBezier(profile: PointList): ChainProfile {
  const bare = barePoints(profile);
  const curve = bezierProfile(bare.map(positionOf));
  return { ...curve, points: curve.points.map((point, i) => ({ ...point, ...bare[i] })) };
}

/** One open Bézier curve, as in the original, where each point moves alone. */
export function isLoneCurve(profile: PointList): boolean {
  const last = profile.points.length - 1;
  return (
    profile.kind === 'chain' &&
    !profile.closed &&
    profile.points.every(({ join }, i) => !join || i % last === 0)
  );
}

/** Drawing programs round their coordinates, so handles within about half a degree count as in line. */
const IN_LINE = 0.01;

/** The strictest kind of join that the points on either side of it allow. */
export function joinThatHolds(before: ControlPoint, at: ControlPoint, after: ControlPoint): Join {
  const arriving = subtract(positionOf(at), positionOf(before));
  const leaving = subtract(positionOf(after), positionOf(at));
  const inLine = dot(arriving, leaving) > 0 && Math.abs(cross2(unit(arriving), unit(leaving))) <= IN_LINE;
  if (!inLine || (before.join && after.join)) return 'corner';
  const mirrored = !before.join && !after.join && distance(arriving, leaving) <= 1e-9 * norm(leaving);
  return mirrored ? 'symmetric' : 'smooth';
}

/** Weights for the same shape that are 1 at both ends, so that neighbours agree on the weight of their join. */
export function standardWeights({ points, weights }: Bezier): number[] {
  if (!weights) return points.map(() => 1);
  const degree = points.length - 1;
  return weights.map((weight, i) =>
    i % degree === 0 ? 1 : weight / (weights[0] ** (1 - i / degree) * weights[degree] ** (i / degree)),
  );
}

/** The editable form of a plane chain, with each join's kind read from its handles. */
export function chainProfile(chain: Chain, closed: boolean): ChainProfile {
  const last = chain[chain.length - 1];
  const corners = chain.flatMap((segment): ControlPoint[] => {
    checkLimit('degree', segment.points.length - 1);
    const weights = standardWeights(segment);
    return segment.points
      .slice(0, -1)
      .map((point, i) => controlPoint(point, weights[i], i ? undefined : 'corner'));
  });
  if (!closed) corners.push(controlPoint(last.points[last.points.length - 1], 1, 'corner'));
  checkLimit('profilePoints', corners.length);
  const count = corners.length;
  const points = corners.map((point, i) =>
    point.join && (closed || (i > 0 && i < count - 1))
      ? { ...point, join: joinThatHolds(corners[(i + count - 1) % count], point, corners[(i + 1) % count]) }
      : point,
  );
  return { kind: 'chain', points, closed };
}
