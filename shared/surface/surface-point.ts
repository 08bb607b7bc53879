import type { PlanePoint, SpacePoint } from '../curve/spaces';

/**
 * The point of a surface of revolution: the profile's point (x, y), turned about the y axis by `angle` radians.
 * It keeps its height y, and its x is the radius of the circle that it moves on.
 *
 * With d steps, vertex i of column j is `surfacePoint(sample i, j · 2π / d)`. A normal of the profile turns the
 * same way. The loop in revolve.ts and the shader shape.vert are faster forms of this, and are tested against it.
 */
export function surfacePoint([x, y]: PlanePoint, angle: number): SpacePoint {
  return [x * Math.cos(angle), y, x * Math.sin(angle)];
}

/** The angle of one step in radians, for a turn of `angle` degrees. */
export const stepAngle = ({ angle, steps }: { readonly angle: number; readonly steps: number }): number =>
  (angle * Math.PI) / 180 / steps;
