// Choosing values of t whose line strip stays within a tolerance of the curve. Each step is proved by a bound
// on its error. That error falls with the square of the step, which says how many steps to try.

import { checkLimit, LIMITS } from '../limits';
import { negligible } from './box';
import { subsegment, split } from './de-casteljau';
import { chordError } from './flatness';
import { evenInLength, lengthUpTo } from './length';
import { cusps } from './tangent';
import type { Bezier, Chain, Sampling } from './types';
import { distance } from './vector';
import { trace } from './velocity';

const stepsWanted = (piece: Bezier, tolerance: number): number => Math.sqrt(chordError(piece) / tolerance);

/** No strip can be proved closer than rounding allows. */
const attainable = (curve: Bezier, tolerance: number): number => Math.max(tolerance, 4 * negligible(curve));

function adaptiveSteps(curve: Bezier, from: number, to: number, tolerance: number): number[] {
  const ends: number[] = [];
  const divide = (piece: Bezier, start: number, end: number): void => {
    const steps = Math.ceil(stepsWanted(piece, tolerance));
    if (steps > 1 && end - start > 4 * Number.EPSILON) {
      // Halving alone would round every count up to a power of two.
      const fraction = Math.floor(steps / 2) / steps;
      const middle = start + fraction * (end - start);
      const [left, right] = split(piece, fraction);
      divide(left, start, middle);
      divide(right, middle, end);
    } else checkLimit('profilePoints', ends.push(end));
  };
  divide(subsegment(curve, from, to), from, to);
  return ends;
}

/** An arc of length h with a chord c lies in an ellipse with the chord's ends as foci, and so within √(h² − c²) / 2. */
function equalSteps(curve: Bezier, from: number, to: number, tolerance: number): number[] {
  const length = lengthUpTo(curve, to) - lengthUpTo(curve, from);
  for (let steps = 1; ;) {
    checkLimit('profilePoints', steps + 1);
    const parameters = evenInLength(curve, steps + 1, from, to);
    const points = parameters.map((t) => {
      const point: number[] = [];
      trace(curve, t, point, []);
      return point;
    });
    const chord = points
      .slice(1)
      .reduce((least, point, i) => Math.min(least, distance(points[i], point)), Infinity);
    const error = Math.sqrt(Math.max((length / steps) ** 2 - chord ** 2, 0)) / 2;
    if (!(error > tolerance)) return parameters.slice(1);
    // A tight bend is felt only as the steps shrink to its size, so the count grows by stages.
    steps = Math.ceil(steps * Math.min(Math.max(Math.sqrt(error / tolerance), 1.1), 8));
  }
}

/**
 * Values of t from 0 to 1 that include every cusp. Spaced by `t`, steps are short where the curve bends.
 * Spaced by `length`, those from one cusp to the next are equal, and as short as the tightest bend needs.
 */
export function flatten(curve: Bezier, tolerance: number, spacing: Sampling['spacing'] = 't'): number[] {
  const stepsBetween = spacing === 't' ? adaptiveSteps : equalSteps;
  const breaks = [0, ...cusps(curve), 1];
  const allowed = attainable(curve, tolerance);
  return breaks.flatMap((to, i) => (i ? stepsBetween(curve, breaks[i - 1], to, allowed) : [0]));
}

/** Refuses a tolerance that needs too many points, from an estimate, without making them. */
export function checkTolerance(chain: Chain, tolerance: number): void {
  const estimate = (piece: Bezier, allowed: number, halvings: number): number => {
    const steps = stepsWanted(piece, allowed);
    if (halvings === 0 || steps < 16) return steps;
    return split(piece, 0.5).reduce((sum, half) => sum + estimate(half, allowed, halvings - 1), 0);
  };
  const total = (halvings: number): number =>
    chain.reduce((sum, segment) => sum + estimate(segment, attainable(segment, tolerance), halvings), 0);
  if (total(0) > LIMITS.profilePoints / 20) checkLimit('profilePoints', Math.ceil(total(6)));
}
