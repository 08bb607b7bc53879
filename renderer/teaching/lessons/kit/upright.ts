// Slides about the solid are worked out in radius and height, and then laid back on the drawing.
import type { Chain } from '../../../../shared/curve/types';
import type { Mark } from '../../../../shared/figure/marks';
import { memoised } from '../../../../shared/memoised';
import { acrossOf, fromUpright, uprightChain, type Axis } from '../../../../shared/surface/axis';
import type { LessonCurve } from '../types';

const chainAbout = memoised((chain: Chain) => memoised((axis: Axis) => uprightChain(chain, axis)));

export const upright = ({ chain, axis }: LessonCurve): Chain => chainAbout(chain)(axis);

export const marksInDrawing = (axis: Axis, marks: readonly Mark[]): Mark[] =>
  marks.map((mark) =>
    mark.kind === 'label'
      ? { ...mark, at: fromUpright(axis, mark.at) }
      : { ...mark, points: mark.points.map((point) => fromUpright(axis, point)) },
  );

/** What a slide calls the two directions, and the distance from the axis. They read the same as text and as TeX. */
export interface Letters {
  readonly along: string;
  readonly across: string;
  /** Such as "x" or "|y − 2|". */
  readonly radius: string;
}

export function lettersOf(axis: Axis): Letters {
  const across = acrossOf(axis);
  const radius = axis.at
    ? `|${across} ${axis.at < 0 ? '+' : '−'} ${Number(Math.abs(axis.at).toPrecision(4))}|`
    : across;
  return { along: axis.along, across, radius };
}
