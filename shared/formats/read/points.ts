import type { Vec } from '../../curve/vector';
import type { Notice } from '../../errors';
import { checkLimit } from '../../limits';
import { WEIGHT_RANGE } from './numbers';
import { isPosition, roleOf, type Role } from './points/header';
import { flawError } from './points/prose';
import { Source } from './points/source';
import { readColumns, type Column } from './points/table';
import { quote } from './text';

interface PointsFile {
  /** Two coordinates each, or three when a third column is not all zero. */
  readonly points: Vec[];
  readonly notices: Notice[];
  readonly weights?: number[];
}

const roleIn = ({ name }: Column): Role | undefined => (name ? roleOf(name) : undefined);
const isZero = ({ values }: Column): boolean => values.every((value) => value === 0);
const holdsNumbers = ({ values }: Column): boolean => values.some(Number.isFinite);

const countsRows = ({ values }: Column): boolean =>
  (values[0] === 0 || values[0] === 1) &&
  values.length > 1 &&
  values.every((value, i) => value === values[0] + i);

/** Even steps from 0 to 1, as printed to two decimals or more. */
const isParameter = ({ values }: Column): boolean =>
  values.length > 2 && values.every((value, i) => Math.abs(value - i / (values.length - 1)) < 0.0051);

/** The x, y and perhaps z columns, when names tell which they are. */
function namedAxes(source: Source, columns: Column[]): Column[] | undefined {
  const find = (...roles: Role[]): Column | undefined => {
    const [found, twin] =
      roles.map((role) => columns.filter((column) => roleIn(column) === role)).find((all) => all.length) ??
      [];
    const plain = columns.filter((column) => column.name?.toLowerCase() === (found && roleIn(found)));
    if (!twin) return found;
    if (plain.length === 1) return plain[0];
    throw source.error(
      `both ${quote(found.name ?? '')} and ${quote(twin.name ?? '')} name the same coordinate; remove or rename one`,
      twin.offset,
    );
  };
  const across = find('x', 'radius', 'diameter');
  const up = find('y', 'height', 'z');
  if (across && up) {
    const depth = roleIn(across) === 'x' && roleIn(up) === 'y' ? find('z') : undefined;
    return depth ? [across, up, depth] : [across, up];
  }
  const others = columns.filter((column) => !roleIn(column) && holdsNumbers(column));
  if (others.length !== 1) return undefined;
  return across ? [across, others[0]] : up && [others[0], up];
}

/** The coordinate columns by position, after any that number the rows or hold t. */
function unnamedAxes(source: Source, columns: Column[]): Column[] {
  let axes = columns.filter((column) => roleIn(column) !== 'weight' && roleIn(column) !== 'join');
  while (axes.length > 2 && axes.length < 7 && !(axes.length === 3 && isZero(axes[2]))) {
    const [lead] = axes;
    const use = countsRows(lead) ? 'row numbers' : isParameter(lead) ? 'values of t' : undefined;
    if (!use && roleIn(lead) !== 'label' && holdsNumbers(lead)) break;
    if (use && !lead.name)
      source.note(
        `took column ${columns.indexOf(lead) + 1} as ${use}; a header such as "x y z" says otherwise`,
        lead.offset,
      );
    axes = axes.slice(1);
  }
  if (axes.length === 2 || axes.length === 3) return axes;
  throw source.error(
    `there are ${columns.length} columns, and no way to tell which are x and y; add a header that names them, and separate numbers with decimal commas by semicolons`,
    (axes[3] ?? columns[0]).offset,
  );
}

function readWeights(source: Source, column: Column): number[] {
  if (column.flaw) throw flawError(source, column.flaw);
  const weights = column.values.map((weight) => (Number.isNaN(weight) ? 1 : weight));
  const bad = weights.findIndex((weight) => weight < WEIGHT_RANGE.min || weight > WEIGHT_RANGE.max);
  if (bad >= 0)
    throw source.error(
      `point ${bad + 1} has the weight ${weights[bad]}; weights must be positive, from 1e-9 to 1e9`,
      column.offset,
    );
  return weights;
}

function noteColumns(source: Source, columns: Column[], used: (Column | undefined)[]): void {
  const unused = columns.filter(
    (column) => column.name && !used.includes(column) && roleIn(column) !== 'label' && !countsRows(column),
  );
  if (unused.length) {
    const names = unused.slice(0, 8).map(({ name = '' }) => quote(name));
    source.note(`left out the column${unused.length > 1 ? 's' : ''} ${names.join(', ')}`, unused[0].offset);
  }
  const inOtherUnit = columns.find(
    ({ name = '' }) => isPosition(name) && /[([_/] ?(?:cm|m|in|inch|inches)\b/i.test(name),
  );
  if (inOtherUnit)
    source.note(
      `took the values of ${quote(inOtherUnit.name ?? '')} as millimetres, unconverted`,
      inOtherUnit.offset,
    );
}

/**
 * Points from a file or from pasted text. With `positionsOnly`, columns of weights and joins are left out
 * with a notice, like any other.
 */
export function readPoints(text: string, { positionsOnly = false } = {}): PointsFile {
  checkLimit('fileBytes', text.length);
  const source = new Source(text);
  const columns = readColumns(source);
  const axes = namedAxes(source, columns) ?? unnamedAxes(source, columns);
  for (const { flaw, gap, name } of axes) {
    if (flaw) throw flawError(source, flaw);
    if (gap !== undefined) throw source.error(`the row has no value for ${quote(name ?? '')}`, gap);
  }
  const [weight, join] = (['weight', 'join'] as const).map((role) =>
    positionsOnly ? undefined : columns.find((column) => roleIn(column) === role),
  );
  noteColumns(source, columns, [...axes, weight, join]);
  const isDiameter = roleIn(axes[0]) === 'diameter';
  if (isDiameter) source.note('halved each diameter to get the radius', axes[0].offset);

  const [xs, ys] = [isDiameter ? axes[0].values.map((value) => value / 2) : axes[0].values, axes[1].values];
  checkLimit('profilePoints', xs.length);
  if (!axes[0].name && columns.length === 2 && xs[0] === xs.length - 1 && ys[0] === 2 && xs.length > 2)
    source.note('took the first row as a point; remove it if it counts the rows and columns', axes[0].offset);
  const zs = axes[2] && !isZero(axes[2]) ? axes[2].values : undefined;
  const points = xs.map((x, i) => (zs ? [x, ys[i], zs[i]] : [x, ys[i]]));
  return { points, notices: source.notices, ...(weight && { weights: readWeights(source, weight) }) };
}
