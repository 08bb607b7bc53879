import type { FunctionName } from './functions';

export type Operator = '+' | '-' | '*' | '/' | '^';

export type Sign = '=' | '<' | '≤' | '>' | '≥';

export interface Relation {
  readonly left: Expression;
  readonly sign: Sign;
  readonly right: Expression;
}

/** One line of a piecewise function. The first whose conditions all hold gives the value. */
export interface Case {
  readonly value: Expression;
  readonly when: readonly Relation[];
}

/** `at` is where the part stands in the typed text, from 0. */
export type Expression =
  | { readonly kind: 'number'; readonly value: number; readonly text?: string }
  | { readonly kind: 'letter'; readonly name: string; readonly at?: number }
  | { readonly kind: 'negate'; readonly of: Expression }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly of: Expression; readonly at?: number }
  | { readonly kind: 'cases'; readonly cases: readonly Case[] }
  | { readonly kind: Operator; readonly left: Expression; readonly right: Expression; readonly at?: number };

export const number = (value: number): Expression => ({ kind: 'number', value });
export const letter = (name: string): Expression => ({ kind: 'letter', name });

export const call = (name: FunctionName, of: Expression): Expression => ({ kind: 'call', name, of });

export function partsOf(whole: Expression): Expression[] {
  if (whole.kind === 'cases')
    return whole.cases.flatMap(({ value, when }) => [
      value,
      ...when.flatMap(({ left, right }) => [left, right]),
    ]);
  return 'of' in whole ? [whole.of] : 'left' in whole ? [whole.left, whole.right] : [];
}

/** The same whole, of other parts. */
export function mapParts(whole: Expression, change: (part: Expression) => Expression): Expression {
  if ('of' in whole) return { ...whole, of: change(whole.of) };
  if ('left' in whole) return { ...whole, left: change(whole.left), right: change(whole.right) };
  if (whole.kind !== 'cases') return whole;
  const cases = whole.cases.map(({ value, when }) => ({
    value: change(value),
    when: when.map(({ left, sign, right }) => ({ left: change(left), sign, right: change(right) })),
  }));
  return { kind: 'cases', cases };
}

/** Every part, each after its own parts. */
export const allPartsOf = (whole: Expression): Expression[] => [...partsOf(whole).flatMap(allPartsOf), whole];

/** As often as they occur. */
export const lettersIn = (whole: Expression): string[] =>
  allPartsOf(whole).flatMap((part) => (part.kind === 'letter' ? part.name : []));

export const dependsOn = (whole: Expression, name: string): boolean =>
  whole.kind === 'letter' ? whole.name === name : partsOf(whole).some((part) => dependsOn(part, name));

export const isLetter = (part: Expression, name: string): boolean =>
  part.kind === 'letter' && part.name === name;

export const isNumber = (part: Expression, value: number): boolean =>
  part.kind === 'number' && part.value === value;

export const negated = (of: Expression): Expression =>
  of.kind === 'negate' ? of.of : isNumber(of, 0) ? of : { kind: 'negate', of };

/** Two parts joined, with no "+ 0" or "1 ·". Nothing else is simplified, so it is real just where they are. */
export function combined(kind: Operator, left: Expression, right: Expression): Expression {
  if (kind === '+' || kind === '-') {
    if (isNumber(right, 0)) return left;
    if (isNumber(left, 0)) return kind === '+' ? right : negated(right);
  } else if (isNumber(right, 1)) return left;
  if (kind === '*' && (isNumber(left, 0) || isNumber(right, 0))) return number(0);
  return kind === '*' && isNumber(left, 1) ? right : { kind, left, right };
}

/** Positive where an inequality holds, and 0 on its edge. */
export const marginOf = ({ left, sign, right }: Relation): Expression =>
  sign === '<' || sign === '≤' ? combined('-', right, left) : combined('-', left, right);

export function substituted(whole: Expression, values: Readonly<Record<string, Expression>>): Expression {
  if (whole.kind === 'letter') return Object.hasOwn(values, whole.name) ? values[whole.name] : whole;
  return mapParts(whole, (part) => substituted(part, values));
}
