// A formula as it is shown with no step of the course: in the panes, when it is presented, and on a teacher's own slide.
import type { ShapeDesign } from '../../../../shared/document/document';
import {
  ownAxisOf,
  questionOf,
  type FormulaProfile,
} from '../../../../shared/document/kinds/formula/profile';
import { asMeshed } from '../../../../shared/document/smooth';
import type { Question } from '../../../../shared/formula/answer/answer';
import { SECTION_SHAPES } from '../../../../shared/formula/answer/sections';
import { plotOf } from '../../../../shared/formula/region/plot';
import { freeLetters, readStatements } from '../../../../shared/formula/statements';
import { texOfStatements } from '../../../../shared/formula/write';
import { describeAxis, type Axis } from '../../../../shared/surface/axis';
import { formatNumber } from '../../../kit/numbers';
import type { SurfaceOverlay, Viewpoint } from '../../../panes/overlay';
import { isTurned, standingPicture, turnedPicture, type Pictured } from './picture';

export interface Exercise {
  readonly profile: FormulaProfile;
  readonly question: Question;
}

/** Null for any other kind of profile, and for a formula that has been made a vessel or given a fit. */
export function exerciseOf({ profile, surface }: Omit<ShapeDesign, 'sampling'>): Exercise | null {
  if (profile.kind !== 'formula' || surface.wall !== null || surface.fits?.length) return null;
  return { profile, question: questionOf(profile, surface) };
}

export const hasSolid = ({ question }: Exercise): boolean =>
  isTurned(question) || question.asks === 'sections';

/** A region is seen best from nearly in front, and what stands on it from above. */
export const viewpointOf = ({ question }: Exercise): Viewpoint =>
  question.asks === 'sections' ? 'aboveLeft' : 'slant';

/** `swept` is how much of it has been made. As an object, a solid of revolution needs no overlay. */
export function solidPicture(
  now: Pictured,
  design: ShapeDesign,
  swept: number | null,
  isObject: boolean,
): SurfaceOverlay | null {
  const { sections } = now.profile;
  if (sections && design.surface.solid)
    return standingPicture(now, sections, sections.slices, -1, swept ?? 1);
  return isObject ? null : turnedPicture(now, design.surface.solid, asMeshed(design).surface, swept);
}

/** All that is given beside the equations, in words. */
export function detailsOf({ profile, question }: Exercise, axis: Axis): string {
  const { variable, from, to, bounds } = plotOf(profile);
  const [start, end] = [profile.from, profile.to].map(
    (text, i) =>
      text
        .trim()
        .replace(/inf\w*/, '∞')
        .replace('pi', 'π') || formatNumber(i ? to : from),
  );
  return [
    ...(bounds.some((bound) => bound && !bound.statement) ? [`${variable} from ${start} to ${end}`] : []),
    ...freeLetters(profile).map((name) => `${name} = ${formatNumber(profile.letters[name])}`),
    ...(isTurned(question) ? [`about ${describeAxis(ownAxisOf(profile, axis)).replace('= -', '= −')}`] : []),
    ...(question.asks === 'sections'
      ? [
          `${SECTION_SHAPES[question.sections.shape].name} perpendicular to the ${question.sections.across} axis`,
        ]
      : []),
  ].join(', ');
}

/** The exercise as it is set, with TeX between dollar signs. */
export function statementOf(exercise: Exercise, axis: Axis): string {
  const equations = texOfStatements(readStatements(exercise.profile.formulas)).map(({ tex }) => `$${tex}$`);
  return [...equations, detailsOf(exercise, axis)].filter(Boolean).join(', ');
}
