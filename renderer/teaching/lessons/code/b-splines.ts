import { coxDeBoor, deBoor, ramps } from '../../../../shared/curve/de-boor';
import type { BSpline } from '../../../../shared/curve/types';
import type { Code } from '../types';
import { linesOf, MIX } from './code';

const COX_DE_BOOR = `
const ratio = (a, b) => (b === 0 ? 0 : a / b);

function N(U, i, p, u) {
  if (p === 0)
    return U[i] <= u && u < U[i + 1] ? 1 : 0;
  const end = U[i + p + 1];
  const up = ratio(u - U[i], U[i + p] - U[i]);
  const down = ratio(end - u, end - U[i + 1]);
  const left = N(U, i, p - 1, u);
  const right = N(U, i + 1, p - 1, u);
  return up * left + down * right;
}`;

export function coxDeBoorCode(U: readonly number[], i: number, p: number, u: number): Code {
  const common = { beside: 'board', given: { U, i, p, u } } as const;
  if (p === 0)
    return {
      ...common,
      ...linesOf(COX_DE_BOOR, 'return U[i]'),
      values: { 'U[i]': U[i], 'U[i + 1]': U[i + 1] },
    };
  const [up, down] = ramps(U, i, p, u);
  const [left, right] = [i, i + 1].map((each) => coxDeBoor(U, each, p - 1, u));
  return { ...common, ...linesOf(COX_DE_BOOR, 'return up'), values: { up, left, down, right } };
}

const DE_BOOR = `
function deBoor(P, U, p, u) {
  let k = p; // u lies from U[k] to U[k + 1]
  while (U[k + 1] <= u &&
         U[k + 1] < U[P.length]) k++;
  const Q = [...P];
  for (let r = 1; r <= p; r++) {
    for (let i = k; i >= k - p + r; i--) {
      const width = U[i + p + 1 - r] - U[i];
      const a = (u - U[i]) / width;
      Q[i] = mix(Q[i - 1], Q[i], a);
    }
  }
  return Q[k];
}`;

/** Of a B-spline without weights, stopped on its last point. */
export function deBoorCode(spline: BSpline, u: number): Code {
  const { points: P, knots: U, degree: p } = spline;
  const { span, levels, fractions } = deBoor(spline, u);
  return {
    ...linesOf(MIX + DE_BOOR, 'Q[i] ='),
    beside: 'profile',
    given: { P, U, p, u },
    values: { k: span, r: p, i: span, a: fractions[p][0], 'Q[i]': levels[p][0] },
  };
}
