import { between, edgeNormal, highestOf, lastOf, separation, type Path, type Point } from './corner';
import type { SectionContext } from './context';
import { edgesOf, EdgeTree, type Edge } from './edge-tree';
import { loopsOf, type SectionPiece } from './pieces';

/** Of the wall: how deep the material must be. The wall of a fine profile follows a slightly simpler one. */
const DEPTHS = [0.85, 0.4];
/** Enough for every lip, and few enough for a drag. */
const MOST_PROBES = 120;

export function holds(loops: readonly Path[], { x, y }: Point): boolean {
  let isInside = false;
  for (const loop of loops)
    for (let i = 0, from = lastOf(loop); i < loop.length; from = loop[i++]) {
      const to = loop[i];
      if (from.y > y !== to.y > y && x < from.x + ((to.x - from.x) * (y - from.y)) / (to.y - from.y))
        isInside = !isInside;
    }
  return isInside;
}

/** From the rim down: places on as many edges as there are probes for, and several on each if the edges are few. */
function probedPlaces(edges: readonly Edge[], wall: number): { middle: Point; normal: Point }[] {
  const stride = Math.ceil(edges.length / MOST_PROBES);
  return edges
    .toReversed()
    .filter((_, i) => i % stride === 0)
    .flatMap(({ from, to }) => {
      const count = Math.ceil(Math.min(separation(from, to) / wall, MOST_PROBES / edges.length));
      return Array.from({ length: count }, (_, i) => ({
        middle: between(to, from, (i + 0.5) / count),
        normal: edgeNormal(from, to),
      }));
    });
}

/** Holds the finished section to the thickness that was asked for, but for where its ends and its floor are cut. */
export function noticeThinWall(
  pieces: readonly SectionPiece[],
  outside: Path,
  wall: number,
  above: number,
  context: SectionContext,
): void {
  const [loops, edges] = [loopsOf(pieces, context), edgesOf(outside, false)];
  const tree = new EdgeTree(edges);
  const top = highestOf(outside);
  for (const { middle, normal } of probedPlaces(edges, wall)) {
    if (separation(middle, lastOf(outside)) < 2.5 * wall) continue;
    const isBare = DEPTHS.some((fraction) => {
      const probe = { x: middle.x - fraction * wall * normal.x, y: middle.y - fraction * wall * normal.y };
      // Near another stretch of the profile, the probe may have left the vessel altogether.
      return (
        probe.x > 0 &&
        probe.y > above &&
        probe.y < top &&
        !tree.nearest(probe, 0.99 * fraction * wall) &&
        !holds(loops, probe)
      );
    });
    if (isBare)
      return context.addNotice(
        middle,
        (place) => `the wall is thinner than ${wall} mm at ${place}; give the profile more room there`,
      );
  }
}
