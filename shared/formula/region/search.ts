// Finds the region that an exercise means.
import type { Vec } from '../../curve/vector';
import { InputError, orRefusal } from '../../errors';
import { listed } from '../../words';
import { compile, valueOf } from '../evaluate';
import { marginOf, number } from '../expression';
import { FormulaError, quoted } from '../parse';
import { otherThan, type Statement } from '../statements';
import { graphArc, periodOf } from './arcs';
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
import { isLevel, LARGEST, type Exercise } from './exercise';
import { holdsPoint, piecesMeant, piecesOf, probeOf, type Piece } from './pieces';
import { regionOf, regionWithin, type Region } from './region';
import { sweep } from './sweep';
import { innerPartsOf, trace } from './trace';
import { ascending, isSamePlace, RangeTooLong } from './zeros';

export interface Found {
  /** Of each arc, as far as it was traced. */
  readonly edges: readonly (readonly Edge[])[];
  /** Absent for an open curve in t, whose region depends on the axis. */
  readonly region?: Region;
  /** Where there was a choice: all the pieces that could be chosen, and those that were. */
  readonly choice?: { readonly pieces: readonly Piece[]; readonly chosen: readonly Piece[] };
}

/** Curves are searched this far from 0, or else as far as they do not turn too often. */
const REACHES = [1e6, 1e4, 100, 25, 8];
/** More pieces than this in a search that was cut short, and the curves most likely go on crossing for ever. */
const MOST_PIECES = 8;

const short = (value: number): number => Number(value.toPrecision(6));

function withinReach<T>(search: (reach: number) => T): T {
  for (const reach of REACHES.slice(0, -1)) {
    const found = orRefusal(() => search(reach));
    if (!(found instanceof InputError)) return found;
    if (!(found instanceof RangeTooLong)) throw found;
  }
  return search(lastOf(REACHES));
}

/** The finite range to search, for bounds that may be missing or infinite. */
const rangeWithin = (
  [from = -Infinity, to = Infinity]: readonly (number | undefined)[],
  reach: number,
): number[] => [
  Number.isFinite(from) ? from : Math.min(0, 2 * to) - reach,
  Number.isFinite(to) ? to : Math.max(0, 2 * from) + reach,
];

const boundsOf = ({ bounds }: Exercise): (number | undefined)[] => bounds.map((bound) => bound?.value);

const askForBounds = (reason: string, { variable }: Exercise): InputError =>
  new InputError(`${reason}; give the bounds of ${variable}, from and to`);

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
function withCrossing(exercise: Exercise): number[] {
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

function betweenGraphs(exercise: Exercise, bounds: readonly number[]): Found {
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

function parameterRange(arc: Arc, exercise: Exercise, reach: number): number[] {
  const [from, to] = arc.variable === exercise.variable ? boundsOf(exercise) : [];
  if (from !== undefined && to !== undefined) return [from, to];
  const period = periodOf(arc);
  if (period) return to === undefined ? [from ?? 0, (from ?? 0) + period] : [to - period, to];
  if (arc.variable === 'θ') throw askForBounds(`${quoted(arc.text)} does not close by itself`, exercise);
  return rangeWithin([from, to], Math.min(reach, 1e4));
}

/** One curve in t, or what the radius sweeps to one polar curve or between two. */
function alongParameter(exercise: Exercise): Found {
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

function holdsAt(inequality: Statement, [x, y]: Vec): boolean {
  if (inequality.form !== 'polar') return compile(marginOf(inequality), 'y')(x, y) >= 0;
  return (
    compile(marginOf(inequality), 'r')((Math.atan2(y, x) + 2 * Math.PI) % (2 * Math.PI), Math.hypot(x, y)) >=
    0
  );
}

/** The edges of the inequalities and the lines that hold the region between them, on the coordinate of the sweep. */
function limitsOf({ statements, equations, inequalities, along }: Exercise, isChosen: boolean): number[] {
  const valuesOf = (some: readonly Statement[]): number[] =>
    some.filter((each) => isLevel(each) && each.variable !== along).map(({ right }) => valueOf(right));
  const lines = isChosen ? [] : ascending(valuesOf(equations.map((i) => statements[i])));
  const [lower, upper] = ['>≥', '<≤'].map((signs) =>
    valuesOf(inequalities.filter(({ sign }) => signs.includes(sign))),
  );
  return [
    Math.max(...lower, lines.length > 1 ? lines[0] : -Infinity),
    Math.min(...upper, lines.length > 1 ? lastOf(lines) : Infinity),
  ];
}

function amongPieces(exercise: Exercise, inside: readonly Vec[], reach: number): Found | undefined {
  const { arcs, statements, equations, inequalities, along, variable } = exercise;
  const coordinate = COORDINATES.indexOf(along);
  const given = variable === along ? boundsOf(exercise) : [];
  const narrowest = limitsOf(exercise, false);
  const limits = inside.every((point) => point[coordinate] > narrowest[0] && point[coordinate] < narrowest[1])
    ? narrowest
    : limitsOf(exercise, true);
  const ends = [Math.max(limits[0], given[0] ?? -Infinity), Math.min(limits[1], given[1] ?? Infinity)];
  if (!(ends[0] < ends[1]))
    throw new InputError(`no value of ${along} lies within all of the lines, inequalities and bounds`);
  const range = rangeWithin(ends, reach);
  const edges = arcs.map((arc) => {
    const [from, to] =
      arc.variable === along
        ? range
        : arc.variable === otherThan(along)
          ? [-reach, reach]
          : parameterRange(arc, exercise, reach);
    const traced = trace(arc, from, to);
    // A line across the sweep is a wall however far the other curves go.
    const isWall =
      statements[arc.curve] && isLevel(statements[arc.curve]) && arc.variable === otherThan(along);
    return isWall ? [{ ...sideBetween(arc.at(-Infinity), arc.at(Infinity)), arc }] : traced;
  });
  const rays =
    variable === 'θ'
      ? exercise.bounds.flatMap((bound) =>
          bound
            ? sideBetween(
                [0, 0],
                [Math.cos(bound.value), Math.sin(bound.value)].map(
                  (part) => reach * (Math.abs(part) < 1e-15 ? 0 : part),
                ),
              )
            : [],
        )
      : [];
  const swept = sweep([...edges.flat(), ...rays], coordinate, range);
  const horizons = range.filter((_, i) => given[i] !== undefined && !Number.isFinite(ends[i]));
  const pieces = piecesOf(
    swept,
    range.filter((_, i) => given[i] === undefined && !Number.isFinite(ends[i])),
  ).filter(
    ({ cells, extent }) =>
      extent !== 'open' &&
      cells.every((cell) => inequalities.every((each) => holdsAt(each, probeOf(cell, coordinate).point))),
  );
  const parallels = COORDINATES.flatMap((name, i) => {
    const lines = equations.filter((k) => isLevel(statements[k]) && statements[k].variable !== name);
    const [low, high] = ascending(lines.map((k) => valueOf(statements[k].right)));
    const holds = ({ cells }: Piece): boolean =>
      cells.every(
        (cell) => probeOf(cell, coordinate).point[i] > low && probeOf(cell, coordinate).point[i] < high,
      );
    return lines.length === 2 ? [{ curves: lines, holds }] : [];
  }).sort(
    (a, b) =>
      Number(statements[a.curves[0]].variable === along) - Number(statements[b.curves[0]].variable === along),
  );
  const isEndless = ({ cells }: Piece): boolean =>
    cells.some(({ strip }) => horizons.includes(strip.from) || horizons.includes(strip.to));
  const meant = (some: readonly Piece[]): Piece[] => piecesMeant(some, equations, parallels);
  const chosen = inside.length
    ? [
        ...new Set(
          inside.map(
            (point) =>
              pieces.find((piece) => holdsPoint(piece, coordinate, point)) ??
              refusePoint(point, inequalities),
          ),
        ),
      ]
    : meant(pieces);
  if (!chosen.length) return undefined;
  const far = Math.max(
    ...chosen
      .filter((piece) => !isEndless(piece))
      .flatMap(({ cells }) =>
        cells.map((cell) => Math.max(...probeOf(cell, coordinate).point.map(Math.abs))),
      ),
  );
  if (
    !inside.length &&
    reach < REACHES[0] &&
    !horizons.length &&
    chosen.length > MOST_PIECES &&
    far > reach / 2 &&
    !ends.every(Number.isFinite)
  )
    throw askForBounds(
      `${equations.length > 1 ? 'the curves' : `the curve and the ${along} axis`} cross again and again`,
      exercise,
    );
  const cells = chosen.flatMap((piece) => piece.cells);
  const region = regionOf(
    swept,
    (strip, layer) => cells.some((cell) => cell.strip === strip && cell.layer === layer),
    horizons,
  );
  return { edges, region, choice: { pieces, chosen } };
}

function refusePoint(point: Vec, inequalities: readonly Statement[]): never {
  const broken = inequalities.find((each) => !holdsAt(each, point));
  const place = `(${point.map(short).join(', ')})`;
  throw new InputError(
    broken
      ? `the point ${place} does not meet ${quoted(broken.text)}`
      : `the point ${place} is not inside a closed piece of the plane`,
  );
}

/** No piece is closed. Lines that would close one can be added to the formulas as they stand. */
export class OpenRegion extends InputError {
  constructor(
    message: string,
    readonly lines: readonly string[],
  ) {
    super(message);
  }
}

function refuseOpen(exercise: Exercise): InputError {
  const { statements, arcs, equations, variable, bounds } = exercise;
  const closes = (changed: Exercise): boolean => {
    const found = orRefusal(() => withinReach((reach) => amongPieces(changed, [], Math.min(reach, 1e4))));
    return found !== undefined && !(found instanceof InputError);
  };
  const withLines = (names: readonly ('x' | 'y')[]): Exercise => {
    const added = names.map((name): Statement => ({
      ...statements[0],
      form: 'graph',
      variable: otherThan(name),
      sign: '=',
      right: number(0),
    }));
    const numbers = names.map((_, i) => statements.length + i);
    const lines = names.map((name, i) =>
      graphArc({ curve: numbers[i], text: '' }, otherThan(name), number(0)),
    );
    return {
      ...exercise,
      statements: [...statements, ...added],
      arcs: [...arcs, ...lines],
      equations: [...equations, ...numbers],
    };
  };
  const absent = (['y', 'x'] as const).filter(
    (name) =>
      !statements.some((each) => isLevel(each) && each.variable !== name && valueOf(each.right) === 0),
  );
  const singles = absent.filter((name) => closes(withLines([name]))).map((name) => `${name} = 0`);
  const lines =
    singles.length || absent.length < 2 || !closes(withLines(absent)) ? singles : ['y = 0, x = 0'];
  const start = `the region is open: no closed piece of the plane ${exercise.inequalities.length ? 'meets the inequalities and ' : ''}touches every curve`;
  const endless = [1, 0].find(
    (end) =>
      variable === exercise.along &&
      !bounds[end] &&
      closes({
        ...exercise,
        bounds: bounds.with(end, { value: end ? Infinity : -Infinity, formula: number(0) }),
      }),
  );
  const fixes = [
    ...(lines.length ? [`add ${listed(lines, 'or')} to close it`] : []),
    ...(endless === undefined
      ? []
      : [`let ${variable} run ${endless ? 'to inf' : 'from -inf'} if it has no end`]),
  ];
  return new OpenRegion(
    `${start}; ${fixes.join(', or ') || `add the line that closes it, or give the bounds of ${variable}`}`,
    lines,
  );
}

/** The ends of a piecewise function that has some. */
function domainOf({ arcs: [arc], statements, along }: Exercise): number[] | undefined {
  if (statements[0].right.kind !== 'cases') return undefined;
  const places = withinReach((reach) =>
    trace(arc, -reach, reach)
      .flatMap((edge) => rangeOf(edge, COORDINATES.indexOf(along)))
      .map((u) => (isSamePlace(Math.abs(u), reach) ? NaN : u)),
  );
  return places.length && !places.some(Number.isNaN) ? [Math.min(...places), Math.max(...places)] : undefined;
}

export function findRegion(exercise: Exercise, inside: readonly Vec[]): Found {
  const { isPlain, variable, along, bounds, arcs, equations } = exercise;
  if (isPlain && variable === along) {
    const range = bounds.some(Boolean)
      ? withCrossing(exercise)
      : equations.length === 1
        ? domainOf(exercise)
        : undefined;
    if (range) return betweenGraphs(exercise, range);
  } else if (
    isPlain &&
    arcs.length <= 2 &&
    (bounds.every(Boolean) || (variable === 't' && periodOf(arcs[0])))
  )
    return alongParameter(exercise);
  const search = (each: Exercise): Found | undefined =>
    withinReach((reach) => amongPieces(each, inside, reach));
  // Like a graph, a lone curve between bounds is filled to the axis if it closes nothing by itself.
  const isLone = equations.length === 1 && variable === along && bounds.every(Boolean);
  const found =
    search(exercise) ??
    (isLone
      ? search({ ...exercise, arcs: [...arcs, graphArc({ curve: -1, text: '' }, along, number(0))] })
      : undefined);
  if (found) return found;
  if (isPlain && equations.length === 1)
    throw askForBounds(
      variable === along
        ? `the curve and the ${variable} axis do not enclose a region by themselves`
        : 'the curve does not close by itself',
      exercise,
    );
  throw refuseOpen(exercise);
}
