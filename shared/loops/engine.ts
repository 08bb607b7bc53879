import * as loops from './index';

export type Loops = typeof loops;

export interface ArrayKind<Numbers> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Numbers;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Numbers;
}

/** One way to run the loops. They take only arrays that the same engine has made. */
export interface Engine {
  readonly loops: Loops;
  /** Filled with zeros. */
  readonly allocate: <Numbers extends ArrayBufferView>(Kind: ArrayKind<Numbers>, length: number) => Numbers;
}

export const JAVASCRIPT: Engine = { loops, allocate: (Kind, length) => new Kind(length) };

/** Of the buffers that are another engine's memory. */
export const OWNERS = new WeakMap<ArrayBufferLike, Engine>();

/** The engine that can work on an array. */
export const engineOf = ({ buffer }: ArrayBufferView): Engine => OWNERS.get(buffer) ?? JAVASCRIPT;

/** The array itself if it is long enough, and else a copy with plenty of room. */
export function withRoom<Numbers extends Int32Array | Uint32Array | Float64Array>(
  engine: Engine,
  Kind: ArrayKind<Numbers>,
  numbers: Numbers,
  length: number,
): Numbers {
  if (numbers.length >= length) return numbers;
  const grown = engine.allocate(Kind, Math.max(length, 2 * numbers.length));
  grown.set(numbers);
  return grown;
}

export const BATCH = 4096;

/** A call that has begun stays in the code that it began in, which at first is slow. So long work is many calls. */
export function inBatches(count: number, work: (first: number, last: number) => void): void {
  for (let first = 0; first < count; first += BATCH) work(first, Math.min(first + BATCH, count));
}

/** Calls `visit` for each number that `next` finds below `count`. It gives `last` if it finds none. */
export function forEachFound(
  count: number,
  next: (first: number, last: number) => number,
  visit: (found: number) => void,
): void {
  inBatches(count, (first, last) => {
    for (let found = next(first, last); found < last; found = next(found + 1, last)) visit(found);
  });
}

/** 0, `step`, 2 × `step` and so on. */
export function multiples({ allocate, loops }: Engine, length: number, step: number): Uint32Array {
  const numbers = allocate(Uint32Array, length);
  inBatches(length, (first, last) => loops.fillMultiples(numbers, first, last, step));
  return numbers;
}
