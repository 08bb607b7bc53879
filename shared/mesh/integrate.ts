import type { Mesh } from './types';

export interface Integrals {
  readonly area: number;
  /** Positive when a closed mesh faces outward. */
  readonly volume: number;
  /** Faces of three or more corners that have no area. */
  readonly flatFaces: number;
}

/**
 * Sums over a fan of triangles in each face. Triangles that face against the fan so far count negatively, which makes
 * a concave face come out right. `reversed` marks faces to take the other way round.
 */
export function integrate({ positions, faceStarts, indices }: Mesh, reversed?: Uint8Array | null): Integrals {
  // In scalars, as this runs for every face of a large mesh.
  let area = 0;
  let volume = 0;
  let flatFaces = 0;
  for (let face = 0; face < faceStarts.length - 1; face++) {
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
    let sumX = 0;
    let sumY = 0;
    let sumZ = 0;
    let fan = 0;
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
    volume += reversed?.[face] ? -cone : cone;
  }
  return { area: area / 2, volume: volume / 6, flatFaces };
}
