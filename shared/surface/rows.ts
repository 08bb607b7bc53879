import { isFullTurn } from './settings';
import type { Outline, Shape } from './types';

/** A point of an outline, which the turn sweeps into a row of vertices. */
export interface VertexRow {
  readonly x: number;
  readonly y: number;
  readonly normalX: number;
  readonly normalY: number;
  /** Arc length from the start of the first outline. */
  readonly along: number;
  /** On a solid's axis, where the faces are triangles. */
  readonly pole: boolean;
  /** Which point of which outline it is, and whether it has the normal with which the outline leaves that. */
  readonly outline: number;
  readonly point: number;
  readonly isLeaving: boolean;
}

export interface Rows {
  readonly rows: readonly VertexRow[];
  /** Pairs of rows that a band of faces joins, in the outline's direction. */
  readonly bands: readonly number[];
  /** The row of each outline point, counted through all the outlines. */
  readonly rowOfPoint: readonly number[];
  /** The length of all the bands together. */
  readonly length: number;
}

/** Normals that differ by less than this, about 0.06 degrees, shade as one. */
const CREASE = 1e-3;

const isCrease = ({ normalsIn, normalsOut }: Outline, i: number): boolean =>
  Math.abs(normalsIn[2 * i] - normalsOut[2 * i]) + Math.abs(normalsIn[2 * i + 1] - normalsOut[2 * i + 1]) >
  CREASE;

/**
 * Lays out a shape's rows. Bands that meet share a row, unless `shaded` asks for two at each crease and where
 * a loop ends. The bands are the same either way.
 */
export function rowsOf(shape: Shape, shaded: boolean): Rows {
  const rows: VertexRow[] = [];
  const bands: number[] = [];
  const rowOfPoint: number[] = [];
  let along = 0;

  for (const [index, outline] of shape.outlines.entries()) {
    const { count, points, normalsIn, normalsOut } = outline;
    const isPole = (i: number): boolean => shape.solid && points[2 * i] === 0;
    const addRow = (i: number, normals: Float64Array): number => {
      const [x, y, normalX, normalY] = [points[2 * i], points[2 * i + 1], normals[2 * i], normals[2 * i + 1]];
      return (
        rows.push({
          x,
          y,
          normalX,
          normalY,
          along,
          pole: isPole(i),
          outline: index,
          point: i,
          isLeaving: normals === normalsOut,
        }) - 1
      );
    };
    // A whole turn pinches two cones together at a lone pole, and each needs a tip of its own.
    const isSplit = (i: number): boolean =>
      shaded ? i === 0 || isCrease(outline, i) : isPole(i) && isFullTurn(shape);

    const first = rows.length;
    let arriving = -1;
    for (let i = 0; i < (shape.solid ? count : count - 1); i++) {
      const next = (i + 1) % count;
      if (isPole(i) && isPole(next)) {
        rowOfPoint.push(arriving);
        arriving = -1;
        continue;
      }
      const leaving = arriving < 0 || isSplit(i) ? addRow(i, normalsOut) : arriving;
      along += Math.hypot(points[2 * next] - points[2 * i], points[2 * next + 1] - points[2 * i + 1]);
      arriving = next === 0 && !isSplit(0) ? first : addRow(next, normalsIn);
      bands.push(leaving, arriving);
      rowOfPoint.push(leaving);
    }
  }
  return { rows, bands, rowOfPoint, length: along };
}
