// What clip paths and the page's edge leave of the painted shapes.
import type { XmlElement } from '@rgrove/parse-xml';
import { boxesMeet, boxOf } from '../../curve/box';
import type { Bounds } from '../../curve/types';
import { cross2, lerp, subtract } from '../../curve/vector';
import { asAxis } from '../common/drawing/arrange';
import type { DrawingShape } from '../common/drawing/drawing';
import { joinEndToEnd } from '../common/drawing/join';
import { IDENTITY } from '../common/drawing/matrix';
import type { Omissions } from '../common/drawing/omissions';
import { intersect } from '../common/drawing/overlay';
import { isInside, polylineOf } from '../common/drawing/polyline';
import {
  boxHolds,
  diagonalOf,
  isBackground,
  isBold,
  isLine,
  isRectangle,
  placeShape,
  sidesOf,
} from '../common/drawing/shape';
import { excerpt } from '../common/text';
import type { PaintedElement } from './walk';
import { tagOf } from './xml';

/** Each cut takes a few milliseconds. */
const MOST_CUTS = 300;
const MOST_PROBES = 100;

function shapesOf({ element, subpaths, matrix, paint }: PaintedElement): DrawingShape[] {
  const { 'inkscape:label': inkscapeName, 'data-name': name, id = '' } = element.attributes;
  const label = excerpt(inkscapeName || name || id) || tagOf(element);
  return subpaths.flatMap(
    (subpath, i) =>
      placeShape(subpath, matrix, subpaths.length > 1 ? `${label}, part ${i + 1}` : label, paint) ?? [],
  );
}

function holdsLine(clip: DrawingShape, line: DrawingShape): boolean {
  const [loop, points] = [polylineOf(clip.chain), polylineOf(line.chain)];
  const stride = Math.ceil(points.length / MOST_PROBES);
  return points.every((point, i) => i % stride > 0 || isInside(point, loop));
}

/** The shapes as their clip paths leave them. A mere line that is cut stays whole, with a notice. */
export function clippedShapes(
  all: readonly PaintedElement[],
  omissions: Omissions<XmlElement>,
): DrawingShape[] {
  const regions = new Map<readonly PaintedElement[], DrawingShape[]>();
  let cuts = 0;
  function clipped(shape: DrawingShape, clip: readonly PaintedElement[]): DrawingShape[] {
    const region = regions.get(clip) ?? clip.flatMap(shapesOf);
    regions.set(clip, region);
    const slack = 1e-6 * diagonalOf(shape.bounds);
    if (region.length === 1 && isRectangle(region[0]) && boxHolds(region[0].bounds, shape.bounds, slack))
      return [shape];
    const canCut = ++cuts <= MOST_CUTS;
    if (canCut && !region.some(({ bounds }) => boxesMeet(bounds, shape.bounds))) return [];
    if (canCut && isLine(shape) && region.some((each) => holdsLine(each, shape))) return [shape];
    const parts =
      canCut &&
      !isLine(shape) &&
      intersect(
        shape.chain,
        region.map(({ chain }) => chain),
      );
    if (!parts) omissions.kinds.add('clipping');
    if (!parts || parts[0] === shape.chain) return [shape];
    return parts.flatMap((chain) => placeShape({ chain, closed: true }, IDENTITY, shape.label, shape) ?? []);
  }
  const cut = (painted: PaintedElement): DrawingShape[] =>
    painted.clips.reduce(
      (shapes, clip) => shapes.flatMap((shape) => clipped(shape, clip)),
      shapesOf(painted),
    );
  return all.flatMap((painted) => omissions.unlessDamaged(painted.element, () => cut(painted)) ?? []);
}

/** A line counts as far as its stroke reaches. An area beside the page must do more than graze its edge. */
function showsOn(page: Bounds, shape: DrawingShape): boolean {
  const { chain, fill, stroke } = shape;
  const countsByStroke = isLine(shape) || isBold(shape, page);
  const graze = 0.02 * Math.min(...sidesOf(page), ...sidesOf(shape.bounds));
  const margin = countsByStroke ? (stroke?.width ?? 0) / 2 : -graze;
  const box = { min: page.min.map((x) => x - margin), max: page.max.map((x) => x + margin) };
  const corners = [box.min, box.max, [box.min[0], box.max[1]], [box.max[0], box.min[1]]];
  const points = polylineOf(chain);
  const crossesBox = points.some((end, i) => {
    const start = points.at(i || fill ? i - 1 : 0) ?? end;
    const sides = corners.map((corner) => cross2(subtract(end, start), subtract(corner, start)));
    return boxesMeet(boxOf([start, end]), box) && Math.min(...sides) <= 0 && Math.max(...sides) >= 0;
  });
  return crossesBox || (fill !== undefined && isInside(lerp(page.min, page.max, 0.5), points));
}

/** Without the scraps that lie wholly off the page, unless nothing is on it. An outline that overhangs stays whole. */
export function shapesOnPage(shapes: DrawingShape[], page: Bounds): DrawingShape[] {
  const kept = new Set(shapes.filter((shape) => boxHolds(page, shape.bounds, 0) || showsOn(page, shape)));
  if (kept.size === shapes.length || [...kept].every((shape) => isBackground(shape, page) || asAxis(shape)))
    return shapes;
  for (const { parts } of joinEndToEnd(shapes.filter(({ closed }) => !closed)))
    if (parts.some((part) => kept.has(part))) for (const part of parts) kept.add(part);
  return shapes.filter((shape) => kept.has(shape) || asAxis(shape));
}
