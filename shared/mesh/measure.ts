import type { Bounds } from '../curve/types';
import type { Mesh } from './types';
import { boundsOf } from './bounds';
import { pairEdges } from './edges';
import { integrate } from './integrate';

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

/** The volume is positive however the faces are wound. */
export function measureMesh(mesh: Mesh): MeshFigures {
  const { edges, open, nonManifold, misWound } = pairEdges(mesh);
  const reversed = open + nonManifold === 0 && misWound > 0 ? facesToReverse(mesh) : undefined;
  const { area, volume } = integrate(mesh, reversed ?? undefined);
  const closed = open + nonManifold === 0 && area > 0;
  return {
    vertices: mesh.positions.length / 3,
    faces: mesh.faceStarts.length - 1,
    edges,
    bounds: boundsOf(mesh.positions),
    closed,
    area,
    volume: closed && reversed !== null ? Math.abs(volume) : null,
  };
}
