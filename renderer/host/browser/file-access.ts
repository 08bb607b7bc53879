import { FORMATS } from '../../../shared/formats/registry';
import type { FileAccess, FileHandle } from './files';

// Only Chromium has these, so the DOM's types leave them out.
declare global {
  interface Window {
    readonly showOpenFilePicker?: () => Promise<FileHandle[]>;
    readonly showSaveFilePicker?: (options: object) => Promise<FileHandle>;
  }
}

/** How long a download's object URL is kept, for the browser to start reading it. */
const DOWNLOAD_MS = 60_000;

/** Null if the user cancels, and undefined if there is no picker or the page may not use it, as in a frame. */
const picked = <T>(picking?: Promise<T>): Promise<T | null | undefined> =>
  picking?.catch((error: unknown) => {
    if (error instanceof DOMException && error.name === 'AbortError') return null;
    if (error instanceof DOMException && error.name === 'SecurityError') return undefined;
    throw error;
  }) ?? Promise.resolve(undefined);

function upload(): ReturnType<FileAccess['pickToOpen']> {
  const input = Object.assign(document.createElement('input'), { type: 'file' });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve(input.files?.[0] ? { file: input.files[0] } : null);
    input.click();
  });
}

export const createFileAccess = (
  confirmReplace: FileAccess['confirmReplace'],
  onDownload: () => void,
): FileAccess => ({
  confirmReplace,
  async pickToOpen() {
    const handles = await picked(window.showOpenFilePicker?.());
    if (handles === undefined) return upload();
    return handles && { file: await handles[0].getFile(), handle: handles[0] };
  },
  pickToSave(suggestedName, formats) {
    // A MIME type that the system knows would add extensions of its own.
    const types = formats.map((id) => ({
      description: FORMATS[id].label,
      accept: { [`application/x-${id}`]: FORMATS[id].extensions.map((extension) => `.${extension}`) },
    }));
    return picked(window.showSaveFilePicker?.({ suggestedName, types }));
  },
  download(name, content) {
    const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
    onDownload();
  },
});
