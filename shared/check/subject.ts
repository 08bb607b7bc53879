// The mesh that is being checked, and how exactly it was written.
import { add, cross3, scale, subtract, type Vec } from '../curve/vector';
import { boundsOf, longestSide } from '../mesh/bounds';
import type { Mesh } from '../mesh/types';

/** Of the largest coordinate: six digits of %g, a running sum of floats, and π as 3.1416. */
const ROUNDING = 5e-5;

/** How far a place may be from where it was meant, from the digits that these numbers were written with. */
export function toleranceOf(values: ArrayLike<number>, size: number): number {
  let [reach, decimals] = [0, 0];
  for (let i = 0; i < values.length; i++) {
    const value = Math.abs(values[i]);
    reach = Math.max(reach, value);
    // The slack is for decimals that have been through single precision.
    while (
      decimals < 7 &&
      Math.abs(value - Number(Math.round(value * 10 ** decimals) / 10 ** decimals)) > 1e-7 * value
    )
      decimals++;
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

  constructor(readonly mesh: Mesh) {
    this.vertices = mesh.positions.length / 3;
    this.faces = mesh.faceStarts.length - 1;
    this.size = longestSide(boundsOf(mesh.positions));
    this.tolerance = toleranceOf(mesh.positions, this.size);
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

  /** The normal is as long as the face is large. */
  shapeOf(face: number): { centre: Vec; normal: Vec } {
    const places = this.cornersOf(face).map((vertex) => this.at(vertex));
    let normal: Vec = [0, 0, 0];
    for (let i = 2; i < places.length; i++)
      normal = add(normal, cross3(subtract(places[i - 1], places[0]), subtract(places[i], places[0])));
    return { centre: scale(places.reduce(add), 1 / places.length), normal: scale(normal, 0.5) };
  }

  facesWhere(test: (face: number) => boolean): number[] {
    const found = [];
    for (let face = 0; face < this.faces; face++) if (test(face)) found.push(face);
    return found;
  }
}
