// A surface of revolution with so few faces that each can be talked about.
import { chainFrameAt } from '../../../../shared/curve/frame';
import type { Chain } from '../../../../shared/curve/types';
import { add, scale, unit, weightedSum, type Vec } from '../../../../shared/curve/vector';
import { drawingDirection } from '../../../../shared/surface/plain';
import { surfacePoint } from '../../../../shared/surface/surface-point';
import { sampled } from '../kit/drawing';
import { faceAt, mapGrid, quadNormal, type Grid } from '../kit/grid-mesh';

export interface CoarseSurface {
  /** Row i of column j is sample i at step j. The last column is a copy of the first. */
  readonly points: Grid;
  /** Those of the smooth surface. */
  readonly exactNormals: Grid;
}

/** Its samples run upward on the whole, so that its faces look outward. `start` is the first column's angle. */
export function coarseSurface(chain: Chain, rows: number, steps: number, start = 0): CoarseSurface {
  const forward = sampled(rows, (t) => t);
  const direction = drawingDirection(Float64Array.from(forward.flatMap((t) => chainFrameAt(chain, t).point)));
  const ts = direction > 0 ? forward : forward.toReversed();
  const frames = ts.map((t) => chainFrameAt(chain, t));
  const turned = (profile: Vec[]): Grid =>
    sampled(steps, (turn) => profile.map((each) => surfacePoint(each, start + 2 * Math.PI * turn)));
  return {
    points: turned(frames.map(({ point }) => point)),
    exactNormals: turned(
      frames.map(({ point, normal }) => scale(normal, point[0] < 0 ? direction : -direction)),
    ),
  };
}

export const centreOf = (corners: readonly Vec[]): Vec =>
  weightedSum(
    corners,
    corners.map(() => 1 / corners.length),
  );

/** The i and j of the faces round a vertex. `isWelded` takes in those of its copies on the seam and at a pole. */
export function facesRound(points: Grid, i: number, j: number, isWelded: boolean): [number, number][] {
  const [rows, steps] = [points[0].length - 1, points.length - 1];
  const isPole = Math.hypot(points[j][i][0], points[j][i][2]) === 0;
  const columns = !isWelded
    ? [j - 1, j].filter((column) => column >= 0 && column < steps)
    : isPole
      ? [...Array(steps).keys()]
      : [(j + steps - 1) % steps, j % steps];
  return columns.flatMap((column) =>
    [i - 1, i].filter((row) => row >= 0 && row < rows).map((row): [number, number] => [row, column]),
  );
}

/** Each vertex's normal as the normalised sum of its faces' normals. */
export const averagedNormals = (points: Grid, isWelded: boolean): Grid =>
  mapGrid(points, (_, i, j) =>
    unit(
      facesRound(points, i, j, isWelded).reduce<Vec>(
        (sum, face) => add(sum, quadNormal(faceAt(points, ...face))),
        [0, 0, 0],
      ),
    ),
  );

/** `count` offsets along x that set copies of a surface side by side, and the place under each for its name. */
export function inARow(points: Grid, count: number): { shift: Vec; foot: Vec }[] {
  const radius = Math.max(...points[0].map(([x, , z]) => Math.hypot(x, z)));
  const bottom = Math.min(...points[0].map(([, y]) => y));
  return Array.from({ length: count }, (_, k) => {
    const x = (k - (count - 1) / 2) * 2.25 * radius;
    return { shift: [x, 0, 0], foot: [x, bottom - 0.22 * radius, 0] };
  });
}

export const shiftedGrid = (points: Grid, by: Vec): Grid => mapGrid(points, (point) => add(point, by));
