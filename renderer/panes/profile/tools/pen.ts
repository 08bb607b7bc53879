import { batch, computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import { distance, type Vec } from '../../../../shared/curve/vector';
import type { Design } from '../../../../shared/document/document';
import { positionOf } from '../../../../shared/document/points';
import type { Profile } from '../../../../shared/document/profile';
import type { PlaneView } from '../../../../shared/figure/plane-view';
import type { Gesture, Pointer } from '../../pane/pointer';
import type { ProfilePaneState } from '../state';
import { pickRadius } from '../picking';
import { snap } from '../snapping';
import {
  emptyPath,
  lastPlaceOf,
  extended,
  pathFromEnd,
  pathMarks,
  profileOfPath,
  type PenPath,
} from './path';

/** Draws a path point by point, as a Bézier chain or as a curve through the points. Each is one undo step. */
export interface Pen {
  readonly isDown: ReadonlySignal<boolean>;
  readonly isAtFirstPoint: ReadonlySignal<boolean>;
  readonly hover: (pointer: Pointer | null, view: PlaneView) => void;
  readonly press: (pointer: Pointer, view: PlaneView) => Gesture;
  /** Takes back the last point, or the one that is being placed, and nothing else. */
  readonly stepBack: () => void;
  /** Both end the path, and `finish` also puts the pen away. */
  readonly lift: () => void;
  readonly finish: () => void;
  /** Puts the pen away, and brings back the profile that it was replacing. */
  readonly abandon: () => void;
}

export function createPen(pane: ProfilePaneState): Pen {
  const { editor } = pane.workspace;
  /** The path so far for each profile that the pen has made, so that undo steps the pen back too. */
  const paths = signal<ReadonlyMap<Profile, PenPath>>(new Map());
  const path = computed(() => paths.value.get(editor.settledProfile.value));

  const show = (drawn?: PenPath, next?: Vec): void =>
    pane.showToolMarks(drawn ? pathMarks(drawn, pane.view.palette.value.accent, next) : []);
  const snapped = (pointer: Pointer, view: PlaneView, origin?: Vec): Vec =>
    snap(pane, view.toWorld(pointer.screen), pointer, { view, origin, neighbours: origin ? [origin] : [] });

  function lift(): void {
    paths.value = new Map();
    show();
  }

  function finish(): void {
    lift();
    pane.chosenTool.value = 'select';
  }

  // Once something else has changed the profile, the next click must not start a new one in its place.
  effect(() => void (paths.value.size > 0 && !path.value && finish()));

  const isAtFirstPoint = computed(() => paths.value.keys().next().value === editor.settledProfile.value);
  /** The designs that came of adding a point. */
  const added = new WeakSet<Design>();
  /** The profile that each of the pen's was made from. */
  const parents = new WeakMap<Profile, Profile>();
  /** Drops the point that the pointer is still placing. */
  let dropPressed: (() => void) | undefined;

  function stepBack(): void {
    if (dropPressed) return dropPressed();
    if (isAtFirstPoint.value) return lift();
    // If a setting was changed since the point was added, undoing would take that back.
    if (added.has(editor.settled.value)) editor.undo();
    else editor.change({ profile: parents.get(editor.settledProfile.value) });
    show(path.value);
  }

  function abandon(): void {
    while (path.value) stepBack();
    finish();
  }

  function remember(drawn: PenPath): void {
    paths.value = new Map(paths.value).set(editor.settledProfile.value, drawn);
    show(drawn);
  }

  function addPoint(from: PenPath, end: Vec, closes: boolean, view: PlaneView): Gesture {
    let drawn: PenPath;
    const preview = (dragged: Vec | null): void => {
      drawn = extended(from, end, dragged);
      batch(() => {
        if (from.points.length > 0) editor.preview({ profile: profileOfPath(drawn, closes) });
        show(drawn);
      });
    };
    let isDropped = false;
    function cancel(): void {
      [isDropped, dropPressed] = [true, undefined];
      editor.cancelPreview();
      show(path.value);
    }
    dropPressed = cancel;
    preview(closes ? from.firstHandle : null);
    return {
      move: (pointer) => void (isDropped || preview(snapped(pointer, view, end))),
      finish() {
        if (isDropped) return;
        dropPressed = undefined;
        batch(() => {
          const old = editor.settled.value;
          editor.commitPreview();
          if (editor.settled.value !== old) {
            added.add(editor.settled.value);
            parents.set(editor.settledProfile.value, old.profile);
          }
          if (closes) finish();
          else remember(drawn);
        });
      },
      cancel,
    };
  }

  function press(pointer: Pointer, view: PlaneView): Gesture {
    const from = path.value;
    const isThrough = pane.tool.value === 'through';
    const reach = 0.7 * pickRadius(pointer, view);
    const pressed = view.toWorld(pointer.screen);
    const wanted = snapped(pointer, view, from && lastPlaceOf(from));
    const isAt = (place: Vec): boolean => [pressed, wanted].some((at) => distance(place, at) <= reach);
    editor.select([]);
    if (!from) {
      const resumed = pathFromEnd(editor.profile.value, pressed, reach, isThrough);
      return resumed
        ? { move: () => undefined, finish: () => remember(resumed) }
        : addPoint(emptyPath(isThrough), wanted, false, view);
    }
    if (isAt(lastPlaceOf(from))) return { move: () => undefined, finish };
    const start = positionOf(from.points[0]);
    const closes = from.points.length > 2 && isAt(start);
    return addPoint(from, closes ? start : wanted, closes, view);
  }

  return {
    isDown: computed(() => path.value !== undefined),
    isAtFirstPoint,
    hover(pointer, view) {
      const from = path.value;
      show(from, from && pointer ? snapped(pointer, view, lastPlaceOf(from)) : undefined);
    },
    press,
    stepBack,
    lift,
    finish,
    abandon,
  };
}
