import { kindOf } from '../../../../shared/document/profile';
import { roundTo, type PlaneView } from '../../../../shared/figure/plane-view';
import { toUpright } from '../../../../shared/surface/axis';
import { withAxis } from '../../../../shared/surface/settings';
import type { Gesture, Pointer } from '../../pane/pointer';
import type { ProfilePaneState } from '../state';
import { snap } from '../snapping';

/** Narrow, as a selection box often starts near the axis. */
const REACH_PIXELS = 3;

/** Not for a finger, which pans wherever there is no point or curve. */
export function isOnAxis(
  { workspace, view: { mode }, overlay }: ProfilePaneState,
  pointer: Pointer,
  view: PlaneView,
): boolean {
  const [radius] = toUpright(workspace.editor.axis.value, view.toWorld(pointer.screen));
  return (
    !overlay.value?.hidesAxis &&
    mode.value !== 'classic' &&
    !pointer.touch &&
    Math.abs(radius) * view.pixelsPerUnit <= REACH_PIXELS
  );
}

/** It snaps to the profile's points, and to the coordinate axis that it is parallel to. An exercise’s axis moves by round numbers. */
export function dragAxis(pane: ProfilePaneState, view: PlaneView): Gesture {
  const { editor } = pane.workspace;
  const home = { along: editor.axis.value.along, at: 0 };
  const others = { profile: editor.profile.value, except: new Set<number>() };
  const kind = kindOf(others.profile);
  const [step, unit] = [
    kind.snapStep?.(others.profile),
    kind.unitsOf(others.profile)[Number(home.along === 'x')],
  ];
  return {
    move(pointer) {
      const [free] = toUpright(
        home,
        snap(pane, view.toWorld(pointer.screen), pointer, { view, others, axis: home }),
      );
      const at = step && !pointer.alt ? unit * roundTo(free / unit, step) : free;
      editor.preview({ surface: withAxis(editor.settled.value.surface, { ...home, at }) });
    },
    finish: (moved) => (moved ? editor.commitPreview() : editor.select([])),
    cancel: editor.cancelPreview,
  };
}
