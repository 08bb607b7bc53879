// The methods of a first course: the table, substitution, parts, powers of waves, quadratics and partial fractions.
// A result is only a candidate until `antiderivativeOf` has differentiated it.
import { applied, byExponentials, rebuilt, root, signedAt, withValue } from './calls';
import { ifClosedForm } from './convert';
import { commonFactor, derivative, productsToSums, withoutSquaresOf } from './identities';
import { partialFractions } from './partial-fractions';
import { add, divide, NoClosedForm, ratio, toNumber, type Rational } from './rational';
import {
  absolute,
  asTerm,
  baseHas,
  expanded,
  fraction,
  has,
  isCall,
  keyOf,
  minus,
  negative,
  ofBase,
  ofFactors,
  ONE,
  over,
  plus,
  raisedTo,
  scaled,
  squared,
  times,
  valueAt,
  variable,
  type Factor,
  type Sum,
} from './sum';

/** Every integral here is in this letter, and W is the new one during a substitution. */
const NAME = 'x';
const [X, W] = [variable(NAME), variable('w')];
const LIMITS = { depth: 9, attempts: 500 };

/** Integrates what a method has left to do. `at` is a value of its variable, which decides signs. */
type Integrate = (sum: Sum, at?: number) => Sum;

/** Takes a product whose every factor holds the variable. It returns nothing, or gives up, if it does not apply. */
type Method = (factors: readonly Factor[], integrate: Integrate, at: number) => Sum | undefined;

const rate = (sum: Sum): Sum => derivative(sum, NAME);
const same = (a: Sum, b: Sum): boolean => keyOf(a) === keyOf(b);
const lnOfSize = (sum: Sum): Sum => applied('ln', absolute(sum));
const powerOfX = (factors: readonly Factor[]): Rational =>
  factors.find(({ base }) => base.key === NAME)?.power ?? ratio(0);
const besideX = (factors: readonly Factor[]): Factor[] => factors.filter(({ base }) => base.key !== NAME);

function slopeOf(sum: Sum): Sum | undefined {
  const slope = rate(sum);
  return has(slope, NAME) || !slope.length ? undefined : slope;
}

/** The slope of the exponent, if the factors are all exponentials of linear functions. */
const growthOf = (factors: readonly Factor[]): Sum | undefined =>
  factors.length && factors.every(({ base }) => isCall(base, 'exp'))
    ? slopeOf(applied('ln', ofFactors(factors)))
    : undefined;

const fromTable: Method = (factors) => {
  const growth = growthOf(factors);
  if (growth) return over(ofFactors(factors), growth);
  const [{ base, power }] = factors;
  const slope = factors.length === 1 && slopeOf(base.kind === 'call' ? base.of : ofBase(base));
  if (!slope) return undefined;
  const next = add(power, ratio(1));
  if (base.kind !== 'call')
    return over(next.n ? scaled(ofBase(base, next), divide(ratio(1), next)) : lnOfSize(ofBase(base)), slope);
  const key = `${base.name} ${toNumber(power)}`;
  const known = (
    { 'sin 1': 'cos', 'cos 1': 'sin', 'sinh 1': 'cosh', 'cosh 1': 'sinh', 'cosh -2': 'tanh' } as const
  )[key];
  return known && over(applied(known, base.of), known === 'cos' ? negative(slope) : slope);
};

/** e^(ax) times sin bx or cos bx, which parts bring back to itself. */
const ofDampedWave: Method = (factors) => {
  const wave = factors.find(({ base, power }) => isCall(base, 'sin', 'cos') && power.n === power.d);
  const rest = factors.filter((each) => each !== wave);
  const [a, b] = [growthOf(rest), wave && 'of' in wave.base && slopeOf(wave.base.of)];
  if (!wave || !a || !b) return undefined;
  const own = ofFactors([wave]);
  return over(times(ofFactors(rest), minus(times(a, own), rate(own))), plus(squared(a), squared(b)));
};

/** sinᵐ x cosⁿ x with a power below 0, by the reduction formulas. */
const ofSecants: Method = (factors, integrate) => {
  if (!factors.every(({ base, power }) => isCall(base, 'sin', 'cos') && same(base.of, X) && power.d === 1n))
    return undefined;
  const [m, n] = (['sin', 'cos'] as const).map((name) =>
    Number(factors.find(({ base }) => isCall(base, name))?.power.n ?? 0),
  );
  const waves = (i: number, j: number): Sum =>
    times(raisedTo(applied('sin', X), ratio(i)), raisedTo(applied('cos', X), ratio(j)));
  if (m >= 0 && n >= 0) return undefined;
  if (m > 1 || n > 1) return integrate(expanded(withoutSquaresOf(waves(m, n), m > 1 ? 'sin' : 'cos')));
  const onward = (i: number, j: number): Sum =>
    m + n + 2 ? integrate(scaled(waves(i, j), ratio(m + n + 2))) : [];
  if (n < -1 && m !== 1) return scaled(minus(onward(m, n + 2), waves(m + 1, n + 1)), ratio(1, n + 1));
  if (m < -1 && n !== 1) return scaled(plus(onward(m + 2, n), waves(m + 1, n + 1)), ratio(1, m + 1));
  if (m === -1 && n === -1) return applied('ln', absolute(waves(1, -1)));
  if (m === 0) return lnOfSize(plus(waves(0, -1), waves(1, -1)));
  return n === 0 ? negative(lnOfSize(plus(waves(-1, 0), waves(-1, 1)))) : undefined;
};

/** ∫ xᵐ (ax² + c)ᵖ dx for an even m, which a course does by a trigonometric substitution. */
function ofPureQuadratic(m: number, p: number, a: Sum, c: Sum): Sum {
  const quadratic = plus(times(a, squared(X)), c);
  const term = (i: number, q: number): Sum =>
    times(raisedTo(X, ratio(i)), raisedTo(quadratic, ratio(2 * q, 2)));
  const onward = (i: number, q: number, by: Sum): Sum =>
    by.length ? times(by, ofPureQuadratic(i, q, a, c)) : [];
  if (m > 0) return over(minus(onward(m - 2, p + 1, ONE), onward(m - 2, p, c)), a);
  if (m < 0)
    return over(
      minus(term(m + 1, p + 1), onward(m + 2, p, scaled(a, ratio(m + 2 * p + 3)))),
      scaled(c, ratio(m + 1)),
    );
  if (p === 0) return X;
  if (p > 0) return scaled(plus(term(1, p), onward(0, p - 1, scaled(c, ratio(2 * p)))), ratio(1, 2 * p + 1));
  if (p < -1)
    return over(minus(onward(0, p + 1, fraction(2 * p + 3)), term(1, p + 1)), scaled(c, ratio(2 * p + 2)));
  const [rootA, rootC] = [a, c].map((each) => root(absolute(each)));
  const [u, sign] = [times(rootA, X), ratio(Math.sign(valueAt(a)))];
  if (p === -0.5)
    return over(sign.n > 0n ? lnOfSize(plus(u, term(0, 0.5))) : applied('arcsin', over(u, rootC)), rootA);
  const isPositive = valueAt(a) * valueAt(c) > 0;
  const inner = isPositive
    ? applied('arctan', over(u, rootC))
    : scaled(minus(lnOfSize(minus(u, rootC)), lnOfSize(plus(u, rootC))), ratio(1, 2));
  return scaled(over(inner, times(rootA, rootC)), sign);
}

const ofQuadratic: Method = (factors, integrate, at) => {
  const [[group, ...others], m] = [besideX(factors), powerOfX(factors)];
  if (!group || others.length || group.base.kind !== 'group' || group.power.d > 2n || m.d > 1n)
    return undefined;
  const { base, power } = group;
  const curvature = slopeOf(expanded(rate(base.of)));
  if (
    !curvature ||
    (power.d === 1n && power.n > 0n) ||
    Math.abs(toNumber(power)) + Math.abs(toNumber(m)) > 12
  )
    return undefined;
  const shift = over(withValue(expanded(rate(base.of)), NAME, []), curvature);
  const c = expanded(withValue(base.of, NAME, negative(shift)));
  if (!c.length) return undefined;
  if (!shift.length)
    return m.n % 2n
      ? undefined
      : ofPureQuadratic(toNumber(m), toNumber(power), scaled(curvature, ratio(1, 2)), c);
  if (m.n < 0n) return undefined;
  const completed = raisedTo(plus(times(curvature, squared(X), fraction(1, 2)), c), power);
  const found = integrate(expanded(times(raisedTo(minus(X, shift), m), completed)), at + valueAt(shift));
  return rebuilt(withValue(found, NAME, plus(X, shift)), (each) =>
    each.base.kind === 'group' && each.power.d > 1n
      ? raisedTo(expanded(each.base.of), each.power)
      : undefined,
  );
};

const partsIn = (factors: readonly Factor[]): Sum[] =>
  factors.flatMap(({ base }) =>
    'of' in base && has(base.of, NAME)
      ? [ofBase(base), base.of, ...partsIn(base.of.flatMap((term) => term.factors))]
      : [],
  );

/** The sum with W for u, wherever u stands in it as a whole. */
function inTermsOf(sum: Sum, u: Sum): Sum {
  const [{ coefficient, factors }] = [asTerm(u)];
  const [lone] = factors.length === 1 && coefficient.n === coefficient.d ? factors : [];
  return rebuilt(sum, ({ base, power }) => {
    if (base.key === lone?.base.key) return raisedTo(W, divide(power, lone.power));
    return base.kind === 'call' && same(base.of, u) ? raisedTo(applied(base.name, W), power) : undefined;
  });
}

function substituting(candidates: (factors: readonly Factor[]) => Sum[]): Method {
  return (factors, integrate, at) => {
    for (const u of new Map(candidates(factors).map((each) => [keyOf(each), each])).values()) {
      const slope = expanded(rate(u));
      if (same(u, X) || !slope.length) continue;
      const [common, wave] = [commonFactor(slope), asTerm(u).factors[0].base];
      const rest = expanded(plus(...slope.map((term) => over([term], common))));
      for (const sign of rest.length > 1 ? [ratio(1), ratio(-1)] : [ratio(1)]) {
        const quotient = scaled(over(ofFactors(factors), times(common, scaled(rest, sign))), sign);
        const found = ifClosedForm(() => {
          const isWave = isCall(wave, 'sin', 'cos');
          let changed = inTermsOf(
            isWave ? withoutSquaresOf(quotient, wave.name === 'sin' ? 'cos' : 'sin') : quotient,
            u,
          );
          if (!has(slope, NAME))
            changed = withValue(changed, NAME, over(minus(W, withValue(u, NAME, [])), slope));
          if (has(changed, NAME)) return undefined;
          const w = valueAt(u, at);
          return withValue(integrate(signedAt(withValue(changed, 'w', X), w), w), NAME, u);
        });
        if (found) return found;
      }
    }
    return undefined;
  };
}

const isLinear = (sum: Sum): boolean => slopeOf(sum) !== undefined;

/** Where the derivative of a part stands beside it. */
const byChainRule = substituting((factors) => partsIn(factors).filter((part) => !isLinear(part)));

const byShift = substituting((factors) => partsIn(factors).filter(isLinear).slice(0, 1));

/** u = xⁿ⁺¹ beside xⁿ, u = x² beside an odd power, or the root of x that clears all its roots. */
const byPower = substituting((factors) => {
  const next = add(powerOfX(factors), ratio(1));
  const inner = partsIn(factors).flatMap((part) => part.map((term) => powerOfX(term.factors)));
  const index = [next, ...inner].reduce((most, { d }) => (most % d ? most * d : most), 1n);
  const powers = inner.filter(({ n }) => n);
  const fits = (power: Rational): boolean =>
    power.n !== 0n && [next, ...powers].every((each) => divide(each, power).d === 1n);
  return [next, ...powers.slice(0, 1), ratio(2), ratio(1, index)]
    .filter(fits)
    .map((power) => raisedTo(X, power));
});

const byParts: Method = (factors, integrate) => {
  const inverse = factors.find(
    ({ base, power }) =>
      base.kind === 'call' && /^(ln|arc)/.test(base.name) && power.d === 1n && power.n > 0n,
  );
  const degree = powerOfX(factors);
  const isRepeating = besideX(factors).every(
    ({ base }) => isCall(base, 'exp', 'sin', 'cos', 'sinh', 'cosh') && isLinear(base.of),
  );
  if (!inverse && !(isRepeating && degree.d === 1n && degree.n > 0n)) return undefined;
  const u = inverse ? ofFactors([inverse]) : raisedTo(X, degree);
  const v = integrate(over(ofFactors(factors), u));
  return minus(times(u, v), integrate(expanded(times(v, rate(u)))));
};

/** Tries a rewriting, if it changes anything. */
const after =
  (rewrite: (sum: Sum) => Sum): Method =>
  (factors, integrate) => {
    const changed = rewrite(ofFactors(factors));
    return same(changed, ofFactors(factors)) ? undefined : integrate(changed);
  };

const METHODS: readonly Method[] = [
  fromTable,
  after((sum) =>
    sum[0].factors.every(
      ({ base, power }) =>
        base.kind !== 'call' && power.d === 1n && (base.kind === 'letter' || (power.n > 0n && power.n < 4n)),
    )
      ? expanded(sum)
      : sum,
  ),
  ofDampedWave,
  ofSecants,
  byChainRule,
  after(expanded),
  ofQuadratic,
  after((sum) => partialFractions(sum[0], NAME)),
  after(productsToSums),
  byParts,
  byShift,
  byPower,
  after((sum) =>
    expanded(
      rebuilt(sum, ({ base, power }) =>
        isCall(base, 'sinh', 'cosh')
          ? raisedTo(byExponentials(base.name as 'sinh' | 'cosh', base.of), power)
          : undefined,
      ),
    ),
  ),
];

function search(whole: Sum, start: number): Sum {
  let attempts = 0;
  function integrate(sum: Sum, at: number, path: readonly string[]): Sum {
    const parts = sum.map((term) => {
      const factors = term.factors.filter(({ base }) => baseHas(base, NAME));
      const [constant, key] = [over([term], [{ coefficient: ratio(1), factors }]), keyOf(ofFactors(factors))];
      if (!factors.length) return times(constant, X);
      if (path.length > LIMITS.depth || path.includes(key) || ++attempts > LIMITS.attempts)
        throw new NoClosedForm();
      const onward: Integrate = (rest, place = at) => integrate(rest, place, [...path, key]);
      if (ofFactors(factors).length > 1) return times(constant, onward(ofFactors(factors)));
      for (const method of METHODS) {
        const found = ifClosedForm(() => method(factors, onward, at));
        if (found) return times(constant, found);
      }
      throw new NoClosedForm();
    });
    return plus(...parts);
  }
  return integrate(whole, start, []);
}

/** Multiplied out, but for powers of a bracket that a substitution has left. */
const tidied = (sum: Sum): Sum =>
  plus(
    ...sum.map((term) => {
      const group = term.factors.find(({ base, power }) => base.kind === 'group' && power.n === power.d);
      return group && 'of' in group.base
        ? tidied(
            plus(
              ...group.base.of.map((each) =>
                times([each], [{ ...term, factors: term.factors.filter((other) => other !== group) }]),
              ),
            ),
          )
        : [term];
    }),
  );

/** One whose derivative is the integrand at all of the places, which lie in the range of the integral. */
export function antiderivativeOf(integrand: Sum, name: string, places: readonly number[]): Sum | undefined {
  return ifClosedForm(() => {
    const all = tidied(search(withValue(integrand, name, X), places[0])).filter((term) => has([term], NAME));
    const slope = rate(all);
    const isRight = places.every((at) => {
      const size = slope.reduce((total, term) => total + Math.abs(valueAt([term], at)), 0);
      return Math.abs(valueAt(slope, at) - valueAt(integrand, at)) <= 1e-9 * size;
    });
    return isRight ? withValue(all, NAME, variable(name)) : undefined;
  });
}
