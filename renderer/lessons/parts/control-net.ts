// The bicubic patch of the lesson on patches. Its net is kept in an option, as the text of its 48 coordinates.
import { pointAt } from '../../../shared/curve/de-casteljau';
import type { Bezier } from '../../../shared/curve/types';
import { cross3, unit, type Vec } from '../../../shared/curve/vector';
import { dots, line, type Mark } from '../../../shared/figure/marks';
import { isCoordinate } from '../../../shared/formats/read/numbers';
import { curveAtU, transposed, type Patch } from '../../../shared/surface/patch';
import { derivativesAt } from '../../../shared/curve/derivatives';
import type { Palette } from '../../view/palette';
import { sampled } from '../kit/drawing';
import type { GridSurface } from '../kit/grid-mesh';
import type { Handle, Situation } from '../types';

// prettier-ignore
const HEIGHTS = [[0, 38, 22, -8], [24, 62, 48, 14], [14, 44, 40, 6], [40, 74, 72, 36]];

export const FIRST_NET: Patch = HEIGHTS.map((row, j) => ({
  points: row.map((y, i) => [40 * i - 60, y, 60 - 40 * j]),
}));

export function netOf({ choice }: Situation): Patch {
  const numbers = choice('net').split(' ').map(Number);
  if (numbers.length !== 48 || !numbers.every(isCoordinate)) return FIRST_NET;
  return FIRST_NET.map(({ points }, j) => ({
    points: points.map((_, i) => numbers.slice(12 * j + 3 * i, 12 * j + 3 * i + 3)),
  }));
}

const textOf = (net: Patch): string =>
  net.flatMap(({ points }) => points.flat().map((value) => Math.round(10 * value) / 10)).join(' ');

export const netHandles = (net: Patch): Handle[] =>
  net.flatMap(({ points }, j) =>
    points.map((at, i): Handle => ({
      at,
      drag: (to) => ({ options: { net: textOf(net.with(j, { points: points.with(i, to) })) } }),
    })),
  );

export function netMarks(net: Patch, { point, muted }: Palette, dotSize = 9): Mark[] {
  const legs = [...net, ...transposed(net)].map(({ points }) => line(points, muted, 1.2));
  return [
    ...legs,
    dots(
      net.flatMap(({ points }) => points),
      point,
      dotSize,
    ),
  ];
}

export const spaceCurve = (curve: Bezier, colour: string, width: number): Mark =>
  line(
    sampled(40, (t) => pointAt(curve, t)),
    colour,
    width,
  );

/** A patch as a grid, with u along each row. Its normal is ∂S/∂u × ∂S/∂v, taken just inside where an edge is a pole. */
export function patchGrid(patch: Patch, pieces: number): GridSurface {
  const inside = (t: number): number => 1e-4 + t * (1 - 2e-4);
  const columns = sampled(pieces, (u) => curveAtU(patch, u));
  const rows = sampled(pieces, (v) => curveAtU(transposed(patch), inside(v)));
  const normalAt = (i: number, j: number): Vec =>
    unit(
      cross3(
        derivativesAt(rows[j], i / pieces).velocity,
        derivativesAt(columns[i], inside(j / pieces)).velocity,
      ),
    );
  return {
    points: rows.map((_, j) => columns.map((column) => pointAt(column, j / pieces))),
    normals: rows.map((_, j) => columns.map((_column, i) => normalAt(i, j))),
  };
}
