import { deCasteljau } from '../../../../shared/curve/de-casteljau';
import { lift } from '../../../../shared/curve/homogeneous';
import type { Bezier } from '../../../../shared/curve/types';
import type { Code } from '../types';
import { linesOf, MIX } from './code';

const LEVELS = `
  for (let r = 1; r < P.length; r++) {
    for (let i = 0; i < P.length - r; i++) {
      Q[i] = mix(Q[i], Q[i + 1], t);
    }
  }`;

const PLAIN = `${MIX}
function deCasteljau(P, t) {
  const Q = [...P];${LEVELS}
  return Q[0];
}`;

const WEIGHTED = `${MIX}
function deCasteljau(P, w, t) {
  const Q = P.map(([x, y], i) =>
    [w[i] * x, w[i] * y, w[i]]);${LEVELS}
  const [x, y, weight] = Q[0];
  return [x / weight, y / weight];
}`;

/** Stopped on the first point of a level, or on the result if there is no such level. */
export function deCasteljauCode({ points, weights }: Bezier, t: number, level: number, note?: string): Code {
  const lifted = lift({ points, weights });
  const levels = deCasteljau(lifted, t);
  const [[x, y, weight]] = levels[levels.length - 1];
  const isDone = level >= levels.length;
  const result: Code['values'] = weights
    ? { '[x / weight, y / weight]': [x / weight, y / weight] }
    : { 'Q[0]': [x, y] };
  return {
    ...linesOf(weights ? WEIGHTED : PLAIN, isDone ? 'return' : 'Q[i] ='),
    beside: 'profile',
    given: weights ? { P: points, w: weights, t } : { P: points, t },
    values: isDone ? result : { r: level, i: 0, 'Q[i]': levels[level][0] },
    note,
  };
}
