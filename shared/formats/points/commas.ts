import { isDecimal } from '../common/numbers';
import { quote } from '../common/text';
import type { Source } from './source';

export interface Commas {
  /** What a comma inside a number means. Undefined when numbers have none. */
  readonly inNumbers?: 'decimal' | 'thousands';
  /** Whether a comma between two digits, outside quotes, ends a field. */
  readonly separate: boolean;
}

const COMMA_DECIMAL = /^[+-]?(?:\d+|[1-9]\d{0,2}(?:\.\d{3})+),\d+(?:e[+-]?\d+)?$/i;
const COMMA_GROUPED = /^[+-]?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/;
const POINT_GROUPED = /^[+-]?[1-9]\d{0,2}\.\d{3}$/;

/** Digits and whatever is glued to them, unless they end a name such as P1 or are a label such as "3:". */
const RUN = /(?<![\p{L}\d_.,+-])[+-]?\.?\d(?:[\d.]|e[+-]?\d|,(?=[+-]?\.?\d))*(?![\d.,]*:)/giu;

/** Lines enough to tell. A later line that disagrees is refused when it is read. */
const LINES_TO_JUDGE = 2000;
const CHARACTERS_TO_JUDGE = 1000;

interface Run {
  readonly text: string;
  readonly offset: number;
}

const hasComma = ({ text }: Run): boolean => text.includes(',');

/** 1 when a line's commas must lie inside its numbers, -1 when they must lie between them, else 0. */
function vote(line: string, runs: Run[]): number {
  const withCommas = runs.filter(hasComma);
  if (!withCommas.length) return runs.length > 1 && /\d *[;\t] *[+-]?\d/.test(line) ? 1 : 0;
  const couldBeNumbers = withCommas.every(({ text }) => COMMA_DECIMAL.test(text) || COMMA_GROUPED.test(text));
  const fillsBrackets = /[([{<] *[+-]?\d+,\d+ *[)\]}>]/.test(line.replace(/\p{L}\([\d,]+\) *=/gu, ''));
  return runs.length > 1 && couldBeNumbers && !fillsBrackets ? 1 : -1;
}

/** What the commas inside these numbers mean. Refuses numbers that can be read both ways. */
function meaningIn(source: Source, runs: Run[]): Commas['inNumbers'] {
  const withCommas = runs.filter(hasComma);
  if (!withCommas.length || !withCommas.every(({ text }) => COMMA_GROUPED.test(text))) return 'decimal';
  if (runs.some(({ text }) => text.includes('.') && !POINT_GROUPED.test(text))) return 'thousands';
  if (/\d"? ?;\s*"?[+-]?\d/.test(source.text)) return 'decimal';
  const { text, offset } = withCommas[0];
  throw source.error(
    `${quote(text)} could mean ${text.replace(',', '.')} or ${text.replaceAll(',', '')}; use decimal points and no thousands separators`,
    offset,
  );
}

/** The numbers of a comma-separated file that has some in quotes because they hold commas: 20,"35,5". */
function quotedRuns({ text }: Source): Run[] | undefined {
  if (!/"[+-]?[\d.]+,\d[\d.,]*", ?[^\s,]|[^\s,], ?"[+-]?[\d.]+,\d[\d.,]*"/.test(text)) return undefined;
  const runs: Run[] = [];
  for (const run of text.matchAll(/(?<=")[+-]?\d[\d.,]*(?=")|(?<![\d.])\d+\.\d+/g))
    if (runs.push({ text: run[0], offset: run.index }) === LINES_TO_JUDGE) break;
  return runs;
}

/** Decides from the file as a whole. */
export function commasOf(source: Source): Commas {
  if (!/\d,\d/.test(source.text)) return { separate: true };
  const quoted = quotedRuns(source);
  if (quoted) return { separate: true, inNumbers: meaningIn(source, quoted) };
  const rows: { line: string; runs: Run[] }[] = [];
  let commaRows = 0;
  for (const [whole, start] of source.lines()) {
    if (rows.length >= LINES_TO_JUDGE && !/\d,\d/.test(whole)) continue;
    const line = whole.slice(0, CHARACTERS_TO_JUDGE);
    const runs = Array.from(line.matchAll(RUN), (run) => ({ text: run[0], offset: start + run.index }));
    if (runs.length > 1 || runs.some(hasComma)) rows.push({ line, runs });
    if (runs.some(hasComma) && ++commaRows === LINES_TO_JUDGE) break;
  }
  const runs = rows.flatMap((row) => row.runs);
  // One line such as "0,0 10,20 30,40" is a list of points, unless it is a row copied from a spreadsheet.
  const isList = rows.length === 1 && runs.every(hasComma) && !/[\t"]/.test(rows[0].line);
  if (isList && (runs.length > 2 || !rows[0].line.includes(';'))) return { separate: true };
  const votes = rows.reduce((sum, row) => sum + vote(row.line, row.runs), 0);
  return votes > 0 ? { separate: false, inNumbers: meaningIn(source, runs) } : { separate: true };
}

/** What C, Python, JavaScript, R and spreadsheets print where there is no finite value. */
const NOT_FINITE = /^[+-]?(?:nan|inf(?:inity)?|∞|n\/?a|null|none|undefined|\d[.,]#\w+|#[\w/#]+[!?]?)$/i;

/** The number that a field spells, NaN for "nan" and its like, or undefined for text. */
export function parseField(
  field: string,
  { inNumbers }: Commas,
  source: Source,
  offset: number,
): number | undefined {
  if (inNumbers === 'decimal' && POINT_GROUPED.test(field))
    throw source.error(
      `${quote(field)} could mean ${field} or ${field.replace('.', '')} in a file with decimal commas; use one decimal mark throughout`,
      offset,
    );
  if (isDecimal(field)) return Number(field);
  // C's 1.5f, and Fortran's 1.5D+00.
  let decimal = field.replace(/(?<=[\d.])f$/, '').replace(/(?<=\d)d(?=[+-]\d)/i, 'e');
  if (inNumbers === 'decimal' && COMMA_DECIMAL.test(decimal))
    decimal = decimal.replaceAll('.', '').replace(',', '.');
  else if (inNumbers === 'thousands' && COMMA_GROUPED.test(decimal)) decimal = decimal.replaceAll(',', '');
  if (isDecimal(decimal)) return Number(decimal);
  return NOT_FINITE.test(field) ? NaN : undefined;
}
