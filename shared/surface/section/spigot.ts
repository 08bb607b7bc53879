// A spigot continues the outside, so a vessel's wall follows it and a solid fills it.
import { USUAL_CLEARANCE } from '../settings';
import type { PlacedFit, SurfaceSettings } from '../types';
import type { Vessel } from './bottom';
import { mm, type SectionContext } from './context';
import { corner, cornerBetween, FLAT, lastOf, lowestOf, withFlatEnds, type Path } from './corner';
import { findCrossing } from './edge-tree';
import { endsWith, type FitEnd } from './fit-end';
import { findContact, partsAmong, pieceOf, type SectionPiece } from './pieces';
import { tidyPath } from './tidy';

/** Its corners lie on this circle, so it goes into the tube whatever the steps. */
const radiusOf = ({ fit }: FitEnd, { clearance = USUAL_CLEARANCE }: SurfaceSettings): number =>
  (fit.diameter - clearance) / 2;

/** `path` runs outward from the middle of its lower end. What comes back starts at the spigot's free edge. */
function extended(path: Path, radius: number, end: FitEnd): Path {
  const { tolerance } = end.context;
  const ground = lowestOf(path);
  const reached = path.findIndex(({ x }) => x >= radius - tolerance);
  const [before, after] = [path[Math.max(reached - 1, 0)], path[reached]];
  const root =
    reached > 0
      ? cornerBetween(before, after, Math.min((radius - before.x) / (after.x - before.x), 1))
      : before;
  // It may swallow a rounded or a pointed end, but not a neck.
  if (reached < 0 || root.y - ground > radius) {
    const width = path.reduce(
      (most, { x, y }) => (y - ground <= tolerance ? Math.max(most, 2 * x) : most),
      0,
    );
    throw end.refusal(
      { x: width / 2, y: ground },
      (place) =>
        `is wider than the end at ${place}${width ? `, which is ${mm(width)} across` : ''}; widen the end`,
    );
  }
  const spigot = [corner({ x: radius, y: ground - end.fit.length }, root.t)];
  const body =
    reached > 0
      ? [corner({ x: radius, y: root.y }, root.t, FLAT, root.normalOut), ...path.slice(reached)]
      : [corner({ x: radius, y: root.y }, root.t), ...withFlatEnds(path)];
  const whole = [...spigot, ...body];
  const tidied = tidyPath(whole, tolerance);
  const turnsBack = reached === 0 && path[1].x < root.x && Math.abs(path[1].y - root.y) <= tolerance;
  const crossing = turnsBack ? root : findCrossing(tidied, false, tolerance);
  if (crossing)
    throw end.refusal(
      crossing,
      (place) => `runs into the end where it turns back at ${place}; make the end plain`,
    );
  return tidied;
}

/** `outside` runs from a vessel's floor to its rim. */
export function outsideWithSpigots(outside: Path, vessel: Vessel, context: SectionContext): Path {
  const { hole } = vessel;
  return endsWith('spigot', vessel, context).reduce((path, end) => {
    const [facing, radius] = [end.facing(path), radiusOf(end, vessel)];
    if ((end.isUpper || vessel.open) && radius <= vessel.wall)
      throw end.refusal(
        facing[0],
        (place) =>
          `has no room for an opening at ${place} inside a wall of ${mm(vessel.wall)}; make the wall thinner`,
      );
    if (!end.isUpper && hole && hole >= 2 * (radius - vessel.wall))
      throw end.refusal(
        facing[0],
        (place) =>
          `has no room at ${place} for a hole of ${mm(hole)} inside its wall; make the hole smaller, or leave the end open`,
      );
    return end.facing(extended(facing, radius, end));
  }, outside);
}

/** A ring keeps its bore through the spigot. */
function pieceWithSpigot({ path, isRing }: SectionPiece, radius: number, end: FitEnd): SectionPiece {
  const facing = end.facing(path);
  const ground = lowestOf(facing);
  const isInnermost = (best: number, i: number): boolean =>
    facing[i].y - ground <= end.context.tolerance && (best < 0 || facing[i].x < facing[best].x);
  const first = isRing ? facing.reduce((best, _, i) => (isInnermost(best, i) ? i : best), -1) : 0;
  const start = facing[first];
  if (start.x >= radius)
    throw end.refusal(start, (place) => `is narrower than the opening at ${place}; make it wider`);
  const body = extended([...facing.slice(first), ...facing.slice(0, first)], radius, end);
  const whole = [corner({ x: start.x, y: body[0].y }, start.t), ...body];
  if (isRing && lastOf(body).x !== start.x) whole.push(corner(start, start.t, start.normalIn));
  return pieceOf(end.facing(whole), isRing);
}

const groundOf = (pieces: readonly SectionPiece[], end: FitEnd): number =>
  lowestOf(pieces.flatMap(({ path }) => end.facing(path)));

export function solidWithSpigots(
  solid: readonly SectionPiece[],
  settings: SurfaceSettings,
  context: SectionContext,
): readonly SectionPiece[] {
  return endsWith('spigot', settings, context).reduce((pieces, end) => {
    const ground = groundOf(pieces, end);
    const lowest = partsAmong(pieces).find((part) => groundOf([part], end) === ground);
    const changed = pieces.map((piece) =>
      piece === lowest ? pieceWithSpigot(piece, radiusOf(end, settings), end) : piece,
    );
    const contact = findContact(changed, context);
    if (contact)
      throw context.refusal(
        contact,
        (place) => `${end.name} runs into the solid at ${place}; make the end plain`,
      );
    return changed;
  }, solid);
}

/** Of a section that has them already. */
export const placedSpigots = (
  pieces: readonly SectionPiece[],
  settings: SurfaceSettings,
  context: SectionContext,
): PlacedFit[] =>
  endsWith('spigot', settings, context).map((end) =>
    end.placed(radiusOf(end, settings), groundOf(pieces, end)),
  );
