import { placeLabels } from '../../../shared/figure/labels';
import type { Scene } from './painter';

const shown = new WeakMap<HTMLElement, string>();

/** Puts a scene's labels over its canvas as text, and leaves the page alone when they have not changed. */
export function showLabels(container: HTMLElement, { marks, view }: Scene): void {
  const placed = placeLabels(marks, view);
  const summary = JSON.stringify(placed);
  if (shown.get(container) === summary) return;
  shown.set(container, summary);
  container.replaceChildren(
    ...placed.map(({ text, colour, size, x, y }) => {
      const span = document.createElement('span');
      span.textContent = text;
      Object.assign(span.style, { left: `${x}px`, top: `${y}px`, color: colour, fontSize: `${size}px` });
      return span;
    }),
  );
}
