import { isNumber, mapParts, marginOf, partsOf, type Case, type Expression } from './expression';
import { CONSTANTS, FUNCTIONS, DOMAIN_SLACK } from './functions';
import { fractionOf } from './recognise';

/** NaN where it is not real. */
export type RealFunction = (u: number, v?: number) => number;

/** 2 − (√2)² is 0. What rounding leaves of it would show in the eighth digit of its root. */
function sum(a: number, b: number): number {
  const total = a + b;
  return Math.abs(total) < 2 * Number.EPSILON * Math.abs(a) ? 0 : total;
}

export const isConstant = (expression: Expression): boolean =>
  expression.kind === 'letter'
    ? CONSTANTS[expression.name] !== undefined
    : partsOf(expression).every(isConstant);

export const valueOf = (constant: Expression): number => compile(constant)(NaN);

/** The sign of (−1) to this power. As in calculus, an odd root of a negative number is real; an even one gives NaN. */
export function signOfPower(exponent: Expression): number {
  const fraction = isConstant(exponent) ? fractionOf(valueOf(exponent), 1e4) : null;
  if (!fraction || fraction.denominator % 2 === 0) return NaN;
  return fraction.numerator % 2 ? -1 : 1;
}

function compileCase({ when }: Case, second?: string): (u: number, v?: number) => boolean {
  const tests = when.map((relation) => {
    const margin = compile(marginOf(relation), second);
    return (u: number, v?: number) => (relation.sign === '=' ? margin(u, v) === 0 : margin(u, v) >= 0);
  });
  return (u, v) => tests.every((holds) => holds(u, v));
}

/** The formula that holds near a place, with no cases left in it. */
export function caseAt(whole: Expression, u: number): Expression {
  if (whole.kind !== 'cases') return mapParts(whole, (part) => caseAt(part, u));
  return caseAt((whole.cases.find((each) => compileCase(each)(u)) ?? whole.cases[0]).value, u);
}

/** A function made of closures. The letter `second` is its second argument, and any other variable its first. */
export function compile(expression: Expression, second?: string): RealFunction {
  const f = closuresOf(expression, second);
  if (!('of' in expression || 'left' in expression) || !isConstant(expression)) return f;
  const value = f(NaN);
  return () => value;
}

function closuresOf(expression: Expression, second?: string): RealFunction {
  if (expression.kind === 'number') return () => expression.value;
  if (expression.kind === 'letter') {
    const constant = CONSTANTS[expression.name];
    if (constant !== undefined) return () => constant;
    return expression.name === second ? (_u, v) => v ?? NaN : (u) => u;
  }
  if (expression.kind === 'cases') {
    const cases = expression.cases.map((each) => ({
      holds: compileCase(each, second),
      value: compile(each.value, second),
    }));
    return (u, v) => cases.find(({ holds }) => holds(u, v))?.value(u, v) ?? NaN;
  }
  if ('of' in expression) {
    const of = compile(expression.of, second);
    if (expression.kind === 'negate') return (u, v) => 0 - of(u, v);
    const { value } = FUNCTIONS[expression.name];
    return (u, v) => value(of(u, v));
  }
  const [left, right] = [compile(expression.left, second), compile(expression.right, second)];
  switch (expression.kind) {
    case '+':
      return (u, v) => sum(left(u, v), right(u, v));
    case '-':
      return (u, v) => sum(left(u, v), -right(u, v));
    case '*':
      return (u, v) => left(u, v) * right(u, v);
    case '/':
      return (u, v) => left(u, v) / right(u, v);
    case '^': {
      if (isNumber(expression.right, 2))
        return (u, v) => {
          const base = left(u, v);
          return base * base;
        };
      const sign = signOfPower(expression.right);
      return (u, v) => {
        const base = left(u, v);
        if (base >= 0) return base ** right(u, v);
        return Number.isNaN(sign) && base > -DOMAIN_SLACK ? 0 ** right(u, v) : sign * (-base) ** right(u, v);
      };
    }
  }
}
