import { carry, type MovingFrame, type Station } from '../../../../shared/curve/rotation-minimising';
import type { Code } from '../types';
import { linesOf } from './code';

const CARRY = `
const dot = (a, b) =>
  a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
const less = (a, b, k = 1) =>
  a.map((x, i) => x - k * b[i]);
const mirror = (a, n) =>
  less(a, n, 2 * dot(a, n) / (dot(n, n) || 1));

function carry(U, P, T, nextP, nextT) {
  const chord = less(nextP, P);
  const miss = less(nextT, mirror(T, chord));
  const nextU = mirror(mirror(U, chord), miss);
  return nextU;
}`;

export const carryCode = (frame: MovingFrame, next: Station): Code => ({
  ...linesOf(CARRY, 'const nextU'),
  beside: 'surface',
  given: { U: frame.u, P: frame.point, T: frame.tangent, nextP: next.point, nextT: next.tangent },
  values: { nextU: carry(frame, next).u },
  note: 'Two mirrors make one small rotation.',
});
