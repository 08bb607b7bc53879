// Rays against a patterned mesh. Each band is a thin ring, so a ray can meet only a few steps of a few of them.
import type { Vec } from '../../curve/vector';
import { memoised } from '../../memoised';
import { stepAngle } from '../surface-point';
import type { Shape } from '../types';
import { areaVector, gridsOf, type Grid, type Triangle } from './grid';

export interface Band {
  readonly grid: Grid;
  readonly row: number;
  readonly low: number;
  readonly high: number;
  /** No part of it is nearer to the axis, or further. */
  readonly inner: number;
  readonly outer: number;
}

export interface BandHit {
  readonly band: Band;
  readonly step: number;
  readonly distance: number;
  /** Not of unit length. */
  readonly normal: Vec;
}

export const bandsOf = memoised((shape: Shape): Band[] =>
  gridsOf(shape).flatMap((grid) =>
    Array.from({ length: grid.bands }, (_, row): Band => {
      const rows = [row, grid.nextOf(row)];
      const heights = rows.map((each) => grid.heightOf(each));
      const radii = rows.flatMap((each) =>
        Array.from({ length: grid.columns }, (_, j) => Math.abs(grid.radiusOf(each, j))),
      );
      const isThroughAxis = grid.radiusOf(rows[0], 0) * grid.radiusOf(rows[1], 0) <= 0;
      return {
        grid,
        row,
        low: Math.min(...heights),
        high: Math.max(...heights),
        inner: isThroughAxis ? 0 : 0.95 * radii.reduce((a, b) => Math.min(a, b)),
        outer: radii.reduce((a, b) => Math.max(a, b)),
      };
    }),
  ),
);

/** Möller and Trumbore's test. It gives NaN for a miss. */
export function distanceTo(t: Triangle, [ox, oy, oz]: Vec, [dx, dy, dz]: Vec): number {
  const ux = t[3] - t[0],
    uy = t[4] - t[1],
    uz = t[5] - t[2];
  const vx = t[6] - t[0],
    vy = t[7] - t[1],
    vz = t[8] - t[2];
  const sx = ox - t[0],
    sy = oy - t[1],
    sz = oz - t[2];
  const px = dy * vz - dz * vy,
    py = dz * vx - dx * vz,
    pz = dx * vy - dy * vx;
  const over = 1 / (ux * px + uy * py + uz * pz);
  const first = (sx * px + sy * py + sz * pz) * over;
  if (!(first >= -1e-9 && first <= 1 + 1e-9)) return NaN;
  const qx = sy * uz - sz * uy,
    qy = sz * ux - sx * uz,
    qz = sx * uy - sy * ux;
  const second = (dx * qx + dy * qy + dz * qz) * over;
  return second >= -1e-9 && first + second <= 1 + 1e-9 ? (vx * qx + vy * qy + vz * qz) * over : NaN;
}

/** The nearest face within `reach` along a unit direction, among the steps that `isThere`. */
export function castRay(
  shape: Shape,
  origin: Vec,
  direction: Vec,
  reach: number,
  { bands = bandsOf(shape), isThere }: { bands?: readonly Band[]; isThere?: (step: number) => boolean } = {},
): BandHit | undefined {
  const [[ox, oy, oz], [dx, dy, dz]] = [origin, direction];
  const step = stepAngle(shape);
  const start = 1e-9 * reach;
  const closest = -(ox * dx + oz * dz) / (dx * dx + dz * dz || 1);
  const radiusAt = (distance: number): number =>
    Math.sqrt((ox + distance * dx) ** 2 + (oz + distance * dz) ** 2);
  const angleAt = (distance: number): number => Math.atan2(oz + distance * dz, ox + distance * dx);
  let found: BandHit | undefined;
  let least = reach;
  for (const band of bands) {
    const toLow = (band.low - start - oy) / (dy || 1e-200);
    const toHigh = (band.high + start - oy) / (dy || 1e-200);
    const from = Math.max(Math.min(toLow, toHigh), start);
    const to = Math.min(Math.max(toLow, toHigh), least);
    if (from > to || Math.max(radiusAt(from), radiusAt(to)) < band.inner) continue;
    if (radiusAt(Math.min(Math.max(closest, from), to)) > band.outer) continue;

    const { grid, row } = band;
    const entering = angleAt(from);
    const swept = angleAt(to) - entering;
    const angles = [entering, entering + swept - 2 * Math.PI * Math.round(swept / (2 * Math.PI))];
    const twists = [row, grid.nextOf(row)].map((each) => (grid.twistOf(each) * shape.steps) / 360);
    const first = Math.floor(Math.min(angles[0] / step, angles[1] / step) - Math.max(...twists));
    const last = Math.floor(Math.max(angles[0] / step, angles[1] / step) - Math.min(...twists));
    // A plain surface may lie across the axis, half a turn from its steps.
    const isAnywhere = !shape.solid && Math.min(grid.radiusOf(row, 0), grid.radiusOf(row + 1, 0)) < 0;
    grid.forTriangles(row, first, isAnywhere ? shape.steps : last - first + 1, (triangle, turned) => {
      const distance = distanceTo(triangle, origin, direction);
      if (!(distance > start && distance < least)) return;
      const own = ((turned % shape.steps) + shape.steps) % shape.steps;
      if (isThere?.(own) === false) return;
      [least, found] = [distance, { band, step: own, distance, normal: areaVector(triangle) }];
    });
  }
  return found;
}
