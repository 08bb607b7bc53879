// What a teacher's own slide shows when it names no step of the course: a curve with its surface, or an exercise with its answer.
import { NEW_DESIGN, type Design } from '../../../shared/document/document';
import { answerFor } from '../../../shared/document/kinds/formula/answer';
import { briefLines, noteOn, QUESTION_TITLES, workedLines } from './calculus/answer-text';
import {
  exerciseOf,
  hasSolid,
  solidPicture,
  statementOf,
  viewpointOf,
  type Exercise,
} from './calculus/exercise-view';
import { planePicture } from './calculus/picture';
import { sweepSlider } from './calculus/slides';
import type { Lesson, Slide, SlideContext, Step } from './types';

const BARE: Slide = { marks: [], formulas: [], slider: null };

function exerciseSlide(context: SlideContext, showsSteps: boolean): Slide {
  const exercise = exerciseOf(context);
  if (!exercise) return BARE;
  const { profile, question } = exercise;
  const { axis, palette, t, shows } = context;
  const [now, isObject] = [{ profile, axis, palette }, shows('object')];
  const answer = answerFor(profile, axis, question);
  return {
    ...planePicture(now, question),
    title: QUESTION_TITLES[question.asks],
    text: statementOf(exercise, axis),
    slider: isObject ? null : sweepSlider(question, context),
    formulas: [],
    working: isObject ? [] : showsSteps ? workedLines(answer) : briefLines(answer),
    note: isObject ? undefined : noteOn(answer),
    stage: hasSolid(exercise) || isObject ? undefined : ['profile'],
    surface: solidPicture(now, context, t < 1 ? t : null, isObject) ?? undefined,
  };
}

const CURVE: Step = { title: '', text: '', takesFormulas: true, slide: () => BARE };

/** A slide that reveals its answer has the steps between too, unless she says otherwise. */
const exerciseStep = (exercise: Exercise, reveals: boolean): Step => ({
  ...CURVE,
  viewpoint: viewpointOf(exercise),
  options: { steps: reveals, object: false },
  slide: (now) => exerciseSlide(now, now.shows('steps')),
});

/** A lesson of one step. Its text is the exercise as it is set, with TeX between dollar signs. */
export function designAlone(design: Design, reveals: boolean): Lesson {
  const exercise = exerciseOf(design);
  const steps = [exercise ? exerciseStep(exercise, reveals) : CURVE];
  return {
    steps: () => steps,
    controls: [
      { name: 'steps', label: 'Step by step' },
      { name: 'object', label: 'As an object' },
    ],
    tryThis: '',
    example: NEW_DESIGN,
  };
}
