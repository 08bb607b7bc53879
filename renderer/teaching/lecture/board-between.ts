import { lerp } from '../../../shared/curve/vector';
import { morphedMarks } from '../../../shared/figure/morph';
import { isSame } from '../../workspace/history';
import type { Board, BoardPlot } from '../lessons/types';

/** With another title and other axes, it is a plot of something else. */
function plotBetween(from: BoardPlot, to: BoardPlot, t: number): BoardPlot {
  if (from.title !== to.title && !isSame(from.bounds, to.bounds)) return to;
  const [min, max] = (['min', 'max'] as const).map((end) => lerp(from.bounds[end], to.bounds[end], t));
  return { ...to, bounds: { min, max }, marks: morphedMarks(from.marks, to.marks, t) };
}

/** The board on the way from one slide's to the next's. Only plots move. */
export function boardBetween(from: Board | undefined, to: Board | undefined, t: number): Board | undefined {
  if (from?.kind !== 'plots' || to?.kind !== 'plots' || from.plots.length !== to.plots.length) return to;
  return { ...to, plots: to.plots.map((plot, i) => plotBetween(from.plots[i], plot, t)) };
}
