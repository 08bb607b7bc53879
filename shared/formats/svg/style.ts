import type { XmlElement } from '@rgrove/parse-xml';
import type { Vec } from '../../curve/vector';
import { orRefusal } from '../../errors';
import type { Matrix } from '../common/drawing/matrix';
import type { Paint } from '../common/drawing/drawing';
import { parseLength } from './lengths';

/** The properties that decide whether and where a shape shows. */
const PAINT = ['fill', 'fill-rule', 'fill-opacity', 'stroke', 'stroke-width', 'stroke-opacity'] as const;
const INHERITED = [...PAINT, 'visibility', 'marker', 'marker-start', 'marker-mid', 'marker-end'] as const;
const PLACEMENT = ['transform', 'transform-origin', 'transform-box', 'clip-path', 'mask'] as const;
const GEOMETRY = ['x', 'y', 'width', 'height', 'cx', 'cy', 'r', 'rx', 'ry', 'd'] as const;
const ATTRIBUTES = [...INHERITED, ...PLACEMENT, ...GEOMETRY, 'display', 'opacity'] as const;
const PROPERTIES = [...ATTRIBUTES, 'translate', 'rotate', 'scale'] as const;

export type Style = Partial<Record<(typeof PROPERTIES)[number], string>>;

export interface Declarations {
  readonly normal: Style;
  readonly important: Style;
}

const withoutComments = (css: string): string => css.replace(/\/\*[^]*?(?:\*\/|$)/g, '');

/** Those that bear on the shape. A lone keyword is the same in either case. */
export function declared(
  list: readonly (readonly [name: string, value: string, isImportant: boolean])[],
): Declarations {
  const declarations: Declarations = { normal: {}, important: {} };
  for (const [name, text, isImportant] of list) {
    const property = PROPERTIES.find((known) => known === name.trim().toLowerCase());
    const value = property && withoutComments(text).trim();
    if (property && value)
      declarations[isImportant ? 'important' : 'normal'][property] = /^[a-z-]+$/i.test(value)
        ? value.toLowerCase()
        : value;
  }
  return declarations;
}

const inlineStyle = (text = ''): Declarations =>
  declared(
    withoutComments(text)
      .split(';')
      .map((declaration) => {
        const [name, rest = ''] = declaration.split(':', 2);
        const [value, mark = ''] = rest.split('!');
        return [name, value, /important/i.test(mark)];
      }),
  );

/** The cascade: attributes, then rules from the weakest, then the style attribute, and then what is important in each. */
export function ownStyle({ attributes }: XmlElement, rules: readonly Declarations[]): Style {
  const style: Style = {};
  for (const property of ATTRIBUTES) if (attributes[property]) style[property] = attributes[property].trim();
  const layers = attributes.style ? [...rules, inlineStyle(attributes.style)] : rules;
  for (const weight of ['normal', 'important'] as const)
    for (const layer of layers) Object.assign(style, layer[weight]);
  return style;
}

export const isSet = (value: string | undefined): value is string =>
  value !== undefined && !/^(?:none|initial|unset|inherit)$/.test(value);

export function inherit(parent: Style, own: Style): Style {
  const style = { ...own };
  for (const property of INHERITED)
    if (parent[property] && (!own[property] || own[property] === 'inherit'))
      style[property] = parent[property];
  return style;
}

const isZero = (value = '1'): boolean => parseFloat(value) <= 0;

/** Hides the element and all that it holds. */
export const isHidden = (style: Style): boolean => style.display === 'none' || isZero(style.opacity);

const NO_PAINT =
  /^(?:none|transparent|#[\da-f]{6}00|#[\da-f]{3}0|(?:rgb|hsl)a?\((?:[^,]*,[^,]*,[^,]*,|[^/]*\/) ?0(?:\.0*)?%? ?\))$/i;

export const isVisible = ({ visibility }: Style): boolean =>
  visibility !== 'hidden' && visibility !== 'collapse';

/** A stroke of no width counts: CAD programs and laser cutters mean a hairline by it. */
export function paintOf(
  style: Style,
  canFill: boolean,
  { matrix: [a, b, c, d], size, group }: { matrix: Matrix; size: Vec; group: number },
): Paint {
  const { fill = 'black', stroke = 'none' } = style;
  const isFilled = canFill && !NO_PAINT.test(fill) && !isZero(style['fill-opacity']);
  const isStroked = !NO_PAINT.test(stroke) && !isZero(style['stroke-opacity']);
  // A browser takes 1 for a width that it cannot read.
  const given = orRefusal(() => parseLength(style['stroke-width'], Math.hypot(...size) / Math.SQRT2));
  const width = (typeof given === 'number' ? given : 1) * Math.sqrt(Math.abs(a * d - b * c));
  return {
    fill: isFilled ? { group, isEvenOdd: style['fill-rule'] === 'evenodd' } : undefined,
    strokeWidth: isStroked ? (Number.isFinite(width) ? width : 0) : undefined,
  };
}
