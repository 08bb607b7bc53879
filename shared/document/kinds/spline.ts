import * as v from 'valibot';
import {
  basisFunctions,
  checkSpline,
  clampedKnots,
  insertKnot,
  knotAt,
  spansOf,
  splineToChain,
} from '../../curve/b-spline';
import type { BSpline, Chain } from '../../curve/types';
import type { Vec } from '../../curve/vector';
import { InputError } from '../../errors';
import { checkLimit, LIMITS } from '../../limits';
import { counted } from '../../words';
import { numberBetween, coordinate, LIST, pointList } from '../field-schemas';
import {
  barePoints,
  controlPoint,
  positionOf,
  toBezier,
  withPlaces,
  type ControlPoint,
  type PointList,
  type Selection,
} from '../points';
import { bentPlaces } from './bend';
import { ProfileKind, type Edit, type Edits, type InField, type PointRole } from './kind';
import { pointsLeft, withPointsReversed, withPointAfter } from './list-edits';

export interface SplineProfile {
  readonly kind: 'spline';
  readonly points: readonly ControlPoint[];
  readonly degree: number;
  readonly knots: readonly number[];
}

export function toSpline({ points, degree, knots }: SplineProfile): BSpline {
  return { ...toBezier(points), degree, knots };
}

export function splineProfile({ points, weights, degree, knots }: BSpline): SplineProfile {
  return {
    kind: 'spline',
    points: points.map((point, i) => controlPoint(point, weights?.[i])),
    degree,
    knots,
  };
}

/** The same points as the control points of a B-spline with even knots. */
export function asSpline(profile: PointList, degree = Math.min(3, profile.points.length - 1)): SplineProfile {
  const points = barePoints(profile);
  checkLimit('degree', degree);
  if (!Number.isInteger(degree) || degree < 1 || degree >= points.length) {
    throw new InputError(
      `with ${points.length} control points the degree is a whole number from 1 to ${points.length - 1}`,
    );
  }
  return { kind: 'spline', points, degree, knots: clampedKnots(points.length, degree) };
}

/** The same points at another degree. */
export const withDegree = (
  profile: PointList,
  selection: Selection,
  degree: number,
): Edit<SplineProfile> => ({
  profile: asSpline(profile, degree),
  selection,
  remark: `The same points now make a B-spline of degree ${degree}, with evenly spaced knots.`,
});

const lastChainWithKnots = new WeakMap<readonly number[], Chain>();

const areEqual = (a: readonly number[] = [], b: readonly number[] = []): boolean =>
  a.length === b.length && a.every((value, i) => value === b[i]);

/** A span that an edit did not change stays the same object, and so keeps what was worked out about it. */
function spansAsChain(profile: SplineProfile): Chain {
  const before = lastChainWithKnots.get(profile.knots);
  const chain = splineToChain(toSpline(profile)).map((segment, index) => {
    const known = before?.[index];
    const isSame =
      known?.points.length === segment.points.length &&
      areEqual(known.weights, segment.weights) &&
      known.points.every((point, i) => areEqual(point, segment.points[i]));
    return isSame ? known : segment;
  });
  lastChainWithKnots.set(profile.knots, chain);
  return chain;
}

function withEvenKnots(profile: SplineProfile, points: readonly ControlPoint[]): SplineProfile {
  const degree = Math.min(profile.degree, points.length - 1);
  return { ...profile, points, degree, knots: clampedKnots(points.length, degree) };
}

function addControlPoint(profile: SplineProfile, index: number, place?: Vec): Edit<SplineProfile> {
  const edit = withPointAfter(profile, index, place);
  return { ...edit, profile: withEvenKnots(profile, edit.profile.points) };
}

function insertAt(profile: SplineProfile, t: number): Edit<SplineProfile> {
  checkLimit('profilePoints', profile.points.length + 1);
  const u = knotAt(toSpline(profile), t);
  const span = profile.knots.findLastIndex((knot) => knot <= u);
  return {
    profile: splineProfile(insertKnot(toSpline(profile), u)),
    selection: [Math.min(span - Math.floor(profile.degree / 2), profile.points.length)],
  };
}

function bendThrough(profile: SplineProfile, t: number, target: Vec): SplineProfile {
  const basis = basisFunctions(profile.knots, profile.degree, knotAt(toSpline(profile), t));
  const isInner = (i: number): boolean => i % (profile.points.length - 1) !== 0;
  return withPlaces(profile, bentPlaces(profile, [...basis.entries()], target, isInner));
}

function reverse(profile: SplineProfile): SplineProfile {
  const sum = profile.knots[0] + profile.knots[profile.knots.length - 1];
  return { ...withPointsReversed(profile), knots: profile.knots.toReversed().map((knot) => sum - knot) };
}

export class SplineKind extends ProfileKind<SplineProfile> {
  readonly fields = {
    degree: numberBetween(1, LIMITS.degree, { whole: true }),
    knots: v.array(coordinate, LIST),
    points: pointList,
  };
  override readonly hasWeights = true;
  readonly edits: Edits<SplineProfile> = {
    addControlPoint,
    insertAt,
    deletePoints: (profile, selection) => ({
      profile: withEvenKnots(profile, pointsLeft(profile, selection)),
      selection: [],
    }),
    bendThrough,
    reverse,
    raiseDegree: (profile, selection) => withDegree(profile, selection, profile.degree + 1),
    reduceDegree: (profile, selection) => withDegree(profile, selection, profile.degree - 1),
  };

  override check(profile: SplineProfile, inField: InField): void {
    inField([], () => checkSpline(profile));
  }

  protected buildChain = spansAsChain;

  override breakpoints({ knots, degree }: SplineProfile): number[] {
    return [knots[degree], ...spansOf(knots, degree).map((span) => knots[span + 1])];
  }

  describe({ points }: SplineProfile): string {
    return `${points.some(({ weight }) => weight) ? 'NURBS' : 'B-spline'} of ${counted(points.length, 'point')}`;
  }

  override roleOf(): PointRole {
    return 'control';
  }

  override controlPolygon({ points }: SplineProfile): Vec[][] {
    return [points.map(positionOf)];
  }

  override middleAfter(profile: SplineProfile, index: number): number {
    const spans = this.chain(profile).length;
    return (Math.floor((index * spans) / profile.points.length) + 0.5) / spans;
  }

  override withPoints(profile: SplineProfile, points: readonly ControlPoint[]): SplineProfile {
    return super.withPoints(profile, points) ?? withEvenKnots(profile, points);
  }
}
