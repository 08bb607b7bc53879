// Counts edges as faces come, and keeps no face. Each edge has a slot at its higher vertex, while there is one free.
import type { Double, Doubles, Int, Ints, Naturals } from './primitives';

/** A grid of triangles has three edges for each vertex. */
export const SLOTS = 3;
// A slot holds an edge's lower vertex, above these bits.
const RISES = 1;
const ONE_FACE = 2;
const TWO_FACES = 4;
const STATE_BITS = 3;
/** 2²⁶, which is more than a mesh within the limits can have. */
const VERTICES: Double = 67_108_864;

/**
 * `counts` are of edges, open ones, faces too many, and edges that are wound amiss. A side that finds no slot goes
 * to `spilled`, as a number that sorts beside the others of its edge. Gives how many did.
 */
export function tallyEdges(
  faceStarts: Naturals,
  indices: Naturals,
  first: Int,
  last: Int,
  slots: Ints,
  counts: Ints,
  spilled: Doubles,
): Int {
  let opened = 0;
  let closed = 0;
  let misWound = 0;
  let spills = 0;
  for (let face = first; face < last; face++) {
    const end = faceStarts[face + 1] | 0;
    for (let corner = faceStarts[face] | 0, from = indices[end - 1] | 0; corner < end; corner++) {
      const to = indices[corner] | 0;
      const rises = from < to ? RISES : 0;
      const low = rises ? from : to;
      const high = rises ? to : from;
      from = to;
      if (low === high) continue;
      const lastSlot = SLOTS * high + SLOTS - 1;
      let slot = SLOTS * high;
      while (slot < lastSlot && slots[slot] !== 0 && slots[slot] >> STATE_BITS !== low) slot++;
      const held = slots[slot];
      if (held === 0) {
        slots[slot] = (low << STATE_BITS) | ONE_FACE | rises;
        opened++;
      } else if (held >> STATE_BITS !== low) spilled[spills++] = 2 * (VERTICES * high + low) + rises;
      else if (held & TWO_FACES) counts[2]++;
      else {
        slots[slot] = held | TWO_FACES;
        closed++;
        misWound += (held ^ rises ^ RISES) & RISES;
      }
    }
  }
  counts[0] += opened;
  counts[1] += opened - closed;
  counts[3] += misWound;
  return spills;
}
