import { controlSpread } from '../../../../shared/curve/box';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import type { Bezier } from '../../../../shared/curve/types';
import { distance } from '../../../../shared/curve/vector';
import { formatNumber } from '../../../kit/numbers';
import { degreeOf } from '../kit/needs';
import { denoised } from '../kit/tex';
import type { Board } from '../types';

/** How far a control polygon is from its curve: the greatest distance from point i to the curve at t = i/n. */
export function polygonGap(curve: Bezier): number {
  const gaps = curve.points.map((point, i) => distance(point, pointAt(curve, i / degreeOf(curve))));
  return denoised(Math.max(...gaps), controlSpread(curve));
}

/** Gaps in mm, each with how many times smaller it is than the one before. */
export function convergenceTable(
  heading: string,
  rows: readonly (readonly [count: number, gap: number])[],
): Board {
  const ratio = (i: number): string =>
    i > 0 && rows[i][1] > 0 ? `÷ ${(rows[i - 1][1] / rows[i][1]).toFixed(2)}` : '';
  return {
    kind: 'table',
    rows: [
      [heading, 'Gap, mm', 'Change'],
      ...rows.map(([count, gap], i) => [String(count), formatNumber(gap, 3), ratio(i)]),
    ],
  };
}
