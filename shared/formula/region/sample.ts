// Points on the formulas themselves.
import type { Slicing } from '../../curve/slices';
import type { Sampling } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { approximationOf } from './approximate';
import { lastOf, placeOn, pointFrom, type Edge } from './edge';
import { placesOn, runsOf, stretched, type Outline } from './outline';
import { boundaryOf, boundsOfRegion, stretchAtBreak, stretchOf, type Region, type Span } from './region';
import { ascending, evenPlaces } from './zeros';

export interface LineStrip {
  /** A closed one does not repeat its first point. */
  readonly points: readonly Vec[];
  /** The approximating chain's t at each. */
  readonly t: readonly number[];
}

/** The profile, from end to end or once round. */
export function sampleOutline(outline: Outline, sampling: Sampling): LineStrip {
  const { tAt } = approximationOf(outline);
  const all = outline.runs.flatMap((run, i) => {
    const places = placesOn(run, sampling, outline.size);
    return (run.direction > 0 ? places : places.reverse())
      .slice(0, outline.isClosed || i < outline.runs.length - 1 ? -1 : undefined)
      .map((u) => ({ point: run.at(u), t: tAt(i, u) }));
  });
  return { points: all.map(({ point }) => point), t: all.map(({ t }) => t) };
}

/** One slice across a region. */
export interface Column {
  readonly value: number;
  readonly stretch: Vec;
  readonly span: Span;
}

/** The region in ribbons, each with one slice at every place along it. At a step there are two. There are also `steps` even ones. */
export function ribbonsOf(
  region: Region,
  sampling: Sampling,
  scale: Vec,
  size: number,
  steps = 1,
): Column[][] {
  const { coordinate, bands } = region;
  const edges = boundaryOf(region).toSorted(
    (a, b) =>
      a.arc.curve - b.arc.curve || a.direction - b.direction || a.direction * (a.places[0] - b.places[0]),
  );
  const values = ascending([
    ...runsOf(edges, scale).flatMap((run) =>
      placesOn(run, sampling, size).map((u) => run.at(u)[coordinate] / scale[coordinate]),
    ),
    ...evenPlaces(bands[0].from, lastOf(bands).to, steps),
  ]);
  const least = 1e-7 * (lastOf(bands).to - bands[0].from);
  const ribbons: Column[][] = [];
  for (const { from, to, spans } of bands) {
    const inner = values.filter(
      (value, i) => value - from > least && to - value > least && !(value - values[i - 1] <= least),
    );
    for (const span of spans) {
      const [first, last] = [from, to].map((value) => ({
        value,
        span,
        stretch: stretchAtBreak(span, coordinate, value),
      }));
      const between = (inner.length ? inner : [(from + to) / 2]).map((value) => ({
        value,
        span,
        stretch: stretchOf(span, coordinate, value),
      }));
      const near = (1e-6 * size) / scale[1 - coordinate];
      const ribbon = ribbons.find((each) => {
        const { value, stretch } = lastOf(each);
        return (
          value === from && stretch[0] <= first.stretch[1] + near && first.stretch[0] <= stretch[1] + near
        );
      });
      const isStep =
        !ribbon || lastOf(ribbon).stretch.some((reach, i) => Math.abs(reach - first.stretch[i]) > near);
      const columns = [...(isStep ? [first] : []), ...between, last];
      if (ribbon) columns.forEach((column) => ribbon.push(column));
      else ribbons.push(columns);
    }
  }
  return ribbons;
}

/** Where a region narrows to nothing its mesh keeps this fraction of its breadth, or of its length, so that it stays one sound solid. */
const LEAST_THICKNESS = { ofBreadth: 2e-5, ofLength: 2e-6 };

/** Loops that together fill the region. Each goes out along a ribbon's high side and back along its low one. */
export function sampleRegion(region: Region, outline: Outline, sampling: Sampling, scale: Vec): LineStrip[] {
  if (!region.bands.length) return [];
  const { coordinate } = region;
  const across = 1 - coordinate;
  const { min, max } = boundsOfRegion(region);
  const least = Math.max(
    LEAST_THICKNESS.ofBreadth * (max[across] - min[across]),
    Math.min((LEAST_THICKNESS.ofLength * outline.size) / scale[across], (max[across] - min[across]) / 100),
  );
  const { tAt } = approximationOf(outline);
  function tOn(edge: Edge, value: number): number {
    const u = placeOn(edge, coordinate, value);
    const run = outline.runs.findIndex(
      ({ arc, cuts }) => arc === edge.arc && cuts[0] <= u && u <= lastOf(cuts),
    );
    return run < 0 ? 1 : tAt(run, u);
  }
  return ribbonsOf(region, sampling, scale, outline.size).map((ribbon) => {
    const corner = (value: number, reach: number, edge: Edge): { point: Vec; t: number } => ({
      point: stretched(pointFrom(coordinate, value, reach), scale),
      t: tOn(edge, value),
    });
    const highs = ribbon.flatMap(({ value, stretch: [low, high], span }, i) =>
      high < low + least && (i === 0 || i === ribbon.length - 1)
        ? []
        : corner(value, Math.max(high, low + least), span.high),
    );
    const all = [
      ...highs,
      ...ribbon.map(({ value, stretch, span }) => corner(value, stretch[0], span.low)).reverse(),
    ];
    return { points: all.map(({ point }) => point), t: all.map(({ t }) => t) };
  });
}

/** For Riemann sums. `along` and `across` take the region's own coordinates to those of the sum, and `back` undoes `along`. */
export function slicingOf(
  { coordinate, bands }: Region,
  along: (value: number) => number,
  back: (value: number) => number,
  across: (value: number) => number,
): Slicing {
  if (!bands.length) return { from: 0, to: 0, stretchesAt: () => [] };
  const [start, end] = [bands[0].from, lastOf(bands).to];
  const [from, to] = [along(start), along(end)].sort((a, b) => a - b);
  return {
    from,
    to,
    stretchesAt(place) {
      const value = Math.min(Math.max(back(place), start), end);
      const band = bands.find((each) => each.from <= value && value <= each.to);
      return (band?.spans ?? []).map((span) =>
        stretchOf(span, coordinate, value)
          .map(across)
          .sort((a, b) => a - b),
      );
    },
  };
}
