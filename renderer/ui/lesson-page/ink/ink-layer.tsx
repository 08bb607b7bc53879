import { useSignal, useSignalEffect, type Signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Vec } from '../../../../shared/curve/vector';
import type { Studio } from '../../../commands/studio';
import { INK_WIDTH } from '../../../teaching/lecture/ink';
import { useApp } from '../../context/app-context';
import { piecesOf } from './pieces';
import { InkOnWordsPaths, pathThrough, placeInk } from './words';

const SLIDE = '.pane, .tab-content:has(.lesson)';
const CONTROLS = 'button, input, select, textarea, label, summary, a';

/** Takes the main button, a finger and a stylus before the panes see them. Controls, the wheel and keys work as ever. */
function listenToPen(
  app: HTMLElement,
  studio: Studio,
  wet: Signal<readonly Vec[]>,
  signal: AbortSignal,
): void {
  const { lecture, workspace } = studio;
  let drawing: Pick<PointerEvent, 'pointerId' | 'pointerType'> | null = null;
  const placeOf = ({ clientX, clientY }: PointerEvent): Vec => [clientX, clientY];

  function lift(): void {
    [drawing, wet.value] = [null, []];
  }

  function press(event: PointerEvent): void {
    const { target, button, pointerId, pointerType } = event;
    if (button !== 0 || !(target instanceof Element) || !target.closest(SLIDE) || target.closest(CONTROLS))
      return;
    event.stopPropagation();
    event.preventDefault();
    // A hand that rests on the screen neither keeps the stylus from writing nor breaks its line.
    if (drawing && (pointerType !== 'pen' || drawing.pointerType === 'pen')) return;
    app.setPointerCapture(pointerId);
    [drawing, wet.value] = [{ pointerId, pointerType }, [placeOf(event)]];
  }

  function move(event: PointerEvent): void {
    if (event.pointerId !== drawing?.pointerId) return;
    // A page that is not on https is not told of the places between two frames.
    const between = 'getCoalescedEvents' in PointerEvent.prototype ? event.getCoalescedEvents() : [];
    wet.value = [...wet.value, ...(between.length > 0 ? between : [event]).map(placeOf)];
  }

  function release({ pointerId, type }: PointerEvent): void {
    if (pointerId !== drawing?.pointerId) return;
    const stroke = wet.value;
    lift();
    if (type === 'pointerup')
      workspace.messages.attempt(() => lecture.ink.add(piecesOf(stroke, app, studio)));
  }

  const options = { capture: true, signal };
  app.addEventListener('pointerdown', press, options);
  app.addEventListener('pointermove', move, options);
  app.addEventListener('pointerup', release, options);
  app.addEventListener('pointercancel', release, options);
  // A pen that is held still would open a pane's menu.
  app.addEventListener(
    'contextmenu',
    (event) => {
      if (!drawing) return;
      event.preventDefault();
      event.stopPropagation();
    },
    options,
  );
  signal.addEventListener('abort', lift);
}

/** Lies over the whole window, with the stroke that is being drawn and the ink on words. Pictures draw their own. */
export function InkLayer(): JSX.Element {
  const studio = useApp();
  const { lecture, view } = studio;
  const layer = useRef<SVGSVGElement>(null);
  const wet = useSignal<readonly Vec[]>([]);
  const [isDrawing, pieces] = [lecture.ink.isDrawing.value, lecture.ink.pieces.value];
  const place = (): void => void (layer.current && placeInk(layer.current));

  // Turning the page drops a stroke that is under way.
  useLayoutEffect(() => {
    const [app, stop] = [layer.current?.parentElement, new AbortController()];
    if (app && isDrawing) listenToPen(app, studio, wet, stop.signal);
    return () => stop.abort();
  }, [isDrawing, lecture.key.value]);

  useLayoutEffect(place, [pieces]);
  useSignalEffect(() => {
    if (!lecture.ink.pieces.value.some((piece) => 'words' in piece)) return undefined;
    const [app, stop] = [layer.current?.parentElement, new AbortController()];
    const watcher = new MutationObserver((changes) => {
      if (changes.some(({ target }) => !layer.current?.contains(target))) place();
    });
    if (app)
      watcher.observe(app, {
        subtree: true,
        childList: true,
        characterData: true,
        attributeFilter: ['style'],
      });
    for (const name of ['resize', 'scroll'])
      addEventListener(name, place, { capture: true, signal: stop.signal });
    return () => {
      watcher.disconnect();
      stop.abort();
    };
  });

  return (
    <svg class="ink" ref={layer} style={{ '--pen': view.palette.value.pen }} aria-hidden="true">
      <InkOnWordsPaths pieces={pieces} />
      {wet.value.length > 0 && (
        <path d={pathThrough(wet.value)} stroke-width={INK_WIDTH * view.emphasis.value} />
      )}
    </svg>
  );
}
