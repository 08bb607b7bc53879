// The commands that make and arrange a teacher's own lesson.
import { batch } from '@preact/signals';
import type { OwnSlide } from '../../shared/document/document';
import { describeError, describeNotice, InputError } from '../../shared/errors';
import { withoutExtension } from '../../shared/formats/registry';
import { counted } from '../../shared/words';
import type { OwnLesson } from '../workspace/own-lesson';
import type { CommandContext, CommandGroup } from './behaviour';
import { copyOf, slideOnScreen, slidesOfLesson } from './slide-taking';

export async function openSlides({ workspace, view, lecture }: CommandContext, index = 0): Promise<void> {
  await lecture.load();
  batch(() => {
    view.tab.value = 'lesson';
    workspace.inspected.value = null;
    if (view.mode.value === 'classic') view.mode.value = 'normal';
    lecture.showSlide(index);
  });
}

export function slideCommands(context: CommandContext): CommandGroup<'slide'> {
  const { host, workspace, view, lecture } = context;
  const { documents, editor, messages, inspected } = workspace;
  const own = (): OwnLesson => documents.ownLesson.value;
  const isOnSlide = (): boolean => own().index.value >= 0 && view.mode.value !== 'classic';
  const canTake = (): boolean => view.mode.value !== 'classic' && inspected.value === null;

  /** She stays where she is, to go on choosing. */
  function append(slides: readonly OwnSlide[], remark = ''): void {
    const [lesson, first] = [own(), own().entries.value.length];
    lesson.insert(slides);
    const [added, design, arrivals] = [lesson.edited.value, editor.settled.value, lecture.arrivals.value];
    const text = `Added ${slides.length === 1 ? `slide ${first + 1}` : counted(slides.length, 'slide')} to My Lesson.${remark}`;
    const edit = async (): Promise<void> => {
      await openSlides(context, first);
      view.editsSlide.value = true;
    };
    messages.showBanner({
      tone: 'notice',
      text,
      choices: [{ label: slides.length === 1 ? 'Edit it' : 'Edit them', run: edit }],
      applies: () =>
        own().edited.value === added &&
        editor.settled.value === design &&
        lecture.arrivals.value === arrivals,
    });
  }

  function copy(): void {
    const next = own().index.value + 1;
    batch(() => {
      own().insert([slideOnScreen(context)], next);
      lecture.showSlide(next);
    });
  }

  async function addLesson(): Promise<void> {
    const [lesson, slides]: [OwnLesson, OwnSlide[]] = [own(), []];
    for await (const studio of slidesOfLesson(context))
      slides.push({ ...slideOnScreen(studio), camera: studio.workspace.documents.camera.value });
    if (lesson === own()) append(slides);
  }

  /** A document with no slides of its own becomes one, as it opens. */
  async function addFile(): Promise<void> {
    const lesson = own();
    const file = await host.call('chooseFile');
    if (!file) return;
    const opened = await host.runJob('open', file, new AbortController().signal).catch((error: unknown) => {
      throw new Error(describeError(error, file.name));
    });
    if (opened?.kind !== 'document')
      throw new InputError(`${file.name} is no .bezier document; open it, and then choose Add to My Lesson`);
    const { document, notices } = opened;
    const single = document.slides ? null : slideOnScreen(await copyOf(context, document));
    if (lesson !== own()) return;
    append(
      single
        ? [{ ...single, title: withoutExtension(file.name).slice(0, 100), camera: document.camera }]
        : (document.slides ?? []),
      notices.map((notice) => `\n${describeNotice(notice, file.name)}`).join(''),
    );
  }

  const failure = 'Nothing was added:';
  const move = (by: number): CommandGroup<'slide'>['slide.earlier'] => ({
    run: () => own().move(own().index.value, own().index.value + by),
    enabled: () => isOnSlide() && own().index.value + by in own().entries.value,
  });

  return {
    'slide.add': {
      run: () =>
        isOnSlide()
          ? copy()
          : append(
              [slideOnScreen(context)],
              editor.photo.value ? ' The photograph stays with your own curve.' : '',
            ),
      enabled: canTake,
      failure,
    },
    'slide.addLesson': {
      run: addLesson,
      enabled: () => canTake() && lecture.name.value !== null && !isOnSlide(),
      failure,
    },
    'slide.addFile': { run: addFile, enabled: () => view.mode.value !== 'classic', failure },
    'slide.open': {
      run: () => openSlides(context, Math.max(0, own().index.value)),
      enabled: () => own().entries.value.length > 0,
      checked: isOnSlide,
    },
    'slide.edit': {
      run() {
        view.editsSlide.value = view.tab.value !== 'lesson' || !view.editsSlide.value;
        view.tab.value = 'lesson';
      },
      enabled: () => isOnSlide() && view.mode.value === 'normal',
      checked: () => isOnSlide() && view.editsSlide.value,
    },
    'slide.copy': { run: copy, enabled: () => isOnSlide() && canTake(), failure },
    'slide.delete': {
      run() {
        const number = own().index.value + 1;
        own().remove(number - 1);
        messages.say(`Deleted slide ${number}. Undo brings it back.`);
      },
      enabled: isOnSlide,
    },
    'slide.earlier': move(-1),
    'slide.later': move(1),
  };
}
