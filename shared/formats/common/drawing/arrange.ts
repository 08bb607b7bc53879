// From the shapes that a file paints to a drawing: pieces joined, parts united, and the likeliest first.
import { boxOf } from '../../../curve/box';
import type { Bounds } from '../../../curve/types';
import { subtract, type Vec } from '../../../curve/vector';
import { LimitError } from '../../../limits';
import type { Axis } from '../../../surface/axis';
import type { Drawing, DrawingShape, Page, Whole } from './drawing';
import { holesIn } from './holes';
import { joinPieces } from './join';
import { IDENTITY } from './matrix';
import { unite } from './overlay';
import { isRectangle, placeShape } from './shape';
import { signedArea, strip } from './strip';
import { mirrorsOnto, NEARLY } from './symmetry';

const MOST_SHAPES = 100_000;
/** Of the drawing's size. A line this wide is a limb of the object, as an icon's stem is, and no mere edge. */
const BOLD = 0.04;

export function checkShapeCount(count: number): void {
  if (count > MOST_SHAPES)
    throw new LimitError(`the drawing is past the limit of ${MOST_SHAPES.toLocaleString('en-US')} shapes`);
}

const sidesOf = ({ min, max }: Bounds): Vec => subtract(max, min);

export const isBold = ({ strokeWidth = 0 }: DrawingShape, beside: Bounds): boolean =>
  strokeWidth >= BOLD * Math.max(...sidesOf(beside));

/** Figma and others export the artboard's background as a shape. */
const isBackground = (shape: DrawingShape, page?: Vec): boolean =>
  page?.every((length, i) => shape.bounds.min[i] <= 0.01 * length && shape.bounds.max[i] >= 0.99 * length) ===
    true && isRectangle(shape);

/** By the area of the bounds, then by their length. Rounding keeps copies in the order of the file. */
function largestFirst(shapes: DrawingShape[], page?: Vec): DrawingShape[] {
  const ranked = shapes.map((shape) => {
    const [width, height] = sidesOf(shape.bounds);
    const [area, length] = [width * height, width + height].map((measure) => Number(measure.toPrecision(4)));
    return { shape, area: isBackground(shape, page) ? -1 : area, length };
  });
  return ranked.sort((a, b) => b.area - a.area || b.length - a.length).map(({ shape }) => shape);
}

function asAxis({ label, bounds }: DrawingShape): Axis | undefined {
  const sides = sidesOf(bounds);
  const across = [0, 1].find((i) => sides[i] <= 1e-3 * sides[1 - i]);
  if (label.toLowerCase() !== 'axis' || across === undefined) return undefined;
  return { along: across ? 'x' : 'y', at: (bounds.min[across] + bounds.max[across]) / 2 };
}

/** Lines on another layer may meet a profile's ends and so break it up, which joining each layer by itself avoids. */
function joinedShapes(shapes: DrawingShape[]): DrawingShape[] {
  const pieces = shapes.filter(({ closed }) => !closed);
  const layers = new Map<string | undefined, DrawingShape[]>();
  for (const piece of pieces) if (!layers.get(piece.layer)?.push(piece)) layers.set(piece.layer, [piece]);
  const joined = new Map<string, DrawingShape>();
  for (const [layer, group] of layers.size > 1 ? [...layers, [undefined, pieces] as const] : layers) {
    for (const { chain, count } of joinPieces(group.map((piece) => piece.chain))) {
      const label = `${count} joined pieces${layer ? ` on ${layer}` : ''}`;
      const shape = placeShape({ chain, closed: false }, IDENTITY, label);
      const key = `${count} ${shape?.bounds.min.join()} ${shape?.bounds.max.join()}`;
      if (shape && !joined.has(key)) joined.set(key, shape);
    }
  }
  return [...joined.values()];
}

function wholeOf(parts: DrawingShape[]): Whole | undefined {
  if (parts.length < 2) return undefined;
  const [largest] = parts;
  const all = boxOf(parts.flatMap(({ bounds }) => [bounds.min, bounds.max]));
  const hasArea = ({ closed, fill }: DrawingShape): boolean => closed || fill !== undefined;
  const limbs = parts.filter((part) => !hasArea(part) && isBold(part, all));
  const areas = parts.filter(hasArea);

  function unitedWith(lines: DrawingShape[]): Whole | undefined {
    if (areas.length + lines.length < 2) return undefined;
    const strokes = lines.map(({ chain, strokeWidth = 0 }) => ({ chain, width: strokeWidth }));
    const united = unite(
      areas.map(({ chain }) => chain),
      strokes,
    );
    const shape =
      united && placeShape({ chain: united.outline.chain, closed: true }, IDENTITY, 'all the parts');
    if (!united || !shape) return undefined;
    const slack = 0.01 * Math.max(...sidesOf(all));
    const holdsLargest = [0, 1].every(
      (i) =>
        shape.bounds.min[i] < largest.bounds.min[i] + slack &&
        shape.bounds.max[i] > largest.bounds.max[i] - slack,
    );
    const isDefault =
      holdsLargest && united.outline.area > 1.005 * Math.abs(signedArea(strip(largest.chain)));
    const cutOut = areas.slice(0, 8).reduce((sum, part) => sum + (part.fill ? holesIn(part, areas) : 0), 0);
    return { shape, isDefault, holes: united.holes + cutOut, strays: united.strays };
  }

  // Bold lines beside a half profile are more likely its guides.
  const withLimbs = limbs.length ? unitedWith(limbs) : undefined;
  const { chain, bounds } = withLimbs?.shape ?? largest;
  if (withLimbs && mirrorsOnto(chain, chain, bounds, NEARLY)) return withLimbs;
  return unitedWith([]) ?? (withLimbs && { ...withLimbs, isDefault: false });
}

/** A drawing that names its axis, as our templates do, may also name its profile among the guides. */
export function arrange(found: DrawingShape[], page: Page, size?: Vec): Drawing {
  const lines = largestFirst(found.filter(asAxis));
  const drawn = lines.length < found.length ? found.filter((shape) => !asAxis(shape)) : found;
  const axisLine = drawn === found || !lines.length ? undefined : asAxis(lines[0]);
  const shapes = largestFirst([...joinedShapes(drawn), ...drawn], size);
  const named = axisLine && shapes.find(({ label }) => label.toLowerCase() === 'profile');
  if (named) return { ...page, axisLine, shapes: [named, ...shapes.filter((shape) => shape !== named)] };
  return { ...page, axisLine, shapes, whole: wholeOf(shapes.filter((shape) => !isBackground(shape, size))) };
}
