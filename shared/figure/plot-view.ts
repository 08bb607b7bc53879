import { screenPoint, type PlanePoint, type ScreenPoint } from '../curve/spaces';
import type { Bounds } from '../curve/types';
import { lerp, subtract } from '../curve/vector';
import { tickLabelWidth } from './labels';
import type { Mark, Projection } from './marks';

/** Room for the title above, and for the tick labels to the left and below. In CSS pixels at an emphasis of 1. */
const MARGINS = { left: 42, right: 26, top: 50, bottom: 26 };

/** Stretches a part of the plane over a canvas, or with `isToScale` centres it there. */
export function plotView(
  {
    bounds,
    marks,
    isToScale,
  }: { readonly bounds: Bounds; readonly marks: readonly Mark[]; readonly isToScale?: boolean },
  { width, height }: { readonly width: number; readonly height: number },
  emphasis: number,
): Projection & { readonly toWorld: (screen: ScreenPoint) => PlanePoint } {
  const corner = [Math.max(MARGINS.left, tickLabelWidth(marks)) * emphasis, MARGINS.top * emphasis];
  const opposite = [width - MARGINS.right * emphasis, height - MARGINS.bottom * emphasis];
  const extent = subtract(bounds.max, bounds.min);
  const least = 1e-3 * Math.max(...extent) || 1;
  const stretched = subtract(opposite, corner).map(
    (room, axis) => Math.max(room, 1) / Math.max(extent[axis], least),
  );
  const [scaleX, scaleY] = isToScale ? stretched.map(() => Math.min(...stretched)) : stretched;
  const [middle, centre] = [lerp(corner, opposite, 0.5), lerp(bounds.min, bounds.max, 0.5)];
  return {
    width,
    height,
    emphasis,
    toScreen: ([x, y]) =>
      screenPoint([middle[0] + (x - centre[0]) * scaleX, middle[1] - (y - centre[1]) * scaleY]),
    toWorld: ([x, y]) => [centre[0] + (x - middle[0]) / scaleX, centre[1] - (y - middle[1]) / scaleY],
  };
}
