import type { XmlElement } from '@rgrove/parse-xml';
import { ellipticalArc } from '../../curve/arc';
import type { Bezier } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { checkLimit } from '../../limits';
import type { Subpath } from '../common/drawing/shape';
import { parseLength, parseNumbers } from './lengths';
import { parsePath } from './path';
import type { Property, Style } from './style';
import { tagOf } from './xml';

export const SHAPE_TAGS = new Set(['path', 'rect', 'circle', 'ellipse', 'line', 'polyline', 'polygon']);

const linesThrough = (points: Vec[]): Bezier[] =>
  points.slice(1).map((point, i) => ({ points: [points[i], point] }));

/** A browser leaves such a list's last number out. */
export const hasOddCount = ({ attributes: { points = '' } }: XmlElement): boolean =>
  parseNumbers(points).length % 2 === 1;

function pointsOf(list: string): Vec[] {
  const numbers = parseNumbers(list);
  checkLimit('profilePoints', numbers.length / 2);
  return Array.from({ length: numbers.length >> 1 }, (_, i) => numbers.slice(2 * i, 2 * i + 2));
}

/** As the path that the specification gives for it. */
export function rectangle([x, y]: Vec, [width, height]: Vec, radii: Vec = [0, 0]): Subpath[] {
  if (!(width > 0 && height > 0)) return [];
  const [right, bottom] = [x + width, y + height];
  const [rx, ry] = [Math.min(radii[0], width / 2), Math.min(radii[1], height / 2)];
  if (!(rx > 0 && ry > 0)) return parsePath(`M${right} ${bottom}H${x}V${y}H${right}Z`);
  const arc = `A${rx} ${ry} 0 0 1`;
  return parsePath(
    `M${right} ${bottom - ry} ${arc} ${right - rx} ${bottom} H${x + rx} ${arc} ${x} ${bottom - ry}` +
      `V${y + ry} ${arc} ${x + rx} ${y} H${right - rx} ${arc} ${right} ${y + ry}Z`,
  );
}

const ellipse = (centre: Vec, radii: Vec): Bezier[] =>
  radii.every((radius) => radius > 0) ? ellipticalArc({ centre, radii, start: 0, sweep: 2 * Math.PI }) : [];

/** The outlines of one of `SHAPE_TAGS`. Percentages are of the viewport's size. */
export function subpathsOf(element: XmlElement, style: Style, viewport: Vec): Subpath[] {
  /** When `sharing`, a missing one of the two takes the other's value. */
  const pair = (xName: Property, yName: Property, sharing = false): Vec => {
    const [x, y] = [parseLength(style[xName], viewport[0]), parseLength(style[yName], viewport[1])];
    return sharing ? [x ?? y ?? 0, y ?? x ?? 0] : [x ?? 0, y ?? 0];
  };
  const outline = (chain: Bezier[], closed = true): Subpath[] => (chain.length ? [{ chain, closed }] : []);
  switch (tagOf(element)) {
    case 'rect':
      return rectangle(pair('x', 'y'), pair('width', 'height'), pair('rx', 'ry', true));
    case 'circle': {
      const radius = parseLength(style.r, Math.hypot(...viewport) / Math.SQRT2) ?? 0;
      return outline(ellipse(pair('cx', 'cy'), [radius, radius]));
    }
    case 'ellipse':
      return outline(ellipse(pair('cx', 'cy'), pair('rx', 'ry', true)));
    case 'line':
      return outline(linesThrough([pair('x1', 'y1'), pair('x2', 'y2')]), false);
    case 'polyline':
    case 'polygon':
      return outline(linesThrough(pointsOf(element.attributes.points ?? '')), tagOf(element) === 'polygon');
    default:
      return parsePath((style.d ?? '').replace(/^path\(\s*["']|["']\s*\)$/g, ''));
  }
}
