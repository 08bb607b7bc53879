// Edits of the profile as a whole.
import { clampedKnots } from '../../curve/b-spline';
import { chainBounds } from '../../curve/bounds';
import { isClosedChain } from '../../curve/chain';
import type { Sampling } from '../../curve/types';
import { distance, type Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { checkLimit } from '../../limits';
import { fromUpright, toUpright, Y_AXIS, type Axis } from '../../surface/axis';
import { NEARLY_FLAT } from '../../surface/section/section';
import { chainProfile } from '../chain-profile';
import { formulaAsChain } from '../formula-profile';
import { chainOf, sampleProfile } from '../profile-curve';
import {
  bezierProfile,
  CATMULL_ROM_DEFAULTS,
  controlPoint,
  hasOwnSegments,
  isClosed,
  type CatmullRomProfile,
  type DrawnProfile,
  type SegmentedProfile,
  pointsAlong,
  polylineProfile,
  positionOf,
  type ChainProfile,
  type PolylineProfile,
  type Profile,
  type SplineProfile,
} from '../profile';
import { asChain, isLoneCurve, placedAt, type Selection } from './edit';
import { settleJoins } from './joins';

/** `map` takes and gives a radius and a height. */
function mapped(profile: Profile, axis: Axis, map: (point: Vec) => Vec): Profile {
  const move = (point: Vec): Vec => fromUpright(axis, map(toUpright(axis, point)));
  return { ...profile, points: profile.points.map((point) => placedAt(point, move(positionOf(point)))) };
}

/** Where the curve starts and ends along the axis. */
export function heightsOf(profile: Profile, axis: Axis): { foot: number; top: number } {
  const { min, max } = chainBounds(chainOf(profile));
  return { foot: toUpright(axis, min)[1], top: toUpright(axis, max)[1] };
}

export const mirrorAcrossAxis = (profile: Profile, axis = Y_AXIS): Profile =>
  mapped(profile, axis, ([x, y]) => [0 - x, y]);

export function mirrorTopToBottom(profile: Profile, axis = Y_AXIS): Profile {
  const { foot, top } = heightsOf(profile, axis);
  return mapped(profile, axis, ([x, y]) => [x, foot + top - y]);
}

/** About the point of the axis that is level with the curve's foot. */
export function scaleProfile(profile: Profile, across: number, along: number, axis: Axis): Profile {
  const { foot } = heightsOf(profile, axis);
  return mapped(profile, axis, ([x, y]) => [x * across, foot + (y - foot) * along]);
}

/** Proportions are kept. */
export function scaleToHeight(profile: Profile, height: number, axis = Y_AXIS): Profile {
  const { foot, top } = heightsOf(profile, axis);
  if (top === foot) throw new InputError('the profile is square to the axis, so it has no height to scale');
  if (!(height > 0)) throw new InputError('the height must be more than 0');
  const factor = height / (top - foot);
  return scaleProfile(profile, factor, factor, axis);
}

/** Brings down to the ground the points that rise from it at no more than a slight slope. */
export function flattenBase(profile: Profile, axis: Axis): Profile {
  const { foot } = heightsOf(profile, axis);
  return mapped(profile, axis, ([x, y]) => [x, y - foot <= NEARLY_FLAT * Math.abs(x) ? foot : y]);
}

export function reverseProfile(profile: DrawnProfile): Profile {
  const points = profile.points.toReversed();
  if (profile.kind === 'spline') {
    const sum = profile.knots[0] + profile.knots[profile.knots.length - 1];
    return { ...profile, points, knots: profile.knots.toReversed().map((knot) => sum - knot) };
  }
  return { ...profile, points: profile.closed ? [profile.points[0], ...points.slice(0, -1)] : points };
}

/** Closing adds a straight segment unless the ends meet. Opening takes a straight last segment away again. */
export function toggleClosed(profile: SegmentedProfile): Profile {
  const [first, last] = [profile.points[0], profile.points[profile.points.length - 1]];
  let { points } = profile;
  if (profile.closed && profile.kind === 'chain' && !last.join) points = [...points, first];
  if (!profile.closed && distance(positionOf(first), positionOf(last)) === 0) points = points.slice(0, -1);
  if (!profile.closed && points.length < 3) throw new InputError('a closed profile needs at least 3 points');
  const toggled = { ...profile, points, closed: !profile.closed };
  return toggled.kind === 'chain' ? settleJoins(toggled) : toggled;
}

/** The selected points that lie on the curve. */
export const onCurve = (profile: Profile, selection: Selection): number[] =>
  selection
    .filter((i) => (profile.kind === 'chain' ? profile.points[i].join : profile.kind !== 'spline'))
    .sort((a, b) => a - b);

/** The part between the first and the last selected point on the curve. */
export function keepSelectedPart(profile: SegmentedProfile, selection: Selection): Profile {
  const ends = onCurve(profile, selection);
  const part = {
    ...profile,
    points: profile.points.slice(ends[0], ends[ends.length - 1] + 1),
    closed: false,
  };
  return part.kind === 'chain' ? settleJoins(part) : part;
}

export function toChainProfile(profile: Profile): ChainProfile {
  if (profile.kind === 'formula') return formulaAsChain(profile);
  return hasOwnSegments(profile)
    ? asChain(profile)
    : chainProfile(chainOf(profile), isClosedChain(chainOf(profile)));
}

export function toPolyline(profile: Profile, sampling: Sampling): PolylineProfile {
  const { count, points } = sampleProfile(profile, sampling);
  return polylineProfile(Array.from({ length: count }, (_, i) => [points[2 * i], points[2 * i + 1]]));
}

/** The profile's points without their joins. */
function barePoints(profile: Profile): Profile['points'] {
  return pointsAlong(profile).map((point) => controlPoint(positionOf(point), point.weight));
}

/** The same points as the control points of one Bézier curve. */
export function asOneBezier(profile: Profile): ChainProfile {
  const bare = barePoints(profile);
  const curve = bezierProfile(bare.map(positionOf));
  return { ...curve, points: curve.points.map((point, i) => ({ ...point, ...bare[i] })) };
}

/** The same points as the control points of a B-spline with even knots. */
export function asSpline(profile: Profile, degree = Math.min(3, profile.points.length - 1)): SplineProfile {
  const points = barePoints(profile);
  checkLimit('degree', degree);
  if (!Number.isInteger(degree) || degree < 1 || degree >= points.length) {
    throw new InputError(
      `with ${points.length} control points the degree is a whole number from 1 to ${points.length - 1}`,
    );
  }
  return { kind: 'spline', points, degree, knots: clampedKnots(points.length, degree) };
}

/** A smooth curve through the same points. Of a chain of several segments it takes the joins, and not the handles. */
export function asCatmullRom(profile: Profile): CatmullRomProfile {
  const joins = profile.points.filter(({ join }) => join);
  const takesJoins = profile.kind === 'chain' && !isLoneCurve(profile) && joins.length > 2;
  const points = (takesJoins ? joins : profile.points).map(({ x, y }) => ({ x, y }));
  return { kind: 'catmull-rom', points, closed: isClosed(profile), ...CATMULL_ROM_DEFAULTS };
}
