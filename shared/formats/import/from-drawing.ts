import { chainBounds } from '../../curve/bounds';
import { scale, type Vec } from '../../curve/vector';
import { chainProfile } from '../../document/kinds/chain/profile';
import { NEW_DESIGN } from '../../document/document';
import { InputError } from '../../errors';
import { acrossOf, fromUpright, mapChain, toUpright, type Axis } from '../../surface/axis';
import { withAxis } from '../../surface/settings';
import { counted } from '../../words';
import type { Drawing, DrawingShape } from '../common/drawing/drawing';
import { findAxis, snapDistance, type FoundAxis } from '../common/drawing/find-axis';
import { holesIn } from '../common/drawing/holes';
import { transformPoint } from '../common/drawing/matrix';
import { rightHalf } from '../common/drawing/right-half';
import { isBold, sidesOf } from '../common/drawing/shape';
import { COORDINATE_RANGE, isCoordinate } from '../common/numbers';
import { MM_PER_UNIT, type ImportChoice, type Imported, type ImportNotice } from './choice';

/** The shape and the axis that are taken from a drawing. */
export interface DrawingSelection {
  readonly number: number | 'all';
  readonly shape: DrawingShape;
  /** By which the chosen unit scales the page. */
  readonly zoom: number;
  /** On the page so scaled. */
  readonly axis: Axis;
  /** The shape there, laid so that the axis is upright. */
  readonly upright: DrawingShape;
  readonly found: FoundAxis;
}

const mm = (length: number): number => Number(length.toPrecision(5));

/** A ten-thousandth of the size, and in a large piece 0.02 mm, which is finer than printers can show. */
function printTolerance(size: number): number {
  return Number(Math.max(Math.min(1e-4 * size, 0.02), 1e-6 * size).toPrecision(1));
}

function shapeNumbered({ shapes, silhouette }: Drawing, number: number | 'all'): DrawingShape {
  const shape =
    number === 'all'
      ? (silhouette?.shape ?? (shapes.length === 1 ? shapes[0] : undefined))
      : shapes[number - 1];
  if (shape) return shape;
  throw new InputError(
    number === 'all'
      ? 'the shapes are too many, or cover too little, to have one outline; choose one of them'
      : `there is no shape ${number}: the drawing has ${counted(shapes.length, 'visible shape')}, counted from 1`,
  );
}

export function selectFromDrawing(drawing: Drawing, choice: ImportChoice): DrawingSelection {
  const { shapes, silhouette, axisLine, matrix, hasOrigin } = drawing;
  const number = choice.shape ?? (silhouette?.isDefault ? 'all' : 1);
  const shape = shapeNumbered(drawing, number);
  const zoom = choice.unit ? MM_PER_UNIT[choice.unit] / Math.abs(matrix[0]) : 1;
  const along = choice.about?.along ?? axisLine?.along ?? 'y';
  const toAxisFrame = (point: Vec): Vec => scale(toUpright({ along, at: 0 }, point), zoom);
  const laidUpright = (each: DrawingShape): DrawingShape => ({
    ...each,
    chain: mapChain(each.chain, toAxisFrame),
    bounds: { min: toAxisFrame(each.bounds.min), max: toAxisFrame(each.bounds.max) },
  });
  const onPage = (own: number): number => toAxisFrame(transformPoint(matrix, [own, own]))[0];
  const upright = laidUpright(shape);

  const isMarked = axisLine?.along === along;
  const own = choice.about && (choice.about.at ?? (hasOrigin && !isMarked ? 0 : undefined));
  const chosen = choice.axis ?? (own === undefined ? undefined : onPage(own));
  const twin = number !== 'all' && number <= 2 ? shapes.at(2 - number) : undefined;
  const found: FoundAxis =
    chosen !== undefined
      ? { at: chosen, reason: 'as chosen' }
      : isMarked
        ? { at: axisLine.at * zoom, reason: 'the line that the drawing marks as such' }
        : findAxis(upright, hasOrigin ? onPage(0) : undefined, twin && laidUpright(twin));
  if (!isCoordinate(found.at)) throw new InputError(`the axis cannot be at ${found.at}: ${COORDINATE_RANGE}`);
  return { number, shape, zoom, axis: { along, at: found.at }, upright, found };
}

/** What was left out, and where the defaults may not be what was meant. */
function choiceNotices(
  drawing: Drawing,
  choice: ImportChoice,
  { number, shape, found, axis, zoom }: DrawingSelection,
): ImportNotice[] {
  const { shapes, silhouette, axisLine, dashedLine, assumedSize } = drawing;
  const united = number === 'all' ? silhouette : undefined;
  const holes = united?.holes ?? holesIn(shape, shapes);
  const [width, height] = sidesOf(shape.bounds);
  const mayLieDown =
    !choice.about && choice.axis === undefined && !axisLine && width > 2 * height && !found.isSymmetric;
  const all: (ImportNotice | false | undefined | 0 | '')[] = [
    found.other && {
      message: `${found.other.reason}; to turn about that`,
      otherwise: { axis: mm(found.other.at) },
    },
    dashedLine &&
      choice.axis === undefined &&
      (dashedLine.along !== axis.along || mm(dashedLine.at * zoom) !== mm(axis.at)) && {
        message: 'a dashed line runs beside the shape; to turn about that',
        otherwise: {
          ...(dashedLine.along !== axis.along && { about: { along: dashedLine.along } }),
          axis: mm(dashedLine.at * zoom),
        },
      },
    mayLieDown && {
      message: 'the shape is far wider than it is tall; if it lies along its axis',
      otherwise: { about: { along: 'x' } },
    },
    holes && { message: `filled ${counted(holes, 'hole')} in it, as a profile is one outline` },
    united?.detached && {
      message: `left out ${counted(united.detached, 'piece')} that the rest does not touch`,
    },
    united?.bridgesGaps && { message: 'bridged the gaps between its parts' },
    choice.shape === undefined &&
      !united &&
      silhouette?.bridgesGaps && {
        message: 'other shapes lie close to it; to take them too, across the gaps',
        otherwise: { shape: 'all' },
      },
    (united?.omitsBoldStrokes ?? isBold(shape, shape.bounds)) && {
      message: 'took the middle of its stroke, and left out the width',
    },
    assumedSize &&
      !choice.unit &&
      choice.height === undefined && {
        message: `${assumedSize}; set the unit or the height for another size`,
      },
  ];
  return all.filter((notice) => typeof notice === 'object');
}

function describeShape(
  { shapes, axisLine }: Drawing,
  choice: ImportChoice,
  { number, shape }: DrawingSelection,
): string {
  if (number === 'all') return `took the outline of all ${counted(shapes.length, 'shape')}`;
  const reason = choice.shape === undefined && shapes.length > 1 && !axisLine ? ', the largest' : '';
  return `took shape ${number} of ${shapes.length} ("${shape.label}")${reason}`;
}

/** One outline of a drawing as an editable profile, moved so that its axis and its foot are at 0. */
export function importDrawing(drawing: Drawing, choice: ImportChoice): Imported {
  if (choice.height !== undefined && !(choice.height >= 1e-9 && isCoordinate(choice.height)))
    throw new InputError(`the height must be from 1e-9 to 1e12 mm, not ${choice.height}`);
  const selection = selectFromDrawing(drawing, choice);
  const { number, upright: shape, axis, found } = selection;
  const name = number === 'all' ? 'the outline' : `shape ${number}`;
  const { at } = axis;
  const snap = snapDistance(shape);
  const [reachesLeft, reachesRight] = [shape.bounds.min[0] < at - snap, shape.bounds.max[0] > at + snap];
  const side = reachesRight ? 1 : -1;
  const centred = mapChain(shape.chain, ([x, y]) => [Math.abs(x - at) <= snap ? 0 : side * (x - at), y]);
  const { half, isWhole } = rightHalf(centred, shape.closed);
  if (!half.length)
    throw new InputError(`${name} lies along the axis, so it has no surface; choose another shape or axis`);

  const { min, max } = chainBounds(half);
  const factor = choice.height === undefined ? 1 : choice.height / (max[1] - min[1]);
  if (!Number.isFinite(factor)) throw new InputError(`${name} is flat, so it cannot be given a height`);
  const home = { ...axis, at: 0 };
  const placed = mapChain(half, ([x, y]) => fromUpright(home, [x * factor, (y - min[1]) * factor]));
  if (!placed.every(({ points }) => points.every((point) => point.every(isCoordinate))))
    throw new InputError(`the profile is too large: ${COORDINATE_RANGE}`);
  const [radius, height] = [max[0] * factor, (max[1] - min[1]) * factor];

  const isLevel = axis.along === 'x';
  const kept = isLevel ? 'above' : 'right of';
  const reason = isLevel ? found.reason.replaceAll('left', 'lower').replace('right', 'upper') : found.reason;
  const parts = [
    describeShape(drawing, choice, selection),
    `the axis is at ${acrossOf(axis)} = ${mm(at)} mm, ${reason}`,
    ...(reachesLeft
      ? [reachesRight ? `kept the part ${kept} the axis` : `mirrored it to lie ${kept} the axis`]
      : []),
    `the profile is ${mm(radius)} mm in radius and ${mm(height)} mm ${isLevel ? 'long' : 'high'}`,
  ];
  return {
    design: {
      ...NEW_DESIGN,
      profile: chainProfile(placed, shape.closed && isWhole),
      sampling: { ...NEW_DESIGN.sampling, tolerance: printTolerance(Math.max(radius, height)) },
      surface: withAxis(NEW_DESIGN.surface, home),
    },
    notices: [{ message: parts.join('; ') }, ...choiceNotices(drawing, choice, selection)],
  };
}
