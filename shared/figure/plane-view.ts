import { screenPoint, type PlanePoint, type ScreenPoint } from '../curve/spaces';
import type { Bounds } from '../curve/types';
import { add, lerp, scale, subtract, type Vec } from '../curve/vector';
import { withoutNoise } from '../rounding';
import type { Projection } from './marks';

/** A part of the plane to keep in sight. It is the same part on a canvas of any size. */
export interface PlaneCamera {
  readonly centre: Vec;
  readonly extent: Vec;
}

export interface PlaneView extends Projection {
  readonly pixelsPerUnit: number;
  readonly toWorld: (screen: ScreenPoint) => PlanePoint;
  readonly visible: Bounds;
}

/** Zoom stops where doubles could no longer tell two pixels apart, and far beyond any useful size. */
const SMALLEST_FRACTION = 1e-10;
const LARGEST_EXTENT = 1e12;

export function cameraFitting({ min, max }: Bounds, room = 1.3): PlaneCamera {
  const size = subtract(max, min);
  const longest = Math.max(...size) || 1;
  return { centre: lerp(min, max, 0.5), extent: size.map((side) => room * Math.max(side, longest / 4)) };
}

export function planeView(
  { centre, extent }: PlaneCamera,
  width: number,
  height: number,
  emphasis = 1,
): PlaneView {
  const pixelsPerUnit = Math.min(width / extent[0], height / extent[1]);
  const toWorld = ([x, y]: Vec): PlanePoint => [
    centre[0] + (x - width / 2) / pixelsPerUnit,
    centre[1] - (y - height / 2) / pixelsPerUnit,
  ];
  return {
    width,
    height,
    emphasis,
    pixelsPerUnit,
    toScreen: (point) =>
      screenPoint([
        width / 2 + (point[0] - centre[0]) * pixelsPerUnit,
        height / 2 - (point[1] - centre[1]) * pixelsPerUnit,
      ]),
    toWorld,
    visible: { min: toWorld([0, height]), max: toWorld([width, 0]) },
  };
}

export function panned({ centre, extent }: PlaneCamera, by: Vec): PlaneCamera {
  return { centre: add(centre, by), extent };
}

/** `fixed` stays where it is on screen. */
export function zoomed(camera: PlaneCamera, factor: number, fixed: PlanePoint = camera.centre): PlaneCamera {
  const size = camera.extent[1] / factor;
  const smallest = SMALLEST_FRACTION * Math.max(1e-3, ...fixed.map(Math.abs));
  if (factor > 1 ? size < smallest : size > LARGEST_EXTENT) return camera;
  return { centre: lerp(fixed, camera.centre, 1 / factor), extent: scale(camera.extent, 1 / factor) };
}

/** The first of 1, 2, 5, 10, 20 … (at any power of ten) that is at least `least`. */
export function roundStep(least: number): number {
  const exponent = Math.floor(Math.log10(least));
  return (
    [1, 2, 5].map((digit) => Number(`${digit}e${exponent}`)).find((step) => step >= least) ??
    Number(`1e${exponent + 1}`)
  );
}

/** The nearest multiple of a round step. */
export function roundTo(value: number, step: number): number {
  return withoutNoise(Math.round(value / step) * step) + 0;
}
