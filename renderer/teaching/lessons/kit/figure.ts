// A flat picture with no grid, axes or units, for a slide that is not about the document's curve.
import type { Bounds } from '../../../../shared/curve/types';
import type { Vec } from '../../../../shared/curve/vector';
import { dots, label, type Mark } from '../../../../shared/figure/marks';
import { mixedColour } from '../../../../shared/figure/morph';
import type { Palette } from '../../../kit/palette';
import type { Board, SlideHandle } from '../types';
import { boardOf } from './plots';

export const FIGURE: Bounds = { min: [0, 0], max: [140, 100] };

export const ON_ITS_OWN = { standsAlone: true, stage: ['board'] } as const;

export const figureOf = (
  title: string,
  marks: readonly Mark[],
  handles: readonly SlideHandle[] = [],
  bounds = FIGURE,
): Board => boardOf({ title, bounds, isToScale: true, marks, handles });

export interface Badge {
  readonly at: Vec;
  readonly text: string;
  readonly colour: string;
  readonly size?: number;
}

/** Points as rings with a name or a number inside. Where they overlap, the later one is seen. */
export const badgeMarks = (badges: readonly Badge[], { background, ink }: Palette): Mark[] => [
  ...badges.flatMap(({ at, colour, size = 29 }) => [
    dots([at], colour, size),
    dots([at], background, size - 5),
  ]),
  ...badges.toReversed().map(({ at, text }) => label(at, text, ink, 'on')),
];

/** A colour that fraction of the way from the background, for what should be seen but not looked at. */
export const faded = (colour: string, strength: number, { background }: Palette): string =>
  mixedColour(background, colour, strength);
