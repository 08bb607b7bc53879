import type { XmlElement } from '@rgrove/parse-xml';
import { InputError, type Notice } from '../../errors';
import { checkLimit, LIMITS } from '../../limits';
import { counted } from '../../words';
import { arrange } from '../common/drawing/arrange';
import type { Drawing, DrawingShape } from '../common/drawing/drawing';
import { IDENTITY } from '../common/drawing/matrix';
import { intersect } from '../common/drawing/overlay';
import { isRectangle, placeShape } from '../common/drawing/shape';
import { isInside, strip } from '../common/drawing/strip';
import { excerpt } from '../common/text';
import { Omissions, within } from './omissions';
import { pageOf } from './page';
import { Walk, type Painted } from './walk';
import { parseSvg, tagOf } from './xml';

/** Each cut takes a few milliseconds. */
const MOST_CUTS = 300;

function labelOf(element: XmlElement): string {
  const { attributes } = element;
  return (
    excerpt(attributes['inkscape:label'] || attributes['data-name'] || attributes.id || '') || tagOf(element)
  );
}

const placed = ({ element, subpaths, matrix, paint }: Painted): DrawingShape[] =>
  subpaths.flatMap(
    (subpath, i) =>
      placeShape(subpath, matrix, labelOf(element) + (subpaths.length > 1 ? `, part ${i + 1}` : ''), paint) ??
      [],
  );

const frames = (clip: DrawingShape, { bounds: { min, max } }: DrawingShape): boolean =>
  isRectangle(clip) && [0, 1].every((i) => clip.bounds.min[i] <= min[i] && clip.bounds.max[i] >= max[i]);

const MOST_PROBES = 100;

function holds(clip: DrawingShape, line: DrawingShape): boolean {
  const [loop, points] = [strip(clip.chain), strip(line.chain)];
  const stride = Math.ceil(points.length / MOST_PROBES);
  return points.every((point, i) => i % stride > 0 || isInside(point, loop));
}

/** The shapes as their clip paths leave them. A mere line that is cut stays whole, with a notice. */
function visibleShapes(all: readonly Painted[], omissions: Omissions): DrawingShape[] {
  const windows = new Map<readonly Painted[], DrawingShape[]>();
  let cuts = 0;
  function clipped(shape: DrawingShape, clip: readonly Painted[]): DrawingShape[] {
    const window = windows.get(clip) ?? clip.flatMap(placed);
    windows.set(clip, window);
    if (window.length === 1 && frames(window[0], shape)) return [shape];
    const hasArea = shape.closed || shape.fill;
    if (++cuts <= MOST_CUTS && !hasArea && window.some((each) => holds(each, shape))) return [shape];
    const parts =
      cuts <= MOST_CUTS &&
      hasArea &&
      intersect(
        shape.chain,
        window.map(({ chain }) => chain),
      );
    if (parts)
      return parts.flatMap((chain) =>
        chain === shape.chain
          ? shape
          : (placeShape({ chain, closed: true }, IDENTITY, shape.label, shape) ?? []),
      );
    omissions.kinds.add('clipping');
    return [shape];
  }
  return all.flatMap(
    (painted) =>
      omissions.unlessDamaged(painted.element, () =>
        painted.clips.reduce(
          (shapes, clip) => shapes.flatMap((shape) => clipped(shape, clip)),
          placed(painted),
        ),
      ) ?? [],
  );
}

function readDrawing(text: string): { drawing: Drawing; notices: Notice[] } {
  const root = parseSvg(text);
  const omissions = new Omissions(text);
  const walk = new Walk(root, omissions);
  const { viewport, size, assumedSize } = within(root, text, () => pageOf(root, walk.styleOf(root), text));
  const found = visibleShapes(walk.run(viewport), omissions);
  const { damage, damaged } = omissions;
  const kinds = [...omissions.kinds].join(', ');
  if (!found.length)
    throw (
      damage.at(0) ??
      new InputError(
        `the drawing has no visible shape${kinds && `, only ${kinds}`}; draw the profile as a path with a stroke or a fill`,
      )
    );
  const notices = [
    ...damage.map(({ message, place }) => ({ message: `left out a damaged element: ${message}`, ...place })),
    ...(damaged > damage.length
      ? [{ message: `left out ${counted(damaged - damage.length, 'more damaged element')}` }]
      : []),
    ...(kinds ? [{ message: `left out the drawing's ${kinds}` }] : []),
  ];
  return {
    drawing: arrange(found, { matrix: viewport.matrix, hasOrigin: false, assumedSize }, size),
    notices,
  };
}

/** The visible outlines of a drawing. Nothing that it refers to is fetched or run. */
export function readSvg(text: string): { drawing: Drawing; notices: Notice[] } {
  checkLimit('fileBytes', text.length);
  try {
    return readDrawing(text);
  } catch (error) {
    // The libraries for XML and CSS recurse, so nesting far past our limit overflows the stack before we can count.
    if (error instanceof RangeError) checkLimit('nesting', LIMITS.nesting + 1);
    throw error;
  }
}
