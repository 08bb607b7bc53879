import type { SpacePoint } from '../curve/spaces';

/** The points origin + distance × direction, for distances above 0. */
export interface Ray {
  readonly origin: SpacePoint;
  readonly direction: SpacePoint;
}
