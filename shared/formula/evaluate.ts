import { lettersIn, type Expression } from './expression';
import { CONSTANTS, FUNCTIONS, DOMAIN_SLACK } from './functions';
import { fractionOf } from './recognise';

/** NaN where it is not real. */
export type RealFunction = (u: number) => number;

/** 2 − (√2)² is 0. What rounding leaves of it would show in the eighth digit of its root. */
function sum(a: number, b: number): number {
  const total = a + b;
  return Math.abs(total) < 2 * Number.EPSILON * Math.abs(a) ? 0 : total;
}

export const isConstant = (expression: Expression): boolean =>
  lettersIn(expression).every((name) => CONSTANTS[name] !== undefined);

export const valueOf = (constant: Expression): number => compile(constant)(NaN);

/** The sign of (−1) to this power. As in calculus, an odd root of a negative number is real; an even one gives NaN. */
export function signOfPower(exponent: Expression): number {
  const fraction = isConstant(exponent) ? fractionOf(valueOf(exponent), 1e4) : null;
  if (!fraction || fraction.denominator % 2 === 0) return NaN;
  return fraction.numerator % 2 ? -1 : 1;
}

/** A function of the expression's one variable, made of closures. */
export function compile(expression: Expression): RealFunction {
  if (expression.kind === 'number') return () => expression.value;
  if (expression.kind === 'letter') {
    const constant = CONSTANTS[expression.name];
    return constant === undefined ? (u) => u : () => constant;
  }
  if ('of' in expression) {
    const of = compile(expression.of);
    if (expression.kind === 'negate') return (u) => 0 - of(u);
    const { value } = FUNCTIONS[expression.name];
    return (u) => value(of(u));
  }
  const [left, right] = [compile(expression.left), compile(expression.right)];
  switch (expression.kind) {
    case '+':
      return (u) => sum(left(u), right(u));
    case '-':
      return (u) => sum(left(u), -right(u));
    case '*':
      return (u) => left(u) * right(u);
    case '/':
      return (u) => left(u) / right(u);
    case '^': {
      const sign = signOfPower(expression.right);
      return (u) => {
        const base = left(u);
        if (base >= 0) return base ** right(u);
        return Number.isNaN(sign) && base > -DOMAIN_SLACK ? 0 ** right(u) : sign * (-base) ** right(u);
      };
    }
  }
}
