import katex from 'katex';
import 'katex/dist/katex.min.css';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Only ever smaller, so that the formula does not pulse as its numbers change. */
function shrinkToFit(box: HTMLElement): void {
  const excess = (box.firstElementChild?.getBoundingClientRect().width ?? 0) / box.clientWidth;
  if (excess > 1) box.style.fontSize = `${(0.98 * parseFloat(box.style.fontSize || '1')) / excess}em`;
}

export function Formula({ tex }: { tex: string }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!box.current) return;
    katex.render(`\\displaystyle ${tex}`, box.current);
    shrinkToFit(box.current);
  }, [tex]);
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
