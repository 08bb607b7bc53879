// Regions that need no choice of pieces: between graphs, within a curve in t, or swept by a radius.
import type { Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { FormulaError, quoted } from '../parse';
import {
  COORDINATES,
  endsOf,
  joinedUp,
  lastOf,
  rangeOf,
  reversed,
  sideBetween,
  wayOf,
  type Arc,
  type Edge,
} from './edge';
import { LARGEST, type Exercise } from './exercise';
import { type Piece } from './pieces';
import { regionOf, regionWithin, type Region } from './region';
import { sweep } from './sweep';
import { innerPartsOf, trace } from './trace';
import { ascending, isSamePlace } from './zeros';
import { boundsOf, parameterRange, rangeWithin, short, withinReach } from './reach';

export interface Found {
  /** Of each arc, as far as it was traced. */
  readonly edges: readonly (readonly Edge[])[];
  /** Absent for an open curve in t, whose region depends on the axis. */
  readonly region?: Region;
  /** Where there was a choice: all the pieces that could be chosen, and those that were. */
  readonly choice?: { readonly pieces: readonly Piece[]; readonly chosen: readonly Piece[] };
}

/** Refuses an arc that is not real all the way from one bound to the other. */
function traceWhole(arc: Arc, from: number, to: number): Edge[] {
  const edges = trace(arc, from, to);
  const own = edges.filter((edge) => edge.arc === arc);
  const ends = [from, ...own.map(({ places }) => lastOf(places))];
  const gap = ends.find((end, i) => end !== (own[i]?.places[0] ?? to));
  if (gap === undefined) return edges;
  const place =
    gap === from ? (Number.isNaN(arc.at(from)[0] + arc.at(from)[1]) ? 'at' : 'just past') : 'just past';
  throw new FormulaError(
    `${quoted(arc.text)} is not a real number ${place} ${arc.variable} = ${short(gap)}`,
    arc.text,
  );
}

function checkSize(edges: readonly Edge[], isWatched: (point: Vec) => boolean): void {
  for (const { arc, places, points } of edges) {
    const inner = points.slice(1, -1).some((point) => !point.every(Number.isFinite));
    const i = [0, points.length - 1].find(
      (k) =>
        isWatched(points[k]) &&
        points[k].some(
          (value) =>
            Math.abs(value) > LARGEST &&
            (Number.isFinite(value) ||
              (inner && !arc.formulas?.flatMap(innerPartsOf).some(({ isSingular }) => isSingular))),
        ),
    );
    if (i !== undefined)
      throw new FormulaError(
        `${quoted(arc.text)} is past the limit of 1e12 at ${arc.variable} = ${short(places[i])}`,
        arc.text,
      );
  }
}

/** A missing bound is the next place at which the two graphs meet. */
export function withCrossing(exercise: Exercise): number[] {
  const [given, coordinate] = [boundsOf(exercise), COORDINATES.indexOf(exercise.along)];
  const [from, to] = given;
  if (from !== undefined && to !== undefined) return [from, to];
  const places = withinReach((reach) => {
    const range = rangeWithin(given, reach);
    const { meetings } = sweep(
      exercise.arcs.flatMap((arc) => trace(arc, range[0], range[1])),
      coordinate,
      range,
    );
    return ascending(meetings.map(({ at }) => at)).filter(
      (at) => !range.some((end) => Math.abs(end - at) <= 1e-9 * Math.max(1, Math.abs(end))),
    );
  });
  if (places.length) return [from ?? lastOf(places), to ?? places[0]];
  const pair = exercise.equations.length > 1 ? 'the curves' : `the curve and the ${exercise.variable} axis`;
  throw new InputError(
    `${pair} do not meet again; give the ${from === undefined ? 'lower' : 'upper'} bound of ${exercise.variable} too, which may be ${from === undefined ? '-' : ''}inf`,
  );
}

export function betweenGraphs(exercise: Exercise, bounds: readonly number[]): Found {
  const coordinate = COORDINATES.indexOf(exercise.along);
  const search = (reach: number): Found => {
    const range = rangeWithin(bounds, reach);
    const horizons = range.filter((_, i) => !Number.isFinite(bounds[i]));
    const edges = exercise.arcs.map((arc) => traceWhole(arc, range[0], range[1]));
    checkSize(edges.flat(), (point) => !horizons.includes(point[coordinate]));
    return { edges, region: regionOf(sweep(edges.flat(), coordinate, range), () => true, horizons) };
  };
  return bounds.every(Number.isFinite) ? search(0) : withinReach(search);
}

/** One curve in t, or what the radius sweeps to one polar curve or between two. */
export function alongParameter(exercise: Exercise): Found {
  const { arcs, variable } = exercise;
  const edges = arcs.map((arc) => {
    const [from, to] = parameterRange(arc, exercise, 0);
    return variable === 'θ' ? trace(arc, from, to) : traceWhole(arc, from, to);
  });
  const endless = edges.flat().find(
    (edge) =>
      !endsOf(edge)
        .flat()
        .every((value) => Math.abs(value) <= LARGEST),
  );
  if (endless)
    throw new FormulaError(
      `${quoted(endless.arc.text)} runs off to infinity in this range of ${variable}`,
      endless.arc.text,
    );
  const missing = arcs.find((_, i) => !edges[i].length);
  if (missing)
    throw new FormulaError(
      `${quoted(missing.text)} is not a real number in this range of ${variable}`,
      missing.text,
    );
  const reach = 1e-9 * Math.max(...edges.flat().flatMap(endsOf).flat().map(Math.abs));
  const [start, end] = [wayOf(edges[0][0])[0], wayOf(lastOf(edges[0]))[1]];
  if (variable === 't' && Math.hypot(end[0] - start[0], end[1] - start[1]) > reach) return { edges };
  const toPole = (point: Vec): Edge[] => (Math.hypot(...point) > reach ? [sideBetween(point, [0, 0])] : []);
  const way =
    variable === 't'
      ? edges[0]
      : edges[1]
        ? [...edges[0], ...reversed(edges[1])]
        : [...edges[0], ...toPole(end)];
  return { edges, region: regionWithin(joinedUp(way, reach, true), 0) };
}

/** The ends of a piecewise function that has some. */
export function domainOf({ arcs: [arc], statements, along }: Exercise): number[] | undefined {
  if (statements[0].right.kind !== 'cases') return undefined;
  const places = withinReach((reach) =>
    trace(arc, -reach, reach)
      .flatMap((edge) => rangeOf(edge, COORDINATES.indexOf(along)))
      .map((u) => (isSamePlace(Math.abs(u), reach) ? NaN : u)),
  );
  return places.length && !places.some(Number.isNaN) ? [Math.min(...places), Math.max(...places)] : undefined;
}
