// The figures of a region and its curves. Each is worked out in two ways, and is given only if they agree:
// it is NaN if they do not, and Infinity if both find that it diverges.
import { distance, type Vec } from '../../curve/vector';
import { memoised } from '../../memoised';
import { longestSide } from '../../mesh/bounds';
import type { Axis } from '../../surface/axis';
import {
  COORDINATES,
  endsOf,
  lastOf,
  partOf,
  placeOn,
  pointOn,
  rangeOf,
  reachAt,
  type Edge,
} from '../region/edge';
import { stretched } from '../region/outline';
import {
  boundaryOf,
  boundsOfRegion,
  foldedAbout,
  foldedEdges,
  isBounded,
  slicedAlong,
  stretchAtBreak,
  type Band,
  type Folded,
  type Region,
  type Span,
} from '../region/region';
import { lineIntegral, type ChordRule } from './line-integral';
import { integral, METHODS, sumOfFigures, type Quadrature } from './quadrature';

/** As fractions of the figure. */
const AGREEMENT = { regions: 1e-8, curves: 1e-7 };

const sizeOf = (parts: readonly number[]): number => parts.reduce((sum, part) => sum + Math.abs(part), 0);

/** The second way may add up parts that nearly cancel, and is then allowed their rounding. */
function confirmed(
  first: readonly number[],
  second: readonly number[],
  agreement: number,
  noise = 0,
): number {
  const [value, check] = [sumOfFigures(first), sumOfFigures(second)];
  if (!Number.isFinite(value - check)) return value === check ? value : NaN;
  const allowed = noise + agreement * sizeOf(first) + Math.min(1e-11 * sizeOf(second), 1e-5 * sizeOf(first));
  return Math.abs(value - check) <= allowed
    ? Math.abs(value) < noise + 1e-13 * sizeOf(first)
      ? 0
      : value
    : NaN;
}

/** The range of a band, and whether a span's integral is improper at each end. */
export function limitsOf(
  { coordinate, horizons }: Region,
  band: Band,
  span: Span,
): { range: number[]; isImproper: boolean[] } {
  const ends = [band.from, band.to];
  return {
    range: ends.map((end, i) => (horizons.includes(end) ? (i ? Infinity : -Infinity) : end)),
    isImproper: ends.map(
      (end) => horizons.includes(end) || !stretchAtBreak(span, coordinate, end).every(Number.isFinite),
    ),
  };
}

/** Of a slice at a place along the region, by its length and its middle. */
type SliceMeasure = (value: number, length: number, middle: number) => number;

function bySlices(region: Region, measure: SliceMeasure, method: Quadrature): number[] {
  const { coordinate } = region;
  return region.bands.flatMap((band) =>
    band.spans.map((span) => {
      const reach = (edge: Edge, value: number): number => {
        if (value >= band.from && value <= band.to) return reachAt(edge, coordinate, value);
        // Past the horizon only a graph can be followed.
        const { arc, mirror, at } = edge;
        const u = mirror && mirror.along !== arc.variable ? 2 * mirror.at - value : value;
        return arc.variable === COORDINATES[coordinate] ? at(u)[1 - coordinate] : NaN;
      };
      const f = (value: number): number => {
        const [low, high] = [reach(span.low, value), reach(span.high, value)];
        // A crossing that was missed makes this differ from the sum round the boundary.
        return measure(value, Math.abs(high - low), (low + high) / 2);
      };
      const { range, isImproper } = limitsOf(region, band, span);
      return integral(f, range[0], range[1], isImproper, method);
    }),
  );
}

const alongEdge = (edge: Edge, rule: ChordRule): number =>
  lineIntegral((u) => pointOn(edge, u), edge.places[0], lastOf(edge.places), rule);

/** The mean of a product of two quantities that each change evenly, from a to b and from c to d. */
const meanProduct = (a: number, b: number, c: number, d: number): number =>
  (a * (2 * c + d) + b * (c + 2 * d)) / 6;

/**
 * The integral over the region of a weight that is linear in x and y. Slices give it one way. Green's theorem gives it
 * the other way, from chords round the boundary, as if the slices ran crosswise: shells, where the first were washers.
 */
function weighed(region: Region, weight: (point: Vec) => number, noise = 0): number {
  const { coordinate, bands } = region;
  const at = (along: number, across: number): number =>
    weight(coordinate ? [across, along] : [along, across]);
  const [first, second] = METHODS.map(
    (method) => () =>
      bySlices(region, (value, length, middle) => length && length * at(value, middle), method),
  );
  if (!bands.length) return 0;
  if (!isBounded(region)) return confirmed(first(), second(), AGREEMENT.regions, noise);
  const start = bands[0].from;
  const rule: ChordRule = (a, b) => {
    const [mean, next] = [a, b].map((point) => at((point[coordinate] + start) / 2, point[1 - coordinate]));
    return (
      meanProduct(a[coordinate] - start, b[coordinate] - start, mean, next) *
      (b[1 - coordinate] - a[1 - coordinate])
    );
  };
  return confirmed(
    first(),
    boundaryOf(region).map((edge) => edge.direction * alongEdge(edge, rule)),
    AGREEMENT.regions,
    noise,
  );
}

export const areaOf = memoised((region: Region): number => weighed(region, () => 1));

/** The integrals of x and of y over the region. */
export const momentsOf = memoised((region: Region): Vec => {
  // Symmetry makes a moment 0 slice by slice, and then there is only rounding to compare.
  const size = region.bands.length && isBounded(region) ? longestSide(boundsOfRegion(region)) : 1;
  const noise = Number.isFinite(areaOf(region)) ? 1e-11 * size * areaOf(region) : 0;
  return [0, 1].map((i) => weighed(region, (point) => point[i], noise));
});

export function centroidOf(region: Region): Vec {
  const area = areaOf(region);
  return area === Infinity ? [Infinity, Infinity] : momentsOf(region).map((moment) => moment / area);
}

const folds = memoised((region: Region) => memoised((axis: Axis) => foldedAbout(region, axis)));

export const foldOf = (region: Region, axis: Axis): Folded =>
  region.bands.length ? folds(region)(axis) : { region, side: 1, isOnBothSides: false };

const radiusFrom = ({ along, at }: Axis, point: Vec): number => point[Number(along === 'x')] - at;

const volumes = memoised((region: Region) =>
  memoised((axis: Axis): number => {
    const { region: folded, side } = foldOf(region, axis);
    return 2 * Math.PI * weighed(folded, (point) => side * radiusFrom(axis, point));
  }),
);

export const volumeOf = (region: Region, axis: Axis): number => volumes(region)(axis);

/** The integral of the square of the slices across a coordinate. */
export function squaresOf(whole: Region, coordinate: number): number {
  if (coordinate !== whole.coordinate && !isBounded(whole)) return NaN;
  const region = slicedAlong(whole, coordinate);
  const [first, second] = METHODS.map((method) => bySlices(region, (_value, length) => length ** 2, method));
  // The bands are sound if they also give the area.
  const isSound = !isBounded(whole) || Math.abs(areaOf(region) - areaOf(whole)) <= 1e-8 * areaOf(whole);
  return isSound ? confirmed(first, second, AGREEMENT.regions) : NaN;
}

/** The range of an edge's variable, and whether an integral along it is improper at each end. */
export function limitsAlong(
  edge: Edge,
  horizons: readonly number[],
): { range: number[]; isImproper: boolean[] } {
  const ends = [edge.places[0], lastOf(edge.places)];
  const range = ends.map((u, i) => (horizons.includes(u) ? (i ? Infinity : -Infinity) : u));
  return { range, isImproper: endsOf(edge).map((end, i) => ![...end, range[i]].every(Number.isFinite)) };
}

/** The integral of a linear weight by length: from chords, and from the speed along the curve. */
export function alongCurves(
  edges: readonly Edge[],
  horizons: readonly number[],
  scale: Vec,
  weight: (point: Vec) => number,
): number {
  const rule: ChordRule = (a, b) =>
    ((weight(a) + weight(b)) / 2) * distance(stretched(a, scale), stretched(b, scale));
  const ways = edges.map((edge) => {
    const {
      range: [from, to],
      isImproper,
    } = limitsAlong(edge, horizons);
    if (!Number.isFinite(edge.places[0] - lastOf(edge.places))) return [Infinity, Infinity];
    const f = (u: number): number => {
      const step = 2 ** Math.round(Math.log2(3e-4 * Math.min(u - from, to - u, 1 + Math.abs(u))));
      const [a, b, c, d] = [-2, -1, 1, 2].map((k) => stretched(edge.at(u + k * step), scale));
      return (
        (weight(edge.at(u)) * Math.hypot(...[0, 1].map((i) => 8 * (c[i] - b[i]) - (d[i] - a[i])))) /
        (12 * step)
      );
    };
    // The speed may be infinite at an end, so the last millionth is left to a chord.
    const rim = Math.max(1e-6 * Math.min(to - from, 1), 1e-9 * Math.min(Math.abs(from), Math.abs(to)));
    if (!(to - from > 4 * rim)) return METHODS.map(() => alongEdge(edge, rule));
    const [start, end] = [isImproper[0] ? from : from + rim, isImproper[1] ? to : to - rim];
    const rims = [
      [from, start],
      [end, to],
    ].map(([a, b]) => (a === b ? 0 : alongEdge(partOf(edge, a, b), rule)));
    const bySpeed = (method: Quadrature): number =>
      rims[0] + rims[1] + integral(f, start, end, isImproper, method);
    return [isImproper.includes(true) ? bySpeed(METHODS[0]) : alongEdge(edge, rule), bySpeed(METHODS[1])];
  });
  return confirmed(
    ways.map(([first]) => first),
    ways.map(([, second]) => second),
    AGREEMENT.curves,
  );
}

/** The ranges of a coordinate over which an edge does not lie on any of the others. */
function uncovered(edge: Edge, others: readonly Edge[]): Edge[] {
  const [width, height] = [0, 1].map((i) => rangeOf(edge, i).reduce((low, high) => high - low));
  const i = Number(height > width && Number.isFinite(height));
  let ranges = [rangeOf(edge, i)];
  for (const other of others) {
    const [from, to] = [
      Math.max(rangeOf(edge, i)[0], rangeOf(other, i)[0]),
      Math.min(rangeOf(edge, i)[1], rangeOf(other, i)[1]),
    ];
    const isOn = (part: number): boolean => {
      const value = from + part * Math.min(to - from, 100);
      return (
        Math.abs(reachAt(edge, i, value) - reachAt(other, i, value)) <=
        1e-9 * Math.min(Math.max(width, height), 1)
      );
    };
    if (to - from > 1e-9 * Math.max(width, height) && [0.02, 0.3, 0.6, 0.98].every(isOn))
      ranges = ranges
        .flatMap(([low, high]): [number, number][] => [
          [low, Math.min(high, from)],
          [Math.max(low, to), high],
        ])
        .filter(([low, high]) => high - low > 1e-9 * (to - from));
  }
  return ranges.map(([low, high]) => partOf(edge, placeOn(edge, i, low), placeOn(edge, i, high)));
}

export interface SweptEdges {
  /** All on the positive side of the axis. */
  readonly edges: readonly Edge[];
  /** Some part lay on the image of another, as half of a circle does, and sweeps nothing new. */
  readonly isDoubled: boolean;
}

export function sweptEdgesOf(all: readonly Edge[], axis: Axis): SweptEdges {
  const folded = foldedEdges(all, axis, 1);
  const parts = folded.map((edge, i) => uncovered(edge, folded.slice(0, i)));
  return { edges: parts.flat(), isDoubled: parts.some((each, i) => each[0] !== folded[i]) };
}

export const lengthOf = (edges: readonly Edge[], horizons: readonly number[], scale: Vec): number =>
  edges.some((edge) => limitsAlong(edge, horizons).isImproper.includes(true))
    ? Infinity
    : alongCurves(edges, horizons, scale, () => 1);

export function sweptAreaOf(
  edges: readonly Edge[],
  horizons: readonly number[],
  axis: Axis,
  scale: Vec,
): number {
  const circle = 2 * Math.PI * scale[Number(axis.along === 'x')];
  return alongCurves(
    sweptEdgesOf(edges, axis).edges,
    horizons,
    scale,
    (point) => circle * radiusFrom(axis, point),
  );
}
