// A socket is bored into the finished section, and only where there is material all round it.
import { flatsOf, USUAL_CLEARANCE } from '../settings';
import type { PlacedFit, SurfaceSettings } from '../types';
import { boxBetween, UNREMARKED_LOSS } from './bottom';
import { mm, type SectionContext } from './context';
import { between, corner, lowestOf, type Path, type Point } from './corner';
import { edgesOf, type Edge } from './edge-tree';
import { endsWith, type FitEnd } from './fit-end';
import { carve } from './overlay';
import { findContact, loopsOf, partsAmong, piecesOf, type SectionPiece } from './pieces';

/** In mm: two lines of a 0.4 mm nozzle. Less than this round a socket splits when the rod goes in. */
const WEAKEST_WALL = 0.8;

/** The heights at which the upright line at x enters and leaves the material, from the bottom up. */
const crossingsAt = (edges: readonly Edge[], x: number): number[] =>
  edges
    .filter(({ from, to }) => from.x > x !== to.x > x)
    .map(({ from, to }) => between(from, to, (x - from.x) / (to.x - from.x)).y)
    .sort((a, b) => a - b);

/** The nearest place of the outside that is beside the bore. Its mouth may be rounded off, so that is left out. */
function nearestBeside(edges: readonly Edge[], radius: number, low: number, high: number): Point | undefined {
  const places = edges.flatMap(({ from, to }) => [
    ...(from.y >= low && from.y <= high ? [from] : []),
    ...[low, high]
      .filter((y) => from.y < y !== to.y < y)
      .map((y) => between(from, to, (y - from.y) / (to.y - from.y))),
  ]);
  return places.reduce<Point | undefined>(
    (best, at) => (at.x > radius && at.x < (best?.x ?? Infinity) ? at : best),
    undefined,
  );
}

/** Where the bore starts, once it is known to have a wall all the way, and a floor unless it widens an opening. */
function mouthOfBore(edges: readonly Edge[], radius: number, isOpenEnd: boolean, end: FitEnd): number {
  const { fit, context } = end;
  const ground = lowestOf(edges.map(({ from }) => from));
  const [mouth = Infinity, exit] = crossingsAt(edges, radius + 2 * context.tolerance);
  const foot = edges.filter(({ from }) => from.y - ground <= context.tolerance).map(({ from }) => from.x);
  const [inner, outer] = [foot.reduce((a, b) => Math.min(a, b)), foot.reduce((a, b) => Math.max(a, b))];
  if (inner > radius && (isOpenEnd || mouth === Infinity))
    throw end.refusal(
      { x: inner, y: ground },
      (place) =>
        `has nothing to be cut into, as the opening at ${place} is ${mm(2 * inner)} across; make it wider, or the wall thicker`,
    );
  // It may take the tip off a rounded or a pointed end, but not a neck.
  if (outer <= radius + 2 * context.tolerance && mouth - ground > radius)
    throw end.refusal(
      { x: outer, y: ground },
      (place) =>
        `is wider than the end at ${place}${outer ? `, which is ${mm(2 * outer)} across` : ''}; widen the end`,
    );
  const bottom = mouth + fit.length;
  // The least height at which the material over the bore ends.
  const roof = edges
    .flatMap(({ from, to }) =>
      to.x < from.x ? [from, to].filter(({ x, y }) => x <= radius && y > mouth) : [],
    )
    .reduce<Point>((best, at) => (at.y < best.y ? at : best), { x: radius, y: exit });
  const limit = isOpenEnd ? { x: radius, y: exit } : roof;
  const left = limit.y - bottom;
  if (left <= 4 * context.tolerance)
    throw end.refusal(
      limit,
      (place) =>
        `breaks through at ${place}, after ${mm(limit.y - mouth)} of its ${mm(fit.length)}; make it shallower, or put more material there`,
    );
  if (outer < radius && mouth - ground > UNREMARKED_LOSS * fit.diameter)
    end.addNotice(
      { x: radius, y: mouth },
      (place) => `cuts ${mm(mouth - ground)} off the end, as far as ${place}`,
    );
  const beside = nearestBeside(edges, radius, mouth + fit.length / 4, bottom);
  if (beside && beside.x - radius < 0.99 * WEAKEST_WALL)
    end.addNotice(beside, (place) => `has only ${mm(beside.x - radius)} of wall round it at ${place}`);
  else if (!isOpenEnd && left < 0.99 * WEAKEST_WALL)
    end.addNotice(limit, (place) => `has only ${mm(left)} of material behind it at ${place}`);
  return mouth;
}

export function withSockets(
  whole: readonly SectionPiece[],
  settings: SurfaceSettings,
  context: SectionContext,
): { pieces: readonly SectionPiece[]; sockets: PlacedFit[] } {
  let pieces = whole;
  const sockets = endsWith('socket', settings, context).map((end) => {
    const { diameter, length } = end.fit;
    // The rod has to pass the flats of the mesh.
    const radius = (diameter + (settings.clearance ?? USUAL_CLEARANCE)) / 2 / flatsOf(settings);
    const loops: Path[] = loopsOf(pieces, context).map(end.facing);
    const edges = loops.flatMap((loop) => edgesOf(loop, true));
    const isOpenEnd =
      whole.every(({ isRing }) => isRing) ||
      (settings.wall !== null && (end.isUpper || Boolean(settings.open)));
    const mouth = mouthOfBore(edges, radius, isOpenEnd, end);
    const corners = loops.flat();
    const { t } = corners.reduce((lowest, each) => (each.y < lowest.y ? each : lowest));
    const bore = boxBetween(
      { x: -radius, y: lowestOf(corners) - radius },
      { x: radius, y: mouth + length },
      t,
    ).map((at) => corner(at, t, at.normalIn, at.normalOut, isOpenEnd));
    const bored = piecesOf(carve(loops, [bore]).map(end.facing), context);
    const flaw = findContact(bored, context);
    if (flaw || partsAmong(bored).length > partsAmong(pieces).length)
      throw end.refusal(
        { x: radius, y: mouth + length },
        (place) => `cuts the object in two near ${place}; make it smaller`,
      );
    pieces = bored;
    return end.placed(radius, mouth);
  });
  return { pieces, sockets };
}
