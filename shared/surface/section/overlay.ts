// Boolean operations on a solid's section, which keep the exact corners, normals and t of its edges.
import { InputError } from '../../errors';
import { booleanOperation, SnapGrid } from '../../polygon/clipper';
import {
  between,
  corner,
  cornerBetween,
  FLAT,
  separation,
  normalised,
  opposite,
  fractionAlong,
  type Corner,
  type Path,
  type Point,
} from './corner';
import { crossingOf, edgesOf, EdgeTree, type Edge } from './edge-tree';

/** Clipper works in whole numbers. Up to this many steps across, their products are exact in doubles. */
const GRID_STEPS = 2 ** 26;

/** Crossings can grow as the square of the edges. Clipper gets through this many in a few seconds. */
const MOST_CROSSINGS = 500_000;

/** Two edges that clipping joins at under 14 degrees are shaded as smooth, since only the sampling made that crease. */
const SMOOTH_COSINE = 0.97;

const failure = (): InputError =>
  new InputError('the section of this profile could not be worked out; move one of its points a little');

function gridFor(loops: readonly Path[]): SnapGrid {
  let [reach, bottom, top] = [0, Infinity, -Infinity];
  for (const loop of loops) {
    for (const { x, y } of loop) {
      reach = Math.max(reach, Math.abs(x));
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  return new SnapGrid(
    { x: 0, y: bottom },
    2 ** Math.ceil(Math.log2(Math.max(2 * reach, top - bottom))) / GRID_STEPS,
  );
}

/** One end of a result's edge, with what the edge that it came from has there. */
interface EdgeEnd {
  readonly at: Corner;
  /** It is a corner of that edge, at its exact place. */
  readonly original: boolean;
}

function endOn(source: Edge, point: Point, heading: Point, step: number): EdgeEnd {
  const { from, to } = source;
  const fraction =
    separation(point, from) < step ? 0 : separation(point, to) < step ? 1 : fractionAlong(from, to, point);
  const { t, normalOut, inner } = cornerBetween(from, to, fraction);
  const isAlong = heading.x * (to.x - from.x) + heading.y * (to.y - from.y) > 0;
  const normal = isAlong || normalOut === FLAT ? normalOut : opposite(normalOut);
  const original = separation(point, fraction < 0.5 ? from : to) < step;
  return { at: corner(original ? (fraction < 0.5 ? from : to) : point, t, normal, normal, inner), original };
}

function cornerJoining(arriving: EdgeEnd, leaving: EdgeEnd, sources: Edge[]): Corner {
  const { normalIn } = arriving.at;
  const { normalOut, t, inner } = leaving.at;
  if (arriving.original || leaving.original)
    return corner((leaving.original ? leaving : arriving).at, t, normalIn, normalOut, inner);
  // Rounding must not tilt a level face, nor lean an upright one.
  const x = sources.find((edge) => edge.from.x === edge.to.x)?.from.x ?? leaving.at.x;
  const y = sources.find((edge) => edge.from.y === edge.to.y)?.from.y ?? leaving.at.y;
  if (normalIn.x * normalOut.x + normalIn.y * normalOut.y < SMOOTH_COSINE)
    return corner({ x, y }, t, normalIn, normalOut, inner);
  const normal = normalised(between(normalIn, normalOut, 0.5));
  return corner({ x, y }, t, normal, normal, inner);
}

/** Gives a loop from Clipper back its exact coordinates, normals and t, from the edges that it lies along. */
function restore(loop: readonly Point[], tree: EdgeTree, grid: SnapGrid): Path {
  const { step } = grid;
  const points = loop.map((point) => grid.unsnap(point));
  const edges = points.map((from, i) => {
    const to = points[(i + 1) % points.length];
    const heading = { x: to.x - from.x, y: to.y - from.y };
    const source = tree.nearest(between(from, to, 0.5), 8 * step);
    // Clipper very rarely skips a corner where several edges meet. An edge that follows no other shows it.
    if (!source) throw failure();
    return { source, start: endOn(source, from, heading, step), end: endOn(source, to, heading, step) };
  });
  return edges.map((edge, i) => {
    const before = edges[i > 0 ? i - 1 : edges.length - 1];
    return cornerJoining(before.end, edge.start, [before.source, edge.source]);
  });
}

function checkCrossings(tree: EdgeTree): void {
  let crossings = 0;
  tree.findPair(0, (a, b) => {
    if (crossingOf(a, b) && ++crossings > MOST_CROSSINGS)
      throw new InputError('the profile is too rough or too tangled for this solid; fit a curve to it first');
    return undefined;
  });
}

function overlay(subjects: readonly Path[], clips: readonly Path[], rule: 'NonZero' | 'Positive'): Path[] {
  const loops = [...subjects, ...clips];
  const edges = loops.flatMap((loop) => edgesOf(loop, true));
  const tree = new EdgeTree(edges);
  if (edges.length ** 2 / 2 > MOST_CROSSINGS) checkCrossings(tree);
  const grid = gridFor(loops);
  const snap = (loop: Path): Point[] => loop.map((point) => grid.snap(point));
  const result = booleanOperation('Difference', subjects.map(snap), clips.map(snap), rule);
  if (!result) throw failure();
  return result.map((loop) => restore(loop, tree, grid));
}

/** The boundary of all that a loop winds round, in either direction. */
export const untangle = (loop: Path): Path[] => overlay([loop], [], 'NonZero');

/** The boundary of what `loops` wind round anticlockwise and `holes` do not. */
export const carve = (loops: readonly Path[], holes: readonly Path[]): Path[] =>
  overlay(loops, holes, 'Positive');

export const unite = (loops: readonly Path[]): Path[] => carve(loops, []);
