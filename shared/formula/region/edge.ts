// The parts of which every curve, and the boundary of every region, is made.
import type { Bounds } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import type { Axis } from '../../surface/axis';
import { letter, number, type Expression } from '../expression';
import type { Coordinate, Variable } from '../statements';
import { rootBetween } from './zeros';

export const COORDINATES: readonly Coordinate[] = ['x', 'y'];

/** One branch of a curve, as a point for each value of its variable. */
export interface Arc {
  /** The number of its statement, or −1 for a line that only closes a region. */
  readonly curve: number;
  readonly text: string;
  readonly variable: Variable;
  /** NaN where it is not real. */
  readonly at: (u: number) => Vec;
  /** Its x and y, and its radius if it is polar. A curve that could not be solved has no formulas. */
  readonly formulas?: readonly Expression[];
  readonly radius?: Expression;
  /** For a curve with no formulas, the places at which a branch begins or ends. */
  readonly joints?: (grid: readonly number[]) => number[];
}

/** A stretch of an arc that is smooth, and along which neither x nor y turns. An end may be at infinity. */
export interface Edge {
  readonly arc: Arc;
  readonly at: (u: number) => Vec;
  /** Ascending values of the variable, from one end to the other, and the point at each. */
  readonly places: readonly number[];
  readonly points: readonly Vec[];
  /** Whether the arc may have a corner at its first place. */
  readonly startsAtCorner: boolean;
  /** Round a region, −1 where the way runs along it backwards. */
  readonly direction: number;
  /** It is the arc's image in this line. */
  readonly mirror?: Axis;
}

export const lastOf = <T>(list: readonly T[]): T => list[list.length - 1];

export const endsOf = ({ points }: Edge): Vec[] => [points[0], lastOf(points)];

/** The least and greatest value of a coordinate. */
export function rangeOf({ points }: Edge, coordinate: number): [number, number] {
  const [a, b] = [points[0][coordinate], lastOf(points)[coordinate]];
  return a < b ? [a, b] : [b, a];
}

/** The point that is `along` in a coordinate, and `across` in the other. */
export const pointFrom = (coordinate: number, along: number, across: number): Vec =>
  coordinate ? [across, along] : [along, across];

/** The variable's value where a coordinate has a given one, or else at the nearer end. */
export function placeOn(edge: Edge, coordinate: number, value: number): number {
  const { arc, places, points, mirror } = edge;
  const sign = points[0][coordinate] < lastOf(points)[coordinate] ? 1 : -1;
  const miss = (point: Vec): number => sign * (point[coordinate] - value);
  if (!(miss(points[0]) < 0)) return places[0];
  if (!(miss(lastOf(points)) > 0)) return lastOf(places);
  if (arc.variable === COORDINATES[coordinate])
    return mirror && mirror.along !== arc.variable ? 2 * mirror.at - value : value;
  let [low, high] = [0, places.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (miss(points[middle]) < 0) low = middle;
    else high = middle;
  }
  return rootBetween(
    (u) => miss(edge.at(u)),
    places[low],
    places[high],
    miss(points[low]),
    miss(points[high]),
  );
}

export const pointOn = ({ at, places, points }: Edge, u: number): Vec =>
  u <= places[0] ? points[0] : u >= lastOf(places) ? lastOf(points) : at(u);

/** The other coordinate, where one of them has a given value. */
export const reachAt = (edge: Edge, coordinate: number, value: number): number =>
  pointOn(edge, placeOn(edge, coordinate, value))[1 - coordinate];

/** The part between two values of the variable, in either order. */
export function partOf(edge: Edge, a: number, b: number): Edge {
  const [from, to] = a < b ? [a, b] : [b, a];
  if (from <= edge.places[0] && to >= lastOf(edge.places)) return edge;
  const kept = edge.places.flatMap((u, i) => (u > from && u < to ? i : []));
  return {
    ...edge,
    places: [from, ...kept.map((i) => edge.places[i]), to],
    points: [pointOn(edge, from), ...kept.map((i) => edge.points[i]), pointOn(edge, to)],
    startsAtCorner: edge.startsAtCorner || from > edge.places[0],
  };
}

/** What lies in a box, if anything does. */
export function clipped(whole: Edge, { min, max }: Bounds): Edge[] {
  let edge = whole;
  for (const i of [0, 1]) {
    const [low, high] = rangeOf(edge, i);
    if (low === high ? low < min[i] || low > max[i] : high <= min[i] || low >= max[i]) return [];
    if (low < min[i] || high > max[i])
      edge = partOf(edge, placeOn(edge, i, min[i]), placeOn(edge, i, max[i]));
  }
  return edge.places[0] < lastOf(edge.places) ? [edge] : [];
}

/** The straight edge that runs from one point to another. */
export function sideBetween(start: Vec, end: Vec, curve = -1): Edge {
  const i = Number(start[0] === end[0] || Math.abs(end[1] - start[1]) > Math.abs(end[0] - start[0]));
  const isLevel = start[1 - i] === end[1 - i];
  const slope = (end[1 - i] - start[1 - i]) / (end[i] - start[i]);
  const at = (u: number): Vec =>
    pointFrom(i, u, isLevel ? start[1 - i] : start[1 - i] + slope * (u - start[i]));
  const variable = COORDINATES[i];
  const formulas = isLevel ? [0, 1].map((k) => (k === i ? letter(variable) : number(start[k]))) : undefined;
  const points = start[i] < end[i] ? [start, end] : [end, start];
  const arc = { curve, text: '', variable, at, formulas };
  return {
    arc,
    at,
    places: points.map((point) => point[i]),
    points,
    startsAtCorner: true,
    direction: points[0] === start ? 1 : -1,
  };
}

export const reversed = (edges: readonly Edge[]): Edge[] =>
  edges.map((edge) => ({ ...edge, direction: -edge.direction })).reverse();

/** Where the way along it starts and where it ends. */
export const wayOf = (edge: Edge): Vec[] => (edge.direction > 0 ? endsOf(edge) : endsOf(edge).reverse());

export const isSamePoint = (a: Vec, b: Vec, reach: number): boolean =>
  a.every((value, i) => value === b[i] || Math.abs(value - b[i]) <= reach);

/** With a straight side wherever one edge does not end where the next begins. */
export function joinedUp(edges: readonly Edge[], reach: number, isLoop: boolean): Edge[] {
  return edges.flatMap((edge, i) => {
    const next = edges[i + 1] ?? (isLoop ? edges[0] : undefined);
    const [end, start] = [wayOf(edge)[1], next && wayOf(next)[0]];
    return !start || isSamePoint(end, start, reach) ? [edge] : [edge, sideBetween(end, start)];
  });
}
