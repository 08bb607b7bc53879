import { effect } from '@preact/signals';
import { readDocument, writeDocument } from '../../shared/formats/bezier-file';
import type { Work } from '../../shared/ipc';
import { call } from '../bridge';
import { lesson, settledDesign, settledDocument, type Design } from '../state/history';
import { attempt, showBanner } from '../state/messages';
import { mayReplaceDocument } from './save';
import { documentFile, documentName, isUnsaved, loadDocument } from './session';

/** A playing lesson changes every frame, and a very large profile is slow to write out. Both are sent this often. */
const LAZY_MS = 500;
const PROMPT_POINTS = 5000;

const sendWork = (): Promise<void> =>
  call('keepWork', {
    name: documentName.peek(),
    text: writeDocument(settledDocument.peek()),
    file: documentFile.peek(),
    unsaved: isUnsaved.peek(),
  });

/** Hands each edit to the main process, which outlives this one and keeps unsaved work on disk. */
export function keepWorkSafe(): void {
  let timer = 0;
  let sent: { design: Design; state: string } | undefined;
  const send = (): void => {
    clearTimeout(timer);
    timer = 0;
    attempt(sendWork, 'Your work is not protected against a crash:');
  };
  effect(() => {
    const now = {
      design: settledDesign.value,
      state: JSON.stringify([isUnsaved.value, documentFile.value, lesson.value.name]),
    };
    const isEdit = now.design !== sent?.design || now.state !== sent.state;
    sent = now;
    if (isEdit && now.design.profile.points.length <= PROMPT_POINTS) send();
    else timer ||= setTimeout(send, LAZY_MS);
  });
}

export function resume({ name, text, file, unsaved }: Work): void {
  loadDocument(readDocument(text), name, file, unsaved);
}

export async function offerAbandonedWork(): Promise<void> {
  const work = await call('findAbandonedWork');
  if (!work) return;
  const restore = async (): Promise<void> => {
    if (!(await mayReplaceDocument())) return offerAbandonedWork();
    resume(work);
    await sendWork();
    await call('dropAbandonedWork');
  };
  const discard = async (): Promise<void> => {
    await call('dropAbandonedWork');
    await offerAbandonedWork();
  };
  showBanner({
    tone: 'notice',
    text: `The app ended before your changes to “${work.name}” were saved.`,
    choices: [
      { label: 'Restore', run: restore },
      { label: 'Discard', run: discard },
    ],
  });
}
