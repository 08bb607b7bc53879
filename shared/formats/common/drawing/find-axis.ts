// Where a shape's upright axis most likely lies, when the drawing does not say.
import { endOf, startOf } from '../../../curve/chain';
import type { DrawingShape } from './drawing';
import { signedArea, polylineOf } from './polyline';
import { boundsOfAll, sidesOf } from './shape';
import { mirrorsOnto, NEARLY } from './symmetry';

export interface FoundAxis {
  readonly at: number;
  /** Follows "the axis is at x = 5 mm, ". */
  readonly reason: string;
  /** Its two sides mirror each other in the axis. */
  readonly isSymmetric?: boolean;
  /** Another place that would fit the drawing too. `reason` completes "…; to turn about that". */
  readonly other?: { readonly at: number; readonly reason: string };
}

/** Points this near the axis were meant to be on it: a drawing's coordinates are rounded, and placed by hand. */
export function snapDistance({ bounds }: DrawingShape): number {
  const [width, height] = sidesOf(bounds);
  return Math.min(0.002 * Math.max(width, height), 0.005 * width);
}

/** The fraction of a shape's height for which it lies along the line at x. An open one does so between its ends. */
function flushWith(shape: DrawingShape, x: number): number {
  const { chain, closed, bounds } = shape;
  const edges = closed
    ? chain.map(({ points }) => points)
    : [[startOf(chain[0]), endOf(chain[chain.length - 1])]];
  const reach = snapDistance(shape);
  const length = edges
    .filter((points) => points.every((point) => Math.abs(point[0] - x) <= reach))
    .reduce((sum, points) => sum + Math.abs(points[0][1] - points[points.length - 1][1]), 0);
  return length / (bounds.max[1] - bounds.min[1]) || 0;
}

/** An open profile whose floor starts at its right edge, and that does not end on its left edge. */
function startsAtRight(shape: DrawingShape): boolean {
  const { chain, closed, bounds } = shape;
  const reach = snapDistance(shape);
  const ends = [chain[0].points, chain[chain.length - 1].points.toReversed()].sort(
    (a, b) => a[0][1] - b[0][1],
  );
  const [[foot, next], [rim]] = ends;
  const isFloor = Math.abs(next[1] - foot[1]) < 0.3 * (foot[0] - next[0]);
  return !closed && isFloor && bounds.max[0] - foot[0] <= reach && rim[0] - bounds.min[0] > reach;
}

/** The line between two shapes that are each other's mirror image. */
function mirrorLineOf(first: DrawingShape, second?: DrawingShape): number | undefined {
  if (!second) return undefined;
  const both = boundsOfAll([first, second]);
  const areTwins =
    mirrorsOnto(first.chain, second.chain, both) && mirrorsOnto(second.chain, first.chain, both);
  return areTwins ? (both.min[0] + both.max[0]) / 2 : undefined;
}

/** `origin` is the x of the file's own y axis, where that means something. `twin` may be the shape's other half. */
export function findAxis(shape: DrawingShape, origin?: number, twin?: DrawingShape): FoundAxis {
  const { chain, bounds } = shape;
  const [left, right] = [bounds.min[0], bounds.max[0]];
  const reach = snapDistance(shape);
  if (origin !== undefined && [left, right].some((edge) => Math.abs(edge - origin) <= reach))
    return { at: origin, reason: "the drawing's own axis" };
  const own =
    origin === undefined || (origin > left && origin < right)
      ? undefined
      : { at: origin, reason: "the drawing's own axis lies beside the shape" };

  const [onLeft, onRight] = [left, right].map((x) => flushWith(shape, x));
  const isExact = mirrorsOnto(chain, chain, bounds);
  if (isExact || (Math.max(onLeft, onRight) < 0.9 && mirrorsOnto(chain, chain, bounds, NEARLY))) {
    const reason = `its centre line, as it is ${isExact ? '' : 'nearly '}mirror-symmetric`;
    return { at: (left + right) / 2, reason, isSymmetric: true, other: own };
  }

  const mirrorLine = mirrorLineOf(shape, twin);
  const between =
    mirrorLine === undefined
      ? own
      : { at: mirrorLine, reason: 'shapes 1 and 2 mirror each other in a line between them' };
  // The section of a straight cup also has a long right edge, but it is thin, and its floor reaches the left one.
  const fillsItsBox =
    Math.abs(signedArea(polylineOf(chain))) > 0.35 * (right - left) * (bounds.max[1] - bounds.min[1]);
  const isLeftHalf =
    onLeft > 0 ? onRight > 0.9 && onLeft < 0.5 && fillsItsBox : onRight > 0.01 || startsAtRight(shape);
  const edge = (at: number, side: string): FoundAxis['other'] => ({
    at,
    reason: `its ${side} edge is straight too`,
  });
  if (isLeftHalf)
    return {
      at: right,
      reason: 'its right edge, as it is a left half',
      other: between ?? (onLeft > 0 ? edge(left, 'left') : undefined),
    };
  return {
    at: left,
    reason: 'its left edge, as it is not mirror-symmetric',
    other: between ?? (onRight > onLeft ? edge(right, 'right') : undefined),
  };
}
