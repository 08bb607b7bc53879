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
  // Its last zeros show how many digits count.
  const rounded = `\\approx ${texOf({ kind: 'number', value, text: value ? value.toPrecision(DIGITS) : '0' })}`;
  if (!exact) return rounded;
  const [tex, decimal] = [texOf(neatest(exact)), decimalOf(value, DIGITS)];
  const ends =
    asRational(exact) && !minus(exact, rational(ofDecimal(Number(value.toPrecision(DIGITS))))).length;
  return `= ${tex}${tex === decimal ? '' : ends ? ` = ${decimal}` : ` ${rounded}`}`;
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
    setUp: working ? `${name} =\\nobreak ${working.setUp}` : '',
    steps: working?.steps.map((step) => `=\\nobreak ${step}`) ?? [],
    conclusion: `${name} ${relationTo(value, exact)}`,
    value,
    exact: exact && textOf(neatest(exact)),
    variable: integrals[0]?.variable,
    sum: exact,
  };
}
