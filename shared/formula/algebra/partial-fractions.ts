import { add, divide, magnitude, multiply, NoClosedForm, opposite, ratio, type Rational } from './rational';
import {
  asTerm,
  expanded,
  ofFactors,
  over,
  plus,
  raisedTo,
  scaled,
  variable,
  type Sum,
  type Term,
} from './sum';

/** From the constant term up, with no zero at the top. */
type Polynomial = readonly Rational[];

const ZERO = ratio(0);
const HIGHEST_DEGREE = 16;

const trimmed = (all: Polynomial): Polynomial => all.slice(0, all.findLastIndex(({ n }) => n) + 1);

const less = (a: Polynomial, b: Polynomial): Polynomial =>
  trimmed(
    Array.from({ length: Math.max(a.length, b.length) }, (_, i) => add(a[i] ?? ZERO, opposite(b[i] ?? ZERO))),
  );

const product = (a: Polynomial, b: Polynomial): Polynomial =>
  trimmed(
    Array.from({ length: a.length + b.length }, (_, k) =>
      a.reduce((sum, each, i) => add(sum, multiply(each, b[k - i] ?? ZERO)), ZERO),
    ),
  );

function divided(above: Polynomial, below: Polynomial): { quotient: Polynomial; remainder: Polynomial } {
  const quotient = Array<Rational>(Math.max(above.length - below.length + 1, 0)).fill(ZERO);
  let remainder = above;
  while (remainder.length >= below.length) {
    const shift = remainder.length - below.length;
    quotient[shift] = divide(remainder[remainder.length - 1], below[below.length - 1]);
    remainder = less(remainder, product([...Array<Rational>(shift).fill(ZERO), quotient[shift]], below));
  }
  return { quotient, remainder };
}

function polynomialOf(sum: Sum, name: string): Polynomial {
  const all = Array<Rational>(HIGHEST_DEGREE + 1).fill(ZERO);
  for (const { coefficient, factors } of expanded(sum)) {
    const { n, d } = factors[0]?.power ?? ZERO;
    if (factors.some(({ base }) => base.key !== name) || d > 1n || n < 0n || n > HIGHEST_DEGREE)
      throw new NoClosedForm();
    all[Number(n)] = coefficient;
  }
  return trimmed(all);
}

const sumOfPolynomial = (all: Polynomial, name: string): Sum =>
  plus(...all.map((coefficient, power) => scaled(raisedTo(variable(name), ratio(power)), coefficient)));

const divisorsOf = (whole: bigint): bigint[] =>
  Array.from({ length: 64 }, (_, i) => BigInt(i + 1)).filter((each) => magnitude(whole) % each === 0n);

/** Linear factors by the rational root test, and quadratic ones with no middle term likewise. */
function factorsOf(all: Polynomial): Polynomial[] {
  if (all.length < 3) return all.length > 1 ? [all] : [];
  const tops = all[0].n ? divisorsOf(all[0].n).flatMap((each) => [each, -each]) : [0n];
  for (const middle of all.length > 3 ? [[], [ZERO]] : [[]])
    for (const top of tops)
      for (const bottom of divisorsOf(all[all.length - 1].n)) {
        const factor = [ratio(top), ...middle, ratio(bottom)];
        const { quotient, remainder } = divided(all, factor);
        if (!remainder.length) return [factor, ...factorsOf(quotient)];
      }
  if (all.length > 3) throw new NoClosedForm();
  return [all];
}

/** What gives 1 when it is multiplied by `value`, modulo a linear or quadratic factor. */
function inverseModulo(value: Polynomial, factor: Polynomial): Polynomial {
  const [constant = ZERO, slope] = divided(value, factor).remainder;
  // With the factor's other root put for x, the product is a plain number.
  const conjugate = slope
    ? [add(constant, opposite(multiply(slope, divide(factor[1], factor[2])))), opposite(slope)]
    : [ratio(1)];
  const [norm = ZERO] = divided(product(value, conjugate), factor).remainder;
  return conjugate.map((each) => divide(each, norm));
}

/** Gives up unless the term is a quotient of polynomials whose denominator splits into linear and quadratic factors. */
export function partialFractions(term: Term, name: string): Sum {
  const divisors = term.factors.filter(({ power }) => power.n < 0n);
  let above = polynomialOf(over([term], ofFactors(divisors)), name);
  let below = polynomialOf(raisedTo(ofFactors(divisors), ratio(-1)), name);
  const factors = divisors.flatMap(({ base }) =>
    factorsOf(polynomialOf(ofFactors([{ base, power: ratio(1) }]), name)),
  );
  const parts: Sum[] = [];
  for (const factor of factors) {
    let [others, count] = [below, 0];
    for (; !divided(others, factor).remainder.length; count++) others = divided(others, factor).quotient;
    for (; count > 0; count--) {
      const top = divided(product(above, inverseModulo(others, factor)), factor).remainder;
      const bottom = raisedTo([asTerm(sumOfPolynomial(factor, name))], ratio(count));
      parts.push(expanded(over(sumOfPolynomial(top, name), bottom)));
      above = divided(less(above, product(top, others)), factor).quotient;
    }
    below = others;
  }
  return plus(...parts, sumOfPolynomial(divided(above, below).quotient, name));
}
