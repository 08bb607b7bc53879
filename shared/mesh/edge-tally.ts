// The tuned way to count edges. edges.ts has the plain one, which needs the whole mesh at once.
import { SLOTS } from '../loops/edges';
import { inBatches, withRoom, type Engine } from '../loops/engine';
import type { EdgeCounts } from './edges';
import type { Faces } from './types';

/** Counts edges as faces come, and keeps no face. */
export class EdgeTally {
  private readonly counts: Int32Array;
  private slots: Int32Array = new Int32Array();
  private spilled: Float64Array = new Float64Array();
  private spills = 0;

  constructor(private readonly engine: Engine) {
    this.counts = engine.allocate(Int32Array, 4);
  }

  /** The faces have three corners or more, and use no vertex past the first `vertices`. */
  add({ faceStarts, indices }: Faces, vertices: number): this {
    const { engine } = this;
    this.slots = withRoom(engine, Int32Array, this.slots, SLOTS * vertices);
    inBatches(faceStarts.length - 1, (first, last) => {
      const corners = faceStarts[last] - faceStarts[first];
      this.spilled = withRoom(engine, Float64Array, this.spilled, this.spills + corners);
      const free = this.spilled.subarray(this.spills);
      this.spills += engine.loops.tallyEdges(faceStarts, indices, first, last, this.slots, this.counts, free);
    });
    return this;
  }

  /** Where an edge has more than two faces, `misWound` goes by any two of them. */
  finish(): EdgeCounts {
    const [edges, open, nonManifold, misWound] = this.counts;
    const counts = { edges, open, nonManifold, misWound };
    const sides = this.spilled.slice(0, this.spills).sort();
    for (let first = 0, next = 1; first < sides.length; first = next++) {
      while (next < sides.length && Math.floor(sides[next] / 2) === Math.floor(sides[first] / 2)) next++;
      counts.edges++;
      if (next - first === 1) counts.open++;
      else counts.misWound += Number(sides[first] === sides[first + 1]);
      counts.nonManifold += Math.max(0, next - first - 2);
    }
    return counts;
  }
}
