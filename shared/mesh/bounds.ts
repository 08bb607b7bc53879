import type { Bounds } from '../curve/types';

function rangeOf(points: Float64Array, dimension: number, axis: number): [low: number, high: number] {
  let [low, high] = points.length > 0 ? [Infinity, -Infinity] : [0, 0];
  for (let i = axis; i < points.length; i += dimension) {
    if (points[i] >= low && points[i] <= high) continue;
    low = Math.min(low, points[i]);
    high = Math.max(high, points[i]);
  }
  // Adding 0 turns -0 into 0.
  return [low + 0, high + 0];
}

/** The box round points of 2 or 3 numbers each: all zeros for no points, and NaN where one is NaN. */
export function boundsOf(points: Float64Array, dimension = 3): Bounds {
  const ranges = Array.from({ length: dimension }, (_, axis) => rangeOf(points, dimension, axis));
  return { min: ranges.map(([low]) => low), max: ranges.map(([, high]) => high) };
}

/** The longest side of the box. */
export const longestSide = ({ min, max }: Bounds): number => Math.max(...max.map((high, i) => high - min[i]));
