import { corner, FLAT, joined, lastOf, sweptVolume, type Corner, type Path, type Point } from './corner';
import { contactOf, edgesOf, EdgeTree, type Edge } from './edge-tree';
import { snapToAxis } from './profile-path';
import type { SectionContext } from './context';
import { tidyLoop } from './tidy';

/**
 * A stretch of a section's boundary that sweeps one closed surface. It is a ring that stays off the axis, as for
 * a torus, or a meridian that runs from pole to pole, as for a sphere.
 */
export interface SectionPiece {
  readonly path: Path;
  readonly isRing: boolean;
  /** What it encloses in a whole turn. Negative for a hollow. */
  readonly volume: number;
}

export const pieceOf = (path: Path, isRing: boolean): SectionPiece => ({
  path,
  isRing,
  volume: sweptVolume(path, isRing),
});

export const partsAmong = (pieces: readonly SectionPiece[]): SectionPiece[] =>
  pieces.filter(({ volume }) => volume > 0);

/** The parts of a loop that are off the axis, each with the corners on the axis at its ends. */
export function meridiansOf(loop: Path): Path[] {
  const start = loop.findIndex(({ x }) => x === 0);
  if (start < 0) return [];
  const meridians: Path[] = [];
  let meridian: Corner[] = [];
  for (let i = 0; i <= loop.length; i++) {
    const next = loop[(start + i) % loop.length];
    meridian.push(next);
    if (next.x > 0) continue;
    if (meridian.length > 2) meridians.push(meridian);
    meridian = [next];
  }
  return meridians;
}

/** Tidies the loops and parts them at the axis. */
export function piecesOf(loops: readonly Path[], context: SectionContext): SectionPiece[] {
  return loops.flatMap((rough) => {
    const loop = tidyLoop(snapToAxis(rough, context), context.tolerance);
    if (loop.length > 0 && loop.every(({ x }) => x > 0)) return [pieceOf(loop, true)];
    return meridiansOf(loop).map((meridian) => pieceOf(meridian, false));
  });
}

/** A place off the axis where the boundary meets itself. Turned, it would be a circle with no thickness. */
export function findContact(
  pieces: readonly SectionPiece[],
  { tolerance }: SectionContext,
): Point | undefined {
  const poleOf = ({ from, to }: Edge): number => (from.x === 0 ? from.y : to.x === 0 ? to.y : NaN);
  const tree = new EdgeTree(pieces.flatMap(({ path, isRing }) => edgesOf(path, isRing)));
  return tree.findPair(tolerance / 2, (a, b) =>
    Math.abs(poleOf(a) - poleOf(b)) < tolerance ? undefined : contactOf(a, b, tolerance / 2),
  );
}

interface AxisRun {
  /** The meridian that starts at the bottom of the run. */
  readonly below: Path;
  /** The meridian that ends at its top. */
  readonly above: Path;
}

/** The stretches of the axis that lie in the material, from the bottom up. Starts and ends of meridians alternate. */
function axisRuns(pieces: readonly SectionPiece[]): AxisRun[] {
  const meridians = pieces.filter(({ isRing }) => !isRing).map(({ path }) => path);
  // Meridians that share a pole are in the order of their slopes there.
  const slope = (pole: Point, next: Point): number => (next.y - pole.y) / next.x;
  const sortedAt = (pole: number, next: number): Path[] =>
    meridians
      .map((meridian) => ({
        meridian,
        ends: [meridian[0], meridian[1], meridian[meridian.length - 2], lastOf(meridian)],
      }))
      .sort(
        ({ ends: a }, { ends: b }) =>
          a[pole].y - b[pole].y || slope(a[pole], a[next]) - slope(b[pole], b[next]),
      )
      .map(({ meridian }) => meridian);
  const byEnd = sortedAt(3, 2);
  return sortedAt(0, 1).map((below, i) => ({ below, above: byEnd[i] }));
}

/** The places where the material, or a gap in it, narrows to a point on the axis. */
export function pinchesOf(pieces: readonly SectionPiece[], { tolerance }: SectionContext): Point[] {
  const poles = axisRuns(pieces).flatMap(({ below, above }) => [below[0], lastOf(above)]);
  return poles.filter((pole, i) => i > 0 && pole.y - poles[i - 1].y < tolerance);
}

/** Joins the meridians into loops again, with one edge for each stretch of the axis that has any length. */
export function loopsOf(pieces: readonly SectionPiece[], { tolerance }: SectionContext): Path[] {
  const following = new Map(axisRuns(pieces).map(({ below, above }) => [above, below]));
  const loops = pieces.filter(({ isRing }) => isRing).map(({ path }) => path);
  for (const first of following.keys()) {
    const loop: Corner[] = [];
    let meridian = first;
    for (let next = following.get(meridian); next; meridian = next, next = following.get(meridian)) {
      following.delete(meridian);
      const [end, start] = [lastOf(meridian), next[0]];
      if (end.y - start.y < tolerance) loop.push(joined(start, end, start));
      else
        loop.push(
          corner(end, end.t, end.normalIn),
          corner(start, start.t, FLAT, start.normalOut, start.inner),
        );
      for (let i = 1; i < next.length - 1; i++) loop.push(next[i]);
    }
    // A loop starts where it leaves the axis, so that v runs from the bottom up.
    loops.push(loop[1].x === 0 ? [...loop.slice(1), loop[0]] : loop);
  }
  return loops;
}
