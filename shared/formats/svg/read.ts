import type { XmlElement } from '@rgrove/parse-xml';
import type { Notice } from '../../errors';
import { checkLimit, LIMITS } from '../../limits';
import { arrange } from '../common/drawing/arrange';
import type { Drawing } from '../common/drawing/drawing';
import { Omissions } from '../common/drawing/omissions';
import { boundsOfAll, isBold } from '../common/drawing/shape';
import { excerpt, placeAt } from '../common/text';
import { pageOf } from './page';
import { clippedShapes, shapesOnPage } from './visible';
import { SvgWalker } from './walk';
import { parseSvg } from './xml';

function readDrawing(text: string): { drawing: Drawing; notices: Notice[] } {
  const root = parseSvg(text);
  const omissions = new Omissions<XmlElement>(({ name, start }) => ({
    name: `<${excerpt(name)}>`,
    place: placeAt(text, start),
  }));
  const walker = new SvgWalker(root, omissions);
  const layout = omissions.unlessDamaged(root, () => pageOf(root, walker.styleOf(root), text));
  const painted = layout ? clippedShapes(walker.run(layout.viewport), omissions) : [];
  if (!layout || !painted.length)
    throw omissions.refusal('shape', 'draw the profile as a path with a stroke or a fill');
  const { coordinates, page } = layout;
  const shapes = page ? shapesOnPage(painted, page) : painted;
  if (shapes.length < painted.length) omissions.kinds.add('shapes that lie off the page');
  const bounds = boundsOfAll(shapes);
  if (shapes.some((shape) => shape.stroke?.isUneven && isBold(shape, bounds)))
    omissions.kinds.add('dashes or stretching of bold strokes');
  return { drawing: arrange(shapes, coordinates, page), notices: omissions.notices() };
}

/** The visible outlines of a drawing. Nothing that it refers to is fetched or run. */
export function readSvg(text: string): { drawing: Drawing; notices: Notice[] } {
  checkLimit('fileBytes', text.length);
  try {
    return readDrawing(text);
  } catch (error) {
    // The libraries for XML and CSS recurse, so nesting far past our limit overflows the stack before we can count.
    if (error instanceof RangeError) checkLimit('nesting', LIMITS.nesting + 1);
    throw error;
  }
}
