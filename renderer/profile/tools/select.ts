import { batch } from '@preact/signals';
import { locate } from '../../../shared/curve/chain';
import { add, subtract, type Vec } from '../../../shared/curve/vector';
import { addControlPoint, insertAt, nearestLeg } from '../../../shared/document/edit/insert';
import { bendThrough, carriedBy, movePoints } from '../../../shared/document/edit/move';
import { positionOf, segmentIndices, type Profile } from '../../../shared/document/profile';
import { boxOutline, fill, line } from '../../../shared/figure/marks';
import { boxOf } from '../../../shared/curve/box';
import { type PlaneView } from '../../../shared/figure/plane-view';
import type { Gesture, Pointer } from '../../pane/pointer';
import { applyEdit } from '../../state/editing';
import { cancelPreview, commitPreview, preview, profile } from '../../state/history';
import { ANALYSED_POINTS } from '../../state/model';
import { hoveredPoint, hoveredT, pointerPlace, select, selection } from '../../state/selection';
import { mode, palette } from '../../state/view';
import { nearestPoint, nearestT, placeAt, reachOf } from '../picking';
import { snap } from '../snapping';
import { showToolMarks } from './tool';

type Target = { kind: 'point'; index: number } | { kind: 'curve'; t: number } | { kind: 'nothing' };

/** The curve is thin, and must leave room to start a selection box beside it. */
const CURVE_REACH = 0.6;

export function targetUnder(pointer: Pointer, view: PlaneView): Target {
  const place = view.toWorld(pointer.screen);
  const index = nearestPoint(profile.value, place, reachOf(pointer, view));
  if (index !== null) return { kind: 'point', index };
  const t =
    mode.value === 'classic' ? null : nearestT(profile.value, place, CURVE_REACH * reachOf(pointer, view));
  return t === null ? { kind: 'nothing' } : { kind: 'curve', t };
}

/** Where something that was grabbed at `origin` should be now. It keeps its distance from the pointer, so it never jumps. */
const follow = (origin: Vec, from: Pointer, to: Pointer, view: PlaneView): Vec =>
  add(origin, subtract(view.toWorld(to.screen), view.toWorld(from.screen)));

function dragPoints(start: Profile, index: number, from: Pointer, view: PlaneView): Gesture {
  const before = selection.value;
  const wasSelected = before.includes(index);
  const dragged = [index, ...(wasSelected || from.shift ? before.filter((i) => i !== index) : [])];
  select(dragged);
  const origin = positionOf(start.points[index]);
  const others =
    start.points.length > ANALYSED_POINTS ? undefined : { profile: start, except: carriedBy(start, dragged) };
  return {
    move(pointer) {
      const place = snap(follow(origin, from, pointer, view), pointer, { view, origin, others });
      batch(() => {
        preview({ profile: movePoints(start, dragged, index, place) });
        pointerPlace.value = place;
        hoveredPoint.value = null;
      });
    },
    finish(moved) {
      if (moved) commitPreview();
      else if (wasSelected) select(from.shift ? dragged.slice(1) : [index]);
    },
    cancel: cancelPreview,
  };
}

function dragCurve(start: Profile, t: number, from: Pointer, view: PlaneView): Gesture {
  const origin = placeAt(start, t);
  return {
    move(pointer) {
      const place = snap(view.toWorld(pointer.screen), pointer, { view, origin });
      batch(() => {
        select([]);
        preview({ profile: bendThrough(start, t, place) });
        pointerPlace.value = place;
        hoveredT.value = t;
      });
    },
    finish(moved) {
      if (moved || start.kind === 'spline') return commitPreview();
      const segments = segmentIndices(start);
      const indices = segments[locate(segments, t).index];
      select([...new Set([...(from.shift ? selection.value : []), indices[0], indices[indices.length - 1]])]);
    },
    cancel: cancelPreview,
  };
}

function dragBox({ points }: Profile, from: Pointer, view: PlaneView): Gesture {
  const before = selection.value;
  const kept = from.shift ? before : [];
  select(kept);
  return {
    move({ screen }) {
      const { min, max } = boxOf([view.toWorld(from.screen), view.toWorld(screen)]);
      const corners = boxOutline({ min, max });
      const inside = new Set(kept);
      points.forEach(
        ({ x, y }, i) => x >= min[0] && x <= max[0] && y >= min[1] && y <= max[1] && inside.add(i),
      );
      batch(() => {
        select([...inside]);
        showToolMarks([fill(corners, palette.value.accent, 0.1), line(corners, palette.value.accent, 1)]);
      });
    },
    finish: () => showToolMarks([]),
    cancel() {
      showToolMarks([]);
      select(before);
    },
  };
}

/** Null leaves the press to pan the view, which is what a finger on empty space should do. */
export function pressWithSelect(pointer: Pointer, view: PlaneView): Gesture | null {
  const target = targetUnder(pointer, view);
  if (target.kind === 'point') return dragPoints(profile.value, target.index, pointer, view);
  if (target.kind === 'curve') return dragCurve(profile.value, target.t, pointer, view);
  if (!pointer.touch && mode.value !== 'classic') return dragBox(profile.value, pointer, view);
  select([]);
  return null;
}

/** On the curve it inserts a point that keeps the shape; beside it, a control point that pulls. */
export function doublePressWithSelect(pointer: Pointer, view: PlaneView): void {
  const target = targetUnder(pointer, view);
  const place = snap(view.toWorld(pointer.screen), pointer, { view });
  if (target.kind === 'curve') applyEdit(insertAt(profile.value, target.t));
  if (target.kind === 'nothing')
    applyEdit(addControlPoint(profile.value, nearestLeg(profile.value, place), place));
}
