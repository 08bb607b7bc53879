// From the typed texts to what they say: curves, inequalities, and the range of a parameter.
import { InputError } from '../errors';
import {
  dependsOn,
  isLetter,
  letter,
  lettersIn,
  number,
  substituted,
  type Expression,
  type Relation,
} from './expression';
import { CONSTANTS } from './functions';
import type { Clause } from './grammar.generated.js';
import { FORMULA_LIMITS, FormulaError, parseClauses, parseExpression, quoted } from './parse';

/** All that a document saves of the region. */
export interface FormulaSource {
  readonly formulas: readonly string[];
  /** An empty bound is found from the curves. */
  readonly from: string;
  readonly to: string;
  /** The values of the sliders. */
  readonly letters: Readonly<Record<string, number>>;
  /** Points, whose pieces of the plane make the region. */
  readonly inside?: readonly (readonly number[])[];
}

export type Coordinate = 'x' | 'y';
export type Variable = Coordinate | 't' | 'θ';

export const otherThan = (variable: Variable): Coordinate => (variable === 'x' ? 'y' : 'x');

export interface Statement extends Relation {
  /**
   * A graph has its other coordinate alone on the left, and a parametric curve has x on the left and y on the right.
   * A range holds t or θ to one side of a number.
   */
  readonly form: 'graph' | 'implicit' | 'parametric' | 'polar' | 'range';
  readonly variable: Variable;
  /** The typed text, its number in the list, and where the right side stands in it. */
  readonly text: string;
  readonly field: number;
  readonly span: readonly [number, number];
}

type Reading = Omit<Statement, 'text' | 'field'>;

const MIRRORED = { '=': '=', '<': '>', '≤': '≥', '>': '<', '≥': '≤' } as const;

const usedIn =
  (...parts: Expression[]) =>
  (name: string): boolean =>
    parts.some((part) => dependsOn(part, name));

function readRelation(
  given: Relation,
  spans: Clause['sides'][0]['span'][],
  text: string,
  of?: string,
): Reading {
  const isAlone = (part: Expression, other: Expression): boolean =>
    ['y', 'x', 'θ', 't', 'r'].some((name) => isLetter(part, name) && !dependsOn(other, name));
  const isTurned = isAlone(given.right, given.left) && given.left.kind !== 'letter';
  const relation = isTurned ? { left: given.right, sign: MIRRORED[given.sign], right: given.left } : given;
  const { left, sign, right } = relation;
  const [uses, span] = [usedIn(left, right), spans[Number(!isTurned)]];
  const graph = (variable: Coordinate): Reading => {
    if (!uses('t') || dependsOn(right, variable))
      return { form: 'graph', variable, left: letter(otherThan(variable)), sign, right, span };
    throw new FormulaError(`${quoted(text)} is in t, so it takes both coordinates: x = f(t), y = g(t)`, text);
  };
  // Books also draw y = cos θ, with θ along the x axis.
  if (isLetter(left, 'y') && uses('θ') && !dependsOn(right, 'x') && !dependsOn(right, 'y'))
    return { ...graph('x'), right: substituted(right, { θ: letter('x') }) };
  if (isLetter(left, 'y') && !dependsOn(right, 'y')) return graph('x');
  if (isLetter(left, 'x') && !dependsOn(right, 'x')) return graph('y');
  if (!uses('x') && !uses('y') && of !== 'x' && of !== 'y') {
    if (sign !== '=' && (isLetter(left, 't') || isLetter(left, 'θ')))
      return { ...relation, form: 'range', variable: isLetter(left, 't') ? 't' : 'θ', span };
    const angle: Record<string, Expression> = uses('θ') ? {} : { t: letter('θ') };
    if (uses('r') || isLetter(left, 'θ'))
      return {
        form: 'polar',
        variable: 'θ',
        left: substituted(left, angle),
        sign,
        right: substituted(right, angle),
        span,
      };
    if (uses('θ')) throw new FormulaError(`${quoted(text)} is in θ, so write it as r = f(θ)`, text);
  }
  // Any other letter on the left, as in "f(x) = …", only names the function.
  const isNamed = left.kind === 'letter' && sign === '=' && !usedIn(left)('x') && !usedIn(left)('y');
  if (isNamed && !(uses('x') && uses('y'))) return graph(uses('y') || (of === 'y' && !uses('x')) ? 'y' : 'x');
  if (uses('x') || uses('y')) return { ...relation, form: 'implicit', variable: 'x', span };
  throw new FormulaError(`${quoted(text)} has no x or y in it, so it draws no curve`, text);
}

function readClause({ sides, signs, of }: Clause, text: string): Reading[] {
  const spans = sides.map(({ span }) => span);
  if (signs.length > 1 && signs.includes('='))
    throw new FormulaError(
      `${quoted(text)} has two equations in one; put a comma between them`,
      text,
      spans[1][1],
    );
  if (signs.length)
    return signs.map((sign, i) =>
      readRelation({ left: sides[i].value, sign, right: sides[i + 1].value }, spans.slice(i), text, of),
    );
  const [{ value: right, span }] = sides;
  if (usedIn(right)('x') && usedIn(right)('y'))
    throw new FormulaError(`${quoted(text)} has both x and y, so it needs an equals sign`, text);
  const left = letter(
    dependsOn(right, 'y') ? 'x' : dependsOn(right, 'θ') && !dependsOn(right, 'x') ? 'r' : 'y',
  );
  return [readRelation({ left, sign: '=', right }, [span, span], text)];
}

const isInParameter = (clause?: Clause): boolean =>
  clause?.signs.join() === '=' && ['t', 'θ'].some((name) => dependsOn(clause.sides[1].value, name));

/** "x = f(t), y = g(t)", in either order and with θ for t if need be. */
function readParametric(pair: readonly Clause[]): Reading | undefined {
  const [x, y] = ['x', 'y'].map(
    (name) =>
      pair.find(({ sides, signs }) => signs.join() === '=' && isLetter(sides[0].value, name))?.sides[1],
  );
  const uses = x && y && usedIn(x.value, y.value);
  if (!uses || uses('x') || uses('y') || !(uses('t') || uses('θ'))) return undefined;
  const [left, right] = [x, y].map(({ value }) => substituted(value, uses('t') ? {} : { θ: letter('t') }));
  return { form: 'parametric', variable: 't', left, sign: '=', right, span: y.span };
}

/** As typed, with their letters still in them. The two halves of a parametric curve may be in two texts. */
export function readStatements(formulas: readonly string[]): Statement[] {
  const { equations } = FORMULA_LIMITS;
  const tooMany = new InputError(`give from 1 to ${equations} equations`);
  if (formulas.length > equations) throw tooMany;
  const clauses = formulas.flatMap((text, field) =>
    parseClauses(text).map((clause) => ({ ...clause, text, field })),
  );
  const statements: Statement[] = [];
  let count = 0;
  for (let i = 0; i < clauses.length; i++, count++) {
    const { text, field } = clauses[i];
    // In "y = 1, x = cos t, y = sin t" the first is a line. Only within one text may a half be constant.
    const [first, second, third] = [0, 1, 2].map((k) => isInParameter(clauses[i + k]));
    const isPair = (first && second) || (clauses[i + 1]?.field === field && (first || (second && !third)));
    const parametric = isPair ? readParametric(clauses.slice(i, i + 2)) : undefined;
    const readings = parametric ? [parametric] : readClause(clauses[i], text);
    statements.push(...readings.map((reading) => ({ ...reading, text, field })));
    if (parametric) i++;
  }
  if (count < 1 || count > equations || statements.length > 2 * equations) throw tooMany;
  return statements;
}

const VARIABLES = { graph: 'xy', implicit: 'xy', parametric: 't', polar: 'rθ', range: 'tθ' };

const lettersToFill = (part: Expression, variables: string): string[] =>
  lettersIn(part).filter((name) => !variables.includes(name) && CONSTANTS[name] === undefined);

/** The letters that need a value, in the order of the alphabet. */
export function freeLetters({ formulas, from, to }: Omit<FormulaSource, 'letters'>): string[] {
  const ofCurves = readStatements(formulas).flatMap(({ form, left, right }) =>
    [left, right].flatMap((side) => lettersToFill(side, VARIABLES[form])),
  );
  const ofBounds = [from, to].flatMap((text) =>
    text.trim() ? lettersToFill(parseExpression(text), '') : [],
  );
  return [...new Set([...ofCurves, ...ofBounds])].filter((name) => !'xyθ'.includes(name)).sort();
}

/** With numbers for all its letters but the variables. */
export function withValues(
  part: Expression,
  text: string,
  letters: FormulaSource['letters'],
  variables = '',
): Expression {
  const names = lettersToFill(part, variables);
  const unknown = names.find((name) => !Object.hasOwn(letters, name) || 'xyθ'.includes(name));
  if (unknown) throw new FormulaError(`${unknown} has no value in ${quoted(text)}`, text);
  return substituted(part, Object.fromEntries(names.map((name) => [name, number(letters[name])])));
}

export const statementsOf = ({ formulas, letters }: FormulaSource): Statement[] =>
  readStatements(formulas).map((statement) => {
    const [left, right] = [statement.left, statement.right].map((side) =>
      withValues(side, statement.text, letters, VARIABLES[statement.form]),
    );
    if (statement.sign === '=' && usedIn(left, right)('∞'))
      throw new FormulaError(
        `${quoted(statement.text)} has ∞ in it; give that as a bound, from or to`,
        statement.text,
      );
    return { ...statement, left, right };
  });
