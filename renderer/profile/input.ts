import { batch } from '@preact/signals';
import { add, scale, subtract, type Vec } from '../../shared/curve/vector';
import { movePoints } from '../../shared/document/edit/move';
import { positionOf } from '../../shared/document/profile';
import { panned, roundStep, zoomed } from '../../shared/figure/plane-view';
import { withoutNoise } from '../../shared/rounding';
import type { Gesture, PaneInput, Pointer } from '../pane/pointer';
import { commit, profile } from '../state/history';
import { hoveredPoint, hoveredT, pointerPlace, select, selection } from '../state/selection';
import { tab } from '../state/view';
import { profileCamera, profileView } from './camera';
import { finishPath, hoverWithPen, isPenDown, pressWithPen, stepPenBack } from './tools/pen';
import { doublePressWithSelect, pressWithSelect, targetUnder } from './tools/select';
import { pressWithSketch } from './tools/sketch';
import { tool, type ToolName } from './tools/tool';

const PRESSES = { select: pressWithSelect, pen: pressWithPen, sketch: pressWithSketch };
const NUDGE_PIXELS = 3;
const PAN_KEY_PIXELS = 30;

const inWorld = ([dx, dy]: Vec): Vec => scale([-dx, dy], 1 / profileView().pixelsPerUnit);

function dragView(from: Pointer): Gesture {
  const start = profileCamera.value;
  return {
    move: ({ screen }) => (profileCamera.value = panned(start, inWorld(subtract(screen, from.screen)))),
    cancel: () => (profileCamera.value = start),
  };
}

/** Tab leaves the pane after the last point, so the keyboard is never trapped. */
function walk(step: number): boolean {
  const { points } = profile.value;
  const next = (selection.value[0] ?? -1) + step;
  select(points[next] ? [next] : []);
  if (!points[next]) return false;
  const { min, max } = profileView().visible;
  const place = positionOf(points[next]);
  if (place.some((value, i) => value < min[i] || value > max[i]))
    profileCamera.value = { ...profileCamera.value, centre: place };
  return true;
}

function typeCoordinates(): void {
  tab.value = 'Curve';
  requestAnimationFrame(() => document.querySelector<HTMLInputElement>('#point-x')?.focus());
}

/** Those of the last two presses. A double-click that ends the pen's path is not meant for the tool that follows. */
let lastTools: ToolName[] = [];

export const profileInput: PaneInput = {
  hover(pointer) {
    const view = profileView();
    const target = pointer && tool.value === 'select' ? targetUnder(pointer, view) : null;
    batch(() => {
      pointerPlace.value = pointer && view.toWorld(pointer.screen);
      hoveredPoint.value = target?.kind === 'point' ? target.index : null;
      hoveredT.value = target?.kind === 'curve' ? target.t : null;
      if (tool.value === 'pen') hoverWithPen(pointer, view);
    });
  },
  press(pointer) {
    lastTools = [lastTools[1], tool.value];
    return (pointer.button === 0 ? PRESSES[tool.value](pointer, profileView()) : null) ?? dragView(pointer);
  },
  doublePress(pointer) {
    if (lastTools.every((name) => name === 'select')) doublePressWithSelect(pointer, profileView());
  },
  beforeMenu(pointer) {
    const target = targetUnder(pointer, profileView());
    const isChosen =
      target.kind === 'nothing' || (target.kind === 'point' && selection.value.includes(target.index));
    if (!isChosen) pressWithSelect(pointer, profileView())?.finish?.(false);
  },
  pan: (by) => (profileCamera.value = panned(profileCamera.value, inWorld(by))),
  zoom: (factor, screen) =>
    (profileCamera.value = zoomed(profileCamera.value, factor, profileView().toWorld(screen))),
  arrow(direction, { shiftKey, altKey, repeat }) {
    const [lead] = selection.value;
    if (lead === undefined) return this.pan(scale([-direction[0], direction[1]], PAN_KEY_PIXELS));
    const step = roundStep(NUDGE_PIXELS / profileView().pixelsPerUnit) * (shiftKey ? 10 : altKey ? 0.1 : 1);
    const place = add(positionOf(profile.value.points[lead]), scale(direction, step)).map(withoutNoise);
    commit({ profile: movePoints(profile.value, selection.value, lead, place) }, repeat);
  },
  key({ key, shiftKey }) {
    if (key === 'Tab') return walk(shiftKey ? -1 : 1);
    const keys: Record<string, () => void> = isPenDown.value
      ? { Enter: finishPath, Backspace: stepPenBack, Delete: stepPenBack }
      : { Enter: typeCoordinates };
    keys[key]?.();
    return key in keys;
  },
};
