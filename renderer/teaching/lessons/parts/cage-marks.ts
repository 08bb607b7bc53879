// How a cage, and the points that a round adds to it, are drawn.
import { boxOf } from '../../../../shared/curve/box';
import { add, cross3, scale, subtract, unit, type Vec } from '../../../../shared/curve/vector';
import { dots, type DotsMark, type Mark } from '../../../../shared/figure/marks';
import { memoised } from '../../../../shared/memoised';
import { longestSide } from '../../../../shared/mesh/bounds';
import { adjacencyOf, type Cage } from '../../../../shared/mesh/subdivision/cage';
import type { Mesh } from '../../../../shared/mesh/types';
import type { Palette } from '../../../kit/palette';
import type { FacingMarks, TextbookMesh } from '../../../panes/overlay';
import { packed, quadNormal } from '../kit/grid-mesh';
import { PAINTS } from './swept-meshes';

/** What a new point stands for in the old cage. */
export type PointKind = 'face' | 'edge' | 'vertex';

export const kindColours = ({ series }: Palette): Record<PointKind, string> => ({
  face: series[1],
  edge: series[2],
  vertex: series[3],
});

const SHAPES = { face: 'square', edge: 'diamond', vertex: 'disc' } as const;

export const newPoints = (
  kind: PointKind,
  points: readonly Vec[],
  palette: Palette,
  size: number,
): DotsMark => dots(points, kindColours(palette)[kind], size, SHAPES[kind]);

export const cornersOf = ({ points }: Cage, face: readonly number[]): Vec[] =>
  face.map((vertex) => points[vertex]);

const vertexNormals = memoised((cage: Cage): Vec[] => {
  const sums = cage.points.map((): Vec => [0, 0, 0]);
  for (const face of cage.faces) {
    const normal = quadNormal(cornersOf(cage, [...face, face[0]]));
    for (const vertex of face) sums[vertex] = add(sums[vertex], normal);
  }
  return sums.map(unit);
});

/** `paintOf` gives a face's red, green and blue. */
function meshOf(
  { points, faces }: Pick<Cage, 'points' | 'faces'>,
  paintOf: (face: readonly number[]) => Vec,
): Mesh {
  const faceStarts = new Uint32Array(faces.length + 1);
  const indices = new Uint32Array(4 * faces.length);
  const faceColours = new Uint8Array(4 * faces.length).fill(255);
  faces.forEach((face, f) => {
    faceStarts[f + 1] = faceStarts[f] + face.length;
    indices.set(face, faceStarts[f]);
    faceColours.set(paintOf(face), 4 * f);
  });
  return {
    positions: packed([points], Float64Array),
    indices: indices.subarray(0, faceStarts[faces.length]),
    faceStarts,
    faceColours,
  };
}

/** More wires than this would hide the faces. */
const MOST_WIRED_FACES = 4500;

export const faceted = (
  cage: Cage,
  paintOf = (_face: readonly number[]): Vec => PAINTS.blue,
): TextbookMesh => ({
  mesh: meshOf(cage, paintOf),
  litAt: 'vertices',
  wireframe: cage.faces.length <= MOST_WIRED_FACES,
  isSoftlyLit: true,
});

/** For marks to stand on. */
export const backdrop = memoised((cage: Cage): TextbookMesh => ({
  ...faceted(cage, () => PAINTS.pale),
  isBackdrop: true,
}));

export const smooth = (cage: Cage): TextbookMesh => ({
  mesh: { ...meshOf(cage, () => PAINTS.blue), normals: packed([vertexNormals(cage)], Float32Array) },
  litAt: 'pixels',
});

/** Marks at vertices, which hide when those face away. */
export const atVertices = (
  cage: Cage,
  vertices: readonly number[],
  marksOf: (point: Vec, vertex: number) => Mark[],
): FacingMarks[] =>
  vertices.map((vertex) => ({
    point: cage.points[vertex],
    normal: vertexNormals(cage)[vertex],
    marks: marksOf(cage.points[vertex], vertex),
  }));

/** Edges as thin rods, so that a surface hides those that are behind it. Their radius is a fraction of the cage's size. */
export function rods(
  cage: Cage,
  edges: readonly (readonly number[])[],
  radius: number,
  paint: Vec,
): TextbookMesh {
  const reach = radius * longestSide(boxOf(cage.points));
  const points = edges.flatMap((edge) => {
    const ends = cornersOf(cage, edge);
    const along = unit(subtract(ends[1], ends[0]));
    const u = unit(cross3(along, Math.abs(along[1]) < 0.7 ? [0, 1, 0] : [1, 0, 0]));
    const round = [u, cross3(along, u)].flatMap((across) => [scale(across, reach), scale(across, -reach)]);
    return [0, 2, 1, 3].flatMap((side) => ends.map((end) => add(end, round[side])));
  });
  const faces = edges.flatMap((_, edge) =>
    [0, 2, 4, 6].map((side) => [0, 2, 3, 1].map((k) => 8 * edge + ((side + k) % 8))),
  );
  return {
    mesh: meshOf({ points, faces }, () => paint),
    litAt: 'vertices',
    isSoftlyLit: true,
    cullsBackFaces: true,
  };
}

export const wireCage = memoised((cage: Cage): TextbookMesh =>
  rods(
    cage,
    adjacencyOf(cage).edges.map(({ ends }) => ends),
    0.0028,
    PAINTS.slate,
  ),
);
