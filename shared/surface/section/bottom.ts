// What a vessel may have in place of a closed floor as thick as its wall.
import { corner, FLAT, lastOf, separation, withFlatEnds, type Corner, type Path, type Point } from './corner';
import type { SectionContext } from './context';
import { edgesOf } from './edge-tree';
import { carve, unite } from './overlay';
import { loopsOf, piecesOf, type SectionPiece } from './pieces';

/** An end is cut level only where the wall rises at 25 degrees or more. Flatter, it would be a knife's edge. */
export const FLATTEST_LEVEL_CUT = (25 * Math.PI) / 180;

/** Anticlockwise. Its edges line the vessel. */
export function boxBetween(low: Point, high: Point, t: number): Path {
  return [low, { x: high.x, y: low.y }, high, { x: low.x, y: high.y }].map((at) =>
    corner(at, t, FLAT, FLAT, true),
  );
}

export const lowestOf = (path: Path): number => path.reduce((least, { y }) => Math.min(least, y), Infinity);

/** How many corners the path has before it leaves the level that it starts on. */
export function levelRun(path: Path, { tolerance }: SectionContext): number {
  const leaves = path.findIndex(({ y }) => Math.abs(y - path[0].y) > tolerance);
  return leaves < 0 ? path.length : leaves;
}

/** The way that the wall follows when it has no floor of its own, and what leads the air up to its start. */
export interface Floorless {
  readonly guide: Path;
  readonly lead: Path;
}

/** Undefined where the wall's own floor has to stay: under a rounded bottom, or over a recess. */
export function withoutFloor(
  outside: Path,
  wall: number,
  isOpen: boolean,
  context: SectionContext,
): Floorless | undefined {
  if (isOpen && outside[0].x === 0) return undefined;
  const side = withFlatEnds(isOpen ? outside : outside.slice(levelRun(outside, context) - 1));
  const [foot, next] = side as readonly (Corner | undefined)[];
  if (!foot || !next || lowestOf(outside) < foot.y - context.tolerance) {
    if (!isOpen) return undefined;
    throw context.refusal(
      outside[0],
      (place) =>
        `the profile dips below its end at ${place}, so its bottom cannot be left open; give it a hole`,
    );
  }
  const below = foot.y - 5 * wall;
  const far = corner({ x: -5 * wall, y: below }, foot.t);
  const length = separation(foot, next);
  if (next.y - foot.y < length * Math.sin(FLATTEST_LEVEL_CUT))
    return isOpen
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

/** The drain ends where it comes out into the hollow. */
export function withHole(
  pieces: readonly SectionPiece[],
  diameter: number,
  context: SectionContext,
): SectionPiece[] {
  const radius = diameter / 2;
  const loops = loopsOf(pieces, context);
  const exits = loops
    .flatMap((loop) => edgesOf(loop, true))
    .filter(({ from, to }) => from.inner && from.x > radius && to.x <= radius)
    .map(({ from, to }) => ({
      y: from.y + ((to.y - from.y) * (from.x - radius)) / (from.x - to.x),
      t: from.t,
    }));
  if (!exits.length)
    throw context.refusal(
      loops[0][0],
      () => `a hole of ${diameter} mm is as wide as the inside; make it smaller, or leave the bottom open`,
    );
  const exit = exits.reduce((lowest, each) => (each.y < lowest.y ? each : lowest));
  const drill = boxBetween(
    { x: -radius, y: lowestOf(loops.flat()) - radius },
    { x: radius, y: exit.y + 8 * context.tolerance },
    exit.t,
  );
  return piecesOf(carve(loops, [drill]), context);
}
