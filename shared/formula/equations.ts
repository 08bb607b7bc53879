// From the typed texts to what they say: one or two graphs in one variable, or a parametric curve.
import { lettersIn, number, substituted, type Expression } from './expression';
import { CONSTANTS } from './functions';
import { FormulaError, parseEquations, parseExpression, quoted } from './parse';

/** All that a document saves of a formula. */
export interface FormulaSource {
  /** One, or two with the region between them. */
  readonly formulas: readonly string[];
  /** An empty bound is where the curves cross. */
  readonly from: string;
  readonly to: string;
  /** The values of the sliders. */
  readonly letters: Readonly<Record<string, number>>;
  /** The millimetres in one unit of x and of y. Absent until it is given a size. */
  readonly scale?: readonly number[];
}

export type Variable = 'x' | 'y' | 't';

/** A curve by its two coordinates. In a graph, one of them is the variable itself. */
export interface Equations {
  readonly text: string;
  readonly variable: Variable;
  readonly x: Expression;
  readonly y: Expression;
}

export const otherThan = (variable: Variable): 'x' | 'y' => (variable === 'x' ? 'y' : 'x');

export const graphOf = (variable: 'x' | 'y', value: Expression, text = ''): Equations => ({
  text,
  variable,
  x: value,
  y: value,
  [variable]: { kind: 'letter', name: variable },
});

/** As typed, with its letters still in it. */
export function readEquations(text: string): Equations {
  const all = parseEquations(text);
  const uses = (name: string): boolean => all.some(({ right }) => lettersIn(right).includes(name));
  const [x, y] = ['x', 'y'].map((wanted) => all.find(({ name }) => name === wanted)?.right);
  if (all.length === 2 && x && y && !uses('x') && !uses('y')) return { text, variable: 't', x, y };
  if (all.length > 1)
    throw new FormulaError(
      `${quoted(text)} has a comma, which only parts x = f(t), y = g(t)`,
      text,
      text.search(/[,;]/),
    );
  const [{ of, right }] = all;
  const variable = x || (!y && (of === 'y' || (uses('y') && !uses('x')))) ? 'y' : 'x';
  if (uses(otherThan(variable)))
    throw new FormulaError(`${quoted(text)} mixes x and y; write it as y = f(x) or x = g(y)`, text);
  if (uses('t') && !uses(variable))
    throw new FormulaError(`${quoted(text)} is in t, so it takes both coordinates: x = f(t), y = g(t)`, text);
  return graphOf(variable, right, text);
}

/** The letters that need a value, in the order of the alphabet. */
export function freeLetters({ formulas, from, to }: Omit<FormulaSource, 'letters'>): string[] {
  const ofCurves = formulas
    .map(readEquations)
    .flatMap(({ variable, x, y }) => [x, y].flatMap(lettersIn).filter((name) => name !== variable));
  const ofBounds = [from, to].flatMap((text) => (text.trim() ? lettersIn(parseExpression(text)) : []));
  return [...new Set([...ofCurves, ...ofBounds])]
    .filter((name) => CONSTANTS[name] === undefined && name !== 'x' && name !== 'y')
    .sort();
}

/** With numbers for all its letters but the variable. */
export function withValues(
  expression: Expression,
  text: string,
  { letters }: FormulaSource,
  variable = '',
): Expression {
  const names = lettersIn(expression).filter((name) => name !== variable && CONSTANTS[name] === undefined);
  const unknown = names.find((name) => !Object.hasOwn(letters, name) || name === 'x' || name === 'y');
  if (unknown) throw new FormulaError(`${unknown} has no value in ${quoted(text)}`, text);
  return substituted(expression, Object.fromEntries(names.map((name) => [name, number(letters[name])])));
}
