import type { Bounds } from '../curve/types';

type Points = Float64Array | Float32Array;

/** One pass through memory, with the three axes in scalars. A plane point's y stands in for its z. */
function rangesOf(points: Points, dimension: number): number[] {
  const last = dimension - 1;
  let lowX = Infinity;
  let lowY = Infinity;
  let lowZ = Infinity;
  let highX = -Infinity;
  let highY = -Infinity;
  let highZ = -Infinity;
  for (let i = 0; i < points.length; i += dimension) {
    const x = points[i];
    const y = points[i + 1];
    const z = points[i + last];
    if (x >= lowX && x <= highX && y >= lowY && y <= highY && z >= lowZ && z <= highZ) continue;
    lowX = Math.min(lowX, x);
    lowY = Math.min(lowY, y);
    lowZ = Math.min(lowZ, z);
    highX = Math.max(highX, x);
    highY = Math.max(highY, y);
    highZ = Math.max(highZ, z);
  }
  return [lowX, lowY, lowZ, highX, highY, highZ];
}

/** The box round points of 2 or 3 numbers each: all zeros for no points, and NaN where one is NaN. */
export function boundsOf(points: Points, dimension = 3): Bounds {
  const ranges = rangesOf(points, dimension).map((value) => (points.length > 0 ? value + 0 : 0));
  return { min: ranges.slice(0, dimension), max: ranges.slice(3, 3 + dimension) };
}

/** The longest side of the box. */
export const longestSide = ({ min, max }: Bounds): number => Math.max(...max.map((high, i) => high - min[i]));
