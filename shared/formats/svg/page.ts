import type { XmlElement } from '@rgrove/parse-xml';
import type { Bounds } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { InputError, orRefusal } from '../../errors';
import type { FileCoordinates } from '../common/drawing/drawing';
import { compose, IDENTITY, type Matrix } from '../common/drawing/matrix';
import { quote } from '../common/text';
import { parseLength, parseNumbers } from './lengths';
import type { Style } from './style';
import { fitViewBox, transformOf } from './transform';

/** A coordinate system: how to leave it, and the size that its percentages refer to. */
export interface Viewport {
  readonly matrix: Matrix;
  readonly size: Vec;
}

/** What a browser gives a picture that has no size. */
const DEFAULT_SIZE = [300, 150];

function viewBoxOf({ attributes: { viewBox } }: XmlElement): number[] | undefined {
  if (!viewBox?.trim()) return undefined;
  const box = parseNumbers(viewBox.replaceAll('px', ''));
  if (box.length === 4 && box[2] > 0 && box[3] > 0) return box;
  throw new InputError(`the viewBox ${quote(viewBox)} should be x, y, and a width and height of more than 0`);
}

/** The inside of an `svg` or `symbol` element of some size. */
export function innerViewport(element: XmlElement, size: Vec): Viewport {
  const box = viewBoxOf(element);
  return box
    ? { matrix: fitViewBox(box, size, element.attributes.preserveAspectRatio), size: box.slice(2) }
    : { matrix: IDENTITY, size };
}

const PHYSICAL = /\d\s*(?:mm|cm|in|pt|pc|q)\s*$/i;

/** Inkscape counted 90 pixels to the inch until 0.92, when it took up the 96 of CSS. */
function pixelsPerInch({ attributes }: XmlElement): number {
  const minor = /^0\.(\d+)/.exec(attributes['inkscape:version'] ?? '')?.[1];
  return Number(minor) < 92 ? 90 : 96;
}

/** The root's viewport, leading to mm from the page's lower left corner; and the page in mm, if the file bounds it. */
export function pageOf(
  root: XmlElement,
  style: Style,
  text: string,
): { viewport: Viewport; coordinates: FileCoordinates; page?: Bounds } {
  const box = viewBoxOf(root);
  const perInch = pixelsPerInch(root);
  // A percentage of an unknown window is no size, and nor is 0. A page that a style stretches keeps its own.
  const given = (['width', 'height'] as const).map((name) => {
    const styled = orRefusal(() => parseLength(style[name], 0));
    return typeof styled === 'number' && styled > 0 ? (style[name] as string) : (root.attributes[name] ?? '');
  });
  const [width, height] = given.map(
    (length) => (parseLength(length, 0) ?? 0) * (PHYSICAL.test(length) ? perInch / 96 : 1) || undefined,
  );
  const natural = box?.slice(2) ?? DEFAULT_SIZE;
  const zoom = !box ? 1 : width ? width / natural[0] : height ? height / natural[1] : 1;
  const pixels = [width ?? natural[0] * zoom, height ?? natural[1] * zoom];
  const mmPerPixel = 25.4 / perInch;
  const size = pixels.map((length) => length * mmPerPixel);
  const inner = innerViewport(root, pixels);
  // The root's transform acts on the page as on a picture in a web page: outside the viewBox, and about its centre.
  const transform = transformOf({ 'transform-origin': 'center', ...style }, pixels, () => ({
    corner: [0, 0],
    size: pixels,
  }));
  const aside = text.includes('Adobe Illustrator') ? ', though its program counts 72' : '';
  const assumed = `the drawing is sized in pixels, taken at ${perInch} to the inch${aside}`;
  const isPhysical = given.some((length) => PHYSICAL.test(length));
  const toPage = [mmPerPixel, 0, 0, -mmPerPixel, 0, size[1]];
  return {
    viewport: { matrix: compose(toPage, transform, inner.matrix), size: inner.size },
    coordinates: {
      matrix: compose(toPage, inner.matrix),
      hasOrigin: false,
      assumedSize: isPhysical ? undefined : assumed,
    },
    page: box || (width && height) ? { min: [0, 0], max: size } : undefined,
  };
}
