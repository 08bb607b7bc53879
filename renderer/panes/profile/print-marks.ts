// What the profile pane adds for a maker, while the Surface tab is open.
import type { Vec } from '../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../shared/figure/marks';
import { roundStep, roundTo, type PlaneView } from '../../../shared/figure/plane-view';
import { outlinePoint } from '../../../shared/picking/pick-shape';
import { fromUpright, toUpright } from '../../../shared/surface/axis';
import { heightsOf } from '../../../shared/surface/extent';
import { filledTo } from '../../../shared/surface/fill';
import { asDrawn } from '../../../shared/surface/turn-over';
import type { Shape } from '../../../shared/surface/types';
import { formatNumber } from '../../kit/numbers';
import type { Grip } from '../overlay';
import type { ProfilePaneState } from './state';

const showsPrintMarks = ({ view, overlay }: ProfilePaneState): boolean =>
  view.tab.value === 'surface' && view.mode.value === 'normal' && !overlay.value;

/** The handle on a vessel's inside floor. */
export function floorGrips(pane: ProfilePaneState, view: PlaneView): Grip[] {
  const { editor, model } = pane.workspace;
  const { wall, floor, open, closedEnd } = editor.surface.value;
  const { shape } = model.built.value;
  if (!showsPrintMarks(pane) || wall === null || open || !shape) return [];
  const axis = editor.axis.value;
  const { low, high } = heightsOf(asDrawn(shape));
  const [ground, up] = closedEnd === 'top' ? [high, -1] : [low, 1];
  const step = roundStep(1 / view.pixelsPerUnit);
  const move = (to: Vec): void => {
    const height = Math.max(step, roundTo(up * (toUpright(axis, to)[1] - ground), step));
    editor.preview({ surface: { ...editor.settled.value.surface, floor: height } });
  };
  return [
    {
      at: fromUpright(axis, [0, ground + up * (floor ?? wall)]),
      move,
      finish: editor.commitPreview,
      cancel: editor.cancelPreview,
    },
  ];
}

/** Each fit's size as it was asked for, with the half of it that the drawing does not show. */
function fitMarks({ fits = [], lid }: Shape, drawn: (point: Vec) => Vec, colour: string): Mark[] {
  const marks = fits.flatMap(({ kind, diameter, length, radius, from, to }) => [
    line(
      [
        [0, from],
        [-radius, from],
        [-radius, to],
        [0, to],
      ].map(drawn),
      colour,
      1,
      'dashed',
    ),
    label(
      drawn([0, (from + to) / 2]),
      `${kind} Ø${formatNumber(diameter)} × ${formatNumber(length)}`,
      colour,
    ),
  ]);
  if (!lid) return marks;
  const { low, high } = heightsOf({ outlines: [lid.outline] });
  return [...marks, label(drawn([0, lid.isOnTop ? high : low]), 'lid', colour)];
}

/** `side` is -1 for a profile that lies on the other side of its axis. */
export function printMarks(pane: ProfilePaneState, view: PlaneView, side: number): Mark[] {
  const { editor, model, printCheck } = pane.workspace;
  const built = model.built.value.shape;
  if (!built?.solid || pane.overlay.value) return [];
  const shape = asDrawn(built);
  const { accent, warning } = pane.view.palette.value;
  const drawn = ([radius, height]: Vec): Vec => fromUpright(editor.axis.value, [side * radius, height]);
  const dimensions = fitMarks(shape, drawn, accent);
  if (!showsPrintMarks(pane)) return dimensions;
  // The check is of the settled shape, so it waits while a drag lasts.
  const checked = built === model.settled.value.shape ? printCheck.verdict.value?.marked : undefined;
  const marked = checked ? asDrawn(checked).outlines : [];
  const height = printCheck.fillHeight.value;
  const isFilled = height !== null && shape.capacity && editor.surface.value.closedEnd !== 'top';
  const { millilitres = 0, edge = null } = isFilled ? filledTo(shape, height) : {};
  return [
    ...dimensions,
    ...marked.flatMap((outline) =>
      [...(outline.tone ?? [])].flatMap((tone, i) =>
        tone
          ? [
              line(
                [i, (i + 1) % outline.count].map((k) => drawn(outlinePoint(outline, k))),
                warning,
                4,
              ),
            ]
          : [],
      ),
    ),
    ...(edge
      ? [
          line([drawn([0, edge[1]]), drawn(edge)], accent, 2),
          label(drawn([0, edge[1]]), `${formatNumber(millilitres)} ml`, accent),
        ]
      : []),
    ...floorGrips(pane, view).flatMap(({ at }) => [
      dots([at], accent, 9, 'square'),
      label(at, 'floor', accent),
    ]),
  ];
}
