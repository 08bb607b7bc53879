import { batch } from '@preact/signals';
import { withoutExtension } from '../../shared/formats/registry';
import { counted } from '../../shared/words';
import { isQuestion } from '../teaching/lessons/questions/question';
import { NOTHING_SAVED } from '../workspace/messages';
import type { CommandContext, CommandGroup } from './behaviour';

export function questionCommands({
  workspace,
  view,
  lecture,
  pictures,
}: CommandContext): CommandGroup<'question'> {
  const { documents, exporting, messages } = workspace;
  const { practice } = lecture;

  function print(): Promise<void> {
    const stem = lecture.isOwn.value ? withoutExtension(documents.own.value.name.value) : lecture.name.value;
    const name = `${stem}-my-answers.pdf`;
    return exporting.file({ title: 'Print My Answers', name, formats: ['pdf'], isPrintout: true }, () =>
      pictures.handout({ withAnswers: false, isOwnWork: true }),
    );
  }

  function forget(): void {
    const forgotten = [...practice.attempts.value];
    practice.keep(null);
    messages.showBanner({
      tone: 'notice',
      text: `Cleared the work on ${counted(forgotten.length, 'question')}.`,
      choices: [{ label: 'Bring it back', run: () => practice.keep(forgotten) }],
      applies: () => practice.attempts.value.length === 0,
    });
  }

  const hasQuestions = (): boolean =>
    lecture.isOwn.value
      ? documents.ownLesson.value.edited.value.some(({ slide }) => isQuestion(slide))
      : lecture.isOpen.value;

  return {
    'question.newNumbers': {
      run: () =>
        batch(() => {
          documents.camera.value = documents.broughtCamera.value = undefined;
          lecture.apply({ options: practice.nextRound() });
        }),
      enabled: () => lecture.isAsking.value && lecture.step.value?.question !== undefined,
    },
    'question.print': {
      run: print,
      enabled: () => hasQuestions() && view.mode.value !== 'classic',
      failure: NOTHING_SAVED,
    },
    'question.forget': { run: forget, enabled: () => practice.attempts.value.length > 0 },
  };
}
