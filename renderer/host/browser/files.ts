// Files in a browser: through its pickers where it has them, and else by upload and download.
import { describeError } from '../../../shared/errors';
import {
  formatAmong,
  formatOfFile,
  FORMATS,
  holds,
  sizeLimitOf,
  type FormatId,
} from '../../../shared/formats/registry';
import type { Calls, LoadedFile, Target } from '../../../shared/ipc';
import { checkLimit } from '../../../shared/limits';
import type { WorkspaceHost } from '../host';

/** The part of the browser's handle to a file that is used here. */
export type FileHandle = Pick<FileSystemFileHandle, 'name' | 'getFile' | 'createWritable'>;

/** Each gives null if it is cancelled. */
export interface FileAccess {
  readonly pickToOpen: () => Promise<{ file: File; handle?: FileHandle } | null>;
  /** Undefined where there is no picker, and the file has to be downloaded. */
  readonly pickToSave: (
    name: string,
    formats: readonly FormatId[],
    title: string,
  ) => Promise<FileHandle | null | undefined>;
  readonly download: (name: string, content: Blob) => void;
  readonly confirmReplace: (name: string) => Promise<boolean>;
}

interface Chosen {
  readonly name: string;
  readonly handle?: FileHandle;
  /** The state of the file when we last saw it. */
  stamp?: string;
}

type FileCall =
  'chooseFile' | 'reloadIfChanged' | 'chooseTarget' | 'write' | 'exportSurface' | 'cancelExport';

export type FileHandlers<Names extends keyof Calls> = {
  [Name in Names]: (
    ...args: Parameters<Calls[Name]>
  ) => ReturnType<Calls[Name]> | Promise<ReturnType<Calls[Name]>>;
};

export interface Files {
  readonly load: (file: File, handle?: FileHandle) => Promise<LoadedFile>;
  readonly handlers: FileHandlers<FileCall>;
}

const stampOf = ({ size, lastModified }: File): string => `${size}@${lastModified}`;

/** Null if the file has gone. */
const contentOf = (handle?: FileHandle): Promise<File | null> =>
  handle?.getFile().catch((error: unknown) => {
    if (error instanceof DOMException && error.name === 'NotFoundError') return null;
    throw error;
  }) ?? Promise.resolve(null);

async function about<T>(name: string, task: () => Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (error) {
    throw new Error(describeError(error, name), { cause: error });
  }
}

export function createFiles(
  access: FileAccess,
  runJob: WorkspaceHost['runJob'],
  onProgress: (fraction: number) => void,
): Files {
  const chosen: Chosen[] = [];
  let exporting = new AbortController();

  const load: Files['load'] = (file, handle) =>
    about(file.name, async () => {
      checkLimit(sizeLimitOf(file.name), file.size);
      const bytes = new Uint8Array(await file.arrayBuffer());
      return {
        id: chosen.push({ name: file.name, handle, stamp: stampOf(file) }) - 1,
        name: file.name,
        bytes,
      };
    });

  async function changedContent({ name, handle, stamp }: Chosen): Promise<File | null> {
    const file = await about(name, () => contentOf(handle));
    return file && stampOf(file) !== stamp ? file : null;
  }

  /** The browser writes to a copy, and puts that in the file's place when it is closed. */
  const put = (target: Chosen, content: Blob): Promise<void> =>
    about(target.name, async () => {
      if (!target.handle) return access.download(target.name, content);
      const stream = await target.handle.createWritable();
      await stream.write(content);
      await stream.close();
      target.stamp = stampOf(await target.handle.getFile());
    });

  async function chooseTarget({
    title,
    name,
    formats,
  }: Parameters<Calls['chooseTarget']>[0]): Promise<Target | null> {
    const handle = await access.pickToSave(name, formats, title);
    if (handle === null) return null;
    const format = formatAmong(formats, handle?.name ?? name);
    if (!format)
      throw new Error(`${handle?.name}: the name must end in .${FORMATS[formats[0]].extensions[0]}`);
    const file = await contentOf(handle);
    const target = { name: handle?.name ?? name, handle, stamp: file ? stampOf(file) : undefined };
    return { id: chosen.push(target) - 1, name: target.name, format };
  }

  return {
    load,
    handlers: {
      async chooseFile() {
        const picked = await access.pickToOpen();
        return picked && load(picked.file, picked.handle);
      },
      async reloadIfChanged(fileId) {
        const file = await changedContent(chosen[fileId]);
        return file && load(file, chosen[fileId].handle);
      },
      chooseTarget,
      async write({ fileId, bytes }) {
        const target = chosen[fileId];
        if ((await changedContent(target)) && !(await access.confirmReplace(target.name))) return false;
        await put(target, new Blob([new Uint8Array(bytes)]));
        return true;
      },
      async exportSurface({ fileId, ...job }) {
        const format = formatOfFile(chosen[fileId].name);
        if (!format || !holds(format, 'mesh')) throw new Error('that file is not a mesh file');
        exporting = new AbortController();
        const made = await runJob('export', { format, ...job }, exporting.signal, onProgress);
        if (made) await put(chosen[fileId], made.file);
        return made?.notices ?? null;
      },
      cancelExport: () => exporting.abort(),
    },
  };
}
