// Cuts an arc into edges. Whatever is sudden in a formula, be it a pole, a corner or a narrow spike, happens where
// some part of it is 0 or turns. So each part is searched, the inner ones first, and none hides between two samples.
import type { Vec } from '../../curve/vector';
import { compile, isConstant, valueOf } from '../evaluate';
import { allPartsOf, marginOf, type Expression } from '../expression';
import { FUNCTIONS } from '../functions';
import { applyRule, quoted } from '../parse';
import { polynomialIn } from '../solve';
import { textOf } from '../write';
import { COORDINATES, isSamePoint, lastOf, sideBetween, type Arc, type Edge } from './edge';
import {
  ascending,
  checkTurns,
  gridOver,
  isSamePlace,
  localExtrema,
  nearEnds,
  RangeTooLong,
  scaleAt,
  zerosOf,
} from './zeros';

/** A line needs no samples, and a parabola few. */
function stepsFor({ formulas, variable }: Arc): number {
  const degree = Math.max(
    ...(formulas ?? []).map((each) => (polynomialIn(each, variable)?.length ?? Infinity) - 1),
  );
  return !formulas ? 192 : degree < 2 ? 2 : degree < 3 ? 48 : 768;
}

/** The parts to search. Where a `singular` one is 0, the formula may jump, bend or end. */
export function innerPartsOf(whole: Expression): { part: Expression; isSingular: boolean }[] {
  return allPartsOf(whole)
    .flatMap((each) => {
      if (each.kind === 'cases')
        return each.cases.flatMap(({ when }) =>
          when.map((relation) => ({ part: marginOf(relation), isSingular: true })),
        );
      if (each.kind === '/') return [{ part: each.right, isSingular: true }];
      if (each.kind === '^') {
        const power = isConstant(each.right) ? valueOf(each.right) : NaN;
        return [
          { part: each.left, isSingular: !(Number.isInteger(power) && power >= 0) },
          { part: each.right, isSingular: false },
        ];
      }
      if (each.kind !== 'call') return [];
      const { edge } = FUNCTIONS[each.name];
      return [
        { part: each.of, isSingular: false },
        ...(edge ? [{ part: applyRule(edge, { u: each.of }), isSingular: true }] : []),
      ];
    })
    .filter(({ part }) => !isConstant(part));
}

interface Landmarks {
  readonly grid: number[];
  /** Ascending, with both ends. */
  readonly cuts: number[];
  readonly corners: number[];
}

function landmarksOf(arc: Arc, from: number, to: number): Landmarks {
  const steps = stepsFor(arc);
  let grid = gridOver(from, to, steps);
  const [cuts, corners] = [[from, to], [] as number[]];
  function add(places: readonly number[], areCorners: boolean): void {
    const near: number[] = [];
    for (const u of places) {
      const known = cuts.find(
        (cut) => isSamePlace(cut, u) || (!areCorners && Math.abs(cut - u) < 1e-7 * scaleAt(u, from, to)),
      );
      if (areCorners) corners.push(known ?? u);
      if (known !== undefined) continue;
      checkTurns(cuts.push(u) / 3);
      near.push(
        u,
        ...nearEnds(from, u).filter((_, i) => i % 2),
        ...nearEnds(u, to).filter((_, i) => i % 2 === 0),
      );
    }
    if (near.length) grid = ascending([...grid, ...near]);
  }
  if (steps > 2) grid = ascending([...grid, ...nearEnds(from, to)]);
  add(arc.joints?.(grid) ?? [], true);
  const searched = new Map<string, number[]>();
  for (const { part, isSingular } of (arc.formulas ?? []).flatMap(innerPartsOf)) {
    const key = textOf(part);
    const f = compile(part);
    const own = part.kind === 'letter' ? [from, to] : grid;
    const values = searched.has(key) ? [] : own.map((u) => f(u));
    const turns = searched.has(key) ? [] : localExtrema(f, own, values);
    const zeros = searched.get(key) ?? zerosOf(f, own, turns, values);
    searched.set(key, zeros);
    add(zeros, isSingular);
    add(turns, false);
  }
  return { grid, cuts: ascending(cuts), corners };
}

/** The value at 0 of the polynomial through (1, v₁), (2, v₂), …, and at any other place. */
const interpolated = (values: readonly number[], at: number): number =>
  values.reduce(
    (sum, value, i) =>
      sum +
      value * values.reduce((weight, _, k) => (k === i ? weight : (weight * (at - k - 1)) / (i - k)), 1),
    0,
  );

interface Approach {
  readonly limit: number;
  /** Within `reach` of the end, this stands in for a formula that would lose its digits there, as (1 − cos x)/x² does. */
  readonly patch?: { readonly reach: number; readonly value: (u: number) => number };
}

/** What f tends to at `end`, from the side to which `step` points. */
function approachOf(f: (u: number) => number, end: number, step: number, isSolved: boolean): Approach {
  // Branches that were found as roots part like a square root, and lose half their digits at the very end.
  if (!isSolved) return { limit: 2 * f(end + 1e-11 * step) - f(end + 4e-11 * step) };
  const own = f(end);
  const [far, middle, near] = [1e-3, 1e-5, 1e-7].map((part) => f(end + part * step));
  const [miss, lastMiss] = [near, f(end + 1e-12 * step)].map((value) => Math.abs(value - own));
  if (own === near || (Number.isFinite(own) && lastMiss <= 0.99 * miss + 1e-13 * Math.abs(own)))
    return { limit: own };
  for (const spacing of !Number.isFinite(own) ? [1e-2 * step, 1e-3 * step] : []) {
    const values = [1, 2, 3, 4, 5, 6, 7, 8].map((k) => f(end + k * spacing));
    const value = (u: number): number => interpolated(values, (u - end) / spacing);
    const size = Math.max(...values.map(Math.abs));
    const fits = Math.abs(value(end + spacing / 2) - f(end + spacing / 2)) <= 1e-10 * size;
    if (fits)
      return {
        limit: Math.abs(value(end)) < 1e-10 * size ? 0 : value(end),
        patch: { reach: Math.abs(spacing), value },
      };
  }
  const isGrowing =
    (near - middle) * (middle - far) > 0 &&
    Math.abs(near - middle) > Math.max(0.6 * Math.abs(middle - far), 1e-6 * Math.abs(near));
  if (isGrowing || Math.abs(near) === Infinity) return { limit: Math.sign(near - middle || near) * Infinity };
  const closest = [1e-100, 4e-16 * Math.abs(end / step), 1e-13, 1e-10].map((part) =>
    end + part * step === end ? NaN : f(end + part * step),
  );
  return { limit: closest.find((value) => Math.abs(value - near) <= Math.abs(far - near)) ?? near };
}

/** Between two cuts the arc is smooth, or is not real at all. */
function edgesBetween(
  arc: Arc,
  grid: readonly number[],
  from: number,
  to: number,
  isCorner: boolean,
): Edge[] {
  const inner = grid.filter((u) => u > from && u < to && !isSamePlace(u, from) && !isSamePlace(u, to));
  const isReal = (point: Vec): boolean => !point.some(Number.isNaN);
  const probes = [(from + to) / 2, ...inner];
  const probed = probes.map(arc.at);
  const real = probed.map(isReal);
  // Just past the end of its domain, a root of a high power still passes for 0.
  const isAtEnd = (u: number): boolean => Math.min(u - from, to - u) < 0.4 * scaleAt(u, from, to);
  if (!real[0] && probes.every((u, i) => !real[i] || isAtEnd(u))) return [];
  const lost = probes.find((u, i) => !real[i] && Math.min(u - from, to - u) > 1e-4 * scaleAt(u, from, to));
  if (lost !== undefined)
    throw new RangeTooLong(
      `${quoted(arc.text)} cannot be worked out at ${arc.variable} = ${Number(lost.toPrecision(6))}; give it a shorter range`,
    );

  const ends = [from, to].map((end, k) =>
    [0, 1].map((i): Approach =>
      arc.variable === COORDINATES[i]
        ? { limit: end }
        : approachOf((u) => arc.at(u)[i], end, (k ? -1 : 1) * scaleAt(end, from, to), Boolean(arc.formulas)),
    ),
  );
  const patched = (u: number): Vec =>
    arc.at(u).map((value, i) => {
      const patch = ends
        .map((end) => end[i].patch)
        .find((each, k) => each && Math.abs(u - (k ? to : from)) < each.reach);
      return patch ? patch.value(u) : value;
    });
  const own = ends.flat().some(({ patch }) => patch) ? patched : arc.at;
  const limits = ends.map((end) => end.map(({ limit }) => limit));
  // So near an end that rounding puts it out of the domain, the curve is as good as there.
  const at = (u: number): Vec => {
    const point = own(u);
    return Number.isNaN(point[0]) || Number.isNaN(point[1])
      ? u >= from && u <= to
        ? limits[Number(u - from > to - u)]
        : point
      : point;
  };
  const samples = inner.map((u, i) => (own === arc.at && real[i + 1] ? probed[i + 1] : at(u)));
  const turns = [0, 1].flatMap((i) =>
    arc.variable === COORDINATES[i]
      ? []
      : localExtrema(
          (u) => at(u)[i],
          [from, ...inner, to],
          [limits[0], ...samples, limits[1]].map((point) => point[i]),
        ),
  );
  const cuts = ascending([from, ...turns, to]).filter(
    (u, i, all) => u === from || u === to || Math.min(u - all[i - 1], to - u) > 1e-7 * scaleAt(u, from, to),
  );
  const points = cuts.map((u, i) => (i === 0 ? limits[0] : u === to ? limits[1] : at(u)));
  return cuts.slice(1).map((end, i) => {
    const [first, past] = [inner.findIndex((u) => u > cuts[i]), inner.findLastIndex((u) => u < end) + 1];
    const slice = <T>(all: readonly T[]): T[] => (first < 0 ? [] : all.slice(first, past));
    return {
      arc,
      at,
      places: [cuts[i], ...slice(inner), end],
      points: [points[i], ...slice(samples), points[i + 1]],
      startsAtCorner: i === 0 && isCorner,
      direction: 1,
    };
  });
}

/** In the order of the variable. Where the arc is not real there is a gap, and where it jumps, an upright side. */
export function trace(arc: Arc, from: number, to: number): Edge[] {
  const { grid, cuts, corners } = landmarksOf(arc, from, to);
  const edges = cuts
    .slice(1)
    .flatMap((end, i) => edgesBetween(arc, grid, cuts[i], end, corners.includes(cuts[i])));
  checkTurns(edges.length / 3);
  return edges.flatMap((edge, i) => {
    const [end, next] = [lastOf(edge.points), edges[i + 1]];
    const start = arc.formulas && next?.places[0] === lastOf(edge.places) && next.points[0];
    if (!start || ![...end, ...start].every(Number.isFinite)) return [edge];
    return isSamePoint(end, start, 1e-7 * Math.max(1, ...end.map(Math.abs)))
      ? [edge]
      : [edge, sideBetween(end, start, arc.curve)];
  });
}
