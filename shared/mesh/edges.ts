import type { Mesh } from '../surface/types';

export interface EdgeCounts {
  /** Distinct pairs of vertices that a face or a line joins. */
  readonly edges: number;
  /** Edges of one face only. */
  readonly open: number;
  /** Times that an edge has a face beyond its second. */
  readonly crowded: number;
  /** Edges along which two faces run the same way. */
  readonly misWound: number;
}

/** A corner is a place in `indices`. Two sides of faces lie along one edge. */
export type SidePair = (from: number, to: number, otherFrom: number, otherTo: number) => void;

/** The sides of all faces, grouped by their lower vertex, each as its corners at the lower and the higher one. */
interface Sides {
  /** Where each vertex's group ends. */
  readonly ends: Uint32Array;
  readonly lows: Uint32Array;
  readonly highs: Uint32Array;
}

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

/** A counting sort, which takes linear time and far less memory than a map of edges. */
function groupSides(mesh: Mesh): Sides {
  const { faceStarts, indices } = mesh;
  const ends = countSides(mesh);
  const lows = new Uint32Array(indices.length);
  const highs = new Uint32Array(indices.length);
  for (let face = 1; face < faceStarts.length; face++) {
    const start = faceStarts[face - 1];
    const end = faceStarts[face];
    for (let to = start, from = end - 1; to < end; from = to++) {
      if (indices[from] === indices[to]) continue;
      const low = indices[from] < indices[to] ? from : to;
      const high = from + to - low;
      const side = ends[indices[low]]++;
      // A line bounds nothing, and is marked by having one corner twice.
      lows[side] = end - start === 2 ? high : low;
      highs[side] = high;
    }
  }
  return { ends, lows, highs };
}

/** In a face of three or more corners, a side goes to the next corner or from the last back to the first. */
const runsFrom = (from: number, to: number): boolean => to - from === 1 || from - to > 1;

const UNSEEN = 0;
const LINE_ONLY = 1;
const ONE_FACE = 2;
const TWO_FACES = 3;

/** Matches the sides of faces into edges, and tells `onPair` of each match. */
export function pairEdges(mesh: Mesh, onPair?: SidePair): EdgeCounts {
  const { indices } = mesh;
  const { ends, lows, highs } = groupSides(mesh);
  // Both are indexed by the higher vertex, and hold for the group in hand.
  const states = new Uint8Array(ends.length);
  const firstSides = new Uint32Array(ends.length);
  let edges = 0;
  let open = 0;
  let crowded = 0;
  let misWound = 0;
  for (let vertex = 0, start = 0; vertex < ends.length - 1; start = ends[vertex++]) {
    const end = ends[vertex];
    for (let side = start; side < end; side++) {
      const low = lows[side];
      const high = highs[side];
      const other = indices[high];
      const state = states[other];
      if (state === UNSEEN) edges++;
      if (low === high) states[other] = state || LINE_ONLY;
      else if (state === TWO_FACES) crowded++;
      else if (state === ONE_FACE) {
        states[other] = TWO_FACES;
        open--;
        const firstLow = lows[firstSides[other]];
        const firstHigh = highs[firstSides[other]];
        const rises = runsFrom(low, high);
        const firstRises = runsFrom(firstLow, firstHigh);
        if (rises === firstRises) misWound++;
        onPair?.(
          rises ? low : high,
          rises ? high : low,
          firstRises ? firstLow : firstHigh,
          firstRises ? firstHigh : firstLow,
        );
      } else {
        states[other] = ONE_FACE;
        firstSides[other] = side;
        open++;
      }
    }
    for (let side = start; side < end; side++) states[indices[highs[side]]] = UNSEEN;
  }
  return { edges, open, crowded, misWound };
}
