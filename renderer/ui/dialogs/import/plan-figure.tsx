import type { JSX } from 'preact';
import { boxOf } from '../../../../shared/curve/box';
import type { Vec } from '../../../../shared/curve/vector';
import { dots, line } from '../../../../shared/figure/marks';
import { cameraFitting, planeView } from '../../../../shared/figure/plane-view';
import { describeAxis, ontoAxis, type Axis } from '../../../../shared/surface/axis';
import { useApp } from '../../context/app-context';
import { Figure } from '../../../kit/controls/figure';

export const PREVIEW = { width: 340, height: 220 };

const MOST_DOTS = 80;

interface Props {
  /** Line strips: the profile, and the rest of the file. */
  readonly chosen: readonly Vec[];
  readonly others?: readonly (readonly Vec[])[];
  readonly points?: readonly Vec[];
  readonly axis: Axis;
}

/** The file as it is drawn, with its axis. */
export function PlanFigure({ chosen, others = [], points = [], axis }: Props): JSX.Element {
  const palette = useApp().view.palette.value;
  const all = [chosen, points, ...others].flat();
  const bounds = boxOf([...all, ontoAxis(axis, all[0] ?? [0, 0])]);
  const view = planeView(cameraFitting(bounds, 1.15), PREVIEW.width, PREVIEW.height);
  const marks = [
    ...others.map((strip) => line(strip, palette.axis, 1)),
    line(
      [view.visible.min, view.visible.max].map((corner) => ontoAxis(axis, corner)),
      palette.warning,
      1.5,
      'dashed',
    ),
    line(chosen, palette.accent, 2),
    dots(points.length > MOST_DOTS ? [] : points, palette.point, 6),
  ];
  return (
    <figure>
      <Figure label="The profile and its axis" marks={marks} view={view} />
      <figcaption>About {describeAxis(axis)}</figcaption>
    </figure>
  );
}
