import type { FunctionName } from './functions';

export type Operator = '+' | '-' | '*' | '/' | '^';

/** `at` is where the part stands in the typed text, from 0. */
export type Expression =
  | { readonly kind: 'number'; readonly value: number; readonly text?: string }
  | { readonly kind: 'letter'; readonly name: string; readonly at?: number }
  | { readonly kind: 'negate'; readonly of: Expression }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly of: Expression; readonly at?: number }
  | { readonly kind: Operator; readonly left: Expression; readonly right: Expression; readonly at?: number };

export const number = (value: number): Expression => ({ kind: 'number', value });
export const letter = (name: string): Expression => ({ kind: 'letter', name });

export const partsOf = (whole: Expression): Expression[] =>
  'of' in whole ? [whole.of] : 'left' in whole ? [whole.left, whole.right] : [];

/** Every part, each after its own parts. */
export const allPartsOf = (whole: Expression): Expression[] => [...partsOf(whole).flatMap(allPartsOf), whole];

/** As often as they occur. */
export const lettersIn = (whole: Expression): string[] =>
  allPartsOf(whole).flatMap((part) => (part.kind === 'letter' ? part.name : []));

export const dependsOn = (whole: Expression, name: string): boolean =>
  whole.kind === 'letter' ? whole.name === name : partsOf(whole).some((part) => dependsOn(part, name));

const is = (part: Expression, value: number): boolean => part.kind === 'number' && part.value === value;

/** The part without its minus sign, if it has one. */
function unsigned(part: Expression): Expression | null {
  if (part.kind === 'negate') return part.of;
  if (part.kind === 'number') return part.value < 0 ? number(-part.value) : null;
  const left = part.kind === '*' || part.kind === '/' ? unsigned(part.left) : null;
  return left && 'left' in part ? combined(part.kind, left, part.right, part.at) : null;
}

export function negated(of: Expression): Expression {
  if (of.kind === '-') return combined('-', of.right, of.left);
  return unsigned(of) ?? (of.kind === 'number' ? number(0 - of.value) : { kind: 'negate', of });
}

const FOLDED = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
};

/** Two parts joined as one would write them by hand: with no "+ 0", "1 ·" or "− −". */
export function combined(kind: Operator, left: Expression, right: Expression, at?: number): Expression {
  if (left.kind === 'number' && right.kind === 'number' && kind !== '^' && !(kind === '/' && is(right, 0)))
    return number(FOLDED[kind](left.value, right.value));
  const positive = unsigned(right);
  if (kind === '+' || kind === '-') {
    if (is(right, 0)) return left;
    if (is(left, 0)) return kind === '+' ? right : negated(right);
    if (positive) return combined(kind === '+' ? '-' : '+', left, positive);
  } else if (is(right, 1)) return left;
  if (kind === '^' && is(right, 0)) return number(1);
  if (kind === '*') {
    if (is(left, 0) || is(right, 0)) return number(0);
    if (is(left, 1)) return right;
    if (is(left, -1)) return negated(right);
    if (positive) return combined('*', negated(left), positive);
    if (right.kind === 'number') return combined('*', right, left);
    if (left.kind === 'number' && right.kind === '*' && right.left.kind === 'number')
      return combined('*', number(left.value * right.left.value), right.right);
  }
  return { kind, left, right, at };
}

export function substituted(whole: Expression, values: Readonly<Record<string, Expression>>): Expression {
  const within = (part: Expression): Expression => substituted(part, values);
  if (whole.kind === 'number') return whole;
  if (whole.kind === 'letter') return Object.hasOwn(values, whole.name) ? values[whole.name] : whole;
  if (whole.kind === 'negate') {
    const of = within(whole.of);
    return of.kind === '-' ? { kind: 'negate', of } : negated(of);
  }
  if (whole.kind === 'call') return { ...whole, of: within(whole.of) };
  return combined(whole.kind, within(whole.left), within(whole.right), whole.at);
}
