import type { Doubles, Int } from './primitives';

/** Widens `ranges`, the least x, y and z and then the greatest, to some points. A plane point's y stands in for its z. */
export function widenRanges(points: Doubles, dimension: Int, first: Int, last: Int, ranges: Doubles): void {
  let lowX = ranges[0];
  let lowY = ranges[1];
  let lowZ = ranges[2];
  let highX = ranges[3];
  let highY = ranges[4];
  let highZ = ranges[5];
  for (let i = dimension * first; i < dimension * last; i += dimension) {
    const x = points[i];
    const y = points[i + 1];
    const z = points[i + dimension - 1];
    if (x >= lowX && x <= highX && y >= lowY && y <= highY && z >= lowZ && z <= highZ) continue;
    lowX = Math.min(lowX, x);
    lowY = Math.min(lowY, y);
    lowZ = Math.min(lowZ, z);
    highX = Math.max(highX, x);
    highY = Math.max(highY, y);
    highZ = Math.max(highZ, z);
  }
  ranges[0] = lowX;
  ranges[1] = lowY;
  ranges[2] = lowZ;
  ranges[3] = highX;
  ranges[4] = highY;
  ranges[5] = highZ;
}
