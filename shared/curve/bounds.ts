import { boxOf } from './box';
import { endOf, startOf } from './chain';
import { pointAt } from './de-casteljau';
import { turningPoints } from './tangent';
import type { Bounds, Chain } from './types';

/** The smallest box round a chain. A coordinate is extreme at a join, at an end, or where it turns back. */
export function chainBounds(chain: Chain): Bounds {
  const candidates = [startOf(chain[0])];
  for (const segment of chain) {
    candidates.push(endOf(segment));
    if (segment.points.length > 2)
      for (const t of turningPoints(segment)) candidates.push(pointAt(segment, t));
  }
  return boxOf(candidates);
}
