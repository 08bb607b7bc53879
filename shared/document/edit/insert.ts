import { clampedKnots, insertKnot, knotAt } from '../../curve/b-spline';
import { chainPointAt, locate } from '../../curve/chain';
import { split } from '../../curve/de-casteljau';
import { distanceToChord } from '../../curve/flatness';
import { lerp, type Vec } from '../../curve/vector';
import { checkLimit } from '../../limits';
import {
  controlPoint,
  positionOf,
  segmentIndices,
  splineProfile,
  toSpline,
  type DrawnProfile,
  type Profile,
} from '../profile';
import { chainOf } from '../profile-curve';
import { neighbour, type Edit } from './edit';
import { settleJoins } from './joins';
import { replaceSegments } from './segments';

/** A new join or knot at t. The shape stays as it is, but for a curve through points, which settles a little. */
export function insertAt(profile: DrawnProfile, t: number): Edit {
  checkLimit('profilePoints', profile.points.length + 1);
  if (profile.kind === 'spline') {
    const u = knotAt(toSpline(profile), t);
    const span = profile.knots.findLastIndex((knot) => knot <= u);
    const refined = splineProfile(insertKnot(toSpline(profile), u));
    return {
      profile: refined,
      selection: [Math.min(span - Math.floor(profile.degree / 2), profile.points.length)],
    };
  }
  const segments = segmentIndices(profile);
  const place = locate(segments, t);
  const indices = segments[place.index];
  if (profile.kind === 'polyline') {
    const [from, to] = indices.map((i) => positionOf(profile.points[i]));
    return addControlPoint(profile, indices[0], lerp(from, to, place.t));
  }
  if (place.t === 0 || place.t === 1)
    return { profile, selection: [indices[place.t * (indices.length - 1)]] };
  if (profile.kind === 'catmull-rom')
    return addControlPoint(profile, indices[0], chainPointAt(chainOf(profile), t));
  const edit = replaceSegments(profile, [], (segment, s) =>
    s === place.index ? split(segment, place.t) : null,
  );
  return { profile: edit.profile, selection: [indices[0] + indices.length - 1] };
}

/** The t halfway along the segment or span that leaves a point. */
export function middleAfter(profile: DrawnProfile, index: number): number {
  if (profile.kind === 'spline') {
    const spans = chainOf(profile).length;
    return (Math.floor((index * spans) / profile.points.length) + 0.5) / spans;
  }
  const segments = segmentIndices(profile);
  return (segments.findLastIndex(([first]) => first <= index) + 0.5) / segments.length;
}

/** A new control point after `index`, by default halfway to the next. It raises a Bézier segment's degree. */
export function addControlPoint(profile: DrawnProfile, index: number, place?: Vec): Edit {
  const next = neighbour(profile, index, 1);
  if (next === null) return addControlPoint(profile, index - 1, place);
  checkLimit('profilePoints', profile.points.length + 1);
  const middle = lerp(positionOf(profile.points[index]), positionOf(profile.points[next]), 0.5);
  const points = profile.points.toSpliced(index + 1, 0, controlPoint(place ?? middle));
  const selection = [index + 1];
  if (profile.kind === 'spline') {
    return { profile: { ...profile, points, knots: clampedKnots(points.length, profile.degree) }, selection };
  }
  if (profile.kind !== 'chain') return { profile: { ...profile, points }, selection };
  for (const indices of segmentIndices({ ...profile, points })) checkLimit('degree', indices.length - 1);
  return { profile: settleJoins({ ...profile, points }), selection };
}

/** The index at which the leg of the control polygon that is nearest to `place` starts. */
export function nearestLeg(profile: Profile, place: Vec): number {
  let best = { index: 0, distance: Infinity };
  profile.points.forEach((point, index) => {
    const next = neighbour(profile, index, 1);
    const distance =
      next === null ? Infinity : distanceToChord(place, positionOf(point), positionOf(profile.points[next]));
    if (distance < best.distance) best = { index, distance };
  });
  return best.index;
}
