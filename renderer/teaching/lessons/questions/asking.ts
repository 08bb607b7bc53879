// From a question and a student's attempt to what the slide shows. The judges are large, so this is loaded with the course.
import { scaleOf } from '../../../../shared/document/kinds/formula/profile';
import { InputError, orRefusal } from '../../../../shared/errors';
import { dots, label, line } from '../../../../shared/figure/marks';
import { roundStep, roundTo } from '../../../../shared/figure/plane-view';
import { memoised } from '../../../../shared/memoised';
import type { Entry } from '../../../../shared/practice/attempt';
import type { HandTask } from '../../../../shared/practice/by-hand';
import { askedSlices, describedSlices, type Sliced } from '../../../../shared/practice/described';
import {
  judge,
  placesOf,
  taskOf,
  type Figure,
  type Judgement,
  type Task,
} from '../../../../shared/practice/task';
import { withoutNoise } from '../../../../shared/rounding';
import { ontoAxis } from '../../../../shared/surface/axis';
import { axisOf } from '../../../../shared/surface/settings';
import type { Palette } from '../../../kit/palette';
import { workedLines } from '../calculus/answer-text';
import { exerciseOf, statementOf } from '../calculus/exercise-view';
import { planePicture } from '../calculus/picture';
import { placesOn } from '../kit/drawing';
import { harmless } from '../reveal';
import type { Slide, SlideHandle } from '../types';
import { handPicture } from './curve-pictures';
import type { Posed, QuestionPicture } from './question';
import { askedSolid, comparedSolids, describedRegion } from './sliced-pictures';
import { askedFigure, hintFor, promptFor, solutionFor } from './wording';

/** A question that can be answered. Its words have TeX between dollar signs. */
export interface Asked {
  readonly posed: Posed;
  readonly task: Task;
  /** A formula's equations, for a slide that does not state them. */
  readonly equations: string;
  readonly prompt: string;
  readonly hint: () => string;
  readonly solution: () => string;
  readonly mark: (entry: Entry) => Marked;
}

export interface Marked extends Judgement {
  /** The figure that a wrong integral does describe. */
  readonly described: Sliced | null;
}

/** Gives the refusal if the design does not suit the exercise. */
export function ask(posed: Posed): Asked | InputError {
  const task = orRefusal(() => taskOf(posed.design, posed.exercise));
  if (task instanceof InputError) return task;
  const exercise = exerciseOf(posed.design);
  return {
    posed,
    task,
    equations: exercise ? statementOf(exercise, axisOf(posed.design.surface)) : '',
    prompt: promptFor(posed, task),
    hint: () => hintFor(posed, task),
    solution: () => solutionFor(posed, task),
    mark: memoised((entry: Entry): Marked => {
      const verdict = judge(task, entry, posed.slips);
      return {
        ...verdict,
        described: task.kind === 'integral' ? describedSlices(task.figure, verdict) : null,
      };
    }),
  };
}

export interface Standing {
  readonly entry: Entry;
  readonly verdict: Marked | null;
  /** The entry has changed since that verdict. */
  readonly isStale: boolean;
  /** The answer has been found, or given. */
  readonly isOut: boolean;
}

/** A drag lands on round numbers, which are finer where the solution is not on them. */
function handlesFor(hand: HandTask, places: QuestionPicture['movable'] = []): SlideHandle[] {
  const coarse = roundStep(hand.size / 150);
  const isRound = hand.solution.flat().every((value) => Number.isInteger(withoutNoise(value / coarse)));
  const step = isRound ? coarse : coarse / 10;
  return places.map((at, i) => ({
    at,
    name: hand.names[i],
    drag(to) {
      const snapped = to.map((value) => roundTo(value, step));
      return { entry: { places: places.with(i, snapped).map((place) => [...place]) } };
    },
  }));
}

const slicesOf = memoised(askedSlices);
const solidOf = memoised((figure: Figure) => askedSolid(slicesOf(figure), figure.question));
const comparisonOf = memoised((described: Sliced) =>
  memoised((figure: Figure) =>
    memoised((palette: Palette) => comparedSolids([slicesOf(figure), described], figure.question, palette)),
  ),
);

/** A region of the course's, whose solid is no part of the document. */
function figurePicture(figure: Figure, isOut: boolean, palette: Palette): QuestionPicture {
  const { profile, axis, question } = figure;
  const { marks, keepInSight = [] } = planePicture({ profile, axis, palette }, question);
  const ends = keepInSight.map((corner) => ontoAxis(axis, corner));
  return {
    marks: [line(ends, palette.muted, 1.25, 'dashed'), ...(isOut ? marks : harmless(marks))],
    keepInSight: [...keepInSight, ...ends],
    profile: 'hidden',
    hidesAxis: true,
    stage: ['profile', 'surface'],
    surface: solidOf(figure),
  };
}

function withDescribed(
  slide: Slide,
  figure: Figure,
  { design }: Posed,
  described: Sliced,
  palette: Palette,
): Slide {
  const sized = exerciseOf(design)?.profile;
  const region = describedRegion(described, sized ? scaleOf(sized) : [1, 1], palette);
  const drawn = {
    ...slide,
    marks: [...slide.marks, ...region],
    keepInSight: [...(slide.keepInSight ?? []), ...placesOn(region)],
  };
  if (figure.question.asks === 'area') return drawn;
  const surface = comparisonOf(described)(figure)(palette);
  return { ...drawn, surface, stage: ['profile', 'surface'], slider: null };
}

function withAnswerMarked(slide: Slide, { posed, task }: Asked, { series }: Palette): Slide {
  if (task.kind !== 'value' || task.count !== 2 || posed.isDirection) return slide;
  const point = task.key().values;
  return {
    ...slide,
    marks: [...slide.marks, dots([point], series[1], 11), label(point, 'the answer', series[1])],
  };
}

/** `hers` is a teacher's own slide, with as much of its working as is out. A question of the course has none. */
export function questionSlide(
  asked: Asked,
  { entry, verdict, isStale, isOut }: Standing,
  hers: Slide | null,
  palette: Palette,
): Slide {
  const { posed, task } = asked;
  const bare = { marks: [], formulas: [], slider: null };
  if (task.kind === 'hand') {
    const [places, isRight] = [placesOf(task.hand, entry), verdict?.outcome === 'right'];
    const state = { places, isOut, isRight, gap: isStale ? undefined : verdict?.gap };
    const { movable, ...picture } = handPicture(task.hand, posed.exercise, state, palette);
    return { ...bare, ...picture, handles: handlesFor(task.hand, movable) };
  }
  const figure = askedFigure(posed, task);
  const shown: Slide = hers
    ? { ...hers, profile: 'locked', handles: undefined, actions: undefined }
    : { ...bare, ...(figure ? figurePicture(figure, isOut, palette) : posed.picture?.(palette)) };
  if (!figure) return isOut && !hers ? withAnswerMarked(shown, asked, palette) : shown;
  const slide = isOut ? { ...shown, working: workedLines(figure.answer) } : shown;
  return verdict?.described ? withDescribed(slide, figure, posed, verdict.described, palette) : slide;
}
