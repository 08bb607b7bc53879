// The tuned loops that turn a profile's points. surface-point.ts has the textbook formula that they are tested against.
import { cosineAndSine } from './direction';
import type { VertexRow } from './rows';
import type { Shape } from './types';

export const directionOf = ({ angle, steps }: Shape, column: number): [number, number] =>
  cosineAndSine((column * angle) / steps);

export function pairsOf(
  rows: readonly VertexRow[],
  first: 'x' | 'normalX',
  second: 'y' | 'normalY',
): Float64Array {
  const pairs = new Float64Array(2 * rows.length);
  for (let i = 0; i < rows.length; i++) {
    pairs[2 * i] = rows[i][first];
    pairs[2 * i + 1] = rows[i][second];
  }
  return pairs;
}

function turnRadii(pairs: Float64Array, cos: number, sin: number, run: Float64Array | Float32Array): void {
  for (let i = 0, at = 0, end = pairs.length; i < end; i += 2, at += 3) {
    const radius = pairs[i];
    // Adding 0 turns -0 into 0.
    run[at] = radius * cos + 0;
    run[at + 2] = radius * sin + 0;
  }
}

/** `surfacePoint` for every x, y pair, in each column in turn. Only what the turn changes is written again. */
export function* turnedColumns<Run extends Float64Array | Float32Array>(
  shape: Shape,
  pairs: Float64Array,
  columns: Iterable<number>,
  Numbers: new (length: number) => Run,
): Generator<Run> {
  const run = new Numbers(1.5 * pairs.length);
  for (let i = 0; i < pairs.length; i += 2) run[1.5 * i + 1] = pairs[i + 1];
  for (const column of columns) {
    turnRadii(pairs, ...directionOf(shape, column), run);
    yield run;
  }
}

/** Grows each value by its stride. */
export function advance(values: Uint32Array, strides: Uint32Array): void {
  for (let i = 0, end = values.length; i < end; i++) values[i] += strides[i];
}

export function fillFirstOfPairs(pairs: Float32Array, value: number): void {
  for (let i = 0, end = pairs.length; i < end; i += 2) pairs[i] = value;
}
