// How far curves are followed where no bound says.
import { InputError, orRefusal } from '../../errors';
import { quoted } from '../parse';
import { periodOf } from './arcs';
import { lastOf, type Arc } from './edge';
import { type Exercise } from './exercise';
import { RangeTooLong } from './zeros';

/** Curves are searched this far from 0, or else as far as they do not turn too often. */
export const REACHES = [1e6, 1e4, 100, 25, 8];

export const short = (value: number): number => Number(value.toPrecision(6));

export function withinReach<T>(search: (reach: number) => T): T {
  for (const reach of REACHES.slice(0, -1)) {
    const found = orRefusal(() => search(reach));
    if (!(found instanceof InputError)) return found;
    if (!(found instanceof RangeTooLong)) throw found;
  }
  return search(lastOf(REACHES));
}

/** The finite range to search, for bounds that may be missing or infinite. */
export const rangeWithin = (
  [from = -Infinity, to = Infinity]: readonly (number | undefined)[],
  reach: number,
): number[] => [
  Number.isFinite(from) ? from : Math.min(0, 2 * to) - reach,
  Number.isFinite(to) ? to : Math.max(0, 2 * from) + reach,
];

export const boundsOf = ({ bounds }: Exercise): (number | undefined)[] => bounds.map((bound) => bound?.value);

export const askForBounds = (reason: string, { variable }: Exercise): InputError =>
  new InputError(`${reason}; give the bounds of ${variable}, from and to`);

export function parameterRange(arc: Arc, exercise: Exercise, reach: number): number[] {
  const [from, to] = arc.variable === exercise.variable ? boundsOf(exercise) : [];
  if (from !== undefined && to !== undefined) return [from, to];
  const period = periodOf(arc);
  if (period) return to === undefined ? [from ?? 0, (from ?? 0) + period] : [to - period, to];
  if (arc.variable === 'θ') throw askForBounds(`${quoted(arc.text)} does not close by itself`, exercise);
  return rangeWithin([from, to], Math.min(reach, 1e4));
}
