import { split } from './de-casteljau';
import type { Bezier } from './types';

/** A weight this many times that of an end squeezes part of the curve into too few values of t to integrate. */
const LOPSIDED = 1e4;

/** The same shape as curves whose weights are not lopsided. Nearly always, that is the curve itself. */
export function withBalancedWeights(curve: Bezier): Bezier[] {
  const { points, weights } = curve;
  const degree = points.length - 1;
  if (!weights || Math.max(...weights) < LOPSIDED * Math.min(weights[0], weights[degree])) return [curve];
  // Multiplying weight i by cⁱ changes the parametrisation and not the shape. With equal weights at its ends, halving evens out the rest.
  const ratio = weights[0] / weights[degree];
  const balanced = weights.map((weight, i) => (weight / weights[0]) * ratio ** (i / degree));
  return split({ points, weights: balanced }, 0.5).flatMap(withBalancedWeights);
}
