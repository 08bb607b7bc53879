import { batch } from '@preact/signals';
import { add, distance, subtract, type Vec } from '../../../../shared/curve/vector';
import { nearestLeg, neighbour, positionOf } from '../../../../shared/document/points';
import {
  addControlPoint,
  bendThrough,
  insertAt,
  movePoints,
} from '../../../../shared/document/edit/point-edits';
import { hasControlPoints, hasEdit, kindOf, type Profile } from '../../../../shared/document/profile';
import { InputError, orRefusal } from '../../../../shared/errors';
import { asSentence } from '../../../../shared/words';
import { boxOutline, fill, line } from '../../../../shared/figure/marks';
import { boxOf } from '../../../../shared/curve/box';
import type { PlaneView } from '../../../../shared/figure/plane-view';
import { dragGrip, gripUnder, pickRadiusInPixels } from '../../pane/grips';
import type { Gesture, Pointer } from '../../pane/pointer';
import type { Grip } from '../../overlay';
import { ANALYSED_POINTS } from '../../../host/jobs/build';
import type { ProfilePaneState } from '../state';
import { nearestPoint, pickRadius } from '../picking';
import { floorGrips } from '../print-marks';
import { snap } from '../snapping';
import { dragAxis, isOnAxis } from './axis';

type PressTarget =
  | { kind: 'grip'; grip: Grip }
  | { kind: 'point'; index: number }
  | { kind: 'curve'; t: number }
  | { kind: 'axis' | 'nothing' };

/** The curve is thin, and must leave room to start a selection box beside it. */
const CURVE_REACH = 0.6;

export function targetUnder(pane: ProfilePaneState, pointer: Pointer, view: PlaneView): PressTarget {
  const { editor } = pane.workspace;
  const place = view.toWorld(pointer.screen);
  const isLocked = pane.overlay.value?.profile !== undefined;
  const index = isLocked ? null : nearestPoint(editor.profile.value, place, pickRadius(pointer, view));
  // Where a grip lies on a control point, the point wins, as there is no other way to drag it.
  const toPoint =
    index === null
      ? Infinity
      : distance(place, positionOf(editor.profile.value.points[index])) * view.pixelsPerUnit;
  const grip = gripUnder(
    pane.overlay.value?.grips ?? floorGrips(pane, view),
    pointer,
    view,
    Math.min(pickRadiusInPixels(pointer, view), toPoint - 0.5),
  );
  if (grip) return { kind: 'grip', grip };
  if (isLocked) return { kind: 'nothing' };
  if (index !== null) return { kind: 'point', index };
  const t =
    pane.view.mode.value === 'classic'
      ? null
      : kindOf(editor.profile.value).nearestT(
          editor.profile.value,
          place,
          CURVE_REACH * pickRadius(pointer, view),
        );
  if (t !== null) return { kind: 'curve', t };
  return { kind: isOnAxis(pane, pointer, view) ? 'axis' : 'nothing' };
}

/** Where something that was grabbed at `origin` should be now. It keeps its distance from the pointer, so it never jumps. */
const follow = (origin: Vec, from: Pointer, to: Pointer, view: PlaneView): Vec =>
  add(origin, subtract(view.toWorld(to.screen), view.toWorld(from.screen)));

function dragPoints(
  pane: ProfilePaneState,
  start: Profile,
  index: number,
  from: Pointer,
  view: PlaneView,
): Gesture {
  const { editor, pointing } = pane.workspace;
  const before = editor.selection.value;
  const wasSelected = before.includes(index);
  const dragged = [index, ...(wasSelected || from.shift ? before.filter((i) => i !== index) : [])];
  editor.select(dragged);
  const origin = positionOf(start.points[index]);
  const kind = kindOf(start);
  const isHandle = (i: number): boolean => kind.roleOf(start, i) === 'handle';
  const others =
    start.points.length > ANALYSED_POINTS
      ? undefined
      : { profile: start, except: kind.carriedBy(start, dragged) };
  const neighbours = [-1, 1].flatMap((step) => {
    // What moves along with the point, such as its handle, is looked past.
    let next = neighbour(start, index, step);
    if (next !== null && others?.except.has(next)) next = neighbour(start, next, step);
    if (next !== null && !isHandle(index) && isHandle(next)) next = neighbour(start, next, step);
    return next === null || !others || others.except.has(next) ? [] : [positionOf(start.points[next])];
  });
  return {
    move(pointer) {
      const place = snap(pane, follow(origin, from, pointer, view), pointer, {
        view,
        origin,
        others,
        neighbours,
      });
      // A formula's bound may be dragged to where the formula has no value. The last good picture then stays.
      const moved = orRefusal(() => movePoints(start, dragged, index, place));
      if (moved instanceof InputError) return pane.workspace.messages.say(asSentence(moved.message));
      batch(() => {
        editor.preview({ profile: moved });
        pointing.place.value = place;
        pointing.point.value = null;
      });
    },
    finish(moved) {
      if (moved) editor.commitPreview();
      else if (wasSelected) editor.select(from.shift ? dragged.slice(1) : [index]);
    },
    cancel: editor.cancelPreview,
  };
}

function dragCurve(
  pane: ProfilePaneState,
  start: Profile,
  t: number,
  from: Pointer,
  view: PlaneView,
): Gesture {
  const { editor, pointing } = pane.workspace;
  const origin = kindOf(start).pointAt(start, t);
  return {
    move(pointer) {
      const place = snap(pane, view.toWorld(pointer.screen), pointer, { view, origin });
      batch(() => {
        editor.select([]);
        editor.preview({ profile: bendThrough(start, t, place) });
        pointing.place.value = place;
        pointing.t.value = t;
      });
    },
    finish(moved) {
      const ends = kindOf(start).segmentEndsAt?.(start, t);
      if (moved || !ends) return editor.commitPreview();
      editor.select([...new Set([...(from.shift ? editor.selection.value : []), ...ends])]);
    },
    cancel: editor.cancelPreview,
  };
}

/** A click beside an exercise's curves chooses the piece of the plane that it is in. */
function chooseAt(
  { workspace: { editor, messages } }: ProfilePaneState,
  { screen, shift }: Pointer,
  view: PlaneView,
): void {
  const profile = editor.profile.value;
  const chosen = orRefusal(() => kindOf(profile).chooseAt?.(profile, view.toWorld(screen), shift));
  if (chosen instanceof InputError) messages.say('There is no closed piece of the plane there.');
  else if (chosen && chosen !== profile) editor.replaceAndFit(chosen);
}

function dragBox(pane: ProfilePaneState, { points }: Profile, from: Pointer, view: PlaneView): Gesture {
  const { editor } = pane.workspace;
  const {
    showToolMarks,
    view: { palette },
  } = pane;
  const before = editor.selection.value;
  const kept = from.shift ? before : [];
  editor.select(kept);
  return {
    move({ screen }) {
      const { min, max } = boxOf([view.toWorld(from.screen), view.toWorld(screen)]);
      const corners = boxOutline({ min, max });
      const inside = new Set(kept);
      points.forEach(
        ({ x, y }, i) => x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1] && inside.add(i),
      );
      batch(() => {
        editor.select([...inside]);
        showToolMarks([fill(corners, palette.value.accent, 0.1), line(corners, palette.value.accent, 1)]);
      });
    },
    finish(moved) {
      showToolMarks([]);
      if (!moved) chooseAt(pane, from, view);
    },
    cancel() {
      showToolMarks([]);
      editor.select(before);
    },
  };
}

/** Null leaves the press to pan the view, which is what a finger on empty space should do. */
export function pressWithSelect(pane: ProfilePaneState, pointer: Pointer, view: PlaneView): Gesture | null {
  const { editor } = pane.workspace;
  const target = targetUnder(pane, pointer, view);
  if (target.kind === 'grip') return dragGrip(target.grip, pointer, view.toWorld);
  if (pane.overlay.value?.profile) return null;
  if (target.kind === 'point') return dragPoints(pane, editor.profile.value, target.index, pointer, view);
  const profile = editor.profile.value;
  if (target.kind === 'curve' && hasEdit(profile, 'bendThrough'))
    return dragCurve(pane, profile, target.t, pointer, view);
  if (target.kind === 'axis') return dragAxis(pane, view);
  if (!pointer.touch && pane.view.mode.value !== 'classic')
    return dragBox(pane, editor.profile.value, pointer, view);
  editor.select([]);
  return null;
}

/** On the curve it inserts a point that keeps the shape; beside it, a control point that pulls. */
export function doublePressWithSelect(pane: ProfilePaneState, pointer: Pointer, view: PlaneView): void {
  const { editor } = pane.workspace;
  const target = targetUnder(pane, pointer, view);
  const place = snap(pane, view.toWorld(pointer.screen), pointer, { view });
  const profile = editor.profile.value;
  if (!hasControlPoints(profile) || pane.overlay.value?.profile) return;
  if (target.kind === 'curve') editor.applyEdit(insertAt(profile, target.t));
  if (target.kind === 'nothing' || target.kind === 'axis')
    editor.applyEdit(addControlPoint(profile, nearestLeg(profile, place), place));
}
