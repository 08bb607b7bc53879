import { signal } from '@preact/signals';
import type { PaneContent } from '../pane/pane';
import type { Viewpoint } from '../overlay';
import { STANDARD_VIEWS } from './camera';
import { SurfacePainter } from './draw/surface-painter';
import { createSurfaceInput } from './input';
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
      painter: (gl) => new SurfacePainter(gl),
    },
    input: createSurfaceInput(pane, cursor),
    lookFrom(viewpoint) {
      // About a horizontal axis the turn already starts away from the eye, and a view from behind would swap left and right.
      const side = viewpoint === 'behind' && camera.value.lying ? 'home' : viewpoint;
      camera.value = { ...camera.value, ...STANDARD_VIEWS[side] };
    },
  };
}
