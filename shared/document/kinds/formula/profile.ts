import type { Method } from '../../../curve/slices';
import { fitChain } from '../../../curve/fit-chain';
import type { Bounds, Sampling } from '../../../curve/types';
import type { Vec } from '../../../curve/vector';
import type { Question } from '../../../formula/answer/answer';
import type { Sections } from '../../../formula/answer/sections';
import { approximationOf } from '../../../formula/region/approximate';
import { variableOf } from '../../../formula/region/exercise';
import { runsOf, stretched, type Outline } from '../../../formula/region/outline';
import { plotOf } from '../../../formula/region/plot';
import { sampleOutline } from '../../../formula/region/sample';
import { readStatements, type FormulaSource } from '../../../formula/statements';
import { memoised } from '../../../memoised';
import { longestSide } from '../../../mesh/bounds';
import { withoutNoise } from '../../../rounding';
import { X_AXIS, Y_AXIS, type Axis } from '../../../surface/axis';
import type { SurfaceSettings } from '../../../surface/types';
import { chainProfile, type ChainProfile } from '../chain/profile';
import { controlPoint, type ControlPoint } from '../../points';
import { handlesOf } from './handles';

export const FLAT_QUESTIONS = ['area', 'centroid', 'length'] as const;

/** Made by `formulaProfile`. Its points are the handles by which its bounds are dragged, and are not saved. */
export interface FormulaProfile extends FormulaSource {
  readonly kind: 'formula';
  readonly points: readonly ControlPoint[];
  /** The millimetres in one unit of x and of y. Absent until it is given a size. */
  readonly scale?: readonly number[];
  /** Stands in for the solid. */
  readonly stack?: { readonly of: Method; readonly count: number };
  /** Its solid has these cross-sections, and nothing turns. */
  readonly sections?: Sections;
  /** Without one, the question is the volume of a solid, or the area of a surface. */
  readonly question?: (typeof FLAT_QUESTIONS)[number];
}

export type FormulaFields = Omit<FormulaProfile, 'kind' | 'points'>;

/** Even in length, so that an upright end is as smooth as the rest, whatever the formula's size. */
export const FORMULA_SAMPLING: Sampling = { samples: 161, tolerance: null, spacing: 'length' };

export const MOST_SLICES = 200;

export const scaleOf = ({ scale }: FormulaFields): Vec => scale ?? [1, 1];

export function boundsOfFormula(profile: FormulaFields): Bounds {
  const { min, max } = plotOf(profile).box;
  return { min: stretched(min, scaleOf(profile)), max: stretched(max, scaleOf(profile)) };
}

export const outlineOf = memoised((profile: FormulaProfile): Outline => {
  const { outline, isClosed } = plotOf(profile);
  return { runs: runsOf(outline, scaleOf(profile)), isClosed, size: longestSide(boundsOfFormula(profile)) };
});

/** Throws if the formulas draw nothing sound. */
export function formulaProfile(fields: FormulaFields): FormulaProfile {
  const { formulas, from, to, letters, inside, scale, stack, sections, question } = fields;
  const profile: FormulaProfile = {
    kind: 'formula',
    formulas,
    from,
    to,
    letters,
    ...(inside?.length && { inside }),
    ...(scale && { scale }),
    ...(stack && { stack }),
    ...(sections && { sections }),
    ...(question && { question }),
    points: handlesOf(plotOf(fields)).map(({ at }) => controlPoint(stretched(at, scaleOf(fields)))),
  };
  approximationOf(outlineOf(profile));
  return profile;
}

export function usualAxis(formulas: readonly string[]): Axis {
  const variable = variableOf(readStatements(formulas));
  return variable === 'x' || variable === 'θ' ? X_AXIS : Y_AXIS;
}

const ownAxes = memoised((scale: Vec) =>
  memoised((axis: Axis): Axis => ({
    ...axis,
    at: withoutNoise(axis.at / scale[Number(axis.along === 'x')]),
  })),
);

/** The axis in the exercise's own units. The document has it in millimetres once there is a size. */
export const ownAxisOf = ({ scale }: FormulaFields, axis: Axis): Axis =>
  scale ? ownAxes(scale)(axis) : axis;

/** A vessel or an open surface is turned, whatever sections the profile keeps for its solid. */
export const sectionsOf = (
  { sections }: FormulaFields,
  { solid, wall }: SurfaceSettings,
): Sections | undefined => (solid && wall === null ? sections : undefined);

export function questionOf(profile: FormulaFields, surface: SurfaceSettings): Question {
  const sections = sectionsOf(profile, surface);
  if (profile.question) return { asks: profile.question };
  if (sections) return { asks: 'sections', sections };
  return surface.solid ? { asks: 'volume', method: profile.stack?.of } : { asks: 'surface' };
}

/** Few enough segments to edit, within a five-thousandth of the size. A polynomial up to a cubic is met exactly. */
export function formulaAsChain(profile: FormulaProfile): ChainProfile {
  const outline = outlineOf(profile);
  const { runs, size, isClosed } = outline;
  const own = approximationOf(outline).chain;
  const { points } = sampleOutline(outline, { samples: 2, tolerance: 2e-6 * size, spacing: 't' });
  const isFew = own.length <= runs.length + runs.flatMap(({ corners }) => corners).length;
  const chain = isFew ? own : fitChain(isClosed ? [...points, points[0]] : points, 1e-4 * size).chain;
  return chainProfile(chain, isClosed);
}
