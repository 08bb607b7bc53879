import { pointAt } from '../../../curve/de-casteljau';
import type { Chain } from '../../../curve/types';
import type { Vec } from '../../../curve/vector';
import { loopArea } from '../../../surface/count';

/** A coarse flattening, near enough to the chain to judge its shape by. */
export function polylineOf(chain: Chain): Vec[] {
  // A chain of many segments is already fine.
  const steps = Math.max(2, Math.min(16, Math.floor(4096 / chain.length)));
  const points = [chain[0].points[0]];
  for (const segment of chain) {
    for (let i = 1; i < steps && segment.points.length > 2; i++) points.push(pointAt(segment, i / steps));
    points.push(segment.points[segment.points.length - 1]);
  }
  return points;
}

export const signedArea = (points: readonly Vec[]): number => loopArea(Float64Array.from(points.flat()));

/** Whether a ray from the point crosses the loop an odd number of times. */
export function isInside([x, y]: Vec, loop: readonly Vec[]): boolean {
  return loop.reduce((inside, [x1, y1], i) => {
    const [x0, y0] = loop.at(i - 1) as Vec;
    const crosses = y0 > y !== y1 > y && x < x0 + ((y - y0) / (y1 - y0)) * (x1 - x0);
    return inside !== crosses;
  }, false);
}
