import { revolvedMeasures, type RevolvedMeasures } from '../curve/integrals';
import { boundsOf, longestSide } from '../mesh/bounds';
import { uprightChain } from '../surface/axis';
import { loopArea } from '../surface/count';
import { meshMeasures } from '../surface/mesh-measures';
import { axisOf, isFullTurn } from '../surface/settings';
import type { Shape } from '../surface/types';
import { shapeOfDesign } from './design-shape';
import type { Design } from './document';
import { chainOf, kindOf } from './profile';

/** So many that the polygon is a circle to the last digit. */
const ROUND = 1e9;
const FINE = 1e-6;

/** The measures of the round shape, and not of its mesh. A curved vessel's inner wall has no closed form, and nor has a pattern. */
export function exactMeasures(
  { profile, surface }: Design,
  shape: Shape,
): { volume: number | null; area: number | null } {
  if (shape.pattern) return { volume: null, area: null };
  const turn = Math.abs(surface.angle) / 360;
  const { region } = kindOf(profile);
  const measured = (): RevolvedMeasures =>
    region?.measures(profile, axisOf(surface)) ??
    revolvedMeasures(uprightChain(chainOf(profile), axisOf(surface)));
  if (!shape.solid) return { volume: null, area: turn * measured().surfaceArea };
  const isStraight = region
    ? region.isSliced(profile) && surface.wall === null
    : chainOf(profile).every(({ points }) => points.length === 2);
  if (surface.wall !== null && !isStraight) return { volume: null, area: null };
  const withCuts = (volume: number, area: number, section: number): { volume: number; area: number } => ({
    volume: turn * volume,
    area: turn * area + (isFullTurn(surface) ? 0 : 2 * section),
  });
  if (!isStraight && !shape.fits && (region || !shape.notices.length)) {
    const { volume, solidArea, region } = measured();
    return withCuts(volume, solidArea, region.area);
  }
  // Where the section is not simply what the curve encloses, it is measured itself.
  const tolerance = FINE * longestSide(boundsOf(shape.outlines[0].points, 2));
  const section = isStraight
    ? shape
    : shapeOfDesign({
        profile,
        sampling: { samples: 2, tolerance, spacing: 't' },
        surface: { ...surface, smoothAlong: false },
      });
  const { volume, area } = meshMeasures({ ...section, steps: ROUND, angle: 360 });
  return withCuts(
    volume,
    area,
    section.outlines.reduce((sum, { points }) => sum + loopArea(points), 0),
  );
}
