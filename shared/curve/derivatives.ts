import { multiply } from './polynomial';
import type { Bezier } from './types';
import { scale, subtract, type Vec } from './vector';
import { trace, velocityPolynomials } from './velocity';

/**
 * The curve that the velocity traces. For an unweighted curve its control points are the legs of the control polygon
 * times the degree. For a weighted one it is a weighted curve of twice the degree.
 */
export function hodograph(curve: Bezier): Bezier {
  const { points, weights } = curve;
  if (!weights) {
    const legs = points.slice(1).map((point, i) => scale(subtract(point, points[i]), points.length - 1));
    // The velocity of a line is one point, given twice so that it is a segment like any other.
    return { points: legs.length > 1 ? legs : [legs[0], legs[0]] };
  }
  const squared = multiply(weights, weights);
  const numerators = velocityPolynomials(curve).map((velocity) => multiply(velocity, [1, 1]));
  return {
    points: squared.map((weight, i) => numerators.map((numerator) => numerator[i] / weight)),
    weights: squared,
  };
}

const hodographs = new WeakMap<Bezier, Bezier>();

/** The point, and the first and second derivatives by the segment's own t. */
export function derivativesAt(curve: Bezier, t: number): { point: Vec; velocity: Vec; acceleration: Vec } {
  let derivative = hodographs.get(curve);
  if (!derivative) hodographs.set(curve, (derivative = hodograph(curve)));
  const [point, velocity, acceleration]: number[][] = [[], [], []];
  trace(curve, t, point, velocity);
  trace(derivative, t, [], acceleration);
  return { point, velocity, acceleration };
}
