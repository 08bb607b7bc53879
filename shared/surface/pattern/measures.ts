// A patterned mesh's measures, from the triangles of one period.
import type { Shape } from '../types';
import { areaVector, gridsOf, type Grid, type Triangle } from './grid';

const periodsOf = ({ shape, columns }: Grid): number => shape.steps / columns;

/** The flux of (x, 0, z) / 2 through the part of a triangle below a level. None passes through a level face. */
function fluxBelow(triangle: Triangle, level: number): number {
  const [nx, , nz] = areaVector(triangle);
  const corners = [0, 3, 6].map((at) => ({
    y: triangle[at + 1],
    flux: (triangle[at] * nx + triangle[at + 2] * nz) / 4,
  }));
  const whole = (corners[0].flux + corners[1].flux + corners[2].flux) / 3;
  const below = corners.filter(({ y }) => y <= level);
  if (below.length % 3 === 0) return below.length ? whole : 0;
  // The level cuts off a small triangle at the corner that is alone on its side.
  const [tip] = below.length === 1 ? below : corners.filter(({ y }) => y > level);
  const [first, second] = corners.filter((corner) => corner !== tip);
  const [a, b] = [first, second].map(({ y }) => (level - tip.y) / (y - tip.y));
  const cut = a * b * (tip.flux + (a * (first.flux - tip.flux) + b * (second.flux - tip.flux)) / 3);
  return below.length === 1 ? cut : whole - cut;
}

/** Between a band and the axis, up to a level. It is negative for a band that runs downward. */
export function volumeInside(grid: Grid, row: number, level = Infinity): number {
  let sum = 0;
  grid.forTriangles(row, 0, grid.columns, (triangle) => (sum += fluxBelow(triangle, level)));
  return periodsOf(grid) * sum;
}

export function patternedMeasures(shape: Shape): { volume: number; area: number } {
  let [volume, area] = [0, 0];
  for (const grid of gridsOf(shape))
    for (let row = 0; row < grid.bands; row++) {
      volume += volumeInside(grid, row);
      grid.forTriangles(
        row,
        0,
        grid.columns,
        (triangle) => (area += (periodsOf(grid) * Math.hypot(...areaVector(triangle))) / 2),
      );
    }
  return { volume, area };
}

/** What the print check asks of a band. */
export interface Underside {
  /** Of its steepest face that looks down, in degrees from upright. */
  readonly overhang: number;
  /** How far that leans out, or for a band that looks up, a negative length. */
  readonly reach: number;
  /** Seen from below. */
  readonly area: number;
}

export function undersideOf(grid: Grid, row: number): Underside {
  const next = grid.nextOf(row);
  let [steepest, area, widest] = [0, 0, -Infinity];
  grid.forTriangles(row, 0, grid.columns, (triangle, step) => {
    const normal = areaVector(triangle);
    steepest = Math.max(steepest, -normal[1] / Math.hypot(...normal));
    area += Math.max(-normal[1], 0) / 2;
    widest = Math.max(widest, grid.radiusOf(next, step) - grid.radiusOf(row, step));
  });
  const rise = Math.abs(grid.heightOf(next) - grid.heightOf(row));
  const overhang = Math.asin(Math.min(steepest, 1));
  const swing = (grid.radiusOf(row, 0) * Math.abs(grid.twistOf(next) - grid.twistOf(row)) * Math.PI) / 180;
  const reach =
    steepest > 0 && rise > 0 ? Math.min(rise * Math.tan(overhang), Math.abs(widest) + swing) : widest;
  return {
    overhang: (overhang * 180) / Math.PI,
    reach: Math.max(reach, -1e12),
    area: periodsOf(grid) * area,
  };
}
