// The rewritings that make a textbook's roots and products of waves integrable.
import { derivativeOf } from '../derivative';
import { applied, PI, rebuilt, root, signedAt } from './calls';
import { expressionOf, ifClosedForm, sumOf } from './convert';
import { add, opposite, ratio, toNumber } from './rational';
import {
  absolute,
  asBase,
  asTerm,
  expanded,
  fraction,
  isCall,
  isConstantSum,
  minus,
  ofBase,
  ofFactors,
  ONE,
  over,
  plus,
  raisedTo,
  rational,
  scaled,
  squared,
  times,
  valueAt,
  type Factor,
  type Sum,
} from './sum';

export const derivative = (sum: Sum, name: string): Sum => sumOf(derivativeOf(expressionOf(sum), name));

const PARTNERS = { sin: 'cos', cos: 'sin', sinh: 'cosh', cosh: 'sinh' } as const;

/** Squares of one function give way to those of its partner, as in sin² = 1 − cos². */
export const withoutSquaresOf = (sum: Sum, name: keyof typeof PARTNERS): Sum =>
  rebuilt(sum, ({ base, power }) => {
    if (!isCall(base, name) || power.d > 1n || power.n < 2n) return undefined;
    const other = squared(applied(PARTNERS[name], base.of));
    const square =
      name === 'sinh' ? minus(other, ONE) : name === 'cosh' ? plus(other, ONE) : minus(ONE, other);
    return times(raisedTo(square, ratio(power.n / 2n)), ofBase(base, ratio(power.n % 2n)));
  });

/** Products of sines and cosines become sums of them. */
export function productsToSums(sum: Sum): Sum {
  return plus(
    ...expanded(sum).map((term) => {
      const [a, b] = term.factors.flatMap(({ base, power }) =>
        isCall(base, 'sin', 'cos') && power.d === 1n && power.n > 0n
          ? power.n > 1n
            ? [base, base]
            : [base]
          : [],
      );
      if (!b) return [term];
      const [first, second] = a.name === 'sin' ? [a, b] : [b, a];
      const name = a.name === b.name ? 'cos' : 'sin';
      const [ofDifference, ofSum] = [minus, plus].map((join) => applied(name, join(first.of, second.of)));
      const pair = (second.name === 'sin' ? minus : plus)(ofDifference, ofSum);
      return productsToSums(times(over([term], times(ofBase(a), ofBase(b))), pair, fraction(1, 2)));
    }),
  );
}

/** The lowest power of each base among the terms, which takes in their common denominator. */
export function commonFactor(sum: Sum): Sum {
  const bases = new Map(sum.flatMap(({ factors }) => factors.map(({ base }) => [base.key, base] as const)));
  const lowest = [...bases.values()].map((base): Factor => {
    const powers = sum.map(
      ({ factors }) => factors.find((each) => each.base.key === base.key)?.power ?? ratio(0),
    );
    return { base, power: powers.reduce((a, b) => (add(a, opposite(b)).n < 0n ? a : b)) };
  });
  return ofFactors(lowest);
}

/** a² ± 2ab + b², and 1 ± cos u or 1 ± sin u, which is twice the square of a wave of half the angle. */
function asSquare(sum: Sum): Sum | undefined {
  if (sum.length === 3)
    for (const middle of sum) {
      const others = sum.filter((term) => term !== middle);
      if (others.some(({ coefficient }) => coefficient.n < 0n)) continue;
      const [a, b] = others.map(({ coefficient, factors }) =>
        times(
          root(rational(coefficient)),
          ofFactors(factors.map((each) => ({ ...each, power: ratio(each.power.n, 2n * each.power.d) }))),
        ),
      );
      const square = squared((middle.coefficient.n > 0n ? plus : minus)(a, b));
      if (!minus(expanded(square), sum).length) return square;
    }
  const [constant, term] = sum;
  const wave = sum.length === 2 && !constant.factors.length && asBase(ofFactors(term.factors));
  if (
    !wave ||
    !isCall(wave, 'sin', 'cos') ||
    Math.abs(toNumber(term.coefficient)) !== toNumber(constant.coefficient)
  )
    return undefined;
  const half = scaled(wave.name === 'cos' ? wave.of : minus(wave.of, scaled(PI, ratio(1, 2))), ratio(1, 2));
  return times([constant], fraction(2), squared(applied(term.coefficient.n > 0n ? 'cos' : 'sin', half)));
}

const shortest = (sums: readonly Sum[]): Sum => sums.reduce((a, b) => (b.length < a.length ? b : a));

/** As a product, as far as common factors, Pythagoras and perfect squares go. */
function factored(sum: Sum): Sum {
  const open = expanded(sum);
  const common = commonFactor(open);
  const rest = expanded(plus(...open.map((term) => over([term], common))));
  const names = Object.keys(PARTNERS) as (keyof typeof PARTNERS)[];
  const best = shortest([
    rest,
    ...names.map((name) => expanded(withoutSquaresOf(rest, name))),
    productsToSums(rest),
  ]);
  return times(common, best.length < open.length ? factored(best) : (asSquare(best) ?? best));
}

/** As it is near a place, with each root taken where its radicand is a square, or has one as a factor. */
export function withRootsTaken(sum: Sum, at: number): Sum {
  const taken = rebuilt(sum, ({ base, power }) => {
    if (base.kind !== 'group' || power.d !== 2n || isConstantSum(base.of)) return undefined;
    const product = ifClosedForm(() => factored(withRootsTaken(base.of, at)));
    if (!product || !(valueAt(product, at) > 0)) return undefined;
    // A root such as √(2x − x²) is better left whole.
    const { factors } = asTerm(product);
    const odd = factors.filter((each) => each.power.n % 2n && each.power.n > 0n && each.power.d === 1n);
    const inside = expanded(ofFactors(odd.map((each) => ({ ...each, power: ratio(1) }))));
    const outside = over(product, ofFactors(odd.map((each) => ({ ...each, power: ratio(1) }))));
    return times(
      raisedTo(signedAt(absolute(inside), at), power),
      raisedTo(signedAt(absolute(outside), at), power),
    );
  });
  return signedAt(taken, at);
}
