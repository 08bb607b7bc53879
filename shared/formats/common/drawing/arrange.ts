// From the shapes that a file paints to a drawing: pieces joined, parts united, and the likeliest first.
import type { Bounds } from '../../../curve/types';
import type { Axis } from '../../../surface/axis';
import type { Drawing, DrawingShape, FileCoordinates } from './drawing';
import { joinEndToEnd } from './join';
import { IDENTITY } from './matrix';
import {
  boundsOfAll,
  boxHolds,
  diagonalOf,
  isBackground,
  isBent,
  isLine,
  placeShape,
  sidesOf,
} from './shape';
import { silhouetteOf } from './silhouette';

/** By the area of the bounds, then by their length. Rounding keeps copies in the order of the file. */
function largestFirst(shapes: DrawingShape[], page?: Bounds): DrawingShape[] {
  const ranked = shapes.map((shape) => {
    const [width, height] = sidesOf(shape.bounds);
    const [area, length] = [width * height, width + height].map((measure) => Number(measure.toPrecision(4)));
    return { shape, area: isBackground(shape, page) ? -1 : area, length };
  });
  return ranked.sort((a, b) => b.area - a.area || b.length - a.length).map(({ shape }) => shape);
}

function lineOf({ bounds }: DrawingShape): Axis | undefined {
  const sides = sidesOf(bounds);
  const across = [0, 1].find((i) => sides[i] <= 1e-3 * sides[1 - i]);
  if (across === undefined) return undefined;
  return { along: across ? 'x' : 'y', at: (bounds.min[across] + bounds.max[across]) / 2 };
}

export const asAxis = (shape: DrawingShape): Axis | undefined =>
  shape.label.toLowerCase() === 'axis' ? lineOf(shape) : undefined;

/** As fractions of the drawing: how much of it a centre line runs beside, and how far it may miss its edge or middle. */
const CENTRE_LINE = { span: 0.8, miss: 0.02 };

/** A long dashed line. It is sure to be the axis if it stands alone, upright, in the middle or to the left of the rest. */
function dashedCentreLine(
  found: DrawingShape[],
  page?: Bounds,
): { shape: DrawingShape; axis: Axis; isSure: boolean } | undefined {
  const isGuide = (shape: DrawingShape): boolean =>
    shape.stroke?.isDashed === true && lineOf(shape) !== undefined;
  const rest = found.filter((shape) => !isGuide(shape) && !isBackground(shape, page));
  if (!rest.length) return undefined;
  const { min, max } = boundsOfAll(rest);
  const long = found.filter(isGuide).flatMap((shape) => {
    const axis = lineOf(shape);
    const i = Number(axis?.along === 'y');
    const beside = Math.min(max[i], shape.bounds.max[i]) - Math.max(min[i], shape.bounds.min[i]);
    return axis && beside >= CENTRE_LINE.span * (max[i] - min[i]) ? [{ shape, axis }] : [];
  });
  const upright = long.filter(({ axis }) => axis.along === 'y');
  const [line] = upright.length ? upright : long;
  if (!line) return undefined;
  const miss = CENTRE_LINE.miss * (max[0] - min[0]);
  const isPlaced = line.axis.at <= min[0] + miss || Math.abs(line.axis.at - (min[0] + max[0]) / 2) <= miss;
  return { ...line, isSure: upright.length === 1 && isPlaced };
}

/** A filled part inside an outline that is painted otherwise is no piece of that outline, though their ends may meet. */
function withoutInnerFills(open: DrawingShape[]): DrawingShape[] {
  const sorted = largestFirst(open);
  const outline = sorted.find(({ stroke }) => stroke) ?? sorted[0];
  const hasOwnFill = outline && isBent(outline);
  const isPaintedOtherwise = ({ fill, stroke }: DrawingShape): boolean =>
    !stroke !== !outline.stroke || (hasOwnFill && fill?.colour !== outline.fill?.colour);
  const fills = new Set(open.filter((shape) => !isLine(shape) && isPaintedOtherwise(shape)));
  if (!fills.size) return open;
  const rest = boundsOfAll(open.filter((shape) => !fills.has(shape)));
  return open.filter((shape) => !fills.has(shape) || !boxHolds(rest, shape.bounds, 0.01 * diagonalOf(rest)));
}

/** Lines on another layer may meet a profile's ends and so break it up, which joining each layer by itself avoids. */
function joinedShapes(shapes: DrawingShape[]): DrawingShape[] {
  const pieces = withoutInnerFills(shapes.filter(({ closed }) => !closed));
  const layers = new Map<string | undefined, DrawingShape[]>();
  for (const piece of pieces) if (!layers.get(piece.layer)?.push(piece)) layers.set(piece.layer, [piece]);
  const joined = new Map<string, DrawingShape>();
  for (const [layer, group] of layers.size > 1 ? [...layers, [undefined, pieces] as const] : layers) {
    for (const { chain, parts } of joinEndToEnd(group)) {
      const label = `${parts.length} joined pieces${layer ? ` on ${layer}` : ''}`;
      const shape = placeShape({ chain, closed: false }, IDENTITY, label);
      const key = `${parts.length} ${shape?.bounds.min.join()} ${shape?.bounds.max.join()}`;
      if (shape && !joined.has(key)) joined.set(key, shape);
    }
  }
  return [...joined.values()];
}

/** A drawing that names its axis, as our templates do, may also name its profile among the guides. */
export function arrange(found: DrawingShape[], coordinates: FileCoordinates, page?: Bounds): Drawing {
  const lines = largestFirst(found.filter(asAxis));
  const dashed = lines.length ? undefined : dashedCentreLine(found, page);
  const others = found.filter((shape) => !asAxis(shape) && shape !== dashed?.shape);
  const drawn = others.length ? others : found;
  const marked = dashed?.isSure ? dashed.axis : undefined;
  const axisLine = drawn === found || !lines.length ? marked : asAxis(lines[0]);
  const shapes = largestFirst([...joinedShapes(drawn), ...drawn], page);
  const named = axisLine && shapes.find(({ label }) => label.toLowerCase() === 'profile');
  if (named)
    return { ...coordinates, axisLine, shapes: [named, ...shapes.filter((shape) => shape !== named)] };
  const silhouette = silhouetteOf(shapes.filter((shape) => !isBackground(shape, page)));
  return { ...coordinates, axisLine, dashedLine: marked ? undefined : dashed?.axis, shapes, silhouette };
}
