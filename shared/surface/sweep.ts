// The tuned loops that turn a profile's points. surface-point.ts has the plain formula that they are tested against.
import { cosineAndSine } from './direction';
import type { Row } from './rows';
import type { Shape } from './types';

export const directionOf = ({ angle, steps }: Shape, column: number): [number, number] =>
  cosineAndSine((column * angle) / steps);

export function pairsOf(rows: readonly Row[], first: 'x' | 'normalX', second: 'y' | 'normalY'): Float64Array {
  const pairs = new Float64Array(2 * rows.length);
  for (let i = 0; i < rows.length; i++) {
    pairs[2 * i] = rows[i][first];
    pairs[2 * i + 1] = rows[i][second];
  }
  return pairs;
}

/** `surfacePoint` for every x, y pair, written into `out` from `start`. */
export function turnPairs(
  pairs: Float64Array,
  cos: number,
  sin: number,
  out: Float64Array | Float32Array,
  start: number,
): void {
  // Adding 0 turns -0 into 0.
  for (let i = 0, at = start; i < pairs.length; i += 2, at += 3) {
    out[at] = pairs[i] * cos + 0;
    out[at + 1] = pairs[i + 1];
    out[at + 2] = pairs[i] * sin + 0;
  }
}

/** Writes `first`, with each value grown `times` by its stride, into `out` from `start`. */
export function advance(
  first: Uint32Array,
  strides: Uint32Array,
  times: number,
  out: Uint32Array,
  start: number,
): void {
  for (let i = 0; i < first.length; i++) out[start + i] = (first[i] | 0) + Math.imul(times, strides[i]);
}
