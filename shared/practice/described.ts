// The figure that an integral describes, as thin slices, beside those of the figure that was asked for.
import { distance, type Vec } from '../curve/vector';
import { sectionFactor } from '../formula/answer/answer';
import { foldOf } from '../formula/answer/measures';
import { compile, isConstant, valueOf } from '../formula/evaluate';
import { combined, number, type Expression } from '../formula/expression';
import { COORDINATES, reachAt } from '../formula/region/edge';
import { shownRegion } from '../formula/region/plot';
import { slicedAlong, type Region } from '../formula/region/region';
import { acrossOf, type Axis } from '../surface/axis';
import type { IntegralVerdict } from './integral';
import { cutsAt, boundaryFor, type IntegralTask } from './slicings';
import { boundsOfTerms, densityOf, stretchesOf, type Real, type Term } from './typed-integral';

export interface Sliced {
  /** That along which the slices follow each other. */
  readonly coordinate: number;
  /** Each run is in one piece. A slice is its place, its low end and its high end. */
  readonly runs: readonly (readonly Vec[])[];
  readonly axis: Axis;
  /** It is endless or huge, and only a part is given. */
  readonly isCut: boolean;
}

const SLICES = 48;

/** Closer at the ends, where an edge may stand upright, and just short of them, where it may have no value. */
const placesAlong = (from: number, to: number): number[] =>
  Array.from({ length: SLICES + 1 }, (_, i) => {
    const part = 1e-7 + ((1 - 2e-7) * (1 - Math.cos((Math.PI * i) / SLICES))) / 2;
    return from + part * (to - from);
  });

function drawnRegion({ plot, axis, question }: IntegralTask): Region {
  const region = shownRegion(plot, axis);
  if (question.asks === 'sections') return slicedAlong(region, COORDINATES.indexOf(question.sections.across));
  return question.asks === 'volume' ? foldOf(region, axis).region : region;
}

/** A run that goes on where another ends joins it, as a wall between them would show as a crack. */
function joined(runs: readonly Vec[][], tolerance: number): Vec[][] {
  const wholes: Vec[][] = [];
  for (const run of runs) {
    const before = wholes.find((whole) => distance(whole[whole.length - 1], run[0]) < tolerance);
    if (before) before.push(...run.slice(1));
    else wholes.push(run);
  }
  return wholes;
}

export function askedSlices(task: IntegralTask): Sliced {
  const { coordinate, bands } = drawnRegion(task);
  const runs = bands.flatMap(({ from, to, spans }) =>
    spans.map(({ low, high }) =>
      placesAlong(from, to).map((u) => [u, reachAt(low, coordinate, u), reachAt(high, coordinate, u)]),
    ),
  );
  return {
    coordinate,
    runs: joined(runs, 2e-3 * task.plot.size),
    axis: task.axis,
    isCut: task.plot.escapes !== '',
  };
}

const isSquare = (part: Expression): boolean => part.kind === '^' && valueOf(part.right) === 2;

/** What an integrand of the form c · (A − B) takes away. With no hole to go by, only a difference of squares is read so. */
function takenAway(whole: Expression, isHollow: boolean): Expression {
  if (whole.kind === '*' && isConstant(whole.left))
    return combined('*', whole.left, takenAway(whole.right, isHollow));
  if ((whole.kind === '*' || whole.kind === '/') && isConstant(whole.right))
    return combined(whole.kind, takenAway(whole.left, isHollow), whole.right);
  if (whole.kind !== '-') return number(0);
  const isOneTerm = !['+', '-'].includes(whole.left.kind);
  return (isHollow && isOneTerm) || (isSquare(whole.left) && isSquare(whole.right)) ? whole.right : number(0);
}

/** The area of the hole in the washer at each place: what the terms take away, and any term that counts against the rest. */
function holeOf(terms: readonly Term[], isHollow: boolean): Real {
  const parts = terms.map((term) => ({
    whole: densityOf([term]),
    hole: densityOf([{ ...term, f: compile(takenAway(term.integrand, isHollow)) }]),
  }));
  return (u) =>
    parts.reduce((sum, { whole, hole }) => sum + Math.max(hole(u), 0, terms.length > 1 ? -whole(u) : 0), 0);
}

/** Null where an integral has no such picture, as that of a length has none. */
export function describedSlices(task: IntegralTask, { terms, at, slips }: IntegralVerdict): Sliced | null {
  const { question, plot } = task;
  if (!terms || question.asks === 'length' || question.asks === 'surface') return null;
  const [{ variable }] = terms;
  const isInPlane = variable === 'x' || variable === 'y';
  if (!isInPlane && question.asks !== 'volume') return null;
  const axis: Axis = slips?.includes('otherAxis')
    ? { along: acrossOf(task.axis), at: 0 }
    : { ...task.axis, at: at ?? task.axis.at };
  const coordinate = COORDINATES.indexOf(isInPlane ? variable : axis.along);
  const [density, boundary] = [densityOf(terms), boundaryFor(task)];
  const [min, max] = [plot.box.min[coordinate], plot.box.max[coordinate]];
  // A slice stands where the region's own does, or beyond the region, where its nearest does.
  const within = (u: number): number => Math.min(Math.max(u, min + 1e-6 * plot.size), max - 1e-6 * plot.size);
  const cutAt = (u: number): Vec => cutsAt(boundary, coordinate, within(u)).at(0) ?? [0, 0];
  const standing = (u: number, length: number): Vec => [u, cutAt(u)[0], cutAt(u)[0] + length];
  const isHollow = placesAlong(min, max).some((u) =>
    cutAt(u).every((end) => Math.abs(end - task.axis.at) > 1e-6 * plot.size),
  );
  const hole = holeOf(terms, isHollow);

  function sliceAt(u: number): Vec {
    const size = Math.abs(density(u));
    if (question.asks === 'area') return standing(u, size);
    if (question.asks === 'sections')
      return standing(u, Math.sqrt(size / valueOf(sectionFactor(question.sections))));
    if (COORDINATES[coordinate] !== axis.along)
      return standing(u, size / (2 * Math.PI * Math.abs(u - axis.at)));
    const areas = [hole(u), hole(u) + density(u)];
    const [inner, outer] = areas[1] < 0 ? [0, size] : areas.sort((a, b) => a - b);
    return [u, axis.at + Math.sqrt(inner / Math.PI), axis.at + Math.sqrt(outer / Math.PI)];
  }

  const far = 4 * plot.size;
  const given = boundsOfTerms(terms);
  const bounds = given.map((bound) => (Number.isFinite(bound) ? bound : Math.min(Math.max(bound, min), max)));
  const isShells = question.asks === 'volume' && COORDINATES[coordinate] !== axis.along;
  const whole = stretchesOf(bounds, isShells ? [axis.at] : [])
    .map(([from, to]) =>
      placesAlong(from, to)
        .map(sliceAt)
        .filter((slice) => slice.every(Number.isFinite)),
    )
    .filter((run) => run.length > 1 && run.some(([, low, high]) => high > low));
  const isCut = !given.every(Number.isFinite) || whole.flat().some(([, low, high]) => high - low > far);
  // Washers are given on the region's own side of the axis.
  const isBeyond =
    question.asks === 'volume' &&
    !isShells &&
    plot.box.min[1 - coordinate] + plot.box.max[1 - coordinate] < 2 * axis.at;
  const placed = (u: number, low: number, high: number): Vec =>
    isBeyond ? [u, 2 * axis.at - high, 2 * axis.at - low] : [u, low, high];
  const runs = whole.map((run) => run.map(([u, low, high]) => placed(u, low, Math.min(high, low + far))));
  return runs.length ? { coordinate, runs, axis, isCut } : null;
}
