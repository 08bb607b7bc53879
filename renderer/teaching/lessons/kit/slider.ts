// The ways in which t, which always runs from 0 to 1, stands for what a slide is really about.
import type { Chain } from '../../../../shared/curve/types';
import type { SlideContext, Slider } from '../types';
import { withinSegment } from './plots';

/** On a chain the formulas use the t of one segment, so that is what is shown and typed. */
export function segmentSlider(now: SlideContext): Slider {
  const { chain, index, localT } = now;
  const note = chain.length > 1 ? `in segment ${index + 1} of ${chain.length}` : undefined;
  return { name: 't', value: localT, from: 0, to: 1, tAt: withinSegment(now), note };
}

/** A quantity that runs evenly with t. */
export const evenSlider = (name: string, t: number, from = 0, to = 1, unit?: string): Slider => ({
  name,
  unit,
  from,
  to,
  value: (1 - t) * from + t * to,
  tAt: (value) => (value - from) / (to - from),
});

/** One of `count` things in a row, each with an equal share of t. They are numbered from `first`. */
export const pieceSlider = (name: string, index: number, count: number, first = 1): Slider => ({
  name,
  isWhole: true,
  from: first,
  to: first + count - 1,
  value: first + index,
  tAt: (value) => (value - first + 0.5) / count,
});

/** For a slide about a whole segment, where t only says which. */
export const segmentChooser = (chain: Chain, index: number): Slider | null =>
  chain.length > 1 ? pieceSlider('segment', index, chain.length) : null;

/** The nearest of the numbers 0 to `last`, which lie evenly along t. It keeps between `from` and `to`. */
export const nearestSlider = (name: string, t: number, last: number, from = 0, to = last): Slider => ({
  name,
  isWhole: true,
  from,
  to,
  value: Math.min(Math.max(Math.round(t * last), from), to),
  tAt: (value) => value / last,
});
