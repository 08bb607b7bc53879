// Solves an equation for one letter as a student would: by undoing each step, or by the quadratic formula.
import { isConstant, signOfPower, valueOf } from './evaluate';
import { combined, dependsOn, isLetter, negated, number, type Expression } from './expression';
import { FUNCTIONS, type FunctionName } from './functions';
import { applyRule } from './parse';
import { textOf } from './write';

const MOST_SOLUTIONS = 64;
const HIGHEST_DEGREE = 12;

/** From the constant term up, if the whole is a polynomial in `unknown`, and has the letter nowhere else. */
function coefficientsIn(whole: Expression, unknown: Expression, name: string): Expression[] | undefined {
  if (!dependsOn(whole, name)) return [whole];
  if (whole.kind === unknown.kind && textOf(whole) === textOf(unknown)) return [number(0), number(1)];
  const within = (part: Expression): Expression[] | undefined => coefficientsIn(part, unknown, name);
  if (whole.kind === 'negate') return within(whole.of)?.map(negated);
  const left = 'left' in whole && within(whole.left);
  if (!left) return undefined;
  const product = (a: Expression[], b: Expression[]): Expression[] =>
    Array.from({ length: a.length + b.length - 1 }, (_, k) =>
      a.reduce((sum, each, i) => combined('+', sum, combined('*', each, b[k - i] ?? number(0))), number(0)),
    );
  const { kind } = whole;
  if (kind === '^') {
    const power = isConstant(whole.right) ? valueOf(whole.right) : NaN;
    const isSmall = Number.isInteger(power) && power > 0 && power * (left.length - 1) <= HIGHEST_DEGREE;
    return isSmall ? Array<Expression[]>(power).fill(left).reduce(product) : undefined;
  }
  const right = within(whole.right);
  if (!right || (kind !== '+' && kind !== '-' && left.length + right.length > HIGHEST_DEGREE + 2))
    return undefined;
  if (kind === '*') return product(left, right);
  if (kind === '/') return right.length > 1 ? undefined : left.map((each) => combined('/', each, right[0]));
  return Array.from({ length: Math.max(left.length, right.length) }, (_, i) =>
    combined(kind, left[i] ?? number(0), right[i] ?? number(0)),
  );
}

const isZero = (part: Expression): boolean => isConstant(part) && valueOf(part) === 0;

export function polynomialIn(whole: Expression, name: string): Expression[] | undefined {
  const all = coefficientsIn(whole, { kind: 'letter', name }, name);
  return all?.slice(0, all.findLastIndex((each) => !isZero(each)) + 1);
}

/** What a function's value must be at least, and at most, for it to have an argument. */
const RANGES: Partial<Record<FunctionName, readonly string[]>> = {
  sqrt: ['0'],
  abs: ['0'],
  arccosh: ['0'],
  arcsin: ['-pi/2', 'pi/2'],
  arccsc: ['-pi/2', 'pi/2'],
  arctan: ['-pi/2', 'pi/2'],
  arccos: ['0', 'pi'],
  arcsec: ['0', 'pi'],
  arccot: ['0', 'pi'],
};

/** √y = 1 − x has no solution where 1 − x is negative, though (1 − x)² has a value there. */
function heldTo(value: Expression, range: readonly string[] = []): Expression {
  const when = range.map(
    (end, i) => ({ left: value, sign: i ? '≤' : '≥', right: applyRule(end, {}) }) as const,
  );
  return when.length ? { kind: 'cases', cases: [{ value, when }] } : value;
}

function undoPower(exponent: Expression, v: Expression): Expression[] {
  const [power, sign] = [valueOf(exponent), signOfPower(exponent)];
  const rule = { 2: '√v', 3: '∛v' }[power] ?? 'v^(1/k)';
  const isGuarded = sign < 0 || power === 2;
  const root = applyRule(rule, { v: isGuarded ? v : heldTo(v, ['0']), k: exponent });
  return sign > 0 ? [root, negated(root)] : [root];
}

function rootsOf([c, b, a]: readonly Expression[]): Expression[] {
  if (!a) return b ? [applyRule('-c/b', { b, c })] : [];
  const rules = isZero(b)
    ? ['√(-c/a)', '-√(-c/a)']
    : ['+', '-'].map((sign) => `(-b ${sign} √(b^2 - 4a c))/(2a)`);
  const roots = rules.map((rule) => applyRule(rule, { a, b, c }));
  // The greater comes first.
  return !isZero(b) && isConstant(a) && valueOf(a) < 0 ? roots.reverse() : roots;
}

/** The smallest parts that hold the letter and are no sums or products. */
function kernelsOf(whole: Expression, name: string): Expression[] {
  if (!dependsOn(whole, name)) return [];
  if (whole.kind === 'negate') return kernelsOf(whole.of, name);
  if (!('left' in whole)) return [whole];
  const inner = [whole.left, whole.right].flatMap((part) => kernelsOf(part, name));
  return whole.kind === '^' ? [...inner, whole] : inner;
}

function solveAsQuadratic(whole: Expression, name: string, v: Expression): Expression[] | undefined {
  const difference = combined('-', whole, v);
  const all = polynomialIn(difference, name);
  if (all && all.length <= 3) return rootsOf(all);
  if (all?.length === 5 && isZero(all[1]) && isZero(all[3]))
    return rootsOf([all[0], all[2], all[4]]).flatMap((square) => undoPower(number(2), square));
  for (const kernel of kernelsOf(whole, name).slice(0, 4)) {
    const inKernel = coefficientsIn(difference, kernel, name);
    if (inKernel && inKernel.length <= 3 && !isLetter(kernel, name))
      return onward(kernel, name, rootsOf(inKernel));
  }
  if (whole.kind !== '/') return undefined;
  const cleared = polynomialIn(combined('-', whole.left, combined('*', v, whole.right)), name);
  return cleared && cleared.length <= 3 ? rootsOf(cleared) : undefined;
}

function onward(part: Expression, name: string, values: readonly Expression[]): Expression[] | undefined {
  const found: Expression[] = [];
  for (const value of values) {
    const more = solve(part, name, value);
    if (!more || found.push(...more) > MOST_SOLUTIONS) return undefined;
  }
  return found;
}

const UNDOING = {
  '+': ['v - k', 'v - k'],
  '-': ['v + k', 'k - v'],
  '*': ['v/k', 'v/k'],
  '/': ['k v', 'k/v'],
};

/** The values of the letter at which `whole` is v, or nothing if there is no simple formula. A wave gives three turns' worth. */
export function solve(whole: Expression, name: string, v: Expression): Expression[] | undefined {
  if (whole.kind === 'number' || whole.kind === 'cases' || !dependsOn(whole, name)) return undefined;
  if (whole.kind === 'letter') return [v];
  if (whole.kind === 'negate') return solve(whole.of, name, negated(v));
  if (whole.kind === 'call') {
    const held = heldTo(v, RANGES[whole.name]);
    return onward(
      whole.of,
      name,
      FUNCTIONS[whole.name].inverses.map((rule) => applyRule(rule, { v: held })),
    );
  }
  const isLeft = dependsOn(whole.left, name);
  if (isLeft && dependsOn(whole.right, name)) return solveAsQuadratic(whole, name, v);
  const [part, k] = isLeft ? [whole.left, whole.right] : [whole.right, whole.left];
  if (whole.kind !== '^') return solve(part, name, applyRule(UNDOING[whole.kind][Number(!isLeft)], { v, k }));
  if (isLeft) return isConstant(k) ? onward(part, name, undoPower(k, v)) : undefined;
  return solve(part, name, applyRule(isLetter(k, 'e') ? 'ln v' : 'ln v/ln k', { v, k }));
}
