// The range of the variable, which two curves find by themselves.
import { InputError } from '../errors';
import { LARGEST } from './domain';
import { withValues, type FormulaSource, type Variable } from './equations';
import { valueOf, type RealFunction } from './evaluate';
import { FormulaError, parseExpression, quoted } from './parse';
import { bisect, evenPlaces, tidied, zerosOf } from './zeros';

/** Crossings are looked for this far from 0, and then this far. */
const REACHES = [100, 10_000];
/** More than this, and the curves most likely go on crossing for ever. */
const MOST_CROSSINGS = 8;

/** The parts of a grid on which f is real, each taken to its very edges. */
function realStretches(f: RealFunction, grid: readonly number[]): number[][] {
  const isReal = (u: number): boolean => Number.isFinite(f(u));
  const edge = (inside: number, outside: number): number =>
    tidied(bisect(isReal, inside, outside), Math.abs(outside - inside) / 1e6, (u) => Math.abs(f(u)));
  const stretches: number[][] = [[]];
  grid.forEach((u, i) => {
    const [before, stretch] = [grid[Math.max(i - 1, 0)], stretches[stretches.length - 1]];
    if (isReal(u) !== isReal(before)) {
      const end = isReal(u) ? edge(u, before) : edge(before, u);
      if (end !== u && end !== before) stretch.push(end);
      if (!isReal(u)) stretches.push([]);
    }
    if (isReal(u)) stretch.push(u);
  });
  return stretches.filter((stretch) => stretch.length > 2);
}

/** On a grid that is finest near 0, where exercises are. */
function crossingsWithin(gap: RealFunction, reach: number): number[] {
  const span = Math.asinh(10 * reach);
  const grid = evenPlaces(-span, span, 4096).map((u) => Math.sinh(u) / 10);
  return realStretches(gap, grid).flatMap((stretch) => zerosOf(gap, stretch));
}

function boundOf(text: string, source: FormulaSource): number | null {
  if (!text.trim()) return null;
  const value = valueOf(withValues(parseExpression(text), text, source));
  if (Math.abs(value) <= LARGEST) return value;
  throw new FormulaError(`the bound ${quoted(text)} is not a number up to 1e12`, text);
}

/** `gap` is the difference of the two curves. A missing bound is the next crossing, and two are the first and the last. */
export function rangeOf(
  source: FormulaSource,
  variable: Variable,
  gap: RealFunction | null,
): [number, number] {
  const [from, to] = [boundOf(source.from, source), boundOf(source.to, source)];
  if (from !== null && to !== null) {
    if (to - from > 1e-9 * Math.max(Math.abs(from), Math.abs(to), 1e-3)) return [from, to];
    throw new FormulaError(`${variable} must run upward, but runs from ${from} to ${to}`, source.to);
  }
  const ask = (reason: string): InputError =>
    new InputError(`${reason}; give the bounds of ${variable}, from and to`);
  if (!gap) throw ask('a curve in t has no range of its own');
  const pair = source.formulas.length > 1 ? 'the curves' : `the curve and the ${variable} axis`;
  for (const reach of REACHES) {
    const crossings = crossingsWithin(gap, reach);
    if (from === null && to === null && crossings.length > MOST_CROSSINGS)
      throw ask(`${pair} cross again and again`);
    const beyond = (low: number, high: number): boolean => high - low > 1e-9 * Math.max(Math.abs(low), 1);
    const low = from ?? (to === null ? crossings[0] : crossings.findLast((u) => beyond(u, to)));
    const high = to ?? (from === null ? crossings.at(-1) : crossings.find((u) => beyond(from, u)));
    if (low !== undefined && high !== undefined && beyond(low, high)) return [low, high];
  }
  throw ask(`${pair} do not enclose a region by themselves`);
}
