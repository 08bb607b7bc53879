import { InputError } from '../errors';
import { mapParts, partsOf, substituted, type Expression } from './expression';
import { parse, SyntaxError as GrammarError, type Clause, type Units } from './grammar.generated.js';
import {
  asOperator,
  FUNCTION_NAMES,
  KNOWN_WORDS,
  LEADING_FUNCTION,
  spelt,
  strangeWordIn,
  type Spelt,
} from './spelling';

export const FORMULA_LIMITS = { length: 500, depth: 32, parts: 2000, equations: 8 };

/** A fault in one typed text, with the place in it if it has one. */
export class FormulaError extends InputError {
  constructor(
    message: string,
    readonly text: string,
    readonly offset?: number,
    /** The text as it was most likely meant. */
    readonly mended?: string,
  ) {
    super(message);
  }
}

/** For a message: on one line, and not too long. */
export const quoted = (text: string): string =>
  `“${text.slice(0, 60).replace(/\p{Cc}/gu, ' ')}${text.length > 60 ? '…' : ''}”`;

/** Refuses "1,500", whose comma may be a decimal mark or may group thousands. */
export function checkCommas(text: string): void {
  const unclear = /(?<![\d.,])[1-9]\d{0,2},\d{3}(?!\d)/.exec(text);
  if (!unclear) return;
  const [whole, decimal] = ['', '.'].map((mark) => unclear[0].replace(',', mark));
  throw new FormulaError(
    `${quoted(unclear[0])} can be read two ways; write ${whole} or ${decimal}`,
    text,
    unclear.index,
  );
}

function checkBrackets(typed: string, { text, places }: Spelt): void {
  let depth = 0;
  for (let i = 0; i < text.length; i++) {
    depth += Number('([{«'.includes(text[i])) - Number(')]}»'.includes(text[i]));
    if (depth > FORMULA_LIMITS.depth)
      throw new FormulaError(
        `the brackets are nested past the limit of ${FORMULA_LIMITS.depth}`,
        typed,
        places[i],
      );
  }
}

/** Roots and functions nest with no brackets too. A long sum or product is no deeper than its parts. */
function checkDepth(typed: string, whole: Expression): void {
  let count = 0;
  const visit = (part: Expression, depth: number): void => {
    if (depth > FORMULA_LIMITS.depth || ++count > FORMULA_LIMITS.parts)
      throw new FormulaError(`the functions are nested past the limit of ${FORMULA_LIMITS.depth}`, typed);
    for (const each of partsOf(part)) visit(each, depth + Number(part.kind === 'call' || part.kind === '^'));
  };
  visit(whole, 0);
}

function checkWords(typed: string, { text, places }: Spelt): void {
  const strange = strangeWordIn(text);
  if (!strange) return;
  const { word, offset, meant } = strange;
  const start = `${quoted(word)} is not a function that is known here`;
  if (!meant)
    throw new FormulaError(`${start}; for a product, put spaces between its letters`, typed, places[offset]);
  const [before, after] = [/^[xy](?=...)/.exec(word)?.[0] ?? '', /(?<=...)[xy]$/.exec(word)?.[0] ?? ''];
  const mended = `${typed.slice(0, places[offset])}${[before, meant, after].join(' ').trim()}${typed.slice(places[offset + word.length])}`;
  throw new FormulaError(`${start}. Did you mean ${meant}?`, typed, places[offset], mended);
}

function describeMistake(typed: string, { text, places }: Spelt, offset: number): string {
  const [character, before] = [text.charAt(offset), text.slice(0, offset).trimEnd()];
  const unclosed = (before.match(/[([{«]/g)?.length ?? 0) - (before.match(/[)\]}»]/g)?.length ?? 0);
  if (!text.trim()) return 'the formula is empty';
  if (!character) {
    const isWhole = /[\w.πθ)\]}»⁰¹²³⁴-⁹]$/.test(before.replace(KNOWN_WORDS, asOperator));
    return `${quoted(typed)} ${isWhole && unclosed > 0 ? 'lacks a closing bracket or bar' : 'stops too soon'}`;
  }
  const fix = /[\d.]/.test(character) ? '; write ^ for a power, or * for a product' : '';
  return `${quoted(typed)} cannot have ${quoted(typed[places[offset]])} at character ${places[offset] + 1}${fix}`;
}

/** The clauses of a text, which commas part. Every place in them is one in the typed text. Nothing is ever run as code. */
export function parseClauses(typed: string, units?: Units): Clause[] {
  if (typed.length > FORMULA_LIMITS.length)
    throw new FormulaError(`the formula is past the limit of ${FORMULA_LIMITS.length} characters`, typed);
  const read = spelt(typed);
  checkBrackets(typed, read);
  checkCommas(typed);
  if (!units) checkWords(typed, read);
  const placed = (part: Expression): Expression => ({
    ...mapParts(part, placed),
    ...('at' in part && part.at !== undefined && { at: read.places[part.at] }),
  });
  try {
    return parse(read.text, { functions: FUNCTION_NAMES, functionPattern: LEADING_FUNCTION, units }).map(
      (clause) => ({
        ...clause,
        sides: clause.sides.map(({ value, span: [start, end] }) => {
          checkDepth(typed, value);
          const last = read.text.slice(0, end).trimEnd().length;
          return { value: placed(value), span: [read.places[start], read.places[last]] };
        }),
      }),
    );
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const { offset } = error.location.start;
    throw new FormulaError(describeMistake(typed, read, offset), typed, read.places[offset]);
  }
}

export function parseExpression(text: string, units?: Units): Expression {
  const [{ sides }, ...others] = parseClauses(text, units);
  if (sides.length > 1 || others.length) throw new FormulaError(`${quoted(text)} should be one number`, text);
  return sides[0].value;
}

const rules = new Map<string, Expression>();

/** One of our own rules, with parts put in for its letters. */
export function applyRule(rule: string, parts: Readonly<Record<string, Expression>>): Expression {
  const parsed = rules.get(rule) ?? parseExpression(rule);
  rules.set(rule, parsed);
  return substituted(parsed, parts);
}
