// Finds the region that an exercise means.
import type { Vec } from '../../curve/vector';
import { InputError, orRefusal } from '../../errors';
import { listed } from '../../words';
import { compile, valueOf } from '../evaluate';
import { isLetter, marginOf, number } from '../expression';
import { quoted } from '../parse';
import { otherThan, type Statement } from '../statements';
import { graphArc, periodOf } from './arcs';
import { COORDINATES, lastOf, sideBetween } from './edge';
import { isLevel, type Exercise } from './exercise';
import { holdsPoint, piecesMeant, piecesOf, probeOf, type Piece } from './pieces';
import { regionOf, stretchOf } from './region';
import { sweep } from './sweep';
import { trace } from './trace';
import { ascending } from './zeros';
import { alongParameter, betweenGraphs, domainOf, withCrossing, type Found } from './between';
import { askForBounds, boundsOf, parameterRange, rangeWithin, REACHES, short, withinReach } from './reach';

/** More pieces than this in a search that was cut short, and the curves most likely go on crossing for ever. */
const MOST_PIECES = 8;

function holdsAt(inequality: Statement, [x, y]: Vec): boolean {
  if (inequality.form !== 'polar') return compile(marginOf(inequality), 'y')(x, y) >= 0;
  const [margin, radius] = [compile(marginOf(inequality), 'r'), Math.hypot(x, y)];
  const angle = (Math.atan2(y, x) + 2 * Math.PI) % (2 * Math.PI);
  if (!isLetter(inequality.left, 'r')) return margin(angle, radius) >= 0;
  // A petal that is drawn with a negative r has an inside too.
  const reach = compile(inequality.right);
  const isInside = radius <= reach(angle) || radius <= -reach((angle + Math.PI) % (2 * Math.PI));
  return isInside === '<≤'.includes(inequality.sign);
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
    if (found instanceof InputError || !found?.region) return false;
    // An endless region is only likely to be meant if it thins out.
    const { bands, horizons, coordinate } = found.region;
    const far = bands.flatMap(({ from, to, spans }) =>
      horizons
        .filter((value) => value === from || value === to)
        .flatMap((value) => spans.map((span) => stretchOf(span, coordinate, value))),
    );
    return far.every(([low, high]) => high - low < 0.5);
  };
  if (bounds.some(Boolean) && closes({ ...exercise, bounds: [undefined, undefined] }))
    return new InputError(
      `the curves close a region, but the bounds of ${variable} cut one of them off; widen or clear the bounds`,
    );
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

export function findRegion(exercise: Exercise, inside: readonly Vec[]): Found {
  const { needsNoPieces, variable, along, bounds, arcs, equations } = exercise;
  if (needsNoPieces && variable === along) {
    const range = bounds.some(Boolean)
      ? withCrossing(exercise)
      : equations.length === 1
        ? domainOf(exercise)
        : undefined;
    if (range) return betweenGraphs(exercise, range);
  } else if (
    needsNoPieces &&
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
  if (needsNoPieces && equations.length === 1)
    throw askForBounds(
      variable === along
        ? `the curve and the ${variable} axis do not enclose a region by themselves`
        : 'the curve does not close by itself',
      exercise,
    );
  throw refuseOpen(exercise);
}
