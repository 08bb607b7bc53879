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
