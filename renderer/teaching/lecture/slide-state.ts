// What is on the slide now: the lessons' pure functions, fed with the workspace's signals.
import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { withoutExtension } from '../../../shared/formats/registry';
import { LESSONS, type LessonName } from '../../../shared/lessons';
import type { Course } from '../lessons/course';
import type { designAlone } from '../lessons/design-alone';
import { coursePageOf, stepAt } from '../lessons/page';
import { indexOfPlace, ROUND_OPTION } from '../lessons/questions/question';
import type { Lesson, MeshPart, Step } from '../lessons/types';
import type { View } from '../../panes/view';
import { HEAVY_POINTS } from '../../workspace/draft';
import { UNTITLED } from '../../workspace/documents';
import type { Workspace } from '../../workspace/workspace';
import type { Visit } from '../../workspace/own-lesson';
import { ownPageOf, type ShownPage } from './own-page';
import { createPractice, type Practice } from './practice';
import { questionPageOf } from './question-page';

/** The id of one of her slides, or text for a step of the course with the curve and the numbers that it shows. */
export type SlideKey = number | string;

export interface SlideState {
  /** Null until a lesson is first wanted, so that start-up does not wait for them. */
  readonly course: Signal<Course | null>;
  readonly alone: Signal<typeof designAlone | null>;
  /** A step of the course is shown, or one of the teacher's own slides. */
  readonly isOpen: ReadonlySignal<boolean>;
  readonly isOwn: ReadonlySignal<boolean>;
  readonly key: ReadonlySignal<SlideKey | null>;
  /** Of the course's lesson. One of her own slides may be a step of that too. */
  readonly name: ReadonlySignal<LessonName | null>;
  readonly lesson: ReadonlySignal<Lesson | null>;
  /** Empty on a curve with too many points for lessons. */
  readonly steps: ReadonlySignal<readonly Step[]>;
  readonly stepIndex: ReadonlySignal<number>;
  readonly step: ReadonlySignal<Step | null>;
  /** The lesson's title, and the slide's number in it. Her own lesson is called by its file's name. */
  readonly position: ReadonlySignal<{ lesson: string; number: number; count: number }>;
  readonly page: ReadonlySignal<ShownPage | null>;
  /** Brings out as much of her slide's working as this many presses would. */
  readonly reveal: (presses: number) => void;
  readonly hidesAnswer: ReadonlySignal<boolean>;
  readonly practice: Practice;
  /** A question is on the slide, answered or not. */
  readonly isAsking: ReadonlySignal<boolean>;
  /** The part whose line in a listing the pointer is on. */
  readonly pointedLine: Signal<MeshPart | null>;
}

export function createSlideState(workspace: Workspace, view: View): SlideState {
  const { documents, editor, model, pointing } = workspace;
  const course = signal<Course | null>(null);
  const pointedLine = signal<MeshPart | null>(null);
  const name = computed(() => documents.lesson.value.name);
  const alone = signal<typeof designAlone | null>(null);
  const visit = computed(() => documents.ownLesson.value.visit.value);
  const ownSlide = computed(() => documents.ownLesson.value.shown.value);
  const reveals = computed(() => ownSlide.value?.reveal === true);
  const lesson = computed(() => {
    if (name.value) return course.value?.[name.value] ?? null;
    return visit.value && (alone.value?.(editor.settled.value, reveals.value) ?? null);
  });
  const curve = computed(
    () =>
      editor.profile.value.points.length <= HEAVY_POINTS &&
      model.chain.value && {
        profile: model.lightProfile.value,
        chain: model.chain.value,
        axis: editor.axis.value,
      },
  );
  const steps = computed(() => (lesson.value && curve.value ? lesson.value.steps(curve.value) : []));
  const stepIndex = computed(() => indexOfPlace(steps.value, documents.lesson.value));
  const step = computed(() => (steps.value.length > 0 ? stepAt(steps.value, stepIndex.value) : null));
  const practice = createPractice(workspace, view, step);

  const roundSurface = computed(() => ({ ...editor.surface.value, pattern: undefined }));
  const coursePage = computed(() => {
    if (!lesson.value || !step.value || !curve.value || documents.ownLesson.value.problem.value) return null;
    return coursePageOf(lesson.value, step.value, documents.lesson.value, {
      ...curve.value,
      sampling: editor.sampling.value,
      samples: model.built.value.samples,
      surface: roundSurface.value,
      palette: view.palette.value,
      pointed: step.value.followsPointer && {
        line: pointedLine.value,
        cell: pointing.cell.value,
        t: pointing.t.value,
      },
    });
  });

  // The count belongs to one visit, so that the next slide's answer cannot show for even a frame.
  const arrival = computed(() => visit.value ?? step.value);
  const pressed = signal<{ during: Visit | Step | null; count: number }>({ during: null, count: 0 });
  const page = computed((): ShownPage | null => {
    const [shown, own, question] = [coursePage.value, ownSlide.value, practice.question.value];
    const { during, count } = pressed.value;
    const wanted = during === arrival.value ? count : 0;
    if (shown && question && practice.asking.value)
      return questionPageOf(shown, own, question, wanted, practice.asking.value.questionSlide);
    return shown && own ? ownPageOf(shown, own, wanted) : shown;
  });

  return {
    ...{ course, alone, name, lesson, steps, stepIndex, step, page, pointedLine, practice },
    isAsking: computed(() => practice.question.value !== null),
    isOpen: computed(() => name.value !== null || visit.value !== null),
    position: computed(() => {
      const { ownLesson, name: file } = documents.own.value;
      if (!visit.value)
        return {
          lesson: name.value ? LESSONS[name.value].title : '',
          number: stepIndex.value + 1,
          count: steps.value.length,
        };
      const lesson = file.value === UNTITLED ? 'My Lesson' : withoutExtension(file.value);
      return { lesson, number: ownLesson.index.value + 1, count: ownLesson.edited.value.length };
    }),
    key: computed(
      () =>
        visit.value?.id ??
        (name.value &&
          [
            name.value,
            stepIndex.value,
            documents.showsExample.value,
            documents.lesson.value.options[ROUND_OPTION] ?? 0,
          ].join()),
    ),
    isOwn: computed(() => visit.value !== null),
    reveal: (count) => void (pressed.value = { during: arrival.value, count }),
    hidesAnswer: computed(() => {
      if (practice.question.value) return !page.value?.question?.isOut;
      const own = page.value?.own;
      return reveals.value && (!own || own.pressed < own.presses);
    }),
  };
}
