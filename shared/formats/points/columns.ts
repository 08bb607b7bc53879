// Which columns of a table are the coordinates.
import type { Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { withoutNoise } from '../../rounding';
import { counted, listed } from '../../words';
import { MM_PER_UNIT, type ImportChoice, type ImportNotice, type Unit } from '../import/choice';
import { WEIGHT_RANGE } from '../../limits';
import { quote } from '../common/text';
import { isRadius, roleOf, type Role } from './header';
import type { Table, TableColumn as Column } from './types';
import { unitsIn, type NamedUnit } from './units';

type Note = (message: string, otherwise?: ImportChoice) => void;

const roleIn = ({ name }: Column): Role | undefined => (name ? roleOf(name) : undefined);
const isAlways = ({ values }: Column, wanted = values[0]): boolean =>
  values.every((value) => value === wanted);
const holdsNumbers = ({ values }: Column): boolean => values.some(Number.isFinite);

const countsRows = ({ values }: Column): boolean =>
  (values[0] === 0 || values[0] === 1) &&
  values.length > 1 &&
  values.every((value, i) => value === values[0] + i);

/** Even steps from 0 to 1, as printed to two decimals or more. */
const isParameter = ({ values }: Column): boolean =>
  values.length > 2 && values.every((value, i) => Math.abs(value - i / (values.length - 1)) < 0.0051);

/** The x, y and perhaps z columns, when names tell which they are. */
function namedAxes({ columns, line }: Table): Column[] | undefined {
  const find = (...roles: Role[]): Column | undefined => {
    const [found, twin] =
      roles.map((role) => columns.filter((column) => roleIn(column) === role)).find((all) => all.length) ??
      [];
    const plain = columns.filter((column) => column.name?.toLowerCase() === (found && roleIn(found)));
    if (!twin) return found;
    if (plain.length === 1) return plain[0];
    throw new InputError(
      `both ${quote(found.name ?? '')} and ${quote(twin.name ?? '')} name the same coordinate; choose with --columns, or rename one`,
      { line },
    );
  };
  const x = find('x');
  const y = x && find('y');
  if (x && y) return [x, y, find('z') ?? []].flat();
  const across = find('radius', 'diameter') ?? x;
  const up = find('y', 'height', 'z');
  if (across && up) return [across, up];
  // A nose cone or a nozzle lies along x, and keeps its coordinates.
  if (x && across && across !== x) return [x, across];
  const others = columns.filter((column) => !roleIn(column) && holdsNumbers(column));
  const other = find('station') ?? (others.length === 1 ? others[0] : undefined);
  return other && (across ? [across, other] : up && [other, up]);
}

/** The coordinate columns by position, after any that number the rows or hold t. */
function unnamedAxes({ columns, line }: Table, note: Note): Column[] {
  let axes = columns.filter((column) => roleIn(column) !== 'weight' && roleIn(column) !== 'join');
  while (axes.length > 2 && axes.length < 7 && !(axes.length === 3 && isAlways(axes[2]))) {
    const [lead] = axes;
    const use = countsRows(lead) ? 'row numbers' : isParameter(lead) ? 'values of t' : undefined;
    if (!use && roleIn(lead) !== 'label' && holdsNumbers(lead)) break;
    const number = columns.indexOf(lead) + 1;
    if (use && !lead.name)
      note(`took column ${number} as ${use}; if it is x`, { columns: [number, number + 1] });
    axes = axes.slice(1);
  }
  if (axes.length === 4 && isAlways(axes[3], 1)) {
    note('took the column of ones as the homogeneous coordinate');
    return axes.slice(0, 3);
  }
  if (axes.length === 2 || axes.length === 3) return axes;
  throw new InputError(
    `there are ${columns.length} columns, and no way to tell which are x and y; choose with --columns or add a header, and separate numbers with decimal commas by semicolons`,
    { line },
  );
}

function chosenAxes({ columns }: Table, numbers: readonly number[]): Column[] {
  const missing = numbers.find((number) => !columns[number - 1]);
  if (missing === undefined) return numbers.map((number) => columns[number - 1]);
  throw new InputError(`there is no column ${missing}: the table has ${counted(columns.length, 'column')}`);
}

function weightsIn({ values, fault, hasOnlyGaps }: Column, { line }: Table): number[] {
  if (fault && !hasOnlyGaps) throw new InputError(fault.message, fault);
  const weights = values.map((weight) => (Number.isNaN(weight) ? 1 : weight));
  const bad = weights.findIndex((weight) => weight < WEIGHT_RANGE.min || weight > WEIGHT_RANGE.max);
  if (bad >= 0)
    throw new InputError(
      `point ${bad + 1} has the weight ${weights[bad]}; weights must be positive, from 1e-9 to 1e9`,
      { line },
    );
  return weights;
}

/** The table without its row of counts. An airfoil's two sides then run round one outline. */
function withoutCounts(table: Table, { firstRow }: ImportChoice, note: Note): Table {
  const { countRow, columns } = table;
  if (!countRow) return table;
  const { text, isLikely, firstSide } = countRow;
  if (firstRow ? firstRow === 'point' : !isLikely) {
    if (!firstRow)
      note(`took the first row as a point; if ${quote(text)} counts the others`, { firstRow: 'counts' });
    return table;
  }
  const joined = firstSide ? ', and joined the two sides that it counts' : '';
  if (!firstRow)
    note(`left out ${quote(text)} as a line of counts${joined}; if it is a point`, { firstRow: 'point' });
  const sharesNose = firstSide && columns.every(({ values }) => values[1] === values[firstSide + 1]);
  const inOrder = <Value>(values: readonly Value[]): Value[] =>
    firstSide
      ? values
          .slice(1, firstSide + 1)
          .reverse()
          .concat(values.slice(firstSide + (sharesNose ? 2 : 1)))
      : values.slice(1);
  return {
    ...table,
    columns: columns.map((column) => ({
      ...column,
      values: inOrder(column.values),
      units: column.units && inOrder(column.units),
    })),
  };
}

/** Its values, of which those that have a unit of their own, or else `named`, are turned into the unit of the table. */
function valuesOf(column: Column, { unit: common = 'mm' }: ImportChoice, named?: Unit): readonly number[] {
  const { values, units } = column;
  const part = roleIn(column) === 'diameter' ? 2 : 1;
  return values.map((value, i) => {
    const own = units?.[i] ?? named ?? common;
    return (own === common ? value : withoutNoise((value * MM_PER_UNIT[own]) / MM_PER_UNIT[common])) / part;
  });
}

export interface PickedPoints {
  /** Two coordinates each, or three when a third column is not all zero. */
  readonly points: Vec[];
  readonly weights?: number[];
  /** The numbers of the columns that they come from. */
  readonly columns: number[];
  /** The way that the axis runs, if a column is named as a radius or a diameter. */
  readonly along?: 'x' | 'y';
  /** The columns name different units, and unless one is chosen each has been turned into mm. */
  readonly hasMixedUnits: boolean;
  /** What the header says that they are in, where that has not been applied. */
  readonly units: NamedUnit[];
  readonly notices: ImportNotice[];
}

/** Without `weighted`, columns of weights and joins are left out with a notice, like any other. */
export function pickPoints(whole: Table, choice: ImportChoice, weighted: boolean): PickedPoints {
  const notices: ImportNotice[] = [];
  const note: Note = (message, otherwise) =>
    void notices.push({ message, line: whole.line, ...(otherwise && { otherwise }) });
  const table = withoutCounts(whole, choice, note);
  const { columns, heading = '' } = table;
  const axes = choice.columns
    ? chosenAxes(table, choice.columns)
    : (namedAxes(table) ?? unnamedAxes(table, note));
  for (const { fault } of axes) if (fault) throw new InputError(fault.message, fault);

  const [weight, join] = (['weight', 'join'] as const).map((role) =>
    weighted ? columns.find((column) => roleIn(column) === role && !axes.includes(column)) : undefined,
  );
  const used = [...axes, weight, join];
  const unused = columns
    .filter(
      (column) => column.name && !used.includes(column) && roleIn(column) !== 'label' && !countsRows(column),
    )
    .map(({ name = '' }) => quote(name));
  if (unused.length && !choice.columns)
    note(`left out the column${unused.length > 1 ? 's' : ''} ${unused.slice(0, 8).join(', ')}`);
  const radius = columns.findIndex((column) => isRadius(roleIn(column)) && !column.fault);
  if (radius >= 0 && !choice.columns && !axes.some((column) => isRadius(roleIn(column))))
    note(`if ${quote(columns[radius].name ?? '')} is measured from the x axis`, {
      columns: [columns.indexOf(axes[0]) + 1, radius + 1],
    });
  if (axes.some((column) => roleIn(column) === 'diameter')) note('halved each diameter to get the radius');

  const taken = axes.filter((column, i) => i < 2 || !isAlways(column, 0));
  const inNames = unitsIn(axes.map(({ name = '' }) => name).join('\n'));
  // No one unit would be right for columns that name different ones.
  const named = taken.map(({ name = '' }) => unitsIn(name).at(0));
  const isMixed = inNames.length > 1 && named.every((each) => each?.unit);
  if (isMixed && !choice.unit)
    note(
      `took each column in its own unit: ${listed(
        named.map((each) => each?.words ?? ''),
        'and',
      )}`,
    );
  const [xs, ys, zs] = taken.map((column, i) =>
    valuesOf(column, choice, isMixed && !choice.unit ? named[i]?.unit : undefined),
  );
  const allHaveUnits = taken.every(({ values, units }) =>
    values.every((value, i) => value === 0 || units?.[i]),
  );
  // The names of the other columns may have units of their own.
  const otherNames = columns.filter((column) => !axes.includes(column)).slice(0, 99);
  const elsewhere = otherNames.reduce(
    (text, { name = '' }) => (name.length > 2 ? text.replace(name, '') : text),
    heading,
  );
  return {
    points: xs.map((x, i) => (zs ? [x, ys[i], zs[i]] : [x, ys[i]])),
    ...(weight && { weights: weightsIn(weight, table) }),
    columns: axes.map((column) => columns.indexOf(column) + 1),
    along: isRadius(roleIn(axes[0])) ? 'y' : isRadius(roleIn(axes[1])) ? 'x' : undefined,
    units: allHaveUnits || (isMixed && !choice.unit) ? [] : inNames.length ? inNames : unitsIn(elsewhere),
    hasMixedUnits: isMixed,
    notices,
  };
}
