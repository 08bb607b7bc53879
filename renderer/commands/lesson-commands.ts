import { computed } from '@preact/signals';
import { LESSON_NAMES, type LessonName } from '../../shared/document/document';
import { lessonName, situation, steps } from '../lessons/active';
import { closeLesson, openLesson, turnPage } from '../lessons/navigation';
import { playing, stepT } from '../lessons/playback';
import { toggling, type Behaviour } from './behaviour';

const isOpen = (): boolean => lessonName.value !== null;

const step = computed(() => situation.value?.step ?? 0);
const stepCount = computed(() => steps.value.length);

const OPENERS = Object.fromEntries(
  LESSON_NAMES.map((name): [string, Behaviour] => [
    `lesson.${name}`,
    { run: () => openLesson(name), checked: () => lessonName.value === name },
  ]),
) as Record<`lesson.${LessonName}`, Behaviour>;

export const LESSON_COMMANDS = {
  ...OPENERS,
  'lesson.play': { ...toggling(playing), enabled: isOpen },
  'lesson.back': { run: () => stepT(-1), enabled: isOpen },
  'lesson.forward': { run: () => stepT(1), enabled: isOpen },
  'lesson.previous': { run: () => turnPage(-1), enabled: () => step.value > 0 },
  'lesson.next': { run: () => turnPage(1), enabled: () => step.value < stepCount.value - 1 },
  'lesson.close': { run: closeLesson, enabled: isOpen },
} satisfies Record<string, Behaviour>;
