import type { Bounds } from '../curve/types';

type Points = Float64Array | Float32Array;

function rangeOf(points: Points, axis: number, dimension: number): Float64Array {
  const range = new Float64Array(2).fill(points.length > 0 ? points[axis] : 0);
  for (let i = axis; i < points.length; i += dimension) {
    if (points[i] >= range[0] && points[i] <= range[1]) continue;
    range[0] = Math.min(range[0], points[i]);
    range[1] = Math.max(range[1], points[i]);
  }
  return range;
}

/** The box round points of `dimension` numbers each: all zeros for no points, and NaN where one is NaN. */
export function boundsOf(points: Points, dimension = 3): Bounds {
  const ranges = Array.from({ length: dimension }, (_, axis) => rangeOf(points, axis, dimension));
  return { min: ranges.map(([low]) => low + 0), max: ranges.map(([, high]) => high + 0) };
}

/** The longest side of the box. */
export const sizeOf = ({ min, max }: Bounds): number => Math.max(...max.map((high, i) => high - min[i]));
