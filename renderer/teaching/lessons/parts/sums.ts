// How Riemann's three sums close in on the volume.
import { slabsOf, SUM_RULES, sumOf, type Method } from '../../../../shared/curve/slices';
import { formatNumber } from '../../../kit/numbers';
import { denoised } from '../kit/tex';
import type { SlideContext, Slide } from '../types';
import { regionOf } from './region';
import { slicingSlide } from './slicing';

const DOUBLINGS = 5;

export const RULE_LABELS: Record<keyof typeof SUM_RULES, string> = {
  left: 'Left',
  middle: 'Middle',
  right: 'Right',
};

export function sumsSlide(now: SlideContext): Slide {
  const method = now.choice('method') as Method;
  const { exact, slicing } = regionOf(now);
  const error = (count: number, fraction: number): string =>
    `${formatNumber(100 * denoised(sumOf(slabsOf(slicing(method), method, count, fraction)) / exact.volume - 1), 2)}%`;
  const counts = Array.from({ length: DOUBLINGS }, (_, i) => now.value('slices') * 2 ** i);
  const rows = counts.map((count) => [
    String(count),
    ...Object.values(SUM_RULES).map((fraction) => error(count, fraction)),
  ]);
  const { formulas, ...slide } = slicingSlide(
    now,
    method,
    SUM_RULES[now.choice('rule') as keyof typeof SUM_RULES],
  );
  return {
    ...slide,
    formulas: formulas.slice(0, 1),
    working: undefined,
    note: undefined,
    board: { kind: 'table', rows: [['n', ...Object.values(RULE_LABELS)], ...rows] },
  };
}
