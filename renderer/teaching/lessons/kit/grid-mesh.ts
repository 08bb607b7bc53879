import { cross3, subtract, unit, type Vec } from '../../../../shared/curve/vector';
import type { Mesh } from '../../../../shared/mesh/types';

/** Values at the corners of a grid, as `grid[j][i]`. */
export type Grid = readonly (readonly Vec[])[];

export interface GridSurface {
  readonly points: Grid;
  readonly normals?: Grid;
  readonly uvs?: Grid;
  /** Red, green and blue from 0 to 255, or null for the default colour. */
  readonly colourOf?: (i: number, j: number) => Vec | null;
  /** Winds a face the other way. */
  readonly isReversed?: (i: number, j: number) => boolean;
}

/** The i and j of a face's corners. Its front is the side on which i then j turn anticlockwise. */
export const faceCorners = (i: number, j: number): [number, number][] => [
  [i, j],
  [i + 1, j],
  [i + 1, j + 1],
  [i, j + 1],
];

export const faceAt = (points: Grid, i: number, j: number): Vec[] =>
  faceCorners(i, j).map(([a, b]) => points[b][a]);

/** From the diagonals, which still works where two corners meet at a pole. */
export const quadNormal = ([a, b, c, d]: readonly Vec[]): Vec => unit(cross3(subtract(c, a), subtract(d, b)));

/** A grid's numbers, row after row. `flat` would take longer than drawing them does. */
export function packed<Numbers extends Float32Array | Float64Array>(
  grid: Grid,
  Numbers: new (length: number) => Numbers,
): Numbers {
  const numbers = new Numbers(grid.length * grid[0].length * grid[0][0].length);
  let at = 0;
  for (const row of grid) for (const vector of row) for (const value of vector) numbers[at++] = value;
  return numbers;
}

export function gridMesh({ points, normals, uvs, colourOf, isReversed }: GridSurface): Mesh {
  const width = points[0].length;
  const faces = (width - 1) * (points.length - 1);
  const indices = new Uint32Array(4 * faces);
  const faceColours = new Uint8Array(4 * faces);
  for (let face = 0; face < faces; face++) {
    const [i, j] = [face % (width - 1), Math.floor(face / (width - 1))];
    const corners = faceCorners(i, j).map(([a, b]) => b * width + a);
    indices.set(isReversed?.(i, j) ? corners.reverse() : corners, 4 * face);
    const colour = colourOf?.(i, j);
    if (colour) faceColours.set([...colour, 255], 4 * face);
  }
  return {
    positions: packed(points, Float64Array),
    indices,
    faceStarts: new Uint32Array(faces + 1).map((_, face) => 4 * face),
    normals: normals && packed(normals, Float32Array),
    uvs: uvs && packed(uvs, Float32Array),
    faceColours,
  };
}

export const mapGrid = (grid: Grid, map: (value: Vec, i: number, j: number) => Vec): Grid =>
  grid.map((row, j) => row.map((value, i) => map(value, i, j)));
