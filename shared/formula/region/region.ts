// A region as a student must cut it before integrating: into bands, in each of which the same curves bound every slice.
import { boxOf } from '../../curve/box';
import type { Bounds } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { memoised } from '../../memoised';
import type { Axis } from '../../surface/axis';
import {
  clipped,
  endsOf,
  lastOf,
  partOf,
  placeOn,
  pointFrom,
  rangeOf,
  reachAt,
  sideBetween,
  type Edge,
} from './edge';
import { sweep, type Strip, type Sweep } from './sweep';
import { ascending, isSamePlace } from './zeros';

/** A slice runs from one edge up to another. */
export interface Span {
  readonly low: Edge;
  readonly high: Edge;
}

export interface Band {
  readonly from: number;
  readonly to: number;
  readonly spans: readonly Span[];
}

export interface Region {
  /** That along which the bands follow each other: 0 for x, 1 for y. */
  readonly coordinate: number;
  /** None is empty. */
  readonly bands: readonly Band[];
  /** The places at which the search stopped, and past which the region goes on for ever. */
  readonly horizons: readonly number[];
  /** The edges that run straight across the coordinate, of which its boundary may use some. */
  readonly walls: readonly Edge[];
}

/** `holds` says whether the region has the cell below a strip's layer. */
export function regionOf(
  { coordinate, strips, walls }: Sweep,
  holds: (strip: Strip, layer: number) => boolean,
  horizons: readonly number[] = [],
): Region {
  const bands = strips.flatMap((strip) => {
    const spans: Span[] = [];
    for (let i = 1; i < strip.layers.length; i++) {
      if (!holds(strip, i)) continue;
      const [low, high] = [strip.layers[i - 1][0], strip.layers[i][0]];
      spans.push({ low: spans.at(-1)?.high === low ? (spans.pop()?.low ?? low) : low, high });
    }
    return spans.length ? [{ from: strip.from, to: strip.to, spans }] : [];
  });
  const reached = horizons.filter((value) => bands.some(({ from, to }) => from === value || to === value));
  return { coordinate, bands, horizons: reached, walls };
}

/** How often the way round passes a layer in the direction of the coordinate, less how often against it. */
const passesOf = (layer: readonly Edge[], coordinate: number): number =>
  layer.reduce(
    (sum, edge) =>
      sum + edge.direction * (endsOf(edge)[0][coordinate] < endsOf(edge)[1][coordinate] ? 1 : -1),
    0,
  );

const windingBelow = ({ layers }: Strip, layer: number, coordinate: number): number =>
  passesOf(layers.slice(0, layer).flat(), coordinate);

const extentOf = (edges: readonly Edge[], coordinate: number): number[] => {
  const values = edges.flatMap((edge) => rangeOf(edge, coordinate));
  return [Math.min(...values), Math.max(...values)];
};

/** All that edges wind round. */
export function regionWithin(
  edges: readonly Edge[],
  coordinate: number,
  horizons: readonly number[] = [],
): Region {
  const swept = sweep(edges, coordinate, extentOf(edges, coordinate));
  return regionOf(swept, (strip, layer) => windingBelow(strip, layer, coordinate) !== 0, horizons);
}

export const stretchOf = ({ low, high }: Span, coordinate: number, value: number): Vec =>
  [low, high].map((edge) => reachAt(edge, coordinate, value));

const reachesAtBreaks = memoised<Edge, Map<number, number>[]>(() => [
  new Map<number, number>(),
  new Map<number, number>(),
]);

/** Where an edge ends at the value it is that end, though the two were found apart. */
export function reachAtBreak(edge: Edge, coordinate: number, value: number): number {
  const known = reachesAtBreaks(edge)[coordinate];
  const reach =
    known.get(value) ??
    endsOf(edge).find((end) => isSamePlace(end[coordinate], value))?.[1 - coordinate] ??
    reachAt(edge, coordinate, value);
  known.set(value, reach);
  return reach;
}

export const stretchAtBreak = ({ low, high }: Span, coordinate: number, value: number): Vec =>
  [low, high].map((edge) => reachAtBreak(edge, coordinate, value));

export const placeAtBreak = (edge: Edge, coordinate: number, value: number): number =>
  [edge.places[0], lastOf(edge.places)].find((_, i) => isSamePlace(endsOf(edge)[i][coordinate], value)) ??
  placeOn(edge, coordinate, value);

/** Smaller than this, beside the numbers at hand, a step is only the rounding under a root. */
export const isNoGap = (low: number, high: number, value: number): boolean =>
  low === high ||
  high - low < 1e-7 * Math.min(Math.max(Math.abs(low), Math.abs(high), Math.abs(value), 1e-6), 1e6);

/** Where the region is on just one side of a break between bands. */
function sidesAt({ coordinate, bands, walls }: Region, value: number): Edge[] {
  const [before, after] = (['to', 'from'] as const).map((end) =>
    (bands.find((band) => band[end] === value)?.spans ?? []).map((span) =>
      stretchAtBreak(span, coordinate, value),
    ),
  );
  const reaches = ascending([...before, ...after].flat());
  return reaches.slice(1).flatMap((high, i) => {
    const low = reaches[i];
    const [isBefore, isAfter] = [before, after].map((all) => all.some(([a, b]) => a <= low && high <= b));
    if (isBefore === isAfter || isNoGap(low, high, value)) return [];
    const middle = (low + high) / 2;
    const wall = walls.find(
      (each) =>
        isSamePlace(each.points[0][coordinate], value) &&
        rangeOf(each, 1 - coordinate)[0] <= middle &&
        middle <= rangeOf(each, 1 - coordinate)[1],
    );
    const [start, end] = (isBefore ? [low, high] : [high, low]).map((reach) =>
      pointFrom(coordinate, value, reach),
    );
    const side = sideBetween(start, end);
    return [
      wall?.arc.variable === side.arc.variable ? { ...side, arc: wall.arc, mirror: wall.mirror } : side,
    ];
  });
}

/** The way round, in no order. It runs forward along the low side of each span. */
export const boundaryOf = memoised((region: Region): Edge[] => {
  const { coordinate, bands, horizons } = region;
  const stretches: { edge: Edge; side: number; from: number; to: number }[] = [];
  for (const { from, to, spans } of bands)
    for (const span of spans)
      for (const [edge, side] of [
        [span.low, 1],
        [span.high, -1],
      ] as const) {
        const before = stretches.findLast(
          (each) => each.edge === edge && each.side === side && each.to === from,
        );
        if (before) before.to = to;
        else stretches.push({ edge, side, from, to });
      }
  const along = stretches.map(({ edge, side, from, to }) => {
    const [a, b] = [from, to].map((value) => placeAtBreak(edge, coordinate, value));
    return { ...partOf(edge, a, b), direction: a < b ? side : -side };
  });
  const breaks = ascending(bands.flatMap(({ from, to }) => [from, to])).filter(
    (value) => !horizons.includes(value),
  );
  return [...along, ...breaks.flatMap((value) => sidesAt(region, value))];
});

export const boundsOfRegion = memoised((region: Region): Bounds => boxOf(boundaryOf(region).flatMap(endsOf)));

export const isBounded = (region: Region): boolean =>
  !region.horizons.length && boundaryOf(region).every((edge) => endsOf(edge).flat().every(Number.isFinite));

const crosswise = memoised((region: Region): Region =>
  regionWithin(boundaryOf(region), 1 - region.coordinate),
);

/** The same region in bands along either coordinate. Only a bounded one can be cut the other way. */
export const slicedAlong = (region: Region, coordinate: number): Region =>
  coordinate === region.coordinate || !region.bands.length ? region : crosswise(region);

/** Its part in a box. */
export function croppedTo(region: Region, box: Bounds): Region {
  const { coordinate } = region;
  const across = 1 - coordinate;
  const range = [box.min[coordinate], box.max[coordinate]];
  const frame = [box.min, box.max].map((corner) => ({
    ...sideBetween(
      pointFrom(coordinate, range[0], corner[across]),
      pointFrom(coordinate, range[1], corner[across]),
    ),
    direction: 0,
  }));
  const swept = sweep([...boundaryOf(region), ...frame], coordinate, range);
  return regionOf(swept, (strip, layer) => {
    const framesBelow = strip.layers
      .slice(0, layer)
      .flat()
      .filter((edge) => frame.includes(edge));
    return framesBelow.length === 1 && windingBelow(strip, layer, coordinate) !== 0;
  });
}

function mirrored(edge: Edge, axis: Axis): Edge {
  const i = Number(axis.along === 'x');
  const image = (point: Vec): Vec => point.with(i, 2 * axis.at - point[i]);
  return {
    ...edge,
    at: (u) => image(edge.at(u)),
    points: edge.points.map(image),
    direction: -edge.direction,
    mirror: axis,
  };
}

const halfPlane = (axis: Axis, side: number): Bounds => {
  const i = Number(axis.along === 'x');
  return {
    min: pointFrom(i, side > 0 ? axis.at : -Infinity, -Infinity),
    max: pointFrom(i, side > 0 ? Infinity : axis.at, Infinity),
  };
};

/** The parts of edges on one side of the axis, without what only rounding has put there. */
function onSide(edges: readonly Edge[], axis: Axis, side: number): Edge[] {
  const i = Number(axis.along === 'x');
  return edges.flatMap((edge) => {
    const [low, high] = rangeOf(edge, i);
    const [near, far] = side > 0 ? [low, high] : [high, low];
    const isPast = (value: number, sign: number): boolean =>
      sign * (value - axis.at) > 0 && !isSamePlace(value, axis.at);
    return !isPast(far, side) ? [] : isPast(near, -side) ? clipped(edge, halfPlane(axis, side)) : [edge];
  });
}

/** The edges on `side`, and the images there of the rest. */
export const foldedEdges = (edges: readonly Edge[], axis: Axis, side: number): Edge[] => [
  ...onSide(edges, axis, side),
  ...onSide(edges, axis, -side).map((edge) => mirrored(edge, axis)),
];

export interface Folded {
  /** It sweeps the same solid, and lies on one side of the axis. */
  readonly region: Region;
  readonly side: 1 | -1;
  readonly isOnBothSides: boolean;
}

/** The solid is all that either side of the axis sweeps, so the lesser side is folded onto the other. */
export function foldedAbout(region: Region, axis: Axis): Folded {
  const { coordinate, horizons } = region;
  const [boundary, i] = [boundaryOf(region), Number(axis.along === 'x')];
  const [least, most] = extentOf(boundary, i);
  const side = axis.at - least > 1.000001 * (most - axis.at) ? -1 : 1;
  if (!onSide(boundary, axis, -side).length) return { region, side, isOnBothSides: false };
  const edges = foldedEdges(boundary, axis, side);
  const [from, to] = extentOf(edges, coordinate);
  if (coordinate === i) {
    const far = horizons.map((value) => axis.at + side * Math.abs(value - axis.at));
    return { region: regionWithin(edges, coordinate, far), side, isOnBothSides: true };
  }
  // Where the region lies across the axis, the axis closes both of its halves.
  const line = {
    ...sideBetween(pointFrom(coordinate, from, axis.at), pointFrom(coordinate, to, axis.at)),
    direction: 0,
  };
  const swept = sweep([line, ...edges], coordinate, [from, to]);
  const winding = (strip: Strip, layer: number): number =>
    windingBelow(strip, layer, coordinate) - (side > 0 ? windingBelow(strip, Infinity, coordinate) : 0);
  return {
    region: regionOf(swept, (strip, layer) => winding(strip, layer) !== 0, horizons),
    side,
    isOnBothSides: true,
  };
}
