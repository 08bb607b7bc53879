import type { Samples } from '../curve/types';
import { buildShape } from '../surface/shape';
import type { Shape } from '../surface/types';
import type { Design } from './document';
import { kindOf, sampleProfile } from './profile';

/** The part of a design that its shape depends on. */
export type ShapeDesign = Omit<Design, 'material'>;

/** A region's solid is all that it sweeps. Any other shape is made from the profile's samples. */
export function shapeOfDesign({ profile, sampling, surface }: ShapeDesign, samples?: Samples): Shape {
  const { region } = kindOf(profile);
  return region && surface.solid && surface.wall === null
    ? region.shape(profile, sampling, surface)
    : buildShape(samples ?? sampleProfile(profile, sampling), surface);
}
