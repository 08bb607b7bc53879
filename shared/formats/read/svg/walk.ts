import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../../errors';
import { checkLimit } from '../../../limits';
import { excerpt, placeAt } from '../text';
import { SHAPE_TAGS, subpathsOf } from './elements';
import { parseLength } from './lengths';
import { innerViewport, type Viewport } from './page';
import type { Subpath } from './path';
import { inherit, isHidden, isPainted, ownStyle, readStyleSheet, type Style, type StyleSheet } from './style';
import { compose, parseTransform, translation, type Matrix } from './transform';
import { allElements, childrenOf, tagOf } from './xml';

/** One appearance of a visible shape element. */
interface Painted {
  readonly element: XmlElement;
  readonly subpaths: readonly Subpath[];
  readonly matrix: Matrix;
}

interface Context extends Viewport {
  readonly style: Style;
  readonly depth: number;
  readonly isCopy: boolean;
}

/**
 * `use` can multiply a small file without end, so each copied element is charged by the length of its
 * attributes.
 */
const COPY_COST = 64;
const COPY_BUDGET = 16_000_000;
const MOST_SHAPES = 100_000;

/** Gives a refusal the element's name and place, unless one inside it already has. */
export function within<T>(element: XmlElement, text: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.place.line) throw error;
    throw new InputError(`in <${excerpt(element.name)}>, ${error.message}`, placeAt(text, element.start));
  }
}

/** Finds what a browser would paint. Definitions, clip paths, masks and markers are never entered. */
export class Walk {
  readonly painted: Painted[] = [];
  /** What shows in the drawing but gives no outline. */
  readonly leftOut = new Set<
    'text' | 'pictures' | 'links to missing shapes or other files' | 'clipping and masks'
  >();
  private readonly byId = new Map<string, XmlElement>();
  private readonly sheet: StyleSheet;
  private readonly open = new Set<XmlElement>();
  private copyCost = 0;
  private points = 0;
  private shapes = 0;

  constructor(
    private readonly root: XmlElement,
    private readonly text: string,
  ) {
    const elements = allElements(root);
    for (const element of elements.toReversed())
      if (element.attributes.id) this.byId.set(element.attributes.id, element);
    this.sheet = readStyleSheet(elements);
  }

  run(page: Viewport): this {
    this.visit(this.root, { ...page, style: {}, depth: 0, isCopy: false });
    return this;
  }

  /** `user` is the `use` element that refers to this one. */
  private visit(element: XmlElement, outer: Context, user?: XmlElement): void {
    within(element, this.text, () => {
      checkLimit('nesting', outer.depth + 1);
      if (this.open.has(element)) throw new InputError('a <use> refers to an element that holds it');
      if (outer.isCopy) this.chargeCopy(element);
      const style = inherit(outer.style, ownStyle(element, this.sheet));
      if (isHidden(style)) return;
      this.open.add(element);
      const matrix = style.transform ? compose(outer.matrix, parseTransform(style.transform)) : outer.matrix;
      this.draw(element, { ...outer, matrix, style, depth: outer.depth + 1 }, user);
      this.open.delete(element);
    });
  }

  private chargeCopy({ attributes, children }: XmlElement): void {
    this.copyCost += Object.values(attributes).reduce(
      (sum, value) => sum + value.length + 1,
      COPY_COST + children.length,
    );
    if (this.copyCost > COPY_BUDGET)
      throw new InputError(
        'the copies that <use> makes are past the limit; keep only the profile in the drawing',
      );
  }

  private draw(element: XmlElement, context: Context, user?: XmlElement): void {
    const tag = tagOf(element);
    if (tag === 'text' || tag === 'flowRoot') this.leftOut.add('text');
    else if (tag === 'image') this.leftOut.add('pictures');
    else if (SHAPE_TAGS.has(tag)) this.paint(element, context);
    else if (tag === 'use') this.follow(element, context);
    else if (tag === 'g' || tag === 'a' || element === this.root) this.visitAll(childrenOf(element), context);
    else if (tag === 'svg' || (tag === 'symbol' && user))
      this.visitAll(childrenOf(element), nested(element, context, user));
    // Illustrator puts its private data first, behind an extension that only it has.
    else if (tag === 'switch') this.visitAll(childrenOf(element).filter(isAlternative).slice(0, 1), context);
  }

  private visitAll(elements: XmlElement[], context: Context): void {
    for (const element of elements) this.visit(element, context);
  }

  private paint(element: XmlElement, { style, size, matrix }: Context): void {
    if (!isPainted(style, tagOf(element) !== 'line')) return;
    const subpaths = subpathsOf(element, size);
    for (const { chain } of subpaths) for (const { points } of chain) this.points += points.length - 1;
    checkLimit('profilePoints', this.points);
    this.shapes += subpaths.length;
    if (this.shapes > MOST_SHAPES)
      throw new InputError(`the drawing is past the limit of ${MOST_SHAPES.toLocaleString('en-US')} shapes`);
    if (subpaths.length) this.painted.push({ element, subpaths, matrix });
    if (element.attributes['clip-path'] || element.attributes.mask) this.leftOut.add('clipping and masks');
  }

  private follow(use: XmlElement, context: Context): void {
    const { attributes } = use;
    const link = (
      attributes.href ??
      Object.entries(attributes).find(([name]) => name.endsWith(':href'))?.[1] ??
      ''
    ).trim();
    const target = link.startsWith('#') ? this.byId.get(link.slice(1)) : undefined;
    if (target) this.visit(target, { ...context, matrix: movedTo(use, context), isCopy: true }, use);
    else this.leftOut.add('links to missing shapes or other files');
  }
}

const isAlternative = (element: XmlElement): boolean =>
  !('requiredExtensions' in element.attributes) &&
  !['title', 'desc', 'metadata', 'foreignObject'].includes(tagOf(element));

function movedTo({ attributes: { x, y } }: XmlElement, { matrix, size }: Viewport): Matrix {
  return compose(matrix, translation(parseLength(x, size[0]) ?? 0, parseLength(y, size[1]) ?? 0));
}

function nested(element: XmlElement, outer: Context, user?: XmlElement): Context {
  const size = ['width', 'height'].map(
    (name, i) =>
      parseLength(user?.attributes[name] ?? element.attributes[name], outer.size[i]) ?? outer.size[i],
  );
  const inner = innerViewport(element, size);
  return { ...outer, matrix: compose(movedTo(element, outer), inner.matrix), size: inner.size };
}
