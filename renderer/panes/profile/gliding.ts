import { computed } from '@preact/signals';
import { screenPoint } from '../../../shared/curve/spaces';
import { add, lerp, scale } from '../../../shared/curve/vector';
import { morphedMarks } from '../../../shared/figure/morph';
import { planeView, type PlaneCamera } from '../../../shared/figure/plane-view';
import { createGlide, type Glide } from '../../kit/glide';
import type { PaneSize } from '../pane/painter';
import type { ProfilePaneState } from './state';

export interface ProfileLook {
  readonly camera: PlaneCamera;
  readonly size: PaneSize;
  readonly overlay: ProfilePaneState['overlay']['value'];
}

/** From the pane's top left corner, which stays put when the next slide gives the pane another width. */
function cameraBetween(from: ProfileLook, to: ProfileLook, t: number): PlaneCamera {
  const [start, end] = [from, to].map(({ camera, size }) => {
    const view = planeView(camera, size.width, size.height);
    return [...view.toWorld(screenPoint([0, 0])), 1 / view.pixelsPerUnit];
  });
  const [left, top, unitsPerPixel] = lerp(start, end, t);
  const extent = scale([to.size.width, to.size.height], unitsPerPixel);
  return { centre: add([left, top], [extent[0] / 2, -extent[1] / 2]), extent };
}

function between(from: ProfileLook, to: ProfileLook, t: number): ProfileLook {
  const morphed = (part: 'marks' | 'overPoints'): ReturnType<typeof morphedMarks> =>
    morphedMarks(from.overlay?.[part] ?? [], to.overlay?.[part] ?? [], t);
  const overlay = to.overlay && { ...to.overlay, marks: morphed('marks'), overPoints: morphed('overPoints') };
  return { camera: cameraBetween(from, to, t), size: to.size, overlay };
}

/** `onScreen` is the pane as it is to be drawn in the window. */
export function glidingProfile(pane: ProfilePaneState): {
  glide: Glide<ProfileLook>;
  onScreen: ProfilePaneState;
} {
  const glide = createGlide(
    () => ({ camera: pane.camera.value, size: pane.size.value, overlay: pane.overlay.value }),
    pane.view.glideProgress,
    between,
  );
  const onScreen: ProfilePaneState = {
    ...pane,
    overlay: computed(() => glide.shown.value.overlay),
    projection: (size) => pane.projection(size, glide.shown.value.camera),
  };
  return { glide, onScreen };
}
