// Edges as they are drawn and sampled: joined into runs along one arc, and scaled to the drawing.
import { distanceToChord } from '../../curve/flatness';
import type { Sampling } from '../../curve/types';
import { distance, type Vec } from '../../curve/vector';
import { checkLimit } from '../../limits';
import { lastOf, pointOn, type Arc, type Edge } from './edge';
import { ascending, evenPlaces } from './zeros';

export interface Run {
  readonly arc: Arc;
  readonly at: (u: number) => Vec;
  /** Ascending, from end to end. Between two of them it is smooth, and neither x nor y turns. */
  readonly cuts: readonly number[];
  /** The cuts at which it may have a corner. */
  readonly corners: readonly number[];
  /** −1 where the way runs along it backwards. */
  readonly direction: number;
}

export interface Outline {
  readonly runs: readonly Run[];
  readonly isClosed: boolean;
  readonly size: number;
}

export const stretched = ([x, y]: Vec, scale: Vec): Vec => [x * scale[0], y * scale[1]];

export function runsOf(edges: readonly Edge[], scale: Vec): Run[] {
  const groups: Edge[][] = [];
  for (const edge of edges) {
    const group = groups.at(-1);
    const isAlike = group?.[0].arc === edge.arc && group[0].direction === edge.direction;
    if (isAlike && edge.direction > 0 && lastOf(lastOf(group).places) === edge.places[0]) group.push(edge);
    else if (isAlike && edge.direction < 0 && group[0].places[0] === lastOf(edge.places)) group.unshift(edge);
    else groups.push([edge]);
  }
  return groups.map((group) => ({
    arc: group[0].arc,
    at: (u) => stretched(pointOn(group.findLast(({ places }) => places[0] <= u) ?? group[0], u), scale),
    cuts: [...group.map(({ places }) => places[0]), lastOf(lastOf(group).places)],
    corners: group.slice(1).flatMap(({ places, startsAtCorner }) => (startsAtCorner ? places[0] : [])),
    direction: group[0].direction,
  }));
}

export function withinTolerance({ at, cuts }: Run, tolerance: number): number[] {
  const places = [cuts[0]];
  const refine = (from: number, to: number): void => {
    const [start, end, middle] = [at(from), at(to), (from + to) / 2];
    const strays = [0.25, 0.5, 0.75].some(
      (t) => distanceToChord(at(from + t * (to - from)), start, end) > 0.9 * tolerance,
    );
    if (!strays || middle === from || middle === to) return checkLimit('profilePoints', places.push(to));
    refine(from, middle);
    refine(middle, to);
  };
  cuts.slice(1).forEach((to, i) => refine(cuts[i], to));
  return places;
}

function evenInLength({ at }: Run, fine: readonly number[], steps: number): number[] {
  const lengths = [0];
  fine.slice(1).forEach((u, i) => lengths.push(lengths[i] + distance(at(fine[i]), at(u))));
  let span = 0;
  return evenPlaces(0, lastOf(lengths), steps).map((length, i) => {
    while (span < fine.length - 2 && lengths[span + 1] < length) span++;
    const fraction = (length - lengths[span]) / (lengths[span + 1] - lengths[span] || 1);
    return i === steps ? lastOf(fine) : fine[span] + fraction * (fine[span + 1] - fine[span]);
  });
}

/** A count even in t is exactly that many places. Every other way also keeps the corners. */
export function placesOn(run: Run, { samples, tolerance, spacing }: Sampling, size: number): number[] {
  const [from, to] = [run.cuts[0], lastOf(run.cuts)];
  if (!run.arc.text) return [from, to];
  if (tolerance !== null) return withinTolerance(run, Math.max(tolerance, 1e-11 * size));
  checkLimit('profilePoints', samples);
  if (spacing === 't') return evenPlaces(from, to, samples - 1);
  const even = evenInLength(run, withinTolerance(run, 1e-5 * size), samples - 1);
  const isApart = (u: number): boolean =>
    run.corners.every((corner) => Math.abs(corner - u) > 1e-6 * (to - from));
  return ascending([...even.filter(isApart), ...run.corners]);
}
