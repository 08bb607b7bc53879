// The question that is on the slide, and the student's attempts. They are kept by the host, and never reach the document.
import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { InputError } from '../../../shared/errors';
import { savedFields } from '../../../shared/formats/bezier/bezier-file';
import { keyFor } from '../../../shared/key';
import { blankAttempt, withAttempts, type Attempt, type Entry } from '../../../shared/practice/attempt';
import type { View } from '../../panes/view';
import { isSame } from '../../workspace/history';
import type { Workspace } from '../../workspace/workspace';
import type * as Asking from '../lessons/questions/asking';
import { QUESTION_OPTION, ROUND_OPTION, type Posed } from '../lessons/questions/question';
import type { Options, Step } from '../lessons/types';

export interface OpenQuestion extends Omit<Asking.Standing, 'isOut'> {
  readonly asked: Asking.Asked;
  readonly attempt: Attempt;
  /** She has it right, or has asked for the solution. */
  readonly isDone: boolean;
}

export interface Practice {
  /** Null until the course is loaded. */
  readonly asking: Signal<typeof Asking | null>;
  readonly attempts: Signal<readonly Attempt[]>;
  /** The refusal, if the slide's design does not suit its exercise. */
  readonly question: ReadonlySignal<OpenQuestion | InputError | null>;
  /** Tells apart the pictures that questions put in place of the slide's own. Empty while there is none. */
  readonly ownPicture: ReadonlySignal<string>;
  /** That picture is not the one that the document's camera is for, as it follows what was tried. */
  readonly needsOwnCamera: ReadonlySignal<boolean>;
  /** With `isPassing`, as in the middle of a drag, it is not stored until `settle`. */
  readonly enter: (entry: Entry, isPassing?: boolean) => void;
  readonly settle: () => void;
  readonly check: () => void;
  /** Gives the hint, and once she has had that, the solution. */
  readonly help: (hasHint: boolean) => void;
  readonly startAgain: () => void;
  /** The options of a step's place: its question, in the round that she last worked on. */
  readonly optionsFor: (step: Step) => Options;
  /** The options for the next round that has other numbers, and that she has not finished. */
  readonly nextRound: () => Options;
  /** Stores these, or with null forgets all. */
  readonly keep: (changed: Attempt[] | null) => void;
}

const MOST_ROUNDS_TRIED = 20;

const inOrder = (_name: string, value: unknown): unknown =>
  value && typeof value === 'object' && !Array.isArray(value)
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** By what is asked, so an attempt follows its question when slides are moved, or a new version is handed out. */
function keyOf({ text, exercise, design: { profile, surface } }: Posed, words: readonly string[]): string {
  const asked = { ...exercise, hint: undefined, solution: undefined };
  return keyFor(
    JSON.stringify([text, words, asked, savedFields(profile), surface.axis, surface.solid], inOrder),
  );
}

export function createPractice(
  { documents, editor, host, messages }: Workspace,
  view: View,
  step: ReadonlySignal<Step | null>,
): Practice {
  const asking = signal<typeof Asking | null>(null);
  const attempts = signal<readonly Attempt[]>([]);
  const ownSlide = computed(() => documents.ownLesson.value.shown.value);
  const isNormal = computed(() => view.mode.value === 'normal');

  // The other tabs are about her own curve, which the panes then show.
  const ofCourse = computed(() =>
    view.tab.value === 'lesson' || !isNormal.value ? step.value?.question : undefined,
  );
  const round = computed(
    () => Math.abs(Math.trunc(Number(documents.lesson.value.options[ROUND_OPTION]))) || 0,
  );
  const exercise = computed(() =>
    step.value?.question || (view.editsSlide.value && isNormal.value) ? undefined : ownSlide.value?.exercise,
  );
  const posed = computed(
    (): Posed | undefined =>
      ofCourse.value?.pose(round.value) ??
      (exercise.value && { exercise: exercise.value, design: editor.settled.value }),
  );
  const asked = computed(() => posed.value && asking.value?.ask(posed.value));
  const key = computed(() => {
    const words = ofCourse.value || !ownSlide.value ? [] : [ownSlide.value.title, ownSlide.value.text];
    return posed.value ? keyOf(posed.value, words) : '';
  });
  const blank = computed((): Attempt => ({
    ...blankAttempt(key.value),
    ...(ofCourse.value && { question: ofCourse.value.name, round: round.value }),
  }));
  const attempt = computed(() => attempts.value.find((each) => each.key === key.value) ?? blank.value);

  const question = computed((): OpenQuestion | InputError | null => {
    if (!asked.value || asked.value instanceof InputError) return asked.value ?? null;
    const { entry, checked, help } = attempt.value;
    const verdict = checked ? asked.value.mark(checked) : null;
    const isDone = verdict?.outcome === 'right' || help === 'solution';
    return {
      asked: asked.value,
      attempt: attempt.value,
      entry,
      verdict,
      isStale: !isSame(entry, checked),
      isDone,
    };
  });

  const open = computed(() => (question.value instanceof InputError ? null : question.value));
  const needsOwnCamera = computed(
    () =>
      Boolean(open.value?.verdict?.described) || (!ofCourse.value && open.value?.asked.task.kind === 'hand'),
  );
  const ownPicture = computed(() => {
    if (open.value?.verdict?.described) return key.value + JSON.stringify(open.value.attempt.checked);
    return needsOwnCamera.value || ofCourse.value ? key.value : '';
  });

  function keep(changed: Attempt[] | null): void {
    attempts.value = withAttempts(attempts.value, changed);
    messages.attempt(() => host.call('keepAttempts', changed), 'Your answers will not survive a reload:');
  }
  const change = (fields: Partial<Attempt>): void => keep([{ ...attempt.value, ...fields }]);

  function check(): void {
    const { entry, checked, tries } = attempt.value;
    if (!open.value || isSame(entry, checked)) return;
    change({ checked: entry, tries: tries + Number(open.value.asked.mark(entry).outcome !== 'unreadable') });
  }

  function nextRound(): Options {
    const course = ofCourse.value;
    if (!course) return {};
    const isFresh = (next: number): boolean => {
      const other = keyOf(course.pose(next), []);
      return other !== key.value && !attempts.value.some((each) => each.key === other && each.tries > 0);
    };
    let next = round.value + 1;
    while (next < round.value + MOST_ROUNDS_TRIED && !isFresh(next)) next++;
    const other = keyOf(course.pose(next), []);
    keep([{ ...blankAttempt(other), question: course.name, round: next }]);
    return { [ROUND_OPTION]: next };
  }

  return {
    ...{ asking, attempts, question, ownPicture, needsOwnCamera, check, nextRound, keep },
    enter(entry, isPassing) {
      if (isPassing) attempts.value = withAttempts(attempts.value, [{ ...attempt.value, entry }]);
      else change({ entry });
    },
    help: (hasHint) => change({ help: hasHint ? 'solution' : 'hint' }),
    settle: () => change({}),
    startAgain: () => keep([blank.value]),
    optionsFor({ question: wanted }): Options {
      if (!wanted) return {};
      const last = attempts.value.findLast((each) => each.question === wanted.name)?.round;
      return { [QUESTION_OPTION]: wanted.name, ...(last && { [ROUND_OPTION]: last }) };
    },
  };
}
