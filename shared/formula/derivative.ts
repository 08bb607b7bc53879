import { combined, dependsOn, negated, number, type Expression } from './expression';
import { FUNCTIONS } from './functions';
import { applyRule } from './parse';

/** Not simplified. */
export function derivativeOf(whole: Expression, variable: string): Expression {
  const inner = (part: Expression): Expression => derivativeOf(part, variable);
  if (whole.kind === 'number' || !dependsOn(whole, variable)) return number(0);
  if (whole.kind === 'letter') return number(1);
  if (whole.kind === 'negate') return negated(inner(whole.of));
  if (whole.kind === 'cases')
    return { ...whole, cases: whole.cases.map((each) => ({ ...each, value: inner(each.value) })) };
  if (whole.kind === 'call')
    return combined('*', inner(whole.of), applyRule(FUNCTIONS[whole.name].derivative, { u: whole.of }));
  const { kind, left: u, right: v } = whole;
  const [p, q] = [inner(u), inner(v)];
  if (kind === '+' || kind === '-') return combined(kind, p, q);
  if (kind === '*') return combined('+', combined('*', p, v), combined('*', u, q));
  const byBase = combined('*', p, applyRule(kind === '/' ? '1/v' : 'v u^(v - 1)', { u, v }));
  return combined('+', byBase, combined('*', q, applyRule(kind === '/' ? '-u/v^2' : 'u^v ln u', { u, v })));
}
