import type { ReadonlySignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Vec } from '../../shared/curve/vector';
import { call } from '../bridge';
import { attempt } from '../state/messages';
import { activePane, mode, noteMotion, type PaneName } from '../state/view';
import { keepDrawn, NO_WEBGL } from './canvas';
import type { Drawing } from './painter';
import { listenToPointers, type PaneInput } from './pointer';
import { paneSizes } from './sizes';

const ARROWS: Record<string, Vec> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Props {
  readonly name: PaneName;
  /** For screen readers: what the pane is and how the keys work in it. */
  readonly description: string;
  readonly drawing: Drawing;
  readonly input: PaneInput;
  readonly cursor: ReadonlySignal<string>;
  readonly children: ComponentChildren;
}

/** A WebGL canvas with its labels and input, and whatever controls lie over it. */
export function Pane({ name, description, drawing, input, cursor, children }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const labels = useRef<HTMLDivElement>(null);
  const [hasWebGl, setHasWebGl] = useState(true);

  // A pane lasts as long as the page, so nothing here is ever taken down.
  useLayoutEffect(() => {
    if (!canvas.current || !labels.current) return;
    setHasWebGl(keepDrawn(canvas.current, labels.current, drawing, paneSizes[name]));
    listenToPointers(canvas.current, input, () => attempt(() => call('showContextMenu', name)));
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (direction && event.repeat) noteMotion();
    if (direction) input.arrow(direction, event);
    if (direction || input.key?.(event)) event.preventDefault();
  }

  return (
    <section class="pane" id={`${name}-pane`} hidden={mode.value === 'classic' && activePane.value !== name}>
      <canvas
        ref={canvas}
        role="application"
        aria-label={description}
        tabIndex={0}
        data-cursor={cursor}
        onFocus={() => (activePane.value = name)}
        onKeyDown={(event) => attempt(() => onKeyDown(event))}
      />
      <div class="labels" ref={labels} aria-hidden="true" />
      {hasWebGl ? (
        children
      ) : (
        <p class="pane-message" role="alert">
          {NO_WEBGL}
        </p>
      )}
    </section>
  );
}
