// The tuned way to count edges. edges.ts has the plain one, which needs the whole mesh at once.
import type { EdgeCounts } from './edges';
import type { Faces } from './types';

/** A grid of triangles has three edges for each vertex. */
const SLOTS = 3;
// A slot holds an edge's lower vertex, above these bits.
const RISES = 1;
const ONE_FACE = 2;
const TWO_FACES = 4;
const STATE_BITS = 3;
/** More than a mesh within the limits can have. */
const VERTICES = 2 ** 26;

/** Counts edges as faces come, and keeps no face. Each edge has a slot at its higher vertex, while there is one free. */
export class EdgeTally {
  private slots = new Int32Array();
  /** The sides that found no slot, each as a number that sorts beside the others of its edge. */
  private readonly spilled: number[] = [];
  private readonly counts = { edges: 0, open: 0, nonManifold: 0, misWound: 0 };

  /** The faces have three corners or more, and use no vertex past the first `vertices`. */
  add({ faceStarts, indices }: Faces, vertices: number): this {
    if (this.slots.length < SLOTS * vertices) {
      const grown = new Int32Array(Math.max(SLOTS * vertices, 2 * this.slots.length));
      grown.set(this.slots);
      this.slots = grown;
    }
    const { slots, spilled, counts } = this;
    for (let face = 1; face < faceStarts.length; face++) {
      const end = faceStarts[face] | 0;
      for (let corner = faceStarts[face - 1] | 0, from = indices[end - 1] | 0; corner < end; corner++) {
        const to = indices[corner] | 0;
        const rises = from < to ? RISES : 0;
        const low = rises ? from : to;
        const high = rises ? to : from;
        from = to;
        if (low === high) continue;
        const last = SLOTS * high + SLOTS - 1;
        let slot = SLOTS * high;
        while (slot < last && slots[slot] !== 0 && slots[slot] >> STATE_BITS !== low) slot++;
        const held = slots[slot];
        if (held === 0) {
          slots[slot] = (low << STATE_BITS) | ONE_FACE | rises;
          counts.edges++;
          counts.open++;
        } else if (held >> STATE_BITS !== low) spilled.push(2 * (VERTICES * high + low) + rises);
        else if (held & TWO_FACES) counts.nonManifold++;
        else {
          slots[slot] = held | TWO_FACES;
          counts.open--;
          counts.misWound += (held ^ rises ^ RISES) & RISES;
        }
      }
    }
    return this;
  }

  /** Where an edge has more than two faces, `misWound` goes by any two of them. */
  finish(): EdgeCounts {
    const counts = { ...this.counts };
    const sides = new Float64Array(this.spilled).sort();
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
