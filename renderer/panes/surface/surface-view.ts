import { computed, signal } from '@preact/signals';
import type { PaneContent } from '../pane/pane';
import type { Viewpoint } from '../overlay';
import { STANDARD_VIEWS } from './camera';
import { surfacePainter } from './draw/surface-painter';
import { createSurfaceInput, onFacingPlane } from './input';
import { createSurfacePaneState, surfaceScene, type SurfacePaneState, type SurfacePaneParts } from './scene';

export interface SurfaceView extends PaneContent, Pick<SurfacePaneState, 'camera' | 'subject'> {
  readonly lookFrom: (viewpoint: Viewpoint) => void;
}

export function createSurfaceView(parts: SurfacePaneParts): SurfaceView {
  const pane = createSurfacePaneState(parts);
  const { size, camera, subject, fit } = pane;
  const cursor = signal('grab');
  return {
    size,
    camera,
    subject,
    fit,
    cursor,
    drawing: {
      hasDepth: true,
      scene: (shown) => surfaceScene(pane, shown),
      painter: surfacePainter,
    },
    input: createSurfaceInput(pane, cursor),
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
