import type { ReadonlySignal, Signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { ScreenPoint } from '../../../shared/curve/spaces';
import type { Vec } from '../../../shared/curve/vector';
import type { PaneName } from '../overlay';
import type { View } from '../view';
import { keepDrawn, NO_WEBGL } from './canvas';
import { ARROWS, type GripField } from './grip-keys';
import { GripStops } from './grip-stops';
import type { PaneDrawing, PaneSize } from './painter';
import type { Gestures, PaneInput } from './pointer';

/** What a pane shows and how it answers, apart from any element on screen. */
export interface PaneContent {
  /** The size that it last had on screen. */
  readonly size: Signal<PaneSize>;
  readonly drawing: PaneDrawing;
  readonly input: PaneInput;
  readonly cursor: ReadonlySignal<string>;
  readonly fit: () => void;
  /** In space, the place on the plane through the middle of the view that faces the eye. */
  readonly placeUnder: (screen: ScreenPoint) => Vec;
  /** Null unless a slide has grips in it. */
  readonly gripField: ReadonlySignal<GripField | null>;
}

interface Props {
  readonly name: PaneName;
  /** For screen readers: what the pane is and how the keys work in it. */
  readonly description: string;
  readonly content: PaneContent;
  readonly hidden: boolean;
  readonly view: View;
  readonly gestures: Gestures;
  readonly attempt: (task: () => unknown) => void;
  readonly showMenu: () => void;
  readonly children: ComponentChildren;
}

/** Apart from the pane, as it follows every move of the camera. */
function PaneGripStops({ content }: Pick<Props, 'content'>): JSX.Element | null {
  const field = content.gripField.value;
  return field && <GripStops field={field} />;
}

/** A WebGL canvas with its labels and input, and whatever controls lie over it. */
export function Pane(props: Props): JSX.Element {
  const { name, description, hidden, view, gestures, attempt, showMenu, children } = props;
  const { drawing, input, cursor, size } = props.content;
  const canvas = useRef<HTMLCanvasElement>(null);
  const labels = useRef<HTMLDivElement>(null);
  const [hasWebGl, setHasWebGl] = useState(true);

  // A pane lasts as long as the page, so nothing here is ever taken down.
  useLayoutEffect(() => {
    if (!canvas.current || !labels.current) return;
    setHasWebGl(keepDrawn(canvas.current, labels.current, drawing, size, { moving: view.moving, attempt }));
    gestures.listen(canvas.current, input, showMenu);
  }, []);

  function onKeyDown(event: KeyboardEvent): void {
    const direction = ARROWS[event.key];
    if (direction && event.repeat) view.noteMotion();
    if (direction) input.arrow(direction, event);
    if (direction || input.key?.(event)) event.preventDefault();
  }

  return (
    <section class="pane" id={`${name}-pane`} hidden={hidden}>
      <canvas
        ref={canvas}
        role="application"
        aria-label={description}
        tabIndex={0}
        data-cursor={cursor}
        onFocus={() => (view.activePane.value = name)}
        onKeyDown={(event) => attempt(() => onKeyDown(event))}
      />
      <div class="labels" ref={labels} aria-hidden="true" />
      <PaneGripStops content={props.content} />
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
