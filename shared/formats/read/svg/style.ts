import type { XmlElement } from '@rgrove/parse-xml';
import { tagOf } from './xml';

/** The properties that decide whether and where a shape shows. */
const INHERITED = ['fill', 'stroke', 'fill-opacity', 'stroke-opacity', 'visibility'] as const;
const PROPERTIES = [...INHERITED, 'display', 'opacity', 'transform'] as const;

export type Style = Partial<Record<(typeof PROPERTIES)[number], string>>;

/** Declarations by simple selector: "*", "path", ".name", "path.name" or "#name". `order` breaks ties. */
export type StyleSheet = Map<string, { order: number; style: Style }>;

function withoutComments(css: string): string {
  return css.replace(/\/\*[^]*?(?:\*\/|$)/g, '');
}

function parseDeclarations(text: string): Style {
  const style: Style = {};
  for (const declaration of withoutComments(text).split(';')) {
    const [name, value] = declaration.split(':', 2).map((part) => part.replace('!important', '').trim());
    const property = PROPERTIES.find((known) => known === name.toLowerCase());
    if (property && value) style[property] = value;
  }
  return style;
}

/** Rules inside `@media` and the like are left out, and other selectors never match. */
export function readStyleSheet(elements: readonly XmlElement[]): StyleSheet {
  const sheet: StyleSheet = new Map();
  let order = 0;
  for (const element of elements.filter((candidate) => tagOf(candidate) === 'style')) {
    const parts = withoutComments(element.text).split(/([{}])/);
    for (let i = 1, depth = 0; i < parts.length; i += 2) {
      depth = Math.max(0, depth + (parts[i] === '{' ? 1 : -1));
      if (parts[i] !== '{' || depth > 1 || parts[i + 2] !== '}') continue;
      const style = parseDeclarations(parts[i + 1]);
      const selectors = parts[i - 1].slice(parts[i - 1].lastIndexOf(';') + 1).split(',');
      for (const selector of selectors.map((text) => text.trim()))
        sheet.set(selector, { order: order++, style: { ...sheet.get(selector)?.style, ...style } });
    }
  }
  return sheet;
}

/**
 * What an element says for itself: attributes, then rules from the least specific, then its style attribute.
 */
export function ownStyle(element: XmlElement, sheet: StyleSheet): Style {
  const { attributes } = element;
  const style: Style = {};
  for (const property of PROPERTIES) if (attributes[property]) style[property] = attributes[property].trim();
  if (sheet.size) {
    const tag = tagOf(element);
    const classes = (attributes.class ?? '').split(/\s+/).map((name) => `.${name}`);
    for (const selectors of [
      ['*'],
      [tag],
      classes,
      classes.map((name) => tag + name),
      [`#${attributes.id}`],
    ]) {
      const rules = selectors.flatMap((selector) => sheet.get(selector) ?? []);
      for (const rule of rules.sort((a, b) => a.order - b.order)) Object.assign(style, rule.style);
    }
  }
  return attributes.style ? { ...style, ...parseDeclarations(attributes.style) } : style;
}

export function inherit(parent: Style, own: Style): Style {
  const style = { ...own };
  for (const property of INHERITED)
    if (!own[property] || own[property] === 'inherit') style[property] = parent[property];
  return style;
}

const isZero = (value = '1'): boolean => parseFloat(value) <= 0;

/** Hides the element and all that it holds. */
export const isHidden = (style: Style): boolean => style.display === 'none' || isZero(style.opacity);

const NO_PAINT =
  /^(?:none|transparent|#[\da-f]{6}00|#[\da-f]{3}0|(?:rgb|hsl)a?\((?:[^,]*,[^,]*,[^,]*,|[^/]*\/) ?0(?:\.0*)?%? ?\))$/i;

export function isPainted(style: Style, canFill: boolean): boolean {
  const { fill = 'black', stroke = 'none', visibility } = style;
  if (visibility === 'hidden' || visibility === 'collapse') return false;
  const isFilled = canFill && !NO_PAINT.test(fill) && !isZero(style['fill-opacity']);
  // A stroke of no width counts: CAD programs and laser cutters mean a hairline by it.
  return isFilled || (!NO_PAINT.test(stroke) && !isZero(style['stroke-opacity']));
}
