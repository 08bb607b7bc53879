import { lerp, type Vec } from '../../../../shared/curve/vector';
import type { Code } from '../types';
import { linesOf, MIX } from './code';

const CUT = `${MIX}
function cutCorners(points, rounds) {
  if (rounds === 0)
    return points;
  const cut = points.flatMap((A, i) => {
    const B = points[(i + 1) % points.length];
    return [mix(A, B, 1 / 4), mix(A, B, 3 / 4)];
  });
  return cutCorners(cut, rounds - 1);
}`;

/** It stops on the first leg of the last round, which cuts the polygon `before`. */
export function cuttingCode(
  points: readonly Vec[],
  rounds: number,
  before: readonly Vec[] | undefined,
): Code {
  const given = { points, rounds };
  if (!before) return { ...linesOf(CUT, 'return points'), beside: 'board', given, values: { rounds } };
  const [A, B] = before;
  return {
    ...linesOf(CUT, 'return [mix'),
    beside: 'board',
    given,
    values: { A, B, 'mix(A, B, 1 / 4)': lerp(A, B, 1 / 4) },
  };
}
