// How many samples and steps a print needs.
import { boundsOf, longestSide } from '../mesh/bounds';
import { toUpright } from '../surface/axis';
import { axisOf, isPolygon, isSolid } from '../surface/settings';
import type { SurfaceSettings } from '../surface/types';
import type { ShapeDesign } from './document';
import { kindOf } from './profile';

/** In mm: well under what a filament printer can show. */
const PRINT_TOLERANCE = 0.02;
/** As fractions of the size. A tiny model still gets a round outline, and a huge one no more facets than it needs. */
const RELATIVE_TOLERANCE = { least: 2e-5, most: 5e-4 };

/** So many control points lie close enough to their curve to give its size. */
const MANY_POINTS = 5000;

/** The tolerance and the steps at which no facet can be seen in a print of this size. */
export function finenessOf({ profile, surface }: ShapeDesign): { tolerance: number; steps: number } {
  const kind = kindOf(profile);
  const bounds =
    kind.region || profile.points.length > MANY_POINTS
      ? kind.bounds(profile)
      : boundsOf(kind.sample(profile, { samples: 11, tolerance: null, spacing: 't' }).points, 2);
  const size = longestSide(bounds) || 1;
  const radius = Math.max(
    ...[bounds.min, bounds.max].map((corner) => Math.abs(toUpright(axisOf(surface), corner)[0])),
  );
  const wanted = Math.min(
    Math.max(PRINT_TOLERANCE, RELATIVE_TOLERANCE.least * size),
    RELATIVE_TOLERANCE.most * size,
  );
  const tolerance = Number(wanted.toPrecision(1));
  // A chord of angle a strays from its circle by r (1 − cos(a / 2)).
  const stepDegrees = (360 / Math.PI) * Math.acos(Math.max(0.9, 1 - tolerance / radius));
  return { tolerance, steps: 4 * Math.ceil(Math.abs(surface.angle) / stepDegrees / 4) };
}

/** A thin rod is within the tolerance long before it looks round. In degrees. */
const WIDEST_SMOOTH_STEP = 6;

/** The design with the samples and the steps that its mesh has. They differ from its own only for a smooth solid. */
export function asMeshed<Kept extends ShapeDesign>(design: Kept): Kept {
  const { smoothAlong, smoothAround, ...surface } = design.surface;
  if (!isSolid(surface) || !(smoothAlong || smoothAround)) return design;
  const { tolerance, steps } = finenessOf(design);
  const fewest = 4 * Math.ceil(Math.abs(surface.angle) / WIDEST_SMOOTH_STEP / 4);
  return {
    ...design,
    sampling: smoothAlong ? { ...design.sampling, tolerance, spacing: 't' } : design.sampling,
    surface: smoothAround ? { ...surface, steps: Math.max(steps, fewest) } : surface,
  };
}

/** What a solid starts as in the window. A few steps were chosen for their facets, so those stay. */
export const smoothFromTheStart = (surface: SurfaceSettings): SurfaceSettings => ({
  ...surface,
  smoothAlong: true,
  smoothAround: !isPolygon(surface) || undefined,
});
