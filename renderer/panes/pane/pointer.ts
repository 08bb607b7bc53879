// Mouse, pen and touch, reduced to gestures. A gesture is a transaction: it is finished or it is cancelled.
import { screenPoint, type ScreenPoint } from '../../../shared/curve/spaces';
import { distance, lerp, subtract, type Vec } from '../../../shared/curve/vector';
import type { Motion } from '../../kit/motion';

export interface Pointer {
  readonly screen: ScreenPoint;
  readonly button: number;
  readonly shift: boolean;
  readonly alt: boolean;
  readonly touch: boolean;
}

export interface Gesture {
  /** Not called until the pointer has really left the place where it was pressed. */
  move(pointer: Pointer): void;
  finish?(moved: boolean): void;
  cancel?(): void;
}

export interface PaneInput {
  hover(pointer: Pointer | null): void;
  press(pointer: Pointer): Gesture;
  doublePress(pointer: Pointer): void;
  pan(by: Vec): void;
  zoom(factor: number, screen: ScreenPoint): void;
  /** `direction` has y up. */
  arrow(direction: Vec, event: KeyboardEvent): void;
  /** True if the key was used. */
  key?(event: KeyboardEvent): boolean;
  beforeMenu?(pointer: Pointer): void;
}

type State =
  | { readonly kind: 'idle' }
  | {
      readonly kind: 'pressing';
      readonly id: number;
      readonly from: Pointer;
      readonly gesture: Gesture;
      moved: boolean;
    }
  | { readonly kind: 'pinching' };

const RIGHT_BUTTON = 2;
const DOUBLE_PRESS_MS = 500;

/** One for the whole window, since a command must be able to end whatever gesture is under way. */
export interface Gestures {
  readonly listen: (element: HTMLElement, input: PaneInput, showMenu: () => void) => void;
  /** True if there was one. */
  readonly cancel: () => boolean;
}

interface Tracker extends Motion {
  state: State;
  /** Runs a handler, and shows its failure if it has one. */
  readonly attempt: (task: () => unknown) => void;
}

function cancelGesture(tracker: Tracker): boolean {
  if (tracker.state.kind !== 'pressing') return false;
  const { gesture } = tracker.state;
  tracker.state = { kind: 'idle' };
  gesture.cancel?.();
  tracker.noteRest();
  return true;
}

export function createGestures(motion: Motion, attempt: Tracker['attempt']): Gestures {
  const tracker: Tracker = { ...motion, attempt, state: { kind: 'idle' } };
  return {
    listen: (element, input, showMenu) => listenToPointers(tracker, element, input, showMenu),
    cancel: () => cancelGesture(tracker),
  };
}

/** How far a press may wander and still be a click, in CSS pixels. */
const slack = ({ touch }: Pointer): number => (touch ? 6 : 2);

function listenToPointers(
  tracker: Tracker,
  element: HTMLElement,
  input: PaneInput,
  showMenu: () => void,
): void {
  const { attempt, noteMotion, noteRest } = tracker;
  const fingers = new Map<number, Vec>();
  let lastClick: { screen: ScreenPoint; time: number } | null = null;
  let corner: Vec = [0, 0];
  let lastPointerWasTouch = false;

  function read(event: MouseEvent): Pointer {
    // The pane stays put during a gesture, and asking for its place would force a layout on every move.
    if (tracker.state.kind === 'idle') {
      const { left, top } = element.getBoundingClientRect();
      corner = [left, top];
    }
    const touch = event instanceof PointerEvent && event.pointerType === 'touch';
    const screen = screenPoint(subtract([event.clientX, event.clientY], corner));
    return { screen, button: event.button, shift: event.shiftKey, alt: event.altKey, touch };
  }

  function openMenu(pointer: Pointer): void {
    input.beforeMenu?.(pointer);
    showMenu();
  }

  function press(event: PointerEvent): void {
    const from = read(event);
    lastPointerWasTouch = from.touch;
    element.setPointerCapture(event.pointerId);
    element.focus();
    if (from.touch) fingers.set(event.pointerId, from.screen);
    if (fingers.size === 2) {
      cancelGesture(tracker);
      tracker.state = { kind: 'pinching' };
    } else if (tracker.state.kind === 'idle') {
      tracker.state = {
        kind: 'pressing',
        id: event.pointerId,
        from,
        gesture: input.press(from),
        moved: false,
      };
    }
  }

  function pinch(id: number, screen: ScreenPoint): void {
    const [a, b] = fingers.values();
    fingers.set(id, screen);
    const [c, d] = fingers.values();
    if (!d || distance(a, b) === 0 || distance(c, d) === 0) return;
    noteMotion();
    input.pan(subtract(lerp(c, d, 0.5), lerp(a, b, 0.5)));
    input.zoom(distance(c, d) / distance(a, b), screenPoint(lerp(c, d, 0.5)));
  }

  function move(event: PointerEvent): void {
    const pointer = read(event);
    if (tracker.state.kind === 'idle') return input.hover(pointer);
    if (tracker.state.kind === 'pinching')
      return fingers.has(event.pointerId) ? pinch(event.pointerId, pointer.screen) : undefined;
    if (event.pointerId !== tracker.state.id) return;
    if (pointer.touch) fingers.set(event.pointerId, pointer.screen);
    tracker.state.moved ||= distance(pointer.screen, tracker.state.from.screen) > slack(pointer);
    if (!tracker.state.moved) return;
    noteMotion();
    tracker.state.gesture.move(pointer);
  }

  function release(event: PointerEvent): void {
    fingers.delete(event.pointerId);
    if (tracker.state.kind === 'pinching' && fingers.size === 0) tracker.state = { kind: 'idle' };
    if (tracker.state.kind !== 'pressing' || event.pointerId !== tracker.state.id) return;
    if (event.type !== 'pointerup') return void cancelGesture(tracker);
    const { gesture, from, moved } = tracker.state;
    tracker.state = { kind: 'idle' };
    try {
      gesture.finish?.(moved);
    } finally {
      noteRest();
    }
    // Counted here because a finger raises no dblclick.
    const isSecond =
      lastClick &&
      event.timeStamp - lastClick.time < DOUBLE_PRESS_MS &&
      distance(lastClick.screen, from.screen) < 3 * slack(from);
    const isClick = !moved && from.button === 0;
    lastClick = isClick && !isSecond ? { screen: from.screen, time: event.timeStamp } : null;
    if (isClick && isSecond) input.doublePress(from);
    if (!moved && from.button === RIGHT_BUTTON) openMenu(from);
  }

  function wheel(event: WheelEvent): void {
    event.preventDefault();
    if (tracker.state.kind !== 'idle') return;
    noteMotion();
    // A trackpad's pinch arrives as a wheel with Ctrl held, in much smaller steps.
    const delta = event.ctrlKey ? Math.max(-120, Math.min(120, 6 * event.deltaY)) : event.deltaY;
    input.zoom(Math.exp(-0.0016 * delta), read(event).screen);
  }

  function contextMenu(event: MouseEvent): void {
    event.preventDefault();
    // The right button opens the menu on release, so that dragging with it can pan.
    if (event.button === RIGHT_BUTTON && !lastPointerWasTouch) return;
    if (tracker.state.kind === 'pressing' && tracker.state.moved) return;
    if (cancelGesture(tracker)) openMenu(read(event));
    else showMenu();
  }

  element.addEventListener('pointerdown', (event) => attempt(() => press(event)));
  element.addEventListener('pointermove', (event) => attempt(() => move(event)));
  element.addEventListener('pointerup', (event) => attempt(() => release(event)));
  element.addEventListener('pointercancel', release);
  element.addEventListener('pointerleave', ({ pointerType }) => pointerType === 'touch' || input.hover(null));
  element.addEventListener('wheel', wheel, { passive: false });
  element.addEventListener('contextmenu', contextMenu);
}
