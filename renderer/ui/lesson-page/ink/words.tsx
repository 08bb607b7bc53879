// Ink on words, formulas and tables. It is pinned to a letter, which is found again wherever the slide is laid out.
import type { JSX } from 'preact';
import { add, distance, lerp, scale, subtract, type Vec } from '../../../../shared/curve/vector';
import { boxOf } from '../../../../shared/curve/box';
import type { InkNote, InkOnWords, InkPiece, WordsName } from '../../../teaching/lecture/ink';

const BLOCKS: Readonly<Record<WordsName, string>> = {
  title: '.step h3, .sheet > header h2',
  text: '.step-text',
  working: '.workings',
  board: '.board',
};
/** What the window and a sheet do not have alike, and what is there only for a screen reader. */
const UNCOUNTED = 'button, .question, .plot, .settings, .katex-mathml, .visually-hidden';
/** A number counts as one, so that ink stays put when a live number before it gains a digit. */
const LETTERS = /\d+(?:[.,]\d+)*|[^\s\u200b]/gu;
/** A stroke this near the last shares its pin, so that handwriting holds together. */
const NEAR_EMS = 1.2;
/** In the panel, a stroke this far from every letter is a note. */
const FAR_EMS = 2;

interface Letter {
  readonly node: Node;
  readonly offset: number;
}

/** Where a piece's origin is in the window, and the pixels in its em. */
interface Pin {
  readonly at: Vec;
  readonly em: number;
  readonly element: Element;
}

type Anchor = Omit<InkOnWords, 'points'> | Omit<InkNote, 'points'>;

function lettersIn(slide: Element, name: WordsName): Letter[] {
  const block = slide.querySelector(BLOCKS[name]);
  if (!block) return [];
  const skipped = name === 'working' ? `${UNCOUNTED}, .board` : UNCOUNTED;
  const walker = document.createTreeWalker(block, NodeFilter.SHOW_TEXT);
  const letters: Letter[] = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (node.parentElement?.closest(skipped)) continue;
    for (const { index } of (node.nodeValue ?? '').matchAll(LETTERS)) letters.push({ node, offset: index });
  }
  return letters;
}

/** The size of the type leaves out a sheet's zoom. Safari may not tell that. */
const emOf = (element: Element): number =>
  parseFloat(getComputedStyle(element).fontSize) * (element.currentCSSZoom || 1);

function pinAt({ node, offset }: Letter): Pin | null {
  const range = document.createRange();
  range.setStart(node, offset);
  range.setEnd(node, offset + 1);
  const [{ left, right, top, bottom }, element] = [range.getBoundingClientRect(), node.parentElement];
  return element && top < bottom
    ? { at: lerp([left, top], [right, bottom], 0.5), em: emOf(element), element }
    : null;
}

function pinOf(slide: Element, anchor: Anchor): Pin | null {
  if (anchor.words !== 'notes') {
    const letter = lettersIn(slide, anchor.words).at(anchor.letter);
    return letter ? pinAt(letter) : null;
  }
  const element = slide.querySelector('.lesson');
  const box = element?.getBoundingClientRect();
  return element && box ? { at: [box.left, box.top], em: emOf(element), element } : null;
}

function anchorFor(slide: Element, points: readonly Vec[], isInPanel: boolean): Anchor {
  const { min, max } = boxOf(points);
  const middle = lerp(min, max, 0.5);
  let [nearest, least, isFar]: [Anchor, number, boolean] = [{ words: 'notes' }, Infinity, isInPanel];
  for (const words of Object.keys(BLOCKS) as WordsName[]) {
    for (const [letter, pin] of lettersIn(slide, words).map(pinAt).entries()) {
      if (!pin) continue;
      isFar &&= points.every((point) => distance(point, pin.at) > FAR_EMS * pin.em);
      // An underline belongs to the line above it.
      const away = distance(add(pin.at, [0, 0.25 * pin.em]), middle);
      if (away < least) [nearest, least] = [{ words, letter }, away];
    }
  }
  return isFar ? { words: 'notes' } : nearest;
}

/** `points` are in the window's pixels. Null if the slide's words are out of sight. */
export function pinnedToWords(
  slide: Element,
  points: readonly Vec[],
  isInPanel: boolean,
  last?: InkPiece,
): InkPiece | null {
  function pinned(anchor: Anchor): InkPiece | null {
    const pin = pinOf(slide, anchor);
    return pin && { ...anchor, points: points.map((point) => scale(subtract(point, pin.at), 1 / pin.em)) };
  }
  const beside = last && 'words' in last ? pinned(last) : null;
  const isNear = beside?.points.some((a) => last?.points.some((b) => distance(a, b) < NEAR_EMS));
  return isNear ? beside : pinned(anchorFor(slide, points, isInPanel));
}

/** The repeated point makes a dot of a tap. */
export const pathThrough = (points: readonly Vec[]): string =>
  `M${[points[0], ...points].map((point) => point.join(' ')).join('L')}`;

/** The paths of an `svg.ink`, which are unseen until `placeInk` has been called. */
export function InkOnWordsPaths({ pieces }: { pieces: readonly InkPiece[] }): JSX.Element {
  return (
    <>
      {pieces.map(
        (piece, i) =>
          'words' in piece && (
            <path key={i} data-words={piece.words} data-letter={piece.letter} d={pathThrough(piece.points)} />
          ),
      )}
    </>
  );
}

function isScrolledAway({ at: [, y], element }: Pin): boolean {
  const box = element.closest('.tab-content, .long-list')?.getBoundingClientRect();
  return box !== undefined && (y < box.top - 1 || y > box.bottom);
}

/** Moves each path of the layer to its letter among the words beside the layer. */
export function placeInk(layer: Element): void {
  const slide = layer.parentElement;
  const paths = layer.querySelectorAll<SVGElement>('[data-words]');
  if (!slide || paths.length === 0) return;
  const { left, top } = layer.getBoundingClientRect();
  const transforms = [...paths].map(({ dataset }) => {
    const pin = pinOf(slide, {
      words: dataset.words as Anchor['words'],
      letter: Number(dataset.letter),
    } as Anchor);
    return pin && !isScrolledAway(pin)
      ? `translate(${subtract(pin.at, [left, top]).join(' ')}) scale(${pin.em})`
      : null;
  });
  transforms.forEach((transform, i) =>
    transform ? paths[i].setAttribute('transform', transform) : paths[i].removeAttribute('transform'),
  );
}

/** Her notes together, as large as they were written if there is room. */
export function InkNotes({ notes }: { notes: readonly InkPiece[] }): JSX.Element {
  const { min, max } = boxOf(notes.flatMap(({ points }) => points));
  const size = add(subtract(max, min), [1, 1]);
  return (
    <svg
      class="ink-notes"
      viewBox={[...subtract(min, [0.5, 0.5]), ...size].join(' ')}
      style={{ maxWidth: `${size[0]}em` }}
    >
      {notes.map(({ points }, i) => (
        <path key={i} d={pathThrough(points)} />
      ))}
    </svg>
  );
}
