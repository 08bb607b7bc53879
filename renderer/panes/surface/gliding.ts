import { computed } from '@preact/signals';
import { lerp } from '../../../shared/curve/vector';
import { morphedMarks } from '../../../shared/figure/morph';
import { createGlide, type Glide } from '../../kit/glide';
import { isSame } from '../../workspace/history';
import type { Camera } from './camera';
import type { SurfacePaneState } from './scene';

export interface SurfaceLook {
  readonly camera: Camera;
  readonly overlay: SurfacePaneState['overlay']['value'];
}

function cameraBetween(from: Camera, to: Camera, t: number): Camera {
  if (isSame(from, to) || from.lying !== to.lying) return to;
  // The shorter way round, however often the user has turned it.
  const turn = Math.atan2(Math.sin(to.yaw - from.yaw), Math.cos(to.yaw - from.yaw));
  const [pitch, radius, fieldOfView] = lerp(
    [from.pitch, from.radius, from.fieldOfView],
    [to.pitch, to.radius, to.fieldOfView],
    t,
  );
  return {
    ...{ ...to, pitch, radius, fieldOfView },
    yaw: to.yaw - (1 - t) * turn,
    centre: lerp(from.centre, to.centre, t),
    crop: lerp(from.crop ?? [1, 1], to.crop ?? [1, 1], t),
  };
}

const between = (from: SurfaceLook, to: SurfaceLook, t: number): SurfaceLook => ({
  camera: cameraBetween(from.camera, to.camera, t),
  overlay: to.overlay && {
    ...to.overlay,
    marks: morphedMarks(from.overlay?.marks ?? [], to.overlay.marks ?? [], t),
  },
});

/** `onScreen` is the pane as it is to be drawn in the window. */
export function glidingSurface(pane: SurfacePaneState): {
  glide: Glide<SurfaceLook>;
  onScreen: SurfacePaneState;
} {
  const glide = createGlide(
    () => ({ camera: pane.camera.value, overlay: pane.overlay.value }),
    pane.view.glideProgress,
    between,
  );
  const onScreen: SurfacePaneState = {
    ...pane,
    overlay: computed(() => glide.shown.value.overlay),
    projection: (size) => pane.projection(size, glide.shown.value.camera),
  };
  return { glide, onScreen };
}
