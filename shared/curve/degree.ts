import { InputError } from '../errors';
import { checkLimit } from '../limits';
import { endOf, startOf } from './chain';
import { pointAt } from './de-casteljau';
import { lift, project, withEnds } from './homogeneous';
import { LeastSquares } from './least-squares';
import { distanceExtremes } from './nearest';
import { multiply, type Polynomial } from './polynomial';
import type { Bezier } from './types';
import { lerp, norm, subtract, type Vec } from './vector';
import { positionPolynomials } from './velocity';

/** The same curve with one more control point: each new point divides a leg of the old polygon. */
export function raiseDegree(curve: Bezier): Bezier {
  const degree = curve.points.length;
  checkLimit('degree', degree);
  const old = lift(curve);
  const inner = old.slice(1).map((point, i) => lerp(point, old[i], (i + 1) / degree));
  return withEnds(project([old[0], ...inner, old[degree - 1]], curve), startOf(curve), endOf(curve));
}

/** The polynomial with the same ends whose raised coefficients are nearest to these. */
function lowerPolynomial(raised: Polynomial): number[] {
  const degree = raised.length - 1;
  const ends = raised.slice(1).fill(0).with(0, raised[0]).with(-1, raised[degree]);
  const system = new LeastSquares(degree - 2);
  for (let i = 1; i < degree; i++) {
    const factors = ends.map((_, j) => (j === i - 1 ? i / degree : j === i ? 1 - i / degree : 0));
    system.add(factors.slice(1, -1), raised[i] - factors[i - 1] * ends[i - 1] - factors[i] * ends[i]);
  }
  return [raised[0], ...system.solve(), raised[degree]];
}

const transpose = (rows: readonly Vec[]): Vec[] => rows[0].map((_, i) => rows.map((row) => row[i]));

const lowerPoints = (points: readonly Vec[]): Vec[] => transpose(transpose(points).map(lowerPolynomial));

/** The greatest distance between two curves at the same t: how far their difference gets from the origin. */
function greatestGap(a: Bezier, b: Bezier): number {
  const [weightsA, weightsB] = [a, b].map(({ points, weights }) => weights ?? points.map(() => 1));
  const [positionsA, positionsB] = [a, b].map((curve) => positionPolynomials(curve, startOf(a)));
  const lifted = positionsA.map((position, axis) =>
    subtract(multiply(position, weightsB), multiply(positionsB[axis], weightsA)),
  );
  const difference = a.weights
    ? project(transpose([...lifted, multiply(weightsA, weightsB)]), a)
    : { points: transpose(lifted) };
  const origin = startOf(a).map(() => 0);
  return Math.max(
    ...distanceExtremes(difference, origin).map((t) => norm(subtract(pointAt(a, t), pointAt(b, t)))),
  );
}

/**
 * A curve with the same ends and one control point fewer. It undoes `raiseDegree` exactly. Otherwise no point
 * moves further than `error`.
 */
export function reduceDegree(curve: Bezier): { curve: Bezier; error: number } {
  if (curve.points.length < 3) throw new InputError('a straight line already has the lowest degree');
  let lower = project(lowerPoints(lift(curve)), curve);
  // Weights must stay positive, and do when it is their logarithms that are fitted.
  if (curve.weights && lower.weights?.some((weight) => weight <= 0))
    lower = {
      points: lowerPoints(curve.points),
      weights: lowerPolynomial(curve.weights.map(Math.log)).map(Math.exp),
    };
  lower = withEnds(lower, startOf(curve), endOf(curve));
  return { curve: lower, error: greatestGap(curve, lower) };
}
