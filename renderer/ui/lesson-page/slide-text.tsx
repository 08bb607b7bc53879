// A teacher's text. It only ever becomes text nodes, and TeX that may not link, load or style anything.
import katex, { type KatexOptions } from 'katex';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { describeError } from '../../../shared/errors';
import { partsOfText, type TextPart } from '../../teaching/lessons/slide-text';

const UNTRUSTED: KatexOptions = { trust: false, strict: 'ignore', maxSize: 8, maxExpand: 300 };

/** Typesets it into the element, or leaves it there as it was typed and gives the cause. */
function typeset({ kind, text }: TextPart, element: HTMLElement): string | null {
  try {
    katex.render(text, element, { ...UNTRUSTED, displayMode: kind === 'displayed-tex' });
    return null;
  } catch (error) {
    element.textContent = `$${text}$`;
    return error instanceof katex.ParseError ? error.rawMessage : describeError(error);
  }
}

/** The first mistake in the TeX of a text. */
export function texProblemIn(text: string): string | null {
  for (const part of partsOfText(text)) {
    const problem = part.kind !== 'words' && typeset(part, document.createElement('span'));
    if (problem) return `${problem}, so $${part.text.slice(0, 30)}$ is shown as it is typed`;
  }
  return null;
}

function Tex({ part }: { part: TextPart }): JSX.Element {
  const element = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => void (element.current && typeset(part, element.current)), [part.kind, part.text]);
  return <span class={part.kind} dir="ltr" ref={element} />;
}

/** A line may break after a formula, which would leave its comma to begin the next. */
const withStopJoined = (words: string, followsTex: boolean): string =>
  followsTex && /^[,.;:?!)]/.test(words) ? `\u2060${words}` : words;

export function SlideText({ text }: { text: string }): JSX.Element {
  return (
    <span class="slide-text" dir="auto">
      {partsOfText(text).map((part, i) =>
        part.kind === 'words' ? withStopJoined(part.text, i > 0) : <Tex key={i} part={part} />,
      )}
    </span>
  );
}
