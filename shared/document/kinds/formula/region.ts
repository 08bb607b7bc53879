import { slabCorners, slabsOf } from '../../../curve/slices';
import type { Sampling } from '../../../curve/types';
import type { Vec } from '../../../curve/vector';
import { InputError } from '../../../errors';
import { plotOf } from '../../../formula/plot';
import { sampleRegion } from '../../../formula/sample';
import { solidOf } from '../../../formula/solid';
import { fromUpright } from '../../../surface/axis';
import { axisOf } from '../../../surface/settings';
import { buildSweptShape } from '../../../surface/shape';
import type { Shape, SurfaceSettings } from '../../../surface/types';
import type { RegionBehaviour } from '../kind';
import { samplesOfStrip } from '../polyline';
import type { FormulaProfile } from './profile';

/** As a fraction of the size. Neighbouring slabs overlap by this much, so that they print as one piece. */
const SLAB_OVERLAP = 1e-5;

/** As a fraction of the square round it. */
const THINNEST_REGION = 1e-7;

function stackShape(
  profile: FormulaProfile,
  { of, count }: NonNullable<FormulaProfile['stack']>,
  surface: SurfaceSettings,
): Shape {
  const [plot, axis] = [plotOf(profile), axisOf(surface)];
  const slicing = solidOf(plot, axis).slicing(of);
  const more = (edge: number): number => (edge < slicing.to ? edge + SLAB_OVERLAP * plot.size : edge);
  const loops = slabsOf(slicing, of, count).map((slab) => {
    const corners = slabCorners(
      of === 'shells' ? { ...slab, outer: more(slab.outer) } : { ...slab, top: more(slab.top) },
    );
    return samplesOfStrip({ points: corners.map((corner) => fromUpright(axis, corner)), t: [] }, true);
  });
  return buildSweptShape(loops, surface);
}

function regionShape(profile: FormulaProfile, sampling: Sampling, surface: SurfaceSettings): Shape {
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

export const FORMULA_REGION: RegionBehaviour<FormulaProfile> = {
  shape: (profile, sampling, surface) =>
    profile.stack ? stackShape(profile, profile.stack, surface) : regionShape(profile, sampling, surface),
  measures: (profile, axis) => solidOf(plotOf(profile), axis).measures(),
  outline: (profile, axis, sampling) => sampleRegion(plotOf(profile), axis, sampling).points,
  isSliced: ({ stack }) => stack !== undefined,
};
