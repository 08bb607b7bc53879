import { memoised } from '../memoised';
import { negligible } from './box';
import { withBalancedWeights } from './balance-weights';
import { integralSeries } from './chebyshev';
import { gaussLegendre, integrateAdaptively, type RunningIntegral } from './quadrature';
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
    table = integrateAdaptively(speedOf(curve), [0, ...turningPoints(curve), 1], negligible(curve, 1e-12));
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

/** The length from the start of one interval of the table up to t, and the speed there. */
type LengthWithin = (interval: number) => (t: number) => readonly [number, number];

function byQuadrature(curve: Bezier): LengthWithin {
  const [{ t }, speed] = [lengthTable(curve), speedOf(curve)];
  return (i) => (u) => [gaussLegendre(speed, t[i], u), speed(u)];
}

/** The same from a series for each interval. Making one costs as much as finding one t, and all later ones cost next to nothing. */
const bySeries = memoised((curve: Bezier): LengthWithin => {
  const [{ t }, speed] = [lengthTable(curve), speedOf(curve)];
  const known: ReturnType<LengthWithin>[] = [];
  return (i) => (known[i] ??= integralSeries(speed, t[i], t[i + 1]));
});

/** Below this degree, the curve itself is as quick as a series. */
const SERIES_DEGREE = 10;

/** The t that lies `length` along the curve. */
export function tAtLength(curve: Bezier, length: number, within = byQuadrature(curve)): number {
  const { t, sums, total } = lengthTable(curve);
  if (length <= 0) return 0;
  if (length >= total) return 1;
  const i = intervalOf(sums, length);
  const measure = within(i);
  const guess = t[i] + ((t[i + 1] - t[i]) * (length - sums[i])) / (sums[i + 1] - sums[i]);
  const excess = (u: number): [number, number] => {
    const [part, speed] = measure(u);
    return [sums[i] + part - length, speed];
  };
  return solveBetween(excess, t[i], t[i + 1], guess, 1e-10 * (t[i + 1] - t[i]) + Number.EPSILON);
}

/** `count` values of t, the first `from` and the last `to`, with equal lengths of curve between them. */
export function evenInLength(curve: Bezier, count: number, from = 0, to = 1): number[] {
  const start = lengthUpTo(curve, from);
  const length = lengthUpTo(curve, to) - start;
  const within = curve.points.length > SERIES_DEGREE ? bySeries(curve) : byQuadrature(curve);
  return Array.from({ length: count }, (_, i) => {
    const fraction = i / (count - 1);
    const isKnown = fraction === 0 || fraction === 1 || length === 0;
    return isKnown
      ? (1 - fraction) * from + fraction * to
      : tAtLength(curve, start + fraction * length, within);
  });
}
