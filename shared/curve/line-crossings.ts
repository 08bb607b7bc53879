import { negligible } from './box';
import { chainPointAt, isClosedChain } from './chain';
import { signChanges } from './roots';
import type { Chain } from './types';
import { unit, type Vec } from './vector';

/**
 * Where a plane chain passes from one side of an infinite line to the other, in order of t. Touching the line
 * or ending on it is not passing. A chain that runs along the line on its way over passes where it leaves.
 */
export function lineCrossings(chain: Chain, through: Vec, direction: Vec): { t: number; point: Vec }[] {
  const [alongX, alongY] = unit(direction);
  const passes: number[] = [];
  let first: { t: number; side: number } | undefined;
  let side = 0;
  chain.forEach((segment, index) => {
    const noise = negligible(segment);
    // The signed distance from the line is itself a polynomial, with those of the control points as coefficients.
    const heights = segment.points.map(([x, y], i) => {
      const height = alongX * (y - through[1]) - alongY * (x - through[0]);
      return Math.abs(height) <= noise ? 0 : height * (segment.weights?.[i] ?? 1);
    });
    const setsOff = Math.sign(heights.find((height) => height !== 0) ?? 0);
    if (setsOff === 0) return;
    first ??= { t: index / chain.length, side: setsOff };
    if (setsOff === -side) passes.push(index / chain.length);
    const roots = signChanges(heights);
    for (const t of roots) passes.push((index + t) / chain.length);
    side = roots.length % 2 ? -setsOff : setsOff;
  });
  if (first && first.side !== side && isClosedChain(chain)) passes.unshift(first.t);
  return passes.map((t) => ({ t, point: chainPointAt(chain, t) }));
}

/** Where a profile passes through the axis of revolution. */
export const axisCrossings = (chain: Chain): { t: number; point: Vec }[] =>
  lineCrossings(chain, [0, 0], [0, 1]);
