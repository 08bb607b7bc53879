import { NEW_DESIGN } from '../../../shared/document/document';
import type { Shape } from '../../../shared/surface/types';
import type { PaneDrawing } from '../pane/painter';
import type { Palette } from '../../kit/palette';
import { spaceView, sphereOfShape, STANDARD_VIEWS, USUAL_FIELD_OF_VIEW } from './camera';
import { surfacePainter, type SurfaceScene } from './draw/surface-painter';

/** A shape on its own, from the default viewpoint, for thumbnails and previews. */
export function previewDrawing(
  shape: Shape,
  lying: boolean,
  palette: Palette,
  material = NEW_DESIGN.material,
): PaneDrawing<SurfaceScene> {
  const sphere = sphereOfShape(shape);
  const camera = {
    ...sphere,
    radius: 1.1 * sphere.radius,
    ...STANDARD_VIEWS.home,
    fieldOfView: USUAL_FIELD_OF_VIEW,
    orthographic: false,
    lying,
  };
  return {
    hasDepth: true,
    scene: (size) => ({
      subject: { shape, columns: { first: 0, count: shape.steps } },
      view: spaceView(camera, sphere, { ...size, emphasis: 1 }, false),
      look: {
        material,
        palette,
        wireframe: false,
        flat: false,
        zebra: false,
        depthTest: true,
      },
      marks: [],
    }),
    painter: surfacePainter,
  };
}
