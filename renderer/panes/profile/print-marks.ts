// What the profile pane adds for a maker, while the Surface tab is open.
import type { Vec } from '../../../shared/curve/vector';
import { dots, label, line, type Mark } from '../../../shared/figure/marks';
import { roundStep, roundTo, type PlaneView } from '../../../shared/figure/plane-view';
import { boundsOf } from '../../../shared/mesh/bounds';
import { outlinePoint } from '../../../shared/picking/pick-shape';
import { fromUpright, toUpright } from '../../../shared/surface/axis';
import { filledTo } from '../../../shared/surface/fill';
import { formatNumber } from '../../kit/numbers';
import type { Grip } from '../overlay';
import type { ProfilePaneState } from './state';

const showsPrintMarks = ({ view, overlay }: ProfilePaneState): boolean =>
  view.tab.value === 'surface' && view.mode.value === 'normal' && !overlay.value;

/** The handle on a vessel's inside floor. */
export function floorGrips(pane: ProfilePaneState, view: PlaneView): Grip[] {
  const { editor, model } = pane.workspace;
  const { wall, floor, open } = editor.surface.value;
  const { samples } = model.built.value;
  if (!showsPrintMarks(pane) || wall === null || open || !samples) return [];
  const axis = editor.axis.value;
  const [, ground] = toUpright(axis, boundsOf(samples.points, 2).min);
  const step = roundStep(1 / view.pixelsPerUnit);
  const move = (to: Vec): void => {
    const height = Math.max(step, roundTo(toUpright(axis, to)[1] - ground, step));
    editor.preview({ surface: { ...editor.settled.value.surface, floor: height } });
  };
  return [
    {
      at: fromUpright(axis, [0, ground + (floor ?? wall)]),
      move,
      finish: editor.commitPreview,
      cancel: editor.cancelPreview,
    },
  ];
}

/** `side` is -1 for a profile that lies on the other side of its axis. */
export function printMarks(pane: ProfilePaneState, view: PlaneView, side: number): Mark[] {
  const { editor, model, printCheck } = pane.workspace;
  const { shape } = model.built.value;
  if (!showsPrintMarks(pane) || !shape?.solid) return [];
  const { accent, warning } = pane.view.palette.value;
  const drawn = ([radius, height]: Vec): Vec => fromUpright(editor.axis.value, [side * radius, height]);
  // The check is of the settled shape, so it waits while a drag lasts.
  const marked =
    shape === model.settled.value.shape ? (printCheck.problems.value?.marked.outlines ?? []) : [];
  const height = printCheck.fillHeight.value;
  const { millilitres = 0, edge = null } = height !== null && shape.capacity ? filledTo(shape, height) : {};
  return [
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
