// The bicubic patch of the lesson on patches. Its net is kept in an option, as the text of its 48 coordinates.
import { pointAt } from '../../../../shared/curve/de-casteljau';
import type { Bezier } from '../../../../shared/curve/types';
import { dots, line, type LineMark, type Mark } from '../../../../shared/figure/marks';
import { isCoordinate } from '../../../../shared/formats/common/numbers';
import { transposed, type Patch } from '../../../../shared/surface/patch';
import type { Palette } from '../../../kit/palette';
import { sampled } from '../kit/drawing';
import { subscript } from '../kit/tex';
import type { SlideHandle, SlideContext } from '../types';

// prettier-ignore
const HEIGHTS = [[0, 38, 22, -8], [24, 62, 48, 14], [14, 44, 40, 6], [40, 74, 72, 36]];

export const FIRST_NET: Patch = HEIGHTS.map((row, j) => ({
  points: row.map((y, i) => [40 * i - 60, y, 60 - 40 * j]),
}));

export function netOf({ choice }: SlideContext): Patch {
  const numbers = choice('net').split(' ').map(Number);
  if (numbers.length !== 48 || !numbers.every(isCoordinate)) return FIRST_NET;
  return FIRST_NET.map(({ points }, j) => ({
    points: points.map((_, i) => numbers.slice(12 * j + 3 * i, 12 * j + 3 * i + 3)),
  }));
}

const textOf = (net: Patch): string =>
  net.flatMap(({ points }) => points.flat().map((value) => Math.round(10 * value) / 10)).join(' ');

export const netHandles = (net: Patch): SlideHandle[] =>
  net.flatMap(({ points }, j) =>
    points.map((at, i): SlideHandle => ({
      at,
      name: `Control point P${subscript(i)}${subscript(j)}`,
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

export const spaceCurve = (curve: Bezier, colour: string, width: number): LineMark =>
  line(
    sampled(40, (t) => pointAt(curve, t)),
    colour,
    width,
  );
