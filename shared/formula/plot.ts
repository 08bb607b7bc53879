// The curves that formulas draw, checked over their range, and the edge of the region that they bound.
import { boxOf } from '../curve/box';
import type { Bounds } from '../curve/types';
import { distance, type Vec } from '../curve/vector';
import { InputError, orRefusal } from '../errors';
import { memoised } from '../memoised';
import { longestSide } from '../mesh/bounds';
import { ontoAxis, type Axis } from '../surface/axis';
import { checkDomain } from './domain';
import {
  graphOf,
  otherThan,
  readEquations,
  withValues,
  type Equations,
  type FormulaSource,
  type Variable,
} from './equations';
import { compile } from './evaluate';
import { number } from './expression';
import { inversesOf } from './inverse';
import { FormulaError, quoted } from './parse';
import { rangeOf } from './range';
import { ascending, evenPlaces, localExtrema, zerosOf } from './zeros';

/** A curve on its range. Its equations are in the formula's own units, and its points are those of the drawing. */
export interface Arc extends Equations {
  readonly at: (u: number) => Vec;
  /** Ascending, from one bound to the other. Between two of them the arc is smooth, and neither x nor y turns. */
  readonly cuts: readonly number[];
  /** The cuts at which it may have a corner, or meets the other curve. */
  readonly corners: readonly number[];
  /** -1 where an outline runs along it backwards. */
  readonly direction: 1 | -1;
}

export interface Plot {
  readonly variable: Variable;
  readonly from: number;
  readonly to: number;
  readonly scale: Vec;
  /** Those that were typed. A single graph is followed by its coordinate axis, down to which it is filled. */
  readonly curves: readonly Arc[];
  /** The profile: one curve, or the way round the region between two. */
  readonly outline: readonly Arc[];
  readonly isClosed: boolean;
  /** Where the region narrows to nothing, between its ends. */
  readonly waists: readonly number[];
  /** Of the curves and the region. */
  readonly bounds: Bounds;
  readonly size: number;
}

export const endsOf = ({ at, cuts }: Arc): Vec[] => [at(cuts[0]), at(cuts[cuts.length - 1])];

function pointsOn({ x, y, text, variable }: Equations, [xScale, yScale]: Vec): Arc['at'] {
  const [xOf, yOf] = [compile(x), compile(y)];
  return (u) => {
    const point = [xScale * xOf(u), yScale * yOf(u)];
    if (Number.isFinite(point[0] + point[1])) return point;
    throw new FormulaError(`${quoted(text)} has no value at ${variable} = ${u}`, text);
  };
}

/** The horizontal or vertical line between two points of the drawing, if they differ. */
function sideBetween(start: Vec, end: Vec, scale: Vec, size: number): Arc[] {
  if (distance(start, end) <= 1e-13 * size) return [];
  const i = Number(Math.abs(end[1] - start[1]) > Math.abs(end[0] - start[0]));
  const line = graphOf(i ? 'y' : 'x', number(start[1 - i] / scale[1 - i]));
  const cuts = ascending([start[i] / scale[i], end[i] / scale[i]]);
  return [{ ...line, at: pointsOn(line, scale), cuts, corners: [], direction: start[i] < end[i] ? 1 : -1 }];
}

function loopRound([first, second]: readonly Arc[], scale: Vec, size: number): Arc[] {
  const [[a, b], [c, d]] = [endsOf(first), endsOf(second)];
  return [
    first,
    ...sideBetween(b, d, scale, size),
    { ...second, direction: -1 },
    ...sideBetween(c, a, scale, size),
  ];
}

function plotOfEquations(typed: readonly Equations[], source: FormulaSource): Plot {
  const { variable } = typed[0];
  const scale = source.scale ?? [1, 1];
  const all = variable === 't' || typed.length > 1 ? typed : [typed[0], graphOf(variable, number(0))];
  const [f, g] = all.map((each) => compile(each[otherThan(variable)]));
  const gap = (u: number): number => f(u) - g(u);
  const [from, to] = rangeOf(source, variable, variable === 't' ? null : gap);
  const grid = evenPlaces(from, to);
  const inside = (places: number[]): number[] =>
    places.filter((u) => Math.min(u - from, to - u) > 1e-9 * (to - from));

  const kinks = all.map((each) =>
    [each.x, each.y].flatMap((part) => checkDomain(part, each.text, variable, grid)),
  );
  const waists = variable === 't' ? [] : inside(zerosOf(gap, grid));
  const curves = all.map((each, i): Arc => {
    const corners = inside(ascending([...kinks[i], ...waists]));
    const turns = inside([each.x, each.y].flatMap((part) => localExtrema(compile(part), grid)));
    return {
      ...each,
      at: pointsOn(each, scale),
      corners,
      cuts: ascending([from, ...corners, ...turns, to]),
      direction: 1,
    };
  });
  const bounds = boxOf(curves.flatMap(({ at, cuts }) => cuts.map(at)));
  const size = longestSide(bounds);
  if (!(size > 1e-9)) throw new FormulaError(`${quoted(all[0].text)} stays at one point`, all[0].text);
  const [start, end] = endsOf(curves[0]);
  const outline = typed.length > 1 ? loopRound(curves, scale, size) : [curves[0]];
  const isClosed = typed.length > 1 || distance(start, end) <= 1e-12 * size;
  return { variable, from, to, scale, curves, outline, isClosed, waists, bounds, size };
}

/** The branches of a graph, as graphs in the other variable. */
function turnedRound({ variable, text, ...coordinates }: Equations): Equations[] {
  const other = otherThan(variable);
  return inversesOf(coordinates[other], variable, other).map((inverse) => graphOf(other, inverse, text));
}

/** One of y = f(x) and x = g(y) is solved for the other variable. A sole solution is preferred, as it leaves no branch out. */
function plotOfMixed([first, second]: readonly Equations[], source: FormulaSource): Plot {
  const hasBounds = Boolean(source.from.trim() || source.to.trim());
  const ways = [
    turnedRound(second).map((each) => [first, each]),
    hasBounds ? [] : turnedRound(first).map((each) => [each, second]),
  ];
  for (const pair of ways
    .sort((a, b) => a.length - b.length)
    .flat()
    .slice(0, 8)) {
    const plot = orRefusal(() => plotOfEquations(pair, source));
    if (!(plot instanceof InputError)) return plot;
  }
  throw new FormulaError(
    `write ${quoted(second.text)} as ${otherThan(first.variable)} = …, like the first formula; a straight end of the region is a bound`,
    second.text,
  );
}

/** Throws if the formulas draw nothing sound. */
export const plotOf = memoised((source: FormulaSource): Plot => {
  const typed = source.formulas.map(readEquations).map((each) => ({
    ...each,
    x: withValues(each.x, each.text, source, each.variable),
    y: withValues(each.y, each.text, source, each.variable),
  }));
  if (typed.length < 1 || typed.length > 2)
    throw new InputError('give one formula, or two for the region between them');
  const parametric = typed.find(({ variable }) => variable === 't');
  if (parametric && typed.length > 1)
    throw new FormulaError('a curve in t cannot be paired with a second formula', parametric.text);
  const isMixed = typed.some(({ variable }) => variable !== typed[0].variable);
  return isMixed ? plotOfMixed(typed, source) : plotOfEquations(typed, source);
});

/** The way round the region. A curve in t that is not closed is filled to the axis of revolution. */
export function boundaryOf({ curves, variable, isClosed, scale, size }: Plot, axis: Axis): readonly Arc[] {
  if (variable !== 't') return loopRound(curves, scale, size);
  if (isClosed) return curves;
  const [start, end] = endsOf(curves[0]);
  const way = [end, ontoAxis(axis, end), ontoAxis(axis, start), start];
  return [curves[0], ...way.slice(1).flatMap((point, i) => sideBetween(way[i], point, scale, size))];
}
