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

export class CheckedMesh {
  readonly vertices: number;
  readonly faces: number;
  readonly size: number;
  readonly tolerance: number;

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

  /** Fills `into` with a face's centre, and then its normal, which is as long as the face is large. */
  measureFace(face: number, into: Float64Array): void {
    const { positions, faceStarts, indices } = this.mesh;
    const [start, end] = [faceStarts[face], faceStarts[face + 1]];
    const apex = 3 * indices[start];
    into.fill(0);
    for (let corner = start; corner < end; corner++) {
      const from = 3 * indices[corner];
      const to = 3 * indices[corner + 1 < end ? corner + 1 : start];
      for (let axis = 0, i = 1, j = 2; axis < 3; i = j, j = axis++) {
        const [u, v] = [positions[apex + i], positions[apex + j]];
        into[axis] += positions[from + axis] / (end - start);
        into[3 + axis] +=
          ((positions[from + i] - u) * (positions[to + j] - v) -
            (positions[from + j] - v) * (positions[to + i] - u)) /
          2;
      }
    }
  }

  /** Calls `visit` for each face whose corners have just two different labels, apart from `none`. */
  forEachPair(labels: Uint32Array, none: number, visit: (a: number, b: number, face: number) => void): void {
    const { indices, faceStarts } = this.mesh;
    for (let face = 0; face < this.faces; face++) {
      let [a, b, hasThird] = [none, none, false];
      for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
        const label = labels[indices[corner]];
        if (label === none || label === a || label === b) continue;
        if (a === none) a = label;
        else if (b === none) b = label;
        else hasThird = true;
      }
      if (b !== none && !hasThird) visit(a, b, face);
    }
  }

  facesWhere(test: (face: number) => boolean): number[] {
    const found = [];
    for (let face = 0; face < this.faces; face++) if (test(face)) found.push(face);
    return found;
  }
}
