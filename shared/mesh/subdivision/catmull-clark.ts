// Catmull and Clark's subdivision. It takes any faces and gives quads, and on a regular grid its limit is the
// bicubic B-spline surface.
import type { Vec } from '../../curve/vector';
import { adjacencyOf, blend, borderMask, weighted, type Cage, type Mask, type Scheme } from './cage';

export const faceMask = ({ faces }: Cage, face: number): Mask => weighted(faces[face], 1);

const facePointsOf = ({ points }: Cage, faces: readonly number[]): number[] =>
  faces.map((face) => points.length + face);

export const CATMULL_CLARK: Scheme = {
  sourcesOf: (cage) =>
    cage.points.concat(cage.faces.map((_, face) => blend(cage.points, faceMask(cage, face)))),

  edgeMask(cage, edge) {
    const { ends, faces } = adjacencyOf(cage).edges[edge];
    return weighted(faces.length === 2 ? [...ends, ...facePointsOf(cage, faces)] : ends, 1);
  },

  vertexMask(cage, vertex) {
    const { neighbours, faces } = adjacencyOf(cage).rings[vertex];
    const n = neighbours.length;
    return (
      borderMask(cage, vertex, 6) ?? [
        [vertex, n * (n - 2)],
        ...weighted(neighbours, 1),
        ...weighted(facePointsOf(cage, faces), 1),
      ]
    );
  },

  splitFaces(cage) {
    const { edges, sides } = adjacencyOf(cage);
    const [firstOfEdges, firstOfFaces] = [cage.points.length, cage.points.length + edges.length];
    return cage.faces.flatMap((face, f) =>
      face.map((vertex, k) => [
        vertex,
        firstOfEdges + sides[f][k],
        firstOfFaces + f,
        firstOfEdges + sides[f][(k + face.length - 1) % face.length],
      ]),
    );
  },
};

/**
 * Where a vertex ends up after endless rounds. The usual mask, of n², 4 for each neighbour and 1 for each diagonal,
 * holds among quads only. This is that mask after one round, multiplied out, so it holds among any faces.
 */
export function limitMask(cage: Cage, vertex: number): Mask {
  const { neighbours, faces } = adjacencyOf(cage).rings[vertex];
  const n = neighbours.length;
  return (
    borderMask(cage, vertex, 4) ?? [
      [vertex, n * (n - 1)],
      ...weighted(neighbours, 2),
      ...weighted(facePointsOf(cage, faces), 4),
    ]
  );
}

export function limitPoints(cage: Cage): Vec[] {
  const sources = CATMULL_CLARK.sourcesOf(cage);
  return cage.points.map((_, vertex) => blend(sources, limitMask(cage, vertex)));
}
