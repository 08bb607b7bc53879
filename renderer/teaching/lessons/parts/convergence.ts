import { controlSpread } from '../../../../shared/curve/box';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import type { Bezier } from '../../../../shared/curve/types';
import { distance } from '../../../../shared/curve/vector';
import { formatNumber } from '../../../kit/numbers';
import { asShown } from '../kit/arithmetic';
import { degreeOf } from '../kit/needs';
import { denoised } from '../kit/tex';
import type { Board } from '../types';

/** How far a control polygon is from its curve: the greatest distance from point i to the curve at t = i/n. */
export function polygonGap(curve: Bezier): number {
  const gaps = curve.points.map((point, i) => distance(point, pointAt(curve, i / degreeOf(curve))));
  return denoised(Math.max(...gaps), controlSpread(curve));
}

/** Gaps, each with how many times smaller it is than the one before. */
export function convergenceTable(
  heading: string,
  rows: readonly (readonly [count: number, gap: number])[],
): Board {
  const ratio = (i: number): string =>
    i > 0 && rows[i][1] > 0 ? `÷ ${(asShown(rows[i - 1][1], 3) / asShown(rows[i][1], 3)).toFixed(1)}` : '';
  return {
    kind: 'table',
    rows: [
      [heading, 'Gap', 'Change'],
      ...rows.map(([count, gap], i) => [String(count), formatNumber(gap, 3), ratio(i)]),
    ],
  };
}
