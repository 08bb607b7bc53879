// Between expressions and sums. On the way back, terms are put in the order and form in which a teacher writes them.
import { call, combined, letter, negated, number, type Expression } from '../expression';
import type { FunctionName } from '../functions';
import { fractionOf } from '../recognise';
import { applied, toPower } from './calls';
import {
  add,
  magnitude,
  NoClosedForm,
  ofDecimal,
  opposite,
  ratio,
  toNumber,
  type Rational,
} from './rational';
import {
  asBase,
  callBase,
  expanded,
  isCall,
  isConstantSum,
  keyOf,
  minus,
  negative,
  ofFactors,
  ONE,
  over,
  plus,
  rational,
  scaled,
  times,
  variable,
  type Base,
  type Factor,
  type Sum,
  type Term,
} from './sum';

/** An axis or a slider keeps only the decimal of a typed 1/3, π or √2. One that fills all its digits is read back as that. */
function typedAs(value: number): Sum | undefined {
  if (Number(value.toPrecision(12)) === value) return undefined;
  const [plain, ofPi, ofE, square] = [value, value / Math.PI, value / Math.E, value * Math.abs(value)].map(
    (each) => {
      const found = fractionOf(each, 1e6, 2e-14);
      return found && rational(ratio(found.numerator, found.denominator));
    },
  );
  if (square && !plain) return scaled(applied('sqrt', applied('abs', square)), ratio(Math.sign(value)));
  return (
    plain ?? (ofPi && times(ofPi, variable('π'))) ?? (ofE && times(ofE, applied('exp', ONE))) ?? undefined
  );
}

/** The expression must have no cases. */
export function sumOf(whole: Expression): Sum {
  if (whole.kind === 'cases' || (whole.kind === 'letter' && whole.name === '∞')) throw new NoClosedForm();
  if (whole.kind === 'number')
    return (!whole.text && typedAs(whole.value)) || rational(ofDecimal(whole.value));
  if (whole.kind === 'letter') return whole.name === 'e' ? applied('exp', ONE) : variable(whole.name);
  if (whole.kind === 'negate') return negative(sumOf(whole.of));
  if (whole.kind === 'call') return applied(whole.name, sumOf(whole.of));
  return { '+': plus, '-': minus, '*': times, '/': over, '^': toPower }[whole.kind](
    sumOf(whole.left),
    sumOf(whole.right),
  );
}

const whole = (value: bigint): Expression => ({ kind: 'number', value: Number(value), text: String(value) });

const product = (parts: readonly Expression[]): Expression =>
  parts.reduce((a, b) => combined('*', a, b), number(1));

function powerOf(base: Expression, { n, d }: Rational): Expression {
  if (n === 1n && d <= 3n) return d === 1n ? base : call(d === 2n ? 'sqrt' : 'cbrt', base);
  return combined('^', base, combined('/', whole(n), whole(d)));
}

const QUOTIENTS: readonly (readonly FunctionName[])[] = [
  ['sin', 'cos', 'tan', 'cot', 'csc', 'sec'],
  ['sinh', 'cosh', 'tanh', 'coth', 'csch', 'sech'],
];

/** The sums know only sines and cosines. Those in a denominator become tangents and secants again. */
function withQuotients(given: readonly Factor[]): Factor[] {
  const factors = [...given];
  for (const [sine, cosine, ...quotients] of QUOTIENTS)
    for (const { base, power } of given) {
      if (!isCall(base, sine, cosine) || power.n > 0n || power.d > 1n) continue;
      const isCosine = base.name === cosine;
      const partner = factors.find(
        (each) => each.base.key === callBase(isCosine ? sine : cosine, base.of).key,
      );
      const shared =
        partner && partner.power.d === 1n && partner.power.n > 0n
          ? partner.power.n < -power.n
            ? partner.power.n
            : -power.n
          : 0n;
      if (partner)
        factors[factors.indexOf(partner)] = { ...partner, power: add(partner.power, ratio(-shared)) };
      factors.splice(
        factors.findIndex((each) => each.base === base),
        1,
        { base: callBase(quotients[isCosine ? 3 : 2], base.of), power: ratio(-power.n - shared) },
        { base: callBase(quotients[isCosine ? 0 : 1], base.of), power: ratio(shared) },
      );
    }
  return factors.filter(({ power }) => power.n);
}

/** e^(x ln 2) is 2^x. */
function exponential(exponent: Sum): Expression {
  const logarithm = exponent[0].factors.find(({ base, power }) => isCall(base, 'ln') && power.n === power.d);
  const rest = logarithm && ofFactors(exponent[0].factors.filter((each) => each !== logarithm));
  const ofBase = rest && expanded(plus(...exponent.map((term) => over([term], rest))));
  const isPower = ofBase?.every(
    ({ factors }) =>
      factors.length === 1 &&
      isCall(asBase(ofFactors(factors)) ?? factors[0].base, 'ln') &&
      factors[0].power.n === factors[0].power.d,
  );
  if (!rest || !ofBase || !isPower) return combined('^', letter('e'), expressionOf(exponent));
  const sign = ratio(ofBase.every(({ coefficient }) => coefficient.n < 0n) ? -1 : 1);
  return combined('^', expressionOf(applied('exp', scaled(ofBase, sign))), expressionOf(scaled(rest, sign)));
}

const expressionOfBase = (base: Base): Expression =>
  base.kind === 'letter'
    ? letter(base.name)
    : base.kind === 'prime'
      ? whole(base.value)
      : base.kind === 'call'
        ? call(base.name, expressionOf(base.of))
        : expressionOf(base.of);

const placeInProduct = ({ base, power }: Factor): number =>
  base.kind === 'letter'
    ? base.name === 'π'
      ? 0
      : 2
    : base.kind === 'group'
      ? 4 + Number(power.d > 1n)
      : base.kind === 'call'
        ? 6 + Number(base.name !== 'sin')
        : 1;

/** Without its sign. */
function expressionOfTerm({ coefficient, factors }: Term): Expression {
  const [above, below]: [number, Expression][][] = [[], []];
  const exponents: Sum[] = [];
  const roots = new Map<bigint, bigint>();
  for (const factor of withQuotients(factors)) {
    const { base, power } = factor;
    if (isCall(base, 'exp')) exponents.push(scaled(base.of, power));
    else if (base.kind === 'prime' && power.d < 8n)
      roots.set(power.d, (roots.get(power.d) ?? 1n) * base.value ** power.n);
    else
      (power.n > 0n ? above : below).push([
        placeInProduct(factor),
        powerOf(expressionOfBase(base), power.n > 0n ? power : opposite(power)),
      ]);
  }
  for (const [index, radicand] of roots) above.push([-1, powerOf(whole(radicand), ratio(1, index))]);
  const exponent = plus(...exponents);
  const isBelow = isConstantSum(exponent) && exponent.every((term) => term.coefficient.n < 0n);
  if (exponent.length)
    (isBelow ? below : above).push([3, exponential(isBelow ? negative(exponent) : exponent)]);
  const [top, bottom] = [above, below].map((parts) =>
    parts.sort(([a], [b]) => a - b).map(([, part]) => part),
  );
  const [n, d] = [whole(magnitude(coefficient.n)), whole(coefficient.d)];
  // A long product stays on the line, where it can break, behind its fraction.
  const isLong = !bottom.length && factors.some(({ base }) => 'of' in base && base.of.length > 1);
  return isLong
    ? product([combined('/', n, d), ...top])
    : combined('/', product([n, ...top]), product([d, ...bottom]));
}

/** Higher powers of the variable come first, and plain numbers last but for waves, as in 1 + cos θ. */
function rankOf(term: Term): number {
  if (isConstantSum([term])) return term.factors.length ? -1e-3 : -2e-3;
  if (
    term.factors.every(
      ({ base }) => isCall(base, 'sin', 'cos') || isConstantSum(ofFactors([{ base, power: ratio(1) }])),
    )
  )
    return -1;
  return term.factors.reduce(
    (sum, { base, power }) =>
      sum +
      (isConstantSum(ofFactors([{ base, power }]))
        ? 0
        : base.kind === 'letter'
          ? toNumber(power)
          : base.kind === 'group'
            ? toNumber(power) * Math.max(...base.of.map(rankOf))
            : 0.1 + toNumber(power) / 100),
    0,
  );
}

export function expressionOf(sum: Sum): Expression {
  const terms = sum.toSorted((a, b) => rankOf(b) - rankOf(a) || Number(keyOf([a]) < keyOf([b])) - 0.5);
  // "4 − x²" and not "−x² + 4".
  if (terms[0]?.coefficient.n < 0n && terms[terms.length - 1].coefficient.n > 0n) terms.reverse();
  const lead = terms.findIndex(({ coefficient }) => coefficient.n > 0n);
  if (lead > 0) terms.unshift(...terms.splice(lead, 1));
  return terms.reduce((total: Expression, term, i) => {
    const [part, isMinus] = [expressionOfTerm(term), term.coefficient.n < 0n];
    return i ? { kind: isMinus ? '-' : '+', left: total, right: part } : isMinus ? negated(part) : part;
  }, number(0));
}

/** The result, unless the algebra gives up. */
export function ifClosedForm<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof NoClosedForm) return undefined;
    throw error;
  }
}
