// From a design and its exercise to what has to be done, and from a student's entry to its verdict.
import type { ShapeDesign } from '../document/document';
import type { SlideExercise } from '../document/exercise';
import { answerFor } from '../document/kinds/formula/answer';
import {
  formulaProfile,
  ownAxisOf,
  questionOf,
  type FormulaProfile,
} from '../document/kinds/formula/profile';
import { InputError } from '../errors';
import type { Answer } from '../formula/answer/answer';
import { plotOf } from '../formula/region/plot';
import { memoised } from '../memoised';
import { axisOf } from '../surface/settings';
import type { Entry, TypedIntegral } from './attempt';
import { joinTask, matchTask, pointTask, type HandTask, type HandVerdict } from './by-hand';
import { judgeIntegral, type IntegralVerdict } from './integral';
import type { IntegralTask } from './slicings';
import { slipValuesOf } from './slips';
import { judgeValue, keyOfText, type ValueKey } from './value';

type Subject = Pick<ShapeDesign, 'profile' | 'surface'>;

/** A formula's own question, in its own units whatever size it has been given. */
export interface Figure extends IntegralTask {
  readonly profile: FormulaProfile;
  readonly answer: Answer;
}

export type Task = { readonly figure?: Figure } & (
  | { readonly kind: 'value'; readonly count: number; readonly key: () => ValueKey }
  | { readonly kind: 'integral'; readonly figure: Figure }
  | { readonly kind: 'hand'; readonly hand: HandTask }
);

const unsized = memoised((profile: FormulaProfile) =>
  profile.scale ? formulaProfile({ ...profile, scale: undefined }) : profile,
);

function figureOf({ profile: sized, surface }: Subject): Figure | undefined {
  // eslint-disable-next-line no-restricted-syntax -- only a formula has an answer of its own
  if (sized.kind !== 'formula') return undefined;
  const [profile, axis] = [unsized(sized), ownAxisOf(sized, axisOf(surface))];
  const question = questionOf(profile, surface);
  const answer = answerFor(profile, axis, question);
  const value = answer.results.at(-1)?.value ?? NaN;
  return { profile, axis, question, answer, value, plot: plotOf(profile), letters: profile.letters };
}

function valueTask(figure: Figure | undefined, typed: string | undefined): Task {
  if (typed?.trim()) {
    const key = keyOfText(typed);
    return { kind: 'value', figure, count: key.values.length, key: () => key };
  }
  if (!figure) throw new InputError('this question needs its answer');
  const { answer, question, value } = figure;
  const isPoint = question.asks === 'centroid';
  if (Number.isNaN(value) || (isPoint && answer.problem))
    throw new InputError(`this question needs its answer, as ${answer.problem}`);
  const values = answer.results.slice(isPoint ? -2 : -1).map((result) => result.value);
  const key = (): ValueKey => ({ values, slips: isPoint || answer.problem ? [] : slipValuesOf(figure) });
  return { kind: 'value', figure, count: values.length, key };
}

/** Refuses an exercise that the design does not suit, in words that say what it needs. */
export function taskOf(design: Subject, exercise: SlideExercise): Task {
  const [figure, { profile }] = [figureOf(design), design];
  if (exercise.kind === 'value') return valueTask(figure, exercise.answer);
  if (exercise.kind === 'integral') {
    if (!figure) throw new InputError('this question needs a formula');
    if (figure.question.asks === 'centroid')
      throw new InputError('this question needs a figure of one integral, and a centroid has three');
    if (figure.answer.problem)
      throw new InputError(`this question needs a finite answer, but ${figure.answer.problem}`);
    return { kind: 'integral', figure };
  }
  if (figure) throw new InputError('this question needs a curve with control points, and not a formula');
  if (exercise.kind === 'point') return { kind: 'hand', hand: pointTask(profile, exercise.t) };
  if (exercise.kind === 'match') return { kind: 'hand', hand: matchTask(profile) };
  return { kind: 'hand', hand: joinTask(profile, exercise.join, exercise.grade) };
}

export const BLANK_INTEGRAL: TypedIntegral = { factor: '', from: '', to: '', integrand: '', variable: 'x' };

export const placesOf = ({ start }: HandTask, { places }: Entry): HandTask['start'] =>
  places?.length === start.length ? places : start;

export type Judgement = IntegralVerdict & HandVerdict;

/** `slips` are more mistakes that a value may show. */
export function judge(task: Task, entry: Entry, slips: ValueKey['slips'] = []): Judgement {
  if (task.kind === 'hand') return task.hand.judge(placesOf(task.hand, entry));
  if (task.kind === 'integral') return judgeIntegral(task.figure, entry.integrals ?? [BLANK_INTEGRAL]);
  const key = task.key();
  return judgeValue({ ...key, slips: [...(key.slips ?? []), ...slips] }, entry.value ?? '');
}
