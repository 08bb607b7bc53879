import type { Faces, Mesh } from './types';

/** A mesh's vertices, and its faces, as runs to be taken in turn. The next run may be made out of this one, so it is only to be read. */
export interface MeshInParts {
  readonly counts: Readonly<Record<'vertices' | 'faces' | 'corners', number>>;
  readonly positions: () => Iterable<Float64Array>;
  readonly normals?: () => Iterable<Float32Array>;
  readonly uvs?: () => Iterable<Float32Array>;
  readonly faces: () => Iterable<Faces>;
}

export function inOnePart(mesh: Mesh): MeshInParts {
  const { positions, normals, uvs, faceStarts, indices } = mesh;
  return {
    counts: { vertices: positions.length / 3, faces: faceStarts.length - 1, corners: indices.length },
    positions: () => [positions],
    normals: normals && (() => [normals]),
    uvs: uvs && (() => [uvs]),
    faces: () => [mesh],
  };
}

/** Copies the runs into `whole`, end to end. */
export function endToEnd<Numbers extends Float64Array | Float32Array | Uint8Array>(
  whole: Numbers,
  runs: Iterable<Numbers>,
): Numbers {
  let at = 0;
  for (const run of runs) {
    whole.set(run, at);
    at += run.length;
  }
  return whole;
}

function appendStarts(run: Uint32Array, whole: Uint32Array, face: number): void {
  const corner = whole[face];
  for (let i = 1, end = run.length; i < end; i++) whole[face + i] = corner + run[i];
}

export function joined({ counts, positions, normals, uvs, faces }: MeshInParts): Mesh {
  const [faceStarts, indices] = [new Uint32Array(counts.faces + 1), new Uint32Array(counts.corners)];
  let face = 0;
  for (const run of faces()) {
    indices.set(run.indices, faceStarts[face]);
    appendStarts(run.faceStarts, faceStarts, face);
    face += run.faceStarts.length - 1;
  }
  return {
    positions: endToEnd(new Float64Array(3 * counts.vertices), positions()),
    ...(normals && { normals: endToEnd(new Float32Array(3 * counts.vertices), normals()) }),
    ...(uvs && { uvs: endToEnd(new Float32Array(2 * counts.vertices), uvs()) }),
    faceStarts,
    indices,
  };
}
