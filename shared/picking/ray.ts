import type { Vec } from '../curve/vector';

/** The points origin + distance × direction, for distances above 0. */
export interface Ray {
  readonly origin: Vec;
  readonly direction: Vec;
}
