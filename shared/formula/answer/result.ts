// One figure with its working, as it is written.
import { expressionOf, ifClosedForm } from '../algebra/convert';
import { ofDecimal } from '../algebra/rational';
import { asRational, expanded, minus, rational, type Sum } from '../algebra/sum';
import type { Expression } from '../expression';
import { texOf, textOf } from '../write';
import { decimalOf, type SetUp } from './integrals';
import { workingOf } from './working';

/** One figure. Each line is TeX, and can break where it must. */
export interface Result {
  readonly setUp: string;
  readonly steps: readonly string[];
  /** Such as "V = 32π/5 ≈ 20.10619". */
  readonly conclusion: string;
  /** Infinity if it diverges, and NaN if it could not be worked out. */
  readonly value: number;
  /** In plain text, if the working gave it. */
  readonly exact?: string;
  /** That of its first integral. */
  readonly variable?: string;
}

const DIGITS = 7;

/** π(e − 2) and not πe − 2π, unless multiplying out is shorter. */
export function neatest(exact: Sum): Expression {
  const open = ifClosedForm(() => expanded(exact)) ?? exact;
  return [exact, open]
    .map(expressionOf)
    .reduce((a, b) => (textOf(b).length < textOf(a).length - 2 || open.length === 1 ? b : a));
}

export function relationTo(value: number, exact?: Sum): string {
  if (!Number.isFinite(value)) return value === Infinity ? '= \\infty' : '= \\;?';
  const decimal = decimalOf(value, DIGITS);
  if (!exact) return `\\approx ${decimal}`;
  const [tex, plain] = [texOf(neatest(exact)), asRational(exact)];
  const isWholeDecimal =
    plain && !minus(exact, rational(ofDecimal(Number(value.toPrecision(DIGITS))))).length;
  return tex === decimal ? `= ${tex}` : `= ${tex} ${isWholeDecimal ? '=' : '\\approx'} ${decimal}`;
}

export function resultOf(
  name: string,
  { integrals }: SetUp,
  factor: Sum,
  value: number,
): Result & { sum?: Sum } {
  const working = integrals.length ? ifClosedForm(() => workingOf(integrals, factor, value)) : undefined;
  const { exact } = working ?? {};
  return {
    setUp: working ? `${name} = ${working.setUp}` : '',
    steps: working?.steps.map((step) => `= ${step}`) ?? [],
    conclusion: `${name} ${relationTo(value, exact)}`,
    value,
    exact: exact && textOf(neatest(exact)),
    variable: integrals[0]?.variable,
    sum: exact,
  };
}
