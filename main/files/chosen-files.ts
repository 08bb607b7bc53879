import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import type { FileRef, LoadedFile } from '../../shared/ipc';
import { describeDiskError, nullIfMissing } from '../disk/errors';
import { readWithinLimit } from '../disk/read';
import { writeAtomically, type Chunks } from '../disk/write';

export interface ChosenFile {
  readonly path: string;
  /** The state of the file when we last saw it; null if it was not there. */
  readonly stamp: string | null;
}

async function stampOf(path: string): Promise<string | null> {
  const stats = await stat(path, { bigint: true }).catch(nullIfMissing);
  return stats?.isFile() ? `${stats.size}@${stats.mtimeNs}` : null;
}

/** Names the file in any failure of `task`. */
async function about<T>(path: string, task: () => Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (error) {
    throw new Error(describeDiskError(error, basename(path)), { cause: error });
  }
}

/** The files that the user chose. The page knows them by number, so it can reach no other. */
export class ChosenFiles {
  private readonly files: ChosenFile[] = [];

  add(file: ChosenFile): FileRef {
    return { id: this.files.push(file) - 1, name: basename(file.path) };
  }

  get(id: number): ChosenFile {
    if (!this.files[id]) throw new Error('that file was never chosen');
    return this.files[id];
  }

  target(path: string): Promise<FileRef> {
    return about(path, async () => this.add({ path, stamp: await stampOf(path) }));
  }

  async load(path: string): Promise<LoadedFile> {
    const ref = await this.target(path);
    return { ...ref, bytes: await about(path, () => readWithinLimit(path)) };
  }

  hasChanged(id: number): Promise<boolean> {
    const { path, stamp } = this.get(id);
    return about(path, async () => ![null, stamp].includes(await stampOf(path)));
  }

  write(id: number, chunks: Chunks, signal?: AbortSignal): Promise<void> {
    const { path } = this.get(id);
    return about(path, async () => {
      await writeAtomically(path, chunks, { signal });
      this.files[id] = { path, stamp: await stampOf(path) };
    });
  }
}
