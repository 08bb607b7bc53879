// The usual lines of a mesh in text. Each function gives -1 for anything else, which is left to the Scanner.
import type { Bytes, Double, Doubles, Int, Ints, Naturals } from './primitives';

const LINE_FEED = 10;
const RETURN = 13;
const SPACE = 32;
const MINUS = 45;
const POINT = 46;
const ZERO = 48;
const NINE = 57;

/** Three decimals of up to 15 digits, one space apart. Gives the place after the first byte of the line's end. */
export function readPosition(bytes: Bytes, at: Int, into: Doubles, start: Int): Int {
  for (let i = 0; i < 3; i++) {
    const minuses = bytes[at] === MINUS ? 1 : 0;
    at += minuses;
    const first = at;
    let value: Double = 0;
    let power: Double = 1;
    let byte: Int = bytes[at];
    for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]) value = value * 10 + (byte - ZERO);
    if (at === first) return -1;
    if (byte === POINT)
      for (byte = bytes[++at]; byte >= ZERO && byte <= NINE; byte = bytes[++at]) {
        value = value * 10 + (byte - ZERO);
        power *= 10;
      }
    const endsRight = i < 2 ? byte === SPACE : byte === LINE_FEED || byte === RETURN;
    if (!endsRight || at - first > 15) return -1;
    // With both operands exact, the one rounding of a division is the right one (Clinger, 1990).
    into[start + i] = (value / power) * (1 - 2 * minuses);
    at++;
  }
  return at;
}

/** `count` indices below `limit`, each after one space. Gives their end, which is at most 10 bytes on for each. */
export function readIndices(bytes: Bytes, at: Int, into: Naturals, start: Int, count: Int, limit: Int): Int {
  let byte: Int = bytes[at];
  for (let i = 0; i < count; i++) {
    if (byte !== SPACE) return -1;
    const first = ++at;
    let value = 0;
    for (byte = bytes[at]; byte >= ZERO && byte <= NINE && at < first + 9; byte = bytes[++at])
      value = (value * 10 + byte - ZERO) | 0;
    if (at === first || value >= limit) return -1;
    into[start + i] = value;
  }
  return byte > SPACE ? -1 : at;
}

/** Fills `positions` with lines up to `end`, until one is not usual. `cursor` holds the next byte and the next number. */
export function readPositionLines(
  bytes: Bytes,
  end: Int,
  positions: Doubles,
  length: Int,
  cursor: Ints,
): void {
  let at = cursor[0];
  let filled = cursor[1];
  for (; filled < length && at < end; filled += 3) {
    let next = readPosition(bytes, at, positions, filled);
    if (next < 0 || (bytes[next - 1] === RETURN && bytes[next++] !== LINE_FEED)) break;
    at = next;
  }
  cursor[0] = at;
  cursor[1] = filled;
}

/** Takes all the lines up to `end` as faces of OFF, and gives how many. A zero must follow the last, or a line feed. */
export function readFaceLines(
  bytes: Bytes,
  at: Int,
  end: Int,
  vertices: Int,
  faceStarts: Naturals,
  indices: Naturals,
): Int {
  let face = 0;
  for (let corner = 0; at < end; faceStarts[++face] = corner) {
    const digit: Int = bytes[at];
    const size = digit - ZERO;
    if (size < 3 || size > 9) return -1;
    at = readIndices(bytes, at + 1, indices, corner, size, vertices);
    if (at < 0) return -1;
    corner += size;
    while (bytes[at] === SPACE) at++;
    if (bytes[at] === RETURN) at++;
    if (bytes[at] !== LINE_FEED && at < end) return -1;
    at++;
  }
  return face;
}
