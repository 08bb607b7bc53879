// Cubics that follow an outline, for all that works on a Bézier chain: drawing, picking and templates.
import { pointAt } from '../../curve/de-casteljau';
import type { Bezier, Chain } from '../../curve/types';
import { distance, weightedSum } from '../../curve/vector';
import { distanceToChord } from '../../curve/flatness';
import { InputError } from '../../errors';
import { memoised } from '../../memoised';
import type { Outline, Run } from './outline';
import { evenPlaces } from './zeros';

/** As a fraction of the outline's size. */
export const CHAIN_TOLERANCE = 1e-5;
const MOST_SEGMENTS = 5000;
const CHECKS = [0.07, 0.2, 0.5, 0.8, 0.93];

export interface Approximation {
  readonly chain: Chain;
  /** The chain's t at a place on a run. */
  readonly tAt: (run: number, u: number) => number;
}

/** The cubic through four even places. A graph's variable runs evenly along it, and a cubic formula is met exactly. */
function cubicThrough({ at }: Run, from: number, to: number): Bezier {
  const places = evenPlaces(from, to, 3).map(at);
  const handles = [
    [-5 / 6, 3, -3 / 2, 1 / 3],
    [1 / 3, -3 / 2, 3, -5 / 6],
  ].map((factors) => weightedSum(places, factors));
  return { points: [places[0], ...handles, places[3]] };
}

function knotsOf(run: Run, tolerance: number): number[] {
  const knots = [run.cuts[0]];
  const refine = (from: number, to: number, depth: number): void => {
    const cubic = cubicThrough(run, from, to);
    const turns = run.cuts.filter((u) => u > from && u < to);
    const fits = [...CHECKS, ...turns.map((u) => (u - from) / (to - from))].every(
      (t) => distance(pointAt(cubic, t), run.at(from + t * (to - from))) <= tolerance,
    );
    // At an upright end the variable hardly moves. The cubic then follows the shape, though not at the same pace.
    const isStraight =
      !turns.length &&
      cubic.points.every(
        (point) => distanceToChord(point, cubic.points[0], cubic.points[3]) <= tolerance / 2,
      );
    if (knots.length > MOST_SEGMENTS)
      throw new InputError('the formula is too rough to draw; give it a shorter range');
    if (fits || (isStraight && depth > 8) || depth > 40) return void knots.push(to);
    const middle = turns[turns.length >> 1] ?? (from + to) / 2;
    refine(from, middle, depth + 1);
    refine(middle, to, depth + 1);
  };
  [...run.corners, run.cuts[run.cuts.length - 1]].forEach((to) => refine(knots[knots.length - 1], to, 0));
  return knots;
}

export const approximationOf = memoised(({ runs, size, isClosed }: Outline): Approximation => {
  const knots = runs.map((run) => knotsOf(run, CHAIN_TOLERANCE * size));
  const polygons = runs.flatMap((run, i) => {
    const forward = knots[i].slice(1).map((to, k) => cubicThrough(run, knots[i][k], to).points);
    return run.direction > 0 ? forward : forward.map((points) => points.toReversed()).reverse();
  });
  const chain = polygons.map((points, i) => {
    const next = polygons[i + 1] ?? (isClosed ? polygons[0] : null);
    return { points: next ? points.with(3, next[0]) : points };
  });
  function tAt(run: number, u: number): number {
    const own = knots[run];
    const span = Math.max(
      own.findLastIndex((knot, i) => knot <= u && i < own.length - 1),
      0,
    );
    const along = span + (u - own[span]) / (own[span + 1] - own[span]);
    const before = knots.slice(0, run).reduce((sum, { length }) => sum + length - 1, 0);
    return (before + (runs[run].direction > 0 ? along : own.length - 1 - along)) / chain.length;
  }
  return { chain, tAt };
});
