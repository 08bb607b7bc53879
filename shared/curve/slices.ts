// The sums by which a calculus class reaches the volume of a solid of revolution.
import { boxOf } from './box';
import { pointAt } from './de-casteljau';
import { solveBetween } from './roots';
import { turningPoints } from './tangent';
import type { Bezier, Chain } from './types';
import type { Vec } from './vector';
import { trace } from './velocity';

/** The two coordinates of a point beside an upright axis. */
export const [RADIUS, HEIGHT] = [0, 1];

/** Disks are washers with no hole. */
export type Method = 'washers' | 'shells';

/** Where in its band a slice is measured, as a fraction. */
export const SUM_RULES = { left: 0, middle: 0.5, right: 1 } as const;

/** A region as one method cuts it: along the height for washers, and along the radius for shells. */
export interface Slicing {
  readonly from: number;
  readonly to: number;
  /** Each as its two ends, in the other coordinate. */
  readonly stretchesAt: (value: number) => readonly Vec[];
}

/** A rectangle that turns into a disk, a washer or a shell. */
export interface Slab {
  readonly inner: number;
  readonly outer: number;
  readonly bottom: number;
  readonly top: number;
  /** The height or the radius at which it was measured. */
  readonly at: number;
  /** Its term of the sum. For a shell that is its true volume only if it was measured in the middle. */
  readonly term: number;
}

/** A part of a segment along which neither coordinate turns back. */
interface MonotoneArc {
  readonly segment: Bezier;
  readonly t: readonly [number, number];
  readonly ends: readonly [Vec, Vec];
}

function arcsOf(segment: Bezier): MonotoneArc[] {
  const cuts = [0, ...(segment.points.length > 2 ? turningPoints(segment) : []), 1];
  const places = cuts.map((t) => pointAt(segment, t));
  return cuts.slice(1).map((to, i) => ({ segment, t: [cuts[i], to], ends: [places[i], places[i + 1]] }));
}

/** The other coordinate of the place on an arc where coordinate `across` has the value `at`. */
function crossing(
  { segment, t: [low, high], ends: [a, b] }: MonotoneArc,
  across: number,
  at: number,
): number {
  const [point, velocity, rising] = [[0, 0], [0, 0], Math.sign(b[across] - a[across])];
  const miss = (t: number): [number, number] => {
    trace(segment, t, point, velocity);
    return [rising * (point[across] - at), rising * velocity[across]];
  };
  miss(solveBetween(miss, low, high, low + ((high - low) * (at - a[across])) / (b[across] - a[across])));
  return point[1 - across];
}

/** The stretches inside an outline of the line on which coordinate `across` has the value `at`. */
function stretches(arcs: readonly MonotoneArc[], across: number, at: number): [number, number][] {
  const crossings = arcs
    .filter(({ ends }) => ends[0][across] > at !== ends[1][across] > at)
    .map((arc) => crossing(arc, across, at))
    .sort((a, b) => a - b);
  return crossings.flatMap((from, i) => (i % 2 === 0 ? [[from, crossings[i + 1]] as [number, number]] : []));
}

/**
 * Of the part of a closed outline that is right of the axis. The curve itself is cut, as the gap between it and
 * any polygon would outweigh the error of a fine sum.
 */
export function outlineSlicing(outline: Chain): (method: Method) => Slicing {
  const arcs = outline.flatMap(arcsOf);
  const { min, max } = boxOf(arcs.flatMap(({ ends }) => ends));
  return (method) => {
    const coordinate = method === 'shells' ? RADIUS : HEIGHT;
    const [from, to] = [min, max].map((end) =>
      Math.max(end[coordinate], method === 'shells' ? 0 : -Infinity),
    );
    // At its very ends an outline has no inside.
    const margin = 1e-12 * (to - from);
    return {
      from,
      to,
      stretchesAt: (value) =>
        stretches(arcs, coordinate, Math.max(from + margin, Math.min(value, to - margin))).map(
          ([low, high]) => [method === 'shells' ? low : Math.max(low, 0), high],
        ),
    };
  };
}

/** The slabs of a Riemann sum over `count` equal bands. */
export function slabsOf(
  { from, to, stretchesAt }: Slicing,
  method: Method,
  count: number,
  fraction = 0.5,
): Slab[] {
  const place = (bands: number): number => (bands === count ? to : from + (bands * (to - from)) / count);
  return Array.from({ length: to > from ? count : 0 }, (_, i) => {
    const [start, end, at] = [place(i), place(i + 1), place(i + fraction)];
    return stretchesAt(at)
      .filter(([low, high]) => high > low)
      .map(([low, high]): Slab =>
        method === 'shells'
          ? {
              inner: start,
              outer: end,
              bottom: low,
              top: high,
              at,
              term: 2 * Math.PI * at * (high - low) * (end - start),
            }
          : {
              inner: low,
              outer: high,
              bottom: start,
              top: end,
              at,
              term: Math.PI * (high ** 2 - low ** 2) * (end - start),
            },
      );
  }).flat();
}

export const sumOf = (slabs: readonly Slab[]): number => slabs.reduce((sum, { term }) => sum + term, 0);

/** Anticlockwise. */
export const slabCorners = ({ inner, outer, bottom, top }: Slab): Vec[] => [
  [inner, bottom],
  [outer, bottom],
  [outer, top],
  [inner, top],
];
