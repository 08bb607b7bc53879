// CSS's cascade and inheritance, for the properties that decide whether and where a shape shows.
import type { XmlElement } from '@rgrove/parse-xml';
import { orRefusal } from '../../errors';
import { DECIMAL } from '../common/numbers';
import { parseLength } from './lengths';

const FILL = ['fill', 'fill-rule', 'fill-opacity', 'color', 'visibility', 'font-size'] as const;
const STROKE = ['stroke', 'stroke-width', 'stroke-opacity', 'stroke-dasharray'] as const;
const CORNERS = ['stroke-linecap', 'stroke-linejoin', 'stroke-miterlimit'] as const;
export const MARKERS = ['marker', 'marker-start', 'marker-mid', 'marker-end'] as const;
const INHERITED = [...FILL, ...STROKE, ...CORNERS, ...MARKERS] as const;
const PLACEMENT = [
  'transform',
  'transform-origin',
  'transform-box',
  'clip-path',
  'mask',
  'overflow',
] as const;
const GEOMETRY = [
  'x',
  'y',
  'width',
  'height',
  'cx',
  'cy',
  'r',
  'rx',
  'ry',
  'x1',
  'y1',
  'x2',
  'y2',
  'd',
] as const;
const ATTRIBUTES = [...INHERITED, ...PLACEMENT, ...GEOMETRY, 'display', 'opacity', 'vector-effect'] as const;
const PROPERTIES = [...ATTRIBUTES, 'translate', 'rotate', 'scale'] as const;

export type Property = (typeof PROPERTIES)[number] | `--${string}`;
export type Style = Partial<Record<Property, string>>;

/** With no variable, relative font unit or CSS-wide keyword left. A property at its initial value is absent. */
export interface ComputedStyle extends Style {
  readonly parent?: ComputedStyle;
}

export interface Declarations {
  readonly normal: Style;
  readonly important: Style;
}

const withoutComments = (css: string): string => css.replace(/\/\*[^]*?(?:\*\/|$)/g, '');

/** A lone keyword is the same in either case. */
const normalised = (value: string): string => (/^[a-z-]+$/i.test(value) ? value.toLowerCase() : value);

/** In the `font` shorthand, the size is the first length. */
const FONT_SIZE = /(?<![\w.])[\d.]{1,20}(?:[a-z]+|%)|\b(?:x*-?(?:small|large)r?|medium)(?!-)/i;

/** Those that bear on the shape. */
export function declared(
  list: readonly (readonly [name: string, value: string, isImportant: boolean])[],
): Declarations {
  const declarations: Declarations = { normal: {}, important: {} };
  for (const [name, text, isImportant] of list) {
    const [key, value] = [name.trim(), withoutComments(text).trim()];
    const style = declarations[isImportant ? 'important' : 'normal'];
    const property = key.startsWith('--')
      ? (key as Property)
      : PROPERTIES.find((known) => known === key.toLowerCase());
    if (property && value) style[property] = normalised(value);
    else if (/^font$/i.test(key)) style['font-size'] = FONT_SIZE.exec(value)?.[0] ?? 'inherit';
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
export function cascade({ attributes }: XmlElement, rules: readonly Declarations[]): Style {
  const style: Style = {};
  for (const property of ATTRIBUTES)
    if (attributes[property]) style[property] = normalised(attributes[property].trim());
  const layers = attributes.style ? [...rules, inlineStyle(attributes.style)] : rules;
  for (const weight of ['normal', 'important'] as const)
    for (const layer of layers) Object.assign(style, layer[weight]);
  return style;
}

export const isSet = (value: string | undefined): value is string => value !== undefined && value !== 'none';

const VARIABLE = /var\(\s*(--[\w-]+)\s*(?:,((?:[^()]|\([^()]*\))*))?\)/;
/** A longer value, or one that needs more substitutions, is taken to refer to itself. */
const MOST = { substitutions: 16, characters: 1000 };

/** Custom properties are looked up in the ancestors, as copying them all to each element would be slow. */
const lookUp = (name: Property, style?: ComputedStyle): string | undefined =>
  style && (style[name] ?? lookUp(name, style.parent));

function withoutVariables(value: string, style: ComputedStyle, depth = 0): string {
  if (!value.includes('var(')) return value;
  const match = value.length < MOST.characters && depth < MOST.substitutions && VARIABLE.exec(value);
  const found = match && (lookUp(match[1] as Property, style) ?? match[2]);
  return found
    ? withoutVariables(
        value.replace(VARIABLE, () => found.trim()),
        style,
        depth + 1,
      )
    : 'unset';
}

const FONT_LENGTH = new RegExp(String.raw`(?<![\w#.])(${DECIMAL})(rem|em|ex)\b`, 'gi');
const FONT_SIZES = new Map(
  Object.entries({
    'xx-small': 9,
    'x-small': 10,
    small: 13,
    medium: 16,
    large: 18,
    'x-large': 24,
    'xx-large': 32,
  }),
);

const fontSizeOf = (style?: ComputedStyle): number => Number(style?.['font-size'] ?? 16);
const rootOf = (style: ComputedStyle): ComputedStyle => (style.parent ? rootOf(style.parent) : style);

/** With no font to measure, an ex is half an em. */
const withoutFontUnits = (value: string, style?: ComputedStyle): string =>
  value.replace(FONT_LENGTH, (_, count: string, unit: string) => {
    const size = fontSizeOf(/^rem$/i.test(unit) ? style && rootOf(style) : style);
    return `${(Number(count) * size) / (/^ex$/i.test(unit) ? 2 : 1)}px`;
  });

function computeFontSize(value: string, parent?: ComputedStyle): number {
  const inherited = fontSizeOf(parent);
  const length = value.replace('larger', '120%').replace('smaller', '83.3333%');
  const size =
    FONT_SIZES.get(value) ?? orRefusal(() => parseLength(withoutFontUnits(length, parent), inherited));
  return typeof size === 'number' ? size : inherited;
}

export function computeStyle(cascaded: Style, parent?: ComputedStyle): ComputedStyle {
  const style: ComputedStyle = { ...cascaded, parent };
  const names = Object.keys(cascaded) as Property[];
  for (const name of names) {
    const value = withoutVariables(cascaded[name] ?? '', style);
    const isUnset = /^(?:unset|revert|revert-layer)$/.test(value);
    const inherits = value === 'inherit' || (isUnset && INHERITED.some((inherited) => inherited === name));
    style[name] = inherits ? parent?.[name] : isUnset || value === 'initial' ? undefined : value;
  }
  for (const name of INHERITED) if (!(name in cascaded) && parent?.[name]) style[name] = parent[name];
  if (style['font-size']) style['font-size'] = String(computeFontSize(style['font-size'], parent));
  for (const name of names) if (name !== 'd') style[name] &&= withoutFontUnits(style[name], style);
  return style;
}
