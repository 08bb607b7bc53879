// Copying a long list of points to another thread takes longer than most jobs do, so profiles travel as flat numbers.
import { controlPoint, JOINS, type ControlPoint } from '../../../shared/document/points';

const NUMBERS_A_POINT = 4;
const FEWEST_PACKED = 1000;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Rebuilds object literals, with `replace` asked about each first. Lists are not searched. */
function mapRecords(
  value: unknown,
  replace: (record: Record<string, unknown>) => object | undefined,
): unknown {
  if (!isRecord(value)) return value;
  return (
    replace(value) ??
    Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapRecords(part, replace)]))
  );
}

/** One profile goes to several jobs, its build, its recovery and its next edit, and has often come from one. */
const knownNumbers = new WeakMap<readonly ControlPoint[], Float64Array>();

function numbersOf(points: readonly ControlPoint[]): Float64Array {
  const known = knownNumbers.get(points);
  if (known) return known;
  const numbers = new Float64Array(NUMBERS_A_POINT * points.length);
  for (let i = 0, at = 0; i < points.length; i++, at += NUMBERS_A_POINT) {
    const { x, y, weight, join } = points[i];
    numbers[at] = x;
    numbers[at + 1] = y;
    numbers[at + 2] = weight ?? 1;
    numbers[at + 3] = join ? JOINS.indexOf(join) + 1 : 0;
  }
  knownNumbers.set(points, numbers);
  return numbers;
}

function pointsOf(numbers: Float64Array): ControlPoint[] {
  const points = new Array<ControlPoint>(numbers.length / NUMBERS_A_POINT);
  for (let i = 0, at = 0; i < points.length; i++, at += NUMBERS_A_POINT) {
    const join = numbers[at + 3] ? JOINS[numbers[at + 3] - 1] : undefined;
    const weight = numbers[at + 2];
    points[i] =
      weight === 1 && !join
        ? { x: numbers[at], y: numbers[at + 1] }
        : controlPoint([numbers[at], numbers[at + 1]], weight, join);
  }
  knownNumbers.set(points, numbers);
  return points;
}

export const packed = (message: unknown): unknown =>
  mapRecords(message, ({ points, ...rest }) =>
    Array.isArray(points) && points.length >= FEWEST_PACKED && isRecord(points[0])
      ? { ...rest, packedPoints: numbersOf(points as ControlPoint[]) }
      : undefined,
  );

export const unpacked = (message: unknown): unknown =>
  mapRecords(message, ({ packedPoints, ...rest }) =>
    packedPoints instanceof Float64Array ? { ...rest, points: pointsOf(packedPoints) } : undefined,
  );
