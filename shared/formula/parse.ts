import { InputError } from '../errors';
import { substituted, type Expression } from './expression';
import { FUNCTIONS } from './functions';
import { parse, SyntaxError as GrammarError, type Equation, type Units } from './grammar.generated.js';

export const FORMULA_LIMITS = { length: 500, depth: 32 };

/** A fault in one typed text, with the place in it if it has one. */
export class FormulaError extends InputError {
  constructor(
    message: string,
    readonly text: string,
    readonly offset?: number,
  ) {
    super(message);
  }
}

const NAMES = Object.keys(FUNCTIONS);
const KNOWN_WORDS = new RegExp(
  [...NAMES, 'asin', 'acos', 'atan', 'pi'].sort((a, b) => b.length - a.length).join('|'),
  'gi',
);

/** For a message: on one line, and not too long. */
export const quoted = (text: string): string =>
  `“${text.slice(0, 60).replace(/\p{Cc}/gu, ' ')}${text.length > 60 ? '…' : ''}”`;

/** A bar closes an absolute value if one is open and a value has just ended. */
function withPairedBars(text: string): string {
  let open = 0;
  return text.split('').reduce((done, character) => {
    if (character !== '|') return done + character;
    const closes = open > 0 && /[\w.π)\]}»⁰¹²³⁴-⁹] *$/.test(done);
    open += closes ? -1 : 1;
    return done + (closes ? '»' : '«');
  }, '');
}

/** One spelling for each sign. Every character keeps its place. */
const normalised = (text: string): string =>
  withPairedBars(
    text
      .replace(/\s/g, ' ')
      .replace(/[−–]/g, '-')
      .replace(/[×·⋅]/g, '*')
      .replaceAll('÷', '/')
      .replace(/[«»]/g, '?')
      .replace(/[XY]/g, (capital) => capital.toLowerCase()),
  );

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

function checkNesting(text: string, spelt: string): void {
  let depth = 0;
  for (let i = 0; i < spelt.length; i++) {
    depth += Number('([{«'.includes(spelt[i])) - Number(')]}»'.includes(spelt[i]));
    if (depth > FORMULA_LIMITS.depth)
      throw new FormulaError(`the brackets are nested past the limit of ${FORMULA_LIMITS.depth}`, text, i);
  }
}

/** Without this, "floor(x)" would be a product of five letters and x. */
function checkWords(text: string, spelt: string): void {
  const word = /[a-z]{3,}/i.exec(spelt.replace(KNOWN_WORDS, (known) => ' '.repeat(known.length)));
  if (word)
    throw new FormulaError(
      `${quoted(word[0])} is not a function that is known here; for a product, put spaces between its letters`,
      text,
      word.index,
    );
}

function describeMistake(text: string, spelt: string, offset: number): string {
  const [character, before] = [spelt.charAt(offset), spelt.slice(0, offset).trimEnd()];
  const unclosed = (before.match(/[([{«]/g)?.length ?? 0) - (before.match(/[)\]}»]/g)?.length ?? 0);
  if (!spelt.trim()) return 'the formula is empty';
  if (!character) {
    const isWhole = /[\w.π)\]}»⁰¹²³⁴-⁹]$/.test(
      before.replace(KNOWN_WORDS, (name) => (name === 'pi' ? name : '+')),
    );
    return `${quoted(text)} ${isWhole && unclosed > 0 ? 'lacks a closing bracket or bar' : 'stops too soon'}`;
  }
  const fix = /[\d.]/.test(character)
    ? '; write ^ for a power, or * for a product'
    : character === '='
      ? '; write it as y = … or x = …'
      : '';
  return `${quoted(text)} cannot have ${quoted(text[offset])} at character ${offset + 1}${fix}`;
}

/** The equations of a text, which commas part. Nothing in it is ever run as code. */
export function parseEquations(text: string, units?: Units): Equation[] {
  if (text.length > FORMULA_LIMITS.length)
    throw new FormulaError(`the formula is past the limit of ${FORMULA_LIMITS.length} characters`, text);
  const spelt = normalised(text);
  checkNesting(text, spelt);
  checkCommas(text);
  if (!units) checkWords(text, spelt);
  try {
    return parse(spelt, { functions: NAMES, units });
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const { offset } = error.location.start;
    throw new FormulaError(describeMistake(text, spelt, offset), text, offset);
  }
}

export function parseExpression(text: string, units?: Units): Expression {
  const [{ name, right }, ...others] = parseEquations(text, units);
  if (name || others.length) throw new FormulaError(`${quoted(text)} should be one number`, text);
  return right;
}

/** One of our own rules, with parts put in for its letters. */
export const applyRule = (rule: string, parts: Readonly<Record<string, Expression>>): Expression =>
  substituted(parseExpression(rule), parts);
