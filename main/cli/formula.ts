import { NEW_DESIGN, type Design } from '../../shared/document/document';
import { standingMeshOf } from '../../shared/document/design-shape';
import {
  formulaProfile,
  outlineOf,
  scaleOf,
  usualAxis,
  type FormulaProfile,
} from '../../shared/document/kinds/formula/profile';
import { InputError, type Notice } from '../../shared/errors';
import { inMillimetres } from '../../shared/formats/import/from-table';
import type { Sections } from '../../shared/formula/answer/sections';
import { FORMULA_LIMITS } from '../../shared/formula/parse';
import { plotOf } from '../../shared/formula/region/plot';
import { freeLetters, readStatements } from '../../shared/formula/statements';
import { textOfStatements } from '../../shared/formula/write';
import { boundsOf } from '../../shared/mesh/bounds';
import type { Mesh } from '../../shared/mesh/types';
import { withAxis } from '../../shared/surface/settings';
import { badUsage, notify } from './messages';
import { SAMPLING_FLAGS, SURFACE_FLAGS, withoutEffect, type Flags } from './options';

/** As a fraction of the size. Eleven samples would make another shape of most formulas. */
const MESH_TOLERANCE = 1e-4;

/** The same design, as finely sampled for its size as `formulaDesign` would have made it. */
export function resampledForSize(design: Design): Design {
  const { profile, sampling } = design;
  return profile.kind === 'formula'
    ? { ...design, sampling: { ...sampling, tolerance: MESH_TOLERANCE * outlineOf(profile).size } }
    : design;
}

/** The design that --formula describes. Unless `isForMesh`, it is sampled as any other curve is. */
export function formulaDesign(flags: Flags, isForMesh: boolean): Design {
  const { formula: formulas = [], from = '', to = '', let: letters = {}, inside, about, unit } = flags;
  if (formulas.length > FORMULA_LIMITS.equations)
    throw badUsage(`give --formula at most ${FORMULA_LIMITS.equations} times`);
  const unknown = freeLetters({ formulas, from, to }).find((name) => !Object.hasOwn(letters, name));
  if (unknown) throw new InputError(`${unknown} has no value; give it one with --let ${unknown}=1`);
  const scale = unit && [1, 1].map((one) => inMillimetres(one, unit));
  const profile = formulaProfile({ formulas, from, to, letters, inside, scale });
  const axis = about ? { along: about.along, at: inMillimetres(about.at ?? 0, unit) } : usualAxis(formulas);
  const tolerance = isForMesh ? MESH_TOLERANCE * outlineOf(profile).size : null;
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
    profile: formulaProfile({
      ...profile,
      sections: undefined,
      stack: { of: washers ? 'washers' : 'shells', count },
    }),
    surface: { ...surface, solid: true, wall: null },
  };
}

/** One for each text. */
export function readingsOf({ formulas }: FormulaProfile): string[] {
  const statements = readStatements(formulas);
  return formulas
    .map((_, i) => textOfStatements(statements.filter(({ field }) => field === i)))
    .filter(Boolean);
}

export function noticesOfFormula({ profile }: Design, flags: Flags, showsReading: boolean): Notice[] {
  if (profile.kind !== 'formula') return [];
  const { notices, choice } = plotOf(profile);
  const isChoice = (choice?.chosen.length ?? 0) > 1 && !profile.inside;
  return [
    ...(flags.formula && !showsReading ? [{ message: `read as ${readingsOf(profile).join('; ')}` }] : []),
    ...notices.map(({ message }, i) => ({
      message: isChoice && i === 0 ? `${message}; --inside X,Y chooses among them` : message,
    })),
    ...((flags.crossSection ?? profile.sections)
      ? []
      : withoutEffect(flags, ['across'], 'without --cross-section')),
  ];
}

export interface StandingSolid {
  readonly design: Design & { readonly profile: FormulaProfile };
  readonly sections: Sections;
  readonly mesh: Mesh;
}

/** The solid of known cross-sections, if the flags or the document ask for one. */
export function standingSolidOf(document: Design, flags: Flags): StandingSolid | undefined {
  const { profile } = document;
  if (profile.kind !== 'formula' || (flags.washers ?? flags.shells)) return undefined;
  const given =
    flags.crossSection ??
    (standingMeshOf(document) && flags.wall === undefined && flags.solid !== false
      ? profile.sections
      : undefined);
  if (!given) return undefined;
  const sections = { ...given, across: flags.across ?? profile.sections?.across ?? 'x' };
  const unused = [...SURFACE_FLAGS, ...SAMPLING_FLAGS].filter(
    (name) => !['crossSection', 'solid', 'fine'].includes(name),
  );
  notify(withoutEffect(flags, unused, 'on cross-sections, as nothing turns'));
  const atScale = (scale = profile.scale): StandingSolid | undefined => {
    const design = {
      ...document,
      profile: formulaProfile({ ...profile, sections, scale }),
      surface: { ...document.surface, solid: true, wall: null },
    };
    const mesh = standingMeshOf(design)?.();
    return mesh && { design, sections, mesh };
  };
  const solid = atScale();
  const { height } = flags;
  return solid && height
    ? atScale(scaleOf(profile).map((unit) => (unit * height) / boundsOf(solid.mesh.positions).max[1]))
    : solid;
}
