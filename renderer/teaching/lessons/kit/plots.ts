import { boxOf } from '../../../../shared/curve/box';
import type { Bounds } from '../../../../shared/curve/types';
import type { Vec } from '../../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../../shared/figure/marks';
import { roundStep, roundTo } from '../../../../shared/figure/plane-view';
import { formatNumber } from '../../../kit/numbers';
import type { Palette } from '../../../kit/palette';
import type { Board, BoardPlot, SlideContext } from '../types';
import { colourOf, sampled } from './drawing';

const PLOT_PIECES = 120;
/** More functions than this could not be told apart, so only those that matter most at the moment are drawn. */
const MOST_FUNCTIONS = 24;

export const boardOf = (...plots: BoardPlot[]): Board => ({ kind: 'plots', plots });

function roundValues(low: number, high: number, most: number): number[] {
  const step = roundStep((high - low) / most || 1);
  const first = Math.ceil(low / step - 1e-9);
  return Array.from({ length: Math.floor(high / step + 1e-9) - first + 1 }, (_, i) =>
    roundTo((first + i) * step, step),
  );
}

/** The axes of a graph with their tick labels. Those along x stand at `xTicks` if that is given. */
export function axesMarks(
  { min, max }: Bounds,
  { axis, faint, muted }: Palette,
  xTicks?: readonly number[],
): Mark[] {
  const level = (y: number): Vec[] => [min[0], max[0]].map((x) => [x, y]);
  const few = roundValues(min[1], max[1], 4.9);
  // A round step can be so long that 0 stands alone, which gives no scale.
  const heights = few.length > 2 ? few : roundValues(min[1], max[1], 6);
  return [
    ...heights.flatMap((y) => [
      line(level(y), y === 0 ? axis : faint, 1),
      label([min[0], y], formatNumber(y), muted, 'left'),
    ]),
    line([min, [min[0], max[1]]], axis, 1),
    ...(xTicks ?? roundValues(min[0], max[0], 5)).map((x) =>
      label([x, min[1]], formatNumber(x, 3), muted, 'below'),
    ),
  ];
}

export const cursorLine = (x: number, { min, max }: Bounds, { muted }: Palette): Mark =>
  line(
    [min[1], max[1]].map((y) => [x, y]),
    muted,
    1,
    'dashed',
  );

export interface Graph {
  readonly points: readonly Vec[];
  readonly colour: string;
  readonly name?: string;
  readonly width?: number;
}

/** Graphs of functions with a cursor at x = `at`. Values beyond ±`most` are cut off there. */
export function graphPlot(
  title: string,
  graphs: readonly Graph[],
  at: number,
  palette: Palette,
  most = Infinity,
): BoardPlot {
  const cut = graphs.map(({ points }) => points.map(([x, y]) => [x, Math.max(-most, Math.min(y, most))]));
  const { min, max } = boxOf([...cut.flat(), [cut[0][0][0], 0]]);
  const bounds = { min, max: [max[0], max[1] > min[1] ? max[1] + 0.1 * (max[1] - min[1]) : 1] };
  const marks = graphs.flatMap(({ colour, name, width = 3 }, i) => [
    line(cut[i], colour, width),
    ...(name
      ? [
          label(
            cut[i].reduce((best, point) => (point[1] > best[1] ? point : best)),
            name,
            colour,
          ),
        ]
      : []),
  ]);
  return { title, bounds, marks: [...axesMarks(bounds, palette), cursorLine(at, bounds, palette), ...marks] };
}

export interface Basis {
  readonly title: string;
  readonly nameOf: (index: number) => string;
  /** All the functions' values at a parameter. */
  readonly valuesAt: (parameter: number) => readonly number[];
  readonly at: number;
  readonly palette: Palette;
  /** Draws these boldly and the rest thinly. */
  readonly emphasised?: readonly number[];
  readonly domain?: readonly [number, number];
  /** Parameters at which the functions may have corners. They are the ticks along the axis too. */
  readonly breaks?: readonly number[];
  /** The lesson's t for a fraction of the domain. */
  readonly toT?: (fraction: number) => number;
}

/** Basis functions, coloured as their control points, with a cursor at the current parameter. */
export function basisPlot({
  title,
  nameOf,
  valuesAt,
  at,
  palette,
  emphasised,
  domain: [from, to] = [0, 1],
  breaks,
  toT,
}: Basis): BoardPlot {
  const now = valuesAt(at);
  const places = [
    ...sampled(PLOT_PIECES, (fraction) => from + fraction * (to - from)),
    ...(breaks ?? []),
  ].sort((a, b) => a - b);
  const table = places.map(valuesAt);
  const strongest = [...now.keys()].sort((a, b) => now[b] - now[a]).slice(0, MOST_FUNCTIONS);
  const drawn = [...new Set([...(emphasised ?? []), ...strongest.sort((a, b) => a - b)])];
  const graphs = drawn.map((i) => places.map((x, k) => [x, table[k][i]]));
  const bounds = boxOf([[from, 0], [to, 1], ...graphs.flat()]);
  const marks = drawn.flatMap((i, k) => {
    const colour = colourOf(palette, i);
    if (emphasised && !emphasised.includes(i)) return [line(graphs[k], colour, 0.8)];
    const peak = graphs[k].reduce((best, point) => (Math.abs(point[1]) > Math.abs(best[1]) ? point : best));
    return [line(graphs[k], colour, 2.5), dots([[at, now[i]]], colour, 8), label(peak, nameOf(i), colour)];
  });
  return {
    title,
    bounds,
    marks: [...axesMarks(bounds, palette, breaks), cursorLine(at, bounds, palette), ...marks],
    tAt([x]) {
      const fraction = Math.min(Math.max((x - from) / (to - from), 0), 1);
      return toT?.(fraction) ?? fraction;
    },
  };
}

/** The chain's t for a t of one of its segments. It stops short of the next, so that a drag stays on this one. */
export const withinSegment =
  ({ chain, index }: Pick<SlideContext, 'chain' | 'index'>) =>
  (localT: number): number =>
    (index + Math.min(Math.max(localT, 0), index === chain.length - 1 ? 1 : 0.9999)) / chain.length;
