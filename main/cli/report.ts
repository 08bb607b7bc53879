import type { Bounds } from '../../shared/curve/types';
import type { Vec } from '../../shared/curve/vector';
import { multipleOfPi, writeMultiple } from '../../shared/formula/recognise';

export type Row = readonly [label: string, text: string];

/** One part of what `info` says: as keys for --json, and as rows for people. */
export interface Report {
  readonly keys: object;
  readonly rows: readonly Row[];
}

const DIGITS = 9;
const LONGEST_LIST = 40;

/** Nine digits. What is only rounding beside `scale` shows as 0. */
export function showNumber(value: number, scale = 0): string {
  if (Number.isNaN(value)) return 'could not be worked out';
  if (!Number.isFinite(value)) return value < 0 ? 'minus infinity' : 'infinite';
  return Math.abs(value) < 1e-12 * scale ? '0' : String(Number(value.toPrecision(DIGITS)));
}

export const reachOf = (values: Vec): number => Math.max(...values.map(Math.abs));

export const showPoint = (point: Vec, scale = reachOf(point)): string =>
  `(${point.map((value) => showNumber(value, scale)).join(', ')})`;

export function boundsRow({ min, max }: Bounds): Row {
  const scale = reachOf([...min, ...max]);
  return ['Bounds', `${showPoint(min, scale)} to ${showPoint(max, scale)}`];
}

/** The measures of the round shape. `unit` is given ² or ³. */
export function exactRows(
  exact: Record<'area' | 'volume', number | null>,
  unit: (power: string) => string,
): Row[] {
  return (['area', 'volume'] as const).flatMap((key): Row[] => {
    const value = exact[key];
    if (value === null) return [];
    if (!Number.isFinite(value)) return [[`Exact ${key}`, showNumber(value)]];
    const multiple = multipleOfPi(value);
    const agrees = multiple ? `, which agrees with ${writeMultiple(multiple)}` : '';
    return [[`Exact ${key}`, showNumber(value) + unit(key === 'area' ? '²' : '³') + agrees]];
  });
}

/** An item a row, under one label. */
export function listRows<T>(label: string, items: readonly T[], show: (item: T) => string): Row[] {
  const lines = items.slice(0, LONGEST_LIST).map(show);
  if (items.length > LONGEST_LIST) lines.push(`and ${items.length - LONGEST_LIST} more, which --json lists`);
  return lines.length ? lines.map((line, i) => [i ? '' : label, line]) : [[label, 'none']];
}

export function formatRows(rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([label]) => label.length)) + 2;
  return rows.map(([label, text]) => label.padEnd(width) + text).join('\n');
}
