import { negligible } from './box';
import { withBalancedWeights } from './balance-weights';
import { gaussLegendre, integrate, type RunningIntegral } from './quadrature';
import { solveBetween } from './roots';
import { turningPoints } from './tangent';
import type { Bezier, Chain } from './types';
import { distance } from './vector';
import { trace } from './velocity';

function speedOf(curve: Bezier): (t: number) => number {
  const point = curve.points[0].slice();
  const velocity = point.slice();
  return (t) => trace(curve, t, point, velocity);
}

const tables = new WeakMap<Bezier, RunningIntegral>();

/** Length is the integral of speed. Speed has a kink at a cusp, and every cusp is a turning point. */
function lengthTable(curve: Bezier): RunningIntegral {
  let table = tables.get(curve);
  if (!table) {
    table = integrate(speedOf(curve), [0, ...turningPoints(curve), 1], negligible(curve, 1e-12));
    tables.set(curve, table);
  }
  return table;
}

/** The interval of a table that holds `value`. */
function intervalOf(ascending: readonly number[], value: number): number {
  let low = 0;
  for (let high = ascending.length - 1; high - low > 1;) {
    const middle = (low + high) >> 1;
    if (ascending[middle] <= value) low = middle;
    else high = middle;
  }
  return low;
}

export function lengthOf(curve: Bezier): number {
  if (curve.points.length === 2) return distance(curve.points[0], curve.points[1]);
  return withBalancedWeights(curve).reduce((sum, part) => sum + lengthTable(part).total, 0);
}

export function chainLength(chain: Chain): number {
  return chain.reduce((sum, segment) => sum + lengthOf(segment), 0);
}

/** The length from the start up to t. That of any other part is a difference of two. */
export function lengthUpTo(curve: Bezier, t: number): number {
  const table = lengthTable(curve);
  const i = intervalOf(table.t, t);
  return table.sums[i] + gaussLegendre(speedOf(curve), table.t[i], t);
}

/** The t that lies `length` along the curve. */
export function tAtLength(curve: Bezier, length: number): number {
  const { t, sums, total } = lengthTable(curve);
  if (length <= 0) return 0;
  if (length >= total) return 1;
  const i = intervalOf(sums, length);
  const speed = speedOf(curve);
  const guess = t[i] + ((t[i + 1] - t[i]) * (length - sums[i])) / (sums[i + 1] - sums[i]);
  const excess = (u: number): [number, number] => [
    sums[i] + gaussLegendre(speed, t[i], u) - length,
    speed(u),
  ];
  return solveBetween(excess, t[i], t[i + 1], guess, 1e-10 * (t[i + 1] - t[i]) + Number.EPSILON);
}

/** `count` values of t, the first `from` and the last `to`, with equal lengths of curve between them. */
export function evenInLength(curve: Bezier, count: number, from = 0, to = 1): number[] {
  const start = lengthUpTo(curve, from);
  const length = lengthUpTo(curve, to) - start;
  return Array.from({ length: count }, (_, i) => {
    const share = i / (count - 1);
    const isKnown = share === 0 || share === 1 || length === 0;
    return isKnown ? (1 - share) * from + share * to : tAtLength(curve, start + share * length);
  });
}
