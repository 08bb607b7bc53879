import type { Vec } from '../curve/vector';
import type { PlaneCamera } from '../figure/plane-view';

export const STAGE_PARTS = ['profile', 'surface', 'board'] as const;

/** How a slide is looked at. It is the same on a screen of any size. Angles are in radians, but for the field of view. */
export interface SavedCamera {
  readonly profile?: PlaneCamera;
  readonly surface?: {
    readonly centre: Vec;
    readonly radius: number;
    readonly yaw: number;
    readonly pitch: number;
    readonly fieldOfView: number;
    readonly orthographic: boolean;
    readonly crop?: Vec;
  };
  readonly wireframe?: boolean;
  readonly flatShading?: boolean;
  /** The angle of the turn at which the surface is cut open. */
  readonly cutAway?: number;
  readonly enlarged?: (typeof STAGE_PARTS)[number];
}
