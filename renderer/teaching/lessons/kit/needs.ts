// What several lessons ask of a curve, and where on it they like to start.
import { controlSpread } from '../../../../shared/curve/box';
import { isStraight } from '../../../../shared/curve/flatness';
import type { Bezier, Chain } from '../../../../shared/curve/types';
import { memoised } from '../../../../shared/memoised';
import { isYAxis } from '../../../../shared/surface/axis';
import type { LessonCurve, Requirement } from '../types';

export const degreeOf = ({ points }: Bezier): number => points.length - 1;

export const highestDegree = (chain: Chain): number =>
  chain.reduce((most, each) => Math.max(most, degreeOf(each)), 1);

/** The number of the segment with most to show: a bent one before a straight one, then by degree, then by size. */
const bestSegment = memoised((chain: Chain): number => {
  const ranks = chain.map((segment) => [
    Number(!isStraight(segment)),
    degreeOf(segment),
    controlSpread(segment),
  ]);
  const beats = (a: number[], b: number[]): boolean => (a[0] - b[0] || a[1] - b[1] || a[2] - b[2]) > 0;
  return ranks.reduce((best, rank, i) => (beats(rank, ranks[best]) ? i : best), 0);
});

export const featuredSegment = ({ chain }: LessonCurve): Bezier => chain[bestSegment(chain)];

/** The chain's t at which that segment's own t is `localT`. */
export const inFeaturedSegment =
  (localT: number) =>
  ({ chain }: LessonCurve): number =>
    (bestSegment(chain) + localT) / chain.length;

export const EARLY = inFeaturedSegment(0.4);

/** Whether that segment can be seen from the back of a room once the whole curve fills the pane. */
function isProminent(curve: LessonCurve): boolean {
  const whole = controlSpread({ points: curve.chain.flatMap(({ points }) => points) });
  return controlSpread(featuredSegment(curve)) >= 0.4 * whole;
}

export const bentSegment = (leastDegree: number, mostDegree: number): Requirement => ({
  wording: `a large, bent segment of degree ${leastDegree} to ${mostDegree}`,
  holds(curve) {
    const segment = featuredSegment(curve);
    return (
      !isStraight(segment) &&
      degreeOf(segment) >= leastDegree &&
      degreeOf(segment) <= mostDegree &&
      isProminent(curve)
    );
  },
});

export const UNWEIGHTED: Requirement = {
  wording: 'a curve without weights',
  holds: ({ chain }) => chain.every(({ weights }) => !weights),
};

/** The textbook's formulas for a surface take x for the radius. */
export const ABOUT_Y: Requirement = {
  wording: 'a curve that turns about the y axis',
  holds: ({ axis }) => isYAxis(axis),
  isEssential: true,
};

export const fewSegments = (most: number): Requirement => ({
  wording: `a curve of at most ${most} segments`,
  holds: ({ chain }) => chain.length <= most,
});

export const essential = (need: Requirement): Requirement => ({ ...need, isEssential: true });
