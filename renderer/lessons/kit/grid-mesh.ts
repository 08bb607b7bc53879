import { cross3, subtract, unit, type Vec } from '../../../shared/curve/vector';
import type { Mesh } from '../../../shared/mesh/types';

/** Values at the corners of a grid, as `grid[j][i]`. */
export type Grid = readonly (readonly Vec[])[];

export interface GridSurface {
  readonly points: Grid;
  readonly normals?: Grid;
  readonly uvs?: Grid;
  /** Red, green and blue from 0 to 255, or null for the plain colour. */
  readonly colourOf?: (i: number, j: number) => Vec | null;
  /** Winds a face the other way. */
  readonly isReversed?: (i: number, j: number) => boolean;
}

/** The i and j of a face's corners. Its front is the side on which i then j turn anticlockwise. */
export const cornersOf = (i: number, j: number): [number, number][] => [
  [i, j],
  [i + 1, j],
  [i + 1, j + 1],
  [i, j + 1],
];

export const faceAt = (points: Grid, i: number, j: number): Vec[] =>
  cornersOf(i, j).map(([a, b]) => points[b][a]);

/** From the diagonals, which still works where two corners meet at a pole. */
export const quadNormal = ([a, b, c, d]: readonly Vec[]): Vec => unit(cross3(subtract(c, a), subtract(d, b)));

export function gridMesh({ points, normals, uvs, colourOf, isReversed }: GridSurface): Mesh {
  const width = points[0].length;
  const faces = points.slice(1).flatMap((row, j) => row.slice(1).map((_, i) => [i, j]));
  const indices = faces.flatMap(([i, j]) => {
    const corners = cornersOf(i, j).map(([a, b]) => b * width + a);
    return isReversed?.(i, j) ? corners.reverse() : corners;
  });
  const colours = faces.flatMap(([i, j]) => {
    const colour = colourOf?.(i, j);
    return colour ? [...colour, 255] : [0, 0, 0, 0];
  });
  return {
    positions: Float64Array.from(points.flat(2)),
    indices: Uint32Array.from(indices),
    faceStarts: Uint32Array.from({ length: faces.length + 1 }, (_, face) => 4 * face),
    normals: normals && Float32Array.from(normals.flat(2)),
    uvs: uvs && Float32Array.from(uvs.flat(2)),
    faceColours: Uint8Array.from(colours),
  };
}

export const mapGrid = (grid: Grid, map: (value: Vec, i: number, j: number) => Vec): Grid =>
  grid.map((row, j) => row.map((value, i) => map(value, i, j)));
