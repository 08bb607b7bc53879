import { cornersOf, slabsOf } from '../curve/slices';
import type { Samples } from '../curve/types';
import type { Vec } from '../curve/vector';
import { InputError } from '../errors';
import { plotOf } from '../formula/plot';
import { sampleRegion } from '../formula/sample';
import { solidOf } from '../formula/solid';
import { fromUpright } from '../surface/axis';
import { axisOf } from '../surface/settings';
import { buildShape, buildSweptShape } from '../surface/shape';
import type { Shape } from '../surface/types';
import type { Design } from './document';
import type { FormulaProfile } from './profile';
import { sampleProfile, samplesOfStrip } from './profile-curve';

type Geometry = Omit<Design, 'material'>;

/** As a fraction of the size. Neighbouring slabs overlap by this much, so that they print as one piece. */
const SLAB_OVERLAP = 1e-5;

/** As a fraction of the square round it. */
const THINNEST_REGION = 1e-7;

function stackShape(
  profile: FormulaProfile,
  { of, count }: NonNullable<FormulaProfile['stack']>,
  { surface }: Geometry,
): Shape {
  const [plot, axis] = [plotOf(profile), axisOf(surface)];
  const slicing = solidOf(plot, axis).slicing(of);
  const more = (edge: number): number => (edge < slicing.to ? edge + SLAB_OVERLAP * plot.size : edge);
  const loops = slabsOf(slicing, of, count).map((slab) => {
    const corners = cornersOf(
      of === 'shells' ? { ...slab, outer: more(slab.outer) } : { ...slab, top: more(slab.top) },
    );
    return samplesOfStrip({ points: corners.map((corner) => fromUpright(axis, corner)), t: [] }, true);
  });
  return buildSweptShape(loops, surface);
}

function regionShape(profile: FormulaProfile, { sampling, surface }: Geometry): Shape {
  const plot = plotOf(profile);
  if (solidOf(plot, axisOf(surface)).measures().region.area < THINNEST_REGION * plot.size ** 2)
    throw new InputError('the region is empty, or too thin beside its length to be measured');
  const loop = samplesOfStrip(sampleRegion(plot, axisOf(surface), sampling), true);
  const shape = buildSweptShape([loop], surface);
  // Only a print suffers from it, and only if the other side of the axis does not fill it in.
  const at: Vec | undefined = profile.scale && plot.waists.map(plot.curves[0].at)[0];
  const message = 'the region narrows to a point, so the solid may have no strength there';
  return at && !shape.notices.length ? { ...shape, notices: [{ message, at }] } : shape;
}

/** A formula's solid is all that its region sweeps. Any other shape is made from the profile's samples. */
export function shapeOfDesign(design: Geometry, samples?: Samples): Shape {
  const { profile, sampling, surface } = design;
  if (profile.kind !== 'formula' || !surface.solid || surface.wall !== null)
    return buildShape(samples ?? sampleProfile(profile, sampling), surface);
  return profile.stack ? stackShape(profile, profile.stack, design) : regionShape(profile, design);
}
