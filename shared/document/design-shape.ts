import type { Samples } from '../curve/types';
import type { Mesh } from '../mesh/types';
import { buildShape } from '../surface/shape';
import type { Shape } from '../surface/types';
import type { ShapeDesign } from './document';
import { kindOf, sampleProfile } from './profile';
import { asMeshed } from './smooth';

/**
 * A region's solid is all that it sweeps. Any other shape is made from the profile's samples.
 * `samples` saves taking those of the design's own sampling again.
 */
export function shapeOfDesign(design: ShapeDesign, samples?: Samples): Shape {
  const { profile, sampling, surface } = asMeshed(design);
  const { region } = kindOf(profile);
  return region && surface.solid && surface.wall === null
    ? region.shape(profile, sampling, surface)
    : buildShape((sampling === design.sampling && samples) || sampleProfile(profile, sampling), surface);
}

/** Makes the mesh of a solid of known cross-sections. Such a design has no shape, as nothing in it turns. */
export const standingMeshOf = ({ profile, surface }: ShapeDesign): (() => Mesh) | undefined =>
  kindOf(profile).region?.standingMesh(profile, surface);
