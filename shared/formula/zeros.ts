// Where a function turns and where it is 0. Each is found between the places of a grid, and then refined.
import { InputError } from '../errors';
import type { RealFunction } from './evaluate';

const GRID_STEPS = 2048;
const MOST_TURNS = 200;

export const evenPlaces = (from: number, to: number, steps = GRID_STEPS): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + (i * (to - from)) / steps));

export const ascending = (values: readonly number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

/** The last place from `inside` towards `outside` at which the test still holds. */
export function bisect(holds: (u: number) => boolean, inside: number, outside: number): number {
  for (let round = 0; round < 120; round++) {
    const middle = (inside + outside) / 2;
    if (middle === inside || middle === outside) break;
    if (holds(middle)) inside = middle;
    else outside = middle;
  }
  return inside;
}

/** The shortest decimal within `reach` that does as well. A flat minimum is found only to eight digits. */
export function tidied(found: number, reach: number, cost: RealFunction): number {
  for (let decimals = 0; decimals < 15; decimals++) {
    const short = Number(found.toFixed(decimals)) + 0;
    if (Math.abs(short - found) <= reach && cost(short) <= cost(found)) return short;
  }
  return found;
}

/** By ternary search, which needs no derivative and so finds a corner too. */
export function lowestBetween(f: RealFunction, from: number, to: number): number {
  let [low, high] = [from, to];
  for (let round = 0; round < 100; round++) {
    const third = (high - low) / 3;
    if (f(low + third) < f(high - third)) high -= third;
    else low += third;
  }
  return tidied((low + high) / 2, (to - from) / 1000, f);
}

/** The maxima and minima inside the grid. */
export function localExtrema(f: RealFunction, grid: readonly number[]): number[] {
  const values = grid.map(f);
  const turns: number[] = [];
  let [heading, lastMove] = [0, 0];
  for (let i = 1; i < grid.length; i++) {
    const rise = values[i] - values[i - 1];
    if (!(Math.abs(rise) > 1e-13 * Math.abs(values[i]))) continue;
    const sign = Math.sign(rise);
    if (sign === -heading) turns.push(lowestBetween((u) => sign * f(u), grid[lastMove - 1], grid[i]));
    if (turns.length > MOST_TURNS)
      throw new InputError(`the formula turns more than ${MOST_TURNS} times; give it a shorter range`);
    [heading, lastMove] = [sign, i];
  }
  return turns;
}

/** Where f changes sign or touches 0, the ends included. A pole is no zero, and neither is a stretch that is all 0. */
export function zerosOf(f: RealFunction, grid: readonly number[]): number[] {
  const places = ascending([...grid, ...localExtrema(f, grid)]);
  const values = places.map(f);
  const size = (u: number): number => Math.abs(f(u));
  const zeros: number[] = [];
  let cell = 0;
  places.forEach((u, i) => {
    while (cell < grid.length - 2 && grid[cell + 1] <= u) cell++;
    const step = grid[cell + 1] - grid[cell];
    const around = (at: number): number[] =>
      [at - step, at + step].filter((near) => near >= grid[0] && near <= grid[grid.length - 1]).map(size);
    const isZero = (at: number, fraction: number): boolean => size(at) < fraction * Math.min(...around(at));
    const isDip = [values[i - 1] ?? Infinity, values[i + 1] ?? Infinity].every(
      (next) => Math.abs(next) >= Math.abs(values[i]),
    );
    const add = (at: number): void => void (at - (zeros.at(-1) ?? -Infinity) > step / 1e4 && zeros.push(at));
    if (isDip && isZero(u, 1e-7)) add(u);
    if (Math.sign(values[i]) * Math.sign(values[i + 1]) !== -1) return;
    const root = tidied(
      bisect((at) => Math.sign(f(at)) === Math.sign(values[i]), u, places[i + 1]),
      step / 1e6,
      size,
    );
    if (isZero(root, 1e-2)) add(root);
  });
  return zeros;
}
