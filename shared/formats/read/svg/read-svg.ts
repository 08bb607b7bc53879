import type { XmlElement } from '@rgrove/parse-xml';
import { boxOf } from '../../../curve/box';
import { subtract, type Vec } from '../../../curve/vector';
import { InputError, type Notice } from '../../../errors';
import { checkLimit } from '../../../limits';
import { excerpt } from '../text';
import type { Drawing, DrawingShape } from './drawing';
import { joinPieces } from './join';
import { pageOf } from './page';
import { placeShape } from './shape';
import { mirrorsOnto } from './symmetry';
import { IDENTITY } from './transform';
import { Walk, within } from './walk';
import { parseSvg, tagOf } from './xml';

function labelOf(element: XmlElement): string {
  const { attributes } = element;
  return (
    excerpt(attributes['inkscape:label'] || attributes['data-name'] || attributes.id || '') || tagOf(element)
  );
}

/** Figma and others export the artboard's background as a shape. */
function isBackground({ chain, closed, bounds }: DrawingShape, page: Vec): boolean {
  const isAtCorner = (point: Vec): boolean =>
    point.every((value, i) => value === bounds.min[i] || value === bounds.max[i]);
  const fillsPage = page.every(
    (length, i) => bounds.min[i] <= 0.01 * length && bounds.max[i] >= 0.99 * length,
  );
  return closed && fillsPage && chain.length === 4 && chain.every(({ points }) => points.every(isAtCorner));
}

/** By the area of the bounds, then by their length. Rounding keeps copies in the order of the file. */
function largestFirst(shapes: DrawingShape[], page: Vec): DrawingShape[] {
  const ranked = shapes.map((shape) => {
    const [width, height] = subtract(shape.bounds.max, shape.bounds.min);
    const [area, length] = [width * height, width + height].map((measure) => Number(measure.toPrecision(4)));
    return { shape, area: isBackground(shape, page) ? -1 : area, length };
  });
  return ranked.sort((a, b) => b.area - a.area || b.length - a.length).map(({ shape }) => shape);
}

/** Two halves drawn apart are each lopsided, yet their owner probably means the line between them. */
function mirrorLineOf([first, second]: DrawingShape[]): number | undefined {
  if (!second || first.axisReason !== 'left edge') return undefined;
  const both = boxOf([first, second].flatMap(({ bounds }) => [bounds.min, bounds.max]));
  const areTwins =
    mirrorsOnto(first.chain, second.chain, both) && mirrorsOnto(second.chain, first.chain, both);
  return areTwins ? (both.min[0] + both.max[0]) / 2 : undefined;
}

const isAxisLine = ({ label, bounds: { min, max } }: DrawingShape): boolean =>
  label.toLowerCase() === 'axis' && max[0] - min[0] <= 1e-3 * (max[1] - min[1]);

function joinedShapes(shapes: DrawingShape[]): DrawingShape[] {
  const pieces = shapes.filter(({ closed }) => !closed).map(({ chain }) => chain);
  return joinPieces(pieces).flatMap(
    ({ chain, count }) => placeShape({ chain, closed: false }, IDENTITY, `${count} joined pieces`) ?? [],
  );
}

/** A drawing that names its axis, as our templates do, may also name its profile among the guides. */
function arrange(found: DrawingShape[], page: Vec): DrawingShape[] {
  const line = found.length > 1 ? found.find(isAxisLine) : undefined;
  const drawn = found.filter((shape) => shape !== line);
  const shapes = largestFirst([...joinedShapes(drawn), ...drawn], page);
  if (!line) return shapes;
  const isProfile = ({ label }: DrawingShape): number => Number(label.toLowerCase() === 'profile');
  const axis = (line.bounds.min[0] + line.bounds.max[0]) / 2;
  return shapes
    .sort((a, b) => isProfile(b) - isProfile(a))
    .map((shape) => ({ ...shape, axis, axisReason: 'axis line' }));
}

/** The visible outlines of a drawing. Nothing that it refers to is fetched or run. */
export function readSvg(text: string): { drawing: Drawing; notices: Notice[] } {
  checkLimit('fileBytes', text.length);
  const root = parseSvg(text);
  const page = within(root, text, () => pageOf(root));
  const { painted, leftOut } = new Walk(root, text).run(page.viewport);
  const found = painted.flatMap(({ element, subpaths, matrix }) =>
    within(element, text, () =>
      subpaths.flatMap(
        (subpath, i) =>
          placeShape(subpath, matrix, labelOf(element) + (subpaths.length > 1 ? `, part ${i + 1}` : '')) ??
          [],
      ),
    ),
  );
  const omissions = [...leftOut].join(', ');
  if (!found.length)
    throw new InputError(
      `the drawing has no visible shape${omissions && `, only ${omissions}`}; draw the profile as a path with a stroke or a fill`,
    );
  const shapes = arrange(found, page.size);
  const pixelsPerInch = page.isPhysical ? undefined : text.includes('Adobe Illustrator') ? 72 : 96;
  return {
    drawing: { shapes, mirrorLine: mirrorLineOf(shapes), pixelsPerInch },
    notices: omissions ? [{ message: `left out the drawing's ${omissions}` }] : [],
  };
}
