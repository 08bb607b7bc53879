// The form in which the algebra holds an expression: a sum of terms, each a fraction times powers.
// Like terms and like powers are always collected. Brackets are multiplied out only by `expanded`.
import { FUNCTIONS, CONSTANTS, type FunctionName } from '../functions';
import {
  add,
  floor,
  gcd,
  magnitude,
  multiply,
  NoClosedForm,
  primeFactors,
  raised,
  ratio,
  toNumber,
  type Rational,
} from './rational';

/** Two are the same just when their keys are. A group is a sum in brackets, with no common numerical factor. */
export type Base = { readonly key: string } & (
  | { readonly kind: 'letter'; readonly name: string }
  | { readonly kind: 'prime'; readonly value: bigint }
  | { readonly kind: 'call'; readonly name: FunctionName; readonly of: Sum }
  | { readonly kind: 'group'; readonly of: Sum }
);

export interface Factor {
  readonly base: Base;
  readonly power: Rational;
}

export interface Term {
  readonly coefficient: Rational;
  readonly factors: readonly Factor[];
}

export type Sum = readonly Term[];

const MOST_TERMS = 120;
const UNIT = ratio(1);

const keyOfFactors = (factors: readonly Factor[]): string =>
  factors.map(({ base, power }) => `${base.key}^${power.n}/${power.d}`).join('*');

export const keyOf = (sum: Sum): string =>
  sum.map(({ coefficient: { n, d }, factors }) => `${n}/${d}*${keyOfFactors(factors)}`).join('+');

export const rational = (value: Rational): Sum => (value.n ? [{ coefficient: value, factors: [] }] : []);
export const fraction = (above: number, below = 1): Sum => rational(ratio(above, below));
export const ONE = fraction(1);

export const ofFactors = (factors: readonly Factor[]): Sum => termOf(UNIT, factors);
export const ofBase = (base: Base, power = UNIT): Sum => ofFactors([{ base, power }]);
export const variable = (name: string): Sum => ofBase({ kind: 'letter', name, key: name });
export const callBase = (name: FunctionName, of: Sum): Base => ({
  kind: 'call',
  name,
  of,
  key: `${name}(${keyOf(of)})`,
});

export const isCall = (base: Base, ...names: FunctionName[]): base is Base & { kind: 'call' } =>
  base.kind === 'call' && names.includes(base.name);

/** Its value, if it is a plain fraction. */
export const asRational = (sum: Sum): Rational | undefined =>
  sum.length === 0 ? ratio(0) : sum.length === 1 && !sum[0].factors.length ? sum[0].coefficient : undefined;

/** Its base, if it is nothing but that. */
export function asBase(sum: Sum): Base | undefined {
  const base = sum[0]?.factors[0]?.base;
  return base && keyOf(sum) === keyOf([{ coefficient: UNIT, factors: [{ base, power: UNIT }] }])
    ? base
    : undefined;
}

export const baseHas = (base: Base, name: string): boolean =>
  base.kind === 'letter' ? base.name === name : base.kind !== 'prime' && has(base.of, name);

export const has = (sum: Sum, name: string): boolean =>
  sum.some(({ factors }) => factors.some(({ base }) => baseHas(base, name)));

const baseIsConstant = (base: Base): boolean =>
  base.kind === 'letter' ? base.name === 'π' : base.kind === 'prime' || isConstantSum(base.of);

export const isConstantSum = (sum: Sum): boolean =>
  sum.every(({ factors }) => factors.every(({ base }) => baseIsConstant(base)));

/** With `at` for every variable. */
export function valueAt(sum: Sum, at = NaN): number {
  const ofFactor = ({ base, power }: Factor): number => {
    if (isCall(base, 'exp')) return Math.exp(toNumber(power) * valueAt(base.of, at));
    const value =
      base.kind === 'letter'
        ? (CONSTANTS[base.name] ?? at)
        : base.kind === 'prime'
          ? Number(base.value)
          : base.kind === 'call'
            ? FUNCTIONS[base.name].value(valueAt(base.of, at))
            : valueAt(base.of, at);
    const sign = value >= 0 ? 1 : power.d % 2n === 0n ? NaN : power.n % 2n ? -1 : 1;
    return sign * Math.abs(value) ** toNumber(power);
  };
  return sum.reduce(
    (total, { coefficient, factors }) =>
      total + factors.reduce((product, each) => product * ofFactor(each), toNumber(coefficient)),
    0,
  );
}

const byKey = (a: string, b: string): number => Number(a > b) - Number(a < b);

export function plus(...sums: Sum[]): Sum {
  const terms = new Map<string, Term>();
  for (const term of sums.flat()) {
    const key = keyOfFactors(term.factors);
    const before = terms.get(key);
    terms.set(key, before ? { ...term, coefficient: add(before.coefficient, term.coefficient) } : term);
  }
  if (terms.size > MOST_TERMS) throw new NoClosedForm();
  return [...terms].sort(([a], [b]) => byKey(a, b)).flatMap(([, term]) => (term.coefficient.n ? term : []));
}

export const scaled = (sum: Sum, by: Rational): Sum =>
  by.n ? sum.map((term) => ({ ...term, coefficient: multiply(term.coefficient, by) })) : [];

export const negative = (sum: Sum): Sum => scaled(sum, ratio(-1));
export const minus = (a: Sum, b: Sum): Sum => plus(a, negative(b));

/** A prime keeps only a power between 0 and 1, so that no root stands in a denominator. */
function termOf(given: Rational, all: readonly Factor[]): Sum {
  const powers = new Map<string, Factor>();
  for (const { base, power } of all)
    powers.set(base.key, { base, power: add(power, powers.get(base.key)?.power ?? ratio(0)) });
  let coefficient = given;
  const factors: Factor[] = [];
  for (const factor of [...powers.values()].sort((a, b) => byKey(a.base.key, b.base.key))) {
    const { base } = factor;
    const whole = base.kind === 'prime' ? floor(factor.power) : 0n;
    if (base.kind === 'prime') coefficient = multiply(coefficient, raised(ratio(base.value), whole));
    const power = add(factor.power, ratio(-whole));
    if (power.n) factors.push({ base, power });
  }
  const even = factors.find(({ base, power }) => isCall(base, 'abs') && power.n % 2n === 0n);
  if (even && 'of' in even.base)
    return times(
      termOf(
        coefficient,
        factors.filter((each) => each !== even),
      ),
      raisedTo(even.base.of, even.power),
    );
  const [only] = factors;
  if (factors.length === 1 && only.base.kind === 'group' && only.power.n === only.power.d)
    return scaled(only.base.of, coefficient);
  return coefficient.n ? [{ coefficient, factors }] : [];
}

/** A sum of several terms becomes a positive fraction times a group. */
export function asTerm(sum: Sum): Term {
  if (sum.length < 2) return sum[0] ?? { coefficient: ratio(0), factors: [] };
  const coefficient = sum
    .map((term) => term.coefficient)
    .reduce((a, b) => ratio(gcd(a.n, b.n), (a.d * b.d) / gcd(a.d, b.d)));
  const of = scaled(sum, raised(coefficient, -1n));
  return { coefficient, factors: [{ base: { kind: 'group', of, key: `(${keyOf(of)})` }, power: UNIT }] };
}

export function times(...sums: Sum[]): Sum {
  const terms = sums.map(asTerm);
  return termOf(
    terms.map(({ coefficient }) => coefficient).reduce(multiply, UNIT),
    terms.flatMap(({ factors }) => factors),
  );
}

const isNeverNegative = (base: Base): boolean =>
  isCall(base, 'exp', 'abs', 'cosh') ||
  (baseIsConstant(base) && valueAt([{ coefficient: UNIT, factors: [{ base, power: UNIT }] }]) > 0) ||
  (base.kind === 'group' &&
    base.of.every(({ coefficient, factors }) => coefficient.n > 0n && factors.every(isUnsigned)));

const isUnsigned = ({ base, power }: Factor): boolean =>
  power.n % 2n === 0n || power.d % 2n === 0n || isNeverNegative(base);

export function absolute(sum: Sum): Sum {
  if (isConstantSum(sum)) return valueAt(sum) < 0 ? negative(sum) : sum;
  const { coefficient, factors } = asTerm(sum);
  return termOf(
    { ...coefficient, n: magnitude(coefficient.n) },
    factors.map((each) => (isUnsigned(each) ? each : { ...each, base: callBase('abs', ofBase(each.base)) })),
  );
}

/** Right wherever the power is real. An odd root of a negative number is. */
export function raisedTo(sum: Sum, power: Rational): Sum {
  if (!sum.length && power.n <= 0n) throw new NoClosedForm();
  if (!sum.length) return [];
  const { coefficient, factors } = asTerm(sum);
  const isEvenRoot = power.d % 2n === 0n;
  if (isEvenRoot && isConstantSum(sum) && valueAt(sum) < 0) throw new NoClosedForm();
  const signed = factors.filter((each) => !isUnsigned(each));
  const powers = factors.flatMap((each): Factor[] => {
    const product = multiply(each.power, power);
    const isKnown = each.power.d % 2n === 0n || isNeverNegative(each.base);
    // Under an even root, a sole factor that can be negative is not. Of several, two might be.
    const isSole = signed.length === 1 && signed[0] === each;
    if (!isEvenRoot || isKnown || (isSole && coefficient.n > 0n))
      return [{ base: each.base, power: product }];
    const inner = ofBase(each.base);
    const turned =
      isSole && inner.length > 1 ? asTerm(negative(inner)).factors[0].base : callBase('abs', inner);
    return [{ base: turned, power: product }];
  });
  const sign = ratio(coefficient.n < 0n && !isEvenRoot && power.n % 2n ? -1 : 1);
  const size = { ...coefficient, n: magnitude(coefficient.n) };
  if (power.d === 1n) return termOf(multiply(sign, raised(size, power.n)), powers);
  const roots = primesOf(size).map(([value, count]): Factor => ({
    base: { kind: 'prime', value, key: `#${value}` },
    power: multiply(ratio(count), power),
  }));
  return termOf(sign, [...roots, ...powers]);
}

export const primesOf = ({ n, d }: Rational): [bigint, bigint][] => [
  ...primeFactors(n),
  ...primeFactors(d).map(([prime, count]): [bigint, bigint] => [prime, -count]),
];

export const over = (a: Sum, b: Sum): Sum => times(a, raisedTo(b, ratio(-1)));
export const squared = (sum: Sum): Sum => raisedTo(sum, ratio(2));

/** With every bracket that has a whole, positive power multiplied out. */
export function expanded(sum: Sum): Sum {
  return plus(
    ...sum.map((term) => {
      const group = term.factors.find(
        ({ base, power }) => base.kind === 'group' && power.d === 1n && power.n > 0n,
      );
      if (!group || !('of' in group.base)) return [term];
      if (group.power.n > 24n) throw new NoClosedForm();
      const inner = expanded(group.base.of);
      let product = expanded(
        termOf(
          term.coefficient,
          term.factors.filter((each) => each !== group),
        ),
      );
      for (let i = 0n; i < group.power.n; i++)
        product = plus(...product.flatMap((a) => inner.map((b) => expanded(times([a], [b])))));
      return product;
    }),
  );
}
