import type { Bytes, Double, Doubles, Int, Naturals } from './primitives';

/**
 * Sums twice the area, six times the volume, and the faces with no area, over a fan of triangles in each face.
 * Triangles that face against the fan so far count negatively, which makes a concave face come out right.
 * Of the faces before `marked`, those that `reversed` marks are taken the other way round.
 * It goes on from what is in `sums`, so a mesh gives the same digits in pieces as it does whole.
 */
export function sumFaces(
  positions: Doubles,
  faceStarts: Naturals,
  indices: Naturals,
  first: Int,
  last: Int,
  reversed: Bytes,
  marked: Int,
  sums: Doubles,
): void {
  let area = sums[0];
  let volume = sums[1];
  let flatFaces = 0;
  for (let face = first; face < last; face++) {
    const start = faceStarts[face];
    const end = faceStarts[face + 1];
    if (end - start < 3) continue;
    const apex = 3 * indices[start];
    const x = positions[apex];
    const y = positions[apex + 1];
    const z = positions[apex + 2];
    let vertex = 3 * indices[start + 1];
    let ux = positions[vertex] - x;
    let uy = positions[vertex + 1] - y;
    let uz = positions[vertex + 2] - z;
    let sumX: Double = 0;
    let sumY: Double = 0;
    let sumZ: Double = 0;
    let fan: Double = 0;
    let folded = false;
    for (let corner = start + 2; corner < end; corner++) {
      vertex = 3 * indices[corner];
      const vx = positions[vertex] - x;
      const vy = positions[vertex + 1] - y;
      const vz = positions[vertex + 2] - z;
      const nx = uy * vz - uz * vy;
      const ny = uz * vx - ux * vz;
      const nz = ux * vy - uy * vx;
      if (nx * sumX + ny * sumY + nz * sumZ < 0) folded = true;
      fan += Math.sqrt(nx * nx + ny * ny + nz * nz);
      sumX += nx;
      sumY += ny;
      sumZ += nz;
      ux = vx;
      uy = vy;
      uz = vz;
    }
    if (fan === 0) flatFaces++;
    area += folded ? Math.sqrt(sumX * sumX + sumY * sumY + sumZ * sumZ) : fan;
    // Cones from the first vertex, not the origin, lose no digits on a mesh that lies far away.
    const cone = (x - positions[0]) * sumX + (y - positions[1]) * sumY + (z - positions[2]) * sumZ;
    volume += face < marked && reversed[face] !== 0 ? -cone : cone;
  }
  sums[0] = area;
  sums[1] = volume;
  sums[2] += flatFaces;
}
