// Functions of sums, with the values and identities that a first course knows.
import { FUNCTIONS, type FunctionName } from '../functions';
import { add, floor, NoClosedForm, ratio, type Rational } from './rational';
import {
  absolute,
  asBase,
  asRational,
  asTerm,
  callBase,
  expanded,
  fraction,
  isCall,
  isConstantSum,
  keyOf,
  minus,
  negative,
  ofBase,
  ofFactors,
  ONE,
  over,
  plus,
  primesOf,
  raisedTo,
  rational,
  scaled,
  squared,
  times,
  valueAt,
  variable,
  type Base,
  type Factor,
  type Sum,
} from './sum';

export const PI = variable('π');
export const root = (sum: Sum): Sum => raisedTo(sum, ratio(1, 2));
const plain = (name: FunctionName, of: Sum): Sum => ofBase(callBase(name, of));

/** e to a sum is a product, with a base for each term, so that exponents add up as other powers do. */
function exp(of: Sum): Sum {
  const factors = expanded(of).map(({ coefficient, factors }) => {
    const base = asBase(ofFactors(factors));
    return base && isCall(base, 'ln')
      ? raisedTo(base.of, coefficient)
      : ofBase(callBase('exp', ofFactors(factors)), coefficient);
  });
  return times(...factors);
}

function ln(of: Sum): Sum {
  const { coefficient, factors } = asTerm(of);
  const isSplit = isConstantSum(of) || factors.every(({ base }) => isCall(base, 'exp'));
  if (!isSplit) return plain('ln', of);
  if (!(isConstantSum(of) ? valueAt(of) > 0 : coefficient.n > 0n)) throw new NoClosedForm();
  const ofFactor = ({ base, power }: Factor): Sum =>
    scaled(isCall(base, 'exp') ? base.of : plain('ln', absolute(ofBase(base))), power);
  const size = coefficient.n < 0n ? ratio(-coefficient.n, coefficient.d) : coefficient;
  return plus(
    ...primesOf(size).map(([prime, count]) => scaled(plain('ln', rational(ratio(prime))), ratio(count))),
    ...factors.map(ofFactor),
  );
}

/** sin(qπ), if q is a number of twelfths that has a simple value. */
function sineOfTurn(q: Rational): Sum | undefined {
  if (12n % q.d) return undefined;
  const twelfths = Number((((q.n * 12n) / q.d) % 24n) + 24n) % 24;
  const square = { 0: 0, 2: 1, 3: 2, 4: 3, 6: 4 }[6 - Math.abs(6 - (twelfths % 12))];
  return square === undefined ? undefined : scaled(root(fraction(square)), ratio(twelfths > 12 ? -1 : 1, 2));
}

/** The sine and cosine of an angle that is given by an inverse function. */
function wavesOfInverse(base: Base): Sum[] | undefined {
  if (!isCall(base, 'arcsin', 'arccos', 'arctan')) return undefined;
  const { name, of } = base;
  const side = root(expanded((name === 'arctan' ? plus : minus)(ONE, squared(of))));
  return name === 'arctan' ? [over(of, side), over(ONE, side)] : name === 'arcsin' ? [of, side] : [side, of];
}

function wave(name: 'sin' | 'cos', given: Sum): Sum {
  const of = expanded(given);
  const turn = of.find(({ factors }) => keyOf(ofFactors(factors)) === keyOf(PI))?.coefficient ?? ratio(0);
  const rest = minus(of, scaled(PI, turn));
  const special = rest.length ? undefined : sineOfTurn(name === 'sin' ? turn : add(turn, ratio(1, 2)));
  if (special) return special;
  // Whole quarter turns only swap the two and change signs.
  const quarters = turn.d <= 2n || !rest.length ? floor(add(turn, turn)) : 0n;
  if (quarters) {
    const phase = (Number(quarters % 4n) + 4 + Number(name === 'cos')) % 4;
    return scaled(
      wave(phase % 2 ? 'cos' : 'sin', minus(of, scaled(PI, ratio(quarters, 2)))),
      ratio(phase > 1 ? -1 : 1),
    );
  }
  const lead = rest.at(-1) ?? of[0];
  if (lead.coefficient.n < 0n) return scaled(wave(name, negative(of)), ratio(name === 'sin' ? -1 : 1));
  const base =
    of.length === 1 &&
    lead.coefficient.d === 1n &&
    lead.coefficient.n < 9n &&
    asBase(ofFactors(lead.factors));
  const [sine, cosine] = (base && wavesOfInverse(base)) || [];
  if (!base || !sine) return plain(name, of);
  const [s, c] = (['sin', 'cos'] as const).map((each) => wave(each, minus(of, ofBase(base))));
  return expanded(
    name === 'sin' ? plus(times(s, cosine), times(c, sine)) : minus(times(c, cosine), times(s, sine)),
  );
}

function inverseWave(name: 'arcsin' | 'arccos' | 'arctan', of: Sum): Sum {
  if (!isConstantSum(of)) return plain(name, of);
  const twelfths = Math.round((12 * FUNCTIONS[name].value(valueAt(of))) / Math.PI);
  if (Number.isNaN(twelfths)) throw new NoClosedForm();
  const angle = scaled(PI, ratio(twelfths, 12));
  const [sine, cosine] = [wave('sin', angle), wave('cos', angle)];
  const miss =
    name === 'arctan' ? minus(times(of, cosine), sine) : minus(of, name === 'arcsin' ? sine : cosine);
  if (!expanded(miss).length) return angle;
  return name !== 'arccos' && valueAt(of) < 0 ? negative(plain(name, negative(of))) : plain(name, of);
}

export const byExponentials = (name: 'sinh' | 'cosh', of: Sum): Sum =>
  scaled((name === 'sinh' ? minus : plus)(exp(of), exp(negative(of))), ratio(1, 2));

function hyperbolic(name: 'sinh' | 'cosh', of: Sum): Sum {
  if (of.every(({ factors }) => factors.length === 1 && isCall(factors[0].base, 'ln')))
    return byExponentials(name, of);
  if (of[of.length - 1].coefficient.n > 0n) return plain(name, of);
  return scaled(plain(name, negative(of)), ratio(name === 'sinh' ? -1 : 1));
}

const RULES: Readonly<Record<FunctionName, (u: Sum) => Sum>> = {
  sqrt: root,
  cbrt: (u) => raisedTo(u, ratio(1, 3)),
  abs: absolute,
  exp,
  ln,
  log: (u) => logarithm(u, 10),
  log2: (u) => logarithm(u, 2),
  sin: (u) => wave('sin', u),
  cos: (u) => wave('cos', u),
  tan: (u) => over(wave('sin', u), wave('cos', u)),
  sec: (u) => over(ONE, wave('cos', u)),
  csc: (u) => over(ONE, wave('sin', u)),
  cot: (u) => over(wave('cos', u), wave('sin', u)),
  arcsin: (u) => inverseWave('arcsin', u),
  arccos: (u) => inverseWave('arccos', u),
  arctan: (u) => inverseWave('arctan', u),
  arcsec: (u) => inverseWave('arccos', over(ONE, u)),
  arccsc: (u) => inverseWave('arcsin', over(ONE, u)),
  arccot: (u) => minus(scaled(PI, ratio(1, 2)), inverseWave('arctan', u)),
  sinh: (u) => hyperbolic('sinh', u),
  cosh: (u) => hyperbolic('cosh', u),
  tanh: (u) => over(hyperbolic('sinh', u), hyperbolic('cosh', u)),
  sech: (u) => over(ONE, hyperbolic('cosh', u)),
  csch: (u) => over(ONE, hyperbolic('sinh', u)),
  coth: (u) => over(hyperbolic('cosh', u), hyperbolic('sinh', u)),
  arcsinh: (u) =>
    isConstantSum(u) ? ln(plus(u, root(expanded(plus(squared(u), ONE))))) : plain('arcsinh', u),
  arccosh: (u) =>
    isConstantSum(u) ? ln(plus(u, root(expanded(minus(squared(u), ONE))))) : plain('arccosh', u),
  arctanh: (u) =>
    isConstantSum(u) ? scaled(ln(over(plus(ONE, u), minus(ONE, u))), ratio(1, 2)) : plain('arctanh', u),
};

const logarithm = (u: Sum, base: number): Sum => over(ln(u), ln(fraction(base)));

export const applied = (name: FunctionName, of: Sum): Sum =>
  RULES[name](isConstantSum(of) ? expanded(of) : of);

export function toPower(base: Sum, exponent: Sum): Sum {
  const power = asRational(exponent);
  if (!power) return exp(times(exponent, ln(base)));
  return raisedTo(power.d > 1n && isConstantSum(base) ? expanded(base) : base, power);
}

/** Builds the sum anew, from the inside out. `change` may give what stands in for a factor. */
export function rebuilt(sum: Sum, change: (factor: Factor) => Sum | undefined): Sum {
  const ofFactor = (factor: Factor): Sum => {
    const { base, power } = factor;
    const changed = change(factor);
    if (changed || !('of' in base)) return changed ?? ofBase(base, power);
    const inner = rebuilt(base.of, change);
    return toPower(base.kind === 'call' ? applied(base.name, inner) : inner, rational(power));
  };
  return plus(
    ...sum.map(({ coefficient, factors }) => times(rational(coefficient), ...factors.map(ofFactor))),
  );
}

export const withValue = (sum: Sum, name: string, value: Sum): Sum =>
  rebuilt(sum, ({ base, power }) => (base.key === name ? toPower(value, rational(power)) : undefined));

/** With no absolute values, as it is near a place. */
export const signedAt = (sum: Sum, at: number): Sum =>
  rebuilt(sum, ({ base, power }) => {
    if (!isCall(base, 'abs')) return undefined;
    const inner = signedAt(base.of, at);
    return raisedTo(valueAt(inner, at) < 0 ? negative(inner) : inner, power);
  });
