import type { XmlElement } from '@rgrove/parse-xml';
import { boxOf } from '../../curve/box';
import { subtract } from '../../curve/vector';
import { InputError } from '../../errors';
import { checkLimit, LimitError } from '../../limits';
import { checkShapeCount } from '../common/drawing/arrange';
import type { Paint } from '../common/drawing/drawing';
import { compose, IDENTITY, translation, type Matrix } from '../common/drawing/matrix';
import { placeShape, type Subpath } from '../common/drawing/shape';
import { hasOddCount, SHAPE_TAGS, subpathsOf } from './elements';
import { parseLength } from './lengths';
import type { Omissions } from './omissions';
import { innerViewport, type Viewport } from './page';
import { inherit, isHidden, isSet, isVisible, ownStyle, paintOf, type Style } from './style';
import { StyleSheet } from './style-sheet';
import { parseTransform, transformOf, type Box } from './transform';
import { allElements, childrenOf, tagOf } from './xml';

/** One appearance of a visible shape element. */
export interface Painted {
  readonly element: XmlElement;
  readonly subpaths: readonly Subpath[];
  readonly matrix: Matrix;
  readonly paint: Paint;
  /** The shapes of each clip path that it lies under. */
  readonly clips: readonly (readonly Painted[])[];
}

interface Context extends Viewport {
  readonly style: Style;
  readonly depth: number;
  readonly clips: Painted['clips'];
  /** Where what is found goes. */
  readonly into: Painted[];
  readonly isCopy?: boolean;
  /** Only the shapes matter, painted or not, as for a clip path or a bounding box. */
  readonly isBare?: boolean;
}

/** `use` can multiply a small file without end, so each copied element is charged by the length of its attributes. */
const COPY_COST = 64;
const COPY_BUDGET = 16_000_000;

/** Finds what a browser would paint. Definitions, masks and markers are never entered. */
export class Walk {
  private readonly byId = new Map<string, XmlElement>();
  private readonly sheet: StyleSheet;
  private readonly open = new Set<XmlElement>();
  private copyCost = 0;
  private points = 0;
  private shapes = 0;

  constructor(
    private readonly root: XmlElement,
    private readonly omissions: Omissions,
  ) {
    const elements = allElements(root);
    for (const element of elements.toReversed())
      if (element.attributes.id) this.byId.set(element.attributes.id, element);
    this.sheet = new StyleSheet(elements);
    if (this.sheet.isIncomplete) omissions.kinds.add('style rules that cannot be followed');
  }

  styleOf(element: XmlElement): Style {
    return ownStyle(element, this.sheet.rulesFor(element));
  }

  run(page: Viewport): Painted[] {
    const into: Painted[] = [];
    this.visit(this.root, { ...page, style: {}, depth: 0, clips: [], into });
    return into;
  }

  /** `user` is the `use` element that refers to this one. */
  private visit(element: XmlElement, outer: Context, user?: XmlElement): void {
    checkLimit('nesting', outer.depth + 1);
    if (this.open.has(element)) throw new InputError('a <use> refers to an element that holds it');
    if (outer.isCopy) this.chargeCopy(element);
    this.open.add(element);
    this.omissions.unlessDamaged(element, () => {
      const style = inherit(outer.style, this.styleOf(element));
      if (isHidden(style)) return;
      const inner = { ...outer, style, depth: outer.depth + 1 };
      const ownBox = (): Box => this.measure(element, inner, user);
      const matrix = compose(outer.matrix, transformOf(style, outer.size, ownBox));
      const clip = this.clipOf({ ...inner, matrix }, ownBox);
      if (isSet(style.mask)) this.omissions.kinds.add('masks');
      this.draw(element, { ...inner, matrix, clips: clip ? [...outer.clips, clip] : outer.clips }, user);
    });
    this.open.delete(element);
  }

  private chargeCopy({ attributes, children }: XmlElement): void {
    this.copyCost += Object.values(attributes).reduce(
      (sum, value) => sum + value.length + 1,
      COPY_COST + children.length,
    );
    if (this.copyCost > COPY_BUDGET)
      throw new LimitError(
        'the copies that <use> makes are past the limit; keep only the profile in the drawing',
      );
  }

  /** The box round an element's shapes, in its own coordinates. */
  private measure(element: XmlElement, context: Context, user?: XmlElement): Box {
    const into: Painted[] = [];
    this.draw(element, { ...context, matrix: IDENTITY, into, isCopy: true, isBare: true }, user);
    const shapes = into.flatMap(({ subpaths, matrix }) =>
      subpaths.flatMap((each) => placeShape(each, matrix, '') ?? []),
    );
    const { min, max } = boxOf(
      shapes.length ? shapes.flatMap(({ bounds }) => [bounds.min, bounds.max]) : [[0, 0]],
    );
    return { corner: min, size: subtract(max, min) };
  }

  private clipOf(context: Context, ownBox: () => Box): Painted[] | undefined {
    const link = context.style['clip-path'];
    if (!isSet(link) || context.isBare) return undefined;
    const path = this.byId.get(/^url\(\s*["']?#([^"')\s]*)/.exec(link)?.[1] ?? '');
    const into: Painted[] = [];
    if (path && tagOf(path) === 'clipPath' && !path.attributes['clip-path']) {
      const box = path.attributes.clipPathUnits === 'objectBoundingBox' ? ownBox() : undefined;
      const units = box ? [box.size[0], 0, 0, box.size[1], ...box.corner] : IDENTITY;
      const matrix = compose(context.matrix, parseTransform(path.attributes.transform), units);
      this.visitAll(childrenOf(path), { ...context, matrix, style: {}, into, isCopy: true, isBare: true });
    }
    // A clip path with holes in it would need the shapes to have holes too.
    if (into.length && into.every(({ subpaths }) => subpaths.length === 1)) return into;
    this.omissions.kinds.add('clipping');
    return undefined;
  }

  private draw(element: XmlElement, context: Context, user?: XmlElement): void {
    const tag = tagOf(element);
    if (tag === 'text' || tag === 'flowRoot') this.omissions.kinds.add('text');
    else if (tag === 'image') this.omissions.kinds.add('pictures');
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

  private paint(element: XmlElement, { style, size, matrix, clips, into, isBare }: Context): void {
    const paint = paintOf(style, tagOf(element) !== 'line', { matrix, size, group: this.shapes });
    if (!isVisible(style) || !(isBare || paint.fill || paint.strokeWidth !== undefined)) return;
    const subpaths = subpathsOf(element, style, size);
    for (const { chain } of subpaths) for (const { points } of chain) this.points += points.length - 1;
    checkLimit('profilePoints', this.points);
    checkShapeCount((this.shapes += subpaths.length));
    if (subpaths.length) into.push({ element, subpaths, matrix, paint, clips });
    if (hasOddCount(element)) this.omissions.kinds.add('last x in a list of points, which has no y');
    if ([style.marker, style['marker-start'], style['marker-mid'], style['marker-end']].some(isSet))
      this.omissions.kinds.add('markers');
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
    else this.omissions.kinds.add('links to missing shapes or other files');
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
