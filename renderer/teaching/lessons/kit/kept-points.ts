// Points that a slide has of its own. Once dragged, they are kept in an option, as the text of their coordinates.
import type { Bounds } from '../../../../shared/curve/types';
import type { Vec } from '../../../../shared/curve/vector';
import { isCoordinate } from '../../../../shared/formats/common/numbers';
import type { Slide, SlideChange, SlideContext, SlideHandle } from '../types';

export interface KeptPoints {
  readonly points: readonly Vec[];
  readonly changeTo: (points: readonly Vec[]) => SlideChange;
  /** Each drags one point. */
  readonly handles: readonly SlideHandle[];
  /** A button that puts them back, once they have moved. */
  readonly actions: NonNullable<Slide['actions']>;
}

/** The points of the option `name`, or else `first`. With `room`, they cannot leave that box. */
export function keptPoints(
  { choice }: SlideContext,
  name: string,
  first: readonly Vec[],
  room?: Bounds,
): KeptPoints {
  const within = (point: Vec): Vec =>
    room ? point.map((value, axis) => Math.min(Math.max(value, room.min[axis]), room.max[axis])) : point;
  const numbers = choice(name).split(' ').map(Number);
  const dimension = first[0].length;
  const isMoved = numbers.length === first.length * dimension && numbers.every(isCoordinate);
  const points = isMoved
    ? first.map((_, i) => within(numbers.slice(dimension * i, dimension * (i + 1))))
    : first;
  const changeTo = (moved: readonly Vec[]): SlideChange => ({
    options: {
      [name]: moved
        .flatMap(within)
        .map((value) => Math.round(10 * value) / 10)
        .join(' '),
    },
  });
  return {
    points,
    changeTo,
    handles: points.map((at, i) => ({
      at,
      name: `Control point ${i + 1} of ${points.length}`,
      drag: (to) => changeTo(points.with(i, to)),
    })),
    actions: isMoved ? [{ label: 'Put the points back', change: () => ({ options: { [name]: '' } }) }] : [],
  };
}
