import { effect } from '@preact/signals';
import { documentText, readDocument } from '../../shared/formats/bezier/bezier-file';
import type { Work } from '../../shared/ipc';
import type { Core } from './core';
import type { DocumentToLoad } from './documents';
import { isQuickToSave, textOf, type Saving } from './save';

export interface WorkRecovery {
  /** From now on hands each edit to the host, which outlives the page and keeps unsaved work on disk. */
  readonly keepWorkSafe: () => void;
  /** Takes up what this window held before its page died. */
  readonly resume: (work: Work) => void;
  /** Offers what an earlier run left unsaved. */
  readonly offerAbandonedWork: () => Promise<void>;
}

/** A playing lesson changes every frame, and a very large profile is slow to write out. Both are sent this often. */
const LAZY_MS = 500;

const incoming = ({ text, ...rest }: Work): DocumentToLoad => ({ document: readDocument(text), ...rest });

export function createRecovery(
  { host, documents, messages }: Core,
  { replaceDocument }: Saving,
): WorkRecovery {
  let lastSent = 0;

  /** A small document is handed over before this returns. A large one is written out first, and may be overtaken meanwhile. */
  async function sendWork(): Promise<void> {
    const { name, file } = documents.own.peek();
    const [document, turn] = [documents.ownDocument.peek(), ++lastSent];
    const state = { name: name.peek(), file: file.peek(), unsaved: documents.isUnsaved.peek() };
    const text = isQuickToSave(document) ? documentText(document) : await textOf(host, document);
    if (turn === lastSent) await host.call('keepWork', { ...state, text });
  }

  function keepWorkSafe(): void {
    let timer = 0;
    let sent: unknown[] = [];
    const send = (): void => {
      clearTimeout(timer);
      timer = 0;
      messages.attempt(sendWork, 'Your work is not protected against a crash:');
    };
    effect(() => {
      const { contents, file, ownLesson } = documents.own.value;
      const document = documents.ownDocument.value;
      const now = [
        contents.value,
        file.value,
        documents.isUnsaved.value,
        document.lesson.name,
        ownLesson.index.value,
      ];
      const isEdit = now.some((part, i) => part !== sent[i]);
      sent = now;
      if (isEdit && isQuickToSave(document)) send();
      else timer ||= setTimeout(send, LAZY_MS);
    });
  }

  async function offerAbandonedWork(): Promise<void> {
    const work = await host.call('findAbandonedWork');
    if (!work) return;
    const discard = async (): Promise<void> => {
      await host.call('dropAbandonedWork');
      await offerAbandonedWork();
    };
    const restore = async (): Promise<void> => {
      try {
        if (!(await replaceDocument(() => incoming(work)))) return;
        await sendWork();
        await host.call('dropAbandonedWork');
      } finally {
        // The same work again if it was not restored, and else any that is older.
        await offerAbandonedWork();
      }
    };
    messages.showBanner({
      tone: 'notice',
      text: `The app ended before your changes to “${work.name}” were saved.`,
      choices: [
        { label: 'Restore', run: restore },
        { label: 'Discard', run: discard },
      ],
    });
  }

  return { keepWorkSafe, resume: (work) => documents.load(incoming(work)), offerAbandonedWork };
}
