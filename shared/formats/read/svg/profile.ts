import { chainBounds } from '../../../curve/bounds';
import { endOf, startOf } from '../../../curve/chain';
import { pointAt, subsegment } from '../../../curve/de-casteljau';
import { withEnds } from '../../../curve/homogeneous';
import { axisCrossings } from '../../../curve/line-crossings';
import type { Bezier, Chain, Sampling } from '../../../curve/types';
import { subtract, type Vec } from '../../../curve/vector';
import { chainProfile } from '../../../document/chain-profile';
import { NEW_DOCUMENT } from '../../../document/document';
import type { ChainProfile } from '../../../document/profile';
import { InputError, type Notice } from '../../../errors';
import { COORDINATE_RANGE, isCoordinate } from '../numbers';
import { counted } from '../../../words';
import type { Drawing, DrawingShape } from './drawing';

export interface DrawingChoice {
  /** Counts from 1. */
  readonly shape?: number;
  /** x in the drawing's mm. */
  readonly axis?: number;
  /** The profile's height in mm. */
  readonly height?: number;
}

const mm = (length: number): number => Number(length.toPrecision(5));

const mapPoints = (chain: Chain, move: (point: Vec) => Vec): Chain =>
  chain.map((segment) => ({ ...segment, points: segment.points.map(move) }));

/**
 * Points this near the axis were meant to be on it: a drawing's coordinates are rounded, and placed by hand.
 */
function snapDistance({ bounds }: DrawingShape): number {
  const [width, height] = subtract(bounds.max, bounds.min);
  return Math.min(0.002 * Math.max(width, height), 0.005 * width);
}

/** The pieces of a segment between its crossings of x = 0, which land exactly on the axis. */
function cutAtAxis(segment: Bezier): Bezier[] {
  if (segment.points.every(([x]) => x >= 0)) return [segment];
  const crossings = axisCrossings([segment]).filter(({ t }) => t > 1e-9 && t < 1 - 1e-9);
  const cuts = [0, ...crossings.map(({ t }) => t), 1];
  const ends = [startOf(segment), ...crossings.map(({ point }) => [0, point[1]]), endOf(segment)];
  return cuts.slice(1).map((t, i) => withEnds(subsegment(segment, cuts[i], t), ends[i], ends[i + 1]));
}

/** What lies right of x = 0. Stretches along the axis are dropped at the ends, and bridge the gaps between. */
function rightHalf(chain: Chain, closed: boolean): { half: Chain; isWhole: boolean } {
  const pieces = chain.flatMap(cutAtAxis);
  // One probe could fall on a point where the piece only touches the axis.
  const isKept = pieces.map((piece) => pointAt(piece, 0.3)[0] + pointAt(piece, 0.6)[0] > 0);
  if (isKept.every(Boolean)) return { half: pieces, isWhole: true };
  let kept = pieces.filter((_, i) => isKept[i]);
  const gapBefore = (i: number): number => Math.abs(startOf(kept[i])[1] - endOf(kept.at(i - 1) as Bezier)[1]);
  if (closed) {
    // Start after the widest gap, so that the ends are the outermost of the points on the axis.
    const gaps = kept.map((piece, i) => (startOf(piece)[0] === 0 ? gapBefore(i) : -1));
    const widest = gaps.reduce((best, gap, i) => (gap > gaps[best] ? i : best), 0);
    kept = [...kept.slice(widest), ...kept.slice(0, widest)];
  }
  const half = kept.flatMap((piece, i) =>
    i && gapBefore(i) ? [{ points: [endOf(kept[i - 1]), startOf(piece)] }, piece] : [piece],
  );
  return { half, isWhole: false };
}

/** A ten-thousandth of the size, and in a large piece 0.02 mm, which is finer than printers can show. */
function printTolerance(size: number): number {
  return Number(Math.max(Math.min(1e-4 * size, 0.02), 1e-6 * size).toPrecision(1));
}

function checkChoice({ shapes }: Drawing, { shape = 1, axis = 0, height = 1 }: DrawingChoice): void {
  if (!shapes[shape - 1])
    throw new InputError(
      `there is no shape ${shape}: the drawing has ${counted(shapes.length, 'visible shape')}, counted from 1`,
    );
  if (!isCoordinate(axis)) throw new InputError(`the axis cannot be at ${axis}: ${COORDINATE_RANGE}`);
  if (!(height >= 1e-9 && isCoordinate(height)))
    throw new InputError(`the height must be from 1e-9 to 1e12 mm, not ${height}`);
}

function describeAxis({ axis, axisReason }: DrawingShape, chosen: number): string {
  if (chosen !== axis) return `the axis is at x = ${mm(chosen)} mm, as chosen`;
  if (axisReason === 'axis line') return `the axis is the line named "axis", x = ${mm(axis)} mm`;
  return `the axis is its ${axisReason}, x = ${mm(axis)} mm, as it is ${axisReason === 'left edge' ? 'not ' : ''}mirror-symmetric`;
}

function isLeftHalf(shape: DrawingShape): boolean {
  const { chain, closed, bounds, axisReason } = shape;
  const ends = [startOf(chain[0]), endOf(chain[chain.length - 1])];
  return (
    !closed && axisReason === 'left edge' && ends.every(([x]) => bounds.max[0] - x <= snapDistance(shape))
  );
}

/** Where the defaults may not be what was meant. */
function doubts(
  { shapes, mirrorLine, pixelsPerInch }: Drawing,
  { shape = 1, axis, height }: DrawingChoice,
): string[] {
  const messages = [];
  if (mirrorLine !== undefined && axis === undefined && shape <= 2)
    messages.push(
      `shapes 1 and 2 mirror each other; to turn about the line between them, set the axis to ${mm(mirrorLine)}`,
    );
  else if (axis === undefined && isLeftHalf(shapes[shape - 1]))
    messages.push(
      `both ends are on the shape's right edge; to turn about that, set the axis to ${mm(shapes[shape - 1].bounds.max[0])}`,
    );
  if (pixelsPerInch && height === undefined) {
    const aside = pixelsPerInch === 96 ? '' : `, though its program counts ${pixelsPerInch}`;
    messages.push(
      `the drawing is sized in pixels, taken at 96 to the inch${aside}; set the height for another size`,
    );
  }
  return messages;
}

/** One shape of a drawing as an editable profile, with its axis at x = 0 and its foot at y = 0. */
export function profileFromDrawing(
  drawing: Drawing,
  choice: DrawingChoice,
): { profile: ChainProfile; sampling: Sampling; notices: Notice[] } {
  checkChoice(drawing, choice);
  const number = choice.shape ?? 1;
  const shape = drawing.shapes[number - 1];
  const axis = choice.axis ?? shape.axis;
  const snap = snapDistance(shape);
  const [reachesLeft, reachesRight] = [shape.bounds.min[0] < axis - snap, shape.bounds.max[0] > axis + snap];
  const side = reachesRight ? 1 : -1;
  const centred = mapPoints(shape.chain, ([x, y]) => [Math.abs(x - axis) <= snap ? 0 : side * (x - axis), y]);
  const { half, isWhole } = rightHalf(centred, shape.closed);
  if (!half.length)
    throw new InputError(
      `shape ${number} lies along the axis, so it has no surface; choose another shape or axis`,
    );

  const { min, max } = chainBounds(half);
  const scale = choice.height === undefined ? 1 : choice.height / (max[1] - min[1]);
  if (!Number.isFinite(scale))
    throw new InputError(`shape ${number} is flat, so it cannot be given a height`);
  const placed = mapPoints(half, ([x, y]) => [x * scale, (y - min[1]) * scale]);
  if (!placed.every(({ points }) => points.every((point) => point.every(isCoordinate))))
    throw new InputError(`the profile is too large: ${COORDINATE_RANGE}`);
  const [radius, height] = [max[0] * scale, (max[1] - min[1]) * scale];

  const reason =
    choice.shape === undefined && drawing.shapes.length > 1 && shape.axisReason !== 'axis line'
      ? ', the largest'
      : '';
  const parts = [
    `took shape ${number} of ${drawing.shapes.length} ("${shape.label}")${reason}`,
    describeAxis(shape, axis),
    ...(reachesLeft
      ? [reachesRight ? 'kept the part right of the axis' : 'mirrored it to the right of the axis']
      : []),
    `the profile is ${mm(radius)} mm in radius and ${mm(height)} mm high`,
  ];
  return {
    profile: chainProfile(placed, shape.closed && isWhole),
    sampling: { ...NEW_DOCUMENT.sampling, tolerance: printTolerance(Math.max(radius, height)) },
    notices: [parts.join('; '), ...doubts(drawing, choice)].map((message) => ({ message })),
  };
}
