import { batch, type Signal } from '@preact/signals';
import { LESSON_NAMES, type LessonName } from '../../shared/lessons';
import type { Behaviour, CommandGroup, CommandContext } from './behaviour';

export async function openLesson(
  { workspace, view, lecture }: CommandContext,
  name: LessonName,
): Promise<void> {
  batch(() => {
    view.tab.value = 'lesson';
    workspace.inspected.value = null;
    if (view.mode.value === 'classic') view.mode.value = 'normal';
  });
  await lecture.open(name);
}

export function lessonCommands(context: CommandContext): CommandGroup<'lesson'> {
  const { workspace, view, lecture, dialogs } = context;
  const { showsExample } = workspace.documents;
  const isOpen = (): boolean => lecture.name.value !== null && view.mode.value !== 'classic';
  const playing = (): Signal<boolean> => (isOpen() ? lecture.playing : lecture.exercise.playing);
  const hasSwitch = (): boolean => isOpen() && !lecture.step.value?.standsAlone;
  const hasSlider = (): boolean => isOpen() && !!lecture.page.value?.slider;
  const stepBy = (direction: number): Behaviour => ({
    run: () => lecture.stepT(direction, lecture.page.value?.slider),
    enabled: hasSlider,
  });
  const startsCourse = (): boolean => lecture.name.value === null && view.mode.value === 'presenting';

  const openers = Object.fromEntries(
    LESSON_NAMES.map((name): [string, Behaviour] => [
      `lesson.${name}`,
      { run: () => openLesson(context, name), checked: () => lecture.name.value === name },
    ]),
  ) as Record<`lesson.${LessonName}`, Behaviour>;

  const switchTo = (isExample: boolean): Behaviour => ({
    run: () => lecture.chooseExample(isExample),
    enabled: hasSwitch,
    checked: () => isOpen() && showsExample.value === isExample,
  });

  async function chooseLesson(): Promise<void> {
    const name = await dialogs.chooseLesson();
    if (name) await openLesson(context, name);
  }

  return {
    ...openers,
    'lesson.play': {
      run: () => void (playing().value = !playing().value),
      checked: () => playing().value,
      enabled: () => hasSlider() || (lecture.exercise.shown.value !== null && !lecture.exercise.isFlat.value),
    },
    'lesson.back': stepBy(-1),
    'lesson.forward': stepBy(1),
    'lesson.previous': { run: () => lecture.turnPage(-1), enabled: () => isOpen() && lecture.canTurn(-1) },
    'lesson.next': {
      run: () => (startsCourse() ? openLesson(context, LESSON_NAMES[0]) : lecture.turnPage(1)),
      enabled: () => startsCourse() || (isOpen() && lecture.canTurn(1)),
    },
    'lesson.contents': { run: chooseLesson, enabled: () => view.mode.value !== 'classic' },
    'lesson.mine': switchTo(false),
    'lesson.example': switchTo(true),
    'lesson.keep': { run: workspace.keepExample, enabled: () => hasSwitch() && showsExample.value },
    'lesson.close': { run: lecture.close, enabled: () => lecture.name.value !== null },
  };
}
