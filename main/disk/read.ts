import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { sizeLimitOf } from '../../shared/formats/registry';
import { checkLimit, type Limit } from '../../shared/limits';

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

/** Refuses a file that is too large before reading any of it. */
export async function readWithinLimit(path: string): Promise<Uint8Array> {
  const limit = sizeLimitOf(path);
  const stats = await stat(path);
  if (!stats.isFile()) return readStreamWithinLimit(createReadStream(path), limit);
  checkLimit(limit, stats.size);
  return readFile(path);
}
