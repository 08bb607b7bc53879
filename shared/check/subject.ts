// The mesh that is being checked, and how exactly it was written.
import type { Vec } from '../curve/vector';
import { boundsOf, longestSide } from '../mesh/bounds';
import type { Mesh } from '../mesh/types';

/** Of the largest coordinate: six digits of %g, a running sum of floats, and π as 3.1416. */
const ROUNDING = 5e-5;

function reachOf(values: ArrayLike<number>): number {
  let reach = 0;
  for (let i = 0; i < values.length; i++) reach = Math.max(reach, Math.abs(values[i]));
  return reach;
}

/** How far a place may be from where it was meant, from the digits that these numbers were written with. */
export function toleranceOf(values: ArrayLike<number>, size: number, reach = reachOf(values)): number {
  let [decimals, power] = [0, 1];
  for (let i = 0; i < values.length && decimals < 7; i++) {
    const value = Math.abs(values[i]);
    // The slack is for decimals that have been through single precision.
    while (decimals < 7 && Math.abs(value - Math.round(value * power) / power) > 1e-7 * value)
      power = 10 ** ++decimals;
  }
  return Math.max(
    ROUNDING * reach,
    decimals < 7 ? Math.min(1.5 * 10 ** -decimals, 0.01 * size) : 0,
    Number.MIN_VALUE,
  );
}

export class Subject {
  readonly vertices: number;
  readonly faces: number;
  readonly size: number;
  readonly tolerance: number;
  private readonly shape = new Float64Array(6);

  constructor(readonly mesh: Mesh) {
    this.vertices = mesh.positions.length / 3;
    this.faces = mesh.faceStarts.length - 1;
    const bounds = boundsOf(mesh.positions);
    this.size = longestSide(bounds);
    this.tolerance = toleranceOf(mesh.positions, this.size, reachOf([...bounds.min, ...bounds.max]));
  }

  at(vertex: number): Vec {
    const { positions } = this.mesh;
    return [positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]];
  }

  cornersOf(face: number): number[] {
    const { indices, faceStarts } = this.mesh;
    const corners = [];
    for (let i = faceStarts[face]; i < faceStarts[face + 1]; i++) corners.push(indices[i]);
    return corners;
  }

  /** The face's centre and then its normal, which is as long as the face is large. The next call overwrites them. */
  shapeOf(face: number): Float64Array {
    const { shape } = this;
    const { positions, indices, faceStarts } = this.mesh;
    const start = faceStarts[face];
    const count = faceStarts[face + 1] - start;
    const apex = 3 * indices[start];
    // Written out in scalars, as this runs for millions of faces.
    const x = positions[apex];
    const y = positions[apex + 1];
    const z = positions[apex + 2];
    let ux = 0,
      uy = 0,
      uz = 0;
    let sumX = 0,
      sumY = 0,
      sumZ = 0;
    let normalX = 0,
      normalY = 0,
      normalZ = 0;
    for (let corner = start + 1; corner < start + count; corner++) {
      const vertex = 3 * indices[corner];
      const vx = positions[vertex] - x;
      const vy = positions[vertex + 1] - y;
      const vz = positions[vertex + 2] - z;
      sumX += vx;
      sumY += vy;
      sumZ += vz;
      normalX += uy * vz - uz * vy;
      normalY += uz * vx - ux * vz;
      normalZ += ux * vy - uy * vx;
      ux = vx;
      uy = vy;
      uz = vz;
    }
    shape[0] = x + sumX / count;
    shape[1] = y + sumY / count;
    shape[2] = z + sumZ / count;
    shape[3] = normalX / 2;
    shape[4] = normalY / 2;
    shape[5] = normalZ / 2;
    return shape;
  }

  /** Calls `visit` for each face whose corners have just two different labels. A label below 0 counts as none. */
  forEachPair(labels: Int32Array | Uint32Array, visit: (a: number, b: number, face: number) => void): void {
    const { indices, faceStarts } = this.mesh;
    for (let face = 0; face < this.faces; face++) {
      let a = -1;
      let b = -1;
      let hasThird = false;
      for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
        const label = labels[indices[corner]];
        if (label < 0 || label === a || label === b) continue;
        if (a < 0) a = label;
        else if (b < 0) b = label;
        else hasThird = true;
      }
      if (b >= 0 && !hasThird) visit(a, b, face);
    }
  }

  facesWhere(test: (face: number) => boolean): number[] {
    const found = [];
    for (let face = 0; face < this.faces; face++) if (test(face)) found.push(face);
    return found;
  }
}
