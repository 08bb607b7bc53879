import type { MovingFrame } from '../curve/rotation-minimising';
import type { PlanePoint, SpacePoint } from '../curve/spaces';

/** A direction of a profile, in the plane across the path. */
export const acrossPath = ({ u, v }: MovingFrame, [x, y]: PlanePoint): SpacePoint =>
  u.map((value, axis) => x * value + y * v[axis]);

/** The point of a swept surface: P + x U + y V. Along a circle it is a point of a surface of revolution. */
export const sweptPoint = (frame: MovingFrame, point: PlanePoint): SpacePoint =>
  acrossPath(frame, point).map((value, axis) => frame.point[axis] + value);
