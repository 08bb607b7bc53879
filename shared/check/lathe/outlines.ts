// Where faces are missing, a finding is marked by the edges round the hole.
import type { VertexPair, Culprits } from '../finding';
import type { Band, GridCell } from './cover';
import { vertexAt, type LatheGrid } from './grid';

/** More would hide what they mark, and each takes a search of its row. */
const MOST_CELLS_MARKED = 200;

function marksOfEdges(pairs: readonly (readonly (number | undefined)[])[]): Culprits {
  const edges = pairs.filter(
    (pair): pair is VertexPair => pair[0] !== undefined && pair[1] !== undefined && pair[0] !== pair[1],
  );
  return { edges, vertices: [...new Set(edges.map(([vertex]) => vertex))] };
}

/** The two sides of a cell that run along the profile, each from its band's first row. */
function sidesOfCell(grid: LatheGrid, { from, to, shift }: Band, cell: number): (number | undefined)[][] {
  const { length: around } = grid.angles;
  return [cell, cell + 1].map((column) => [
    vertexAt(grid, from, column % around),
    vertexAt(grid, to, (column + shift) % around),
  ]);
}

export const edgesBesideCells = (grid: LatheGrid, cells: readonly GridCell[]): Culprits =>
  marksOfEdges(cells.slice(0, MOST_CELLS_MARKED).flatMap(([band, cell]) => sidesOfCell(grid, band, cell)));

export const edgesRoundCells = (grid: LatheGrid, cells: readonly GridCell[]): Culprits =>
  marksOfEdges(
    cells.slice(0, MOST_CELLS_MARKED).flatMap(([band, cell]) => {
      const [behind, ahead] = sidesOfCell(grid, band, cell);
      return [behind, [behind[1], ahead[1]], [ahead[1], ahead[0]], [ahead[0], behind[0]]];
    }),
  );

/** All the way round some rows. */
export const edgesOfRows = (grid: LatheGrid, rows: readonly number[]): Culprits =>
  marksOfEdges(
    rows.slice(0, 8).flatMap((row) => {
      const vertices: (number | undefined)[] = [];
      for (const vertex of grid.rows[row].members) vertices[grid.columnOf[vertex]] ??= vertex;
      return grid.angles.map((_, column) => [vertices[column], vertices[(column + 1) % grid.angles.length]]);
    }),
  );
