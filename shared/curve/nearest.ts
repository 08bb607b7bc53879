import { pointAt } from './de-casteljau';
import { fractionAlong } from './flatness';
import { differentiate, multiply, type Polynomial } from './polynomial';
import { signChanges } from './roots';
import type { Bezier, Chain } from './types';
import { add, distance, type Vec } from './vector';
import { positionPolynomials, velocityPolynomials } from './velocity';

export interface Nearest {
  readonly t: number;
  readonly point: Vec;
  readonly distance: number;
}

/** (curve − target) · velocity, times a positive factor. The distance to the target grows where it is positive. */
function distanceSlope(curve: Bezier, target: Vec): Polynomial {
  const positions = positionPolynomials(curve, target);
  const velocities = curve.weights ? velocityPolynomials(curve) : positions.map(differentiate);
  return positions.map((position, axis) => multiply(position, velocities[axis])).reduce(add);
}

/** The same for an unweighted cubic, with the product written out, as the pointer asks for it on every move. */
function cubicDistanceSlope(points: readonly Vec[], target: Vec): Polynomial {
  const sum = [0, 0, 0, 0, 0, 0];
  for (let axis = 0; axis < target.length; axis++) {
    const a = points[0][axis] - target[axis];
    const b = points[1][axis] - target[axis];
    const c = points[2][axis] - target[axis];
    const d = points[3][axis] - target[axis];
    sum[0] += 10 * a * (b - a);
    sum[1] += 4 * a * (c - b) + 6 * b * (b - a);
    sum[2] += a * (d - c) + 6 * b * (c - b) + 3 * c * (b - a);
    sum[3] += 3 * b * (d - c) + 6 * c * (c - b) + d * (b - a);
    sum[4] += 6 * c * (d - c) + 4 * d * (c - b);
    sum[5] += 10 * d * (d - c);
  }
  return sum;
}

/**
 * Every t at which the distance to `target` can be least or greatest: wherever the line to the target is square
 * to the curve, and the ends.
 */
export function distanceExtremes(curve: Bezier, target: Vec): number[] {
  const isCubic = curve.points.length === 4 && !curve.weights;
  // A false root costs only one more comparison, so nothing is dismissed as noise.
  const places = signChanges(
    isCubic ? cubicDistanceSlope(curve.points, target) : distanceSlope(curve, target),
    0,
  );
  places.push(0, 1);
  return places;
}

export function nearestOn(curve: Bezier, target: Vec): Nearest {
  const { points, weights } = curve;
  const isLine = points.length === 2 && !weights;
  let best: Nearest = { t: 0, point: points[0], distance: Infinity };
  for (const t of isLine ? [fractionAlong(target, points[0], points[1])] : distanceExtremes(curve, target)) {
    const point = pointAt(curve, t);
    const gap = distance(point, target);
    if (gap < best.distance) best = { t, point, distance: gap };
  }
  return best;
}

/** No point of a curve is nearer than the box round its control points. */
function distanceToBox({ points }: Bezier, target: Vec): number {
  let squared = 0;
  for (let axis = 0; axis < target.length; axis++) {
    let below = Infinity;
    let above = Infinity;
    for (const point of points) {
      below = Math.min(below, point[axis] - target[axis]);
      above = Math.min(above, target[axis] - point[axis]);
    }
    squared += Math.max(below, above, 0) ** 2;
  }
  return Math.sqrt(squared);
}

/** The nearest point of a chain, with the chain's t. */
export function nearestOnChain(chain: Chain, target: Vec): Nearest {
  const floors = chain.map((segment) => distanceToBox(segment, target));
  const likeliest = floors.reduce((best, floor, i) => (floor < floors[best] ? i : best), 0);
  const nearestIn = (index: number): Nearest => {
    const found = nearestOn(chain[index], target);
    return { ...found, t: (index + found.t) / chain.length };
  };
  let best = nearestIn(likeliest);
  floors.forEach((floor, index) => {
    if (floor >= best.distance || index === likeliest) return;
    const found = nearestIn(index);
    if (found.distance < best.distance) best = found;
  });
  return best;
}
