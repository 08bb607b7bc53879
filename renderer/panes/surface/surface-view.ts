import { computed, signal } from '@preact/signals';
import type { Glide } from '../../kit/glide';
import type { PaneContent } from '../pane/pane';
import type { PaneDrawing } from '../pane/painter';
import type { Viewpoint } from '../overlay';
import { STANDARD_VIEWS } from './camera';
import { surfacePainter } from './draw/surface-painter';
import { glidingSurface, type SurfaceLook } from './gliding';
import { createSurfaceInput, onFacingPlane } from './input';
import { createSurfacePaneState, surfaceScene, type SurfacePaneState, type SurfacePaneParts } from './scene';

export interface SurfaceView extends PaneContent, Pick<SurfacePaneState, 'camera' | 'subject'> {
  readonly glide: Glide<SurfaceLook>;
  /** The drawing for a picture, which never glides. */
  readonly figure: PaneDrawing;
  readonly lookFrom: (viewpoint: Viewpoint) => void;
}

const surfaceDrawing = (pane: SurfacePaneState): PaneDrawing => ({
  hasDepth: true,
  scene: (size) => surfaceScene(pane, size),
  painter: surfacePainter,
});

export function createSurfaceView(parts: SurfacePaneParts): SurfaceView {
  const pane = createSurfacePaneState(parts);
  const { size, camera, subject, fit } = pane;
  const cursor = signal('grab');
  const { glide, onScreen } = glidingSurface(pane);
  return {
    glide,
    size,
    camera,
    subject,
    fit,
    cursor,
    drawing: surfaceDrawing(onScreen),
    figure: surfaceDrawing(pane),
    input: createSurfaceInput(pane, cursor),
    placeUnder: (screen) => onFacingPlane(pane.projection(), camera.value.centre, screen),
    gripField: computed(() => {
      const grips = pane.overlay.value?.grips;
      if (!grips?.length) return null;
      const view = pane.projection();
      return { grips, view, toWorld: (screen, anchor) => onFacingPlane(view, anchor, screen) };
    }),
    lookFrom(viewpoint) {
      // About a horizontal axis the turn already starts away from the eye, and a view from behind would swap left and right.
      const side = viewpoint === 'behind' && camera.value.lying ? 'home' : viewpoint;
      camera.value = { ...camera.value, ...STANDARD_VIEWS[side] };
    },
  };
}
