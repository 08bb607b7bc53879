// Lines of numbers that are no points: counts above them, and knots below.
import { checkSpline } from '../../curve/b-spline';
import { distance, dot, subtract, unit, type Vec } from '../../curve/vector';
import { InputError, orRefusal } from '../../errors';
import { isNumber, numbersOf, offsetOf, type Row } from './rows';
import type { Source } from './source';
import type { CountRow, CurveForm, TableColumn } from './types';

const isCount = (value = NaN): boolean => Number.isInteger(value) && value >= 0;

export const holdsOnlyCounts = ({ cells, isTuple }: Row): boolean =>
  !isTuple && cells.every(({ value }) => isCount(value));

/** "3 0" above rows of three numbers. */
export function standsAbove(row: Row, [next, after]: readonly (Row | undefined)[]): boolean {
  const width = next && numbersOf(next).length;
  return (
    holdsOnlyCounts(row) &&
    width !== undefined &&
    width > 1 &&
    width !== row.cells.length &&
    width === (after && numbersOf(after).length)
  );
}

/** One row that holds every point, cut into a row for each. `above` may count them. */
export function cutIntoPoints(source: Source, row: Row, above: readonly Row[]): Row[] | undefined {
  if (row.cells.length < 4 || !row.cells.every((cell) => isNumber(cell) && !cell.name)) return undefined;
  const widthFor = (cells: number, count = NaN): number | undefined =>
    [2, 3].find((width) => width * count === cells) ?? [2, 3].find((width) => width * (count + 1) === cells);
  const inTurn = (from: number, width: number): Row[] =>
    Array.from({ length: (row.cells.length - from) / width }, (_, i) => ({
      ...row,
      delimiters: 0,
      cells: row.cells.slice(from + i * width, from + (i + 1) * width),
    }));

  const { length } = row.cells;
  const counted = above.flatMap(numbersOf).flatMap(({ value }) => widthFor(length, value) ?? []);
  if (counted.length) return inTurn(0, counted[0]);
  const afterCount = length % 2 ? widthFor(length - 1, row.cells[0].value) : undefined;
  if (afterCount) return [{ ...row, cells: row.cells.slice(0, 1) }, ...inTurn(1, afterCount)];
  const isFlat = row.cells.every(({ value }, i) => i % 3 < 2 || value === 0);
  const width = length % 3 === 0 && (isFlat || length % 2) ? 3 : 2;
  if (length % width) return undefined;
  source.note(
    `took the numbers of the one line ${width} at a time; a count above it says otherwise`,
    offsetOf(row),
  );
  return inTurn(0, width);
}

/** Samples of a smooth curve come in steps of much the same length and direction. */
function leadsOnSmoothly([first, second, third]: readonly Vec[]): boolean {
  const ratio = distance(first, second) / distance(second, third);
  return ratio > 0.2 && ratio < 2 && dot(unit(subtract(second, first)), unit(subtract(third, second))) > 0.8;
}

/** Whether a first row that is as wide as the others may count them. */
export function countRowOf(row: Row, columns: readonly TableColumn[]): CountRow | undefined {
  const rest = columns[0].values.length - 1;
  if (!holdsOnlyCounts(row) || columns.some(({ name }) => name) || rest < 2) return undefined;
  const pointAt = (i: number): Vec => columns.map(({ values }) => values[i]);
  const [numbers, text] = [pointAt(0), row.line];
  const [first, second] = numbers;
  const xs = columns[0].values;
  // Each side of an airfoil starts again at the nose.
  if (numbers.length === 2 && first > 1 && second > 1 && first + second === rest && xs[1] < xs[first]) {
    const nose = Math.abs(xs[first + 1] - xs[1]) < 0.05 * (xs[first] - xs[1]);
    if (nose) return { text, isLikely: true, firstSide: first };
  }
  const countsRest = numbers.includes(rest) || (first === rest - 1 && second <= 1);
  const isWrittenWhole = row.cells.every((cell) => /^\d+$/.test(cell.text));
  // Four small whole points are a textbook's cubic, whatever they start with.
  const isExercise = rest < 4 && columns.every(({ values }) => values.every(Number.isInteger));
  if (!countsRest || !isWrittenWhole || isExercise || leadsOnSmoothly([0, 1, 2].map(pointAt)))
    return undefined;

  let longestStep = 0;
  for (let i = 2; i <= rest; i++) longestStep = Math.max(longestStep, distance(pointAt(i - 1), pointAt(i)));
  const standsApart = numbers.includes(rest) && distance(numbers, pointAt(1)) > 2 * longestStep;
  const isCountAndFlag = first === rest && second >= 1 && second <= 3;
  const isDegreeAndCount = second === rest && first === rest - 1;
  return { text, isLikely: rest > 2 && (standsApart || isCountAndFlag || isDegreeAndCount) };
}

/** The numbers after `count` points as their knot vector, which may follow a count or a flag of its own. */
export function splineOf(numbers: readonly number[], count: number): CurveForm | undefined {
  const points = new Array<Vec>(count).fill([0, 0]);
  for (const skipped of numbers[0] === numbers.length - 1 ? [1, 0] : [0, 1]) {
    const knots = numbers.slice(skipped);
    const degree = knots.length - count - 1;
    const isSound =
      count > 2 && !(orRefusal(() => checkSpline({ points, degree, knots })) instanceof InputError);
    if (isSound && (!skipped || isCount(numbers[0]))) return { kind: 'spline', degree, knots };
  }
  return undefined;
}

/** Whether a row such as "3 4" counts the points after it, and gives the degree, order or number of their knots. */
export function countsSpline(row: Row, numbers: readonly number[], count: number): boolean {
  const spline = holdsOnlyCounts(row) ? splineOf(numbers, count) : undefined;
  if (spline?.kind !== 'spline') return false;
  const { degree, knots } = spline;
  const values = row.cells.map(({ value }) => value);
  const isClamped = knots[degree] === knots[0];
  return (
    values.includes(count) &&
    (isClamped || [degree, degree + 1, knots.length].some((each) => values.includes(each)))
  );
}
