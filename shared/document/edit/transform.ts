// Edits of the profile as a whole.
import { chainBounds } from '../../curve/bounds';
import type { Sampling } from '../../curve/types';
import { InputError } from '../../errors';
import { toUpright, Y_AXIS, type Axis } from '../../surface/axis';
import { NEARLY_FLAT } from '../../surface/section/section';
import { chainOf, kindOf, sampleProfile, type Profile } from '../profile';
import type { ChainProfile } from '../kinds/chain/profile';
import { polylineProfile, type PolylineProfile } from '../kinds/polyline';
import { isClosed, mapPoints, type Selection } from '../points';

/** Where the curve starts and ends along the axis. */
export function heightsOf(profile: Profile, axis: Axis): { foot: number; top: number } {
  const { min, max } = chainBounds(chainOf(profile));
  return { foot: toUpright(axis, min)[1], top: toUpright(axis, max)[1] };
}

export const mirrorAcrossAxis = (profile: Profile, axis = Y_AXIS): Profile =>
  mapPoints(profile, axis, ([x, y]) => [0 - x, y]);

export function mirrorTopToBottom(profile: Profile, axis = Y_AXIS): Profile {
  const { foot, top } = heightsOf(profile, axis);
  return mapPoints(profile, axis, ([x, y]) => [x, foot + top - y]);
}

/** Proportions are kept. */
export function scaleToHeight(profile: Profile, height: number, axis = Y_AXIS): Profile {
  const { foot, top } = heightsOf(profile, axis);
  if (top === foot) throw new InputError('the profile is square to the axis, so it has no height to scale');
  if (!(height > 0)) throw new InputError('the height must be more than 0');
  const factor = height / (top - foot);
  return kindOf(profile).scaled(profile, axis, factor, factor).profile;
}

/** Brings down to the ground the points that rise from it at no more than a slight slope. */
export function flattenBase(profile: Profile, axis: Axis): Profile {
  const { foot } = heightsOf(profile, axis);
  return mapPoints(profile, axis, ([x, y]) => [x, y - foot <= NEARLY_FLAT * Math.abs(x) ? foot : y]);
}

/** The selected points that lie on the curve. */
export const onCurve = (profile: Profile, selection: Selection): number[] =>
  selection
    .filter((i) => !['handle', 'control'].includes(kindOf(profile).roleOf(profile, i)))
    .sort((a, b) => a - b);

/** The part between the first and the last selected point on the curve. */
export function keepSelectedPart(profile: Profile, selection: Selection): Profile {
  const ends = onCurve(profile, selection);
  const points = profile.points.slice(ends[0], ends[ends.length - 1] + 1);
  return kindOf(profile).settled({ ...profile, points, ...(isClosed(profile) && { closed: false }) });
}

export const toChainProfile = (profile: Profile): ChainProfile => kindOf(profile).toChain(profile);

export function toPolyline(profile: Profile, sampling: Sampling): PolylineProfile {
  const { count, points } = sampleProfile(profile, sampling);
  return polylineProfile(Array.from({ length: count }, (_, i) => [points[2 * i], points[2 * i + 1]]));
}
