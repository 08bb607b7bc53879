// The mesh that is being checked, and how exactly it was written.
import type { Vec } from '../curve/vector';
import { BATCH, engineOf, forEachFound, inBatches, type Engine } from '../loops/engine';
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
  readonly engine: Engine;

  constructor(readonly mesh: Mesh) {
    this.engine = engineOf(mesh.positions);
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

  /** Calls `visit` with what `shapeFaces` gives, for some faces at a time. */
  forEachShapes(visit: (shapes: Float64Array, first: number, last: number) => void): void {
    const { positions, faceStarts, indices } = this.mesh;
    const shapes = this.engine.allocate(Float64Array, 6 * Math.min(BATCH, this.faces));
    inBatches(this.faces, (first, last) => {
      this.engine.loops.shapeFaces(positions, faceStarts, indices, first, last, shapes);
      visit(shapes, first, last);
    });
  }

  /** Calls `visit` for each face whose corners have just two different labels, apart from `none`. */
  forEachPair(labels: Uint32Array, none: number, visit: (a: number, b: number, face: number) => void): void {
    const { indices, faceStarts } = this.mesh;
    const pair = this.engine.allocate(Int32Array, 2);
    forEachFound(
      this.faces,
      (first, last) => this.engine.loops.nextPair(labels, faceStarts, indices, first, last, none, pair),
      (face) => visit(pair[0], pair[1], face),
    );
  }

  facesWhere(test: (face: number) => boolean): number[] {
    const found = [];
    for (let face = 0; face < this.faces; face++) if (test(face)) found.push(face);
    return found;
  }
}
