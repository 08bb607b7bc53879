import { LIMITS } from '../../limits';
import { commasOf, parseField, type Commas } from './commas';
import { quote } from '../common/text';
import type { Unit } from '../import/choice';
import type { Source } from './source';

export interface Cell {
  readonly text: string;
  readonly offset: number;
  /** Undefined for text, and NaN for "nan" and its like. */
  readonly value: number | undefined;
  /** The cm of "3 cm". */
  readonly unit?: Unit;
  /** The x of "x = 1". */
  readonly name: string | undefined;
  /** How many commas, semicolons, tabs or bars come before it in its line. */
  readonly slot: number;
}

/** The cells of a line, or of one point where a line holds several. Never empty. */
export interface Row {
  readonly cells: readonly Cell[];
  readonly line: string;
  readonly delimiters: number;
  /** Brackets or the like mark it as a point, whatever text surrounds it. */
  readonly isTuple: boolean;
}

export const isNumber = (cell: Cell): boolean => cell.value !== undefined;
export const numbersOf = (row: Row): Cell[] => row.cells.filter(isNumber);
export const offsetOf = (row: Row): number => row.cells[0].offset;

/** "x =", "y[3]:" or "B(0.1) =". */
const NAME = String.raw`(\p{L}[\p{L}\d_]{0,30})(?:\[\d+\]|\([\d.,]+\))?["']? {0,9}[=:]`;
/** Patterns without a bound overflow the stack on megabytes of one word. */
const LONGEST_FIELD = 2000;
const FIELD = String.raw`[^\s,;|"'()[\]{}<>=]{1,${LONGEST_FIELD}}`;
const tokenPattern = (field: string): RegExp =>
  new RegExp(String.raw`["']?${NAME}|"([^"]{0,9999})"|(${field})|[,;|\t()[\]{}<>]`, 'gu');
const TOKENS = tokenPattern(FIELD);
const TOKENS_WITH_COMMAS = tokenPattern(String.raw`${FIELD}(?:(?<=\d),(?=\d)${FIELD}){0,4}`);

const WITH_UNIT = /^([-+.,\de]*[\d.])? ?(mm|cm|m|in|″)$/i;

/** Enough for the most points that we take, each with a label and three coordinates. */
const MOST_CELLS = 4 * LIMITS.profilePoints;

interface ScannedLine extends Row {
  /** The ranges of cells that fill an innermost pair of brackets. */
  readonly groups: readonly (readonly [start: number, end: number])[];
  /** The cells that have a pair of brackets to themselves. */
  readonly lone: readonly Cell[];
}

function scanLine(source: Source, line: string, start: number, commas: Commas): ScannedLine {
  const tokens = commas.separate ? TOKENS : TOKENS_WITH_COMMAS;
  const cells: Cell[] = [];
  const groups: [number, number][] = [];
  const lone: Cell[] = [];
  let [slot, groupStart] = [0, -1];
  let name: string | undefined;
  tokens.lastIndex = 0;
  for (let token; (token = tokens.exec(line));) {
    const [mark, label, quoted, bare] = token as (string | undefined)[];
    const text = bare ?? quoted?.trim();
    const offset = start + token.index;
    if (bare && bare.length >= LONGEST_FIELD)
      throw source.error(`${quote(bare)} is too long to be a number or a name`, offset);
    if (label) name = label;
    else if (text === undefined) {
      if ('([{<'.includes(mark as string)) groupStart = cells.length;
      else if (',;|\t'.includes(mark as string)) slot++;
      else if (groupStart >= 0) {
        if (cells.length - groupStart > 1) groups.push([groupStart, cells.length]);
        else if (cells.length > groupStart) lone.push(cells[groupStart]);
        groupStart = -1;
      }
    } else if (quoted && !commas.inNumbers && /^[([]?[-+.\d]+[, \t]+[-+.\d][-+.\de, \t)\]]*$/i.test(text)) {
      // A whole row in quotes, as a spreadsheet saves text that was pasted into one column.
      tokens.lastIndex = token.index + 1;
    } else if (text) {
      const last = cells.at(-1);
      const [, number, symbol] = /[a-z″]$/i.test(text) ? (WITH_UNIT.exec(text) ?? []) : [];
      const unit = symbol === '″' ? 'in' : (symbol?.toLowerCase() as Unit | undefined);
      const followsNumber = unit && !number && last && isNumber(last) && !last.unit && last.slot === slot;
      // In "100 in all" it is a word.
      if (
        followsNumber &&
        !/^ +\p{L}{2,}\b(?! ?[=:])/u.test(
          unit === 'mm' ? '' : line.slice(tokens.lastIndex, tokens.lastIndex + 40),
        )
      ) {
        cells[cells.length - 1] = { ...last, unit };
        continue;
      }
      if (text === 'mm') continue;
      const value = parseField(number || text, commas, source, offset);
      const continuesText = value === undefined && last && !isNumber(last) && last.slot === slot;
      if (!continuesText) cells.push({ text, offset, value, unit: number ? unit : undefined, name, slot });
      name = undefined;
      if (cells.length > MOST_CELLS) throw source.error('the line holds more points than the limit', start);
    }
  }
  return { cells, line, delimiters: slot, isTuple: false, groups, lone };
}

/** Cuts cells where the text between two of them matches, if that leaves a point in every part. */
function splitAt(source: Source, cells: readonly Cell[], gap: RegExp): Cell[][] | undefined {
  const parts = [[cells[0]]];
  for (let i = 1; i < cells.length; i++) {
    const { offset, text } = cells[i - 1];
    if (gap.test(source.text.slice(offset + text.length, cells[i].offset))) parts.push([]);
    parts[parts.length - 1].push(cells[i]);
  }
  const arePoints = parts.every((part) => part.length > 1 && part.length < 4 && part.every(isNumber));
  return parts.length > 1 && arePoints ? parts : undefined;
}

/** "0 0; 1 2" and "0,0 1,2" hold two points each. */
function splitList(source: Source, cells: readonly Cell[]): Cell[][] | undefined {
  if (cells.length < 4) return undefined;
  return splitAt(source, cells, /;/) ?? splitAt(source, cells, /^ +$/);
}

/**
 * The points that brackets or separators mark out in a line. Text round them is a label, and so is one number
 * before.
 */
function tuplesOf(source: Source, { cells, groups, delimiters }: ScannedLine): (readonly Cell[])[] {
  const parts = groups.map(([start, end]) => cells.slice(start, end));
  const first = parts.findIndex((part) => part.some(isNumber));
  const tuples = parts.slice(first);
  // A remark in brackets after a point: "1 2 (rim, 3 wide)".
  if (first < 0 || (groups[first][0] > 1 && !tuples[0].every(isNumber)))
    return (delimiters && splitList(source, cells)) || [];
  const gaps = [
    cells.slice(0, groups[first][0]),
    ...groups.slice(first).map(([, end], i) => cells.slice(end, groups[first + i + 1]?.[0])),
  ];
  const omission = gaps.flat().find(({ text }) => /^(?:\.\.\.|…)$/.test(text));
  if (omission)
    throw source.error('"..." stands for points that were not printed; print them all', omission.offset);
  const [stray] = gaps.flatMap((gap, i) =>
    gap.filter((cell) => isNumber(cell) && !cell.name).slice(i ? 0 : 1),
  );
  if (stray)
    throw source.error(
      `${quote(stray.text)} is not part of a point in brackets; complete the point, or remove the number`,
      stray.offset,
    );
  return tuples.flatMap((tuple) => splitList(source, tuple) ?? [tuple]);
}

/** A number alone in brackets is a label such as R's "[1,]", or an accountant's minus. It is no plain value. */
function withLabels(row: ScannedLine): Row {
  const lone = new Set(row.lone);
  if (row.cells.every((cell) => lone.has(cell))) return row;
  const cells = row.cells.map((cell) =>
    lone.has(cell) && isNumber(cell) ? { ...cell, text: `(${cell.text})`, value: undefined } : cell,
  );
  return { ...row, cells };
}

/** Splits a file into rows of cells, one at a time. Empty rows are left out. */
export function* rowsOf(source: Source): Generator<Row> {
  const commas = commasOf(source);
  let mixedLines = 0;
  for (const [line, start] of source.lines()) {
    const scanned = scanLine(source, line, start, commas);
    // Rules such as "-----" and "|:--|--:|" hold nothing.
    if (!scanned.cells.some(isNumber) && /^[\s,;|"'()[\]{}]*$|^[\s|:+]*[-=_*]{3}[-=_*\s|:+]*$/.test(line))
      continue;
    const tuples = tuplesOf(source, scanned);
    if (!tuples.length && scanned.cells.length) yield scanned.lone.length ? withLabels(scanned) : scanned;
    // A list may run on after a comma. Otherwise these are a point and its tangent, or the like.
    if (tuples.length > 1 && !line.trimEnd().endsWith(',') && ++mixedLines > 1)
      throw source.error('each line holds several different pairs; keep only the point', tuples[1][0].offset);
    for (const cells of tuples) yield { cells, line, delimiters: 0, isTuple: cells.every(isNumber) };
  }
}
