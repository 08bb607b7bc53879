// The measures of what a plot sweeps, from its formulas and not from samples.
import type { RevolvedMeasures } from '../curve/integrals';
import { HEIGHT, RADIUS, type Method, type Slicing } from '../curve/slices';
import { distance, type Vec } from '../curve/vector';
import { memoised } from '../memoised';
import { toUpright, type Axis } from '../surface/axis';
import { bandsOf, branchesOf, coordinateOf, placeOn, reachAt, type Band, type Branch } from './bands';
import { lineIntegral, type ChordRule } from './line-integral';
import { boundaryOf, type Arc, type Plot } from './plot';
import { ascending } from './zeros';

/** The mean of a product of two quantities that each change evenly, from a to b and from c to d. */
const meanProduct = (a: number, b: number, c: number, d: number): number =>
  (a * (2 * c + d) + b * (c + 2 * d)) / 6;

/** Each is exact along a chord. r is the distance from the axis, and h the height along it. */
export const RULES = {
  washers: ([r0, h0], [r1, h1]) => Math.PI * meanProduct(r0, r1, r0, r1) * (h1 - h0),
  shells: ([r0, h0], [r1, h1]) => 2 * Math.PI * meanProduct(r0, r1, h0, h1) * (r1 - r0),
  area: ([r0, h0], [r1, h1]) => ((r0 + r1) / 2) * (h1 - h0),
  heightMoment: ([r0, h0], [r1, h1]) => meanProduct(r0, r1, h0, h1) * (h1 - h0),
  frustum: (start, end) => Math.PI * (start[RADIUS] + end[RADIUS]) * distance(start, end),
} satisfies Record<string, ChordRule>;

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

function acrossBand(branch: Branch | null, { from, to }: Band, method: Method, rule: ChordRule): number {
  if (!branch) return 0;
  const [start, end] = [from, to].map((value) => placeOn(branch, coordinateOf(method), value));
  return lineIntegral(branch.at, start, end, rule);
}

/** The integral over the spans, which is that along their far sides less that along their near ones. */
const overBands = (bands: readonly Band[], method: Method, rule: ChordRule): number =>
  total(
    bands.flatMap((band) =>
      band.spans.map(
        ({ low, high }) => acrossBand(high, band, method, rule) - acrossBand(low, band, method, rule),
      ),
    ),
  );

const stretchesOf = (band: Band | undefined, method: Method, value: number): Vec[] =>
  (band?.spans ?? []).map(({ low, high }) =>
    [low, high].map((branch) => reachAt(branch, coordinateOf(method), value)),
  );

/** The flat faces at one height: what is solid on just one side of it. */
function flatArea(below: readonly Vec[], above: readonly Vec[]): number {
  const radii = ascending([...below, ...above].flat());
  const covers = (stretches: readonly Vec[], r: number): boolean =>
    stretches.some(([low, high]) => low < r && r < high);
  return total(
    radii.slice(1).map((outer, i) => {
      const middle = (radii[i] + outer) / 2;
      return covers(below, middle) === covers(above, middle) ? 0 : Math.PI * (outer ** 2 - radii[i] ** 2);
    }),
  );
}

function skinOf(bands: readonly Band[]): number {
  const sides = bands.flatMap((band) =>
    band.spans.flatMap(({ low, high }) =>
      [low, high].map((branch) => acrossBand(branch, band, 'washers', RULES.frustum)),
    ),
  );
  const flats = [...bands.map(({ from }) => from), ...bands.slice(-1).map(({ to }) => to)].map((height, i) =>
    flatArea(stretchesOf(bands[i - 1], 'washers', height), stretchesOf(bands[i], 'washers', height)),
  );
  return total([...sides, ...flats]);
}

export const alongArcs = (arcs: readonly Arc[], rule: ChordRule): number =>
  total(arcs.flatMap(({ at, cuts }) => cuts.slice(1).map((to, i) => lineIntegral(at, cuts[i], to, rule))));

export const sweptArea = (arcs: readonly Arc[], axis: Axis, size: number): number =>
  total(branchesOf(arcs, axis, size).map(({ at, from, to }) => lineIntegral(at, from, to, RULES.frustum)));

export interface SolidOfPlot {
  readonly bands: (method: Method) => readonly Band[];
  readonly slicing: (method: Method) => Slicing;
  readonly volumeBy: (method: Method) => number;
  /** The region is the folded one, and its side that on which it lies if it keeps to one. */
  readonly measures: () => RevolvedMeasures;
  readonly isOnBothSides: boolean;
}

/** Each part is worked out when it is first asked for. */
function solidAbout(plot: Plot, axis: Axis): SolidOfPlot {
  const branches = branchesOf(boundaryOf(plot, axis), axis, plot.size);
  const known: Partial<Record<Method, Band[]>> & { measures?: RevolvedMeasures } = {};
  const bands = (method: Method): Band[] => (known[method] ??= bandsOf(branches, method, plot.size));
  const volumeBy = (method: Method): number => overBands(bands(method), method, RULES[method]);

  function slicing(method: Method): Slicing {
    const filled = bands(method).filter(({ spans }) => spans.length);
    const bandAt = (value: number): Band | undefined =>
      bands(method).find((band) => band.to >= value && (band.spans.length || band.to > value));
    return {
      from: filled[0]?.from ?? 0,
      to: filled.at(-1)?.to ?? 0,
      stretchesAt: (value) => stretchesOf(bandAt(value), method, value),
    };
  }

  function measures(): RevolvedMeasures {
    const volume = volumeBy('washers');
    const [area, moment] = [RULES.area, RULES.heightMoment].map((rule) =>
      overBands(bands('washers'), 'washers', rule),
    );
    const side = branches.every((branch) => branch.side < 0) ? -1 : 1;
    const length = alongArcs(plot.outline, distance);
    const surfaceArea = sweptArea(plot.outline, axis, plot.size);
    const heightOf = (point: Vec): number => toUpright(axis, point)[HEIGHT];
    const lengthMoment = alongArcs(
      plot.outline,
      (a, b) => ((heightOf(a) + heightOf(b)) / 2) * distance(a, b),
    );
    return {
      curve: { length, centroid: [surfaceArea / (2 * Math.PI * length), lengthMoment / length] },
      surfaceArea,
      region: {
        side,
        area,
        centroid: area ? [(side * volume) / (2 * Math.PI * area), moment / area] : [0, 0],
      },
      volume,
      solidArea: skinOf(bands('washers')),
    };
  }

  return {
    bands,
    slicing,
    volumeBy,
    measures: () => (known.measures ??= measures()),
    isOnBothSides: branches.some(({ side }) => side !== branches[0].side),
  };
}

const solids = memoised((plot: Plot) => memoised((axis: Axis) => solidAbout(plot, axis)));

export const solidOf = (plot: Plot, axis: Axis): SolidOfPlot => solids(plot)(axis);
