// The mesh that subdivision works on, what is next to what in it, and the rules for a border, which all schemes share.
import type { Vec } from '../../curve/vector';
import { memoised } from '../../memoised';

/** Each edge has one face or two, and the faces round a vertex make one fan. Points may have any dimension. */
export interface Cage {
  readonly points: readonly Vec[];
  /** The vertices of each face, anticlockwise as seen from outside. */
  readonly faces: readonly (readonly number[])[];
  /** Vertices of the border that stay where they are. A round keeps the old vertices' numbers. */
  readonly corners: readonly number[];
}

export interface Edge {
  readonly ends: readonly [number, number];
  /** On the border there is only one. */
  readonly faces: number[];
}

/** What surrounds a vertex. */
export interface Ring {
  readonly faces: number[];
  /** The far end of each of its edges. Their number is its valence. */
  readonly neighbours: number[];
  /** Those two of them that it reaches along the border, or none. */
  readonly alongBorder: number[];
}

export interface Adjacency {
  readonly edges: readonly Edge[];
  /** For each face, the edge that leaves each of its vertices. */
  readonly sides: readonly (readonly number[])[];
  readonly rings: readonly Ring[];
}

export const adjacencyOf = memoised(({ points, faces }: Cage): Adjacency => {
  const edges: Edge[] = [];
  const rings = points.map((): Ring => ({ faces: [], neighbours: [], alongBorder: [] }));
  const known = new Map<number, number>();
  const edgeBetween = (a: number, b: number): number => {
    const key = Math.min(a, b) * points.length + Math.max(a, b);
    const edge = known.get(key) ?? edges.push({ ends: [a, b], faces: [] }) - 1;
    known.set(key, edge);
    return edge;
  };
  const sides = faces.map((face, f) =>
    face.map((vertex, k) => {
      const edge = edgeBetween(vertex, face[(k + 1) % face.length]);
      edges[edge].faces.push(f);
      rings[vertex].faces.push(f);
      return edge;
    }),
  );
  for (const { ends, faces: beside } of edges) {
    ends.forEach((vertex, k) => {
      rings[vertex].neighbours.push(ends[1 - k]);
      if (beside.length === 1) rings[vertex].alongBorder.push(ends[1 - k]);
    });
  }
  return { edges, sides, rings };
});

/** The points that a new one is an average of, each with its weight. The weights are divided by their sum. */
export type Mask = readonly (readonly [point: number, weight: number])[];

export const weighted = (points: readonly number[], weight: number): Mask =>
  points.map((point) => [point, weight]);

export const totalOf = (mask: Mask): number => mask.reduce((sum, [, weight]) => sum + weight, 0);

export function blend(points: readonly Vec[], mask: Mask): Vec {
  const total = totalOf(mask);
  const sum = points[0].map(() => 0);
  for (const [point, weight] of mask)
    for (let axis = 0; axis < sum.length; axis++) sum[axis] += weight * points[point][axis];
  return sum.map((value) => value / total);
}

/**
 * A border is subdivided as a cubic B-spline, with no regard to the inside, so two cages that share one stay joined.
 * The vertex's `own` weight beside 1 for each neighbour is 6 for one round, and 4 for the limit. Null off the border.
 */
export function borderMask(cage: Cage, vertex: number, own: 6 | 4): Mask | null {
  const { alongBorder } = adjacencyOf(cage).rings[vertex];
  if (alongBorder.length === 0) return null;
  return cage.corners.includes(vertex) ? [[vertex, 1]] : [[vertex, own], ...weighted(alongBorder, 1)];
}

/** A way to subdivide. Its masks number their points as `sourcesOf` does. */
export interface Scheme {
  readonly sourcesOf: (cage: Cage) => readonly Vec[];
  readonly edgeMask: (cage: Cage, edge: number) => Mask;
  readonly vertexMask: (cage: Cage, vertex: number) => Mask;
  /** The faces after a round, whose points are the old vertices, then one for each edge, then any other sources. */
  readonly splitFaces: (cage: Cage) => number[][];
}

export function subdivide(cage: Cage, { sourcesOf, edgeMask, vertexMask, splitFaces }: Scheme): Cage {
  const sources = sourcesOf(cage);
  const vertexPoints = cage.points.map((_, vertex) => blend(sources, vertexMask(cage, vertex)));
  const edgePoints = adjacencyOf(cage).edges.map((_, edge) => blend(sources, edgeMask(cage, edge)));
  return {
    ...cage,
    points: vertexPoints.concat(edgePoints, sources.slice(cage.points.length)),
    faces: splitFaces(cage),
  };
}
