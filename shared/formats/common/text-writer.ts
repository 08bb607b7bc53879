import type { Bounds } from '../../curve/types';
import { longestSide } from '../../mesh/bounds';
import { alternatingBuffers, CHUNK_BYTES, type Chunk } from './chunks';

export const SPACE = 0x20;
export const NEWLINE = 0x0a;
export const SLASH = 0x2f;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** The four digits of each number below 10,000, as one little-endian word. */
const DIGITS = new Int32Array(10_000);
for (let i = 0; i < DIGITS.length; i++)
  DIGITS[i] =
    0x30303030 + ((i / 1000) | 0) + (((i / 100) % 10) << 8) + (((i / 10) % 10) << 16) + ((i % 10) << 24);

/** Room for a number on the fast path: a sign, 10 digits, a point, 8 decimals, a separator and word-sized spill. */
const NUMBER_BYTES = 32;
const FAST_DECIMALS = 8;
const POWERS = Int32Array.from({ length: FAST_DECIMALS + 1 }, (_, i) => Number(`1e${i}`));

/** Enough decimals to be right to 1e-7 of the model's size. A lone point goes by its distance from the origin. */
export function decimalsFor(bounds: Bounds): number {
  const size = longestSide(bounds) || Math.max(...bounds.max.map(Math.abs)) || 1;
  return Math.max(0, 7 - Math.floor(Math.log10(size)));
}

/** A plain decimal of any magnitude: no exponent, no trailing zeros and no -0. */
export function fixedDecimal(value: number, decimals: number): string {
  const magnitude = Math.abs(value);
  const significant = decimals + 1 + Number(magnitude.toExponential().split('e')[1]);
  if (significant < 0 || magnitude === 0) return '0';
  if (significant === 0)
    return magnitude.toExponential() < '5'
      ? '0'
      : fixedDecimal(Math.sign(value) * Number(`1e-${decimals}`), decimals);
  const rounded = significant > 17 ? magnitude : Number(magnitude.toPrecision(significant));
  const [mantissa, exponent] = rounded.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const whole = Number(exponent) + 1;
  const sign = value < 0 ? '-' : '';
  if (whole <= 0) return `${sign}0.${'0'.repeat(-whole)}${digits}`;
  if (whole >= digits.length) return sign + digits.padEnd(whole, '0');
  return `${sign}${digits.slice(0, whole)}.${digits.slice(whole)}`;
}

/** Writes a number below 2³¹, four digits at a time, and returns where it ends. */
function putDigits(view: DataView, start: number, value: number): number {
  const high = (value / 10_000) | 0;
  const lead = high === 0 ? value : high < 10_000 ? high : (high / 10_000) | 0;
  const length = lead < 100 ? (lead < 10 ? 1 : 2) : lead < 1000 ? 3 : 4;
  view.setInt32(start, DIGITS[lead] >> (32 - 8 * length), true);
  let at = start + length;
  if (high === 0) return at;
  if (high >= 10_000) {
    view.setInt32(at, DIGITS[high - 10_000 * lead], true);
    at += 4;
  }
  view.setInt32(at, DIGITS[value - 10_000 * high], true);
  return at + 4;
}

/** ASCII text, made straight into bytes: going through strings is ten times slower. */
export class TextBuffer {
  length = 0;
  private bytes: Uint8Array = new Uint8Array();
  private view: DataView = new DataView(this.bytes.buffer);
  private readonly single = new Float64Array(1);

  /** Starts afresh in `bytes`, and moves to a larger buffer of its own if that runs out. */
  start(bytes: Uint8Array): void {
    this.length = 0;
    this.use(bytes);
  }

  text(text: string): void {
    this.reserve(text.length);
    const { bytes, length } = this;
    for (let i = 0; i < text.length; i++) bytes[length + i] = text.charCodeAt(i);
    this.length = length + text.length;
  }

  /** A whole number from 0 to 2³¹ - 1, and then the character `after`. */
  integer(value: number, after: number): void {
    this.reserve(NUMBER_BYTES);
    const end = putDigits(this.view, this.length, value | 0);
    this.bytes[end] = after;
    this.length = end + 1;
  }

  /** `values` from `start` up to `end`, each with a space after it but the last, which has `after`. */
  integers(values: Uint32Array, start: number, end: number, after: number): void {
    this.reserve(NUMBER_BYTES * (end - start));
    const { view } = this;
    let at = this.length;
    for (let i = start; i < end; i++) {
      at = putDigits(view, at, values[i] | 0);
      view.setUint8(at++, SPACE);
    }
    view.setUint8(at - 1, after);
    this.length = at;
  }

  /** A line of OBJ corners, `a/b/b`, counting from 1. Most of that format is these, so they have a loop of their own. */
  corners(firsts: Uint32Array, others: Uint32Array, start: number, end: number): void {
    this.reserve(2 * NUMBER_BYTES * (end - start));
    const { view } = this;
    let at = this.length;
    for (let i = start; i < end; i++) {
      const slash = putDigits(view, at, (firsts[i] + 1) | 0);
      view.setUint8(slash, SLASH);
      at = putDigits(view, slash + 1, (others[i] + 1) | 0);
      view.setUint8(at, SLASH);
      at = putDigits(view, at + 1, (others[i] + 1) | 0);
      view.setUint8(at++, i < end - 1 ? SPACE : NEWLINE);
    }
    this.length = at;
  }

  /** As `fixedDecimal` writes it, and then the character `after`. */
  decimal(value: number, decimals: number, after: number): void {
    this.single[0] = value;
    this.decimals(this.single, 0, 1, decimals, after, after);
  }

  /** The `width` numbers of one item in a flat array, with `between` between them and `after` at the end. */
  decimals(
    values: Float64Array | Float32Array,
    item: number,
    width: number,
    decimals: number,
    between = SPACE,
    after = NEWLINE,
  ): void {
    for (let i = width * item, end = i + width; i < end; i++) {
      const separator = i < end - 1 ? between : after;
      const magnitude = Math.abs(values[i]);
      if (decimals > FAST_DECIMALS || !(magnitude < 1e9)) {
        this.text(fixedDecimal(values[i], decimals) + String.fromCharCode(separator));
        continue;
      }
      this.reserve(NUMBER_BYTES);
      const { view } = this;
      let at = this.length;
      const truncated = magnitude | 0;
      const rounded = ((magnitude - truncated) * POWERS[decimals] + 0.5) | 0;
      // 1 when the fraction rounds up to a whole. No branch, so that meeting it late costs no recompiling.
      const carry = (POWERS[decimals] - 1 - rounded) >>> 31;
      const whole = truncated + carry;
      const fraction = Math.imul(rounded & (carry - 1), POWERS[FAST_DECIMALS - decimals]);
      view.setUint8(at, MINUS);
      at = putDigits(view, values[i] < 0 && (whole | fraction) !== 0 ? at + 1 : at, whole);
      if (fraction !== 0) {
        const high = (fraction / 10_000) | 0;
        view.setUint8(at, POINT);
        view.setInt32(at + 1, DIGITS[high], true);
        view.setInt32(at + 5, DIGITS[fraction - 10_000 * high], true);
        at += 1 + decimals;
        while (view.getUint8(at - 1) === ZERO) at--;
      }
      view.setUint8(at, separator);
      this.length = at + 1;
    }
  }

  /** What has been written since the start, not copied. */
  written(): Uint8Array {
    return this.bytes.subarray(0, this.length);
  }

  private reserve(more: number): void {
    if (this.length + more > this.bytes.length) this.grow(2 * (this.length + more));
  }

  private grow(room: number): void {
    const larger = new Uint8Array(room);
    larger.set(this.written());
    this.use(larger);
  }

  private use(bytes: Uint8Array): void {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer);
  }
}

/** More than a usual record needs. A longer one makes the buffer grow. */
const RECORD_BYTES = 256;

type WriteRecord<Run> = (out: TextBuffer, index: number, run: Run) => void;

function fillChunk<Run>(
  out: TextBuffer,
  run: Run,
  first: number,
  count: number,
  write: WriteRecord<Run>,
): number {
  let index = first;
  while (index < count && out.length < CHUNK_BYTES) write(out, index++, run);
  return index;
}

/** Runs of records, `total` in all, written only as the chunks are asked for. */
export function* chunksOfRuns<Run>(
  total: number,
  runs: Iterable<Run>,
  countOf: (run: Run) => number,
  write: WriteRecord<Run>,
): Generator<Chunk> {
  const out = new TextBuffer();
  const nextBuffer = alternatingBuffers();
  let [done, isStarted] = [0, false];
  for (const run of runs) {
    for (let index = 0, count = countOf(run); index < count;) {
      if (!isStarted)
        out.start(nextBuffer(Math.min(CHUNK_BYTES, RECORD_BYTES * (total - done)) + RECORD_BYTES));
      const end = fillChunk(out, run, index, count, write);
      [done, index] = [done + end - index, end];
      isStarted = out.length < CHUNK_BYTES && done < total;
      if (!isStarted) yield { bytes: out.written(), done: done / total };
    }
  }
}

export const textChunks = (count: number, write: WriteRecord<unknown>): Generator<Chunk> =>
  chunksOfRuns(count, [null], () => count, write);
