import type { Bounds } from '../curve/types';
import type { Engine } from '../loops/engine';
import type { Mesh, MeshPiece } from './types';
import { boundsOf } from './bounds';
import { EdgeTally } from './edge-tally';
import { pairEdges, type EdgeCounts } from './edges';
import { FaceSums, integrate, type Integrals } from './integrate';

export interface MeshFigures {
  readonly vertices: number;
  readonly faces: number;
  readonly edges: number;
  readonly bounds: Bounds;
  /** Every edge of a face has exactly two faces. */
  readonly closed: boolean;
  readonly area: number;
  /** Null unless the mesh is closed and has an inside, which a Klein bottle has not. */
  readonly volume: number | null;
}

/** Marks the fewest faces to reverse so that all neighbours agree, or gives null if no choice does. */
function facesToReverse(mesh: Mesh): Uint8Array | null {
  const { faceStarts, indices } = mesh;
  const faceCount = faceStarts.length - 1;
  const faceOf = new Uint32Array(indices.length);
  for (let face = 0; face < faceCount; face++) faceOf.fill(face, faceStarts[face], faceStarts[face + 1]);
  const across = new Int32Array(indices.length).fill(-1);
  pairEdges(mesh, across);

  const reversed = new Uint8Array(faceCount);
  const reached = new Uint8Array(faceCount);
  for (let seed = 0; seed < faceCount; seed++) {
    if (reached[seed]) continue;
    reached[seed] = 1;
    const shell = [seed];
    for (const face of shell) {
      for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
        if (across[corner] < 0) continue;
        const neighbour = faceOf[across[corner]];
        const wanted = reversed[face] ^ Number(indices[corner] === indices[across[corner]]);
        if (reached[neighbour] && reversed[neighbour] !== wanted) return null;
        if (!reached[neighbour]) shell.push(neighbour);
        reached[neighbour] = 1;
        reversed[neighbour] = wanted;
      }
    }
    if (2 * shell.reduce((sum, face) => sum + reversed[face], 0) > shell.length)
      for (const face of shell) reversed[face] ^= 1;
  }
  return reversed;
}

function figuresOf(
  positions: Float64Array,
  faces: number,
  { edges, open, nonManifold }: EdgeCounts,
  { area, volume }: Integrals,
): MeshFigures {
  const closed = open + nonManifold === 0 && area > 0;
  const [vertices, bounds] = [positions.length / 3, boundsOf(positions)];
  return { vertices, faces, edges, bounds, closed, area, volume: closed ? Math.abs(volume) : null };
}

/** Its volume can only be found once some faces have been turned round. */
const needsRewinding = ({ open, nonManifold, misWound }: EdgeCounts): boolean =>
  open + nonManifold === 0 && misWound > 0;

/** The volume is positive however the faces are wound. */
export function measureMesh(mesh: Mesh): MeshFigures {
  const counts = pairEdges(mesh);
  const reversed = needsRewinding(counts) ? facesToReverse(mesh) : undefined;
  const figures = figuresOf(
    mesh.positions,
    mesh.faceStarts.length - 1,
    counts,
    integrate(mesh, reversed ?? undefined),
  );
  return reversed === null ? { ...figures, volume: null } : figures;
}

/** What `measureMesh` gives, without ever holding all the faces. Null if a piece is, or if it takes them all to tell. */
export function measureInPieces(pieces: Iterable<MeshPiece | null>, engine: Engine): MeshFigures | null {
  const [tally, sums] = [new EdgeTally(engine), new FaceSums(engine)];
  let [positions, faces]: [Float64Array, number] = [new Float64Array(), 0];
  for (const piece of pieces) {
    if (!piece) return null;
    ({ positions } = piece);
    faces += piece.faceStarts.length - 1;
    tally.add(piece, piece.likelyVertices);
    sums.add(piece);
  }
  const counts = tally.finish();
  return needsRewinding(counts) ? null : figuresOf(positions, faces, counts, sums.finish());
}
