import type { Vec } from '../../curve/vector';
import {
  isClosed,
  type ChainProfile,
  type ControlPoint,
  type PolylineProfile,
  type Profile,
} from '../profile';

/** Indices into a profile's points. */
export type Selection = readonly number[];

/** The outcome of an edit: the new profile, and which of its points to select. */
export interface Edit {
  readonly profile: Profile;
  readonly selection: Selection;
}

export const placedAt = (point: ControlPoint, [x, y]: Vec): ControlPoint => ({ ...point, x, y });

/** The index one step before or after, or null past the end of an open profile. */
export function neighbour(profile: Profile, index: number, step: number): number | null {
  const { length } = profile.points;
  if (isClosed(profile)) return (index + step + length) % length;
  return index + step >= 0 && index + step < length ? index + step : null;
}

/** A polyline as a chain of straight segments, which can then be curved. */
export function asChain(profile: ChainProfile | PolylineProfile): ChainProfile {
  if (profile.kind === 'chain') return profile;
  return { ...profile, kind: 'chain', points: profile.points.map((point) => ({ ...point, join: 'corner' })) };
}

/** One open Bézier curve, as in the original, where each point moves alone. */
export function isLoneCurve(profile: Profile): boolean {
  const last = profile.points.length - 1;
  return (
    profile.kind === 'chain' &&
    !profile.closed &&
    profile.points.every(({ join }, i) => !join || i % last === 0)
  );
}
