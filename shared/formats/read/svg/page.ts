import type { XmlElement } from '@rgrove/parse-xml';
import type { Vec } from '../../../curve/vector';
import { InputError } from '../../../errors';
import { quote } from '../text';
import { MM_PER_PIXEL, parseLength, parseNumbers } from './lengths';
import { compose, fitViewBox, IDENTITY, type Matrix } from './transform';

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

/** The root's viewport, leading to mm from the page's lower left corner; and the page's size in mm. */
export function pageOf(root: XmlElement): { viewport: Viewport; size: Vec; isPhysical: boolean } {
  const box = viewBoxOf(root);
  // A percentage of an unknown window is no size, and nor is 0.
  const [width, height] = [root.attributes.width, root.attributes.height].map(
    (text) => parseLength(text, 0) || undefined,
  );
  const natural = box?.slice(2) ?? DEFAULT_SIZE;
  const zoom = !box ? 1 : width ? width / natural[0] : height ? height / natural[1] : 1;
  const pixels = [width ?? natural[0] * zoom, height ?? natural[1] * zoom];
  const size = pixels.map((length) => length * MM_PER_PIXEL);
  const inner = innerViewport(root, pixels);
  return {
    viewport: {
      matrix: compose([MM_PER_PIXEL, 0, 0, -MM_PER_PIXEL, 0, size[1]], inner.matrix),
      size: inner.size,
    },
    size,
    isPhysical: /mm|cm|in\b|pt|pc|q/i.test(`${root.attributes.width} ${root.attributes.height}`),
  };
}
