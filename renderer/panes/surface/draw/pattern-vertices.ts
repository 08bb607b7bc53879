// One period of a patterned shape, which shape.vert draws once for each crest.
import { cutAlongCrest } from '../../../../shared/surface/pattern/cut';
import { gridsOf } from '../../../../shared/surface/pattern/grid';
import type { Shape } from '../../../../shared/surface/types';
import { FLOATS_PER_VERTEX, thinnedRows, type VertexData } from './shape-vertices';

/** After those of a round shape come the twist in radians, and the normal's part along the turn. */
const FLOATS = FLOATS_PER_VERTEX + 2;

const radiansOf = ({ angle }: Shape, twist: number): number => (Math.sign(angle) * twist * Math.PI) / 180;

/** About `steps` steps of the period, as pairs of a column and the side of a sharp edge that it is on. */
function columnsOf({ pattern }: Shape, steps: number): (readonly [number, number])[] {
  const { columns = 1, sharpColumn } = pattern ?? {};
  return Array.from({ length: steps + 1 }, (_, i) => Math.round((i * columns) / steps)).flatMap((column) => {
    const sides = column === 0 ? [0] : column === columns ? [1] : column === sharpColumn ? [1, 0] : [0];
    return sides.map((side) => [column, side] as const);
  });
}

/** With `steps` steps, an even number, and about `fraction` of the rows. */
export function periodVertices(shape: Shape, steps: number, fraction: number): VertexData {
  const columns = columnsOf(shape, steps);
  const [vertices, indices]: number[][] = [[], []];
  for (const grid of gridsOf(shape)) {
    const { count, normalsIn, normalsOut, tone } = grid.outline;
    const kept = thinnedRows(grid.outline, Math.max(4, count * fraction));
    const addRow = (row: number, isLeaving: boolean, number: number, toned: number): void => {
      const [y, twist] = [grid.heightOf(row), radiansOf(shape, grid.twistOf(row))];
      for (const [column, side] of columns) {
        const [outward, up, along] = grid.normalOf(row, isLeaving, column, side);
        vertices.push(grid.radiusOf(row, column), y, outward, up, column, number, toned, twist, along);
      }
    };
    kept.slice(0, shape.solid ? undefined : -1).forEach((row, i) => {
      const [next, toned] = [kept[i + 1] ?? 0, tone?.[row] ?? 0];
      const isSmooth =
        normalsIn[2 * row] === normalsOut[2 * row] && normalsIn[2 * row + 1] === normalsOut[2 * row + 1];
      if (i === 0 || !isSmooth || toned !== (tone?.[kept[i - 1]] ?? 0)) addRow(row, true, i, toned);
      const start = vertices.length / FLOATS - columns.length;
      addRow(next, false, i + 1, toned);
      const triangles = grid.trianglesOf(row, next);
      for (let j = 0; j < columns.length - 1; j++)
        if (columns[j][0] < columns[j + 1][0])
          for (const corners of triangles)
            for (const [end, side] of corners) indices.push(start + end * columns.length + j + side);
    });
  }
  return { vertices: new Float32Array(vertices), indices: new Uint32Array(indices) };
}

export function crestCutVertices(shape: Shape): VertexData {
  const { points, triangles, twists } = cutAlongCrest(shape);
  const vertices = new Float32Array(FLOATS * twists.length);
  twists.forEach((twist, i) => {
    vertices.set(points.subarray(2 * i, 2 * i + 2), FLOATS * i);
    vertices[FLOATS * i + FLOATS_PER_VERTEX] = radiansOf(shape, twist);
  });
  return { vertices, indices: triangles };
}
