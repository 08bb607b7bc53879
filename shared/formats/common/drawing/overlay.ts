// Unions and intersections of curved outlines. Clipper works on fine line strips, and the curves are then put back.
import {
  area,
  ClipType,
  Clipper64,
  EndType,
  FillRule,
  inflatePaths,
  JoinType,
  type Path64,
  type Paths64,
} from 'clipper2-ts';
import { boxesMeet, boxOf } from '../../../curve/box';
import { endOf, startOf } from '../../../curve/chain';
import { pointAt, reverse, subsegment } from '../../../curve/de-casteljau';
import { flatten } from '../../../curve/flatten';
import { withEnds } from '../../../curve/homogeneous';
import type { Bezier, Bounds, Chain } from '../../../curve/types';
import { distance, type Vec } from '../../../curve/vector';
import { between, corner, fractionAlong, separation, type Point } from '../../../surface/section/corner';
import { EdgeTree, type Edge } from '../../../surface/section/edge-tree';

/** Clipper's whole numbers across the drawing, and how many of them a strip may stray from its curve. */
const GRID = 2 ** 24;
const TOLERANCE = 2e-5 * GRID;
/** Parts of clip art that are meant to touch often leave a hairline between them. */
const HAIRLINE = 2e-3 * GRID;

/** Edges near each other can grow as the square of the edges. A clip path may be `overhang` times its shape's size. */
const MOST = { segments: 20_000, edges: 200_000, nearPairs: 1_000_000, overhang: 10_000 };

interface SourceEdge extends Edge {
  readonly segment: Bezier;
}

export interface Stroke {
  readonly chain: Chain;
  readonly width: number;
}

export interface Outline {
  readonly chain: Chain;
  readonly area: number;
}

/** Chains on one grid. */
class Strips {
  private readonly edges: SourceEdge[] = [];
  private readonly origin: Vec;
  readonly step: number;
  private index: EdgeTree<SourceEdge> | undefined;

  constructor({ min, max }: Bounds) {
    [this.origin, this.step] = [min, distance(min, max) / GRID];
  }

  private onGrid([x, y]: Vec): Point {
    return {
      x: Math.round((x - this.origin[0]) / this.step),
      y: Math.round((y - this.origin[1]) / this.step),
    };
  }

  add(chain: Chain): Path64 {
    const path = [this.onGrid(startOf(chain[0]))];
    for (const segment of this.edges.length > MOST.edges ? [] : chain) {
      let from = corner(path[path.length - 1], 0);
      for (const t of segment.points.length > 2 ? flatten(segment, TOLERANCE * this.step).slice(1) : [1]) {
        const to = corner(this.onGrid(pointAt(segment, t)), t);
        this.edges.push({ from, to, segment });
        path.push({ x: to.x, y: to.y });
        from = to;
      }
    }
    return path;
  }

  /** Anticlockwise, so that no loop cancels another. */
  addLoop(chain: Chain): Path64 {
    const path = this.add(chain);
    return area(path) < 0 ? path.reverse() : path;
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
    return (
      ends.find((end) => separation(this.onGrid(end), point) < 4) ?? [
        this.origin[0] + point.x * this.step,
        this.origin[1] + point.y * this.step,
      ]
    );
  }

  /** Each run of edges along one segment becomes that part of the segment. */
  restore(path: Path64): Outline {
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
    const chain = firsts.map((first, k): Bezier => {
      const next = (k + 1) % firsts.length;
      const [head, tail, ends] = [sources[first], sources.at(firsts[next] - 1), [joins[k], joins[next]]];
      if (!head || !tail || head.segment.points.length === 2) return { points: ends };
      const [from, to] = [tOn(head, path[first]), tOn(tail, path[firsts[next]])];
      if (from === to) return { points: ends };
      const part = subsegment(head.segment, Math.min(from, to), Math.max(from, to));
      return withEnds(from < to ? part : reverse(part), ends[0], ends[1]);
    });
    return { chain, area: area(path) * this.step ** 2 };
  }
}

/** Clipper never returns from a loop that doubles back along a level line, so only the ends of a level run are kept. */
const withoutLevelTurns = (paths: Paths64): Paths64 =>
  paths
    .map((path) => path.filter(({ y }, i) => y !== path.at(i - 1)?.y || y !== path[(i + 1) % path.length].y))
    .filter(({ length }) => length > 2);

function combined(operation: ClipType, subjects: Paths64, clips: Paths64 = []): Paths64 {
  const [clipper, result] = [new Clipper64(), [] as Paths64];
  clipper.addSubject(withoutLevelTurns(subjects));
  clipper.addClip(withoutLevelTurns(clips));
  if (!clipper.execute(operation, FillRule.NonZero, result)) return [];
  // Slivers are what rounding leaves between two edges that were one.
  return result.filter((path) => Math.abs(area(path)) > TOLERANCE * GRID).sort((a, b) => area(b) - area(a));
}

const boxRound = (chains: readonly Chain[]): Bounds => boxOf(chains.flat().flatMap(({ points }) => points));

const hasFewSegments = (chains: readonly Chain[]): boolean =>
  chains.reduce((sum, { length }) => sum + length, 0) <= MOST.segments;

const grown = (paths: Paths64, by: number): Paths64 =>
  inflatePaths(paths, by, JoinType.Miter, EndType.Polygon, 20);

/** The largest piece that areas and strokes cover together. Undefined if there is none, or they are too many to unite. */
export function unite(
  areas: readonly Chain[],
  strokes: readonly Stroke[],
): { outline: Outline; holes: number; strays: number } | undefined {
  const chains = [...areas, ...strokes.map(({ chain }) => chain)];
  if (!chains.length || !hasFewSegments(chains)) return undefined;
  const strips = new Strips(boxRound(chains));
  const loops = areas.map((chain) => strips.addLoop(chain));
  const lines = strokes.map(({ chain }) => strips.add(chain));
  if (strips.isTooTangled) return undefined;
  const bands = lines.flatMap((line, i) => {
    const radius = Math.min(strokes[i].width / strips.step, GRID) / 2;
    return inflatePaths([line], radius, JoinType.Round, EndType.Round, 2, 10 * TOLERANCE);
  });
  const plain = combined(ClipType.Union, [...loops, ...bands]);
  const piecesOf = (paths: Paths64): number => paths.filter((path) => area(path) > 0).length;
  if (!piecesOf(plain)) return undefined;
  const bridged =
    piecesOf(plain) > 1 ? combined(ClipType.Union, grown(grown(plain, HAIRLINE), -HAIRLINE)) : plain;
  const best = bridged.length && area(bridged[0]) > 1.005 * area(plain[0]) ? bridged : plain;
  return {
    outline: strips.restore(best[0]),
    holes: best.length - piecesOf(best),
    strays: piecesOf(best) - 1,
  };
}

/** What of an area lies within others: the area itself if all of it does. Undefined if they are too many to cut. */
export function intersect(chain: Chain, clips: readonly Chain[]): Chain[] | undefined {
  if (!hasFewSegments([chain, ...clips])) return undefined;
  if (!clips.length || !boxesMeet(boxRound([chain]), boxRound(clips))) return [];
  const [own, all] = [boxRound([chain]), boxRound([chain, ...clips])];
  if (distance(all.min, all.max) > MOST.overhang * distance(own.min, own.max)) return undefined;
  const strips = new Strips(own);
  const [subject, ...others] = [chain, ...clips].map((each) => strips.addLoop(each));
  if (strips.isTooTangled) return undefined;
  if (!combined(ClipType.Difference, [subject], others).length) return [chain];
  return combined(ClipType.Intersection, [subject], others).map((path) => strips.restore(path).chain);
}
