import { inBatches, JAVASCRIPT, type Engine } from '../loops/engine';
import type { Mesh } from './types';

export interface Integrals {
  readonly area: number;
  /** Positive when a closed mesh faces outward. */
  readonly volume: number;
  /** Faces of three or more corners that have no area. */
  readonly flatFaces: number;
}

/** The integrals over the faces that have been added so far. */
export class FaceSums {
  private readonly sums: Float64Array;
  private readonly noMarks: Uint8Array;

  constructor(private readonly engine: Engine) {
    this.sums = engine.allocate(Float64Array, 3);
    this.noMarks = engine.allocate(Uint8Array, 0);
  }

  /** `reversed` marks faces to take the other way round. */
  add({ positions, faceStarts, indices }: Mesh, reversed = this.noMarks): this {
    inBatches(faceStarts.length - 1, (first, last) =>
      this.engine.loops.sumFaces(
        positions,
        faceStarts,
        indices,
        first,
        last,
        reversed,
        reversed.length,
        this.sums,
      ),
    );
    return this;
  }

  finish(): Integrals {
    const [twiceArea, sixVolumes, flatFaces] = this.sums;
    return { area: twiceArea / 2, volume: sixVolumes / 6, flatFaces };
  }
}

export const integrate = (mesh: Mesh, reversed?: Uint8Array): Integrals =>
  new FaceSums(JAVASCRIPT).add(mesh, reversed).finish();
