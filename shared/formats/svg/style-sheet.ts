// The rules of a drawing's <style> elements. css-tree reads them, and css-select says which elements they match.
import { XmlElement, type XmlNode } from '@rgrove/parse-xml';
import { compile, type Options } from 'css-select';
import type { CssNode, List, Selector } from 'css-tree';
import parse from 'css-tree/parser';
import { LimitError } from '../../limits';
import { declared, type Declarations } from './style';
import { tagOf } from './xml';

/** css-tree takes linear time over each error, and a selector can look at every element for each one. */
const MOST = { characters: 4_000_000, errors: 200, steps: 50_000_000 };

interface StyleRule extends Declarations {
  readonly matches: (element: XmlElement) => boolean;
  readonly specificity: number;
  readonly order: number;
  readonly size: number;
}

const pastTheLimit = (): LimitError =>
  new LimitError(
    'the style sheets are past the limit; save the drawing as plain SVG, with its styles inline',
  );

function specificityOf(node: CssNode): number {
  const ofChildren = (children: List<CssNode> | null): number[] =>
    children?.toArray().map(specificityOf) ?? [];
  switch (node.type) {
    case 'Selector':
      return ofChildren(node.children).reduce((sum, part) => sum + part, 0);
    case 'SelectorList':
      return ofChildren(node.children).reduce((most, part) => Math.max(most, part), 0);
    case 'PseudoClassSelector':
      return node.name === 'where'
        ? 0
        : /^(?:not|is|has)$/.test(node.name)
          ? (ofChildren(node.children)[0] ?? 0)
          : 1e3;
    case 'IdSelector':
      return 1e6;
    case 'ClassSelector':
    case 'AttributeSelector':
      return 1e3;
    default:
      return Number(node.type === 'TypeSelector' && node.name !== '*');
  }
}

/** An id or a class that every element which the selector matches has, or "*". */
function keyOf({ children }: Selector): string {
  const parts = children.toArray();
  const last = parts.slice(parts.findLastIndex(({ type }) => type === 'Combinator') + 1);
  const keys = last.flatMap((part) =>
    part.type === 'IdSelector' ? `#${part.name}` : part.type === 'ClassSelector' ? `.${part.name}` : [],
  );
  return keys.find((key) => !key.includes('\\')) ?? '*';
}

export class StyleSheet {
  /** Some rules may bear on the picture, and could not be followed. */
  isIncomplete = false;
  private readonly rules = new Map<string, StyleRule[]>();
  private order = 0;
  private steps = 0;

  private readonly adapter: Options<XmlNode, XmlElement>['adapter'] = {
    isTag: (node): node is XmlElement => this.charge(node instanceof XmlElement),
    getAttributeValue: ({ attributes }, name) => attributes[name],
    hasAttrib: ({ attributes }, name) => name in attributes,
    getName: tagOf,
    getParent: (node) => this.charge(node.parent),
    getChildren: (node) => (node instanceof XmlElement ? node.children : []),
    getSiblings: (node) => node.parent?.children ?? [node],
    getText: (node) => ('text' in node ? String(node.text) : ''),
    removeSubsets: (nodes) => nodes,
  };

  constructor(elements: readonly XmlElement[]) {
    const sheets = elements.filter(
      (element) => tagOf(element) === 'style' && this.applies(element.attributes.media),
    );
    // Embedded fonts are most of a large sheet.
    const texts = sheets.map(({ text }) => text.replace(/base64,[\w+/=\s]+/g, ''));
    if (texts.reduce((sum, { length }) => sum + length, 0) > MOST.characters) throw pastTheLimit();
    let errors = 0;
    const onParseError = (): void => {
      if (++errors > MOST.errors) throw pastTheLimit();
    };
    for (const css of texts)
      this.read(
        parse(css, { positions: true, parseValue: false, parseAtrulePrelude: false, onParseError }),
        css,
      );
  }

  /** Counts the work of matching and applying rules. */
  private charge<T>(result: T, steps = 1): T {
    if ((this.steps += steps) > MOST.steps) throw pastTheLimit();
    return result;
  }

  /** For a screen with no preferences. What depends on its size cannot be known. */
  private applies(media = 'all'): boolean {
    const queries = media.toLowerCase().split(',');
    if (/width|height|orientation/.test(media)) this.isIncomplete = true;
    return queries.some((query) => /^\s*(?:(?:only )?(?:all|screen)|not print|)\s*$/.test(query));
  }

  private read(node: CssNode, css: string): void {
    if (node.type === 'StyleSheet' || node.type === 'Block')
      node.children.forEach((child) => this.read(child, css));
    if (node.type === 'Atrule') {
      const name = node.name.toLowerCase();
      const prelude = node.prelude?.type === 'Raw' ? node.prelude.value : '';
      if (name === 'import' && !/font/i.test(prelude)) this.isIncomplete = true;
      const holds =
        name === 'media'
          ? this.applies(prelude)
          : name === 'layer' || (name === 'supports' && !/^not/.test(prelude));
      if (holds && node.block) this.read(node.block, css);
    }
    if (node.type !== 'Rule' || node.prelude.type !== 'SelectorList') return;
    const parts = node.block.children.toArray();
    if (parts.some(({ type }) => type !== 'Declaration')) this.isIncomplete = true;
    const declarations = declared(
      parts.flatMap((part) =>
        part.type === 'Declaration' && part.value.type === 'Raw'
          ? [[part.property, part.value.value, Boolean(part.important)]]
          : [],
      ),
    );
    const size = Object.keys({ ...declarations.normal, ...declarations.important }).length;
    if (size)
      node.prelude.children.forEach(
        (selector) => selector.type === 'Selector' && this.add(selector, css, { ...declarations, size }),
      );
  }

  private add(selector: Selector, css: string, declarations: Declarations & { size: number }): void {
    const text = css.slice(selector.loc?.start.offset, selector.loc?.end.offset);
    if (text.includes('::')) return;
    let matches;
    try {
      matches = compile(text.replace(/\bsvg\|/g, ''), { xmlMode: true, adapter: this.adapter });
    } catch {
      // css-select knows no such selector, and says no more than that.
      this.isIncomplete = true;
      return;
    }
    const key = keyOf(selector);
    const rule = { ...declarations, matches, specificity: specificityOf(selector), order: this.order++ };
    if (!this.rules.get(key)?.push(rule)) this.rules.set(key, [rule]);
  }

  /** From the weakest to the strongest. */
  rulesFor(element: XmlElement): Declarations[] {
    if (!this.rules.size) return [];
    const { id, class: classes = '' } = element.attributes;
    return ['*', `#${id}`, ...classes.split(/\s+/).map((name) => `.${name}`)]
      .flatMap((key) => this.rules.get(key) ?? [])
      .filter(({ matches, size }) => this.charge(true) && matches(element) && this.charge(true, size))
      .sort((a, b) => a.specificity - b.specificity || a.order - b.order);
  }
}
