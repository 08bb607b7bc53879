// The three spaces that meet in a pane. The mathematics works on `Vec` in any of them; these types keep a point of
// one from being passed for a point of another. `space` exists only for the type checker.
import type { Vec } from './vector';

/** In the plane of the profile or of a plot, in its own units, with y up. */
export type PlanePoint = Vec & { readonly space?: 'plane' };

/** A point or a direction in the three dimensions of the surface. */
export type SpacePoint = Vec & { readonly space?: '3d' };

/** In CSS pixels from a pane's top left corner, with y down. Unlike the others, a bare `Vec` does not pass for one. */
export type ScreenPoint = Vec & { readonly space: 'screen' };

export const screenPoint = (pixels: Vec): ScreenPoint => pixels as ScreenPoint;
