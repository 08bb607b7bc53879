import { batch, computed, signal } from '@preact/signals';
import { boxesMeet, boxOf } from '../../../shared/curve/box';
import type { Vec } from '../../../shared/curve/vector';
import { movePoints } from '../../../shared/document/edit/point-edits';
import { positionOf } from '../../../shared/document/points';
import { kindOf } from '../../../shared/document/profile';
import { boxOutline } from '../../../shared/figure/marks';
import { cameraFitting } from '../../../shared/figure/plane-view';
import { fromUpright, ontoAxis } from '../../../shared/surface/axis';
import { allCornersOf } from '../../../shared/document/photo';
import { heightsOf } from '../../../shared/surface/extent';
import { asDrawn, withLidOn } from '../../../shared/surface/turn-over';
import type { Glide } from '../../kit/glide';
import type { PaneDrawing } from '../pane/painter';
import type { PaneContent } from '../pane/pane';
import { createProfilePaneState, type ProfilePaneState, type ProfilePaneParts } from './state';
import { glidingProfile, type ProfileLook } from './gliding';
import { createProfileInput } from './input';
import { profileDrawing } from './scene';
import { createPen, type Pen } from './tools/pen';

export interface ProfileView
  extends PaneContent, Pick<ProfilePaneState, 'camera' | 'snaps' | 'chosenTool' | 'tool'> {
  readonly pen: Pen;
  readonly glide: Glide<ProfileLook>;
  /** The drawing without the selection and the pointer's marks. */
  readonly figure: PaneDrawing;
  /** Moves a point to a place that was typed. If that takes it out of sight, the views follow. */
  readonly placePoint: (index: number, place: Vec) => void;
}

function placePoint(
  { workspace: { editor }, projection }: ProfilePaneState,
  index: number,
  place: Vec,
): void {
  const [profile, selection] = [editor.profile.value, editor.selection.value];
  const moved = movePoints(profile, [index], index, place);
  const isInSight = (point: Vec): boolean => boxesMeet(projection().visible, boxOf([point]));
  if (isInSight(place) || !isInSight(positionOf(profile.points[index])))
    return editor.change({ profile: moved });
  batch(() => {
    editor.replaceAndFit(moved);
    editor.select(selection);
  });
}

/** The heights that a spigot or a lid reaches beyond the profile. */
function fittedEnds({ editor, model }: ProfilePaneParts['workspace']): number[] {
  const { fits, lid } = editor.surface.value;
  const shape = (fits ?? lid) && model.built.value.shape;
  if (!shape?.solid) return [];
  const { low, high } = heightsOf(withLidOn(asDrawn(shape)));
  return [low, high];
}

export function createProfileView(parts: ProfilePaneParts): ProfileView {
  const pane = createProfilePaneState(parts);
  const { size, camera, snaps, chosenTool, tool } = pane;
  const pen = createPen(pane);
  const hoverCursor = signal('default');
  const { glide, onScreen } = glidingProfile(pane);
  return {
    glide,
    size,
    camera,
    snaps,
    chosenTool,
    tool,
    pen,
    drawing: profileDrawing(onScreen, true),
    figure: profileDrawing(pane, false),
    placePoint: (index, place) => placePoint(pane, index, place),
    input: createProfileInput(pane, pen, hoverCursor),
    cursor: computed(() => (tool.value === 'select' ? hoverCursor.value : 'crosshair')),
    placeUnder: (screen) => pane.projection().toWorld(screen),
    gripField: computed(() => {
      const grips = parts.overlay.value?.grips;
      if (!grips?.length) return null;
      const view = pane.projection();
      return { grips, view, toWorld: view.toWorld };
    }),
    /** Brings every control point and the axis into sight, with checked points and what the overlay asks for. */
    fit() {
      const overlay = parts.overlay.value;
      if (overlay?.profile === 'hidden' && overlay.keepInSight)
        return void (camera.value = cameraFitting(boxOf(overlay.keepInSight)));
      const profile = parts.workspace.editor.profile.value;
      const points = boxOutline(kindOf(profile).bounds(profile));
      const plotted = Object.values(parts.workspace.inspection.plotted.value ?? {}).flat();
      const axis = parts.workspace.editor.axis.value;
      const photo = parts.workspace.editor.photo.value;
      const ends = fittedEnds(parts.workspace).map((height) => fromUpright(axis, [0, height]));
      const also = [
        ...(overlay?.keepInSight ?? []),
        ...plotted,
        ...ends,
        ...(photo ? allCornersOf(photo) : []),
      ];
      camera.value = cameraFitting(boxOf([...points, ontoAxis(axis, points[0]), ...also]));
    },
  };
}
