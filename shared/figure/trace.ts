import { sampleChain } from '../curve/sample';
import type { Chain, Samples } from '../curve/types';
import type { Vec } from '../curve/vector';

const SMOOTH_SAMPLES = 1200;

export function pointsOf({ count, points }: Pick<Samples, 'count' | 'points'>): Vec[] {
  return Array.from({ length: count }, (_, i) => [points[2 * i], points[2 * i + 1]]);
}

/** Enough points for a chain to look like the curve that it is. */
export function tracePoints(chain: Chain): Vec[] {
  const samples = Math.max(
    4,
    Math.min(30 + 20 * Math.min(chain[0].points.length, 12), Math.ceil(SMOOTH_SAMPLES / chain.length)),
  );
  return pointsOf(sampleChain(chain, { samples, tolerance: null, spacing: 't' }));
}
