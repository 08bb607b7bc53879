// The solid of known cross-sections that stands on a formula's region.
import type { Sampling } from '../../../curve/types';
import { InputError } from '../../../errors';
import { meshOfTubes, type Sections, type Slice } from '../../../formula/answer/sections';
import { COORDINATES } from '../../../formula/region/edge';
import { slicedAlong, type Region } from '../../../formula/region/region';
import { ribbonsOf, slicingOf } from '../../../formula/region/sample';
import { evenPlaces } from '../../../formula/region/zeros';
import type { Mesh } from '../../../mesh/types';
import { outlineOf, scaleOf, type FormulaProfile } from './profile';

const SEMICIRCLE_SIDES = 64;

/** As fractions of the size: how closely the solid follows its base, its narrowest slice, and the ramp that stands for a step. */
const FINENESS = { tolerance: 1e-4, narrowest: 1e-4, ramp: 1e-5 };

export interface Prism {
  readonly from: number;
  readonly to: number;
  /** Measured in its middle. */
  readonly stretch: readonly number[];
}

/** The terms of a midpoint sum across a coordinate, at the profile's size. */
export function prismsOf(
  profile: FormulaProfile,
  region: Region,
  coordinate: number,
  count: number,
): Prism[] {
  const [along, across] = [scaleOf(profile)[coordinate], scaleOf(profile)[1 - coordinate]];
  const { from, to, stretchesAt } = slicingOf(
    slicedAlong(region, coordinate),
    (value) => along * value,
    (place) => place / along,
    (value) => across * value,
  );
  const places = evenPlaces(from, to, count);
  return places
    .slice(1)
    .flatMap((end, i) =>
      stretchesAt((places[i] + end) / 2).flatMap((stretch) =>
        stretch[1] > stretch[0] ? [{ from: places[i], to: end, stretch }] : [],
      ),
    );
}

/** Prisms that follow and overlap each other make one tube. */
function steppedTubes(prisms: readonly Prism[]): Slice[][] {
  const tubes: Slice[][] = [];
  for (const { from, to, stretch } of prisms) {
    const tube = tubes.find((each) => {
      const last = each[each.length - 1];
      return last.value === from && last.stretch[0] < stretch[1] && stretch[0] < last.stretch[1];
    });
    const ends = [from, to].map((value) => ({ value, stretch }));
    if (tube) tube.push(...ends);
    else tubes.push(ends);
  }
  return tubes;
}

export function standingMesh(profile: FormulaProfile, region: Region, sections: Sections): Mesh {
  if (!region.bands.length) throw new InputError('the region is empty, so nothing stands on it');
  const [coordinate, scale, { size }] = [
    COORDINATES.indexOf(sections.across),
    scaleOf(profile),
    outlineOf(profile),
  ];
  const sampling: Sampling = { samples: 2, tolerance: FINENESS.tolerance * size, spacing: 't' };
  const tubes = sections.slices
    ? steppedTubes(prismsOf(profile, region, coordinate, sections.slices))
    : ribbonsOf(slicedAlong(region, coordinate), sampling, scale, size, 64).map((ribbon) =>
        ribbon.map(({ value, stretch }) => ({
          value: value * scale[coordinate],
          stretch: stretch.map((reach) => reach * scale[1 - coordinate]),
        })),
      );
  // No two slices coincide and none is a point, and tubes that meet overlap, so that each is a sound solid.
  const sound = tubes.map((tube) => {
    let before = -Infinity;
    return tube.map(({ value, stretch: [low, high] }, i): Slice => {
      before = Math.max(
        before + FINENESS.ramp * size,
        value + (i === tube.length - 1 && tubes.length > 1 ? FINENESS.ramp * size : 0),
      );
      return { value: before, stretch: [low, Math.max(high, low + FINENESS.narrowest * size)] };
    });
  });
  return meshOfTubes(sections, sound, SEMICIRCLE_SIDES);
}
