import type { Faces, Mesh } from './types';

/** A mesh's vertices, and its faces, as runs to be taken in turn. A run may be overwritten by the next. */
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
