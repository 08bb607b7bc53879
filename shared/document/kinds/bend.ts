import { add, scale, subtract, type Vec } from '../../curve/vector';
import { positionOf, type PointList } from '../points';

/** A control point's index, and the value of its basis function at some t. */
export type Influence = readonly [index: number, basis: number];

/** With less pull than this the handles would fly off, so the ends move too. */
const WEAKEST_PULL = 0.02;

const pullOf = (influences: readonly Influence[]): number =>
  influences.reduce((sum, [, basis]) => sum + basis ** 2, 0);

/** New places for the control points that make a point of the curve, which bring it to `target` by the least movement of the handles. */
export function bentPlaces(
  { points }: PointList,
  unweighted: readonly Influence[],
  target: Vec,
  isHandle: (index: number) => boolean,
): Map<number, Vec> {
  const weighted = unweighted.map(([i, basis]): Influence => [i, basis * (points[i].weight ?? 1)]);
  const total = weighted.reduce((sum, [, basis]) => sum + basis, 0);
  const influences = weighted
    .filter(([, basis]) => basis > 0)
    .map(([i, basis]): Influence => [i, basis / total]);
  const handles = influences.filter(([i]) => isHandle(i));
  const movable = pullOf(handles) > WEAKEST_PULL ? handles : influences;

  const placeOf = (i: number): Vec => positionOf(points[i]);
  const miss = influences.reduce((rest, [i, basis]) => subtract(rest, scale(placeOf(i), basis)), target);
  const places = new Map(influences.map(([i]) => [i, placeOf(i)]));
  for (const [i, basis] of movable) places.set(i, add(placeOf(i), scale(miss, basis / pullOf(movable))));
  return places;
}
