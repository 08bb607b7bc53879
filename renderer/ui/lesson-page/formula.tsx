import katex from 'katex';
import 'katex/dist/katex.min.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Only ever smaller, so that the formula does not pulse as its numbers change. */
function shrinkToFit(box: HTMLElement): void {
  const excess = (box.firstElementChild?.getBoundingClientRect().width ?? 0) / box.clientWidth;
  if (excess > 1) box.style.fontSize = `${(0.98 * parseFloat(box.style.fontSize || '1')) / excess}em`;
}

/** Typesetting takes as long as drawing both panes, and numbers that change oftener than this cannot be read. */
const MOVING_INTERVAL_MS = 100;

export function Formula({ tex, isMoving = false }: { tex: string; isMoving?: boolean }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const shown = useRef({ tex: '', since: -Infinity });
  useLayoutEffect(() => {
    const isTooSoon = isMoving && performance.now() - shown.current.since < MOVING_INTERVAL_MS;
    if (!box.current || tex === shown.current.tex || isTooSoon) return;
    shown.current = { tex, since: performance.now() };
    katex.render(`\\displaystyle ${tex}`, box.current);
    shrinkToFit(box.current);
  });
  useLayoutEffect(() => {
    const element = box.current;
    if (!element) return undefined;
    const refit = (): void => {
      element.style.fontSize = '';
      shrinkToFit(element);
    };
    addEventListener('resize', refit);
    document.fonts.addEventListener('loadingdone', refit);
    return () => {
      removeEventListener('resize', refit);
      document.fonts.removeEventListener('loadingdone', refit);
    };
  }, []);
  return <div class="formula" ref={box} />;
}

/** It keeps the size of the text round it, and breaks at its signs. A part that is too wide even so can be scrolled. */
export function WrappedFormula({ tex }: { tex: string }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void (box.current && katex.render(`\\displaystyle ${tex}`, box.current)), [tex]);
  return <div class="formula wrapped" ref={box} />;
}
