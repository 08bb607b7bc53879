import { InputError } from '../../errors';
import { checkLimit } from '../../limits';
import { isCoordinate } from '../common/numbers';
import { counted } from '../../words';
import { placeAt, quote } from '../common/text';
import type { Unit } from '../import/choice';
import { countRowOf, countsSpline, cutIntoPoints, holdsOnlyCounts, splineOf, standsAbove } from './counts';
import { namePoint, type Header } from './header';
import { findHeader, headedLayout, unheadedLayout } from './layout';
import { checkPreamble, flawError, isRemark, misfit, strayCaption } from './prose';
import { isNumber, numbersOf, offsetOf, rowsOf, type Cell, type Row } from './rows';
import type { Source } from './source';
import { endsInItsSums, isSummary } from './summary';
import type { CurveForm, Table, TableColumn } from './types';

interface Column {
  readonly name: string | undefined;
  /** Where its first cell is. */
  readonly offset: number;
  /** One for each row; NaN where the row has no number here. */
  readonly values: number[];
  units?: (Unit | undefined)[];
  /** The first cell that is not a usable number. */
  flaw?: Cell;
  /** The offset of the first row that has no cell here. */
  gap?: number;
}

/** The most lines of text that may stand before or after the points. */
const MOST_PROSE = 200;
/** Short rows under a very wide header could otherwise take far more memory than the file's size suggests. */
const MOST_CELLS = 20_000_000;

/** "tnn" for a label and two numbers. Text after the last number does not count. */
function patternOf({ cells }: Row): string {
  const pattern = cells.map((cell) => (isNumber(cell) ? 'n' : 't')).join('');
  return pattern.slice(0, pattern.lastIndexOf('n') + 1);
}

/** A row that begins with text is data, not a title, only if it names x and y or the next row is like it. */
function startsData(row: Row, next: Row | undefined): boolean {
  if (numbersOf(row).length < 2) return false;
  const pattern = patternOf(row);
  const [lead] = row.cells;
  if (row.isTuple || (pattern.startsWith('nn') && !lead.name) || namePoint(row.cells.map(({ name }) => name)))
    return true;
  return next
    ? pattern === patternOf(next) && Boolean(lead.name) === Boolean(next.cells[0].name)
    : pattern.includes('nn');
}

/** "x = [0, 1, 2]" above "y = [5, 6, 7]": each row is a column. */
function transposed(rows: Row[]): Column[] | undefined {
  const lists = rows.filter((row) => row.cells.some(isNumber));
  if (
    lists.length > 4 ||
    lists.some((row) => numbersOf(row).length < 2 || row.cells.slice(1).some(({ name }) => name))
  )
    return undefined;
  const columns = lists.map((row) => {
    const [lead] = row.cells;
    const cells = row.cells.slice(isNumber(lead) ? 0 : 1);
    const values = cells.map(({ value = NaN }) => value);
    const flaw = cells.find((_, i) => !isCoordinate(values[i]));
    return {
      name: isNumber(lead) ? lead.name : lead.text,
      offset: lead.offset,
      values,
      units: cells.map(({ unit }) => unit),
      flaw,
    };
  });
  return namePoint(columns.map(({ name }) => name)) ? columns : undefined;
}

function append(columns: Column[], cells: readonly (Cell | undefined)[], row: Row): void {
  const count = columns[0].values.length + 1;
  checkLimit('profilePoints', count);
  if (count * columns.length > MOST_CELLS)
    throw new InputError(`the table is past the limit of ${counted(MOST_CELLS, 'cell')}; keep only x and y`);
  columns.forEach((column, i) => {
    const cell = cells[i];
    const value = cell?.value ?? NaN;
    column.values.push(value);
    if (cell?.unit) (column.units ??= [])[count - 1] = cell.unit;
    if (!cell) column.gap ??= offsetOf(row);
    else if (!isCoordinate(value)) column.flaw ??= cell;
  });
}

const mayHoldKnots = ({ cells }: Row): boolean =>
  cells.every(
    (cell, i) => (isNumber(cell) && !cell.name) || (i === 0 && /^knot/i.test(cell.name ?? cell.text)),
  );

function gather(
  source: Source,
  first: Row,
  rest: Iterable<Row>[],
  header: Header | undefined,
): { columns: Column[]; curve?: CurveForm } {
  const layout = header ? headedLayout(header) : unheadedLayout(first);
  const firstCells = layout(first);
  const width = header?.names.length ?? numbersOf(first).length;
  if (!firstCells) throw misfit(source, first, width);
  const names = header?.names ?? firstCells.map((cell) => cell?.name);
  const columns = names.map((name, i): Column => ({
    name,
    offset: firstCells[i]?.offset ?? offsetOf(first),
    values: [],
  }));
  const remarks: Row[] = [];
  const knotRows: Row[] = [];
  const summaries: Row[] = [];
  let last = first;
  let unusedText: Cell | undefined;
  let stray: Row | undefined;
  for (const rows of [[first], ...rest]) {
    for (const row of rows) {
      if (row !== first && isSummary(row, first, summaries.length > 0)) {
        summaries.push(row);
        continue;
      }
      const count = numbersOf(row).length;
      const cells = count > 1 || (count && !isRemark(row, first)) ? layout(row) : undefined;
      if (knotRows.length || (!cells && !remarks.length && mayHoldKnots(row))) {
        if (knotRows.push(row) > 2 * columns[0].values.length + 3) throw misfit(source, knotRows[0], width);
      } else if (cells && !remarks.length) {
        append(columns, cells, row);
        last = row;
        if (!stray && strayCaption(source, row, first)) stray = row;
        unusedText ??= header ? cells.at(width) : row.cells.find((cell, i) => i && !isNumber(cell));
      } else if (remarks.push(row) > MOST_PROSE || cells || !isRemark(row, first)) {
        throw misfit(source, remarks[0], width);
      }
    }
  }
  if (endsInItsSums(columns.map(({ values }) => values))) {
    source.note(
      `took ${quote(last.line)} as a point, though it is the sum of the rows above; if it is their total, remove it`,
      offsetOf(last),
    );
  }
  if (summaries.length) {
    const more = summaries.length > 1 ? ` and ${counted(summaries.length - 1, 'more row')} like it` : '';
    source.note(
      `left out ${quote(summaries[0].line)}${more}, as a summary of the others`,
      offsetOf(summaries[0]),
    );
  }
  const knots = knotRows.flatMap(numbersOf).map(({ value = NaN }) => value);
  const mayBeKnots = knots.length > 0 && knotRows.every(mayHoldKnots);
  if (mayBeKnots && !header && countsSpline(first, knots, columns[0].values.length - 1)) {
    source.note(`left out ${quote(first.line)} as a line of counts`, offsetOf(first));
    for (const { values } of columns) values.shift();
  }
  const curve = mayBeKnots ? splineOf(knots, columns[0].values.length) : undefined;
  if (knotRows.length && !curve) throw misfit(source, knotRows[0], width);
  if (curve)
    source.note('took the numbers after the points as the knots of a B-spline', offsetOf(knotRows[0]));
  if (unusedText)
    source.note(`left out the text beside the numbers, such as ${quote(unusedText.text)}`, unusedText.offset);
  if (stray)
    source.note(`took ${quote(stray.line)} as part of the list, though its label differs`, offsetOf(stray));
  if (remarks.length)
    source.note(`left out the text after the points: ${quote(remarks[0].line)}`, offsetOf(remarks[0]));
  return { columns, curve };
}

/** Finding a place takes linear time. */
const MOST_PLACED_FAULTS = 32;
const LONGEST_HEADING = 4000;

function finished(source: Source, columns: Column[]): Table {
  let placed = 0;
  const withFault = ({ name, values, units, flaw, gap }: Column): TableColumn => {
    if (!flaw && gap === undefined) return { name, values, units };
    const { message, place } =
      ++placed > MOST_PLACED_FAULTS
        ? new InputError(`not every row has a number for ${quote(name ?? '')}`)
        : flaw
          ? flawError(source, flaw)
          : source.error(`the row has no value for ${quote(name ?? '')}`, gap ?? 0);
    return { name, values, units, fault: { message, ...place }, hasOnlyGaps: !flaw };
  };
  const [{ offset }] = columns;
  return {
    columns: columns.map(withFault),
    line: placeAt(source.text, offset).line,
    heading: source.withComments.slice(Math.max(0, offset - LONGEST_HEADING), offset),
  };
}

/** The index of the first row of points. */
function startOfData(source: Source, head: Row[]): number {
  let start = head.findIndex((row, i) => startsData(row, head[i + 1]));
  if (start < 0) {
    const stray = head.find((row) => row.cells.some(isNumber));
    if (stray) throw misfit(source, stray, 2);
    throw new InputError('there are no points; each line should hold x and y, such as "20 35.5"');
  }
  if (standsAbove(head[start], head.slice(start + 1))) start++;
  return start;
}

/** Each row that holds a number ends up in the table, in a notice or in an error. */
export function tableOf(source: Source): Table {
  const rows = rowsOf(source);
  let head: Row[] = [];
  for (let next; head.length < MOST_PROSE && !(next = rows.next()).done;) head.push(next.value);
  const byRows = head.length < MOST_PROSE && transposed(head);
  if (byRows) {
    const uneven = byRows.find(({ values }) => values.length !== byRows[0].values.length);
    if (uneven) throw source.error('the lists of coordinates differ in length', uneven.offset);
    checkLimit('profilePoints', byRows[0].values.length);
    return finished(source, byRows);
  }
  let start = startOfData(source, head);
  const isSelfNamed = namePoint(head[start].cells.map(({ name }) => name));
  const header = isSelfNamed ? undefined : findHeader(source, head.slice(start));
  // Under a header, a row of several fields is data whatever text it has.
  const lineOf = (row: Row): number => source.text.lastIndexOf('\n', offsetOf(row)) + 1;
  if (header)
    start = head.findIndex(
      (row, i) =>
        i === start || (lineOf(row) > header.offset && row.delimiters > 0 && row.cells.some(isNumber)),
    );
  const inOneLine =
    !header && start === head.length - 1 && cutIntoPoints(source, head[start], head.slice(0, start));
  if (inOneLine) {
    head = head.slice(0, start).concat(inOneLine);
    if (inOneLine[0].cells.length === 1) start++;
  }
  const { columns, curve } = gather(source, head[start], [head.slice(start + 1), rows], header);
  const preamble = head.slice(0, start).filter((row) => lineOf(row) !== header?.offset);
  checkPreamble(source, preamble, head[start], columns[0].values.length, curve !== undefined);
  // A file has its counts in one place, and knots say how many points there are.
  const isCounted = curve ?? preamble.some(holdsOnlyCounts);
  return {
    ...finished(source, columns),
    curve,
    countRow: isCounted ? undefined : countRowOf(head[start], columns),
  };
}
