// Loop's subdivision, which cuts each triangle into four.
import { adjacencyOf, borderMask, weighted, type Cage, type Scheme } from './cage';

/** The share of each of a vertex's n neighbours. It is 1/16 for the usual six. */
const neighbourShare = (n: number): number => (5 / 8 - (3 / 8 + Math.cos((2 * Math.PI) / n) / 4) ** 2) / n;

/** Each face as a fan of triangles from its first vertex. */
export const triangulated = (cage: Cage): Cage => ({
  ...cage,
  faces: cage.faces.flatMap((face) => face.slice(2).map((vertex, k) => [face[0], face[k + 1], vertex])),
});

/** For a cage of triangles. */
export const LOOP: Scheme = {
  sourcesOf: ({ points }) => points,

  edgeMask(cage, edge) {
    const { ends, faces } = adjacencyOf(cage).edges[edge];
    const opposite = faces.flatMap((face) => cage.faces[face].filter((vertex) => !ends.includes(vertex)));
    return faces.length === 2 ? [...weighted(ends, 3), ...weighted(opposite, 1)] : weighted(ends, 1);
  },

  vertexMask(cage, vertex) {
    const { neighbours } = adjacencyOf(cage).rings[vertex];
    const n = neighbours.length;
    return borderMask(cage, vertex, 6) ?? [[vertex, 1 / neighbourShare(n) - n], ...weighted(neighbours, 1)];
  },

  splitFaces: (cage) =>
    cage.faces.flatMap(([a, b, c], face) => {
      const [ab, bc, ca] = adjacencyOf(cage).sides[face].map((edge) => cage.points.length + edge);
      return [
        [a, ab, ca],
        [b, bc, ab],
        [c, ca, bc],
        [ab, bc, ca],
      ];
    }),
};
