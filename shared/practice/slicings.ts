// Each right way to cut a figure into slices, as a function that an integrand can be held against, with its usual slips.
import { cross2, distance, norm, type Vec } from '../curve/vector';
import { sectionFactor, type Question } from '../formula/answer/answer';
import { foldOf, sweptEdgesOf } from '../formula/answer/measures';
import { valueOf } from '../formula/evaluate';
import { COORDINATES, lastOf, placeOn, rangeOf, reachAt, type Edge } from '../formula/region/edge';
import { regionOfPlot, type Plot } from '../formula/region/plot';
import { boundaryOf } from '../formula/region/region';
import { ascending } from '../formula/region/zeros';
import { memoised } from '../memoised';
import { acrossOf, toUpright, type Axis } from '../surface/axis';
import type { Real } from './typed-integral';

/** What an integral is to give, in the formula's own units. */
export interface IntegralTask {
  readonly plot: Plot;
  readonly axis: Axis;
  readonly question: Question;
  readonly letters: Readonly<Record<string, number>>;
  readonly value: number;
}

export type ShapeSlip = 'squaredDifference' | 'radius' | 'noHole' | 'unsquared' | 'otherAxis' | 'oneCurve';

export interface Slicing {
  readonly variable: string;
  readonly method: 'washers' | 'shells' | 'strips' | 'sections' | 'sectors' | 'curve';
  /** What the figure gains for each unit of the variable. It is 0 beyond the figure. */
  readonly density: Real;
  /** Ascending, from the lower bound to the upper. Between two of them the density is smooth. */
  readonly breaks: readonly number[];
  /** A washer's. */
  readonly outerRadius?: Real;
  /** What each slip makes of the density. `at` is the line that it measures radii from, if that is not the axis. */
  readonly slips: readonly { readonly name: ShapeSlip; readonly density: Real; readonly at?: number }[];
}

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);

const crossing = (edges: readonly Edge[], coordinate: number, u: number): Edge[] =>
  edges.filter((edge) => rangeOf(edge, coordinate)[0] <= u && u < rangeOf(edge, coordinate)[1]);

/** From where to where the line at `u` is within a boundary. */
export function cutsAt(boundary: readonly Edge[], coordinate: number, u: number): Vec[] {
  const reaches = crossing(boundary, coordinate, u)
    .map((edge) => reachAt(edge, coordinate, u))
    .sort((a, b) => a - b);
  return reaches.flatMap((low, i) => (i % 2 ? [] : [[low, reaches.at(i + 1) ?? NaN]]));
}

/** An endless region was followed only so far, and what it reaches there stands for its limit. */
function breaksOf(edges: readonly Edge[], coordinate: number, { region }: Plot): number[] {
  const isEndless = region !== undefined && region.horizons.length > 0;
  const limitOf = (place: number): number =>
    region?.coordinate === coordinate && region.horizons.includes(place)
      ? place * Infinity
      : isEndless && Math.abs(place) < 1e-5
        ? 0
        : place;
  return ascending(edges.flatMap((edge) => rangeOf(edge, coordinate)).map(limitOf));
}

/** The way round the region, which for a solid is folded onto one side of the axis. */
export function boundaryFor({ plot, axis, question }: IntegralTask): Edge[] {
  const region = regionOfPlot(plot, axis);
  return boundaryOf(question.asks === 'volume' ? foldOf(region, axis).region : region);
}

function byCuts(task: IntegralTask, coordinate: number): Slicing[] {
  const { axis, question, plot } = task;
  const [boundary, variable] = [boundaryFor(task), COORDINATES[coordinate]];
  const summed =
    (of: (low: number, high: number, u: number) => number): Real =>
    (u) =>
      total(cutsAt(boundary, coordinate, u).map(([low, high]) => of(low, high, u)));
  const base = { variable, breaks: breaksOf(boundary, coordinate, plot) };
  const length = summed((low, high) => high - low);
  if (question.asks === 'area') {
    const slips = [{ name: 'oneCurve', density: summed((_low, high) => high) }] as const;
    return [{ ...base, method: 'strips', density: length, slips }];
  }
  if (question.asks === 'sections') {
    const factor = valueOf(sectionFactor(question.sections));
    const slips = [{ name: 'unsquared', density: (u: number) => factor * length(u) }] as const;
    const density = summed((low, high) => factor * (high - low) ** 2);
    return question.sections.across === variable ? [{ ...base, method: 'sections', density, slips }] : [];
  }
  const washers = (at: number): Real =>
    summed((low, high) => Math.PI * Math.abs((high - at) ** 2 - (low - at) ** 2));
  const disks = (at: number): Real =>
    summed((low, high) => Math.PI * ((high + low > 2 * axis.at ? high : low) - at) ** 2);
  const shells = (at: number): Real =>
    summed((low, high, u) => 2 * Math.PI * Math.abs(u - at) * (high - low));
  // The coordinate axis, and the line that a wrong sign gives.
  const wrongLines = axis.at ? [0, -axis.at] : [];
  if (variable === acrossOf(axis)) {
    const slips: Slicing['slips'] = [
      ...wrongLines.map((at) => ({ name: 'radius' as const, density: shells(at), at })),
      { name: 'oneCurve', density: summed((_low, high, u) => 2 * Math.PI * Math.abs(u - axis.at) * high) },
      { name: 'otherAxis', density: washers(0) },
    ];
    return [{ ...base, method: 'shells', density: shells(axis.at), slips }];
  }
  const slips: Slicing['slips'] = [
    { name: 'squaredDifference', density: summed((low, high) => Math.PI * (high - low) ** 2) },
    ...wrongLines.map((at) => ({ name: 'radius' as const, density: washers(at), at })),
    ...wrongLines.map((at) => ({ name: 'radius' as const, density: disks(at), at })),
    { name: 'noHole', density: disks(axis.at) },
    { name: 'unsquared', density: (u) => Math.PI * length(u) },
    { name: 'otherAxis', density: shells(0) },
  ];
  const outerRadius: Real = (u) => Math.sqrt(disks(axis.at)(u) / Math.PI);
  return [{ ...base, method: 'washers', density: washers(axis.at), outerRadius, slips }];
}

function velocityOn({ at, places }: Edge, u: number): Vec {
  const room = Math.min(Math.abs(u - places[0]), Math.abs(lastOf(places) - u), 1);
  const step = 1e-3 * Math.max(room, 1e-6);
  const [a, b, c, d] = [-2, -1, 1, 2].map((k) => at(u + k * step));
  return [0, 1].map((i) => (8 * (c[i] - b[i]) - (d[i] - a[i])) / (12 * step));
}

const circleAbout = (axis: Axis, point: Vec): number => 2 * Math.PI * Math.abs(toUpright(axis, point)[0]);

function byLengths({ plot, axis, question }: IntegralTask, coordinate: number): Slicing {
  const isSwept = question.asks === 'surface';
  const edges = isSwept ? sweptEdgesOf(plot.arc, axis).edges : plot.arc;
  const about =
    (at: number): Real =>
    (u) =>
      total(
        crossing(edges, coordinate, u).map((edge) => {
          const place = placeOn(edge, coordinate, u);
          const velocity = velocityOn(edge, place);
          const weight = isSwept ? circleAbout({ ...axis, at }, edge.at(place)) : 1;
          return (weight * norm(velocity)) / Math.abs(velocity[coordinate]);
        }),
      );
  return {
    variable: COORDINATES[coordinate],
    method: 'curve',
    density: about(axis.at),
    breaks: breaksOf(edges, coordinate, plot),
    slips: isSwept && axis.at ? [{ name: 'radius', density: about(0) }] : [],
  };
}

type Element = (point: Vec, velocity: Vec) => number;

/** What a step along the boundary adds. For a region, Green's theorem allows several. The first is by sectors. */
function elementsOf({ axis, question }: IntegralTask): Element[] {
  const upright = (of: Element): Element => {
    return (point, velocity) => of(toUpright(axis, point), toUpright({ ...axis, at: 0 }, velocity));
  };
  if (question.asks === 'length') return [(_point, velocity) => norm(velocity)];
  if (question.asks === 'surface') return [(point, velocity) => circleAbout(axis, point) * norm(velocity)];
  if (question.asks === 'area')
    return [
      (point, velocity) => cross2(point, velocity) / 2,
      ([, y], [dx]) => y * dx,
      ([x], [, dy]) => x * dy,
    ];
  if (question.asks !== 'volume') return [];
  return [
    upright((point, velocity) => (2 * Math.PI * point[0] * cross2(point, velocity)) / 3),
    upright(([radius], [, rise]) => Math.PI * radius ** 2 * rise),
    upright(([radius, height], [widening]) => 2 * Math.PI * radius * height * widening),
  ];
}

const HALF_TURNS = [0, 2, -2, 1, -1, 4, -4, 3, -3];

/** Along curves in t or θ. A curve that repeats may be followed over any of its turns. */
function byParameter(task: IntegralTask, variable: string): Slicing[] {
  const { plot, axis, question } = task;
  const isOfCurve = question.asks === 'length' || question.asks === 'surface';
  const all = isOfCurve ? plot.arc : boundaryOf(regionOfPlot(plot, axis));
  const edges = all.filter(({ arc }) => arc.variable === variable);
  const arcs = [...new Set(edges.map(({ arc }) => arc))];
  const passing = (u: number): { edge: Edge; place: number }[] =>
    arcs.flatMap((arc) =>
      HALF_TURNS.flatMap((turns) => {
        const place = u + turns * Math.PI;
        const edge = edges.find(
          (each) => each.arc === arc && each.places[0] <= place && place < lastOf(each.places),
        );
        return edge && distance(arc.at(place), arc.at(u)) <= 1e-9 * plot.size ? [{ edge, place }] : [];
      }).slice(0, 1),
    );
  const breaks = ascending(edges.flatMap(({ places }) => [places[0], lastOf(places)]));
  const squaredDifference: Real = (u) =>
    total(passing(u).map(({ edge, place }) => edge.direction * norm(edge.at(place)))) ** 2 / 2;
  return (edges.length ? elementsOf(task) : []).map((element, i) => {
    const isSectors = question.asks === 'area' && variable === 'θ' && i === 0;
    return {
      variable,
      method: isSectors ? 'sectors' : 'curve',
      breaks,
      slips: isSectors ? [{ name: 'squaredDifference', density: squaredDifference }] : [],
      density: (u) =>
        total(
          passing(u).map(
            ({ edge, place }) =>
              (isOfCurve ? 1 : edge.direction) * element(edge.at(place), velocityOn(edge, place)),
          ),
        ),
    };
  });
}

export const slicingsOf = memoised((task: IntegralTask): Slicing[] => {
  const isOfCurve = task.question.asks === 'length' || task.question.asks === 'surface';
  return [
    ...[0, 1].flatMap((coordinate) => (isOfCurve ? byLengths(task, coordinate) : byCuts(task, coordinate))),
    ...['t', 'θ'].flatMap((variable) => byParameter(task, variable)),
  ];
});
