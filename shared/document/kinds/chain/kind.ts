import { bernsteinValues } from '../../../curve/bernstein';
import { locate } from '../../../curve/chain';
import { split } from '../../../curve/de-casteljau';
import type { Vec } from '../../../curve/vector';
import { checkLimit, LIMITS } from '../../../limits';
import { counted } from '../../../words';
import { closedFlag, pointList } from '../../field-schemas';
import {
  controlPoint,
  neighbour,
  pointsAlong,
  positionOf,
  withPlaces,
  type ControlPoint,
  type Join,
  type Selection,
} from '../../points';
import { bentPlaces, type Influence } from '../bend';
import { ProfileKind, type Edit, type Edits, type InField, type PointRole } from '../kind';
import { withPointsReversed, withClosedToggled, withPointAfter } from '../list-edits';
import { deleteFromChain } from './delete';
import { keepJoins, settleJoins, sidesOf } from './joins';
import { asOneBezier, isLoneCurve, segmentIndices, segmentsOf, type ChainProfile } from './profile';
import { asCubic, raiseSegments, reduceSegments, replaceSegments } from './segments';

/** It raises its segment's degree. */
function addControlPoint(profile: ChainProfile, index: number, place?: Vec): Edit<ChainProfile> {
  const edit = withPointAfter(profile, index, place);
  for (const indices of segmentIndices(edit.profile)) checkLimit('degree', indices.length - 1);
  return { ...edit, profile: settleJoins(edit.profile) };
}

function segmentAt(profile: ChainProfile, t: number): { index: number; t: number; indices: number[] } {
  const segments = segmentIndices(profile);
  const place = locate(segments, t);
  return { ...place, indices: segments[place.index] };
}

function insertAt(profile: ChainProfile, t: number): Edit<ChainProfile> {
  const { index, t: localT, indices } = segmentAt(profile, t);
  if (localT === 0 || localT === 1) return { profile, selection: [indices[localT * (indices.length - 1)]] };
  const edit = replaceSegments(profile, [], (segment, s) => (s === index ? split(segment, localT) : null));
  return { profile: edit.profile, selection: [indices[0] + indices.length - 1] };
}

/** Turns the handles across any smooth joins to match. */
const placeKeepingJoins = (profile: ChainProfile, places: ReadonlyMap<number, Vec>): ChainProfile =>
  keepJoins(profile, withPlaces(profile, places).points, new Set(places.keys()));

function bendThrough(start: ChainProfile, t: number, target: Vec): ChainProfile {
  const { index } = segmentAt(start, t);
  const { profile } = replaceSegments(start, [], (segment, s) =>
    s === index && segment.points.length === 2 ? [asCubic(segment)] : null,
  );
  const { t: localT, indices } = segmentAt(profile, t);
  const influences = bernsteinValues(indices.length - 1, localT).map((basis, i): Influence => [
    indices[i],
    basis,
  ]);
  const places = bentPlaces(profile, influences, target, (i) => !profile.points[i].join);
  // The neighbours turn to keep the joins smooth. A straight one cannot, and its join then becomes a corner.
  return settleJoins(withPlaces(placeKeepingJoins(profile, places), places));
}

/** Opening keeps a last segment that is curved. */
function toggleClosed(profile: ChainProfile): ChainProfile {
  const { points, closed } = profile;
  const endsCurved = closed && !points[points.length - 1].join;
  return settleJoins(
    withClosedToggled(endsCurved ? { ...profile, points: [...points, points[0]] } : profile),
  );
}

export class ChainKind extends ProfileKind<ChainProfile> {
  readonly fields = { closed: closedFlag, points: pointList };
  override readonly hasWeights = true;
  readonly edits: Edits<ChainProfile> = {
    addControlPoint,
    insertAt,
    deletePoints: deleteFromChain,
    bendThrough,
    reverse: withPointsReversed,
    toggleClosed,
    raiseDegree: raiseSegments,
    reduceDegree: reduceSegments,
    asChain: (profile) => profile,
  };

  /** A chain's ends are joins by definition, so a hand-written file need not say so. */
  override restore(chain: ChainProfile): ChainProfile {
    const isEnd = (i: number): boolean => i === 0 || (!chain.closed && i === chain.points.length - 1);
    return {
      ...chain,
      points: chain.points.map((point, i) =>
        isEnd(i) && !point.join ? { ...point, join: 'corner' } : point,
      ),
    };
  }

  override check({ points }: ChainProfile, inField: InField): void {
    for (let start = 0, end = 1; end <= points.length; end++) {
      if (end < points.length && !points[end].join) continue;
      if (end - start > LIMITS.degree) inField(['points', start], () => checkLimit('degree', end - start));
      start = end;
    }
  }

  protected buildChain = segmentsOf;
  protected override placePoints = placeKeepingJoins;
  override settled = settleJoins;

  describe({ points, closed }: ChainProfile): string {
    const segments = points.filter(({ join }) => join).length - Number(!closed);
    const name = segments > 1 ? `chain of ${counted(segments, 'segment')}` : 'Bézier curve';
    return `${closed ? 'closed ' : ''}${points.some(({ weight }) => weight) ? 'weighted ' : ''}${name}`;
  }

  override roleOf({ points }: ChainProfile, index: number): PointRole {
    return points[index].join ?? 'handle';
  }

  override joinAt(profile: ChainProfile, index: number): Join | undefined {
    return sidesOf(profile, index) ? profile.points[index].join : undefined;
  }

  /** Of a cubic among several segments only the handles, as drawing programs show them. */
  override controlPolygon(profile: ChainProfile): Vec[][] {
    const points = pointsAlong(profile);
    if (isLoneCurve(profile)) return [points.map(positionOf)];
    const runs: Vec[][] = [[positionOf(points[0])]];
    for (let i = 1; i < points.length; i++) {
      const isChord = points[i - 1].join && points[i].join;
      const joinsHandles =
        !points[i - 1].join && !points[i].join && points[i - 2]?.join && points[i + 1]?.join;
      if (isChord || joinsHandles) runs.push([]);
      runs[runs.length - 1].push(positionOf(points[i]));
    }
    return runs;
  }

  override segmentEndsAt(profile: ChainProfile, t: number): number[] {
    const { indices } = segmentAt(profile, t);
    return [indices[0], indices[indices.length - 1]];
  }

  override middleAfter(profile: ChainProfile, index: number): number {
    const segments = segmentIndices(profile);
    return (segments.findLastIndex(([first]) => first <= index) + 0.5) / segments.length;
  }

  /** Each join takes its handles along. */
  override carriedBy(profile: ChainProfile, selection: Selection): Set<number> {
    if (isLoneCurve(profile)) return new Set(selection);
    const { points } = profile;
    const handles = selection
      .filter((i) => points[i].join)
      .flatMap((i) => [neighbour(profile, i, -1), neighbour(profile, i, 1)])
      .filter((i) => i !== null)
      .filter((i) => !points[i].join);
    return new Set([...selection, ...handles]);
  }

  override withPoints(old: ChainProfile, pasted: readonly ControlPoint[]): ChainProfile | null {
    if (pasted.length !== old.points.length)
      return isLoneCurve(old) && pasted.length - 1 <= LIMITS.degree
        ? asOneBezier({ ...old, points: pasted })
        : null;
    const points = pasted.map((point, i) =>
      controlPoint(positionOf(point), point.weight, old.points[i].join),
    );
    return settleJoins({ ...old, points });
  }
}
