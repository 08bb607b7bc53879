// A surface of revolution as a cage to subdivide: a few points of the profile, turned in a few steps.
import { boxOf } from '../curve/box';
import { isClosedChain } from '../curve/chain';
import { distanceToChord } from '../curve/flatness';
import { sampleChain } from '../curve/sample';
import type { Chain } from '../curve/types';
import { cross2, distance, lerp, subtract, type Vec } from '../curve/vector';
import { longestSide } from '../mesh/bounds';
import type { Cage } from '../mesh/subdivision/cage';
import { drawingDirection } from './plain';
import { isFullTurn } from './settings';
import { stepAngle, surfacePoint } from './surface-point';
import type { SurfaceSettings } from './types';

/** Radii and heights, which run upward on the whole. A closed one ends with its first point again. */
export interface CoarseProfile {
  readonly points: readonly Vec[];
  readonly isClosed: boolean;
}

const MOST_POINTS = 11;
/** Fractions of the profile's size: how far the curve may stray from a leg, and how near to the axis is on it. */
const [DETAIL, ON_AXIS] = [0.04, 1e-6];
/** As a fraction of all the legs. It leaves at least four, and keeps the faces much of a size. */
const LONGEST_LEG = 0.32;

/** The places that a cage's points are chosen from. */
function traceOf(chain: Chain): Vec[] {
  const samples = Math.max(4, Math.min(110, Math.ceil(1200 / chain.length)));
  const { count, points } = sampleChain(chain, { samples, tolerance: null, spacing: 't' });
  return Array.from({ length: count }, (_, i) => [points[2 * i], points[2 * i + 1]]);
}

/** The point between two of a trace that scores most. */
function bestBetween(
  trace: readonly Vec[],
  from: number,
  to: number,
  scoreOf: (point: Vec) => number,
): { index: number; score: number } {
  let best = { index: from, score: -Infinity };
  for (let index = from + 1; index < to; index++) {
    const score = scoreOf(trace[index]);
    if (score > best.score) best = { index, score };
  }
  return best;
}

/** As the two sides of a thin wall do, when each has too few legs. */
function crossesItself(points: readonly Vec[]): boolean {
  const legs = points.slice(1).map((point, i) => [points[i], point]);
  const parts = ([a, b]: Vec[], [c, d]: Vec[]): boolean =>
    cross2(subtract(b, a), subtract(c, a)) * cross2(subtract(b, a), subtract(d, a)) < 0;
  return legs.some((leg, i) => legs.slice(i + 2).some((other) => parts(leg, other) && parts(other, leg)));
}

/** Douglas and Peucker's method, with the worst place first so that it can stop at a count. Then long legs are halved. */
function fewPointsOf(trace: readonly Vec[], size: number): Vec[] {
  const kept = [0, trace.length - 1];
  while (kept.length < MOST_POINTS) {
    const legs = kept.slice(1).map((to, k) => {
      const [from, start, end] = [kept[k], trace[kept[k]], trace[to]];
      const middle = lerp(start, end, 0.5);
      return {
        length: distance(start, end),
        furthest: bestBetween(trace, from, to, (point) => distanceToChord(point, start, end)),
        halfway: bestBetween(trace, from, to, (point) => -distance(point, middle)),
      };
    });
    const worst = legs.reduce((a, b) => (b.furthest.score > a.furthest.score ? b : a)).furthest;
    const longest = legs.reduce((a, b) => (b.length > a.length ? b : a));
    const isLong = longest.length > LONGEST_LEG * legs.reduce((sum, { length }) => sum + length, 0);
    const isRough = worst.score > DETAIL * size || crossesItself(kept.map((index) => trace[index]));
    const next = isRough ? worst.index : isLong ? longest.halfway.index : null;
    if (next === null || kept.includes(next)) break;
    kept.splice(
      kept.findIndex((index) => index > next),
      0,
      next,
    );
  }
  return kept.map((index) => trace[index]);
}

/** Of a chain about the y axis. Null if that lies on the axis or is one point, and so has no surface. */
export function coarseProfile(chain: Chain): CoarseProfile | null {
  const traced = traceOf(chain);
  const size = longestSide(boxOf(traced));
  let trace = traced.map(([x, y]) => [Math.abs(x) > ON_AXIS * size ? x : 0, y]);
  const isOffAxis = ([x]: Vec): boolean => x !== 0;
  if (size <= 1e-9 * Math.hypot(...traced[0]) || !trace.some(isOffAxis)) return null;
  // What runs along the axis sweeps nothing, so a closed profile is opened there, and such ends are left off.
  const opening = isClosedChain(chain) ? trace.findIndex(([x], i) => x === 0 && trace[i - 1]?.[0] === 0) : -1;
  if (opening > 0) trace = [...trace.slice(opening), ...trace.slice(1, opening)];
  trace = trace.slice(Math.max(trace.findIndex(isOffAxis) - 1, 0), trace.findLastIndex(isOffAxis) + 2);
  const points = fewPointsOf(trace, size);
  return {
    points: drawingDirection(Float64Array.from(points.flat())) > 0 ? points : points.toReversed(),
    isClosed: isClosedChain(chain) && opening < 0,
  };
}

/** With a leg from each open end to the axis. */
export function capped({ points, isClosed }: CoarseProfile): CoarseProfile {
  const capAt = ([x, y]: Vec): Vec[] => (isClosed || x === 0 ? [] : [[0, y]]);
  return { points: [...capAt(points[0]), ...points, ...capAt(points[points.length - 1])], isClosed };
}

export type Turn = Pick<SurfaceSettings, 'angle' | 'steps'>;

export interface RevolvedCage {
  readonly cage: Cage;
  /** The vertex of each of the profile's points, at each step from 0 to the last. */
  readonly meridians: readonly (readonly number[])[];
}

/** Quads, and triangles round an end on the axis. The face of leg i at step j has the number j × legs + i. */
export function revolvedCage({ points: profile, isClosed }: CoarseProfile, turn: Turn): RevolvedCage {
  const last = profile.length - 1;
  const isEnd = (i: number): boolean => !isClosed && (i === 0 || i === last);
  const points: Vec[] = [];
  const meridians: number[][] = [];
  for (let j = 0; j <= turn.steps; j++) {
    const meridian: number[] = [];
    profile.forEach((point, i) => {
      const isShared = (j === turn.steps && isFullTurn(turn)) || (j > 0 && isEnd(i) && point[0] === 0);
      if (isShared) meridian.push(meridians[0][i]);
      else if (isClosed && i === last) meridian.push(meridian[0]);
      else meridian.push(points.push(surfacePoint(point, j * stepAngle(turn))) - 1);
    });
    meridians.push(meridian);
  }
  const faces = meridians.slice(1).flatMap((next, j) =>
    next.slice(1).map((_, i) => {
      const face = [...new Set([meridians[j][i], meridians[j][i + 1], next[i + 1], next[i]])];
      return turn.angle > 0 ? face : face.reverse();
    }),
  );
  const sides = isFullTurn(turn) ? [] : [meridians[0], meridians[turn.steps]];
  const corners = sides.flatMap((side) => side.filter((_, i) => isEnd(i)));
  return { cage: { points, faces, corners }, meridians };
}
