import type { Mesh } from '../../../shared/mesh/types';

export function meshOf(vertices: number[][], faces: number[][]): Mesh {
  let start = 0;
  return {
    positions: Float64Array.from(vertices.flat()),
    faceStarts: Uint32Array.from([0, ...faces.map((face) => (start += face.length))]),
    indices: Uint32Array.from(faces.flat()),
  };
}

/** The unit cube, facing outward. Vertex 4x + 2y + z is at (x, y, z). */
export const CUBE_VERTICES = Array.from({ length: 8 }, (_, i) => [i >> 2, (i >> 1) & 1, i & 1]);
export const CUBE_FACES = [
  [0, 1, 3, 2],
  [4, 6, 7, 5],
  [0, 4, 5, 1],
  [2, 3, 7, 6],
  [0, 2, 6, 4],
  [1, 5, 7, 3],
];

/** A concave polygon of area 7. */
export const LETTER_U = '00 30 33 23 21 11 13 03'.split(' ').map((digits) => [...digits].map(Number));

export const vectorAt = (values, i): number[] => [...values.subarray(3 * i, 3 * i + 3)];

export const facesOf = ({ faceStarts, indices }: Mesh) =>
  Array.from(faceStarts.subarray(1), (end, face) => [...indices.subarray(faceStarts[face], end)]);

/** Newell's formula: the normal, as long as the face's area. */
export const areaVectorOf = ({ positions }, face) =>
  [0, 1, 2].map((axis) =>
    face.reduce((sum, vertex, i) => {
      const [a, b] = [vertex, face[(i + 1) % face.length]].map((k) => vectorAt(positions, k));
      return sum + ((a[(axis + 1) % 3] - b[(axis + 1) % 3]) * (a[(axis + 2) % 3] + b[(axis + 2) % 3])) / 2;
    }, 0),
  );

export function normalOf(mesh, face) {
  const vector = areaVectorOf(mesh, face);
  return vector.map((part) => part / Math.hypot(...vector));
}
