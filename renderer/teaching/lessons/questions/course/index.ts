// The questions with which each lesson ends.
import type { LessonName } from '../../../../../shared/lessons';
import type { Lesson, Step } from '../../types';
import * as bezier from './bezier';
import { diceFor, type QuestionMaker } from './kit';
import * as solids from './solids';
import * as splines from './splines';
import * as surfaces from './surfaces';

const QUESTIONS: Readonly<Record<LessonName, readonly QuestionMaker[]>> = {
  'first-curve': [bezier.SLIDING_POINT, bezier.MATCH],
  'de-casteljau': [bezier.PLACE_POINT, bezier.WORK_POINT],
  bernstein: [bezier.PULL],
  derivatives: [bezier.VELOCITY, bezier.END_CURVATURE],
  splitting: [bezier.HALF],
  elevation: [bezier.RAISED],
  continuity: [splines.JOIN_C1, splines.JOIN_C2],
  interpolation: [splines.HANDLE],
  'b-splines': [splines.AT_KNOT],
  weights: [bezier.WEIGHTED],
  revolution: [surfaces.VERTEX, surfaces.TRIANGLES],
  volume: [solids.SET_UP, solids.VOLUME],
  normals: [surfaces.FACE_NORMAL],
  patches: [surfaces.PATCH_HEIGHT],
  sweeps: [surfaces.BINORMAL],
  subdivision: [surfaces.REFINED],
};

/** Its slide is made from the student's attempt, by `questionSlide`. */
function stepOf({ name, title, make }: QuestionMaker): Step {
  const salt = [...name].reduce((sum, letter) => sum + 97 * letter.charCodeAt(0), 0);
  return {
    title: `Your turn: ${title[0].toLowerCase()}${title.slice(1)}`,
    text: '',
    standsAlone: true,
    question: { name, pose: (round) => make(diceFor(salt + round)) },
    slide: () => ({ marks: [], formulas: [], slider: null }),
  };
}

export function withQuestions(name: LessonName, lesson: Lesson): Lesson {
  const questions = QUESTIONS[name].map(stepOf);
  return { ...lesson, steps: (curve) => [...lesson.steps(curve), ...questions] };
}
