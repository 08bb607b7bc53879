import { signal } from '@preact/signals';
import type { PaneContent } from '../pane/pane';
import type { Viewpoint } from '../overlay';
import { STANDARD_VIEWS } from './camera';
import { SurfacePainter } from './draw/surface-painter';
import { createSurfaceInput } from './input';
import { createSpace, surfaceScene, type Space, type SpaceParts } from './scene';

export interface SurfaceView extends PaneContent, Pick<Space, 'camera' | 'subject'> {
  readonly lookFrom: (viewpoint: Viewpoint) => void;
}

export function createSurfaceView(parts: SpaceParts): SurfaceView {
  const space = createSpace(parts);
  const { size, camera, subject, fit } = space;
  const cursor = signal('grab');
  return {
    size,
    camera,
    subject,
    fit,
    cursor,
    drawing: {
      hasDepth: true,
      scene: (shown) => surfaceScene(space, shown),
      painter: (gl) => new SurfacePainter(gl),
    },
    input: createSurfaceInput(space, cursor),
    lookFrom(viewpoint) {
      // A lying sweep already starts away from the eye, and from behind its ends would be swapped.
      const side = viewpoint === 'behind' && camera.value.lying ? 'home' : viewpoint;
      camera.value = { ...camera.value, ...STANDARD_VIEWS[side] };
    },
  };
}
