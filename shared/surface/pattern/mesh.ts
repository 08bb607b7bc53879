// A patterned shape's vertices, a column at a time, in the layouts of revolve.ts and shaded.ts.
import type { Bounds } from '../../curve/types';
import type { VertexRow } from '../rows';
import type { Shape } from '../types';
import { gridsOf } from './grid';

/** Each run overwrites the one before. */
export function* patternedColumns(
  shape: Shape,
  rows: readonly VertexRow[],
  columns: Iterable<number>,
): Generator<Float64Array, void> {
  const grids = gridsOf(shape);
  const run = new Float64Array(3 * rows.length);
  for (const column of columns) {
    for (let i = 0; i < rows.length; i++)
      grids[rows[i].outline].writeVertex(rows[i].point, column, run, 3 * i);
    yield run;
  }
}

/** For the near and then the far column of each step, which differ from those of its neighbours at a sharp edge. */
export function* patternedNormals(shape: Shape, rows: readonly VertexRow[]): Generator<Float32Array, void> {
  const grids = gridsOf(shape);
  const { columns } = grids[0];
  const period = Array.from({ length: 2 * columns }, (_, k) =>
    rows.map(({ outline, point, isLeaving }) =>
      grids[outline].normalOf(point, isLeaving, (k + 1) >> 1, k % 2),
    ),
  );
  const run = new Float32Array(3 * rows.length);
  for (let k = 0; k < 2 * shape.steps; k++) {
    period[k % period.length].forEach(([outward, up, along], i) =>
      grids[rows[i].outline].turn(rows[i].point, (k + 1) >> 1, outward, up, along, run, 3 * i),
    );
    yield run;
  }
}

/** A row reaches furthest in a direction within half a period of it, as a crest is there. */
export function patternedBounds(shape: Shape): Bounds {
  const [min, max] = [Infinity, -Infinity].map((start) => [start, start, start]);
  const vertex = new Float64Array(3);
  for (const grid of gridsOf(shape))
    for (let row = 0; row < grid.outline.count; row++)
      for (let quarter = 0; quarter < 4; quarter++) {
        const first = Math.floor(((90 * quarter - grid.twistOf(row)) * shape.steps) / 360 - grid.columns / 2);
        for (let column = first; column <= first + grid.columns + 1; column++) {
          grid.writeVertex(row, column, vertex, 0);
          for (let i = 0; i < 3; i++) {
            if (vertex[i] < min[i]) min[i] = vertex[i];
            if (vertex[i] > max[i]) max[i] = vertex[i];
          }
        }
      }
  return { min, max };
}
