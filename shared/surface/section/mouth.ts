// A vessel's mouth, and the cap that slips over it.
import { flatsOf, isPolygon, USUAL_CLEARANCE } from '../settings';
import type { Vessel } from './bottom';
import { mm, type SectionContext } from './context';
import { between, corner, extremeIndex, FLAT, highestOf, lowestOf, type Path } from './corner';
import { edgesOf } from './edge-tree';

/** The inside diameter at the rim, if the top is open. */
export function mouthOf(
  loops: readonly Path[],
  { wall, rim }: Vessel,
  { tolerance }: SectionContext,
): number | undefined {
  const loop = loops.reduce((a, b) => (highestOf(b) > highestOf(a) ? b : a));
  const top = extremeIndex(loop, 1);
  // A round rim goes on narrowing for half a wall.
  const level = loop[top].y - (rim === 'round' ? wall / 2 : 0) + tolerance;
  let narrowest = Infinity;
  for (let i = 0; i < loop.length; i++) {
    const [at, next] = [loop[(top + i) % loop.length], loop[(top + i + 1) % loop.length]];
    narrowest = Math.min(narrowest, at.x);
    if (at.x === 0) break;
    if (at.inner && next.y < at.y && next.y < level) {
      const last = at.y > level ? between(at, next, (at.y - level) / (at.y - next.y)) : at;
      return 2 * Math.min(narrowest, last.x);
    }
  }
  return undefined;
}

/** In mm. Unless its depth is given, a lid grips the least, and as much more as the neck allows. */
const LID_DEPTH = { least: 3, most: 10, step: 0.5 };
/** In mm. A neck may widen by this much unnoticed. */
const STRAIGHT_NECK = 0.02;

export function lidOn(
  loops: readonly Path[],
  mouth: number | undefined,
  vessel: Vessel,
  context: SectionContext,
): { loop: Path; depth: number } | undefined {
  const { wall, lid, clearance = USUAL_CLEARANCE } = vessel;
  const corners = loops.flat();
  const rim = corners[extremeIndex(corners, 1)];
  const height = rim.y - lowestOf(corners);
  if (!mouth || (lid?.depth ?? 0) > height) {
    context.addNotice(
      rim,
      (place) =>
        mouth
          ? `there is no lid, as one ${mm(lid?.depth ?? 0)} deep would reach past the vessel, which is ${mm(height)} high`
          : `there is no lid, as the vessel has no mouth at ${place}`,
      'lid',
    );
    return undefined;
  }
  const edges = loops.flatMap((loop) => edgesOf(loop, true));
  const widestWithin = (depth: number): number =>
    edges.reduce((most, { from, to }) => {
      const level = rim.y - depth;
      if (from.y <= level && to.y <= level) return most;
      const [upper, lower] = from.y > to.y ? [from, to] : [to, from];
      const end = lower.y < level ? between(upper, lower, (upper.y - level) / (upper.y - lower.y)) : lower;
      return Math.max(most, upper.x, end.x);
    }, 0);

  let depth = lid?.depth ?? Math.min(LID_DEPTH.least, height / 2);
  if (!lid?.depth) {
    const neck = widestWithin(depth) + STRAIGHT_NECK;
    const most = Math.min(LID_DEPTH.most, height / 3);
    while (depth + LID_DEPTH.step <= most && widestWithin(depth + LID_DEPTH.step) <= neck)
      depth += LID_DEPTH.step;
  }
  // A polygon's lid has the same flats. A round one has to pass the vessel's corners however it is turned.
  const flats = flatsOf(vessel);
  const inside = (widestWithin(depth) * (isPolygon(vessel) ? flats : 1) + clearance / 2) / flats;
  const outside = inside + wall / flats;
  const loop = [
    [0, 0],
    [inside, 0],
    [inside, -depth],
    [outside, -depth],
    [outside, wall],
    [0, wall],
  ].map(([x, y], i) => corner({ x, y: rim.y + y }, rim.t, FLAT, FLAT, i < 2));
  return { loop, depth };
}
