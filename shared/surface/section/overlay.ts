import { Clipper64, ClipType, FillRule, type Paths64 } from 'clipper2-ts';
import { InputError } from '../../errors';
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

interface Grid {
  readonly step: number;
  readonly bottom: number;
}

function gridFor(loops: readonly Path[]): Grid {
  let [reach, bottom, top] = [0, Infinity, -Infinity];
  for (const loop of loops) {
    for (const { x, y } of loop) {
      reach = Math.max(reach, Math.abs(x));
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  return { step: 2 ** Math.ceil(Math.log2(Math.max(2 * reach, top - bottom))) / GRID_STEPS, bottom };
}

/** One end of a result's edge, with what the edge that it came from has there. */
interface End {
  readonly at: Corner;
  /** It is a corner of that edge, at its exact place. */
  readonly original: boolean;
}

function endOn(source: Edge, point: Point, heading: Point, step: number): End {
  const { from, to } = source;
  const fraction =
    separation(point, from) < step ? 0 : separation(point, to) < step ? 1 : fractionAlong(from, to, point);
  const { t, normalOut, inner } = cornerBetween(from, to, fraction);
  const isAlong = heading.x * (to.x - from.x) + heading.y * (to.y - from.y) > 0;
  const normal = isAlong || normalOut === FLAT ? normalOut : opposite(normalOut);
  const original = separation(point, fraction < 0.5 ? from : to) < step;
  return { at: corner(original ? (fraction < 0.5 ? from : to) : point, t, normal, normal, inner), original };
}

function meet(arriving: End, leaving: End, sources: Edge[]): Corner {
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
function restore(points: readonly Point[], tree: EdgeTree, step: number): Path {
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
    return meet(before.end, edge.start, [before.source, edge.source]);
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

function overlay(subjects: readonly Path[], clips: readonly Path[], rule: FillRule): Path[] {
  const loops = [...subjects, ...clips];
  const edges = loops.flatMap((loop) => edgesOf(loop, true));
  const tree = new EdgeTree(edges);
  if (edges.length ** 2 / 2 > MOST_CROSSINGS) checkCrossings(tree);
  const { step, bottom } = gridFor(loops);
  const onGrid = loops.map((loop) =>
    loop.map(({ x, y }) => ({ x: Math.round(x / step) | 0, y: Math.round((y - bottom) / step) | 0 })),
  );
  const clipper = new Clipper64();
  clipper.addSubject(onGrid.slice(0, subjects.length));
  clipper.addClip(onGrid.slice(subjects.length));
  const result: Paths64 = [];
  if (!clipper.execute(ClipType.Difference, rule, result)) throw failure();

  return result.map((loop) =>
    restore(
      loop.map(({ x, y }) => ({ x: x * step, y: y * step + bottom })),
      tree,
      step,
    ),
  );
}

/** The boundary of all that a loop winds round, in either direction. */
export const untangle = (loop: Path): Path[] => overlay([loop], [], FillRule.NonZero);

/** The boundary of what `loops` wind round anticlockwise and `holes` do not. */
export const carve = (loops: readonly Path[], holes: readonly Path[]): Path[] =>
  overlay(loops, holes, FillRule.Positive);

export const unite = (loops: readonly Path[]): Path[] => carve(loops, []);
