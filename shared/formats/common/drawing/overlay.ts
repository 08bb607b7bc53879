// Unions and intersections of curved outlines. They are flattened to be clipped, and their curves are then put back.
import { boxesMeet, boxOf } from '../../../curve/box';
import { endOf, startOf } from '../../../curve/chain';
import { pointAt, reverse, subsegment } from '../../../curve/de-casteljau';
import { flatten } from '../../../curve/flatten';
import { withEnds } from '../../../curve/homogeneous';
import type { Bezier, Bounds, Chain } from '../../../curve/types';
import type { Vec } from '../../../curve/vector';
import {
  booleanOperation,
  gridArea,
  offsetPolygons,
  SnapGrid,
  strokePath,
  type GridPath,
} from '../../../polygon/clipper';
import { between, corner, fractionAlong, separation, type Point } from '../../../surface/section/corner';
import { EdgeTree, type Edge } from '../../../surface/section/edge-tree';
import type { DrawingShape } from './drawing';
import { diagonalOf } from './shape';

/** The grid's steps across the drawing, and how many of them a polyline may stray from its curve. */
const GRID = 2 ** 24;
const TOLERANCE = 2e-5 * GRID;
/** Half the gaps to bridge: the hairline left between parts that are meant to touch, then those between bands. */
const CLOSING_RADII = [0.002, 0.006, 0.012, 0.025].map((share) => share * GRID);

/** Edges near each other can grow as the square of the edges. A clip path may be `overhang` times its shape's size. */
const MOST = { segments: 20_000, edges: 200_000, nearPairs: 1_000_000, overhang: 10_000, bridged: 4000 };

interface SourceEdge extends Edge {
  readonly segment: Bezier;
}

/** Chains as polylines on one grid. Each edge remembers the segment that it came from. */
class FlattenedChains {
  private readonly edges: SourceEdge[] = [];
  private index: EdgeTree<SourceEdge> | undefined;
  readonly grid: SnapGrid;

  constructor(bounds: Bounds) {
    this.grid = new SnapGrid({ x: bounds.min[0], y: bounds.min[1] }, diagonalOf(bounds) / GRID);
  }

  private readonly snap = ([x, y]: Vec): Point => this.grid.snap({ x, y });

  add(chain: Chain): GridPath {
    const path = [this.snap(startOf(chain[0]))];
    for (const segment of this.edges.length > MOST.edges ? [] : chain) {
      let from = corner(path[path.length - 1], 0);
      for (const t of segment.points.length > 2
        ? flatten(segment, TOLERANCE * this.grid.step).slice(1)
        : [1]) {
        const to = corner(this.snap(pointAt(segment, t)), t);
        this.edges.push({ from, to, segment });
        path.push({ x: to.x, y: to.y });
        from = to;
      }
    }
    return path;
  }

  /** Anticlockwise, so that no loop cancels another. */
  addLoop(chain: Chain): GridPath {
    const path = this.add(chain);
    return gridArea(path) < 0 ? path.reverse() : path;
  }

  private get tree(): EdgeTree<SourceEdge> {
    return (this.index ??= new EdgeTree(this.edges));
  }

  get isTooTangled(): boolean {
    let pairs = 0;
    return (
      this.edges.length > MOST.edges ||
      this.tree.findPair(0, ({ from }) => (++pairs > MOST.nearPairs ? from : undefined)) !== undefined
    );
  }

  /** A place of the result, exactly if it is the end of a segment. */
  private placeOf(point: Point, ...sources: (SourceEdge | undefined)[]): Vec {
    const ends = sources.flatMap((source) =>
      source ? [startOf(source.segment), endOf(source.segment)] : [],
    );
    const { x, y } = this.grid.unsnap(point);
    return ends.find((end) => separation(this.snap(end), point) < 4) ?? [x, y];
  }

  /** Each run of edges along one segment becomes that part of the segment. */
  restore(path: GridPath): Chain {
    const after = (i: number): Point => path[(i + 1) % path.length];
    const sources = path.map((point, i) => this.tree.nearest(between(point, after(i), 0.5), TOLERANCE / 4));
    const starts = [...path.keys()].filter(
      (i) => !sources[i] || sources[i].segment !== sources.at(i - 1)?.segment,
    );
    // One closed segment has no other to take turns with.
    const firsts = starts.length > 1 ? starts : [...path.keys()];
    const joins = firsts.map((i) => this.placeOf(path[i], sources[i], sources.at(i - 1)));
    const tOn = ({ from, to }: Edge, point: Point): number =>
      from.t + (to.t - from.t) * fractionAlong(from, to, point);
    return firsts.map((first, k): Bezier => {
      const next = (k + 1) % firsts.length;
      const [head, tail, ends] = [sources[first], sources.at(firsts[next] - 1), [joins[k], joins[next]]];
      if (!head || !tail || head.segment.points.length === 2) return { points: ends };
      const [from, to] = [tOn(head, path[first]), tOn(tail, path[firsts[next]])];
      if (from === to) return { points: ends };
      const part = subsegment(head.segment, Math.min(from, to), Math.max(from, to));
      return withEnds(from < to ? part : reverse(part), ends[0], ends[1]);
    });
  }
}

/** Clipper never returns from a loop that doubles back along a level line, so only the ends of a level run are kept. */
const withoutLevelTurns = (paths: GridPath[]): GridPath[] =>
  paths
    .map((path) => path.filter(({ y }, i) => y !== path.at(i - 1)?.y || y !== path[(i + 1) % path.length].y))
    .filter(({ length }) => length > 2);

/** Largest first, and so holes last. */
function combine(
  operation: 'Union' | 'Intersection' | 'Difference',
  subjects: GridPath[],
  clips: GridPath[] = [],
): GridPath[] {
  const result =
    booleanOperation(operation, withoutLevelTurns(subjects), withoutLevelTurns(clips), 'NonZero') ?? [];
  // Slivers are what rounding leaves between two edges that were one.
  return result
    .filter((path) => Math.abs(gridArea(path)) > TOLERANCE * GRID)
    .sort((a, b) => gridArea(b) - gridArea(a));
}

const boxRound = (chains: readonly Chain[]): Bounds => boxOf(chains.flat().flatMap(({ points }) => points));

const hasFewSegments = (chains: readonly Chain[]): boolean =>
  chains.reduce((sum, { length }) => sum + length, 0) <= MOST.segments;

const countPieces = (paths: GridPath[]): number => paths.filter((path) => gridArea(path) > 0).length;

/** The largest piece that areas and strokes cover together. Undefined if there is none, or they are too many to unite. */
export function uniteParts(
  areas: readonly DrawingShape[],
  stroked: readonly DrawingShape[],
  bridgesGaps: boolean,
): { chain: Chain; area: number; holes: number; detached: number } | undefined {
  const chains = [...areas, ...stroked].map(({ chain }) => chain);
  if (!hasFewSegments(chains)) return undefined;
  const flattened = new FlattenedChains(boxRound(chains));
  const { step } = flattened.grid;
  const loops = areas.map(({ chain }) => flattened.addLoop(chain));
  const lines = stroked.map(({ chain }) => flattened.add(chain));
  if (flattened.isTooTangled) return undefined;
  const strokes = stroked.flatMap(({ stroke, closed }, i) =>
    stroke
      ? strokePath(
          lines[i],
          closed,
          { ...stroke, width: Math.min(stroke.width / step, GRID) },
          10 * TOLERANCE,
        )
      : [],
  );
  const union = combine('Union', [...loops, ...strokes]);
  if (!countPieces(union)) return undefined;
  let best = union;
  for (const radius of bridgesGaps && union.flat().length <= MOST.bridged
    ? CLOSING_RADII
    : [CLOSING_RADII[0]]) {
    if (countPieces(best) < 2) break;
    // Growing and shrinking again, a morphological closing, fills the gaps.
    const closed = combine('Union', offsetPolygons(offsetPolygons(union, radius), -radius));
    if (
      closed.length &&
      countPieces(closed) < countPieces(best) &&
      gridArea(closed[0]) > 1.005 * gridArea(best[0])
    )
      best = closed;
  }
  const [chain, pieces] = [flattened.restore(best[0]), countPieces(best)];
  return { chain, area: gridArea(best[0]) * step ** 2, holes: best.length - pieces, detached: pieces - 1 };
}

/** What of an area lies within others: the area itself if all of it does. Undefined if they are too many to cut. */
export function intersect(chain: Chain, clips: readonly Chain[]): Chain[] | undefined {
  if (!hasFewSegments([chain, ...clips])) return undefined;
  if (!clips.length || !boxesMeet(boxRound([chain]), boxRound(clips))) return [];
  const [own, all] = [boxRound([chain]), boxRound([chain, ...clips])];
  if (diagonalOf(all) > MOST.overhang * diagonalOf(own)) return undefined;
  const flattened = new FlattenedChains(own);
  const [subject, ...others] = [chain, ...clips].map((each) => flattened.addLoop(each));
  if (flattened.isTooTangled) return undefined;
  if (!combine('Difference', [subject], others).length) return [chain];
  return combine('Intersection', [subject], others).map((path) => flattened.restore(path));
}
