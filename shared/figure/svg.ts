import type { Vec } from '../curve/vector';
import { LABEL_FONT, placeLabels } from './labels';
import type { DotShape, Mark, Projection } from './marks';
import { isOnCanvas, strokesOf } from './strokes';

export interface SvgElement {
  readonly tag: 'path' | 'text';
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly text?: string;
}

const round = (value: number): number => Math.round(value * 100) / 100;

const strip = (points: readonly Vec[]): string =>
  `M${points.map((point) => point.map(round).join(' ')).join('L')}`;

function dotPath(shape: DotShape, [x, y]: Vec, radius: number): string {
  const at = (...offsets: Vec[]): string =>
    strip(offsets.map(([dx, dy]) => [x + dx * radius, y + dy * radius]));
  const halfCircle = (sign: number): string =>
    `a${round(radius)} ${round(radius)} 0 0 0 ${round(sign * 2 * radius)} 0`;
  if (shape === 'square') return `${at([-1, -1], [1, -1], [1, 1], [-1, 1])}Z`;
  if (shape === 'diamond') return `${at([-1.3, 0], [0, -1.3], [1.3, 0], [0, 1.3])}Z`;
  if (shape === 'cross') return at([-1, -1], [1, 1]) + at([-1, 1], [1, -1]);
  return at([-1, 0]) + halfCircle(1) + halfCircle(-1);
}

function pathAttributes(
  mark: Exclude<Mark, { kind: 'label' }>,
  projection: Projection,
): SvgElement['attributes'] {
  const stroked = (d: string, width: number): SvgElement['attributes'] => ({
    d,
    fill: 'none',
    stroke: mark.colour,
    'stroke-width': round(width * projection.emphasis),
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  });
  if (mark.kind === 'line') return stroked(strokesOf(mark, projection).map(strip).join(''), mark.width);
  const points = mark.points.map(projection.toScreen);
  if (mark.kind === 'fill')
    return { d: `${strip(points)}Z`, fill: mark.colour, 'fill-opacity': mark.opacity };
  const d = points
    .filter((point) => isOnCanvas(point, projection))
    .map((point) => dotPath(mark.shape, point, (mark.size * projection.emphasis) / 2))
    .join('');
  return mark.shape === 'ring' || mark.shape === 'cross' ? stroked(d, 2) : { d, fill: mark.colour };
}

export function svgElements(marks: readonly Mark[], projection: Projection): SvgElement[] {
  const paths = marks
    .filter((mark) => mark.kind !== 'label')
    .filter(({ points }) => points.length > 0)
    .map((mark): SvgElement => ({ tag: 'path', attributes: pathAttributes(mark, projection) }));
  const texts = placeLabels(marks, projection).map(({ text, colour, size, x, y }): SvgElement => ({
    tag: 'text',
    // The baseline is set by hand, as slide programs ignore dominant-baseline.
    attributes: {
      x: round(x),
      y: round(y + 0.35 * size),
      fill: colour,
      'font-size': round(size),
      'text-anchor': 'middle',
    },
    text,
  }));
  return [...paths.filter(({ attributes }) => attributes.d), ...texts];
}

const escape = (text: string | number): string =>
  String(text).replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A whole SVG file of a figure. */
export function figureToSvg(marks: readonly Mark[], projection: Projection, background: string): string {
  const [width, height] = [round(projection.width), round(projection.height)];
  const elements = svgElements(marks, projection).map(({ tag, attributes, text = '' }) => {
    const pairs = Object.entries(attributes).map(([name, value]) => `${name}="${escape(value)}"`);
    return `<${tag} ${pairs.join(' ')}>${escape(text)}</${tag}>`;
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${LABEL_FONT}">`,
    `<rect width="${width}" height="${height}" fill="${background}"/>`,
    ...elements,
    '</svg>\n',
  ].join('\n');
}
