// Fitting one Bézier curve to points in order, from the first to the last. Two steps take turns: least squares
// moves the control points, and Newton's method moves each point's t to the place on the curve nearest to it.

import { InputError } from '../errors';
import { checkLimit } from '../limits';
import { bernsteinValues } from './bernstein';
import { distanceToChord } from './flatness';
import { LeastSquares } from './least-squares';
import { nearestOn } from './nearest';
import type { Bezier } from './types';
import { add, distance, dot, lerp, scale, subtract, unit, type Vec } from './vector';
import { trace } from './velocity';

export interface Fit {
  readonly curve: Bezier;
  /** The greatest distance from one of the points to the curve. */
  readonly error: number;
}

/** A curve with a t for each point, and how far the point is from the curve at that t. */
export interface Attempt {
  readonly curve: Bezier;
  readonly parameters: readonly number[];
  readonly misses: readonly number[];
}

/** Directions of travel that the curve must have at its ends. An absent one is free. */
export interface EndTangents {
  readonly start?: Vec;
  readonly end?: Vec;
}

/** One way in which one control point may move. */
interface DegreeOfFreedom {
  readonly index: number;
  readonly direction: Vec;
}

export const evenParameters = (count: number): number[] =>
  Array.from({ length: count }, (_, i) => i / (count - 1));

function distancesAlong(points: readonly Vec[]): number[] {
  let length = 0;
  return points.map((point, i) => (length += i && distance(points[i - 1], point)));
}

export function attemptAt(points: readonly Vec[], curve: Bezier, parameters: readonly number[]): Attempt {
  const [onCurve, velocity] = [points[0].slice(), points[0].slice()];
  const misses = points.map((point, i) => {
    trace(curve, parameters[i], onCurve, velocity);
    return distance(onCurve, point);
  });
  return { curve, parameters, misses };
}

export const worstMiss = ({ misses }: Attempt): number => misses.reduce((a, b) => Math.max(a, b));

const squaredMisses = ({ misses }: Attempt): number => dot(misses, misses);

/** Newton steps towards each point's foot on the curve, for as long as they bring it nearer. */
function reparameterise(points: readonly Vec[], curve: Bezier, parameters: readonly number[]): Attempt {
  const [onCurve, velocity] = [points[0].slice(), points[0].slice()];
  const moved = parameters.slice();
  const misses = points.map((point, i) => {
    let miss = Infinity;
    for (let round = 0, t = moved[i]; round < 4; round++) {
      const speed = trace(curve, t, onCurve, velocity);
      const gap = distance(point, onCurve);
      if (!(gap < miss)) break;
      miss = gap;
      moved[i] = t;
      if (speed === 0 || i === 0 || i === points.length - 1) break;
      let ahead = 0;
      for (let axis = 0; axis < point.length; axis++) ahead += (point[axis] - onCurve[axis]) * velocity[axis];
      t = Math.min(Math.max(t + ahead / speed ** 2, 0), 1);
    }
    return miss;
  });
  return { curve, parameters: moved, misses };
}

function freedomsOf({ points }: Bezier, { start, end }: EndTangents): DegreeOfFreedom[] {
  const axes = points[0].map((_, axis) => points[0].map((_zero, i) => Number(i === axis)));
  return points.slice(1, -1).flatMap((_, i) => {
    const along = i === 0 ? start : i === points.length - 3 ? end : undefined;
    return (along ? [unit(along)] : axes).map((direction) => ({ index: i + 1, direction }));
  });
}

/**
 * The least-squares step. A miss along the curve counts for only `grip` of one across it, since the next change
 * of t takes it up. A grip of 1 is the classic method; less of it converges in far fewer rounds.
 */
export function moveControlPoints(
  points: readonly Vec[],
  { curve, parameters }: Omit<Attempt, 'misses'>,
  tangents: EndTangents = {},
  tangentialWeight = 1,
): Bezier {
  const freedoms = freedomsOf(curve, tangents);
  const system = new LeastSquares(freedoms.length, 1e-7);
  const [onCurve, velocity] = [points[0].slice(), points[0].slice()];
  // Past a thousand or so, more points hardly change the answer. All of them still judge it.
  const stride = Math.ceil(points.length / (1000 + 10 * freedoms.length));
  points.forEach((point, i) => {
    if (i % stride) return;
    trace(curve, parameters[i], onCurve, velocity);
    const tangent = unit(velocity);
    const basis = bernsteinValues(curve.points.length - 1, parameters[i]);
    const miss = subtract(point, onCurve);
    for (let axis = 0; axis < point.length; axis++) {
      const counted = (v: Vec): number => v[axis] - (1 - tangentialWeight) * tangent[axis] * dot(tangent, v);
      system.add(
        freedoms.map(({ index, direction }) => basis[index] * counted(direction)),
        counted(miss),
      );
    }
  });
  const moved = curve.points.slice();
  system.solve().forEach((step, i) => {
    const { index, direction } = freedoms[i];
    moved[index] = add(moved[index], scale(direction, step));
  });
  return { points: moved };
}

/** Passing near every point is not enough: the curve must not wander off between them, or leave an end backwards. */
function isFaithful(points: readonly Vec[], attempt: Attempt, { start, end }: EndTangents): boolean {
  const { curve, parameters } = attempt;
  const [last, beforeLast] = curve.points.toReversed();
  if (start && !(dot(start, subtract(curve.points[1], curve.points[0])) > 0)) return false;
  if (end && !(dot(end, subtract(last, beforeLast)) > 0)) return false;
  const [onCurve, velocity] = [points[0].slice(), points[0].slice()];
  const worst = worstMiss(attempt);
  return points.slice(1).every((point, i) => {
    const step = parameters[i + 1] - parameters[i];
    // A circular arc that turns by a right angle bulges by 0.21 of its chord.
    const allowed = 1.5 * worst + 0.25 * distance(points[i], point);
    return (Math.abs(step) < 0.02 ? [0.5] : [0.2, 0.5, 0.8]).every((fraction) => {
      trace(curve, parameters[i] + fraction * step, onCurve, velocity);
      return distanceToChord(onCurve, points[i], point) <= allowed;
    });
  });
}

/** Improves an attempt until it is within `goal`, stops gaining, or has had its `rounds`. */
function improve(
  points: readonly Vec[],
  first: Attempt,
  tangents: EndTangents,
  goal: number,
  rounds: number,
): Attempt {
  let best = first;
  for (let round = 0, tangentialWeight = 1; round < rounds && worstMiss(best) > goal; round++) {
    const next = reparameterise(
      points,
      moveControlPoints(points, best, tangents, tangentialWeight),
      best.parameters,
    );
    const remaining = squaredMisses(next) / squaredMisses(best);
    if (remaining < 1 && isFaithful(points, next, tangents)) {
      best = next;
      if (remaining > 0.999 && tangentialWeight < 0.01) break;
      tangentialWeight = Math.max(tangentialWeight / 3, 1e-4);
    } else if (tangentialWeight === 1) break;
    else tangentialWeight = Math.min(tangentialWeight * 10, 1);
  }
  return best;
}

/** The true distance is never more than the miss at a point's own t, so most points need no search. */
export function measure(points: readonly Vec[], { curve, misses }: Attempt): Fit {
  let error = 0;
  for (const i of [...misses.keys()].sort((a, b) => misses[b] - misses[a])) {
    if (misses[i] <= error) break;
    error = Math.max(error, Math.min(misses[i], nearestOn(curve, points[i]).distance));
  }
  return { curve, error };
}

/** A first guess, with its control points spread along the list. */
export function roughCurve(points: readonly Vec[], degree: number): Bezier {
  return {
    points: evenParameters(degree + 1).map((t) => {
      const place = t * (points.length - 1);
      const i = Math.min(Math.floor(place), points.length - 2);
      return lerp(points[i], points[i + 1], place - i);
    }),
  };
}

function chordParameters(points: readonly Vec[]): number[] {
  const along = distancesAlong(points);
  const length = along[along.length - 1];
  return length > 0 ? along.map((each) => each / length) : evenParameters(points.length);
}

export function attemptCubic(
  points: readonly Vec[],
  tangents: EndTangents,
  goal: number,
  rounds: number,
): Attempt {
  const [first, last] = [points[0], points[points.length - 1]];
  const third = distancesAlong(points)[points.length - 1] / 3;
  const leaving = unit(tangents.start ?? subtract(last, first));
  const arriving = unit(tangents.end ?? subtract(last, first));
  const curve = {
    points: [first, add(first, scale(leaving, third)), add(last, scale(arriving, -third)), last],
  };
  return improve(points, attemptAt(points, curve, chordParameters(points)), tangents, goal, rounds);
}

/** Enough rounds to converge on a small job, and few on a huge one. */
function affordableRounds(count: number, degree: number): number {
  return Math.min(Math.ceil(1e8 / (count * (8 * degree * degree + 500))), 200);
}

/** The best of the attempts from t even in the list, which suits samples, and t even in length, which suits the rest. */
function bestOfStarts(points: readonly Vec[], curve: Bezier, tangents: EndTangents): Fit {
  const rounds = affordableRounds(points.length, curve.points.length - 1);
  const [even, chords] = [evenParameters(points.length), chordParameters(points)].map((parameters) =>
    measure(points, improve(points, attemptAt(points, curve, parameters), tangents, 0, rounds)),
  );
  return even.error <= chords.error ? even : chords;
}

export function checkFitPoints(points: readonly Vec[]): void {
  if (points.length < 2) throw new InputError('fitting a curve needs at least 2 points');
}

/** One cubic from the first point to the last, leaving and arriving in the given directions of travel. */
export function fitCubic(points: readonly Vec[], startTangent: Vec, endTangent: Vec): Fit {
  checkFitPoints(points);
  const tangents = { start: startTangent, end: endTangent };
  return bestOfStarts(points, attemptCubic(points, tangents, 0, 0).curve, tangents);
}

/** One curve of a chosen degree from the first point to the last. */
export function fitBezier(points: readonly Vec[], degree: number): Fit {
  checkFitPoints(points);
  checkLimit('degree', degree);
  if (!Number.isInteger(degree) || degree < 1)
    throw new InputError(`the degree must be a whole number, at least 1, not ${degree}`);
  return bestOfStarts(points, roughCurve(points, degree), {});
}
