import { deCasteljau } from '../../../../shared/curve/de-casteljau';
import type { Vec } from '../../../../shared/curve/vector';
import type { Code } from '../types';
import { linesOf, MIX } from './code';

const TWO = `
function mix(A, B, t) {
  const x = (1 - t) * A[0] + t * B[0];
  const y = (1 - t) * A[1] + t * B[1];
  return [x, y];
}`;

const THREE = `${MIX}
function quadratic(A, B, C, t) {
  const Q = mix(A, B, t);
  const R = mix(B, C, t);
  const P = mix(Q, R, t);
  return P;
}`;

const FOUR = `${MIX}
function cubic(A, B, C, D, t) {
  const Q = mix(A, B, t);
  const R = mix(B, C, t);
  const S = mix(C, D, t);
  const U = mix(Q, R, t);
  const V = mix(R, S, t);
  const P = mix(U, V, t);
  return P;
}`;

/** The construction on two, three or four points, written out with no loop, and stopped after so many rounds. */
export function slidingCode(points: readonly Vec[], t: number, rounds: number): Code {
  const [[A, B, C, D], [Q, R], ...later] = deCasteljau(points, t);
  const beside = 'board';
  if (points.length === 2)
    return {
      ...linesOf(TWO, 'return'),
      beside,
      given: { A, B, t },
      values: { x: Q[0], y: Q[1] },
      note: 'Graphics libraries call this mix, or lerp.',
    };
  if (points.length === 4) {
    const [[U, V], [P]] = later;
    return { ...linesOf(FOUR, 'const P'), beside, given: { A, B, C, D, t }, values: { U, V, P } };
  }
  return {
    ...linesOf(THREE, rounds === 1 ? 'const R' : 'const P'),
    beside,
    given: { A, B, C, t },
    values: rounds === 1 ? { Q, R } : { P: later[0][0] },
  };
}
