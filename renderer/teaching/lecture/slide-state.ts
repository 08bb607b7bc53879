// What is on the slide now: the lessons' pure functions, fed with the workspace's signals.
import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import type { LessonName } from '../../../shared/lessons';
import type { Course } from '../lessons/course';
import { coursePageOf, stepAt, type CoursePage } from '../lessons/page';
import type { Lesson, MeshPart, Step } from '../lessons/types';
import type { View } from '../../panes/view';
import { HEAVY_POINTS } from '../../workspace/draft';
import type { Workspace } from '../../workspace/workspace';

export interface SlideState {
  /** Null until a lesson is first wanted, so that start-up does not wait for them. */
  readonly course: Signal<Course | null>;
  readonly name: ReadonlySignal<LessonName | null>;
  readonly lesson: ReadonlySignal<Lesson | null>;
  /** Empty on a curve with too many points for lessons. */
  readonly steps: ReadonlySignal<readonly Step[]>;
  readonly stepIndex: ReadonlySignal<number>;
  readonly step: ReadonlySignal<Step | null>;
  readonly page: ReadonlySignal<CoursePage | null>;
  /** The part whose line in a listing the pointer is on. */
  readonly pointedLine: Signal<MeshPart | null>;
}

export function createSlideState({ documents, editor, model, pointing }: Workspace, view: View): SlideState {
  const course = signal<Course | null>(null);
  const pointedLine = signal<MeshPart | null>(null);
  const name = computed(() => documents.lesson.value.name);
  const lesson = computed(() => name.value && course.value && course.value[name.value]);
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
  const stepIndex = computed(() =>
    Math.max(0, Math.min(documents.lesson.value.step, steps.value.length - 1)),
  );
  const step = computed(() => (steps.value.length > 0 ? stepAt(steps.value, stepIndex.value) : null));

  const roundSurface = computed(() => ({ ...editor.surface.value, pattern: undefined }));
  const page = computed(() => {
    if (!lesson.value || !step.value || !curve.value) return null;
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

  return { course, name, lesson, steps, stepIndex, step, page, pointedLine };
}
