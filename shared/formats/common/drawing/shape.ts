import { chainBounds } from '../../../curve/bounds';
import { boxOf } from '../../../curve/box';
import { endOf, startOf } from '../../../curve/chain';
import { withEnds } from '../../../curve/homogeneous';
import type { Bezier, Chain } from '../../../curve/types';
import { distance } from '../../../curve/vector';
import { InputError } from '../../../errors';
import { COORDINATE_RANGE, isCoordinate } from '../numbers';
import type { DrawingShape, Paint } from './drawing';
import { transformPoint, type Matrix } from './matrix';

/** In its own coordinates. If it is closed, the closing line need not be among its segments. */
export interface Subpath {
  readonly chain: Chain;
  readonly closed: boolean;
}

/** Of the shape's size. Rounded relative coordinates add up to a gap of about this where an outline closes. */
const CLOSING_GAP = 5e-4;
/** Of the shape's size. A shorter segment is a doubled node. */
const NO_LENGTH = 1e-9;
/** In mm. Nothing smaller can be meant, and the squares of its lengths could underflow. */
const SMALLEST_SHAPE = 1e-9;

/** A subpath in mm, with its joins and closure made exact. Undefined when it is only a point. */
export function placeShape(
  subpath: Subpath,
  matrix: Matrix,
  label: string,
  paint: Paint = {},
): DrawingShape | undefined {
  const placed = subpath.chain.map((segment) => ({
    ...segment,
    points: segment.points.map((point) => transformPoint(matrix, point)),
  }));
  const points = placed.flatMap((segment) => segment.points);
  if (!points.every((point) => point.every(isCoordinate)))
    throw new InputError(`the shape is too large: ${COORDINATE_RANGE}`);
  const box = boxOf(points);
  const size = distance(box.min, box.max);
  const start = points[0];
  const chain: Bezier[] = [];
  let end = start;
  for (const segment of placed) {
    if (segment.points.every((point) => distance(point, end) <= NO_LENGTH * size)) continue;
    chain.push(withEnds(segment, end, endOf(segment)));
    end = endOf(segment);
  }
  if (size < SMALLEST_SHAPE || !chain.length) return undefined;

  // A thin shape's real gaps are small too.
  const gap = Math.min(CLOSING_GAP * size, 0.05 * Math.min(box.max[0] - box.min[0], box.max[1] - box.min[1]));
  const endsMeet = distance(start, end) <= gap;
  const last = chain[chain.length - 1];
  if (endsMeet && last.points.every((point) => distance(point, start) <= gap) && chain.length > 2)
    chain.pop();
  if (endsMeet) chain.push(...chain.splice(-1).map((segment) => withEnds(segment, startOf(segment), start)));
  else if (subpath.closed) chain.push({ points: [end, start] });

  return { ...paint, label, chain, closed: subpath.closed || endsMeet, bounds: chainBounds(chain) };
}

export function isRectangle({ chain, closed, bounds: { min, max } }: DrawingShape): boolean {
  return (
    closed &&
    chain.length === 4 &&
    chain.every(({ points }) =>
      points.every((point) => point.every((value, i) => value === min[i] || value === max[i])),
    )
  );
}
