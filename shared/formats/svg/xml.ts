import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { InputError, type Place } from '../../errors';
import { checkLimit } from '../../limits';
import { excerpt, quote } from '../common/text';

/** Illustrator's entities are namespaces and styles: a few dozen characters, used once by each element. */
const MOST_EXPANSION = 16_000_000;

const DECLARATION = /<!ENTITY\s{1,99}([^\s%"'<>]{1,99})\s{1,99}(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

/** Expands the entities that the file itself defines, within one budget for the whole file. */
function entityResolver(text: string): (reference: string) => string | undefined {
  const values = new Map<string, string | undefined>();
  for (const [, name, double, single] of text.matchAll(DECLARATION))
    if (!values.has(`&${name};`)) values.set(`&${name};`, double ?? single);
  const expanded = new Map<string, string>();
  let budget = MOST_EXPANSION;
  const expand = (reference: string, depth: number): string | undefined => {
    if (!values.has(reference)) return undefined;
    const value = values.get(reference);
    if (value === undefined)
      throw new InputError(
        `the entity ${quote(reference)} stands for another file, which is never fetched; save the drawing as plain SVG`,
      );
    if (value.includes('<'))
      throw new InputError(`the entity ${quote(reference)} holds elements; save the drawing as plain SVG`);
    checkLimit('nesting', depth);
    const result =
      expanded.get(reference) ??
      value.replace(/&[^\s&;]{1,99};/g, (inner) => expand(inner, depth + 1) ?? inner);
    expanded.set(reference, result);
    budget -= result.length;
    if (budget < 0)
      throw new InputError(
        `the entities expand past the limit of ${MOST_EXPANSION.toLocaleString('en-US')} characters`,
      );
    return result;
  };
  return (reference) => expand(reference, 1);
}

/** Without any namespace prefix. */
export const tagOf = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1);

export const childrenOf = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child) => child instanceof XmlElement);

/** The root element. Its offsets count into `text`. */
export function parseSvg(text: string): XmlElement {
  // Blanking the declaration forgives white space before it, which editors and copying often add.
  const xml = text.replace(/^\s*<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\r\n]/g, ' '));
  try {
    const { root } = parseXml(xml, {
      includeOffsets: true,
      ignoreUndefinedEntities: true,
      resolveUndefinedEntity: entityResolver(text),
    });
    if (root && tagOf(root) === 'svg') return root;
    throw new InputError(`this is not an SVG drawing: its outermost element is ${quote(root?.name ?? '')}`);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    const place: Place = { line: error.line, column: error.column };
    const [first, ...rest] = error.message.split(' (line ')[0].split(' ');
    const cause = [first.toLowerCase(), ...rest.map(excerpt)].join(' ');
    throw new InputError(`this is not well-formed XML: ${cause}; it may be cut off or damaged`, place);
  }
}

/** Every element in document order, the root included. */
export function allElements(root: XmlElement): XmlElement[] {
  const elements: XmlElement[] = [];
  const visit = (element: XmlElement, depth: number): void => {
    checkLimit('nesting', depth);
    elements.push(element);
    for (const child of childrenOf(element)) visit(child, depth + 1);
  };
  visit(root, 1);
  return elements;
}
