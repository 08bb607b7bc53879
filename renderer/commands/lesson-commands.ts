import { batch, type Signal } from '@preact/signals';
import { LESSON_NAMES, type LessonName } from '../../shared/lessons';
import { toggling, type Behaviour, type CommandGroup, type CommandContext } from './behaviour';
import { openSlides } from './slide-commands';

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

export function lessonCommands(context: CommandContext): CommandGroup<'lesson' | 'ink'> {
  const { workspace, view, lecture, dialogs } = context;
  const { showsExample } = workspace.documents;
  const isOpen = (): boolean => lecture.isOpen.value && view.mode.value !== 'classic';
  const playing = (): Signal<boolean> => (isOpen() ? lecture.playing : lecture.exercise.playing);
  const hasSlider = (): boolean => isOpen() && !!lecture.page.value?.slider;
  const stepBy = (direction: number): Behaviour => ({
    run: () => lecture.stepT(direction, lecture.page.value?.slider),
    enabled: hasSlider,
  });
  const hasSwitch = (): boolean => isOpen() && !lecture.isOwn.value && !lecture.step.value?.standsAlone;
  const startsCourse = (): boolean => !lecture.isOpen.value && view.mode.value === 'presenting';
  const hasSlides = (): boolean => workspace.documents.ownLesson.value.entries.value.length > 0;
  const start = (): Promise<void> =>
    hasSlides() ? openSlides(context) : openLesson(context, LESSON_NAMES[0]);

  const openers = Object.fromEntries(
    LESSON_NAMES.map((name): [string, Behaviour] => [
      `lesson.${name}`,
      {
        run: () => openLesson(context, name),
        checked: () => lecture.name.value === name && !lecture.isOwn.value,
      },
    ]),
  ) as Record<`lesson.${LessonName}`, Behaviour>;

  const switchTo = (isExample: boolean): Behaviour => ({
    run: () => lecture.chooseExample(isExample),
    enabled: hasSwitch,
    checked: () => isOpen() && !lecture.isOwn.value && showsExample.value === isExample,
  });

  async function chooseLesson(): Promise<void> {
    const name = await dialogs.chooseLesson();
    if (name !== null)
      await (typeof name === 'number' ? openSlides(context, name) : openLesson(context, name));
  }

  return {
    ...openers,
    'lesson.play': {
      run: () => void (playing().value = !playing().value),
      checked: () => playing().value,
      enabled: () => lecture.canPlay.value,
    },
    'lesson.back': stepBy(-1),
    'lesson.forward': stepBy(1),
    'lesson.previous': { run: () => lecture.turnPage(-1), enabled: () => isOpen() && lecture.canTurn(-1) },
    'lesson.next': {
      run: () => (startsCourse() ? start() : lecture.turnPage(1)),
      enabled: () => startsCourse() || (isOpen() && lecture.canTurn(1)),
    },
    'lesson.contents': { run: chooseLesson, enabled: () => view.mode.value !== 'classic' },
    'lesson.mine': switchTo(false),
    'lesson.example': switchTo(true),
    'lesson.keep': { run: workspace.keepExample, enabled: () => hasSwitch() && showsExample.value },
    'ink.draw': { ...toggling(lecture.ink.isDrawing), enabled: isOpen },
    'ink.wipe': { run: lecture.ink.wipe, enabled: () => lecture.ink.hasStrokes.value },
    'lesson.close': { run: lecture.close, enabled: () => lecture.isOpen.value },
  };
}
