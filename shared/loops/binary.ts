// The records of binary PLY and STL.
import { byteAt, floatAt, intAt } from './primitives';
import type { Floats, Int, Naturals, Packed } from './primitives';

export const FACET_BYTES = 50;

/** Takes every whole face of PLY from `at` up to `end`, and gives how many, or -1 if one is unsound. */
export function readCornerLists(
  file: Packed,
  at: Int,
  end: Int,
  vertices: Int,
  faceStarts: Naturals,
  indices: Naturals,
): Int {
  let face = 0;
  for (let corner = 0; at < end; faceStarts[++face] = corner) {
    const size = byteAt(file, at++);
    if (size < 3) return -1;
    if (at + 4 * size > end) break;
    for (const last = corner + size; corner < last; corner++, at += 4) {
      const index = intAt(file, at);
      if (index < 0 || index >= vertices) return -1;
      indices[corner] = index;
    }
  }
  return face;
}

/** Fills `normals` with those of the facets of STL from `at` on. */
export function readFacetNormals(file: Packed, at: Int, facets: Int, normals: Floats): void {
  for (let i = 0; i < 3 * facets; at += FACET_BYTES)
    for (let axis = 0; axis < 3; axis++) normals[i++] = floatAt(file, at + 4 * axis);
}
