// How thin the mesh is behind each band of its faces, by rays through the material.
import { dot as dotInSpace, scale, unit, type Vec } from '../../curve/vector';
import { areaVector, gridsOf } from '../pattern/grid';
import { bandsOf, castRay } from '../pattern/ray';
import { memoised } from '../../memoised';
import { extentOf } from '../extent';
import { between, distanceToEdge, normalised, opposite, separation, type Point } from '../section/corner';
import { EdgeTree } from '../section/edge-tree';
import { flatsOf, isFullTurn } from '../settings';
import type { Shape } from '../types';
import { facetsOf, isOnAxis, type Facet } from './facets';

/** Two faces are the sides of a wall if they are within 25° of parallel. Otherwise they make a corner. */
const PARALLEL = Math.cos((25 * Math.PI) / 180);
/** Where along a face the rays start. A tapering wall is thinnest at an end. */
const RAY_STARTS = [1e-4, 1 / 3, 2 / 3, 1 - 1e-4];
/** In radians, between the rays from the bottom of a notch. */
const FAN_STEP = 0.1;

const dot = (a: Point, b: Point): number => a.x * b.x + a.y * b.y;
const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;

/** A facet with the normals of the faces before and after it. */
interface Side extends Facet {
  readonly before: Point;
  readonly after: Point;
}

const mirrored = ({ x, y }: Point): Point => ({ x: -x, y });

/** At a pole, the next face is the facet's own mirror image. */
function sidesOf(loop: readonly Facet[]): Side[] {
  return loop.map((facet, i) => ({
    from: facet.from,
    to: facet.to,
    normal: facet.normal,
    before: facet.from.x === 0 ? mirrored(facet.normal) : loop[(i || loop.length) - 1].normal,
    after: facet.to.x === 0 ? mirrored(facet.normal) : loop[(i + 1) % loop.length].normal,
  }));
}

/** Whether the corner between two faces is a notch, and `outward` lies between their normals. */
const isNotchFacing = (arriving: Point, leaving: Point, outward: Point): boolean =>
  cross(arriving, leaving) < 0 && cross(arriving, outward) <= 1e-9 && cross(outward, leaving) <= 1e-9;

/** Across the axis lie the middles of other faces, or with an odd number of steps their corners. */
function farSides(shape: Shape, sides: readonly Side[]): Side[] {
  const stretch = shape.steps % 2 ? 1 / flatsOf(shape) : 1;
  const far = ({ x, y }: Point): Point => ({ x: -stretch * x, y });
  return sides.map(({ from, to, normal, before, after }) => ({
    from: far(to),
    to: far(from),
    normal: mirrored(normal),
    before: mirrored(after),
    after: mirrored(before),
  }));
}

/** How far it is from a place on `side`, going `inward`, to a face or a notch that is opposite. */
function depthFrom(tree: EdgeTree<Side>, side: Side, start: Point, inward: Point, isAtEnd: boolean): number {
  const hit = tree.firstHit(start, inward, ({ normal }) => dot(normal, inward) > 0);
  if (!hit) return Infinity;
  // Two faces that meet in a sharp edge are not a wall that thins to nothing.
  if (isAtEnd && (separation(hit.from, side.to) === 0 || separation(hit.to, side.from) === 0))
    return Infinity;
  if (dot(hit.normal, inward) > PARALLEL) return distanceToEdge(hit.from, hit.to, start);
  const toNotch = (notch: Point, arriving: Point, leaving: Point): number => {
    const way = normalised({ x: notch.x - start.x, y: notch.y - start.y });
    return dot(way, inward) > PARALLEL && isNotchFacing(arriving, leaving, way)
      ? separation(start, notch)
      : Infinity;
  };
  return Math.min(toNotch(hit.from, hit.before, hit.normal), toNotch(hit.to, hit.normal, hit.after));
}

function thicknessBehind(tree: EdgeTree<Side>, side: Side): number {
  const { from, to, normal, before, after } = side;
  let least = Infinity;
  for (const fraction of RAY_STARTS)
    least = Math.min(
      least,
      depthFrom(tree, side, between(from, to, fraction), opposite(normal), Math.abs(fraction - 0.5) > 0.4),
    );
  for (const [notch, other, sense] of [
    [from, before, 1],
    [to, after, -1],
  ] as const) {
    // Each face takes the half of the notch that is nearer to it.
    const half = Math.atan2(sense * cross(normal, other), dot(normal, other)) / 2;
    const rays = half > FAN_STEP / 2 ? Math.ceil(half / FAN_STEP) : 0;
    for (let ray = 1; ray <= rays; ray++) {
      const [cos, sin] = [Math.cos((half * ray) / rays), sense * Math.sin((half * ray) / rays)];
      const inward = { x: sin * normal.y - cos * normal.x, y: -cos * normal.y - sin * normal.x };
      least = Math.min(least, depthFrom(tree, side, notch, inward, true));
    }
  }
  return least;
}

function thinnessOfSection(shape: Shape): Float64Array[] {
  const loops = facetsOf(shape).map(sidesOf);
  const sides = loops.flat().filter((side) => !isOnAxis(side));
  // A part turn ends at the axis, where its cut faces meet.
  const tree = new EdgeTree(isFullTurn(shape) ? [...sides, ...farSides(shape, sides)] : loops.flat());
  const { height, diameter } = extentOf(shape);
  const pinches = pinchesIn(loops);
  // The two cut faces of a narrow part turn are a wall too.
  const turn = (Math.abs(shape.angle) * Math.PI) / 180;
  const wedge = turn < Math.acos(PARALLEL) ? 2 * Math.sin(turn / 2) : Infinity;
  const isPinch = ({ x, y }: Point): boolean => x === 0 && pinches.has(y);
  return loops.map((loop) =>
    Float64Array.from(loop, (side) => {
      if (isOnAxis(side)) return Infinity;
      if (isPinch(side.from) || isPinch(side.to)) return 0;
      return Math.min(thicknessBehind(tree, side), (wedge * (side.from.x + side.to.x)) / 2, height, diameter);
    }),
  );
}

/** In mm. Past this, a pattern's thickness is taken from its section alone. */
const LONGEST_RAY = 12;
const MOST_RAYS = 12_000;

/** The section through the troughs is a start. The flanks need rays from the triangles themselves. */
function thinnessOfPattern(shape: Shape): Float64Array[] {
  const grids = gridsOf(shape);
  const troughs = grids.map((grid) => ({
    ...grid.outline,
    points: grid.outline.points.map((value, i) => (i % 2 ? value : grid.radiusOf(i / 2, grid.columns / 2))),
  }));
  const thinness = thinnessOfSection({ ...shape, outlines: troughs });
  const bands = bandsOf(shape);
  const stride = Math.ceil((2 * bands.length * grids[0].columns) / MOST_RAYS);
  bands.forEach(({ grid, row, low, high }, index) => {
    if (index % stride) return;
    const own = thinness[grids.indexOf(grid)];
    const reach = Math.min(own[row], LONGEST_RAY);
    const near = bands.filter((band) => band.high >= low - reach && band.low <= high + reach);
    const rays: [Vec, Vec][] = [];
    grid.forTriangles(row, 0, grid.columns, (t) =>
      rays.push([[0, 1, 2].map((i) => (t[i] + t[i + 3] + t[i + 6]) / 3), scale(unit(areaVector(t)), -1)]),
    );
    for (const [middle, inward] of rays) {
      const hit = castRay(shape, middle, inward, Math.min(own[row], reach), { bands: near });
      if (hit && dotInSpace(unit(hit.normal), inward) > PARALLEL) own[row] = hit.distance;
    }
  });
  return thinness;
}

/** For each outline, the least thickness behind the edge that leaves each point. */
export const thinnessOf = memoised((shape: Shape): Float64Array[] =>
  shape.pattern ? thinnessOfPattern(shape) : thinnessOfSection(shape),
);

/** The heights at which one stretch of material on the axis ends and the next begins. */
export function pinchesIn(loops: readonly (readonly Facet[])[]): Set<number> {
  const runs = loops.flatMap((loop) => loop.filter(isOnAxis));
  const tops = new Set(runs.map(({ from }) => from.y));
  return new Set(runs.map(({ to }) => to.y).filter((y) => tops.has(y)));
}
