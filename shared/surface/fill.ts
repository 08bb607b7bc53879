import type { Vec } from '../curve/vector';
import { heightsOf } from './extent';
import { gridsOf, type Grid } from './pattern/grid';
import { volumeInside } from './pattern/measures';
import type { Shape } from './types';

const CUBIC_MM_IN_A_ML = 1000;

/** The bands that lie under liquid, from the rim that it would spill over. */
interface Pool {
  readonly grid: Grid;
  readonly rows: readonly number[];
  readonly level: number;
}

/** Those that liquid poured over the shape would leave, met on the way in from each loop's widest point. */
function poolsOf(shape: Shape): Pool[] {
  return gridsOf(shape).flatMap((grid) => {
    const { count, points } = grid.outline;
    let widest = 0;
    for (let i = 0; i < count; i++) if (points[2 * i] > points[2 * widest]) widest = i;
    const pools: Pool[] = [];
    let rows: number[] = [];
    for (let row = widest, i = 0; i < count; row = grid.nextOf(row), i++) {
      const [next, level] = [grid.nextOf(row), grid.heightOf(rows[0] ?? row)];
      rows.push(row);
      const hasRisen = grid.heightOf(next) >= level;
      if ((hasRisen && rows.length > 1) || (!hasRisen && points[2 * next] === 0))
        pools.push({ grid, rows, level });
      if (hasRisen) rows = [];
      if (points[2 * next] === 0) return pools;
    }
    return [];
  });
}

const millilitresIn = ({ grid, rows }: Pool, level: number): number =>
  -rows.reduce((sum, row) => sum + volumeInside(grid, row, level), 0) / CUBIC_MM_IN_A_ML;

function largestPool(shape: Shape): { pool?: Pool; millilitres: number } {
  return poolsOf(shape).reduce<{ pool?: Pool; millilitres: number }>(
    (best, pool) => {
      const millilitres = millilitresIn(pool, pool.level);
      return millilitres > best.millilitres ? { pool, millilitres } : best;
    },
    { millilitres: 0 },
  );
}

/** In ml, from the faces of the mesh. */
export const capacityOf = (shape: Shape): number => largestPool(shape).millilitres;

/** Liquid up to `height` above the ground: how much in ml, as the mesh holds it, and the radius and y of its surface. */
export function filledTo(shape: Shape, height: number): { millilitres: number; edge: Vec | null } {
  const { pool } = largestPool(shape);
  if (!pool) return { millilitres: 0, edge: null };
  const { grid, rows } = pool;
  const level = Math.min(heightsOf(shape).low + height, pool.level);
  const row = rows.find((each) => grid.heightOf(grid.nextOf(each)) < level);
  if (row === undefined) return { millilitres: 0, edge: null };
  const [[x0, y0], [x1, y1]] = [row, grid.nextOf(row)].map((each) => [
    grid.outline.points[2 * each],
    grid.heightOf(each),
  ]);
  return {
    millilitres: millilitresIn(pool, level),
    edge: [x0 + ((x1 - x0) * (level - y0)) / (y1 - y0), level],
  };
}
