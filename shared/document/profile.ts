import type { Chain, Samples, Sampling } from '../curve/types';
import { CatmullRomKind } from './kinds/catmull-rom';
import { ChainKind } from './kinds/chain/kind';
import { FormulaKind } from './kinds/formula/kind';
import { ProfileKind, type Edits } from './kinds/kind';
import { PolylineKind } from './kinds/polyline';
import { SplineKind } from './kinds/spline';

/** Every kind of profile, by the name that documents save. docs/architecture.md says how to add one. */
export const KINDS = {
  chain: new ChainKind(),
  polyline: new PolylineKind(),
  spline: new SplineKind(),
  'catmull-rom': new CatmullRomKind(),
  formula: new FormulaKind(),
};

export type Profile = ReturnType<(typeof KINDS)[keyof typeof KINDS]['restore']>;

/** Give what it returns only this profile, or another of its kind. The types cannot say so. */
export const kindOf = (profile: Profile): ProfileKind<Profile> =>
  KINDS[profile.kind] as unknown as ProfileKind<Profile>;

export const chainOf = (profile: Profile): Chain => kindOf(profile).chain(profile);

export const sampleProfile = (profile: Profile, sampling: Sampling): Samples =>
  kindOf(profile).sample(profile, sampling);

/** False where the points are used as they are, whatever the sampling. */
export const isSampled = (profile: Profile): boolean => kindOf(profile).samplesPer !== null;

export const isUnitless = (profile: Profile): boolean => kindOf(profile).isUnitless(profile);

export const hasEdit = (profile: Profile, name: keyof Edits<Profile>): boolean =>
  name in kindOf(profile).edits;

/** Whether its points shape the curve. A formula's only mark its bounds. */
export const hasControlPoints = (profile: Profile): boolean => hasEdit(profile, 'addControlPoint');
