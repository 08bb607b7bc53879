// Going from step to step, and choosing for each between the teacher's curve and the example.
import { batch, computed, effect, signal, untracked, type ReadonlySignal } from '@preact/signals';
import type { Design, SlidePlace } from '../../../shared/document/document';
import { LESSON_NAMES, type LessonName } from '../../../shared/lessons';
import { loadCourse, type Course } from '../lessons/course';
import { curveOf, startingT, stepAt, unmetNeed } from '../lessons/page';
import { indexOfPlace, QUESTION_OPTION, ROUND_OPTION } from '../lessons/questions/question';
import type { LessonCurve, Lesson, Step } from '../lessons/types';
import { formatNumber } from '../../kit/numbers';
import { HEAVY_POINTS } from '../../workspace/draft';
import { NO_STEP } from '../../workspace/own-lesson';
import type { Workspace } from '../../workspace/workspace';
import type { OwnNavigation } from './own-navigation';
import type { SlideState } from './slide-state';

export interface Navigation {
  readonly open: (name: LessonName, step?: number) => Promise<void>;
  /** As `open`, but one of her own slides stays, and takes the step. Null takes its step away. */
  readonly teach: (name: LessonName | null, step: number) => Promise<void>;
  readonly load: () => Promise<void>;
  readonly close: () => void;
  /** Runs on from the end of one lesson into the next. */
  readonly turnPage: (by: 1 | -1) => void;
  readonly canTurn: (by: 1 | -1) => boolean;
  /** Sets the Example switch. Once the example has been asked for, the steps that follow show theirs too. */
  readonly chooseExample: (shown: boolean) => void;
  readonly prefersExample: () => boolean;
  /** What the teacher's curve lacks for this step, in words that complete "This step needs …". */
  readonly lack: ReadonlySignal<string | null>;
  /** Goes up by one whenever a step is entered. */
  readonly arrivals: ReadonlySignal<number>;
}

const FEWER_POINTS = `a curve of at most ${formatNumber(HEAVY_POINTS)} points`;

export function createNavigation(
  { documents, editor, messages, keepExample }: Workspace,
  slideState: SlideState,
  ownSlides: OwnNavigation,
): Navigation {
  const { course, alone, isOpen, isOwn, name, step, steps, stepIndex, practice } = slideState;
  const place = documents.lesson;
  const arrivals = signal(0);
  let prefersExample = false;

  const ownCurve = computed((): LessonCurve | null => {
    const design = documents.own.value.history.present.value;
    return design.profile.points.length > HEAVY_POINTS ? null : curveOf(design);
  });

  function lackFor(wanted: Step): string | null {
    if (wanted.standsAlone) return null;
    return ownCurve.value ? (unmetNeed(wanted, ownCurve.value)?.wording ?? null) : FEWER_POINTS;
  }

  /** Offers the step's example on the Example switch, and returns the step. */
  function prepare(lessons: Course, slide: SlidePlace): Step {
    const stepsOf = (topic: Lesson): readonly Step[] => topic.steps(ownCurve.value ?? curveOf(topic.example));
    const stepOf = (of: SlidePlace): Step => stepAt(stepsOf(lessons[of.name]), of.step);
    const index = Math.min(slide.step, stepsOf(lessons[slide.name]).length - 1);
    documents.offerExample({ ...slide, step: index }, (of) => stepOf(of).example ?? lessons[of.name].example);
    return stepOf(slide);
  }

  function arrive(next: LessonName, index: number): void {
    const lessons = course.value;
    if (!lessons) return;
    ownSlides.showSlide(null);
    const topic = lessons[next];
    const before = { name: name.value, step: step.value, shown: documents.shown.value, place: place.value };
    batch(() => {
      const wanted = prepare(lessons, { name: next, step: index });
      const needsExample = lackFor(wanted) !== null || (prefersExample && !wanted.standsAlone);
      documents.showExample(needsExample || !ownCurve.value);
      const curve = curveOf(
        editor.settledProfile.value.points.length > HEAVY_POINTS ? topic.example : editor.settled.value,
      );
      const all = topic.steps(curve);
      const isSameLesson = before.name === next;
      const keepsT =
        isSameLesson &&
        before.shown === documents.shown.value &&
        before.step?.t === wanted.t &&
        before.place.t % 1 !== 0;
      const kept = Object.entries(before.place.options).filter(
        ([key]) => isSameLesson && topic.keeps?.includes(key),
      );
      place.value = {
        name: next,
        step: Math.min(index, all.length - 1),
        t: keepsT ? before.place.t : startingT(stepAt(all, index), curve),
        options: {
          ...documents.own.value.dragged.value[next],
          ...Object.fromEntries(kept),
          ...practice.optionsFor(wanted),
        },
      };
      arrivals.value++;
    });
  }

  async function load(): Promise<void> {
    if (course.value) return;
    const [lessons, { designAlone }, asking] = await Promise.all([
      loadCourse(),
      import('../lessons/design-alone'),
      import('../lessons/questions/asking'),
    ]);
    batch(() => {
      course.value ??= lessons;
      alone.value = designAlone;
      practice.asking.value = asking;
    });
  }

  /** The step of a place in the course, for the design of her slide. */
  function stepOnSlide(
    lessons: Course,
    { name: topic, step: index }: SlidePlace,
  ): [Step, LessonCurve, Design] {
    const curve = curveOf(editor.settled.value);
    const wanted = stepAt(lessons[topic].steps(curve), index);
    return [wanted, curve, wanted.example ?? lessons[topic].example];
  }

  /** As in a document, a design that its step cannot draw gives way to the example. */
  function resumeSlide(lessons: Course): void {
    prefersExample = false;
    if (name.value) {
      const [wanted, curve, example] = stepOnSlide(lessons, { name: name.value, step: stepIndex.value });
      if (unmetNeed(wanted, curve)?.isEssential) documents.ownLesson.value.standIn(example);
    }
    arrivals.value++;
  }

  async function teach(next: LessonName | null, index: number): Promise<void> {
    await load();
    const [lessons, ownLesson] = [course.value, documents.ownLesson.value];
    if (!lessons || !isOwn.value) return void (next && arrive(next, index));
    const [wanted, curve] = next ? stepOnSlide(lessons, { name: next, step: index }) : [];
    ownLesson.changePlace(
      wanted && curve
        ? { name: next, step: index, t: startingT(wanted, curve), options: practice.optionsFor(wanted) }
        : NO_STEP,
    );
  }

  /** A document that was just opened stays on its own place, and on its own curve if that can be drawn. */
  function resume(lessons: Course, open: LessonName): void {
    const topic = lessons[open];
    const index = indexOfPlace(topic.steps(ownCurve.value ?? curveOf(topic.example)), place.value);
    const wanted = prepare(lessons, { name: open, step: index });
    prefersExample = false;
    if (!documents.own.value.bringsLesson) return;
    if (!ownCurve.value || unmetNeed(wanted, ownCurve.value)?.isEssential) documents.showExample(true);
    const known = [
      ...topic.controls.map((control) => control.name),
      ...(topic.keeps ?? []),
      ...(wanted.question ? [QUESTION_OPTION, ROUND_OPTION] : []),
    ];
    const unknown = Object.keys(place.value.options).filter((key) => !known.includes(key));
    if (unknown.length > 0)
      messages.showBanner({
        tone: 'notice',
        text: `This lesson has no option “${unknown[0].slice(0, 40)}”, so that has no effect.`,
      });
    arrivals.value++;
  }

  effect(() => void (isOpen.value && messages.attempt(() => untracked(load))));
  effect(() => {
    void [documents.own.value, course.value];
    untracked(() => course.value && name.value && !isOwn.value && resume(course.value, name.value));
  });
  effect(() => {
    const lessons = course.value;
    if (documents.ownLesson.value.visit.value && lessons) untracked(() => resumeSlide(lessons));
  });

  function offerEditedExample(): void {
    const example = documents.example.value;
    if (!documents.showsExample.value || !example?.canUndo.value) return;
    messages.showBanner({
      tone: 'notice',
      text: 'This is your own curve again. What you made of the example stays in its lesson.',
      choices: [{ label: 'Keep the example instead', run: keepExample }],
      applies: () => name.value === null && documents.example.value === example,
    });
  }

  function close(): void {
    batch(() => {
      ownSlides.showSlide(null);
      place.value = { ...place.value, name: null, step: 0, options: {} };
      offerEditedExample();
      documents.showExample(false);
      prefersExample = false;
      arrivals.value++;
    });
  }

  function neighbour(by: 1 | -1): [LessonName, number] | null {
    if (!name.value) return null;
    if (steps.value[stepIndex.value + by]) return [name.value, stepIndex.value + by];
    const next = LESSON_NAMES[LESSON_NAMES.indexOf(name.value) + by] as LessonName | undefined;
    return next ? [next, by > 0 ? 0 : Infinity] : null;
  }

  return {
    async open(next, index) {
      await load();
      if (isOwn.value || name.value !== next || index !== undefined) arrive(next, index ?? 0);
    },
    teach,
    load,
    close,
    turnPage(by) {
      if (isOwn.value) return ownSlides.turn(by);
      const next = neighbour(by);
      if (next) arrive(...next);
    },
    canTurn: (by) => (isOwn.value ? ownSlides.canTurn(by) : neighbour(by) !== null),
    chooseExample(shown) {
      prefersExample = shown;
      if (shown === documents.showsExample.value) return;
      batch(() => {
        documents.broughtCamera.value = undefined;
        documents.showExample(shown);
        const { page } = slideState;
        // A place that was chosen for one curve means nothing on the other.
        if (page.value && typeof page.value.step.t === 'function')
          place.value = { ...place.value, t: startingT(page.value.step, page.value.situation) };
      });
    },
    prefersExample: () => prefersExample,
    lack: computed(() => (step.value ? lackFor(step.value) : FEWER_POINTS)),
    arrivals,
  };
}
