import type { XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../errors';
import { checkLimit, LimitError } from '../../limits';
import type { Paint } from '../common/drawing/drawing';
import { compose, IDENTITY, translation, type Matrix } from '../common/drawing/matrix';
import type { Omissions } from '../common/drawing/omissions';
import { boundsOfAll, checkShapeCount, placeShape, sidesOf, type Subpath } from '../common/drawing/shape';
import { hasOddCount, rectangle, SHAPE_TAGS, subpathsOf } from './elements';
import { parseLength } from './lengths';
import { innerViewport, type Viewport } from './page';
import { fillOf, isHidden, strokeOf } from './paint';
import { cascade, computeStyle, isSet, MARKERS, type ComputedStyle } from './style';
import { StyleSheet } from './style-sheet';
import { parseTransform, transformOf, type ReferenceBox } from './transform';
import { allElements, childrenOf, tagOf } from './xml';

/** One appearance of a visible shape element. */
export interface PaintedElement {
  readonly element: XmlElement;
  readonly subpaths: readonly Subpath[];
  readonly matrix: Matrix;
  readonly paint: Paint;
  /** The shapes of each clip path that it lies under. */
  readonly clips: readonly (readonly PaintedElement[])[];
}

interface WalkState extends Viewport {
  readonly style: ComputedStyle;
  readonly depth: number;
  readonly clips: PaintedElement['clips'];
  /** Where what is found goes. */
  readonly into: PaintedElement[];
  readonly isCopy?: boolean;
  /** Only the shapes matter, painted or not, as for a clip path or a bounding box. */
  readonly ignoresPaint?: boolean;
}

/** `use` can multiply a small file without end, so each copied element is charged by the length of its attributes. */
const COPY_COST = 64;
const COPY_BUDGET = 16_000_000;

const NEVER_CHOSEN = /^(?:title|desc|metadata|foreignObject)$/;

/** Finds what a browser would paint. Definitions, masks and markers are never entered. */
export class SvgWalker {
  private readonly byId = new Map<string, XmlElement>();
  private readonly sheet: StyleSheet;
  private readonly open = new Set<XmlElement>();
  private copyCost = 0;
  private points = 0;
  private shapes = 0;

  constructor(
    private readonly root: XmlElement,
    private readonly omissions: Omissions<XmlElement>,
  ) {
    const elements = allElements(root);
    for (const element of elements.toReversed())
      if (element.attributes.id) this.byId.set(element.attributes.id, element);
    this.sheet = new StyleSheet(elements);
    if (this.sheet.isIncomplete) omissions.kinds.add('style rules that cannot be followed');
  }

  styleOf(element: XmlElement, parent?: ComputedStyle): ComputedStyle {
    return computeStyle(cascade(element, this.sheet.rulesFor(element)), parent);
  }

  run(page: Viewport): PaintedElement[] {
    const into: PaintedElement[] = [];
    this.visit(this.root, { ...page, style: {}, depth: 0, clips: [], into });
    return into;
  }

  /** Illustrator puts its private data behind an extension that only it has. The reader's language is taken as English. */
  private passesConditions({
    attributes: { requiredExtensions, systemLanguage = 'en' },
  }: XmlElement): boolean {
    const isEnglish = /(?:^|,)\s*en\b/i.test(systemLanguage);
    if (!isEnglish) this.omissions.kinds.add('parts for languages other than English');
    return isEnglish && requiredExtensions === undefined;
  }

  /** `use` is the style of the `use` element that refers to this one. */
  private visit(element: XmlElement, outer: WalkState, use?: ComputedStyle): void {
    checkLimit('nesting', outer.depth + 1);
    if (this.open.has(element)) throw new InputError('a <use> refers to an element that holds it');
    if (outer.isCopy) this.chargeCopy(element);
    this.open.add(element);
    this.omissions.unlessDamaged(element, () => {
      const style = this.styleOf(element, outer.depth ? outer.style : undefined);
      if (isHidden(style) || !this.passesConditions(element)) return;
      const inner = { ...outer, style, depth: outer.depth + 1 };
      const ownBox = (): ReferenceBox => this.measure(element, inner, use);
      // The page has the root's transform. The x and y of a `use` move its clip path too.
      const transform = element === this.root ? IDENTITY : transformOf(style, outer.size, ownBox);
      const matrix = compose(outer.matrix, transform, tagOf(element) === 'use' ? offsetOf(inner) : IDENTITY);
      const clip = this.clipOf({ ...inner, matrix }, ownBox);
      if (isSet(style.mask)) this.omissions.kinds.add('masks');
      this.draw(element, { ...inner, matrix, clips: clip ? [...outer.clips, clip] : outer.clips }, use);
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
  private measure(element: XmlElement, state: WalkState, use?: ComputedStyle): ReferenceBox {
    const into: PaintedElement[] = [];
    this.draw(element, { ...state, matrix: IDENTITY, into, isCopy: true, ignoresPaint: true }, use);
    const shapes = into.flatMap(({ subpaths, matrix }) =>
      subpaths.flatMap((each) => placeShape(each, matrix, '') ?? []),
    );
    const bounds = shapes.length ? boundsOfAll(shapes) : { min: [0, 0], max: [0, 0] };
    return { corner: bounds.min, size: sidesOf(bounds) };
  }

  private clipOf(state: WalkState, ownBox: () => ReferenceBox): PaintedElement[] | undefined {
    const link = state.style['clip-path'];
    if (!isSet(link) || state.ignoresPaint) return undefined;
    const path = this.byId.get(/^url\(\s*["']?#([^"')\s]*)/.exec(link)?.[1] ?? '');
    const into: PaintedElement[] = [];
    if (path && tagOf(path) === 'clipPath' && !path.attributes['clip-path']) {
      const box = path.attributes.clipPathUnits === 'objectBoundingBox' ? ownBox() : undefined;
      const units = box ? [box.size[0], 0, 0, box.size[1], ...box.corner] : IDENTITY;
      const matrix = compose(state.matrix, parseTransform(path.attributes.transform), units);
      this.visitAll(childrenOf(path), {
        ...state,
        matrix,
        style: this.styleOf(path, state.style),
        into,
        isCopy: true,
        ignoresPaint: true,
      });
    }
    // A clip path with holes in it would need the shapes to have holes too.
    if (into.length && into.every(({ subpaths }) => subpaths.length === 1)) return into;
    this.omissions.kinds.add('clipping');
    return undefined;
  }

  private draw(element: XmlElement, state: WalkState, use?: ComputedStyle): void {
    const tag = tagOf(element);
    if (tag === 'text' || tag === 'flowRoot' || tag === 'foreignObject') this.omissions.kinds.add('text');
    else if (tag === 'image') this.omissions.kinds.add('pictures');
    else if (SHAPE_TAGS.has(tag)) this.paint(element, state);
    else if (tag === 'use') this.follow(element, state);
    else if (tag === 'g' || tag === 'a' || element === this.root) this.visitAll(childrenOf(element), state);
    else if (tag === 'svg' || (tag === 'symbol' && use))
      this.visitAll(childrenOf(element), nestedViewport(element, state, use));
    else if (tag === 'switch') {
      const first = childrenOf(element).find(
        (child) => !NEVER_CHOSEN.test(tagOf(child)) && this.passesConditions(child),
      );
      if (first) this.visit(first, state);
    }
  }

  private visitAll(elements: XmlElement[], state: WalkState): void {
    for (const element of elements) this.visit(element, state);
  }

  private paint(element: XmlElement, { style, size, matrix, clips, into, ignoresPaint }: WalkState): void {
    const fill = tagOf(element) === 'line' ? undefined : fillOf(style, this.shapes);
    const paint = { fill, stroke: strokeOf(style, matrix, size) };
    if (/hidden|collapse/.test(style.visibility ?? '') || !(ignoresPaint || fill || paint.stroke)) return;
    const subpaths = subpathsOf(element, style, size);
    for (const { chain } of subpaths) for (const { points } of chain) this.points += points.length - 1;
    checkLimit('profilePoints', this.points);
    checkShapeCount((this.shapes += subpaths.length));
    if (subpaths.length) into.push({ element, subpaths, matrix, paint, clips });
    if (hasOddCount(element)) this.omissions.kinds.add('last x in a list of points, which has no y');
    if (MARKERS.some((name) => isSet(style[name]))) this.omissions.kinds.add('markers');
  }

  private follow({ attributes }: XmlElement, state: WalkState): void {
    const prefixed = Object.entries(attributes).find(([name]) => name.endsWith(':href'));
    const link = (attributes.href ?? prefixed?.[1] ?? '').trim();
    const target = link.startsWith('#') ? this.byId.get(link.slice(1)) : undefined;
    if (target) this.visit(target, { ...state, isCopy: true }, state.style);
    else this.omissions.kinds.add('links to missing shapes or other files');
  }
}

const offsetOf = ({ style: { x, y }, size }: WalkState): Matrix =>
  translation(parseLength(x, size[0]) ?? 0, parseLength(y, size[1]) ?? 0);

/** The inside of a nested `svg` or a `symbol`, which clips what it holds unless its `overflow` says otherwise. */
function nestedViewport(element: XmlElement, outer: WalkState, use?: ComputedStyle): WalkState {
  const size = (['width', 'height'] as const).map(
    (name, i) => parseLength(use?.[name] ?? outer.style[name], outer.size[i]) ?? outer.size[i],
  );
  const [matrix, inner] = [compose(outer.matrix, offsetOf(outer)), innerViewport(element, size)];
  const frame = { element, subpaths: rectangle([0, 0], size), matrix, paint: {}, clips: [] };
  const clips = /visible|auto/.test(outer.style.overflow ?? '') ? outer.clips : [...outer.clips, [frame]];
  return { ...outer, matrix: compose(matrix, inner.matrix), size: inner.size, clips };
}
