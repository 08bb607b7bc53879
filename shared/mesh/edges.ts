import type { Mesh } from './types';

export interface EdgeCounts {
  /** Distinct pairs of vertices that a face or a line joins. */
  readonly edges: number;
  /** Edges of one face only. */
  readonly open: number;
  /** Times that an edge has a face beyond its second. */
  readonly nonManifold: number;
  /** Edges along which two faces run the same way. */
  readonly misWound: number;
}

// What a side is, in the two low bits of its key. The higher of its two vertices is in the rest.
const RISING = 1;
const FALLING = 2;
const LINE = 0;

function countSides({ positions, faceStarts, indices }: Mesh): Uint32Array {
  const starts = new Uint32Array(positions.length / 3 + 1);
  for (let face = 1; face < faceStarts.length; face++) {
    const end = faceStarts[face];
    for (let corner = faceStarts[face - 1], from = indices[end - 1]; corner < end; corner++) {
      const to = indices[corner];
      if (from !== to) starts[(from < to ? from : to) + 1]++;
      from = to;
    }
  }
  for (let vertex = 1; vertex < starts.length; vertex++) starts[vertex] += starts[vertex - 1];
  return starts;
}

/** A counting sort by lower vertex, which moves each of `starts` on to the end of its group. */
function sortSides(
  { faceStarts, indices }: Mesh,
  starts: Uint32Array,
  keys: Uint32Array,
  corners?: Uint32Array,
): void {
  for (let face = 1; face < faceStarts.length; face++) {
    const start = faceStarts[face - 1];
    const end = faceStarts[face];
    const isLine = end - start === 2;
    for (let next = start, corner = end - 1; next < end; corner = next++) {
      const from = indices[corner];
      const to = indices[next];
      if (from === to) continue;
      const side = starts[from < to ? from : to]++;
      keys[side] = from < to ? (to << 2) | (isLine ? LINE : RISING) : (from << 2) | (isLine ? LINE : FALLING);
      if (corners) corners[side] = corner;
    }
  }
}

/**
 * Matches the sides of faces into edges, in linear time and with no map. A corner is a place in `indices`, and
 * starts a side. `across` receives, for each corner with a match, the corner that starts the matching side.
 */
export function pairEdges(mesh: Mesh, across?: Int32Array): EdgeCounts {
  const ends = countSides(mesh);
  const keys = new Uint32Array(mesh.indices.length);
  const corners = across && new Uint32Array(keys.length);
  sortSides(mesh, ends, keys, corners);

  // For each higher vertex: 1 more than the side that stands for its edge, and how many faces that has so far.
  const seen = new Uint32Array(ends.length);
  const faces = new Uint8Array(ends.length);
  let edges = 0;
  let open = 0;
  let nonManifold = 0;
  let misWound = 0;
  for (let vertex = 0, start = 0; vertex < ends.length - 1; start = ends[vertex++]) {
    for (let side = start, end = ends[vertex]; side < end; side++) {
      const key = keys[side];
      const other = key >>> 2;
      if (seen[other] <= start) {
        edges++;
        seen[other] = side + 1;
        faces[other] = 0;
      }
      if ((key & 3) === LINE) continue;
      if (faces[other] === 0) {
        open++;
        seen[other] = side + 1;
        faces[other] = 1;
      } else if (faces[other] === 1) {
        const first = seen[other] - 1;
        open--;
        misWound += keys[first] === key ? 1 : 0;
        faces[other] = 2;
        if (!corners) continue;
        across[corners[side]] = corners[first];
        across[corners[first]] = corners[side];
      } else nonManifold++;
    }
  }
  return { edges, open, nonManifold, misWound };
}

/** `pairEdges` with its matches. A side that has none is across from -1. */
export function sidesAcross(mesh: Mesh): EdgeCounts & { readonly across: Int32Array } {
  const across = new Int32Array(mesh.indices.length).fill(-1);
  return { ...pairEdges(mesh, across), across };
}
