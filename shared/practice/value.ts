// Judges a typed number or point.
import { InputError, orRefusal } from '../errors';
import { isConstant, valueOf } from '../formula/evaluate';
import { allPartsOf, lettersIn, type Expression } from '../formula/expression';
import { CONSTANTS } from '../formula/functions';
import { parseExpression, quoted } from '../formula/parse';
import { texOf } from '../formula/write';
import { asSentence, listed } from '../words';
import type { Verdict } from './verdict';

/** A decimal must be right to this many significant digits. */
export const DIGITS = 3;
/** Two exact values agree to this fraction, which is how far a formula's own figures are confirmed. */
const EXACTLY = 2e-7;

export interface ValueKey {
  /** One number, or the coordinates of a point. */
  readonly values: readonly number[];
  /** It was itself given as a decimal, so an exact answer need only round to it. */
  readonly isRounded?: boolean;
  /** What known mistakes come to. */
  readonly slips?: readonly { readonly values: readonly number[]; readonly says: string }[];
}

export const hasDecimal = (whole: Expression): boolean =>
  allPartsOf(whole).some((part) => part.kind === 'number' && /[.e]/i.test(part.text ?? ''));

/** A decimal with fewer digits than count, such as 0.5, means just what it says. */
export const mayBeRounded = (whole: Expression): boolean =>
  allPartsOf(whole).some(
    (part) =>
      part.kind === 'number' &&
      hasDecimal(part) &&
      (part.text ?? '').replace(/e.*|^[0.,]+|\D/gi, '').length >= DIGITS,
  );

/** Half a unit in the last digit that counts. */
export const roundingOf = (value: number): number =>
  value && Number.isFinite(value)
    ? 0.5000001 * 10 ** (Math.floor(Math.log10(Math.abs(value))) - DIGITS + 1)
    : 0;

/** Splits at a mark that is outside all brackets. Null if the brackets close more than they open. */
function splitOutside(text: string, mark: RegExp): string[] | null {
  const parts = [''];
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    depth += Number('([{'.includes(text[i])) - Number(')]}'.includes(text[i]));
    if (depth < 0) return null;
    if (depth === 0 && mark.test(text.slice(i))) parts.push('');
    else parts[parts.length - 1] += text[i];
  }
  return parts;
}

/** Drops a name such as "V =" or "C′(0.5) ≈". */
const unnamed = (text: string): string =>
  text.replace(/^\s*(?:(?!pi|π)\p{L}[\p{L}\p{M}\p{N}_'′]{0,9}\s*(?:\([^()]*\))?\s*)?[=≈]/u, '').trim();

/** A comma may also be a decimal mark, so each way to part coordinates is tried until one gives `count` of them. */
function coordinatesIn(typed: string, count?: number): string[] {
  const text = unnamed(typed.replace(/\\left|\\right|\$/g, ''));
  const inner = /^[([<⟨](.*)[)\]>⟩]$/s.exec(text)?.[1];
  const isBracketed = inner !== undefined && splitOutside(inner, /^,/) !== null;
  const marks = [/^;/, /^,\s/, ...(isBracketed || (count ?? 1) > 1 ? [/^,/] : [])];
  const ways = marks
    .map((mark) => splitOutside(isBracketed ? inner : text, mark) ?? [])
    .filter((parts) => parts.length > 1);
  const usual = text.includes(';') ? ways.at(0) : ways.at(-1);
  return (ways.find(({ length }) => length === count) ?? usual ?? [text]).map(unnamed);
}

export function readConstant(text: string): Expression {
  const read = parseExpression(text);
  if (!isConstant(read)) {
    const name = lettersIn(read).find((each) => CONSTANTS[each] === undefined);
    throw new InputError(`${name} has no value in ${quoted(text)}; give a number, with no unit`);
  }
  if (Number.isNaN(valueOf(read))) throw new InputError(`${quoted(text)} is not a real number`);
  return read;
}

/** A number, or a point with `count` coordinates. */
export function readValue(typed: string, count?: number): Expression[] {
  if (!typed.trim()) throw new InputError('type an answer first');
  const parts = coordinatesIn(typed.replace(/^\s*(it )?diverge(s|nt)\.?\s*$/i, '∞'), count);
  if (count !== undefined && parts.length !== count)
    throw new InputError(
      count === 1
        ? 'give one number'
        : `give ${count} coordinates, as in (${[1, 2, 3, 4].slice(0, count).join(', ')})`,
    );
  return parts.map(readConstant);
}

export const texOfValue = (parts: readonly Expression[]): string =>
  parts.length > 1 ? `\\left(${parts.map(texOf).join(',\\ ')}\\right)` : texOf(parts[0]);

export function keyOfText(text: string): ValueKey {
  const parts = readValue(text);
  return { values: parts.map(valueOf), isRounded: parts.some(hasDecimal) };
}

function agrees(given: Expression, wanted: number, isRounded = false): boolean {
  const value = valueOf(given);
  if (!Number.isFinite(value - wanted)) return value === wanted;
  const [gap, isWhole] = [Math.abs(value - wanted), Math.abs(wanted - Math.round(wanted)) < 1e-9];
  // A count is not rounded.
  if (isWhole && !isRounded) return gap < 1e-9 * Math.max(1, Math.abs(wanted) / 1e3);
  const isNumeral = (given.kind === 'negate' ? given.of : given).kind === 'number';
  const mayRound = isRounded || isNumeral || hasDecimal(given);
  return gap <= Math.max(EXACTLY * Math.abs(wanted), mayRound ? roundingOf(wanted) : 1e-12);
}

function usualSlips({ values }: ValueKey): NonNullable<ValueKey['slips']> {
  const opposite = { values: values.map((value) => -value), says: 'The sign is the wrong way round.' };
  return values.length === 2
    ? [opposite, { values: values.toReversed(), says: 'The coordinates have changed places.' }]
    : [opposite];
}

export function judgeValue(key: ValueKey, typed: string): Verdict {
  const { values, isRounded } = key;
  const given = orRefusal(() => readValue(typed, values.length));
  if (given instanceof InputError) return { outcome: 'unreadable', says: asSentence(given.message) };
  const matches = (wanted: readonly number[]): boolean[] =>
    given.map((part, i) => agrees(part, wanted[i], isRounded));
  const held = matches(values);
  if (held.every(Boolean)) return { outcome: 'right', says: '' };

  const isNear = (part: Expression, i: number): boolean => {
    const value = valueOf(part);
    const isShort = hasDecimal(part) && value === Number(values[i].toPrecision(DIGITS - 1));
    const isNearby = Math.abs(value / values[i] - 1) <= 0.006;
    return held[i] || (!Number.isInteger(values[i]) && (isShort || isNearby));
  };
  if (given.every(isNear))
    return {
      outcome: 'close',
      says: `Give it exactly, or rounded to at least ${DIGITS} significant digits.`,
    };

  const slips = [...(key.slips ?? []), ...usualSlips(key)].filter((slip) =>
    matches(slip.values).every(Boolean),
  );
  const named = new Set(slips.map(({ says }) => says));
  if (named.size === 1) return { outcome: 'wrong', says: slips[0].says };
  const off = held.flatMap((holds, i) => (holds ? [] : ['first', 'second', 'third', 'fourth'][i]));
  const says = `Only the ${listed(off, 'and')} ${off.length > 1 ? 'coordinates are' : 'coordinate is'} off.`;
  return { outcome: 'wrong', says: off.length < held.length && held.length <= 4 ? says : '' };
}
