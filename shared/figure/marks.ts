// A figure is a list of marks. WebGL draws it in the window, and the same list becomes an SVG.
import type { PlanePoint, ScreenPoint, SpacePoint } from '../curve/spaces';
import type { Bounds } from '../curve/types';
import type { Vec } from '../curve/vector';

export const DOT_SHAPES = ['disc', 'square', 'diamond', 'ring', 'cross'] as const;
export type DotShape = (typeof DOT_SHAPES)[number];

interface AnyMark {
  /** For a slide that holds its answer back: this is part of the question, comes with the working, or is the answer. */
  readonly role?: 'given' | 'working' | 'answer';
}

/** Positions are in the model's units; widths and sizes are in CSS pixels; colours are #rrggbb. */
export interface LineMark extends AnyMark {
  readonly kind: 'line';
  readonly points: readonly Vec[];
  readonly colour: string;
  readonly width: number;
  readonly style?: 'dashed' | 'arrow';
}

export interface DotsMark extends AnyMark {
  readonly kind: 'dots';
  readonly points: readonly Vec[];
  readonly colour: string;
  readonly size: number;
  readonly shape: DotShape;
}

export interface FillMark extends AnyMark {
  readonly kind: 'fill';
  readonly points: readonly Vec[];
  readonly colour: string;
  readonly opacity: number;
}

export interface LabelMark extends AnyMark {
  readonly kind: 'label';
  readonly at: Vec;
  readonly text: string;
  readonly colour: string;
  /**
   * Gives it one place only. The tick labels of a pane's scales (x and y) stand inside its edges, and are the first to
   * give way. Those of a plot stand below or left of its axes, and a caption stands on its point.
   */
  readonly tick?: 'x' | 'y' | 'below' | 'left' | 'on';
}

export type Mark = LineMark | DotsMark | FillMark | LabelMark;

export const asGiven = (mark: Mark): Mark => ({ ...mark, role: 'given' });
export const asWorking = (mark: Mark): Mark => ({ ...mark, role: 'working' });
export const asAnswer = (mark: Mark): Mark => ({ ...mark, role: 'answer' });

/** How a figure lands on a canvas of `width` × `height` CSS pixels, with y down. */
export interface Projection {
  readonly width: number;
  readonly height: number;
  /** Scales every width, dot and letter. */
  readonly emphasis: number;
  readonly toScreen: (point: PlanePoint | SpacePoint) => ScreenPoint;
}

export const line = (
  points: readonly Vec[],
  colour: string,
  width = 1.5,
  style?: LineMark['style'],
): LineMark => ({
  kind: 'line',
  points,
  colour,
  width,
  style,
});

export const dots = (
  points: readonly Vec[],
  colour: string,
  size = 8,
  shape: DotShape = 'disc',
): DotsMark => ({
  kind: 'dots',
  points,
  colour,
  size,
  shape,
});

export const fill = (points: readonly Vec[], colour: string, opacity: number): FillMark => ({
  kind: 'fill',
  points,
  colour,
  opacity,
});

export const label = (at: Vec, text: string, colour: string, tick?: LabelMark['tick']): LabelMark => ({
  kind: 'label',
  at,
  text,
  colour,
  tick,
});

export const boxOutline = ({ min, max }: Bounds): Vec[] => [
  min,
  [max[0], min[1]],
  max,
  [min[0], max[1]],
  min,
];

/** A polygon that is picked out: filled, and outlined. */
export const faceMarks = (corners: readonly Vec[], colour: string): Mark[] => [
  fill(corners, colour, 0.45),
  line([...corners, corners[0]], colour, 2),
];
