import { batch } from '@preact/signals';
import { dot, scale, subtract, type Vec } from '../../shared/curve/vector';
import { pickMesh } from '../../shared/picking/pick-mesh';
import { pickShape } from '../../shared/picking/pick-shape';
import { surfacePoint } from '../../shared/surface/surface-point';
import type { PaneInput } from '../pane/pointer';
import { paneSizes } from '../pane/sizes';
import { hoveredCell, hoveredFace, hoveredT } from '../state/selection';
import { orbited, shifted } from './camera';
import { camera, fitSurface, sphere, subject, surfaceView } from './scene';

const KEY_PIXELS = 15;
/** The view's radius stays within this factor of the model's, so that the model cannot be lost. */
const ZOOM_RANGE = 1e4;

function inHalfViews(pixels: Vec): Vec {
  const { width, height } = paneSizes.surface.value;
  return scale(pixels, 2 / Math.min(width, height));
}

function point(screen: Vec | null): void {
  const shown = subject.value;
  const ray = screen && surfaceView(paneSizes.surface.value).rayThrough(screen);
  batch(() => {
    const hit = ray && shown && 'shape' in shown ? pickShape(shown.shape, shown.columns, ray) : null;
    hoveredT.value = hit?.t ?? null;
    hoveredCell.value = hit;
    hoveredFace.value = null;
    if (!ray || !shown || 'shape' in shown) return;
    const { mesh, cutAway } = shown;
    const isShown = (place: Vec): boolean =>
      cutAway === null || dot(subtract(place, mesh.sphere.centre), surfacePoint([1, 0], cutAway)) <= 0;
    hoveredFace.value = pickMesh(mesh.triangles, mesh.clusters, ray, isShown);
  });
}

export const surfaceInput: PaneInput = {
  hover: (pointer) => point(pointer?.screen ?? null),
  press({ screen: from, button, shift, touch }) {
    // A finger cannot hover, so its touch does the pointing.
    point(touch ? from : null);
    const start = camera.value;
    return {
      move({ screen }) {
        const by = subtract(screen, from);
        camera.value = button === 0 && !shift ? orbited(start, by) : shifted(start, inHalfViews(by));
      },
      cancel: () => (camera.value = start),
    };
  },
  doublePress: fitSurface,
  pan: (by) => (camera.value = shifted(camera.value, inHalfViews(by))),
  zoom(factor, screen) {
    const { width, height } = paneSizes.surface.value;
    const radius = camera.value.radius / factor;
    const share = radius / sphere.value.radius;
    if (factor > 1 ? share < 1 / ZOOM_RANGE : share > ZOOM_RANGE) return;
    const offset = inHalfViews(subtract(screen, [width / 2, height / 2]));
    camera.value = shifted({ ...shifted(camera.value, scale(offset, -1)), radius }, offset);
  },
  arrow(direction, { shiftKey }) {
    const by = scale([direction[0], -direction[1]], KEY_PIXELS);
    camera.value = shiftKey ? shifted(camera.value, inHalfViews(by)) : orbited(camera.value, by);
  },
};
