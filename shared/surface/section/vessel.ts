import {
  corner,
  edgeNormal,
  extremeIndex,
  highestOf,
  lastOf,
  lowestOf,
  reversed,
  orientation,
  withFlatEnds,
  type Corner,
  type Path,
} from './corner';
import {
  boxBetween,
  FLATTEST_LEVEL_CUT,
  levelRun,
  noticeHighFloor,
  withFlange,
  withHole,
  withoutFloor,
  type Vessel,
} from './bottom';
import { edgesOf, EdgeTree, findCrossing } from './edge-tree';
import { offsetLeft } from './offset';
import { carve } from './overlay';
import { meridiansOf, findContact, partsAmong, piecesOf, type SectionPiece } from './pieces';
import { closeToAxis, fillCurl, lowerEndFirst, type ProfilePath } from './profile-path';
import { mm, type SectionContext } from './context';
import { outsideWithSpigots } from './spigot';
import { withRoundRim } from './rim';
import { noticeThinWall } from './thickness';
import { simplify, tidyPath } from './tidy';

const FLATTEST_LEVEL_RIM = Math.cos(FLATTEST_LEVEL_CUT);

/**
 * In a tight bend the offsets of all the edges cross each other, which takes quadratic time to resolve. So past
 * `exact` corners the inner wall follows a simplified copy of the profile, of about `simplified` corners.
 */
const CORNERS = { exact: 64, simplified: 2000, most: 20_000 };

/** How far that copy may lie from the profile, as fractions of the wall's thickness. */
const SIMPLIFICATION = { least: 1 / 2048, most: 1 / 16 };

/** The vessel's outside, from its floor to its rim. */
function outsideOf({ path, closed }: ProfilePath, context: SectionContext): Path {
  const meridians = closed ? meridiansOf(path) : [path];
  if (path.length < 3 && closed) return [];
  if (meridians.length !== 1)
    throw context.refusal(
      path[0],
      () =>
        'a closed profile has a thickness of its own and no side to leave open; make it solid without a wall, or open it',
    );
  const outside = tidyPath(fillCurl(lowerEndFirst(meridians[0]), -1, context), context.tolerance);

  // A flat top that runs in to the axis is the mouth, not a lid.
  const top = outside[extremeIndex(outside, 1)].y - context.tolerance;
  const rim = outside.findLastIndex(({ y }) => y < top) + 1;
  return rim > 0 && lastOf(outside).x === 0 ? outside.slice(0, rim + 1) : outside;
}

function simplifiedOutside(outside: Path, wall: number, context: SectionContext): Path {
  let simplified = outside.length > CORNERS.exact ? simplify(outside, SIMPLIFICATION.least * wall) : outside;
  for (
    let stray = 2 * SIMPLIFICATION.least;
    simplified.length > CORNERS.simplified && stray < SIMPLIFICATION.most;
    stray *= 2
  )
    simplified = simplify(simplified, stray * wall);
  if (simplified.length > CORNERS.most)
    throw context.refusal(
      simplified[0],
      () =>
        `the profile bends in more than ${CORNERS.most.toLocaleString('en-US')} places, too many for a wall; fit a curve to it first`,
    );
  return simplified;
}

/** Whether the wall lies above the apex (the highest point), as on a flat brim or a lip that rolls outward. */
function passesOverApex(guide: Path, apex: number, wall: number): boolean {
  if (apex < guide.length - 1) return orientation(guide[apex - 1], guide[apex], guide[apex + 1]) < 0;
  // The first edge is the floor, which counts only when it is all there is.
  return guide.some((to, i) => {
    if (i === 0 || (i === 1 && to.y < guide[apex].y)) return false;
    const rise = -edgeNormal(guide[i - 1], to).y;
    return rise > FLATTEST_LEVEL_RIM && Math.max(guide[i - 1].y, to.y) + wall * rise > guide[apex].y;
  });
}

/**
 * The wall is what lies on the inner side of the profile and within `wall` of it. That is a block, bounded by
 * the profile, less the air, bounded by the offset. Both are closed along one line from the rim to the axis,
 * which must not cut through the wall.
 */
function carveWall(outside: Path, vessel: Vessel, context: SectionContext): SectionPiece[] {
  const { wall, floor, open } = vessel;
  const beyondAxis = ({ y, t }: Corner): Corner => corner({ x: -2 * wall, y }, t);
  const simplified = withFlatEnds(simplifiedOutside(outside, wall, context));
  const end = lastOf(simplified);
  // Running on past the axis gives the floor, and any closed top, a full thickness in the middle.
  const floorless = open || floor ? withoutFloor(simplified, vessel, context) : undefined;
  const guide = [
    ...(floorless?.guide ?? [beyondAxis(simplified[0]), ...simplified]),
    ...(end.x === 0 ? [beyondAxis(end)] : []),
  ];
  const joins = offsetLeft(guide, wall);
  const inside = [...(floorless?.lead ?? []), ...withFlatEnds(joins.flat())];
  const low = lowestOf(outside);
  const reach = context.radius + 10 * wall;
  const hollowed = (block: Path, air: Path): SectionPiece[] => {
    const hollow = floor
      ? carve(
          [air],
          [boxBetween({ x: -reach, y: low - reach }, { x: reach, y: low + floor }, simplified[0].t)],
        )
      : [air];
    return piecesOf(carve([block], hollow), context);
  };
  const backTo = (index: number): Path => withFlatEnds(reversed(guide.slice(index)));
  // The air reaches just above the block, as Clipper is unsure of level edges that lie on each other.
  const outOver = ({ x, y, t }: Corner): Path => {
    const over = corner({ x, y: y + context.tolerance / 2 }, t);
    return [over, beyondAxis(over)];
  };
  const apex = extremeIndex(guide, 1);

  if (end.x > 0 && passesOverApex(guide, apex, wall)) {
    // The line goes up from the rim, or on a lip from the top of the wall that rolls over it.
    const rolled =
      apex < guide.length - 1 ? joins.slice(apex).flat().slice(extremeIndex(joins[apex], 1)) : [end];
    const { x, y, t } = rolled[0];
    const above = corner({ x, y: y + 3 * wall }, t);
    const block = closeToAxis([...withFlatEnds(outside), ...withFlatEnds(reversed(rolled)), above]);
    const air = [...inside, ...backTo(apex), corner({ x, y }, t), ...outOver(above)];
    return hollowed(block, air);
  }
  // The line is level with the rim, or with the bottom of a lip that rolls inward and under.
  const bottom = apex + extremeIndex(guide.slice(apex), -1);
  const rollsUnder =
    end.x > Math.max(guide[bottom].x, 0) &&
    orientation(guide[bottom - 1], guide[bottom], guide[bottom + 1]) > 0;
  const closing = rollsUnder ? bottom : guide.length - 1;
  const body = rollsUnder ? outside.slice(0, outside.indexOf(guide[closing]) + 1) : outside;
  const air = [...inside, ...backTo(closing), ...outOver(guide[closing])];
  return hollowed(closeToAxis(body), air);
}

/** A lip that winds about can leave no clear line from the rim to the axis, and then loses some of its wall. */
function checkLip(
  outside: Path,
  pieces: readonly SectionPiece[],
  wall: number,
  context: SectionContext,
): void {
  const lip = outside.slice(extremeIndex(outside, 1));
  if (lip.length < 2) return;
  const boundary = new EdgeTree(pieces.flatMap(({ path, isRing }) => edgesOf(path, isRing)));
  // Most corners lie on the boundary, which is quick to see. The rest may be buried in another stretch of wall.
  const bare = lip.find(
    (at) => at.x > 0 && !boundary.nearest(at, context.tolerance) && !boundary.nearest(at, 2 * wall),
  );
  if (bare)
    throw context.refusal(
      bare,
      (place) => `the lip winds too far for a wall to follow it to ${place}; shorten it`,
    );
}

/** Two stretches of wall that only just meet are made to overlap. */
function walled(outside: Path, vessel: Vessel, context: SectionContext): SectionPiece[] {
  const pieces = carveWall(outside, vessel, context);
  checkLip(outside, pieces, vessel.wall, context);
  if (!findContact(pieces, context)) return pieces;
  return carveWall(outside, { ...vessel, wall: vessel.wall + 4 * context.tolerance }, context);
}

/** Says where the profile overrules what was asked of the closed end. */
function checkClosedEnd(outside: Path, vessel: Vessel, context: SectionContext): void {
  const { floor, hole, open } = vessel;
  const [start, afterRun] = [outside[0], outside[levelRun(outside, context) - 1]];
  const end = context.lowerEnd;
  if (start.x > 0 && afterRun.x > start.x && !hole && !open)
    context.addNotice(
      start,
      (place) => `the opening at ${place} is closed by the floor; leave the ${end} open to keep it`,
      'open',
    );
  if (open && !withoutFloor(outside, vessel, context))
    context.addNotice(
      start,
      (place) => `the profile closes the ${end} at ${place}, with no flat floor to leave out; give it a hole`,
      'hole',
    );
  const [low, high] = [lowestOf(outside), highestOf(outside)];
  if (!floor || floor < high - low || high === low) return;
  const fills = (): string =>
    `a floor of ${mm(floor)} fills the vessel, which is ${mm(high - low)} high; make the floor lower`;
  if (hole) throw context.refusal({ x: 0, y: high }, fills);
  context.addNotice({ x: 0, y: high }, fills);
}

/** The section of a vessel whose outside is the profile. `fillPockets` comes before the drain is drilled. */
export function vesselSection(
  profile: ProfilePath,
  vessel: Vessel,
  context: SectionContext,
  fillPockets: (pieces: readonly SectionPiece[]) => readonly SectionPiece[],
): readonly SectionPiece[] {
  const { wall, floor, hole, open, rim } = vessel;
  const thinnest = 20 * context.tolerance;
  if (wall < thinnest)
    throw context.refusal(
      profile.path[0],
      () =>
        `the wall is too thin for a model of this size; make it at least ${Number((1.05 * thinnest).toPrecision(2))} mm`,
    );
  const drawn = outsideOf(profile, context);
  if (drawn.length < 2) return [];
  const crossing = findCrossing(
    closeToAxis(drawn).slice(0, lastOf(drawn).x > 0 ? -1 : undefined),
    false,
    context.tolerance,
  );
  if (crossing)
    throw context.refusal(
      crossing,
      (place) =>
        `the profile crosses itself or its floor at ${place}, so a wall has no inner side there; undo the crossing`,
    );

  const outside = outsideWithSpigots(drawn, vessel, context);
  checkClosedEnd(outside, vessel, context);
  context.outside = outside;
  let pieces: readonly SectionPiece[] = walled(outside, vessel, context);
  if (!pieces.length) return pieces;
  if (!profile.closed) pieces = withFlange(pieces, profile.path, wall, context);
  if (rim === 'round') pieces = withRoundRim(pieces, outside, wall, context);
  noticeThinWall(pieces, outside, wall, lowestOf(outside) + (open || floor ? 1.5 * wall : 0), context);
  const contact = findContact(pieces, context);
  if (contact)
    throw context.refusal(
      contact,
      (place) => `the profile touches itself at ${place}; move the two parts apart`,
    );
  pieces = fillPockets(pieces);
  if (floor && partsAmong(pieces).length === 1) noticeHighFloor(pieces, floor, context);
  return hole ? withHole(pieces, hole, context) : pieces;
}
