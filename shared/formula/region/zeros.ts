// Where a function turns and where it is 0. Each is found between the places of a grid, and then refined.
import { InputError } from '../../errors';
import { fractionOf } from '../recognise';

type Real = (u: number) => number;

const MOST_TURNS = 200;

/** The range is too long for this curve. A search for a region then tries a shorter one. */
export class RangeTooLong extends InputError {}

export const evenPlaces = (from: number, to: number, steps: number): number[] =>
  Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + (i * (to - from)) / steps));

export function ascending(values: readonly number[]): number[] {
  const [sorted, distinct] = [Float64Array.from(values).sort(), [] as number[]];
  // Adding 0 turns −0 into 0.
  for (let i = 0; i < sorted.length; i++) if (sorted[i] !== sorted[i - 1]) distinct.push(sorted[i] + 0);
  return distinct;
}

/** Two places that differ only by how they were found. */
export const isSamePlace = (a: number, b: number): boolean =>
  a === b || Math.abs(a - b) <= 1e-10 * Math.min(Math.abs(a), Math.abs(b)) + 1e-14;

/** Part of the way from one place to another, on a scale that is finest near 0, where exercises are. */
export const placeOnWideScale = (from: number, to: number, fraction: number): number =>
  Math.sinh((1 - fraction) * Math.asinh(from) + fraction * Math.asinh(to));

/** Slightly uneven, so that no wave can keep step with it. */
export function gridOver(from: number, to: number, steps: number): number[] {
  const fractions = Array.from({ length: steps - 1 }, (_, i) => (i + 1 + 0.3 * Math.sin(i * i)) / steps);
  const isWide = to - from > 40;
  const even = fractions.filter((_, i) => !isWide || i % 2).map((part) => from + part * (to - from));
  return ascending([
    from,
    ...even,
    ...(isWide ? fractions.map((part) => placeOnWideScale(from, to, part)) : []),
    to,
  ]);
}

/** A length that is small beside the range, and also beside the place itself or 1. */
export const scaleAt = (place: number, from: number, to: number): number =>
  Math.min(to - from, Math.max(1, Math.abs(place)));

/** Places ever closer to each end, where a curve may do what the grid would miss. */
export const nearEnds = (from: number, to: number): number[] =>
  [1e-2, 1e-3, 1e-5].flatMap((part) => [
    from + part * scaleAt(from, from, to),
    to - part * scaleAt(to, from, to),
  ]);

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

/** Where f is 0, between two places at which its signs differ: false position, with halving where that is slow. */
export function rootBetween(f: Real, a: number, b: number, atA = f(a), atB = f(b)): number {
  for (let round = 0; round < 200 && atA !== 0 && atB !== 0; round++) {
    const guess =
      Math.abs(atA) < Math.abs(atB) ? a + (atA * (b - a)) / (atA - atB) : b + (atB * (a - b)) / (atB - atA);
    const isSound = Number.isFinite(atA - atB) && (round < 8 || round % 2 === 1);
    if (
      isSound &&
      round > 0 &&
      Math.abs(guess - b) <= Number.EPSILON * Math.abs(b) &&
      Math.abs(a - b) < 1e-9 * Math.abs(b)
    )
      return b;
    const next = isSound && (guess - a) * (guess - b) < 0 ? guess : (a + b) / 2;
    if (next === a || next === b) break;
    const value = f(next);
    if (Number.isNaN(value)) return next;
    if (value > 0 === atB > 0) atA *= value / atB < 1 ? 1 - value / atB : 0.5;
    else [a, atA] = [b, atB];
    [b, atB] = [next, value];
  }
  return atA === 0 ? a : b;
}

/** The plain fraction or multiple of π within reach, if there is one. */
export function tidied(found: number, reach: number): number {
  if (Math.abs(found) <= reach) return 0;
  for (const unit of [1, Math.PI]) {
    const fraction = fractionOf(found / unit, 1e5, reach / Math.abs(found));
    if (fraction && fraction.denominator <= 100) return (unit * fraction.numerator) / fraction.denominator;
  }
  return found;
}

/** By golden sections, which need no derivative and so find a corner too. A smooth minimum is then found by its slope. */
export function lowestBetween(f: Real, from: number, to: number): number {
  const golden = (3 - Math.sqrt(5)) / 2;
  let [low, high] = [from, to];
  let [best, least] = [low + golden * (high - low), f(low + golden * (high - low))];
  for (let round = 0; round < 70; round++) {
    const next = best - low > high - best ? best - golden * (best - low) : best + golden * (high - best);
    const value = f(next);
    const [isBetter, isLeft] = [value < least, next < best];
    if (isBetter === isLeft) high = isBetter ? best : next;
    else low = isBetter ? best : next;
    if (isBetter) [best, least] = [next, value];
  }
  const step = Math.min(1e-5 * Math.max(1, Math.abs(best)), (to - from) / 100);
  const [before, after] = [f(best - step), f(best + step)];
  const vertex = best - (step * (after - before)) / (2 * (after - 2 * least + before));
  const isAsLow = (u: number): boolean => u > from && u < to && f(u) <= least + 1e-15 * Math.abs(least);
  const found = isAsLow(vertex) ? vertex : best;
  return (
    [1e-4, 1e-7, 1e-10]
      .map((reach) => tidied(found, reach * Math.min(1, to - from)))
      .find((u) => u !== found && isAsLow(u)) ?? found
  );
}

/** The maxima and minima inside the grid. */
export function localExtrema(f: Real, grid: readonly number[], values = grid.map((u) => f(u))): number[] {
  const brackets: [number, number, number][] = [];
  let [heading, lastMove] = [0, 0];
  for (let i = 1; i < grid.length; i++) {
    const rise = values[i] - values[i - 1];
    if (Number.isNaN(rise)) heading = 0;
    if (!(Math.abs(rise) > 1e-11 * Math.abs(values[i]))) continue;
    const sign = Math.sign(rise);
    if (sign === -heading) brackets.push([sign, grid[lastMove - 1], grid[i]]);
    [heading, lastMove] = [sign, i];
  }
  checkTurns(brackets.length);
  return brackets.map(([sign, from, to]) => lowestBetween((u) => sign * f(u), from, to));
}

export function checkTurns(count: number): void {
  if (count > MOST_TURNS)
    throw new RangeTooLong(`the formula turns more than ${MOST_TURNS} times; give it a shorter range`);
}

/** Whether f is 0 at a place, but for rounding: it is far smaller there than a little way to either side. */
export function vanishesAt(f: Real, u: number, from: number, to: number): boolean {
  const [step, size] = [1e-3 * scaleAt(u, from, to), Math.abs(f(u))];
  return (
    size === 0 ||
    [u - step, u + step].every((near) => near < from || near > to || size < 1e-7 * Math.abs(f(near)))
  );
}

/** Where f changes sign, at a zero or a pole, or touches 0. The grid's own ends are left out. */
export function zerosOf(
  f: Real,
  grid: readonly number[],
  turns = localExtrema(f, grid),
  values?: readonly number[],
): number[] {
  const [from, to] = [grid[0], grid[grid.length - 1]];
  const places = turns.length ? ascending([...grid, ...turns]) : grid;
  const zeros = turns.filter((u) => vanishesAt(f, u, from, to));
  const touches = new Set(zeros);
  let [last, before] = [NaN, NaN];
  let next = 0;
  for (const u of places) {
    const known = grid[next] === u ? values?.[next++] : undefined;
    const value = touches.has(u) ? NaN : (known ?? f(u));
    if (value === 0) continue;
    if (Math.sign(value) === -Math.sign(before)) {
      // Rounding can leave a whole stretch at 0, whose middle is the place.
      const root = rootBetween(f, last, u, before, value);
      const near = 1e-13 * Math.abs(root) + 1e-15 * (u - last);
      const [low, high] = [last, u].map((end, i) => {
        const keepsSign = (at: number): boolean => Math.sign(f(at)) === Math.sign(i ? value : before);
        const close = i ? Math.min(root + near, u) : Math.max(root - near, last);
        return bisect(keepsSign, keepsSign(close) ? close : end, root);
      });
      const middle = (low + high) / 2;
      zeros.push(tidied(middle, Math.abs(high - low) / 2 + 4e-16 * Math.abs(middle) + 1e-18 * (u - last)));
    }
    [last, before] = [u, value];
  }
  return ascending(zeros);
}
