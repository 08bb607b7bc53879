import { batch, type Signal } from '@preact/signals';
import { add, scale, subtract, type Vec } from '../../../shared/curve/vector';
import { movePoints } from '../../../shared/document/edit/point-edits';
import { positionOf } from '../../../shared/document/points';
import { kindOf } from '../../../shared/document/profile';
import { panned, roundStep, zoomed } from '../../../shared/figure/plane-view';
import { withoutNoise } from '../../../shared/rounding';
import type { Gesture, PaneInput, Pointer } from '../pane/pointer';
import type { ProfilePaneState, ToolName } from './state';
import type { Pen } from './tools/pen';
import { doublePressWithSelect, pressWithSelect, targetUnder } from './tools/select';
import { pressWithSketch } from './tools/sketch';

const NUDGE_PIXELS = 3;
const PAN_KEY_PIXELS = 30;

const inWorld = (pane: ProfilePaneState, [dx, dy]: Vec): Vec =>
  scale([-dx, dy], 1 / pane.projection().pixelsPerUnit);

function dragView(pane: ProfilePaneState, from: Pointer): Gesture {
  const { camera } = pane;
  const start = camera.value;
  return {
    move: ({ screen }) => (camera.value = panned(start, inWorld(pane, subtract(screen, from.screen)))),
    cancel: () => (camera.value = start),
  };
}

/** Tab leaves the pane after the last point, so the keyboard is never trapped. */
function walk({ workspace: { editor }, camera, projection }: ProfilePaneState, step: number): boolean {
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

function typeCoordinates({ view }: ProfilePaneState): void {
  view.tab.value = 'curve';
  requestAnimationFrame(() => document.querySelector<HTMLInputElement>('#point-x')?.focus());
}

export function createProfileInput(pane: ProfilePaneState, pen: Pen, cursor: Signal<string>): PaneInput {
  const { camera, projection, tool } = pane;
  const { editor, pointing } = pane.workspace;
  /** The tools of the last two presses. A double-click that ends the pen's path is not meant for the tool that follows. */
  let lastTools: ToolName[] = [];

  function pressWithTool(pointer: Pointer): Gesture | null {
    if (tool.value === 'select') return pressWithSelect(pane, pointer, projection());
    return tool.value === 'sketch'
      ? pressWithSketch(pane, pointer, projection())
      : pen.press(pointer, projection());
  }

  const pan = (by: Vec): void => void (camera.value = panned(camera.value, inWorld(pane, by)));

  return {
    hover(pointer) {
      const view = projection();
      const target = pointer && tool.value === 'select' ? targetUnder(pane, pointer, view) : null;
      batch(() => {
        if (pane.guides.peek().length) pane.guides.value = [];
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
      return (pointer.button === 0 ? pressWithTool(pointer) : null) ?? dragView(pane, pointer);
    },
    doublePress(pointer) {
      if (lastTools.every((name) => name === 'select')) doublePressWithSelect(pane, pointer, projection());
    },
    beforeMenu(pointer) {
      const target = targetUnder(pane, pointer, projection());
      const isNew =
        target.kind === 'curve' ||
        (target.kind === 'point' && !editor.selection.value.includes(target.index));
      if (isNew) pressWithSelect(pane, pointer, projection())?.finish?.(false);
    },
    pan,
    zoom: (factor, screen) => (camera.value = zoomed(camera.value, factor, projection().toWorld(screen))),
    arrow(direction, { shiftKey, altKey, repeat }) {
      const [profile, selection] = [editor.profile.value, editor.selection.value];
      const [lead] = selection;
      if (lead === undefined || pane.overlay.value?.profile)
        return pan(scale([-direction[0], direction[1]], PAN_KEY_PIXELS));
      const kind = kindOf(profile);
      const least = (kind.snapStep?.(profile) ?? 0) * Math.max(...kind.unitsOf(profile));
      const step = Math.max(
        least,
        roundStep(NUDGE_PIXELS / projection().pixelsPerUnit) * (shiftKey ? 10 : altKey ? 0.1 : 1),
      );
      const place = add(positionOf(profile.points[lead]), scale(direction, step)).map(withoutNoise);
      editor.change({ profile: movePoints(profile, selection, lead, place) }, repeat);
    },
    key({ key, shiftKey }) {
      if (pane.overlay.value?.profile) return false;
      if (key === 'Tab') return walk(pane, shiftKey ? -1 : 1);
      const keys: Record<string, () => void> = pen.isDown.value
        ? { Enter: pen.finish, Backspace: pen.stepBack, Delete: pen.stepBack }
        : { Enter: () => typeCoordinates(pane) };
      keys[key]?.();
      return key in keys;
    },
  };
}
