import { boundsOf } from '../mesh/bounds';
import type { Shape } from './types';

/** In mm. The diameter is that of the full turn. */
export function extentOf({ outlines }: Shape): { height: number; diameter: number } {
  let [low, high, radius] = [Infinity, -Infinity, 0];
  for (const { points } of outlines) {
    const { min, max } = boundsOf(points, 2);
    [low, high, radius] = [Math.min(low, min[1]), Math.max(high, max[1]), Math.max(radius, -min[0], max[0])];
  }
  return { height: high - low, diameter: 2 * radius };
}
