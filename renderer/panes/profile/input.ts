import { batch, type Signal } from '@preact/signals';
import { add, scale, subtract, type Vec } from '../../../shared/curve/vector';
import { movePoints } from '../../../shared/document/edit/point-edits';
import { positionOf } from '../../../shared/document/points';
import { panned, roundStep, zoomed } from '../../../shared/figure/plane-view';
import { withoutNoise } from '../../../shared/rounding';
import type { Gesture, PaneInput, Pointer } from '../pane/pointer';
import type { Canvas, ToolName } from './canvas';
import type { Pen } from './tools/pen';
import { doublePressWithSelect, pressWithSelect, targetUnder } from './tools/select';
import { pressWithSketch } from './tools/sketch';

const NUDGE_PIXELS = 3;
const PAN_KEY_PIXELS = 30;

const inWorld = (canvas: Canvas, [dx, dy]: Vec): Vec =>
  scale([-dx, dy], 1 / canvas.projection().pixelsPerUnit);

function dragView(canvas: Canvas, from: Pointer): Gesture {
  const { camera } = canvas;
  const start = camera.value;
  return {
    move: ({ screen }) => (camera.value = panned(start, inWorld(canvas, subtract(screen, from.screen)))),
    cancel: () => (camera.value = start),
  };
}

/** Tab leaves the pane after the last point, so the keyboard is never trapped. */
function walk({ workspace: { editor }, camera, projection }: Canvas, step: number): boolean {
  const { points } = editor.profile.value;
  const next = (editor.selection.value[0] ?? -1) + step;
  editor.select(points[next] ? [next] : []);
  if (!points[next]) return false;
  const { min, max } = projection().visible;
  const place = positionOf(points[next]);
  if (place.some((value, i) => value < min[i] || value > max[i]))
    camera.value = { ...camera.value, centre: place };
  return true;
}

function typeCoordinates({ view }: Canvas): void {
  view.tab.value = 'curve';
  requestAnimationFrame(() => document.querySelector<HTMLInputElement>('#point-x')?.focus());
}

export function createProfileInput(canvas: Canvas, pen: Pen, cursor: Signal<string>): PaneInput {
  const { camera, projection, tool } = canvas;
  const { editor, pointing } = canvas.workspace;
  /** Those of the last two presses. A double-click that ends the pen's path is not meant for the tool that follows. */
  let lastTools: ToolName[] = [];

  function pressWithTool(pointer: Pointer): Gesture | null {
    if (tool.value === 'select') return pressWithSelect(canvas, pointer, projection());
    return tool.value === 'sketch'
      ? pressWithSketch(canvas, pointer, projection())
      : pen.press(pointer, projection());
  }

  const pan = (by: Vec): void => void (camera.value = panned(camera.value, inWorld(canvas, by)));

  return {
    hover(pointer) {
      const view = projection();
      const target = pointer && tool.value === 'select' ? targetUnder(canvas, pointer, view) : null;
      batch(() => {
        if (canvas.guides.peek().length) canvas.guides.value = [];
        pointing.place.value = pointer && view.toWorld(pointer.screen);
        pointing.point.value = target?.kind === 'point' ? target.index : null;
        pointing.t.value = target?.kind === 'curve' ? target.t : null;
        const axis = editor.axis.value.along === 'y' ? 'ew-resize' : 'ns-resize';
        const cursors = { nothing: 'default', grip: 'grab', point: 'move', curve: 'move', axis };
        cursor.value = cursors[target?.kind ?? 'nothing'];
        if (pen.isDown.value) pen.hover(pointer, view);
      });
    },
    press(pointer) {
      lastTools = [lastTools[1], tool.value];
      return (pointer.button === 0 ? pressWithTool(pointer) : null) ?? dragView(canvas, pointer);
    },
    doublePress(pointer) {
      if (lastTools.every((name) => name === 'select')) doublePressWithSelect(canvas, pointer, projection());
    },
    beforeMenu(pointer) {
      const target = targetUnder(canvas, pointer, projection());
      const isNew =
        target.kind === 'curve' ||
        (target.kind === 'point' && !editor.selection.value.includes(target.index));
      if (isNew) pressWithSelect(canvas, pointer, projection())?.finish?.(false);
    },
    pan,
    zoom: (factor, screen) => (camera.value = zoomed(camera.value, factor, projection().toWorld(screen))),
    arrow(direction, { shiftKey, altKey, repeat }) {
      const [profile, selection] = [editor.profile.value, editor.selection.value];
      const [lead] = selection;
      if (lead === undefined) return pan(scale([-direction[0], direction[1]], PAN_KEY_PIXELS));
      const step = roundStep(NUDGE_PIXELS / projection().pixelsPerUnit) * (shiftKey ? 10 : altKey ? 0.1 : 1);
      const place = add(positionOf(profile.points[lead]), scale(direction, step)).map(withoutNoise);
      editor.change({ profile: movePoints(profile, selection, lead, place) }, repeat);
    },
    key({ key, shiftKey }) {
      if (key === 'Tab') return walk(canvas, shiftKey ? -1 : 1);
      const keys: Record<string, () => void> = pen.isDown.value
        ? { Enter: pen.finish, Backspace: pen.stepBack, Delete: pen.stepBack }
        : { Enter: () => typeCoordinates(canvas) };
      keys[key]?.();
      return key in keys;
    },
  };
}
