import type { InputError } from '../../errors';
import { COORDINATE_RANGE } from '../common/numbers';
import { counted } from '../../words';
import { quote } from '../common/text';
import { holdsOnlyCounts } from './counts';
import { isNumber, numbersOf, type Cell, type Row } from './rows';
import type { Source } from './source';

// Rows that are not in the table: each is a title, a count, a closing remark or a fault.

export function flawError(source: Source, { text, value, offset }: Cell): InputError {
  if (value === undefined)
    return source.error(
      `${quote(text)} is not a number; mend the row, or start it with # to leave it out`,
      offset,
    );
  if (Number.isNaN(value))
    return source.error(`${quote(text)} is not a finite number; check what wrote it`, offset);
  return source.error(`${quote(text)} is too large: ${COORDINATE_RANGE}`, offset);
}

/** Why a row does not fit a table of `width` numbers. */
export function misfit(source: Source, row: Row, width: number): InputError {
  const numbers = numbersOf(row);
  const texts = row.cells.filter((cell) => !isNumber(cell));
  const flaw =
    numbers.find(({ value }) => Number.isNaN(value)) ??
    texts.find(isMangled) ??
    (numbers.length <= width ? texts.at(0) : undefined);
  if (flaw) return flawError(source, flaw);
  if (numbers.length === width)
    return source.error('the row does not name its numbers as the first row does', numbers[0].offset);
  const hint =
    numbers.length > width && /\d,\d/.test(row.line)
      ? '; with decimal commas, separate the columns by semicolons'
      : '';
  return source.error(
    `the row has ${counted(numbers.length, 'number')} where ${width} are expected${hint}`,
    (numbers[width] ?? numbers[numbers.length - 1]).offset,
  );
}

/** Text that starts like a number, and is not "3D", a date, a time or a label such as "1:". */
const isMangled = (cell: Cell): boolean =>
  !isNumber(cell) &&
  /^[-+(]?\.?\d(?![dD]\b|\d*[-/]\d+[-/]\d|\d{3}-\d|[\d.]*:|\d*\.\d\d?\.\d{4}|\d*(?:st|nd|rd|th)\b)/.test(
    cell.text,
  );

/** Words run together in one field, with at most one number among them. */
const isSentence = (row: Row): boolean =>
  !row.delimiters && numbersOf(row).length < 2 && /\p{L}{2} \p{L}{2}/u.test(row.line);

/**
 * Whether a row is surely prose, beside a table that starts with `first`. If it could be a damaged point, it
 * is not.
 */
function isProse(row: Row, first: Row): boolean {
  const [lead] = row.cells;
  if (!row.cells.some(isNumber)) return !row.cells.every(isMangled);
  if (row.isTuple || isMangled(lead)) return false;
  if (!isNumber(lead)) return true;
  if (lead.name) return !first.cells.some(({ name }) => name?.[0] === lead.name?.[0]);
  return isSentence(row) || (row.cells.length > first.cells.length && !row.cells.every(isNumber));
}

/** Lines above the points are titles or counts. Unless knots bear the points out, one of the counts must be right. */
export function checkPreamble(
  source: Source,
  rows: Row[],
  first: Row,
  count: number,
  hasKnots: boolean,
): void {
  const counts = rows.flatMap(numbersOf).map(({ value }) => value);
  const isBorneOut =
    hasKnots || (counts.length > 1 && (counts.includes(count) || counts.includes(count - 1)));
  for (const row of rows) {
    const numbers = numbersOf(row);
    const [{ value, offset }] = numbers.length ? numbers : row.cells;
    const isOneField = row.cells.every((cell) => cell.slot === row.cells[0].slot && !isMangled(cell));
    const mayCount = numbers.length === 1 && Number.isInteger(value) && isOneField;
    if (mayCount && value === count) continue;
    if (isBorneOut && holdsOnlyCounts(row)) {
      source.note(`left out ${quote(row.line)} as a line of counts`, offset);
    } else if (/^\s*x\s*$/i.test(row.line)) {
      source.note(`left out ${quote(row.line)}; it may name the axis, which --about x sets`, offset);
    } else if (isProse(row, first)) {
      if (numbers.length) source.note(`took ${quote(row.line)} as a title, not a point`, offset);
    } else if (!mayCount || (row.cells.length > 1 && !/^p/i.test(row.cells[1].text))) {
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

/** A closing remark with a number in it must not have the shape of a point. */
export function isRemark(row: Row, first: Row): boolean {
  if (!isProse(row, first)) return false;
  const { cells } = row;
  const isLonger = cells.length > first.cells.length;
  if (!isLonger && cells.some(({ slot, name }) => slot !== cells[0].slot && !name)) return false;
  if (!cells.some(isNumber)) return true;
  // Beside rows that have labels, "P9: (5" is a point that was cut off.
  if (!isNumber(first.cells[0]) || /\d:/.test(row.line)) return false;
  return cells.length !== first.cells.length || (!isNumber(cells[0]) && isSentence(row));
}

/** The word that opens a line: "Point" in "Point 3: (1, 2)". A single letter is only a point's own name. */
const captionOf = ({ line }: Row): string | undefined => /^[ \t]{0,99}(\p{L}{2,40})/u.exec(line)?.[1];

/**
 * Brackets make a point of anything, also of "Centre: (3, 4)" below the real ones. Gives the row's caption if
 * it
 * is not the first row's, and refuses a caption where the other rows have no brackets.
 */
export function strayCaption(source: Source, row: Row, first: Row): string | undefined {
  if (!row.isTuple && !first.isTuple) return undefined;
  const tuple = row.isTuple ? row : first;
  const caption = captionOf(tuple);
  if (caption && row.isTuple !== first.isTuple && !/= *\[/.test(tuple.line.slice(0, 99)))
    throw source.error(
      `${quote(tuple.line)} may or may not be a point; write it as the other rows are, or start it with # to leave it out`,
      tuple.cells[0].offset,
    );
  return caption === captionOf(first) ? undefined : caption;
}
