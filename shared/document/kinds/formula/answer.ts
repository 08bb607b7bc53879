import { answerOf, type Answer, type Question } from '../../../formula/answer/answer';
import { centroidOf, lengthOf, sweptAreaOf } from '../../../formula/answer/measures';
import { stretched } from '../../../formula/region/outline';
import { plotOf, regionOfPlot } from '../../../formula/region/plot';
import { memoised } from '../../../memoised';
import type { Axis } from '../../../surface/axis';
import { ownAxisOf, scaleOf, type FormulaProfile } from './profile';

export interface SizedAnswer extends Answer {
  /** The figure, or a centroid's two, in mm to this power once the formula has a size. */
  readonly sized?: { readonly values: readonly number[]; readonly power: number };
}

function sizedOf(
  profile: FormulaProfile,
  axis: Axis,
  question: Question,
  value: number,
): NonNullable<SizedAnswer['sized']> {
  const [plot, scale] = [plotOf(profile), scaleOf(profile)];
  const [area, horizons] = [scale[0] * scale[1], plot.region?.horizons ?? []];
  switch (question.asks) {
    case 'area':
      return { values: [area * value], power: 2 };
    case 'centroid':
      return { values: stretched(centroidOf(regionOfPlot(plot, axis)), scale), power: 1 };
    case 'length':
      return { values: [lengthOf(plot.arc, horizons, scale)], power: 1 };
    case 'surface':
      return { values: [sweptAreaOf(plot.arc, horizons, axis, scale)], power: 2 };
    case 'volume':
      return { values: [area * scale[Number(axis.along === 'x')] * value], power: 3 };
    case 'sections':
      return { values: [area * scale[Number(question.sections.across === 'x')] * value], power: 3 };
  }
}

const answers = memoised<FormulaProfile, Map<string, SizedAnswer>>(() => new Map());

/** The working is always in the exercise's own units. */
export function answerFor(profile: FormulaProfile, drawnAxis: Axis, question: Question): SizedAnswer {
  const key = JSON.stringify([drawnAxis, question]);
  const known = answers(profile).get(key);
  if (known) return known;
  const axis = ownAxisOf(profile, drawnAxis);
  const own = answerOf(plotOf(profile), axis, question);
  const value = own.results.at(-1)?.value ?? NaN;
  const sized = profile.scale && !own.problem ? sizedOf(profile, axis, question, value) : undefined;
  const answer = { ...own, sized };
  answers(profile).set(key, answer);
  return answer;
}
