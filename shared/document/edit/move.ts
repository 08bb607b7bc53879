import { basisFunctions, knotAt } from '../../curve/b-spline';
import { bernsteinValues } from '../../curve/bernstein';
import { locate } from '../../curve/chain';
import { add, scale, subtract, type Vec } from '../../curve/vector';
import { withoutNoise } from '../../rounding';
import { withBoundAt } from '../formula-profile';
import { positionOf, segmentIndices, toSpline, type DrawnProfile, type Profile } from '../profile';
import { isLoneCurve, neighbour, placedAt, type Selection } from './edit';
import { insertAt } from './insert';
import { keepJoins, settleJoins } from './joins';
import { asCubic, replaceSegments } from './segments';

/** Moves some points to new places, and turns the handles across any smooth joins to match. */
function placePoints(profile: Profile, places: ReadonlyMap<number, Vec>): Profile {
  const points = profile.points.slice();
  for (const [index, place] of places) points[index] = placedAt(points[index], place);
  return profile.kind === 'chain'
    ? keepJoins(profile, points, new Set(places.keys()))
    : { ...profile, points };
}

/** All that a drag of the selection carries: in a chain, each join takes its handles along. */
export function carriedBy(profile: Profile, selection: Selection): Set<number> {
  if (profile.kind !== 'chain' || isLoneCurve(profile)) return new Set(selection);
  const { points } = profile;
  const handles = selection
    .filter((i) => points[i].join)
    .flatMap((i) => [neighbour(profile, i, -1), neighbour(profile, i, 1)])
    .filter((i) => i !== null)
    .filter((i) => !points[i].join);
  return new Set([...selection, ...handles]);
}

/** Moves the selection so that the point `lead` is exactly at `to`. */
export function movePoints(profile: Profile, selection: Selection, lead: number, to: Vec): Profile {
  if (profile.kind === 'formula') return withBoundAt(profile, lead, to);
  const by = subtract(to, positionOf(profile.points[lead]));
  const places = new Map<number, Vec>();
  for (const i of carriedBy(profile, selection))
    places.set(i, add(positionOf(profile.points[i]), by).map(withoutNoise));
  return placePoints(profile, places.set(lead, to));
}

/** The control points that make the point at t, each with the value of its basis function. */
function influencesAt(profile: DrawnProfile, t: number): [number, number][] {
  const { points } = profile;
  let influences: [number, number][];
  if (profile.kind === 'spline') {
    influences = [...basisFunctions(profile.knots, profile.degree, knotAt(toSpline(profile), t)).entries()];
  } else {
    const segments = segmentIndices(profile);
    const place = locate(segments, t);
    const indices = segments[place.index];
    influences = bernsteinValues(indices.length - 1, place.t).map((basis, i) => [indices[i], basis]);
  }
  const weighted = influences.map(([i, basis]): [number, number] => [i, basis * (points[i].weight ?? 1)]);
  const total = weighted.reduce((sum, [, basis]) => sum + basis, 0);
  return weighted.filter(([, basis]) => basis > 0).map(([i, basis]) => [i, basis / total]);
}

/** With less pull than this the handles would fly off, so the ends move too. */
const WEAKEST_PULL = 0.02;

/** Makes the curve pass through `target` at t, by the least movement of its handles. A curve through points gains a point. */
export function bendThrough(start: DrawnProfile, t: number, target: Vec): Profile {
  if (start.kind === 'catmull-rom') {
    const { profile: refined, selection } = insertAt(start, t);
    return movePoints(refined, selection, selection[0], target);
  }
  let profile: DrawnProfile = start;
  if (profile.kind === 'chain') {
    const { index } = locate(segmentIndices(profile), t);
    profile = replaceSegments(profile, [], (segment, s) =>
      s === index && segment.points.length === 2 ? [asCubic(segment)] : null,
    ).profile;
  }
  const influences = influencesAt(profile, t);
  const pullOf = (some: [number, number][]): number => some.reduce((sum, [, basis]) => sum + basis ** 2, 0);
  const last = profile.points.length - 1;
  const handles = influences.filter(([i]) =>
    profile.kind === 'chain' ? !profile.points[i].join : i % last !== 0,
  );
  const movable = profile.kind !== 'polyline' && pullOf(handles) > WEAKEST_PULL ? handles : influences;

  const placeOf = (i: number): Vec => positionOf(profile.points[i]);
  const miss = influences.reduce((rest, [i, basis]) => subtract(rest, scale(placeOf(i), basis)), target);
  const places = new Map(influences.map(([i]) => [i, placeOf(i)]));
  for (const [i, basis] of movable) places.set(i, add(placeOf(i), scale(miss, basis / pullOf(movable))));

  // The neighbours turn to keep the joins smooth. A straight one cannot, and its join then becomes a corner.
  const bent = placePoints(profile, places);
  if (bent.kind !== 'chain') return bent;
  const points = [...bent.points];
  for (const [i, place] of places) points[i] = placedAt(points[i], place);
  return settleJoins({ ...bent, points });
}
