import { bernsteinValues } from '../../curve/bernstein';
import { fractionAlong } from '../../curve/flatness';
import { completeTangents, emptySamples } from '../../curve/sample';
import type { Chain, Samples } from '../../curve/types';
import { distance, lerp, type Vec } from '../../curve/vector';
import { counted } from '../../words';
import { closedFlag, pointList } from '../field-schemas';
import {
  checkPointCount,
  pointsAlong,
  positionOf,
  toBezier,
  withPlaces,
  type ControlPoint,
  type Join,
} from '../points';
import { bentPlaces, type Influence } from './bend';
import type { ChainProfile } from './chain/profile';
import { raiseSegments } from './chain/segments';
import { ProfileKind, type Edits } from './kind';
import { legAt, withPointsReversed, withClosedToggled, withoutPoints, withPointAfter } from './list-edits';

/** Points on the profile, used as they are and never resampled. */
export interface PolylineProfile {
  readonly kind: 'polyline';
  readonly points: readonly ControlPoint[];
  readonly closed: boolean;
}

/** A list that ends on its first point makes a closed polyline. */
export function polylineProfile(points: readonly Vec[]): PolylineProfile {
  checkPointCount(points.length);
  const [first, last] = [points[0], points[points.length - 1]];
  const closed = points.length > 3 && first[0] === last[0] && first[1] === last[1];
  const distinct = closed ? points.slice(0, -1) : points;
  return { kind: 'polyline', points: distinct.map(([x, y]) => ({ x, y })), closed };
}

/** A polyline that turns by less than 35° at a point is taken for samples of a smooth curve there. */
const SMOOTH_TURN_COSINE = Math.cos((35 * Math.PI) / 180);

function averageGentleTurns({ tangentsIn, tangentsOut }: Samples): void {
  for (let x = 0, y = 1; y < tangentsIn.length; x += 2, y += 2) {
    if (tangentsIn[x] * tangentsOut[x] + tangentsIn[y] * tangentsOut[y] < SMOOTH_TURN_COSINE) continue;
    const sumX = tangentsIn[x] + tangentsOut[x];
    const sumY = tangentsIn[y] + tangentsOut[y];
    const length = Math.sqrt(sumX * sumX + sumY * sumY);
    tangentsIn[x] = tangentsOut[x] = sumX / length;
    tangentsIn[y] = tangentsOut[y] = sumY / length;
  }
}

function samplePolyline({ points, closed }: Omit<PolylineProfile, 'kind'>): Samples {
  const samples = emptySamples(points.length + Number(closed), 2);
  const { count, tangentsIn, tangentsOut } = samples;
  for (let i = 0; i < count; i++) {
    const { x, y } = points[i % points.length];
    samples.points[2 * i] = x;
    samples.points[2 * i + 1] = y;
    samples.t[i] = i / (count - 1);
    if (i === 0) continue;
    const stepX = x - points[i - 1].x;
    const stepY = y - points[i - 1].y;
    const length = Math.sqrt(stepX * stepX + stepY * stepY) || Infinity;
    tangentsIn[2 * i] = tangentsOut[2 * i - 2] = stepX / length;
    tangentsIn[2 * i + 1] = tangentsOut[2 * i - 1] = stepY / length;
  }
  completeTangents(samples, closed);
  averageGentleTurns(samples);
  return samples;
}

export function samplesOfStrip(
  { points, t }: { points: readonly Vec[]; t: readonly number[] },
  closed: boolean,
): Samples {
  const samples = samplePolyline({ points: points.map(([x, y]) => ({ x, y })), closed });
  samples.t.set(t);
  return samples;
}

const legCount = ({ points, closed }: PolylineProfile): number => points.length - Number(!closed);

/** Straight segments, which can then be curved. */
const asChain = (profile: PolylineProfile): ChainProfile => ({
  ...profile,
  kind: 'chain',
  points: profile.points.map((point) => ({ ...point, join: 'corner' })),
});

function bendThrough(profile: PolylineProfile, t: number, target: Vec): PolylineProfile {
  const { ends, t: localT } = legAt(profile, t);
  const influences = bernsteinValues(1, localT).map((basis, i): Influence => [ends[i], basis]);
  return withPlaces(
    profile,
    bentPlaces(profile, influences, target, () => false),
  );
}

/** It is searched and sampled as it stands, since a million points would make a very large chain. */
export class PolylineKind extends ProfileKind<PolylineProfile> {
  readonly fields = { closed: closedFlag, points: pointList };
  override readonly samplesPer = null;
  readonly edits: Edits<PolylineProfile> = {
    addControlPoint: withPointAfter,
    insertAt: (profile, t) => withPointAfter(profile, legAt(profile, t).ends[0], this.pointAt(profile, t)),
    deletePoints: withoutPoints,
    bendThrough,
    reverse: withPointsReversed,
    toggleClosed: withClosedToggled,
    raiseDegree: (profile, selection) => raiseSegments(asChain(profile), selection),
    asChain,
  };

  protected buildChain(profile: PolylineProfile): Chain {
    const points = pointsAlong(profile);
    return points.slice(1).map((end, i) => toBezier([points[i], end]));
  }

  override sample = samplePolyline;

  override pointAt(profile: PolylineProfile, t: number): Vec {
    const leg = legAt(profile, t);
    const [from, to] = leg.ends.map((i) => positionOf(profile.points[i]));
    return lerp(from, to, leg.t);
  }

  override nearestT(profile: PolylineProfile, place: Vec, reach: number): number | null {
    const { points } = profile;
    const [x, y] = place;
    let found: number | null = null;
    for (let i = 0; i < legCount(profile); i++) {
      const a = points[i];
      const b = points[(i + 1) % points.length];
      if (Math.min(a.y, b.y) > y + reach || Math.max(a.y, b.y) < y - reach) continue;
      if (Math.min(a.x, b.x) > x + reach || Math.max(a.x, b.x) < x - reach) continue;
      const fraction = fractionAlong(place, positionOf(a), positionOf(b));
      const away = distance(place, lerp(positionOf(a), positionOf(b), fraction));
      if (away <= reach) [found, reach] = [(i + fraction) / legCount(profile), away];
    }
    return found;
  }

  describe({ points, closed }: PolylineProfile): string {
    return `${closed ? 'closed ' : ''}polyline of ${counted(points.length, 'point')}`;
  }

  /** Every point but the ends is a corner. */
  override joinAt({ points, closed }: PolylineProfile, index: number): Join | undefined {
    return closed || index % (points.length - 1) ? 'corner' : undefined;
  }

  override segmentEndsAt(profile: PolylineProfile, t: number): number[] {
    return legAt(profile, t).ends;
  }
}
