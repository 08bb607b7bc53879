// Edits of the list of points, from which the kinds make their own.
import { locate } from '../../curve/chain';
import { distance, lerp, type Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { checkLimit } from '../../limits';
import {
  controlPoint,
  neighbour,
  positionOf,
  type ControlPoint,
  type PointList,
  type Selection,
} from '../points';
import type { Edit } from './kind';

type Closable = PointList & { readonly closed: boolean };

/** A new point after `index`, by default halfway to the next. */
export function withPointAfter<P extends PointList>(profile: P, index: number, place?: Vec): Edit<P> {
  const next = neighbour(profile, index, 1);
  if (next === null) return withPointAfter(profile, index - 1, place);
  checkLimit('profilePoints', profile.points.length + 1);
  const middle = lerp(positionOf(profile.points[index]), positionOf(profile.points[next]), 0.5);
  const points = profile.points.toSpliced(index + 1, 0, controlPoint(place ?? middle));
  return { profile: { ...profile, points }, selection: [index + 1] };
}

export function checkPointsLeft({ length }: readonly ControlPoint[]): void {
  if (length < 2) throw new InputError('a profile needs at least 2 points; File > New starts afresh');
}

export function pointsLeft(profile: PointList, deleted: Selection): ControlPoint[] {
  const doomed = new Set(deleted);
  const points = profile.points.filter((_, i) => !doomed.has(i));
  checkPointsLeft(points);
  return points;
}

export function withoutPoints<P extends Closable>(profile: P, selection: Selection): Edit<P> {
  const points = pointsLeft(profile, selection);
  return { profile: { ...profile, points, closed: profile.closed && points.length > 2 }, selection: [] };
}

/** A closed profile keeps its first point. */
export function withPointsReversed<P extends PointList>(profile: P): P {
  const points = profile.points.toReversed();
  return { ...profile, points: profile.closed ? [profile.points[0], ...points.slice(0, -1)] : points };
}

/** Closing adds a segment unless the ends meet. Opening takes the last segment away. */
export function withClosedToggled<P extends Closable>(profile: P): P {
  if (profile.closed) return { ...profile, closed: false };
  const [first, last] = [profile.points[0], profile.points[profile.points.length - 1]];
  const points =
    distance(positionOf(first), positionOf(last)) === 0 ? profile.points.slice(0, -1) : profile.points;
  if (points.length < 3) throw new InputError('a closed profile needs at least 3 points');
  return { ...profile, points, closed: true };
}

/** Where each segment runs from one point to the next: the indices at the ends of the one that holds t, and t within it. */
export function legAt({ points, closed }: Closable, t: number): { ends: [number, number]; t: number } {
  const leg = locate({ length: points.length - Number(!closed) }, t);
  return { ends: [leg.index, (leg.index + 1) % points.length], t: leg.t };
}
