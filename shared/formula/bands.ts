// Cuts a region as a student must before integrating: into bands, in each of which the same curves bound every slice.
// The two sides of the axis are folded onto one, as the solid is all that either sweeps.
import { RADIUS, HEIGHT, type Method } from '../curve/slices';
import type { Vec } from '../curve/vector';
import { toUpright, type Axis } from '../surface/axis';
import type { Arc } from './plot';
import { ascending, bisect } from './zeros';

/** A stretch of an arc on one side of the axis, along which neither the radius nor the height turns. */
export interface Branch {
  readonly arc: Arc;
  readonly side: 1 | -1;
  readonly from: number;
  readonly to: number;
  /** The distance from the axis, and the height along it. */
  readonly at: (u: number) => Vec;
  readonly ends: readonly Vec[];
}

/** A slice runs from one branch to another. With no `low` it starts on the axis. */
export interface BandSpan {
  readonly low: Branch | null;
  readonly high: Branch;
}

export interface Band {
  readonly from: number;
  readonly to: number;
  readonly spans: readonly BandSpan[];
}

/** As a fraction of the size: places this close are one. */
const SAME = 1e-12;
const CROSSING_SAMPLES = 32;

export function branchesOf(arcs: readonly Arc[], axis: Axis, size: number): Branch[] {
  return arcs.flatMap((arc) => {
    const radiusAt = (u: number): number => toUpright(axis, arc.at(u))[RADIUS];
    const sideAt = (u: number): number => (Math.abs(radiusAt(u)) > SAME * size ? Math.sign(radiusAt(u)) : 0);
    const crossings = arc.cuts.slice(1).flatMap((to, i) => {
      const from = arc.cuts[i];
      return sideAt(from) * sideAt(to) < 0 ? bisect((u) => radiusAt(u) * sideAt(from) >= 0, from, to) : [];
    });
    const cuts = ascending([...arc.cuts, ...crossings]);
    return cuts.slice(1).flatMap((to, i): Branch[] => {
      const from = cuts[i];
      const side = sideAt(from) + sideAt(to);
      const at = (u: number): Vec => {
        const [radius, height] = toUpright(axis, arc.at(u));
        return [Math.abs(radius), height];
      };
      return side ? [{ arc, side: side > 0 ? 1 : -1, from, to, at, ends: [at(from), at(to)] }] : [];
    });
  });
}

/** Where on the branch one coordinate has this value, or else the nearer end. */
export function placeOn({ from, to, at, ends }: Branch, coordinate: number, value: number): number {
  const [start, end] = [ends[0][coordinate], ends[1][coordinate]];
  const fraction = (value - start) / (end - start);
  const blur = (SAME * Math.max(Math.abs(start), Math.abs(end))) / Math.abs(end - start);
  if (!(fraction > blur)) return from;
  if (fraction >= 1 - blur) return to;
  // This first guess is exact for a graph's own variable.
  const guess = from + fraction * (to - from);
  if (Math.abs(at(guess)[coordinate] - value) <= 4 * Number.EPSILON * Math.abs(value)) return guess;
  return bisect((u) => at(u)[coordinate] <= value === start < end, from, to);
}

/** The branch's other coordinate, where one of them has a given value. */
export const reachAt = (branch: Branch | null, coordinate: number, value: number): number =>
  branch ? branch.at(placeOn(branch, coordinate, value))[1 - coordinate] : 0;

const rangeOf = ({ ends }: Branch, coordinate: number): number[] =>
  ends.map((end) => end[coordinate]).sort((a, b) => a - b);

/** Where two branches change places, as one and the mirror image of another may. */
function crossingsOf(a: Branch, b: Branch, coordinate: number, size: number): number[] {
  const overlap = (i: number): number[] => {
    const [[aLow, aHigh], [bLow, bHigh]] = [rangeOf(a, i), rangeOf(b, i)];
    return [Math.max(aLow, bLow), Math.min(aHigh, bHigh)];
  };
  const [[from, to], [low, high]] = [overlap(coordinate), overlap(1 - coordinate)];
  if (to - from <= SAME * size || high < low) return [];
  const gap = (value: number): number => reachAt(a, coordinate, value) - reachAt(b, coordinate, value);
  // Closer together at the ends, where two branches that start at one point may cross again.
  const places = Array.from(
    { length: CROSSING_SAMPLES + 1 },
    (_, i) => from + (to - from) * Math.sin((Math.PI * i) / (2 * CROSSING_SAMPLES)) ** 2,
  );
  const apart = places
    .map((value) => [value, gap(value)])
    .filter(([, width]) => Math.abs(width) > 1e-10 * size);
  return apart
    .slice(1)
    .flatMap(([value, width], i) =>
      width * apart[i][1] < 0 ? bisect((each) => gap(each) * width <= 0, apart[i][0], value) : [],
    );
}

/** What the boundary winds round on one side of the axis, along the slice at `value`. */
function spansOnSide(branches: readonly Branch[], coordinate: number, value: number): BandSpan[] {
  const met = branches
    .map((branch) => ({ branch, reach: reachAt(branch, coordinate, value) }))
    .sort((a, b) => b.reach - a.reach);
  const spans: BandSpan[] = [];
  let [winding, high] = [0, met[0]?.branch];
  for (const { branch } of met) {
    if (winding === 0) high = branch;
    winding += branch.arc.direction * Math.sign(branch.ends[1][coordinate] - branch.ends[0][coordinate]);
    if (winding === 0) spans.push({ low: branch, high });
  }
  return winding && coordinate === HEIGHT ? [...spans, { low: null, high }] : spans;
}

function spansAt(branches: readonly Branch[], coordinate: number, value: number, size: number): BandSpan[] {
  const met = branches.filter(({ ends }) => ends[0][coordinate] < value !== ends[1][coordinate] < value);
  const reach = (branch: Branch | null): number => reachAt(branch, coordinate, value);
  // Of two that are equal, that on the positive side is kept.
  const isPast = (a: Branch | null, b: Branch | null): boolean => reach(a) - reach(b) > SAME * size;
  const spans = [1, -1]
    .flatMap((side) =>
      spansOnSide(
        met.filter((branch) => branch.side === side),
        coordinate,
        value,
      ),
    )
    .filter(({ low, high }) => isPast(high, low))
    .sort((a, b) => Number(isPast(a.low, b.low)) - Number(isPast(b.low, a.low)));
  const merged: BandSpan[] = [];
  for (const span of spans) {
    const last = merged.at(-1);
    if (!last || isPast(span.low, last.high)) merged.push(span);
    else if (isPast(span.high, last.high)) merged[merged.length - 1] = { ...last, high: span.high };
  }
  return merged;
}

/** The coordinate along which a method integrates. */
export const coordinateOf = (method: Method): number => (method === 'shells' ? RADIUS : HEIGHT);

/** Off the middle, where a symmetric region is apt to have something special. */
export const placeWithin = ({ from, to }: Omit<Band, 'spans'>): number => from + 0.4371 * (to - from);

export function bandsOf(branches: readonly Branch[], method: Method, size: number): Band[] {
  const coordinate = coordinateOf(method);
  const breaks = ascending(
    branches.flatMap((branch, i) => [
      ...rangeOf(branch, coordinate),
      ...branches.slice(i + 1).flatMap((other) => crossingsOf(branch, other, coordinate, size)),
    ]),
  ).filter((value, i, all) => i === 0 || value - all[i - 1] > SAME * size);
  return breaks.slice(1).map((to, i) => {
    const range = { from: breaks[i], to };
    return { ...range, spans: spansAt(branches, coordinate, placeWithin(range), size) };
  });
}
