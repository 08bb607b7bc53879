import { writeDocument } from '../../shared/formats/bezier-file';
import type { FormatId } from '../../shared/formats/table';
import type { FileRef } from '../../shared/ipc';
import { call } from '../bridge';
import { releaseFile, wouldOverwriteOwn } from '../lessons/loan';
import { settledDocument } from '../state/history';
import { say } from '../state/messages';
import { baseName, documentFile, isUnsaved, markSaved, snapshot } from './session';

export const encode = (text: string): Uint8Array => new TextEncoder().encode(text);

async function write(file: FileRef, bytes: Uint8Array): Promise<boolean> {
  const written = await call('write', { fileId: file.id, bytes });
  if (written) say(`Saved ${file.name}.`);
  return written;
}

/** Asks where to put a file, and writes what `make` gives for the format that its name says. */
export async function saveFile<Format extends FormatId>(
  request: { title: string; name: string; formats: readonly Format[] },
  make: (format: Format) => Promise<Uint8Array> | Uint8Array,
): Promise<void> {
  const target = await call('chooseTarget', request);
  if (target) await write(target, await make(target.format as Format));
}

/** False if the user cancelled. A curve that a lesson lent is not saved over the user's own without asking where. */
export async function saveDocument(file = wouldOverwriteOwn() ? null : documentFile.value): Promise<boolean> {
  const name = `${baseName()}${wouldOverwriteOwn() ? '-lesson' : ''}.bezier`;
  const target = file ?? (await call('chooseTarget', { title: 'Save As', name, formats: ['bezier'] }));
  if (!target) return false;
  // Taken before the write, during which the user may edit further.
  const state = snapshot();
  const written = await write(target, encode(writeDocument(settledDocument.value)));
  if (!written) return false;
  markSaved(state, { id: target.id, name: target.name });
  releaseFile();
  return true;
}

/** True once nothing would be lost by replacing the document. */
export async function mayReplaceDocument(): Promise<boolean> {
  if (!isUnsaved.value) return true;
  const answer = await call('askToSave');
  return answer === 'save' ? saveDocument() : answer === 'discard';
}
