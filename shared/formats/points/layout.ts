import { headersOf, isPosition, namePoint, roleOf, type Header } from './header';
import { isNumber, numbersOf, offsetOf, type Cell, type Row } from './rows';
import type { Source } from './source';

/** Finds the cell of each column in a row, or gives undefined when the row does not fit the table. */
export type Layout = (row: Row) => readonly (Cell | undefined)[] | undefined;

const LINES_TO_SEARCH = 200;
const LONGEST_HEADER = 4000;

export function headedLayout({ names, slots, delimiters }: Header): Layout {
  return ({ cells, delimiters: own }) => {
    // Tabs that only align the columns differ in number from row to row.
    const bySlot = delimiters > 0 && own > 0 && (own === delimiters || cells.length < names.length);
    if (!bySlot) return cells.slice(names.length).some(isNumber) ? undefined : cells;
    const bySlots: (Cell | undefined)[] = [];
    for (const cell of cells) {
      // Several cells in one slot are text, such as "ring 2".
      const before = bySlots[cell.slot];
      bySlots[cell.slot] = before
        ? { ...before, text: `${before.text} ${cell.text}`, value: undefined }
        : cell;
    }
    return slots.map((slot) => bySlots[slot]);
  };
}

/** With no header, every row must have its numbers where the first has them, or under the same names. */
export function unheadedLayout(first: Row): Layout {
  const places = [...first.cells.keys()].filter((i) => isNumber(first.cells[i]));
  const stem = ({ name }: Cell): string | undefined => name?.replace(/\d+/g, '');
  const stems = places.map((i) => stem(first.cells[i]));
  const isNamed = namePoint(stems);
  return (row) => {
    const numbers = numbersOf(row);
    if (numbers.length !== places.length) return undefined;
    if (!isNamed) return numbers.every((cell, i) => cell === row.cells[places[i]]) ? numbers : undefined;
    if (numbers.every((cell, i) => stem(cell) === stems[i])) return numbers;
    const byStem = new Map(numbers.map((cell) => [stem(cell), cell]));
    return stems.every((wanted) => byStem.has(wanted))
      ? stems.map((wanted) => byStem.get(wanted))
      : undefined;
  };
}

/** Names a column that the header leaves out: the row numbers of R and pandas, or a third column of zeros. */
function completed(header: Header, rows: Row[]): Header {
  const { names, slots, delimiters } = header;
  if (rows[0].cells.length !== names.length + 1 || (delimiters && rows[0].delimiters === delimiters))
    return header;
  const widened = { ...header, slots: [...slots, slots[slots.length - 1] + 1], delimiters: 0 };
  const leads = rows.filter((row) => row.cells.length > names.length).map(({ cells }) => cells[0].value);
  const [start] = leads;
  const areLabels = start === undefined || (start <= 1 && leads.every((lead, i) => lead === start + i));
  if (names.length === 2 && rows.every(({ cells }) => !cells[2]?.value) && isNumber(rows[0].cells[2]))
    return { ...widened, names: [...names, 'z'] };
  return areLabels ? { ...widened, names: ['index', ...names] } : header;
}

function fits(header: Header, row: Row): boolean {
  const cells = headedLayout(header)(row);
  return (
    Boolean(cells) && header.names.every((name, i) => !isPosition(name) || cells?.[i]?.value !== undefined)
  );
}

/** The nearest line above some rows of data, be it a comment, that names their columns. */
export function findHeader(source: Source, rows: Row[]): Header | undefined {
  const text = source.withComments;
  let end = text.lastIndexOf('\n', offsetOf(rows[0]));
  for (let tried = 0; end > 0 && tried < LINES_TO_SEARCH; tried++) {
    const start = text.lastIndexOf('\n', end - 1) + 1;
    const isComment = !source.text.slice(start, end).trim();
    const headers = headersOf(text.slice(start, Math.min(end, start + LONGEST_HEADER)), start)
      .filter(({ isCertain }) => isCertain || !isComment)
      .map((header) => completed(header, rows));
    // Rows that do not fit a line of bare column names are an error, not a reason to ignore it.
    const isBare = ({ isCertain, names }: Header): boolean =>
      isCertain && !isComment && names.every(roleOf) && names.length <= rows[0].cells.length;
    const header = headers.find((candidate) => fits(candidate, rows[0])) ?? headers.find(isBare);
    if (header) return header;
    end = start - 1;
  }
  return undefined;
}
