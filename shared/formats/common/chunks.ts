import { endToEnd } from '../../mesh/parts';

/** Writers hand over their bytes in pieces of about this size. */
export const CHUNK_BYTES = 1 << 20;

/** A piece of a file, and how much of the whole is done with it, from 0 to 1. */
export interface Chunk {
  readonly bytes: Uint8Array;
  readonly done: number;
}

export const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Parts of a file one after another, each taking an equal share of the progress. Plain bytes take none. */
export function* inTurn(...parts: (Iterable<Chunk> | Uint8Array)[]): Generator<Chunk> {
  const shares = parts.filter((part) => !(part instanceof Uint8Array)).length;
  let finished = 0;
  for (const part of parts) {
    if (part instanceof Uint8Array) yield { bytes: part, done: finished / shares };
    else {
      for (const { bytes, done } of part) yield { bytes, done: (finished + done) / shares };
      finished++;
    }
  }
}

/**
 * Gives two buffers by turns, so that one chunk can go to disk while the next is made. Fresh memory for every
 * chunk would cost as much as filling it. A buffer may hold what was last written to it.
 */
export function alternatingBuffers(): (size: number) => Uint8Array {
  const buffers = [new Uint8Array(), new Uint8Array()];
  return (size) => {
    buffers.reverse();
    if (buffers[0].length < size) buffers[0] = new Uint8Array(size);
    return buffers[0].subarray(0, size);
  };
}

/** The bytes of runs of any size, `total` in all, gathered into chunks. */
export function* packed(runs: Iterable<ArrayBufferView>, total: number): Generator<Chunk> {
  const nextBuffer = alternatingBuffers();
  let [bytes, filled, done] = [nextBuffer(Math.min(CHUNK_BYTES, total)), 0, 0];
  for (const { buffer, byteOffset, byteLength } of runs) {
    for (let at = 0; at < byteLength;) {
      const length = Math.min(byteLength - at, bytes.length - filled);
      if (length === 0) throw new RangeError('there are more bytes than were counted');
      bytes.set(new Uint8Array(buffer, byteOffset + at, length), filled);
      [at, filled] = [at + length, filled + length];
      if (filled < bytes.length) continue;
      yield { bytes, done: (done += filled) / total };
      [bytes, filled] = [nextBuffer(Math.min(CHUNK_BYTES, total - done)), 0];
    }
  }
}

/** A whole file in memory. */
export function joinChunks(chunks: Iterable<Uint8Array>): Uint8Array {
  const copies = Array.from(chunks, (chunk) => new Uint8Array(chunk));
  return endToEnd(new Uint8Array(copies.reduce((sum, { length }) => sum + length, 0)), copies);
}
