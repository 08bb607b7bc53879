import type { JSX } from 'preact';
import type { Vec } from '../../shared/curve/vector';
import { dots, label, line, type Mark, type Projection } from '../../shared/figure/marks';
import { boxOf } from '../../shared/curve/box';
import { cameraFitting, planeView } from '../../shared/figure/plane-view';
import { Figure } from '../controls/figure';
import { figure } from '../numbers';
import type { Palette } from '../state/palette';
import { subscript } from './tex';

const WIDTH = 340;
const PLOT_POINTS = 81;
/** More functions than this could not be told apart, so only those that matter most at the moment are drawn. */
const MOST_FUNCTIONS = 24;

export const colourOf = ({ series }: Palette, i: number): string => series[i % series.length];

/** Marks in true proportion, fitted round `points`. */
export function PlanePlot(props: {
  label: string;
  marks: readonly Mark[];
  points: readonly Vec[];
  height?: number;
}): JSX.Element {
  const view = planeView(cameraFitting(boxOf(props.points), 1.25), WIDTH, props.height ?? 170);
  return <Figure label={props.label} marks={props.marks} view={view} />;
}

/** Marks over x from 0 to 1 and y from 0 to 1, with room round them for labels. */
function UnitPlot({
  label: name,
  marks,
  height = 150,
}: {
  label: string;
  marks: readonly Mark[];
  height?: number;
}): JSX.Element {
  const [left, right, top, bottom] = [22, WIDTH - 14, 14, height - 22];
  const view: Projection = {
    width: WIDTH,
    height,
    emphasis: 1,
    toScreen: ([x, y]) => [left + x * (right - left), bottom + y * (top - bottom)],
  };
  return <Figure label={name} marks={marks} view={view} />;
}

function unitAxes({ axis, faint, muted }: Palette, [from, to, top] = ['0', '1', '1']): Mark[] {
  return [
    line(
      [
        [0, 1],
        [1, 1],
      ],
      faint,
      1,
    ),
    line(
      [
        [0, 1],
        [0, 0],
        [1, 0],
      ],
      axis,
      1,
    ),
    label([0, -0.17], from, muted, 'x'),
    label([0.99, -0.17], to, muted, 'x'),
    label([-0.06, 1], top, muted, 'y'),
  ];
}

interface BasisProps {
  /** The letter that names the functions. */
  readonly letter: string;
  readonly label: string;
  /** All the functions' values at a share of the way along. */
  readonly valuesAt: (share: number) => readonly number[];
  readonly at: number;
  readonly palette: Palette;
  /** Draws one function boldly and the rest thinly. */
  readonly emphasised?: number;
  readonly height?: number;
  readonly domain?: readonly [number, number];
}

/** Basis functions, coloured as their control points, with a line at the current parameter. */
export function BasisPlot({
  letter,
  label: name,
  valuesAt,
  at,
  palette,
  emphasised,
  height,
  domain = [0, 1],
}: BasisProps): JSX.Element {
  const now = valuesAt(at);
  const table = Array.from({ length: PLOT_POINTS }, (_, k) => valuesAt(k / (PLOT_POINTS - 1)));
  const strongest = [...now.keys()].sort((a, b) => now[b] - now[a]).slice(0, MOST_FUNCTIONS);
  const drawn = [...new Set([...(emphasised === undefined ? [] : [emphasised]), ...strongest])];
  const graphs = drawn.map((i) => table.map((values, k) => [k / (PLOT_POINTS - 1), values[i]]));
  const marks = [
    ...unitAxes(palette, [figure(domain[0]), figure(domain[1]), '1']),
    line(
      [
        [at, 0],
        [at, 1],
      ],
      palette.muted,
      1,
      'dashed',
    ),
    ...drawn.flatMap((i, k) => {
      const colour = colourOf(palette, i);
      const isMuted = emphasised !== undefined && i !== emphasised;
      const peak = graphs[k].reduce((best, point) => (point[1] > best[1] ? point : best));
      return isMuted
        ? [line(graphs[k], colour, 0.8)]
        : [
            line(graphs[k], colour, i === emphasised ? 3 : 2),
            dots([[at, now[i]]], colour, 7),
            label(peak, letter + subscript(i), colour),
          ];
    }),
  ];
  return <UnitPlot label={name} marks={marks} height={height} />;
}
