// The path that the pen draws: a click adds a corner, and a drag a symmetric join.
import { distance, lerp, type Vec } from '../../../../shared/curve/vector';
import { settleJoins } from '../../../../shared/document/kinds/chain/joins';
import { chainOf, hasControlPoints, kindOf, type Profile } from '../../../../shared/document/profile';
import { CATMULL_ROM_DEFAULTS, type CatmullRomProfile } from '../../../../shared/document/kinds/catmull-rom';
import { controlPoint, isClosed, positionOf, type ControlPoint } from '../../../../shared/document/points';
import { dots, line, type Mark } from '../../../../shared/figure/marks';
import { tracePoints } from '../../../../shared/figure/trace';

export interface PenPath {
  readonly points: readonly ControlPoint[];
  /** The handles that were dragged out of the first and the last point. */
  readonly firstHandle: Vec | null;
  readonly lastHandle: Vec | null;
  /** Set for a curve through points, which has no handles. */
  readonly through: Pick<CatmullRomProfile, 'alpha' | 'tension'> | null;
}

export const lastPlaceOf = ({ points }: PenPath): Vec => positionOf(points[points.length - 1]);

export const emptyPath = (isThrough: boolean): PenPath => ({
  points: [],
  firstHandle: null,
  lastHandle: null,
  through: isThrough ? CATMULL_ROM_DEFAULTS : null,
});

/** A cubic's two handles, or none for a straight segment. `opposite` is dragged out of its end, away from it. */
function handlesTo(from: PenPath, end: Vec, opposite: Vec | null): Vec[] {
  const arriving = opposite && lerp(opposite, end, 2);
  if (from.lastHandle) return [from.lastHandle, arriving ?? lerp(end, from.lastHandle, 1 / 3)];
  return arriving ? [lerp(lastPlaceOf(from), arriving, 1 / 3), arriving] : [];
}

/** The path after a press at `end` that was dragged to `dragged`. With no handles to pull, that moves the point. */
export function extended(from: PenPath, end: Vec, dragged: Vec | null): PenPath {
  if (from.through) return { ...from, points: [...from.points, controlPoint(dragged ?? end)] };
  const point = controlPoint(end, 1, dragged ? 'symmetric' : 'corner');
  if (from.points.length === 0)
    return { ...from, points: [point], firstHandle: dragged, lastHandle: dragged };
  const handles = handlesTo(from, end, dragged).map((place) => controlPoint(place));
  return { ...from, points: [...from.points, ...handles, point], lastHandle: dragged };
}

export function profileOfPath({ points: drawn, through }: PenPath, closed: boolean): Profile {
  const points = closed ? drawn.slice(0, -1) : drawn;
  return through
    ? { kind: 'catmull-rom', points, closed, ...through }
    : settleJoins({ kind: 'chain', points, closed });
}

/** The open profile as a path that goes on from the end at `place`, if it has one there and suits the tool. */
export function pathFromEnd(profile: Profile, place: Vec, reach: number, isThrough: boolean): PenPath | null {
  const through =
    isThrough && profile.kind === 'catmull-rom' ? { alpha: profile.alpha, tension: profile.tension } : null;
  if (!hasControlPoints(profile) || (isThrough && !through)) return null;
  const whole = through ? profile : kindOf(profile).toChain(profile);
  if (isClosed(whole)) return null;
  const paths = [whole.points, whole.points.toReversed()].map((points) => ({
    ...emptyPath(false),
    through,
    points,
  }));
  return paths.find((path) => distance(lastPlaceOf(path), place) <= reach) ?? null;
}

/** The last point with its handles, and what a click at `next` would add. */
export function pathMarks(from: PenPath, colour: string, next?: Vec): Mark[] {
  const end = lastPlaceOf(from);
  const handles = from.lastHandle ? [lerp(from.lastHandle, end, 2), from.lastHandle] : [];
  // The last two points are all that the next segment depends on.
  const tail = { ...from, points: from.points.slice(from.through ? -2 : -1) };
  const ahead = next ? tracePoints(chainOf(profileOfPath(extended(tail, next, null), false)).slice(-1)) : [];
  return [
    line(ahead, colour, 1.5, 'dashed'),
    line(handles, colour, 1),
    dots(handles, colour, 6),
    dots([end], colour, 9, 'square'),
  ];
}
