import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { open, readFile, stat } from 'node:fs/promises';
import { FileWindow, type ReadInto } from '../../shared/formats/plain/window';
import { sizeLimitOf } from '../../shared/formats/registry';
import { checkLimit, type Limit } from '../../shared/limits';
import { engineFor } from './webassembly';

/** Reads a pipe or a device, whose size cannot be known beforehand. */
export async function readStreamWithinLimit(
  stream: AsyncIterable<Uint8Array>,
  limit: Limit = 'meshFileBytes',
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream) {
    checkLimit(limit, (size += chunk.length));
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

const LARGE_BYTES = 1 << 22;

/** Most of reading a large file is the system handing out fresh memory, which two threads do at once. */
async function readInHalves(path: string, size: number): Promise<Uint8Array> {
  const [file, bytes] = [await open(path), new Uint8Array(size)];
  async function isFilled(start: number, end: number): Promise<boolean> {
    return (await file.read(bytes, start, end - start, start)).bytesRead === end - start;
  }
  try {
    const halves = await Promise.all([isFilled(0, size >> 1), isFilled(size >> 1, size)]);
    // A network drive may give less at a time, and a program may be writing the file.
    return halves.every(Boolean) && (await file.stat()).size === size
      ? bytes
      : await readStreamWithinLimit(createReadStream(path), sizeLimitOf(path));
  } finally {
    await file.close();
  }
}

/** Refuses a file that is too large before reading any of it. */
export async function readWithinLimit(path: string): Promise<Uint8Array> {
  const limit = sizeLimitOf(path);
  const stats = await stat(path);
  if (!stats.isFile()) return readStreamWithinLimit(createReadStream(path), limit);
  checkLimit(limit, stats.size);
  return stats.size < LARGE_BYTES ? readFile(path) : readInHalves(path, stats.size);
}

/**
 * What `use` makes of a window on the file, whose arrays last until the next call. Null for one that is small, or no
 * plain file, and is better read whole.
 */
export function throughWindow<T>(path: string, use: (window: FileWindow) => T): T | null {
  const stats = statSync(path);
  if (!stats.isFile() || stats.size < LARGE_BYTES) return null;
  checkLimit(sizeLimitOf(path), stats.size);
  const file = openSync(path, 'r');
  const read: ReadInto = (into) => {
    let filled = 0;
    // A network drive may give less at a time.
    for (let added = 1; added > 0 && filled < into.length; filled += added)
      added = readSync(file, into, filled, into.length - filled, null);
    return filled;
  };
  try {
    return use(new FileWindow(stats.size, read, engineFor(stats.size)));
  } finally {
    closeSync(file);
  }
}
