import { negligible, controlSpread } from './box';
import { pointAt } from './de-casteljau';
import { isStraight } from './flatness';
import { flatten } from './flatten';
import { frameAt } from './frame';
import { solveBetween } from './roots';
import { cusps, restingSpeed, tangentsAt, turningPoints } from './tangent';
import type { Bezier, Chain } from './types';
import { add, distance, scale, type Vec } from './vector';
import { trace } from './velocity';

export interface Offset {
  /** Cubics in order. A new run starts at each join, and at each cusp of the curve, where its left side jumps. */
  readonly runs: readonly Chain[];
  /** Where the distance equals the radius of curvature, and the offset turns back. t is the chain's. */
  readonly cusps: readonly { readonly t: number; readonly point: Vec }[];
}

/** Halving stops at either of these, as the normal is then swinging faster than t can resolve. */
const MOST_HALVINGS = 36;
const MOST_CUBICS = 5000;

function offsetPoint(curve: Bezier, t: number, by: number, side: 'arriving' | 'leaving' = 'leaving'): Vec {
  const [point, velocity] = [
    [0, 0],
    [0, 0],
  ];
  const speed = trace(curve, t, point, velocity);
  const [x, y] =
    speed > restingSpeed(curve)
      ? scale(velocity, 1 / speed)
      : (tangentsAt(curve, t)?.[side === 'arriving' ? 0 : 1] ?? [0, 0]);
  return add(point, [-y * by, x * by]);
}

/** The offset's velocity is the curve's times 1 − distance × curvature, so it turns back where that changes sign. */
function offsetCusps(curve: Bezier, by: number): number[] {
  if (isStraight(curve)) return [];
  const speedRatio = (t: number): number => 1 - by * frameAt(curve, t).curvature;
  // Flattening puts its steps where the curve bends, and the sharpest bends hold a turning point.
  const probes = [...flatten(curve, 1e-4 * controlSpread(curve)), ...turningPoints(curve)]
    .sort((a, b) => a - b)
    .map((t) => ({ t, speedRatio: speedRatio(t) }))
    .filter((probe) => Math.abs(probe.speedRatio) > 1e-9);
  return probes.slice(1).flatMap((high, i) => {
    const low = probes[i];
    if (low.speedRatio * high.speedRatio > 0) return [];
    const rising = Math.sign(high.speedRatio);
    return [solveBetween((t) => [rising * speedRatio(t), 0], low.t, high.t, (low.t + high.t) / 2, 1e-12)];
  });
}

/** The cubic through four points at t = 0, 1/4, 3/4 and 1: Chebyshev's spacing, which evens out the error. */
function cubicThrough(a: Vec, b: Vec, c: Vec, d: Vec): Bezier {
  const handle = (p: Vec, q: Vec, r: Vec, s: Vec): Vec =>
    p.map((_, i) => (-10 * p[i] + 24 * q[i] - 8 * r[i] + 3 * s[i]) / 9);
  return { points: [a, handle(a, b, c, d), handle(d, c, b, a), d] };
}

function approximate(curve: Bezier, by: number, tolerance: number, breaks: readonly number[]): Bezier[] {
  const cubics: Bezier[] = [];
  const cover = (from: number, to: number, start: Vec, end: Vec, halvings: number): void => {
    const exact = (fraction: number): Vec => offsetPoint(curve, from + fraction * (to - from), by);
    const cubic = cubicThrough(start, exact(0.25), exact(0.75), end);
    const isSpent = halvings === MOST_HALVINGS || cubics.length > MOST_CUBICS;
    // Half the tolerance is kept in hand for what lies between the checks.
    const isClose = (fraction: number): boolean =>
      distance(pointAt(cubic, fraction), exact(fraction)) <= tolerance / 2;
    if (isSpent || [0.5, 0.1, 0.9, 0.38, 0.62, 0.02, 0.98].every(isClose)) cubics.push(cubic);
    else {
      const middle = exact(0.5);
      cover(from, (from + to) / 2, start, middle, halvings + 1);
      cover((from + to) / 2, to, middle, end, halvings + 1);
    }
  };
  const joins = breaks.map((t, i) => offsetPoint(curve, t, by, i ? 'arriving' : 'leaving'));
  for (let i = 1; i < breaks.length; i++) cover(breaks[i - 1], breaks[i], joins[i - 1], joins[i], 0);
  return cubics;
}

/** The curve that keeps a distance `by` to the left of a plane chain, within `tolerance`. Loops are not trimmed. */
export function offsetChain(chain: Chain, by: number, tolerance: number): Offset {
  const offsets = chain.map((segment, index) => {
    const allowed = Math.max(tolerance, negligible(segment, 1e-9), 1e-6 * Math.abs(by));
    const turns = offsetCusps(segment, by);
    const ends = [0, ...cusps(segment), 1];
    const inner = [...turns, ...turningPoints(segment)].sort((a, b) => a - b);
    return {
      runs: ends.slice(1).map((to, i) => {
        const between = inner.filter((t) => t > ends[i] + 1e-8 && t < to - 1e-8);
        return approximate(segment, by, allowed, [ends[i], ...between, to]);
      }),
      cusps: turns.map((t) => ({ t: (index + t) / chain.length, point: offsetPoint(segment, t, by) })),
    };
  });
  return { runs: offsets.flatMap(({ runs }) => runs), cusps: offsets.flatMap((offset) => offset.cusps) };
}
