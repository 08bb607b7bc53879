// Cuts the plane into strips across one coordinate, at every place where an edge ends or meets another. Within a strip
// the edges keep their order, so all that lies between two neighbours belongs to one piece of the plane.
import { lastOf, rangeOf, reachAt, type Edge } from './edge';
import {
  ascending,
  evenPlaces,
  isSamePlace,
  localExtrema,
  nearEnds,
  placeOnWideScale,
  RangeTooLong,
  scaleAt,
  vanishesAt,
  zerosOf,
} from './zeros';

export interface Strip {
  readonly from: number;
  readonly to: number;
  /** From low to high in the other coordinate. The edges of one layer lie on each other. */
  readonly layers: readonly (readonly Edge[])[];
}

export interface Meeting {
  readonly edges: readonly [Edge, Edge];
  readonly at: number;
}

export interface Sweep {
  readonly coordinate: number;
  readonly strips: readonly Strip[];
  readonly meetings: readonly Meeting[];
  /** The edges that run straight across the coordinate. */
  readonly walls: readonly Edge[];
}

const MOST_STRIPS = 1500;

/** Off the middle, where a symmetric region is apt to have something special. */
export const placeWithin = ({ from, to }: { from: number; to: number }): number =>
  to - from > 40 ? placeOnWideScale(from, to, 0.4371) : from + 0.4371 * (to - from);

const PROBES = [0.4371, 0.13, 0.77, 0.02, 0.98, 0.001, 0.999];

/** How far one edge is above another, as a fraction of their distance from 0. */
function leadAt(a: Edge, b: Edge, coordinate: number, value: number): number {
  const [p, q] = [reachAt(a, coordinate, value), reachAt(b, coordinate, value)];
  if (p === q) return 0;
  return Number.isFinite(p - q) ? (p - q) / Math.max(Math.abs(p), Math.abs(q)) : Math.sign(p - q);
}

/** Which is higher between two places at which they do not cross, or 0 if they lie on each other. A thin end decides nothing. */
function compare(a: Edge, b: Edge, coordinate: number, from: number, to: number): number {
  let most = 0;
  for (const place of [
    placeOnWideScale,
    (low: number, high: number, part: number) => low + part * (high - low),
  ])
    for (const part of PROBES) {
      const lead = leadAt(a, b, coordinate, place(from, to, part));
      if (Math.abs(lead) > Math.abs(most)) most = lead;
      if (Math.abs(most) > 1e-5) return Math.sign(most);
    }
  if (Math.abs(most) > 1e-10) return Math.sign(most);
  // A spike is at an end, as each edge is cut where a part of its formula is 0 or turns.
  for (const value of [1e-4, 1e-6, 1e-8, 1e-11].flatMap((part) => [
    from + part * scaleAt(from, from, to),
    to - part * scaleAt(to, from, to),
  ])) {
    const [p, q] = [reachAt(a, coordinate, value), reachAt(b, coordinate, value)];
    if (Math.abs(p - q) > 1e-6 * Math.max(Math.abs(p), Math.abs(value), 1e-3)) return Math.sign(p - q);
  }
  return 0;
}

/** Only a turn towards 0 can hide a zero. Between curves that keep their distance, rounding makes many other turns. */
function zerosOfGap(gap: (value: number) => number, grid: readonly number[]): number[] {
  const gaps = grid.map(gap);
  const sizes = gaps.map(Math.abs);
  const dips: number[] = [];
  for (let i = 1; i < grid.length - 1; i++) {
    const size = sizes[i];
    if (!(size <= sizes[i - 1] && size < sizes[i + 1])) continue;
    if (!(size < 0.999 * Math.max(sizes[i - 1], sizes[i + 1], sizes[i - 2] ?? 0, sizes[i + 2] ?? 0)))
      continue;
    const before = Math.max(
      0,
      sizes.findLastIndex((other, k) => k < i && other > size),
    );
    dips.push(
      ...localExtrema(gap, [grid[before], grid[i], grid[i + 1]], [gaps[before], gaps[i], gaps[i + 1]]),
    );
  }
  return zerosOf(gap, grid, dips, gaps);
}

function meetingsOf(a: Edge, b: Edge, coordinate: number, [start, end]: readonly number[]): number[] {
  const overlap = (i: number): number[] => {
    const [[aLow, aHigh], [bLow, bHigh]] = [rangeOf(a, i), rangeOf(b, i)];
    return [Math.max(aLow, bLow), Math.min(aHigh, bHigh)];
  };
  const [[first, last], [low, high]] = [overlap(coordinate), overlap(1 - coordinate)];
  const [from, to] = [Math.max(first, start), Math.min(last, end)];
  if (from > to || isSamePlace(from, to) || low - high > 1e-7 * Math.max(1, Math.abs(low))) return [];
  function gap(value: number): number {
    const [p, q] = [reachAt(a, coordinate, value), reachAt(b, coordinate, value)];
    return Math.abs(p - q) <= 4e-15 * Math.abs(p) && Number.isFinite(p) ? 0 : p - q;
  }
  if (compare(a, b, coordinate, from, to) === 0) return [from, to];
  const atEnds = [from, to].filter((value) => vanishesAt(gap, value, from, to));
  const samples = [a, b].flatMap(({ points }) =>
    points.map((point) => point[coordinate]).filter((value) => value > from && value < to),
  );
  const isClear = (value: number): boolean =>
    atEnds.every((each) => Math.abs(value - each) > 1e-7 * Math.min(to - from, Math.max(1, Math.abs(each))));
  const grid = ascending([from, to, (from + to) / 2, ...nearEnds(from, to), ...samples]).filter(
    (value) => value >= from && value <= to && isClear(value),
  );
  const found = zerosOfGap(gap, grid);
  // Two more meetings beside one that was found would make no dip, so its surroundings get a closer look.
  const closer = found.flatMap((value) => {
    const i = grid.findIndex((place) => place > value);
    return evenPlaces(grid[Math.max(i - 2, 0)], grid[i + 1] ?? lastOf(grid), 13).filter(isClear);
  });
  const near = closer.length ? zerosOfGap(gap, ascending(closer)) : [];
  const isNew = (value: number): boolean =>
    found.every((other) => Math.abs(other - value) > 1e-5 * scaleAt(value, from, to));
  return [...atEnds, ...[...found, ...near.filter(isNew)].filter(isClear)];
}

/** Over a finite range of the coordinate. */
export function sweep(all: readonly Edge[], coordinate: number, range: readonly number[]): Sweep {
  const isWall = (edge: Edge): boolean => isSamePlace(...rangeOf(edge, coordinate));
  const edges = all.filter((edge) => !isWall(edge));
  const meetings = edges.flatMap((a, i) =>
    edges
      .slice(i + 1)
      .flatMap((b) => meetingsOf(a, b, coordinate, range).map((at): Meeting => ({ edges: [a, b], at }))),
  );
  // Of places that are one, that which was typed or is an end is kept before that which was found.
  const places = [
    ...range,
    ...[...all.filter(isWall), ...edges].flatMap((edge) => rangeOf(edge, coordinate)),
    ...meetings.map(({ at }) => at),
  ];
  const breaks: number[] = [];
  for (const value of new Set(places))
    if (
      value >= range[0] &&
      value <= lastOf(range) &&
      !breaks.some((known) => isSamePlace(known, value)) &&
      breaks.push(value) > MOST_STRIPS
    )
      throw new RangeTooLong(
        `the curves meet or turn more than ${MOST_STRIPS} times; give them a shorter range`,
      );
  breaks.sort((a, b) => a - b);
  const strips = breaks.slice(1).map((to, i): Strip => {
    const from = breaks[i];
    const order = (a: Edge, b: Edge): number => compare(a, b, coordinate, from, to);
    const present = edges.filter((edge) => {
      const [low, high] = rangeOf(edge, coordinate);
      return low < (from + to) / 2 && (from + to) / 2 < high;
    });
    const layers: Edge[][] = [];
    for (const edge of present.sort(order))
      if (layers.length && order(lastOf(layers)[0], edge) === 0) lastOf(layers).push(edge);
      else layers.push([edge]);
    return { from, to, layers };
  });
  return { coordinate, strips, meetings, walls: all.filter(isWall) };
}
