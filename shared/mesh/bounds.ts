import type { Bounds } from '../curve/types';
import { engineOf, inBatches } from '../loops/engine';

/** The box round points of 2 or 3 numbers each: all zeros for no points, and NaN where one is NaN. */
export function boundsOf(points: Float64Array, dimension = 3): Bounds {
  const engine = engineOf(points);
  const ranges = engine.allocate(Float64Array, 6);
  if (points.length > 0) ranges.fill(Infinity, 0, 3).fill(-Infinity, 3);
  inBatches(points.length / dimension, (first, last) =>
    engine.loops.widenRanges(points, dimension, first, last, ranges),
  );
  // Adding 0 turns -0 into 0.
  const from = (start: number): number[] =>
    [0, 1, 2].slice(0, dimension).map((axis) => ranges[start + axis] + 0);
  return { min: from(0), max: from(3) };
}

/** The longest side of the box. */
export const longestSide = ({ min, max }: Bounds): number => Math.max(...max.map((high, i) => high - min[i]));
