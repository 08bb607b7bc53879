import type { Bounds } from '../../curve/types';
import { sizeOf } from '../../mesh/bounds';
import { CHUNK_BYTES, type Chunk } from './chunks';

export const SPACE = 0x20;
export const NEWLINE = 0x0a;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;

/** The four digits of each number below 10,000, as one little-endian word. */
const DIGITS = new Uint32Array(10_000);
for (let i = 0; i < DIGITS.length; i++)
  DIGITS[i] =
    0x30303030 + ((i / 1000) | 0) + (((i / 100) % 10) << 8) + (((i / 10) % 10) << 16) + ((i % 10) << 24);

/** Room for a number on the fast path: a sign, 10 digits, a point, 8 decimals, a separator and word-sized spill. */
const NUMBER_BYTES = 32;
const FAST_DECIMALS = 8;
const POWERS = Float64Array.from({ length: FAST_DECIMALS + 1 }, (_, i) => Number(`1e${i}`));

/** Enough decimals to be right to 1e-7 of the model's size. A lone point goes by its distance from the origin. */
export function decimalsFor(bounds: Bounds): number {
  const size = sizeOf(bounds) || Math.max(...bounds.max.map(Math.abs)) || 1;
  return Math.max(0, 7 - Math.floor(Math.log10(size)));
}

/** A plain decimal of any magnitude: no exponent, no trailing zeros and no -0. */
export function plainDecimal(value: number, decimals: number): string {
  const magnitude = Math.abs(value);
  const significant = decimals + 1 + Number(magnitude.toExponential().split('e')[1]);
  if (significant < 0 || magnitude === 0) return '0';
  if (significant === 0)
    return magnitude.toExponential() < '5'
      ? '0'
      : plainDecimal(Math.sign(value) * Number(`1e-${decimals}`), decimals);
  const rounded = significant > 17 ? magnitude : Number(magnitude.toPrecision(significant));
  const [mantissa, exponent] = rounded.toExponential().split('e');
  const digits = mantissa.replace('.', '');
  const whole = Number(exponent) + 1;
  const sign = value < 0 ? '-' : '';
  if (whole <= 0) return `${sign}0.${'0'.repeat(-whole)}${digits}`;
  if (whole >= digits.length) return sign + digits.padEnd(whole, '0');
  return `${sign}${digits.slice(0, whole)}.${digits.slice(whole)}`;
}

/** Writes the digits of a number below 2³¹, four at a time, and returns where they end. */
function putDigits(view: DataView, start: number, value: number): number {
  const high = (value / 10_000) | 0;
  if (high === 0) return putLeadingDigits(view, start, value);
  let at: number;
  if (high < 10_000) at = putLeadingDigits(view, start, high);
  else {
    at = putLeadingDigits(view, start, (high / 10_000) | 0) + 4;
    view.setUint32(at - 4, DIGITS[high % 10_000], true);
  }
  view.setUint32(at, DIGITS[value - 10_000 * high], true);
  return at + 4;
}

function putLeadingDigits(view: DataView, at: number, value: number): number {
  const length = value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
  view.setUint32(at, DIGITS[value] >>> (32 - 8 * length), true);
  return at + length;
}

/** ASCII text, made straight into bytes: going through strings is ten times slower. */
export class TextBuffer {
  length = 0;
  private bytes = new Uint8Array(4096);
  private view = new DataView(this.bytes.buffer);

  text(text: string): void {
    this.reserve(text.length);
    for (let i = 0; i < text.length; i++) this.bytes[this.length++] = text.charCodeAt(i);
  }

  /** A whole number from 0 to 2³¹ - 1, and then the character `after`. */
  integer(value: number, after: number): void {
    this.reserve(NUMBER_BYTES);
    const end = putDigits(this.view, this.length, value | 0);
    this.bytes[end] = after;
    this.length = end + 1;
  }

  /** As `plainDecimal` writes it, and then the character `after`. */
  decimal(value: number, decimals: number, after: number): void {
    const magnitude = Math.abs(value);
    if (decimals > FAST_DECIMALS || !(magnitude < 1e9)) {
      this.text(plainDecimal(value, decimals) + String.fromCharCode(after));
      return;
    }
    this.reserve(NUMBER_BYTES);
    const { bytes, view } = this;
    let at = this.length;
    let whole = magnitude | 0;
    let fraction =
      (((magnitude - whole) * POWERS[decimals] + 0.5) | 0) * (POWERS[FAST_DECIMALS - decimals] | 0);
    if (fraction === 100_000_000) {
      whole++;
      fraction = 0;
    }
    if (value < 0 && (whole | fraction) !== 0) bytes[at++] = MINUS;
    at = putDigits(view, at, whole);
    if (fraction !== 0) {
      const high = (fraction / 10_000) | 0;
      bytes[at] = POINT;
      view.setUint32(at + 1, DIGITS[high], true);
      view.setUint32(at + 5, DIGITS[fraction - 10_000 * high], true);
      at += 1 + decimals;
      while (bytes[at - 1] === ZERO) at--;
    }
    bytes[at] = after;
    this.length = at + 1;
  }

  /** The `width` numbers of one item in a flat array, with `between` between them and `after` at the end. */
  decimals(
    values: ArrayLike<number>,
    item: number,
    width: number,
    decimals: number,
    between = SPACE,
    after = NEWLINE,
  ): void {
    for (let i = 0; i < width; i++)
      this.decimal(values[width * item + i], decimals, i < width - 1 ? between : after);
  }

  /** Hands over what has been written, and starts again. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length);
    this.length = 0;
    return taken;
  }

  private reserve(more: number): void {
    if (this.length + more > this.bytes.length) this.grow(more);
  }

  private grow(more: number): void {
    const larger = new Uint8Array(2 * (this.length + more));
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

type WriteRecord = (out: TextBuffer, index: number) => void;

function fillChunk(out: TextBuffer, first: number, count: number, write: WriteRecord): number {
  let index = first;
  while (index < count && out.length < CHUNK_BYTES) write(out, index++);
  return index;
}

/** `count` records, written only as the chunks are asked for. */
export function* textChunks(count: number, write: WriteRecord): Generator<Chunk> {
  const out = new TextBuffer();
  for (let index = 0; index < count;) {
    index = fillChunk(out, index, count, write);
    yield { bytes: out.take(), done: index / count };
  }
}
