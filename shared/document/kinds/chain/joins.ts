import { add, distance, dot, lerp, norm, scale, subtract, unit } from '../../../curve/vector';
import { joinThatHolds, type ChainProfile } from './profile';
import { JOINS, neighbour, placedAt, positionOf, type ControlPoint, type Join } from '../../points';

/** The indices on either side of a point, unless it is an end. */
export function sidesOf(profile: ChainProfile, index: number): [number, number] | null {
  const [before, after] = [neighbour(profile, index, -1), neighbour(profile, index, 1)];
  return before === null || after === null || before === after ? null : [before, after];
}

/** Lowers each join's kind to what its handles still bear out, after an edit that did not look after it. */
export function settleJoins(profile: ChainProfile): ChainProfile {
  const { points } = profile;
  const settled = points.map((point, i): ControlPoint => {
    if (!point.join || point.join === 'corner') return point;
    const sides = sidesOf(profile, i);
    const holds = sides ? joinThatHolds(points[sides[0]], point, points[sides[1]]) : 'corner';
    return JOINS.indexOf(holds) < JOINS.indexOf(point.join) ? { ...point, join: holds } : point;
  });
  return { ...profile, points: settled };
}

/** The smooth join on a handle's far side, if the handle is the only one of its segment and so serves both. */
function holderBeyond(profile: ChainProfile, handle: number, join: number): number | undefined {
  return sidesOf(profile, handle)?.find(
    (side) => side !== join && (profile.points[side].join ?? 'corner') !== 'corner',
  );
}

/** Puts one join back in line, in `points`, after the points in `moved` have left their places in `old`. */
function restoreJoin(
  old: ChainProfile,
  points: ControlPoint[],
  index: number,
  moved: ReadonlySet<number>,
): void {
  const sides = sidesOf(old, index);
  if (!sides) return;
  // A straight segment leads, since it has no handle to turn. Otherwise the side that moved does.
  const rank = (side: number): number => (points[side].join ? 2 : Number(moved.has(side)));
  const [leader, follower] = rank(sides[1]) > rank(sides[0]) ? [sides[1], sides[0]] : sides;
  if (points[follower].join) return;
  const [lead, at, follow] = [leader, index, follower].map((i) => positionOf(points[i]));

  const holder = moved.has(follower) ? undefined : holderBeyond(old, follower, index);
  if (holder !== undefined && !moved.has(index)) {
    // Turning that handle would break the next join, so this join slides into line instead.
    const [oldLead, oldAt] = [leader, index].map((i) => positionOf(old.points[i]));
    const fraction = distance(oldLead, oldAt) / (distance(oldLead, oldAt) + distance(oldAt, follow) || 1);
    points[index] = placedAt(points[index], lerp(lead, follow, fraction));
    return;
  }
  const away = subtract(at, lead);
  if (norm(away) === 0 && points[index].join === 'smooth') return;
  const reach = subtract(follow, at);
  const slides = points[leader].join && moved.has(follower) && !moved.has(index);
  const length = slides ? Math.max(dot(reach, unit(away)), norm(reach) / 100) : norm(reach);
  const handle = points[index].join === 'symmetric' ? away : scale(unit(away), length);
  points[follower] = placedAt(points[follower], add(at, handle));
  if (holder !== undefined && !moved.has(holder)) restoreJoin(old, points, holder, new Set([follower]));
}

/** The profile with `points` in place of its own, and with its smooth and symmetric joins kept so. */
export function keepJoins(
  old: ChainProfile,
  changed: readonly ControlPoint[],
  moved: ReadonlySet<number>,
): ChainProfile {
  const points = [...changed];
  const touched = new Set(
    [...moved].flatMap((i) => [i, ...(sidesOf(old, i) ?? [neighbour(old, i, i ? -1 : 1) ?? i])]),
  );
  for (const index of touched) {
    const { join = 'corner' } = points[index];
    const sides = sidesOf(old, index);
    if (join === 'corner' || !sides) continue;
    const movedWhole = [index, ...sides].every((i) => moved.has(i));
    const stillHolds =
      movedWhole && joinThatHolds(points[sides[0]], points[index], points[sides[1]]) === join;
    if (!stillHolds) restoreJoin(old, points, index, moved);
  }
  return { ...old, points };
}

/** Turns the handles of one join, in `points`, to make it of that kind. */
function alignJoin(profile: ChainProfile, points: ControlPoint[], index: number, join: Join): void {
  const sides = sidesOf(profile, index);
  if (!sides) return;
  points[index] = { ...points[index], join };
  const at = positionOf(points[index]);
  // A handle that lies on its join has no direction, so it comes out a third of the way to the next point.
  const [back, forth] = sides.map((side, i) => {
    const reach = subtract(positionOf(points[side]), at);
    const beyond = neighbour(profile, side, i ? 1 : -1) ?? side;
    return norm(reach) > 0 ? reach : scale(subtract(positionOf(points[beyond]), at), 1 / 3);
  });
  const [straightBack, straightForth] = sides.map((side) => points[side].join !== undefined);
  const between = unit(subtract(straightBack ? [0, 0] : unit(forth), straightForth ? [0, 0] : unit(back)));
  const direction = norm(between) > 0 ? between : unit([-forth[1], forth[0]]);
  const mean = (norm(back) + norm(forth)) / 2;
  sides.forEach((side, i) => {
    const length = join === 'symmetric' ? mean : norm(i ? forth : back);
    if (join !== 'corner' && !points[side].join) {
      points[side] = placedAt(points[side], add(at, scale(direction, i ? length : -length)));
    }
  });
}

/** Makes some joins of one kind. Each needs a handle on every side that should turn. */
export function alignJoins(profile: ChainProfile, indices: readonly number[], join: Join): ChainProfile {
  const points = [...profile.points];
  for (const index of indices) alignJoin(profile, points, index, join);
  return settleJoins({ ...profile, points });
}
