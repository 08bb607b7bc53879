import { NEW_DESIGN, type Design } from '../../shared/document/document';
import { formulaProfile, usualAxis } from '../../shared/document/kinds/formula/profile';
import { InputError } from '../../shared/errors';
import { inMillimetres } from '../../shared/formats/import/from-table';
import { freeLetters } from '../../shared/formula/equations';
import { plotOf } from '../../shared/formula/plot';
import { withAxis } from '../../shared/surface/settings';
import { badUsage } from './messages';
import type { Flags } from './options';

/** As a fraction of the size. Eleven samples would make another shape of most formulas. */
const MESH_TOLERANCE = 1e-4;

/** The same design, as finely sampled for its size as `formulaDesign` would have made it. */
export function resampledForSize(design: Design): Design {
  const { profile, sampling } = design;
  return profile.kind === 'formula'
    ? { ...design, sampling: { ...sampling, tolerance: MESH_TOLERANCE * plotOf(profile).size } }
    : design;
}

/** The design that --formula describes. Unless `isForMesh`, it is sampled as any other curve is. */
export function formulaDesign(flags: Flags, isForMesh: boolean): Design {
  const { formula: formulas = [], from = '', to = '', let: letters = {}, about, unit } = flags;
  if (formulas.length > 2) throw badUsage('give --formula once, or twice for the region between two curves');
  const unknown = freeLetters({ formulas, from, to }).find((name) => !Object.hasOwn(letters, name));
  if (unknown) throw new InputError(`${unknown} has no value; give it one with --let ${unknown}=1`);
  const scale = unit && [1, 1].map((one) => inMillimetres(one, unit));
  const profile = formulaProfile({ formulas, from, to, letters, scale });
  const axis = about
    ? { along: about.along, at: inMillimetres(about.at ?? 0, unit) }
    : usualAxis(formulas[0]);
  const tolerance = isForMesh ? MESH_TOLERANCE * plotOf(profile).size : null;
  return {
    ...NEW_DESIGN,
    profile,
    sampling: { ...NEW_DESIGN.sampling, tolerance },
    surface: withAxis(NEW_DESIGN.surface, axis),
  };
}

/** Follows the flags that are about a formula's solid, whether that was typed or is in a document. */
export function withStack(design: Design, { washers, shells }: Flags): Design {
  const { profile, surface } = design;
  const count = washers ?? shells;
  if (!count || profile.kind !== 'formula') return design;
  return {
    ...design,
    profile: formulaProfile({ ...profile, stack: { of: washers ? 'washers' : 'shells', count } }),
    surface: { ...surface, solid: true, wall: null },
  };
}
