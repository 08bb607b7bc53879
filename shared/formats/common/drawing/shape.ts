import { chainBounds } from '../../../curve/bounds';
import { boxOf } from '../../../curve/box';
import { endOf, startOf } from '../../../curve/chain';
import { distanceToChord } from '../../../curve/flatness';
import { withEnds } from '../../../curve/homogeneous';
import type { Bezier, Bounds, Chain } from '../../../curve/types';
import { distance, subtract, type Vec } from '../../../curve/vector';
import { InputError } from '../../../errors';
import { LimitError } from '../../../limits';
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
const MOST_SHAPES = 100_000;
/** Of the drawing's size. A stroke this wide is a part of the object, as an icon's stem is, and no mere edge. */
const BOLD = 0.04;

export function checkShapeCount(count: number): void {
  if (count > MOST_SHAPES)
    throw new LimitError(`the drawing is past the limit of ${MOST_SHAPES.toLocaleString('en-US')} shapes`);
}

export const sidesOf = ({ min, max }: Bounds): Vec => subtract(max, min);
export const diagonalOf = ({ min, max }: Bounds): number => distance(min, max);

export const boundsOfAll = (shapes: readonly DrawingShape[]): Bounds =>
  boxOf(shapes.flatMap(({ bounds }) => [bounds.min, bounds.max]));

export const boxHolds = (outer: Bounds, inner: Bounds, slack: number): boolean =>
  [0, 1].every((i) => outer.min[i] < inner.min[i] + slack && outer.max[i] > inner.max[i] - slack);

export function isBent({ chain, bounds }: DrawingShape): boolean {
  const [start, end, slack] = [startOf(chain[0]), endOf(chain[chain.length - 1]), 1e-6 * diagonalOf(bounds)];
  return chain.some(({ points }) => points.some((point) => distanceToChord(point, start, end) > slack));
}

/** A straight path covers no area, whatever its fill. */
export const isLine = (shape: DrawingShape): boolean => !shape.closed && !(shape.fill && isBent(shape));

export const isBold = ({ stroke }: DrawingShape, drawing: Bounds): boolean =>
  (stroke?.width ?? 0) >= BOLD * Math.max(...sidesOf(drawing));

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
  const size = diagonalOf(box);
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
  const gap = Math.min(CLOSING_GAP * size, 0.05 * Math.min(...sidesOf(box)));
  const endsMeet = distance(start, end) <= gap;
  const last = chain[chain.length - 1];
  if (endsMeet && last.points.every((point) => distance(point, start) <= gap) && chain.length > 2)
    chain.pop();
  if (endsMeet) chain.push(...chain.splice(-1).map((segment) => withEnds(segment, startOf(segment), start)));
  else if (subpath.closed) chain.push({ points: [end, start] });

  return { ...paint, label, chain, closed: subpath.closed || endsMeet, bounds: chainBounds(chain) };
}

/** Puts the ends of a computed arc exactly on the points that it was computed from. */
export const withChainEnds = (chain: Chain, from: Vec, to: Vec): Bezier[] =>
  chain.map((segment, i) =>
    withEnds(segment, i ? startOf(segment) : from, i < chain.length - 1 ? endOf(segment) : to),
  );

export const isRectangle = ({ chain, closed, bounds: { min, max } }: DrawingShape): boolean =>
  closed &&
  chain.length === 4 &&
  chain.every(({ points }) => points.every((point) => point.every((x, i) => x === min[i] || x === max[i])));

/** Figma and others export the artboard's background as a shape. */
export const isBackground = (shape: DrawingShape, page?: Bounds): boolean =>
  page !== undefined &&
  sidesOf(page).every(
    (side, i) => shape.bounds.min[i] <= 0.01 * side && shape.bounds.max[i] >= 0.99 * side,
  ) &&
  isRectangle(shape);
