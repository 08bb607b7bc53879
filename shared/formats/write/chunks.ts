/** Writers hand over their bytes in pieces of about this size. */
export const CHUNK_BYTES = 1 << 20;

/** A piece of a file, and how much of the whole is done with it, from 0 to 1. */
export interface Chunk {
  readonly bytes: Uint8Array;
  readonly done: number;
}

export const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);

/** Records of a fixed size. `fill` writes those from `first` up to `end` at the start of the view. */
export function* binaryChunks(
  count: number,
  recordBytes: number,
  fill: (view: DataView, first: number, end: number) => void,
): Generator<Chunk> {
  const perChunk = Math.floor(CHUNK_BYTES / recordBytes);
  for (let first = 0; first < count; first += perChunk) {
    const end = Math.min(first + perChunk, count);
    const bytes = new Uint8Array((end - first) * recordBytes);
    fill(new DataView(bytes.buffer), first, end);
    yield { bytes, done: end / count };
  }
}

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
