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
import { dragGrip, gripUnder, reachInPixels } from '../../pane/grips';
import type { Gesture, Pointer } from '../../pane/pointer';
import type { Grip } from '../../overlay';
import { ANALYSED_POINTS } from '../../../host/jobs/build';
import type { Canvas } from '../canvas';
import { nearestPoint, reachOf } from '../picking';
import { floorGrips } from '../print-marks';
import { snap } from '../snapping';
import { dragAxis, isOnAxis } from './axis';

type Target =
  | { kind: 'grip'; grip: Grip }
  | { kind: 'point'; index: number }
  | { kind: 'curve'; t: number }
  | { kind: 'axis' | 'nothing' };

/** The curve is thin, and must leave room to start a selection box beside it. */
const CURVE_REACH = 0.6;

export function targetUnder(canvas: Canvas, pointer: Pointer, view: PlaneView): Target {
  const { editor } = canvas.workspace;
  const place = view.toWorld(pointer.screen);
  const index = nearestPoint(editor.profile.value, place, reachOf(pointer, view));
  // Where a grip lies on a control point, the point wins, as there is no other way to drag it.
  const toPoint =
    index === null
      ? Infinity
      : distance(place, positionOf(editor.profile.value.points[index])) * view.pixelsPerUnit;
  const grip = gripUnder(
    canvas.overlay.value?.grips ?? floorGrips(canvas, view),
    pointer,
    view,
    Math.min(reachInPixels(pointer, view), toPoint - 0.5),
  );
  if (grip) return { kind: 'grip', grip };
  if (index !== null) return { kind: 'point', index };
  const t =
    canvas.view.mode.value === 'classic'
      ? null
      : kindOf(editor.profile.value).nearestT(
          editor.profile.value,
          place,
          CURVE_REACH * reachOf(pointer, view),
        );
  if (t !== null) return { kind: 'curve', t };
  return { kind: isOnAxis(canvas, pointer, view) ? 'axis' : 'nothing' };
}

/** Where something that was grabbed at `origin` should be now. It keeps its distance from the pointer, so it never jumps. */
const follow = (origin: Vec, from: Pointer, to: Pointer, view: PlaneView): Vec =>
  add(origin, subtract(view.toWorld(to.screen), view.toWorld(from.screen)));

function dragPoints(canvas: Canvas, start: Profile, index: number, from: Pointer, view: PlaneView): Gesture {
  const { editor, pointing } = canvas.workspace;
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
      const place = snap(canvas, follow(origin, from, pointer, view), pointer, {
        view,
        origin,
        others,
        neighbours,
      });
      // A formula's bound may be dragged to where the formula has no value. The last good picture then stays.
      const moved = orRefusal(() => movePoints(start, dragged, index, place));
      if (moved instanceof InputError) return canvas.workspace.messages.say(asSentence(moved.message));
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

function dragCurve(canvas: Canvas, start: Profile, t: number, from: Pointer, view: PlaneView): Gesture {
  const { editor, pointing } = canvas.workspace;
  const origin = kindOf(start).pointAt(start, t);
  return {
    move(pointer) {
      const place = snap(canvas, view.toWorld(pointer.screen), pointer, { view, origin });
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

function dragBox(canvas: Canvas, { points }: Profile, from: Pointer, view: PlaneView): Gesture {
  const { editor } = canvas.workspace;
  const {
    showToolMarks,
    view: { palette },
  } = canvas;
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
    finish: () => showToolMarks([]),
    cancel() {
      showToolMarks([]);
      editor.select(before);
    },
  };
}

/** Null leaves the press to pan the view, which is what a finger on empty space should do. */
export function pressWithSelect(canvas: Canvas, pointer: Pointer, view: PlaneView): Gesture | null {
  const { editor } = canvas.workspace;
  const target = targetUnder(canvas, pointer, view);
  if (target.kind === 'grip') return dragGrip(target.grip, pointer, view.toWorld);
  if (target.kind === 'point') return dragPoints(canvas, editor.profile.value, target.index, pointer, view);
  const profile = editor.profile.value;
  if (target.kind === 'curve' && hasEdit(profile, 'bendThrough'))
    return dragCurve(canvas, profile, target.t, pointer, view);
  if (target.kind === 'axis') return dragAxis(canvas, view);
  if (!pointer.touch && canvas.view.mode.value !== 'classic')
    return dragBox(canvas, editor.profile.value, pointer, view);
  editor.select([]);
  return null;
}

/** On the curve it inserts a point that keeps the shape; beside it, a control point that pulls. */
export function doublePressWithSelect(canvas: Canvas, pointer: Pointer, view: PlaneView): void {
  const { editor } = canvas.workspace;
  const target = targetUnder(canvas, pointer, view);
  const place = snap(canvas, view.toWorld(pointer.screen), pointer, { view });
  const profile = editor.profile.value;
  if (!hasControlPoints(profile)) return;
  if (target.kind === 'curve') editor.applyEdit(insertAt(profile, target.t));
  if (target.kind === 'nothing' || target.kind === 'axis')
    editor.applyEdit(addControlPoint(profile, nearestLeg(profile, place), place));
}
