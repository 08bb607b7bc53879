import type { XmlElement } from '@rgrove/parse-xml';
import { ellipticalArc } from '../../curve/arc';
import { endOf, startOf } from '../../curve/chain';
import type { Bezier } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { checkLimit } from '../../limits';
import type { Subpath } from '../common/drawing/shape';
import { parseLength, parseNumbers } from './lengths';
import { parsePath } from './path';
import type { Style } from './style';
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

function rectangle([x, y]: Vec, [width, height]: Vec, rounding: Vec): Bezier[] {
  if (!(width > 0 && height > 0)) return [];
  const isRounded = rounding.every((radius) => radius > 0);
  const radii = isRounded ? [Math.min(rounding[0], width / 2), Math.min(rounding[1], height / 2)] : [0, 0];
  const [left, right, top, bottom] = [
    x + radii[0],
    x + width - radii[0],
    y + radii[1],
    y + height - radii[1],
  ];
  const centres = [
    [right, bottom],
    [left, bottom],
    [left, top],
    [right, top],
  ];
  if (!isRounded) return linesThrough(centres);
  const corners = centres.flatMap((centre, i) =>
    ellipticalArc({ centre, radii, start: (i * Math.PI) / 2, sweep: Math.PI / 2 }),
  );
  return corners.flatMap((corner, i) =>
    i ? [{ points: [endOf(corners[i - 1]), startOf(corner)] }, corner] : [corner],
  );
}

const ellipse = (centre: Vec, radii: Vec): Bezier[] =>
  radii.every((radius) => radius > 0) ? ellipticalArc({ centre, radii, start: 0, sweep: 2 * Math.PI }) : [];

/** The outlines of one of `SHAPE_TAGS`. Percentages are of the viewport's size. */
export function subpathsOf(element: XmlElement, style: Style, viewport: Vec): Subpath[] {
  const attributes: Record<string, string | undefined> = { ...element.attributes, ...style };
  /** When `sharing`, a missing one of the two takes the other's value. */
  const pair = (xName: string, yName: string, sharing = false): Vec => {
    const [x, y] = [parseLength(attributes[xName], viewport[0]), parseLength(attributes[yName], viewport[1])];
    return sharing ? [x ?? y ?? 0, y ?? x ?? 0] : [x ?? 0, y ?? 0];
  };
  const outline = (chain: Bezier[], closed = true): Subpath[] => (chain.length ? [{ chain, closed }] : []);
  switch (tagOf(element)) {
    case 'rect':
      return outline(rectangle(pair('x', 'y'), pair('width', 'height'), pair('rx', 'ry', true)));
    case 'circle': {
      const radius = parseLength(attributes.r, Math.hypot(...viewport) / Math.SQRT2) ?? 0;
      return outline(ellipse(pair('cx', 'cy'), [radius, radius]));
    }
    case 'ellipse':
      return outline(ellipse(pair('cx', 'cy'), pair('rx', 'ry', true)));
    case 'line':
      return outline(linesThrough([pair('x1', 'y1'), pair('x2', 'y2')]), false);
    case 'polyline':
    case 'polygon':
      return outline(linesThrough(pointsOf(attributes.points ?? '')), tagOf(element) === 'polygon');
    default:
      return parsePath((attributes.d ?? '').replace(/^path\(\s*["']|["']\s*\)$/g, ''));
  }
}
