import { combined, dependsOn, negated, number, type Expression } from './expression';
import { FUNCTIONS } from './functions';
import { applyRule } from './parse';

/** u and v are the two parts, and p and q their derivatives. */
const RULES = {
  '+': 'p + q',
  '-': 'p - q',
  '*': 'p v + u q',
  '/': '(p v - u q)/v^2',
  '^': 'u^v (q ln u + v p/u)',
};

/** For writing an integrand. No figure is computed from it. */
export function derivativeOf(whole: Expression, variable: string): Expression {
  const inner = (part: Expression): Expression => derivativeOf(part, variable);
  if (whole.kind === 'number' || !dependsOn(whole, variable)) return number(0);
  if (whole.kind === 'letter') return number(1);
  if (whole.kind === 'negate') return negated(inner(whole.of));
  if (whole.kind === 'call')
    return product(inner(whole.of), applyRule(FUNCTIONS[whole.name].derivative, { u: whole.of }));
  const { kind, left: u, right: v } = whole;
  const parts = { u, v, p: inner(u), q: inner(v) };
  if (!dependsOn(v, variable) && (kind === '/' || kind === '^'))
    return kind === '/' ? applyRule('p/v', parts) : product(parts.p, applyRule('v u^(v - 1)', parts));
  if (kind === '^' && !dependsOn(u, variable))
    return applyRule(u.kind === 'letter' && u.name === 'e' ? 'q u^v' : 'q u^v ln u', parts);
  return applyRule(RULES[kind], parts);
}

/** The chain rule's factor goes on top of a fraction. */
const product = (factor: Expression, outer: Expression): Expression =>
  outer.kind === '/'
    ? combined('/', combined('*', factor, outer.left), outer.right)
    : combined('*', factor, outer);
