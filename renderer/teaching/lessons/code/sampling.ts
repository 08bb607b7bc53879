import { deCasteljau, pointAt } from '../../../../shared/curve/de-casteljau';
import { lift } from '../../../../shared/curve/homogeneous';
import type { Bezier } from '../../../../shared/curve/types';
import type { Code } from '../types';
import { linesOf, MIX } from './code';

const SPLIT = `${MIX}
function split(P, t) {
  const [L, R] = [[], []];
  for (let Q = P; Q.length > 0; ) {
    L.push(Q[0]);
    R.unshift(Q.at(-1));
    Q = Q.slice(1).map((q, i) => mix(Q[i], q, t));
  }
  return [L, R];
}`;

export function splitCode(curve: Bezier, t: number): Code {
  const levels = deCasteljau(lift(curve), t);
  return {
    ...linesOf(SPLIT, 'return'),
    beside: 'profile',
    given: { P: levels[0], t },
    values: {
      L: levels.map((level) => level[0]),
      R: levels.map((level) => level[level.length - 1]).reverse(),
    },
    note: curve.weights && 'With its weight w, each point is written [wx, wy, w].',
  };
}

const sampling = (curve: string): string => `
function sample(${curve}, n) {
  const samples = [];
  for (let i = 0; i < n; i++) {
    const t = i / (n - 1);
    const point = deCasteljau(${curve}, t);
    samples.push(point);
  }
  return samples;
}`;

/** Stopped on sample i of n. */
export function samplingCode(curve: Bezier, n: number, i: number): Code {
  const { points: P, weights: w } = curve;
  const t = i / (n - 1);
  return {
    ...linesOf(sampling(w ? 'P, w' : 'P'), 'const point'),
    beside: 'profile',
    given: w ? { P, w, n } : { P, n },
    values: { i, t, point: pointAt(curve, t) },
    note: 'These are the rings, even in t. deCasteljau is the code of its own lesson.',
  };
}
