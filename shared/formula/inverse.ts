// Solves y = f(x) for x, as a student would: by undoing each step, or by completing the square.
import { compile, isConstant, signOfPower, valueOf } from './evaluate';
import { dependsOn, letter, negated, number, partsOf, type Expression } from './expression';
import { FUNCTIONS } from './functions';
import { applyRule } from './parse';

const MOST_CANDIDATES = 64;

/** The degree in the variable, or Infinity for what is no polynomial. */
function degreeOf(part: Expression, variable: string): number {
  if (!dependsOn(part, variable)) return 0;
  if (part.kind === 'letter') return 1;
  if (part.kind === 'negate') return degreeOf(part.of, variable);
  if (!('left' in part)) return Infinity;
  const [left, right] = [degreeOf(part.left, variable), degreeOf(part.right, variable)];
  if (part.kind === '*') return left + right;
  if (part.kind === '/') return right ? Infinity : left;
  if (part.kind !== '^') return Math.max(left, right);
  const power = isConstant(part.right) ? valueOf(part.right) : NaN;
  return Number.isInteger(power) && power > 0 ? left * power : Infinity;
}

function rootsOfQuadratic(polynomial: Expression, v: Expression): Expression[] {
  const [before, c, after] = [-1, 0, 1].map(compile(polynomial));
  const [a, b] = [(before + after) / 2 - c, (after - before) / 2];
  if (a === 0) return b ? [applyRule('(v - c)/b', { v, b: number(b), c: number(c) })] : [];
  const vertex = { v, h: number(-b / (2 * a)), k: number(c - (b * b) / (4 * a)), a: number(Math.abs(a)) };
  const root = a > 0 ? '√((v - k)/a)' : '√((k - v)/a)';
  return [`h + ${root}`, `h - ${root}`].map((rule) => applyRule(rule, vertex));
}

/** What the part that holds the variable must be for the whole to be v, where k is the other part. */
function undoing(whole: Extract<Expression, { left: Expression }>, isLeft: boolean): string[] {
  if (whole.kind !== '^') {
    const rules = {
      '+': ['v - k', 'v - k'],
      '-': ['v + k', 'k - v'],
      '*': ['v/k', 'v/k'],
      '/': ['k v', 'k/v'],
    };
    return [rules[whole.kind][Number(!isLeft)]];
  }
  if (!isLeft) return [whole.left.kind === 'letter' && whole.left.name === 'e' ? 'ln v' : 'ln v/ln k'];
  const root = { 2: '√v', 3: '∛v' }[valueOf(whole.right)] ?? 'v^(1/k)';
  return signOfPower(whole.right) > 0 ? [root, `-${root}`] : [root];
}

function solve(whole: Expression, variable: string, v: Expression): Expression[] {
  if (whole.kind === 'letter') return [v];
  if (whole.kind === 'number') return [];
  if (whole.kind === 'negate') return solve(whole.of, variable, negated(v));
  const onward = (part: Expression, rules: readonly string[], k = v): Expression[] =>
    rules.reduce<Expression[]>(
      (found, rule) =>
        found.length < MOST_CANDIDATES
          ? [...found, ...solve(part, variable, applyRule(rule, { v, k }))]
          : found,
      [],
    );
  if (whole.kind === 'call') return onward(whole.of, FUNCTIONS[whole.name].inverses);
  const [isLeft, isRight] = [dependsOn(whole.left, variable), dependsOn(whole.right, variable)];
  if (isLeft && isRight) return degreeOf(whole, variable) <= 2 ? rootsOfQuadratic(whole, v) : [];
  return onward(isLeft ? whole.left : whole.right, undoing(whole, isLeft), isLeft ? whole.right : whole.left);
}

/** The branches of the inverse, in the letter `other`. Each may hold only on a part of the graph. None if there is no simple one. */
export function inversesOf(expression: Expression, variable: string, other: string): Expression[] {
  if (!dependsOn(expression, variable) || !isSolvable(expression, variable)) return [];
  return solve(expression, variable, letter(other));
}

/** Asked first, as the branches multiply on the way down, and might all end in nothing. */
function isSolvable(whole: Expression, variable: string): boolean {
  const holders = partsOf(whole).filter((part) => dependsOn(part, variable));
  return holders.length > 1
    ? degreeOf(whole, variable) <= 2
    : holders.every((part) => isSolvable(part, variable));
}
