import { LIMITS } from '../limits';
import { fillBernstein } from './bernstein';
import { differentiate, multiply, type Polynomial } from './polynomial';
import type { Bezier } from './types';
import { subtract, type Vec } from './vector';

let basis = new Float64Array(LIMITS.degree);

/** `trace` for an unweighted cubic, the commonest curve, with the sums written out. */
function traceCubic(points: readonly Vec[], t: number, point: number[], velocity: number[]): number {
  const s = 1 - t;
  let squaredSpeed = 0;
  for (let axis = 0; axis < points[0].length; axis++) {
    const first = points[1][axis] - points[0][axis];
    const second = points[2][axis] - points[1][axis];
    const third = points[3][axis] - points[2][axis];
    const leg = s * s * first + 2 * s * t * second + t * t * third;
    // Measuring from the nearer end keeps ends, and constant coordinates, exact.
    point[axis] =
      t < 0.5
        ? points[0][axis] + t * ((1 + s) * first + t * second + leg)
        : points[3][axis] - s * ((1 + t) * third + s * second + leg);
    velocity[axis] = 3 * leg;
    squaredSpeed += 9 * leg * leg;
  }
  return Math.sqrt(squaredSpeed);
}

/**
 * Writes the point and the first derivative at 0 ≤ t ≤ 1, and returns the speed. This is the inner loop of
 * sampling and measuring, so it allocates nothing, and reaches the last leg of De Casteljau's triangle through
 * the Bernstein values, in time linear in the degree.
 */
export function trace({ points, weights }: Bezier, t: number, point: number[], velocity: number[]): number {
  const degree = points.length - 1;
  if (degree === 3 && !weights) return traceCubic(points, t, point, velocity);
  if (degree > basis.length) basis = new Float64Array(degree);
  // Measuring from the control point that matters most keeps ends, and constant coordinates, exact.
  const peak = fillBernstein(degree - 1, t, basis);
  const origin = points[t > 0.5 ? peak + 1 : peak];
  let weight = 1;
  let weightSlope = 0;
  if (weights) {
    weight = 0;
    for (let i = 0; i < degree; i++) {
      weight += basis[i] * ((1 - t) * weights[i] + t * weights[i + 1]);
      weightSlope += basis[i] * (weights[i + 1] - weights[i]);
    }
  }
  let squaredSpeed = 0;
  for (let axis = 0; axis < origin.length; axis++) {
    let start = 0;
    let leg = 0;
    let here = (points[0][axis] - origin[axis]) * (weights ? weights[0] : 1);
    for (let i = 0; i < degree; i++) {
      const next = (points[i + 1][axis] - origin[axis]) * (weights ? weights[i + 1] : 1);
      start += basis[i] * here;
      leg += basis[i] * (next - here);
      here = next;
    }
    const offset = (start + t * leg) / weight;
    point[axis] = origin[axis] + offset;
    velocity[axis] = (degree * (leg - offset * weightSlope)) / weight;
    squaredSpeed += velocity[axis] * velocity[axis];
  }
  return Math.sqrt(squaredSpeed);
}

/** A polynomial for each coordinate of (curve − origin), times the curve's weight. */
export function positionPolynomials({ points, weights }: Bezier, origin: Vec): Polynomial[] {
  return points[0].map((_, axis) =>
    points.map((point, i) => (point[axis] - origin[axis]) * (weights ? weights[i] : 1)),
  );
}

/** A polynomial for each coordinate of the velocity, times the square of the curve's weight. */
export function velocityPolynomials(curve: Bezier): Polynomial[] {
  const { points, weights } = curve;
  return positionPolynomials(curve, points[0]).map((position) =>
    weights
      ? subtract(multiply(differentiate(position), weights), multiply(position, differentiate(weights)))
      : differentiate(position),
  );
}
