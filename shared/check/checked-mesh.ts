// The mesh that is being checked, and how exactly it was written.
import type { Vec } from '../curve/vector';
import { boundsOf, longestSide } from '../mesh/bounds';
import type { Mesh } from '../mesh/types';
import { DRIFT, reachOf, roundingOf } from './rounding';

export class CheckedMesh {
  readonly vertices: number;
  readonly faces: number;
  readonly size: number;
  /** How far a place may be from where it was meant. */
  readonly tolerance: number;
  /** Places this near cannot be told apart. In a fine mesh it is less than the tolerance. */
  readonly resolution: number;
  /** 1 for each vertex of a polygon. */
  readonly isUsed: Uint8Array;

  constructor(readonly mesh: Mesh) {
    const { positions, faceStarts, indices } = mesh;
    this.vertices = positions.length / 3;
    this.faces = faceStarts.length - 1;
    const bounds = boundsOf(positions);
    this.size = longestSide(bounds);
    const reach = reachOf([...bounds.min, ...bounds.max]);
    const rounding = roundingOf(positions, this.size, reach);
    this.tolerance = Math.max(rounding, DRIFT * reach);
    this.resolution = Math.max(rounding, reach * Math.min(DRIFT, 0.5 / this.vertices));
    this.isUsed = new Uint8Array(this.vertices);
    for (let face = 0; face < this.faces; face++) {
      const end = faceStarts[face + 1];
      if (end - faceStarts[face] > 2)
        for (let i = faceStarts[face]; i < end; i++) this.isUsed[indices[i]] = 1;
    }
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

  facesWhere(test: (face: number) => boolean): number[] {
    return numbersWhere(this.faces, test);
  }

  verticesWhere(test: (vertex: number) => boolean): number[] {
    return numbersWhere(this.vertices, test);
  }
}

export function numbersWhere(count: number, test: (number: number) => boolean): number[] {
  const numbers = [];
  for (let number = 0; number < count; number++) if (test(number)) numbers.push(number);
  return numbers;
}

/** The lower of two middles. */
export const median = (values: readonly number[]): number =>
  Float64Array.from(values).sort()[(values.length - 1) >> 1];
