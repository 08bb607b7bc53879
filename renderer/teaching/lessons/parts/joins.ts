// A join is graded in the curve's own parameter: a B-spline's knots, a chain's one unit for each segment, or the
// t of a single curve that is only cut to have a join at all.
import { isClosedChain } from '../../../../shared/curve/chain';
import { continuityOf, type Continuity } from '../../../../shared/curve/continuity';
import { split } from '../../../../shared/curve/de-casteljau';
import type { Bezier } from '../../../../shared/curve/types';
import { distance, norm } from '../../../../shared/curve/vector';
import { kindOf, type Profile } from '../../../../shared/document/profile';
import { memoised } from '../../../../shared/memoised';
import type { LessonCurve, SlideContext, Slider } from '../types';

/** A hand cannot place a handle exactly, so figures that agree this closely count as equal. */
const BY_HAND = 0.02;

export interface GradedJoin extends Continuity {
  readonly pair: readonly [Bezier, Bezier];
  /** The chain's t there, and the curve's own parameter u. */
  readonly t: number;
  readonly u: number;
  /** How far u advances over each of the two segments. */
  readonly durations: readonly [number, number];
}

export const isAtRest = ({ arriving, leaving }: Continuity): boolean =>
  norm(arriving.velocity) + norm(leaving.velocity) === 0;

/** A curve that stops at a join has one velocity there, and may have one acceleration, whatever its shape. */
function graded(place: Omit<GradedJoin, keyof Continuity>): GradedJoin {
  const join = { ...place, ...continuityOf(...place.pair, BY_HAND, place.durations) };
  if (!isAtRest(join)) return join;
  const [before, after] = [join.arriving.acceleration, join.leaving.acceleration];
  const C2 = distance(before, after) <= BY_HAND * Math.max(norm(before), norm(after));
  return { ...join, holds: { ...join.holds, C1: true, C2 } };
}

const breakpoints = memoised((profile: Profile) => kindOf(profile).breakpoints(profile));

/** The curve's own parameter at t. */
export function ownParameter({ profile, chain, index, localT }: SlideContext): Slider {
  const us = breakpoints(profile);
  return {
    name: 'u',
    value: (1 - localT) * us[index] + localT * us[index + 1],
    from: us[0],
    to: us[chain.length],
    tAt(u) {
      const i = Math.max(0, us.findIndex((end) => end >= u) - 1);
      return (i + ((u - us[i]) / (us[i + 1] - us[i]) || 0)) / chain.length;
    },
  };
}

/** The join at which segment `index` starts. */
function joinBefore({ profile, chain }: LessonCurve, index: number): GradedJoin {
  const us = breakpoints(profile);
  const before = (index + chain.length - 1) % chain.length;
  // Equal points of a curve through points make a span that takes no time.
  const durationOf = (i: number): number => us[i + 1] - us[i] || 1;
  return graded({
    pair: [chain[before], chain[index]],
    t: index / chain.length,
    u: us[index],
    durations: [durationOf(before), durationOf(index)],
  });
}

const MOST_SEARCHED_JOINS = 200;

/** The real joins, up to as many as are worth searching. */
export function joinsOf(curve: LessonCurve): GradedJoin[] {
  const indices = [...curve.chain.keys()].slice(isClosedChain(curve.chain) ? 0 : 1, MOST_SEARCHED_JOINS);
  return indices.map((index) => joinBefore(curve, index));
}

export const hasJoins = ({ chain }: LessonCurve): boolean => chain.length > 1 || isClosedChain(chain);

export function joinNear(curve: LessonCurve, t: number): GradedJoin {
  const { chain, profile } = curve;
  const nearest = Math.round(t * chain.length);
  if (isClosedChain(chain)) return joinBefore(curve, nearest % chain.length);
  if (hasJoins(curve)) return joinBefore(curve, Math.min(Math.max(nearest, 1), chain.length - 1));
  const cut = Math.min(Math.max(t, 0.05), 0.95);
  const [from, to] = breakpoints(profile);
  const whole = to - from || 1;
  return graded({
    pair: split(chain[0], cut),
    t: cut,
    u: from + cut * whole,
    durations: [cut * whole, (1 - cut) * whole],
  });
}
