import type { Vec } from '../../curve/vector';
import { orRefusal } from '../../errors';
import type { Paint } from '../common/drawing/drawing';
import type { Matrix } from '../common/drawing/matrix';
import { parseLength } from './lengths';
import { isSet, type Style } from './style';

const isZero = (value = '1'): boolean => parseFloat(value) <= 0;

/** Hides the element and all that it holds. */
export const isHidden = (style: Style): boolean => style.display === 'none' || isZero(style.opacity);

const NO_PAINT =
  /^(?:none|transparent|#[\da-f]{6}00|#[\da-f]{3}0|(?:rgb|hsl)a?\((?:[^,]*,[^,]*,[^,]*,|[^/]*\/) ?0(?:\.0*)?%? ?\))$/i;

const shows = (paint: string, opacity: string | undefined, { color = 'black' }: Style): boolean =>
  !NO_PAINT.test(paint === 'currentcolor' ? color : paint) && !isZero(opacity);

export function fillOf(style: Style, group: number): Paint['fill'] {
  const { fill: colour = 'black', 'fill-rule': rule } = style;
  return shows(colour, style['fill-opacity'], style)
    ? { group, isEvenOdd: rule === 'evenodd', colour }
    : undefined;
}

/** A stroke of no width counts: CAD programs and laser cutters mean a hairline by it. */
export function strokeOf(style: Style, [a, b, c, d]: Matrix, viewport: Vec): Paint['stroke'] {
  if (!shows(style.stroke ?? 'none', style['stroke-opacity'], style)) return undefined;
  // A browser takes 1 for a width that it cannot read.
  const given = orRefusal(() => parseLength(style['stroke-width'], Math.hypot(...viewport) / Math.SQRT2));
  const scales = style['vector-effect'] !== 'non-scaling-stroke';
  const areaScale = Math.abs(a * d - b * c);
  const width = (typeof given === 'number' ? given : 1) * (scales ? Math.sqrt(areaScale) : 25.4 / 96);
  const isStretched = scales && a * a + b * b + c * c + d * d > 2.001 * areaScale;
  const { 'stroke-linecap': cap, 'stroke-linejoin': join } = style;
  return {
    width: Number.isFinite(width) ? width : 0,
    cap: cap === 'round' ? 'Round' : cap === 'square' ? 'Square' : 'Butt',
    join: join === 'round' ? 'Round' : join === 'bevel' ? 'Bevel' : 'Miter',
    miterLimit: Math.min(Number(style['stroke-miterlimit']) || 4, 100),
    isDashed: isSet(style['stroke-dasharray']),
    isUneven: isStretched || isSet(style['stroke-dasharray']),
  };
}
