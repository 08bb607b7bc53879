// What a vessel may have in place of a closed floor as thick as its wall.
import type { SurfaceSettings } from '../types';
import {
  corner,
  cornerBetween,
  extremeIndex,
  FLAT,
  highestOf,
  lastOf,
  lowestOf,
  separation,
  withFlatEnds,
  type Corner,
  type Path,
  type Point,
} from './corner';
import { mm, type SectionContext } from './context';
import { carve, unite } from './overlay';
import { loopsOf, partsAmong, piecesOf, type SectionPiece } from './pieces';

/** An end is cut level only where the wall rises at 25 degrees or more. Flatter, it would be a knife's edge. */
export const FLATTEST_LEVEL_CUT = (25 * Math.PI) / 180;

/** Anticlockwise. Its edges line the vessel. */
export function boxBetween(low: Point, high: Point, t: number): Path {
  return [low, { x: high.x, y: low.y }, high, { x: low.x, y: high.y }].map((at) =>
    corner(at, t, FLAT, FLAT, true),
  );
}

/** How many corners the path has before it leaves the level that it starts on. */
export function levelRun(path: Path, { tolerance }: SectionContext): number {
  const leaves = path.findIndex(({ y }) => Math.abs(y - path[0].y) > tolerance);
  return leaves < 0 ? path.length : leaves;
}

export type Vessel = SurfaceSettings & { readonly wall: number };

/** The way that the wall follows when it has no floor of its own, and what leads the air up to its start. */
export interface Floorless {
  readonly guide: Path;
  readonly lead: Path;
}

/** Undefined where the wall's own floor has to stay: under a rounded bottom, or over a recess. */
export function withoutFloor(
  outside: Path,
  { wall, floor = wall, open: isOpen }: Vessel,
  context: SectionContext,
): Floorless | undefined {
  const isOnAxis = outside[0].x === 0;
  const run = levelRun(outside, context);
  const side = withFlatEnds(isOpen && !isOnAxis ? outside : outside.slice(run - 1));
  const [foot, next] = side as readonly (Corner | undefined)[];
  if (!foot || !next || (isOpen && foot.x === 0) || lowestOf(outside) < foot.y - context.tolerance) {
    if (!isOpen || isOnAxis) return undefined;
    throw context.refusal(
      outside[0],
      (place) =>
        `the profile dips below its end at ${place}, so its ${context.lowerEnd} cannot be left open; give it a hole`,
    );
  }
  const below = foot.y - 5 * wall;
  const far = corner({ x: -5 * wall, y: below }, foot.t);
  const length = separation(foot, next);
  if (next.y - foot.y < length * Math.sin(FLATTEST_LEVEL_CUT))
    return isOpen || (floor < wall && foot.x > 0)
      ? { guide: side, lead: [far, corner({ x: foot.x, y: below }, foot.t), corner(foot, foot.t)] }
      : undefined;
  // Running on below the foot lets the ground cut the wall level.
  const back = (3 * wall) / length;
  const start = corner(
    { x: foot.x + back * (foot.x - next.x), y: foot.y + back * (foot.y - next.y) },
    foot.t,
  );
  return { guide: [start, ...side], lead: [far] };
}

/** A foot that runs inward on the ground encloses nothing, so its thickness is laid on top of it. */
export function withFlange(
  pieces: readonly SectionPiece[],
  drawn: Path,
  wall: number,
  context: SectionContext,
): readonly SectionPiece[] {
  const [end, root] = [drawn[0], drawn[levelRun(drawn, context) - 1]];
  if (
    end.x - root.x <= context.tolerance ||
    root === lastOf(drawn) ||
    lowestOf(drawn) < end.y - context.tolerance
  )
    return pieces;
  const rising = drawn.find(({ y }) => y >= end.y + wall) ?? lastOf(drawn);
  const inner = root.x + Math.min(0, ((rising.x - root.x) * wall) / (rising.y - root.y)) - wall / 2;
  const slab = boxBetween({ x: Math.max(inner, 0), y: end.y }, { x: end.x, y: end.y + wall }, end.t).map(
    (at) => corner(at, at.t),
  );
  return piecesOf(unite([...loopsOf(pieces, context), slab]), context);
}

/** The drain ends where all of it has come out into the hollow, which over a recess is at its middle. */
function drainTop(loops: readonly Path[], radius: number): Corner | undefined {
  const exits = loops.flatMap((loop) =>
    loop.flatMap((from, i) => {
      const to = loop[(i + 1) % loop.length];
      if (!(from.inner && from.x > radius && to.x <= radius)) return [];
      const rim = cornerBetween(from, to, (from.x - radius) / (from.x - to.x));
      const rest = [...loop.slice(i + 1), ...loop.slice(0, i + 1)];
      const end = rest.findIndex(({ x }) => x === 0 || x > radius);
      const floor = rest[end].x === 0 ? rest.slice(0, end + 1) : [];
      return [corner({ x: radius, y: highestOf([rim, ...floor]) }, from.t)];
    }),
  );
  return exits.length ? exits.reduce((lowest, each) => (each.y < lowest.y ? each : lowest)) : undefined;
}

/** As a fraction of a bore's diameter. It may take this much off a rounded end without a word. */
export const UNREMARKED_LOSS = 0.1;

export function withHole(
  pieces: readonly SectionPiece[],
  diameter: number,
  context: SectionContext,
): SectionPiece[] {
  const radius = diameter / 2;
  const loops = loopsOf(pieces, context);
  const ground = lowestOf(loops.flat());
  const top = drainTop(loops, radius);
  const hole = `a hole of ${mm(diameter)}`;
  if (!top)
    throw context.refusal(
      { x: radius, y: ground },
      () => `${hole} is as wide as the inside; make it smaller, or leave the ${context.lowerEnd} open`,
    );
  const drill = boxBetween(
    { x: -radius, y: ground - radius },
    { x: radius, y: top.y + 8 * context.tolerance },
    top.t,
  );
  const drilled = piecesOf(carve(loops, [drill]), context);
  const parts = partsAmong(drilled).sort((a, b) => lowestOf(a.path) - lowestOf(b.path));
  if (parts.length > partsAmong(pieces).length)
    throw context.refusal(
      { x: radius, y: highestOf(parts[0].path) },
      (place) => `${hole} cuts the vessel in two at ${place}; make it smaller`,
    );
  const lost = lowestOf(parts[0].path) - ground;
  const base = loops.flat().reduce((most, { x, y }) => (y === ground ? Math.max(most, x) : most), 0);
  if (lost > (base > 0 ? context.tolerance : UNREMARKED_LOSS * diameter))
    context.addNotice(
      { x: radius, y: ground + lost },
      (place) =>
        `${hole} is wider than the ${context.lowerEnd}, so ${mm(lost)} are cut off it, as far as ${place}`,
    );
  return drilled;
}

/** The wall itself may lie higher than the floor that was asked for, as in a narrow or a rounded bottom. */
export function noticeHighFloor(
  pieces: readonly SectionPiece[],
  floor: number,
  context: SectionContext,
): void {
  const [{ path, isRing }] = partsAmong(pieces);
  const start = path.findLastIndex(({ inner }, i) => !inner && i < path.length - 1) + 1;
  if (isRing || start === path.length - 1) return;
  const deepest = path[start + extremeIndex(path.slice(start), -1)];
  const height = deepest.y - lowestOf(path);
  if (height > 1.01 * floor)
    context.addNotice(
      deepest,
      (place) => `the wall itself reaches ${place}, so the floor is ${mm(height)} and not ${mm(floor)}`,
    );
}
