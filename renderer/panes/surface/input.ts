import { batch, type Signal } from '@preact/signals';
import type { ScreenPoint, SpacePoint } from '../../../shared/curve/spaces';
import { add, dot, scale, subtract, type Vec } from '../../../shared/curve/vector';
import { pickMesh } from '../../../shared/picking/pick-mesh';
import { pickShape } from '../../../shared/picking/pick-shape';
import { surfacePoint } from '../../../shared/surface/surface-point';
import { dragGrip, gripUnder } from '../pane/grips';
import type { PaneInput, Pointer } from '../pane/pointer';
import type { Grip } from '../overlay';
import { orbitCamera, panCamera, spherePerPixel, type SpaceView } from './camera';
import type { SurfacePaneState } from './scene';

const KEY_PIXELS = 15;
/** The view's radius stays within this factor of the model's, so that the model cannot be lost. */
const ZOOM_RANGE = 1e4;

function pointAt(
  { workspace: { pointing }, subject, projection }: SurfacePaneState,
  screen: ScreenPoint | null,
): void {
  const shown = subject.value;
  const ray = screen && projection().rayThrough(screen);
  batch(() => {
    const hit = ray && shown && 'shape' in shown ? pickShape(shown.shape, shown.columns, ray) : null;
    pointing.t.value = hit?.t ?? null;
    pointing.cell.value = hit;
    pointing.face.value = null;
    if (!ray || !shown || !('mesh' in shown)) return;
    const { mesh, cutAway } = shown;
    const isShown = (place: Vec): boolean =>
      cutAway === null || dot(subtract(place, mesh.sphere.centre), surfacePoint([1, 0], cutAway)) <= 0;
    pointing.face.value = pickMesh(mesh.triangles, mesh.clusters, ray, isShown);
  });
}

/** Where the ray through a pixel meets the plane through `anchor` that faces the eye. */
export function onFacingPlane(view: SpaceView, anchor: SpacePoint, screen: ScreenPoint): SpacePoint {
  const normal = view.towardsEye(anchor);
  const { origin, direction } = view.rayThrough(screen);
  return add(origin, scale(direction, dot(subtract(anchor, origin), normal) / dot(direction, normal)));
}

export function createSurfaceInput(pane: SurfacePaneState, cursor: Signal<string>): PaneInput {
  const { size, camera, sphere, projection, overlay } = pane;
  const inRadii = (pixels: Vec): Vec => scale(pixels, spherePerPixel(camera.value, size.value));
  const gripAt = (pointer: Pointer): Grip | undefined =>
    overlay.value?.grips.length ? gripUnder(overlay.value.grips, pointer, projection()) : undefined;

  return {
    hover(pointer) {
      cursor.value = pointer && gripAt(pointer) ? 'move' : 'grab';
      pointAt(pane, pointer?.screen ?? null);
    },
    press(pointer) {
      const { screen: from, button, shift, touch } = pointer;
      const [grip, view] = [button === 0 && gripAt(pointer), projection()];
      if (grip) return dragGrip(grip, pointer, (screen) => onFacingPlane(view, grip.at, screen));
      // A finger cannot hover, so its touch does the pointing.
      pointAt(pane, touch ? from : null);
      const start = camera.value;
      return {
        move({ screen }) {
          const by = subtract(screen, from);
          camera.value = button === 0 && !shift ? orbitCamera(start, by) : panCamera(start, inRadii(by));
        },
        cancel: () => (camera.value = start),
      };
    },
    doublePress: pane.fit,
    pan: (by) => (camera.value = panCamera(camera.value, inRadii(by))),
    zoom(factor, screen) {
      const { width, height } = size.value;
      const radius = camera.value.radius / factor;
      const ratio = radius / sphere.value.radius;
      if (factor > 1 ? ratio < 1 / ZOOM_RANGE : ratio > ZOOM_RANGE) return;
      const offset = inRadii(subtract(screen, [width / 2, height / 2]));
      camera.value = panCamera({ ...panCamera(camera.value, scale(offset, -1)), radius }, offset);
    },
    arrow(direction, { shiftKey }) {
      const by = scale([direction[0], -direction[1]], KEY_PIXELS);
      camera.value = shiftKey ? panCamera(camera.value, inRadii(by)) : orbitCamera(camera.value, by);
    },
  };
}
