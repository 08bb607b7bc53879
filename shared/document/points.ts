// What every kind of profile has in common: one flat list of points.
import { distanceToChord } from '../curve/flatness';
import type { PlanePoint } from '../curve/spaces';
import type { Bezier, Bounds } from '../curve/types';
import type { Vec } from '../curve/vector';
import { InputError } from '../errors';
import { checkLimit } from '../limits';
import { fromUpright, toUpright, type Axis } from '../surface/axis';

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

/** At least two points in one list, so that an index names a point for as long as it is dragged. */
export interface PointList {
  readonly kind: string;
  readonly points: readonly ControlPoint[];
  readonly closed?: boolean;
}

/** Indices into a profile's points. */
export type Selection = readonly number[];

export const positionOf = ({ x, y }: ControlPoint): PlanePoint => [x, y];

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

export const isClosed = ({ closed = false }: PointList): boolean => closed;

/** The points in order of travel: a closed profile ends on its first point again. */
export const pointsAlong = (profile: PointList): readonly ControlPoint[] =>
  isClosed(profile) ? [...profile.points, profile.points[0]] : profile.points;

export function controlPoint([x, y]: PlanePoint, weight = 1, join?: Join): ControlPoint {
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

export const placedAt = (point: ControlPoint, [x, y]: PlanePoint): ControlPoint => ({ ...point, x, y });

/** The index one step before or after, or null past the end of an open profile. */
export function neighbour(profile: PointList, index: number, step: number): number | null {
  const { length } = profile.points;
  if (isClosed(profile)) return (index + step + length) % length;
  return index + step >= 0 && index + step < length ? index + step : null;
}

export function withPlaces<P extends PointList>(profile: P, places: ReadonlyMap<number, Vec>): P {
  const points = profile.points.slice();
  for (const [index, place] of places) points[index] = placedAt(points[index], place);
  return { ...profile, points };
}

/** `map` takes and gives a radius and a height. */
export function mapPoints<P extends PointList>(profile: P, axis: Axis, map: (point: Vec) => Vec): P {
  const move = (point: Vec): Vec => fromUpright(axis, map(toUpright(axis, point)));
  return { ...profile, points: profile.points.map((point) => placedAt(point, move(positionOf(point)))) };
}

/** In order of travel, and without their joins. */
export const barePoints = (profile: PointList): ControlPoint[] =>
  pointsAlong(profile).map((point) => controlPoint(positionOf(point), point.weight));

/** The index at which the leg of the control polygon that is nearest to `place` starts. */
export function nearestLeg(profile: PointList, place: Vec): number {
  let best = { index: 0, distance: Infinity };
  profile.points.forEach((point, index) => {
    const next = neighbour(profile, index, 1);
    const distance =
      next === null ? Infinity : distanceToChord(place, positionOf(point), positionOf(profile.points[next]));
    if (distance < best.distance) best = { index, distance };
  });
  return best.index;
}

export function checkPointCount(count: number): void {
  if (count < 2)
    throw new InputError(`a profile needs at least 2 points, but there ${count ? 'is 1' : 'are none'}`);
  checkLimit('profilePoints', count);
}
