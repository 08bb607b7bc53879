import { InputError } from '../../../errors';
import { checkLimit } from '../../../limits';
import { COORDINATE_RANGE, isCoordinate } from '../numbers';
import { counted, quote } from '../text';
import { headersOf, isAxial, isRadial, roleOf, type Header } from './header';
import { isNumber, rowsOf, type Cell, type Row } from './rows';
import type { Source } from './source';

export interface Column {
  readonly name: string | undefined;
  /** Where its first cell is. */
  readonly offset: number;
  /** One for each row; NaN where the row has no usable number here. */
  readonly values: number[];
  /** The first cell that is not a usable number, and the first row that has no cell here. */
  flaw?: Cell;
  gap?: number;
}

/** Finds the cell of each column in a row, or gives undefined when the row does not fit the table. */
type Layout = (row: Row) => readonly (Cell | undefined)[] | undefined;

/** The most lines of text that may stand before or after the points. */
const MOST_PROSE = 200;
const LONGEST_HEADER = 2000;

const numbersOf = (row: Row): Cell[] => row.cells.filter(isNumber);
const offsetOf = (row: Row): number => row.cells[0].offset;
const patternOf = (row: Row): string => row.cells.map((cell) => (isNumber(cell) ? 'n' : 't')).join('');
const namesPoint = (names: (string | undefined)[]): boolean =>
  [isRadial, isAxial].every((test) => names.some((name) => name && test(roleOf(name))));

/** A row that begins with text is data, not a title, only if it names x and y or the next row is like it. */
function startsData(row: Row, next: Row | undefined): boolean {
  const pattern = patternOf(row);
  if (numbersOf(row).length < 2) return false;
  if (row.isTuple || (pattern.startsWith('nn') && !row.cells[0].name)) return true;
  if (namesPoint(row.cells.map(({ name }) => name))) return true;
  const shape = (other: Row): string => patternOf(other).slice(0, patternOf(other).lastIndexOf('n'));
  return next
    ? shape(row) === shape(next) && row.cells[0].name === next.cells[0].name
    : pattern.includes('nn');
}

function headedLayout({ names, slots, delimiters }: Header): Layout {
  return ({ cells, delimiters: own }) => {
    const bySlot = delimiters > 0 && own > 0 && (own === delimiters || cells.length < names.length);
    if (!bySlot) {
      // R and pandas leave the column of row numbers without a name.
      const extra = cells.length - names.length;
      if (extra === 1 && (!isNumber(cells[0]) || Number.isInteger(cells[0].value))) return cells.slice(1);
      return extra > 0 ? undefined : cells;
    }
    // A slot with several cells holds text such as "ring 2".
    return slots.map((slot) => {
      const inSlot = cells.filter((cell) => cell.slot === slot);
      return inSlot.length > 1
        ? { ...inSlot[0], text: inSlot.map(({ text }) => text).join(' '), value: undefined }
        : inSlot[0];
    });
  };
}

/** With no header, every row must have its numbers where the first has them, and under the same names. */
function plainLayout(first: Row): Layout {
  const places = [...first.cells.keys()].filter((i) => isNumber(first.cells[i]));
  const stem = (cell: Cell): string | undefined => cell.name && roleOf(cell.name);
  const stems = places.map((i) => stem(first.cells[i]));
  const isNamed = namesPoint(first.cells.map(({ name }) => name));
  return (row) => {
    const numbers = numbersOf(row);
    if (numbers.length !== places.length) return undefined;
    if (!isNamed) return numbers.every((cell, i) => cell === row.cells[places[i]]) ? numbers : undefined;
    if (numbers.every((cell, i) => stem(cell) === stems[i])) return numbers;
    return stems.map((wanted) => numbers.find((cell) => stem(cell) === wanted));
  };
}

/** The nearest line above the data, be it a comment, whose names fit the first row. */
function findHeader(source: Source, first: Row): Header | undefined {
  const text = source.withComments;
  let end = text.lastIndexOf('\n', offsetOf(first));
  for (let tried = 0; end > 0 && tried < MOST_PROSE; tried++) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    const line = text.slice(start, Math.min(end, start + LONGEST_HEADER));
    const isComment = !source.text.slice(start, end).trim();
    const header = headersOf(line, start).find((candidate) => {
      const { names } = candidate;
      if (isComment && !(namesPoint([...names]) && names.every((name) => name.length < 16))) return false;
      if (first.cells.length > names.length + 1) return false;
      const cells = headedLayout(candidate)(first);
      const isPosition = (name: string): boolean => isRadial(roleOf(name)) || isAxial(roleOf(name));
      const hasUnnamedLast =
        cells?.[0] !== first.cells[0] && !candidate.slots[0] && (first.cells[0].value ?? 0) > 1;
      return (
        cells &&
        !hasUnnamedLast &&
        names.every((name, i) => !isPosition(name) || (cells[i] && isNumber(cells[i])))
      );
    });
    if (header) return header;
    end = start - 1;
  }
  return undefined;
}

function misfit(source: Source, row: Row, width: number): InputError {
  const numbers = numbersOf(row);
  const flaw = numbers.find(({ value }) => Number.isNaN(value));
  const text = row.cells.find((cell) => !isNumber(cell));
  if (flaw) return flawError(source, flaw);
  if (text && numbers.length <= width)
    return source.error(
      `${quote(text.text)} is not a number; mend the row, or start it with # to leave it out`,
      text.offset,
    );
  const hint =
    numbers.length > width && /\d,\d/.test(row.line)
      ? '; with decimal commas, separate the columns by semicolons'
      : '';
  return source.error(
    `the row has ${counted(numbers.length, 'number')} where ${width} are expected${hint}`,
    (numbers[width] ?? numbers[numbers.length - 1]).offset,
  );
}

export function flawError(source: Source, { text, value, offset }: Cell): InputError {
  if (value === undefined) return source.error(`${quote(text)} is not a number`, offset);
  if (Number.isNaN(value))
    return source.error(`${quote(text)} is not a finite number; check what wrote it`, offset);
  return source.error(`${quote(text)} is too large: ${COORDINATE_RANGE}`, offset);
}

/** Whether a row outside the table is surely prose. If it could be a damaged point, it is not. */
function isProse(row: Row, first: Row): boolean {
  const [lead] = row.cells;
  if (!numbersOf(row).length)
    return !row.cells.every(({ text }) => /^[-+.]?\d(?!D\b|\d*[-/:]\d)/i.test(text));
  if (row.cells.length > first.cells.length) return !row.cells.every((cell) => isNumber(cell) && !cell.name);
  if (isNumber(lead)) return lead.name !== undefined && !first.cells.some(({ name }) => name);
  return !/^[-+.]?\d(?!D\b|\d*[-/:]\d)/i.test(lead.text);
}

/** Lines above the points are titles, or a count that must be right. */
function checkPreamble(source: Source, rows: Row[], first: Row, count: number, header?: Header): void {
  for (const row of rows) {
    const numbers = numbersOf(row);
    const [{ value, offset }] = numbers.length ? numbers : row.cells;
    if (numbers.length === 1 && value === count) continue;
    if (header && source.text.lastIndexOf('\n', offset) + 1 === header.offset) continue;
    if (isProse(row, first)) {
      if (numbers.length) source.note(`took ${quote(row.line)} as a title, not a point`, offset);
    } else if (row.cells.length > 1 || !Number.isInteger(value)) {
      throw misfit(source, row, numbersOf(first).length);
    } else if (value === count - 1) {
      source.note(`took ${value} as the degree, since ${counted(count, 'point')} follow`, offset);
    } else {
      throw source.error(
        `the count is ${value}, but the file holds ${counted(count, 'point')}; mend the count or remove it`,
        offset,
      );
    }
  }
}

/** "x = [0, 1, 2]" above "y = [5, 6, 7]": each row is a column. */
function transposed(rows: Row[]): Column[] | undefined {
  const columns = rows.map((row) => {
    const numbers = numbersOf(row);
    const [lead] = row.cells;
    const flaw =
      row.cells.slice(1).find((cell) => !isNumber(cell)) ??
      numbers.find(({ value = NaN }) => !isCoordinate(value));
    const name = isNumber(lead) ? lead.name : lead.text;
    return { name, offset: lead.offset, values: numbers.map(({ value = NaN }) => value), flaw };
  });
  const areEven = columns.every(({ values }) => values.length === columns[0].values.length);
  return areEven && namesPoint(columns.map(({ name }) => name)) ? columns : undefined;
}

function append(columns: Column[], cells: readonly (Cell | undefined)[], row: Row): void {
  checkLimit('profilePoints', columns[0].values.length + 1);
  columns.forEach((column, i) => {
    const cell = cells[i];
    const value = cell?.value ?? NaN;
    column.values.push(value);
    if (!cell) column.gap ??= offsetOf(row);
    else if (!isCoordinate(value)) column.flaw ??= cell;
  });
}

function* chain(head: Row[], rest: Iterable<Row>): Generator<Row> {
  yield* head;
  yield* rest;
}

/** The columns of a file. Each row ends up in them, in a notice or in an error, unless it holds no number. */
export function readColumns(source: Source): Column[] {
  const rows = rowsOf(source);
  const head: Row[] = [];
  for (let next; head.length < MOST_PROSE && !(next = rows.next()).done;) head.push(next.value);
  const start = head.findIndex((row, i) => startsData(row, head[i + 1]));
  const lists = head.filter((row) => numbersOf(row).length > 1);
  const byRows = head.length < 6 && lists.length < 4 && lists.length > 1 && transposed(lists);
  if (byRows && lists.every((row) => row.cells.slice(1).every(({ name }) => !name))) return byRows;
  if (start < 0) {
    const stray = head.find((row) => row.cells.some(isNumber));
    if (stray && numbersOf(stray).length < 2) throw misfit(source, stray, 2);
    throw new InputError('there are no points; each line should hold x and y, such as "20 35.5"');
  }

  const first = head[start];
  const header = first.cells.some(({ name }) => name) ? undefined : findHeader(source, first);
  const layout = header ? headedLayout(header) : plainLayout(first);
  const firstCells = layout(first) ?? [];
  const names = header?.names ?? firstCells.map((cell) => cell?.name);
  const columns = names.map((name, i): Column => ({
    name,
    offset: (firstCells[i] ?? first.cells[0]).offset,
    values: [],
  }));
  const width = numbersOf(first).length;
  const footer: Row[] = [];
  let unusedText: Cell | undefined;
  for (const row of chain(head.slice(start), rows)) {
    const cells = row.cells.some(isNumber) ? layout(row) : undefined;
    if (cells && !footer.length) {
      append(columns, cells, row);
      if (!header) unusedText ??= row.cells.slice(1).find((cell) => !isNumber(cell));
      continue;
    }
    footer.push(row);
    const mayBePoint =
      row.cells.some(isNumber) && (row.cells.length === first.cells.length || !isNumber(first.cells[0]));
    if (cells || mayBePoint || !isProse(row, first) || footer.length > MOST_PROSE)
      throw misfit(source, footer[0], width);
  }
  checkPreamble(source, head.slice(0, start), first, columns[0].values.length, header);
  if (unusedText)
    source.note(`left out the text beside the numbers, such as ${quote(unusedText.text)}`, unusedText.offset);
  if (footer.length)
    source.note(`left out the text after the points: ${quote(footer[0].line)}`, offsetOf(footer[0]));
  return columns;
}
