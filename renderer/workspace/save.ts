import { batch } from '@preact/signals';
import type { ClassroomDocument, Design } from '../../shared/document/document';
import { writeDocument } from '../../shared/formats/bezier/bezier-file';
import { withoutExtension } from '../../shared/formats/registry';
import type { WorkspaceHost } from '../host/host';
import type { Core } from './core';
import { areSameContents, differsFromSaved, type DocumentToLoad } from './documents';

/** All that can write the document's file or put another document in its place. */
export interface Saving {
  /** Both give false if the user cancelled. */
  readonly save: () => Promise<boolean>;
  readonly saveAs: () => Promise<boolean>;
  /**
   * Puts another document in place once nothing would be lost by it, and gives false if the user would rather not.
   * `fetch` is called after any save, which may have changed the very file that is being opened.
   */
  readonly replaceDocument: (fetch: () => DocumentToLoad | Promise<DocumentToLoad>) => Promise<boolean>;
  /** Opens an example or an imported curve. In a document with slides it becomes the curve, in one undo step, and they stay. */
  readonly openDesign: (design: Design, name: string) => Promise<boolean>;
}

export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Up to this many points, a document is written out on the window's own thread. */
const QUICK_SAVE_POINTS = 5000;

export const isQuickToSave = (document: ClassroomDocument): boolean =>
  [document, ...(document.lesson.examples ?? [])].every(
    ({ profile }) => profile.points.length <= QUICK_SAVE_POINTS,
  ) &&
  (document.slides ?? []).reduce((sum, { profile }) => sum + (profile.points?.length ?? 0), 0) <=
    QUICK_SAVE_POINTS;

export async function bytesOf({ runJob }: WorkspaceHost, document: ClassroomDocument): Promise<Uint8Array> {
  if (isQuickToSave(document)) return encode(writeDocument(document));
  const bytes = await runJob('documentBytes', document, new AbortController().signal);
  if (bytes === null) throw new Error('the document could not be written out');
  return bytes;
}

export const textOf = async (host: WorkspaceHost, document: ClassroomDocument): Promise<string> =>
  isQuickToSave(document) ? writeDocument(document) : new TextDecoder().decode(await bytesOf(host, document));

export function createSaving({ host, documents, editor, messages, inspected }: Core): Saving {
  let last: Promise<unknown> = Promise.resolve();

  /** One at a time, so that the document cannot be replaced in the middle of its save. */
  function inTurn<T>(task: () => Promise<T>): Promise<T> {
    const result = last.then(task);
    // The failure goes to whoever asked. The next task only waits for it.
    last = Promise.allSettled([result]);
    return result;
  }

  async function write(asksWhere: boolean): Promise<boolean> {
    const own = documents.own.value;
    const suggested = `${withoutExtension(own.name.value)}.bezier`;
    const target =
      (asksWhere ? null : own.file.value) ??
      (await host.call('chooseTarget', { title: 'Save As', name: suggested, formats: ['bezier'] }));
    if (!target) return false;
    // Taken before the write, during which the user may edit further.
    const contents = own.contents.value;
    const bytes = await bytesOf(host, documents.ownDocument.value);
    if (!(await host.call('write', { fileId: target.id, bytes }))) return false;
    batch(() => {
      own.saved.value = contents;
      own.file.value = { id: target.id, name: target.name };
      own.name.value = target.name;
    });
    messages.sayWritten(
      `Saved ${target.name}${documents.showsExample.value ? ': your curve, and apart from it any edits to the examples' : ''}.`,
    );
    return true;
  }

  async function replace(fetch: () => DocumentToLoad | Promise<DocumentToLoad>): Promise<boolean> {
    const own = documents.own.value;
    // The user can go on editing during each wait, so an answer counts only for the state that it was given for.
    for (;;) {
      const contents = own.contents.value;
      const answer = differsFromSaved(own) ? await host.call('askToSave') : 'discard';
      if (answer === 'cancel' || (answer === 'save' && !(await write(false)))) return false;
      const incoming = await fetch();
      if (differsFromSaved(own) && (answer === 'save' || !areSameContents(own.contents.value, contents)))
        continue;
      batch(() => {
        documents.load(incoming);
        inspected.value = null;
        messages.dismissNotices();
        messages.say('');
      });
      return true;
    }
  }

  /** A save that had to wait its turn is for the document that was open when it was asked for, and no other. */
  function save(asksWhere: boolean): Promise<boolean> {
    const meant = documents.own.value;
    return inTurn(async () => documents.own.value === meant && write(asksWhere));
  }

  async function openDesign(design: Design, name: string): Promise<boolean> {
    const { ownLesson } = documents.own.value;
    if (ownLesson.entries.value.length === 0) return replace(() => ({ document: design, name }));
    batch(() => {
      ownLesson.keepView();
      ownLesson.show(null);
      documents.showExample(false);
      inspected.value = null;
    });
    editor.replaceAndFit(design.profile, { photo: undefined, ...design });
    return true;
  }

  return {
    openDesign: (design, name) => inTurn(() => openDesign(design, name)),
    save: () => save(false),
    saveAs: () => save(true),
    replaceDocument: (fetch) => inTurn(() => replace(fetch)),
  };
}
