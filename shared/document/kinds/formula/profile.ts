import type { Method } from '../../../curve/slices';
import { fitChain } from '../../../curve/fit-chain';
import type { Sampling } from '../../../curve/types';
import { distance, type Vec } from '../../../curve/vector';
import { readEquations, type FormulaSource } from '../../../formula/equations';
import { approximationOf } from '../../../formula/approximate';
import { endsOf, plotOf } from '../../../formula/plot';
import { sampleOutline } from '../../../formula/sample';
import { evenPlaces, lowestBetween } from '../../../formula/zeros';
import { X_AXIS, Y_AXIS, type Axis } from '../../../surface/axis';
import { chainProfile, type ChainProfile } from '../chain/profile';
import { controlPoint, type ControlPoint } from '../../points';

/** Made by `formulaProfile`. Its two points are the ends of its first curve, by which the bounds are dragged, and are not saved. */
export interface FormulaProfile extends FormulaSource {
  readonly kind: 'formula';
  readonly points: readonly ControlPoint[];
  /** Stands in for the solid. */
  readonly stack?: { readonly of: Method; readonly count: number };
}

export type FormulaFields = Omit<FormulaProfile, 'kind' | 'points'>;

/** Even in length, so that an upright end is as smooth as the rest, whatever the formula's size. */
export const FORMULA_SAMPLING: Sampling = { samples: 161, tolerance: null, spacing: 'length' };

export const MOST_SLICES = 200;

/** Throws if the formulas draw nothing sound. */
export function formulaProfile({ formulas, from, to, letters, scale, stack }: FormulaFields): FormulaProfile {
  // The plot is remembered for the profile object, so the points are added to that very one.
  const points: ControlPoint[] = [];
  const profile: FormulaProfile = {
    kind: 'formula',
    formulas,
    from,
    to,
    letters,
    ...(scale && { scale }),
    ...(stack && { stack }),
    points,
  };
  const plot = plotOf(profile);
  approximationOf(plot);
  points.push(...endsOf(plot.curves[0]).map((end) => controlPoint(end)));
  return profile;
}

export const usualAxis = (formula: string): Axis =>
  readEquations(formula).variable === 'x' ? X_AXIS : Y_AXIS;

/** Moves the lower (0) or the upper (1) bound as near to a place as the curve comes, to a round number. */
export function withBoundAt(profile: FormulaProfile, end: number, place: Vec): FormulaProfile {
  const { variable, scale, from, to, curves } = plotOf(profile);
  let bound: number;
  if (variable === 't') {
    const away = (u: number): number => distance(curves[0].at(u), place);
    const [start, reach] = [end ? to : from, (to - from) / 3];
    const nearest = evenPlaces(start - reach, start + reach, 64).reduce((a, b) =>
      away(b) < away(a) ? b : a,
    );
    bound = lowestBetween(away, nearest - reach / 32, nearest + reach / 32);
  } else bound = place[Number(variable === 'y')] / scale[Number(variable === 'y')];
  const decimals = Math.min(Math.max(2 - Math.floor(Math.log10(to - from)), 0), 15);
  const text = (value: number): string => String(Number(value.toFixed(decimals)) + 0);
  // A bound that was found as a crossing would otherwise become the next crossing from the moved one.
  const kept = (typed: string, value: number): string => (typed.trim() ? typed : String(value));
  return formulaProfile({
    ...profile,
    from: end ? kept(profile.from, from) : text(bound),
    to: end ? text(bound) : kept(profile.to, to),
  });
}

/** Few enough segments to edit, within a five-thousandth of the size. A polynomial up to a cubic is met exactly. */
export function formulaAsChain(profile: FormulaProfile): ChainProfile {
  const plot = plotOf(profile);
  const own = approximationOf(plot).chain;
  const { points } = sampleOutline(plot, { samples: 2, tolerance: 2e-6 * plot.size, spacing: 't' });
  const isFew = own.length <= plot.outline.length + plot.curves.flatMap(({ corners }) => corners).length;
  const chain = isFew
    ? own
    : fitChain(plot.isClosed ? [...points, points[0]] : points, 1e-4 * plot.size).chain;
  return chainProfile(chain, plot.isClosed);
}
