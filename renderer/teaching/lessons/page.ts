// From a lesson, a place in it and a curve to what is on the slide.
import { locate } from '../../../shared/curve/chain';
import type { Design, LessonState } from '../../../shared/document/document';
import { boxOfPoints } from '../../../shared/document/points';
import { chainOf, hasControlPoints } from '../../../shared/document/profile';
import { longestSide } from '../../../shared/mesh/bounds';
import { axisOf } from '../../../shared/surface/settings';
import { withSumsUnbroken } from '../../../shared/words';
import { formatNumber } from '../../kit/numbers';
import { CODE_CONTROL } from './code/code';
import { segmentSlider } from './kit/slider';
import type {
  Control,
  LessonCurve,
  SlideInput,
  Lesson,
  Requirement,
  Options,
  SlideContext,
  Slide,
  Slider,
  Step,
} from './types';

export interface CoursePage {
  readonly step: Step;
  readonly situation: SlideContext;
  readonly title: string;
  readonly text: string;
  readonly tryThis: string;
  /** Null if the curve fails an essential need. */
  readonly slide: Slide | null;
  /** Null where t does nothing. */
  readonly slider: Slider | null;
  readonly unmet: Requirement | null;
  readonly controls: readonly Control[];
}

const DEFAULT_T = 0.4;

const CONTROL_POINTS: Requirement = {
  wording: 'a curve with control points, and not a formula',
  holds: ({ profile }) => hasControlPoints(profile),
  isEssential: true,
};

export const curveOf = ({ profile, surface }: Design): LessonCurve => ({
  profile,
  chain: chainOf(profile),
  axis: axisOf(surface),
});

/** The longer side of the box round the control points. */
export const sizeOfCurve = ({ profile }: LessonCurve): number =>
  longestSide(boxOfPoints(profile.points)) || 1;

/** A saved step may not exist on the curve as it is now. */
export const stepAt = (steps: readonly Step[], index: number): Step =>
  steps[Math.min(index, steps.length - 1)];

/** The first need that a curve fails, essential ones first. The others may take those for granted. */
export function unmetNeed(
  { needs = [], takesFormulas, standsAlone }: Step,
  curve: LessonCurve,
): Requirement | null {
  if (!takesFormulas && !standsAlone && !CONTROL_POINTS.holds(curve)) return CONTROL_POINTS;
  const inOrder = [...needs.filter((need) => need.isEssential), ...needs.filter((need) => !need.isEssential)];
  return inOrder.find((need) => !need.holds(curve)) ?? null;
}

export function startingT(step: Step, curve: LessonCurve): number {
  const { t = DEFAULT_T } = step;
  if (typeof t === 'number') return t;
  return unmetNeed(step, curve)?.isEssential ? DEFAULT_T : t(curve);
}

/** A saved value may not suit the curve as it is now, so each is brought into its range. */
function contextOf({ controls }: Lesson, own: Options, state: LessonState, given: SlideInput): SlideContext {
  const { index, t: localT } = locate(given.chain, state.t);
  const controlOf = (name: string): Control | undefined => controls.find((control) => control.name === name);
  const situation: SlideContext = {
    ...given,
    t: state.t,
    segment: given.chain[index],
    index,
    localT,
    size: sizeOfCurve(given),
    shows: (name) => (state.options[name] ?? own[name]) === true,
    value(name) {
      const range = controlOf(name)?.range?.(situation);
      const chosen = state.options[name];
      const value = typeof chosen === 'number' ? chosen : Number(own[name] ?? controlOf(name)?.initial ?? 0);
      return range
        ? Math.max(range.min, Math.min(range.step === 1 ? Math.round(value) : value, range.max))
        : value;
    },
    choice(name) {
      const chosen = state.options[name];
      const choices = controlOf(name)?.choices;
      const isOffered = typeof chosen === 'string' && (!choices || Object.hasOwn(choices, chosen));
      return isOffered ? chosen : String(own[name] ?? '');
    },
  };
  return situation;
}

function withCodeAsChosen(slide: Slide, { shows }: SlideContext): Slide {
  const { code, board } = slide;
  if (!code || !shows(CODE_CONTROL.name)) return slide;
  return code.beside === 'board'
    ? { ...slide, board: { kind: 'code', code, beside: board }, stage: ['board'] }
    : { ...slide, board: { kind: 'code', code }, stage: [code.beside, 'board'] };
}

export function coursePageOf(lesson: Lesson, step: Step, state: LessonState, given: SlideInput): CoursePage {
  const unmet = unmetNeed(step, given);
  const isPossible = !unmet?.isEssential;
  const { options = {} } = step;
  const own = !isPossible ? {} : typeof options === 'function' ? options(given) : options;
  const situation = contextOf(lesson, own, state, given);
  const slide = isPossible ? withCodeAsChosen(step.slide(situation), situation) : null;
  const isOffered = ({ name, under, isAlwaysOffered }: Control): boolean =>
    under
      ? situation.shows(under)
      : isAlwaysOffered === true || name in own || (name === CODE_CONTROL.name && !!slide?.code);
  return {
    step,
    situation,
    slide,
    slider: slide && (slide.slider === undefined ? segmentSlider(situation) : slide.slider),
    unmet,
    title: slide?.title ?? step.title,
    text: withSumsUnbroken(slide?.text ?? step.text),
    tryThis: slide?.tryThis ?? step.tryThis ?? lesson.tryThis,
    controls: slide ? lesson.controls.filter(isOffered) : [],
  };
}

/** A fraction keeps its three places, so that it does not jitter as it plays. */
export const sliderText = ({ value, from, to, isWhole }: Slider): string =>
  isWhole ? String(value) : from === 0 && to === 1 ? value.toFixed(3) : formatNumber(value);

/** A letter equals its value, and a word such as "shell" only comes before its number. */
export const sliderLead = ({ name }: Slider): string => (/(^| ).$/u.test(name) ? `${name} =` : name);
