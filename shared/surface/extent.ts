import { boundsOf } from '../mesh/bounds';
import type { Outline, Shape } from './types';

export function heightsOf({ outlines }: { readonly outlines: readonly Pick<Outline, 'points'>[] }): {
  low: number;
  high: number;
  radius: number;
} {
  let [low, high, radius] = [Infinity, -Infinity, 0];
  for (const { points } of outlines) {
    const { min, max } = boundsOf(points, 2);
    [low, high, radius] = [Math.min(low, min[1]), Math.max(high, max[1]), Math.max(radius, -min[0], max[0])];
  }
  return { low, high, radius };
}

/** In mm. The diameter is that of the circle through the corners of a full turn. */
export function extentOf(shape: Shape): { height: number; diameter: number } {
  const { low, high, radius } = heightsOf(shape);
  return { height: high - low, diameter: 2 * radius };
}
