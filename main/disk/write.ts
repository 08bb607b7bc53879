import type { Stats } from 'node:fs';
import { access, constants, open, readlink, realpath, rm, stat, writeFile } from 'node:fs/promises';
import type { FileHandle } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { errorCode, nullIfMissing } from './errors';
import { renameOver } from './rename';

export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

/** The file that a write should replace: the end of any symbolic links, even if nothing is there yet. */
async function followLinks(path: string): Promise<string> {
  const existing = await realpath(path).catch(nullIfMissing);
  if (existing) return existing;
  const link = await readlink(path).catch(nullIfMissing);
  return link === null ? path : followLinks(resolve(await realpath(dirname(path)), link));
}

async function copyPermissions(file: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  // Only root may give a file away, and FAT sticks have no permissions. Neither should stop a save.
  const unlessUnsupported = (error: unknown): void => {
    if (!['EPERM', 'ENOTSUP', 'EINVAL', 'ENOSYS'].includes(errorCode(error) ?? '')) throw error;
  };
  await file.chown(uid, gid).catch(unlessUnsupported);
  await file.chmod(mode).catch(unlessUnsupported);
}

/** The system would otherwise hold all of a large file back until the end, where the whole wait would show. */
const FLUSH_EVERY_BYTES = 1 << 22;

/** Each chunk is made while the one before it goes to disk. */
async function writeChunks(file: FileHandle, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  let failure: Error | undefined;
  const noteFailure = (error: Error): void => void (failure ??= error);
  let writing: Promise<unknown> | undefined;
  let flushing: Promise<unknown> | undefined;
  let unflushed = 0;
  try {
    for await (const chunk of chunks) {
      await writing;
      signal?.throwIfAborted();
      if (failure) break;
      if (unflushed >= FLUSH_EVERY_BYTES && !flushing) {
        flushing = file
          .datasync()
          .catch(noteFailure)
          .finally(() => (flushing = undefined));
        unflushed = 0;
      }
      writing = file.writeFile(chunk).catch(noteFailure);
      unflushed += chunk.length;
    }
  } finally {
    await Promise.all([writing, flushing]);
  }
  if (failure) throw failure;
}

/**
 * Streams into a hidden file beside the target and renames it into place, so that a failure,
 * a cancel or a crash leaves the old file whole.
 */
export async function writeAtomically(
  path: string,
  chunks: Chunks,
  { signal }: { signal?: AbortSignal } = {},
): Promise<void> {
  const old = await stat(path).catch(nullIfMissing);
  // A device or a pipe must not be replaced. A folder fails here with its own cause.
  if (old && !old.isFile()) return writeFile(path, chunks, { signal });
  // A rename would get round a read-only file.
  if (old) await access(path, constants.W_OK);

  const target = await followLinks(path);
  // The name need only be unlikely, as 'wx' refuses one that is taken.
  const temporary = join(
    dirname(target),
    `.3d-classroom-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`,
  );
  const file = await open(temporary, 'wx');
  try {
    try {
      if (old) await copyPermissions(file, old);
      await writeChunks(file, chunks, signal);
      await file.sync();
    } finally {
      await file.close();
    }
    signal?.throwIfAborted();
    await renameOver(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}
