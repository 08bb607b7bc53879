import { controlSpread } from '../../../../shared/curve/box';
import { pointAt } from '../../../../shared/curve/de-casteljau';
import type { Bezier } from '../../../../shared/curve/types';
import { distance, type Vec } from '../../../../shared/curve/vector';
import { label, line, type Mark } from '../../../../shared/figure/marks';
import { formatNumber } from '../../../kit/numbers';
import { asShown } from '../kit/arithmetic';
import { degreeOf } from '../kit/needs';
import { denoised } from '../kit/tex';
import type { Board } from '../types';

/** How far control polygons are from their curves: the greatest distance from a point i to its curve at t = i/n. */
function widestGap(curves: readonly Bezier[]): Vec[] {
  return curves
    .flatMap((curve) => curve.points.map((point, i) => [point, pointAt(curve, i / degreeOf(curve))]))
    .reduce((widest, ends) => (distance(ends[0], ends[1]) > distance(widest[0], widest[1]) ? ends : widest));
}

export function polygonGap(curve: Bezier): number {
  const [from, to] = widestGap([curve]);
  return denoised(distance(from, to), controlSpread(curve));
}

export function gapMarks(curves: readonly Bezier[], colour: string): Mark[] {
  const ends = widestGap(curves);
  return [line(ends, colour, 3), label(ends[0], 'gap', colour)];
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
