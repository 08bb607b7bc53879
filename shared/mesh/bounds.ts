import type { Bounds } from '../curve/types';

/** The box round points of `dimension` numbers each: all zeros for no points, and NaN where one is NaN. */
export function boundsOf(points: Float64Array | Float32Array, dimension = 3): Bounds {
  const min: number[] = [];
  const max: number[] = [];
  for (let axis = 0; axis < dimension; axis++) {
    let low = points.length > 0 ? points[axis] : 0;
    let high = low;
    for (let i = axis; i < points.length; i += dimension) {
      const value = points[i];
      if (value >= low && value <= high) continue;
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    min.push(low + 0);
    max.push(high + 0);
  }
  return { min, max };
}

/** The longest side of the box. */
export const sizeOf = ({ min, max }: Bounds): number => Math.max(...max.map((high, i) => high - min[i]));
