import type { Samples } from '../../curve/types';
import type { Outline } from '../types';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/**
 * A point of a path that has the material on its left. The normals point to the right, on arriving and on
 * leaving; a zero normal stands for that of the straight edge itself.
 */
export interface Corner extends Point {
  readonly t: number;
  readonly normalIn: Point;
  readonly normalOut: Point;
  /** Whether the edge that leaves lines a vessel. */
  readonly inner: boolean;
}

export type Path = readonly Corner[];

export const FLAT: Point = { x: 0, y: 0 };

/** The only maker of corners, so that all have one layout, which the engine needs to be fast. */
export function corner({ x, y }: Point, t: number, normalIn = FLAT, normalOut = FLAT, inner = false): Corner {
  return { x, y, t, normalIn, normalOut, inner };
}

/** A corner at `point` that is reached as `arriving` is, and left as `leaving` is. */
export const joined = (point: Point, arriving: Corner, leaving: Corner): Corner =>
  corner(point, leaving.t, arriving.normalIn, leaving.normalOut, leaving.inner);

export const moved = (original: Corner, x: number, y: number): Corner => joined({ x, y }, original, original);

export const lastOf = (path: Path): Corner => path[path.length - 1];

export const separation = (a: Point, b: Point): number => Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

/** Twice the area of the triangle, positive when the way from a through b to c turns left. */
export const orientation = (a: Point, b: Point, c: Point): number =>
  (b.x - a.x) * (c.y - b.y) - (b.y - a.y) * (c.x - b.x);

export const between = (a: Point, b: Point, fraction: number): Point => ({
  x: a.x + fraction * (b.x - a.x),
  y: a.y + fraction * (b.y - a.y),
});

/** How far along the edge from a to b its nearest point to `point` lies, from 0 to 1. */
export function fractionAlong(a: Point, b: Point, point: Point): number {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const fraction = ((point.x - a.x) * dx + (point.y - a.y) * dy) / (dx * dx + dy * dy);
  return fraction > 0 ? Math.min(fraction, 1) : 0;
}

export const distanceToEdge = (a: Point, b: Point, point: Point): number =>
  separation(point, between(a, b, fractionAlong(a, b, point)));

export function normalised({ x, y }: Point): Point {
  const length = Math.sqrt(x * x + y * y);
  return length > 0 ? { x: x / length, y: y / length } : FLAT;
}

export const opposite = ({ x, y }: Point): Point => ({ x: 0 - x, y: 0 - y });

export const edgeNormal = (a: Point, b: Point): Point => normalised({ x: b.y - a.y, y: a.x - b.x });

/** A corner part of the way along the edge from a to b. */
export function cornerBetween(a: Corner, b: Corner, fraction: number): Corner {
  const normal = normalised(between(a.normalOut, b.normalIn, fraction));
  return corner(between(a, b, fraction), a.t + fraction * (b.t - a.t), normal, normal, a.inner);
}

export const reversed = (path: Path): Path =>
  path
    .map((at, i) => corner(at, at.t, opposite(at.normalOut), opposite(at.normalIn), path.at(i - 1)?.inner))
    .reverse();

const upended = ({ x, y }: Point): Point => ({ x, y: 0 - y });

/** The path's mirror image in y = 0. It runs the other way, so that the material stays on its left. */
export const upsideDown = (path: Path): Path =>
  path
    .map((at, i) =>
      corner(upended(at), at.t, upended(at.normalOut), upended(at.normalIn), path.at(i - 1)?.inner),
    )
    .reverse();

export const lowestOf = (path: Path): number => path.reduce((least, { y }) => Math.min(least, y), Infinity);

export const highestOf = (path: Path): number => path.reduce((most, { y }) => Math.max(most, y), -Infinity);

/** The same path, reached and left along straight edges, ready to be joined to others. */
export function withFlatEnds(path: Path): Corner[] {
  const [first, last] = [path[0], lastOf(path)];
  const ends = [...path];
  ends[0] = corner(first, first.t, FLAT, first.normalOut, first.inner);
  ends[path.length - 1] = corner(last, last.t, last.normalIn);
  return ends;
}

/** The volume that a path sweeps with the axis on its left, ∫ π x² dy. Round a hole it is negative. */
export function sweptVolume(path: Path, closed: boolean): number {
  let sum = 0;
  for (let i = closed ? 0 : 1; i < path.length; i++) {
    const [a, b] = [path[i > 0 ? i - 1 : path.length - 1], path[i]];
    sum += (a.x * a.x + a.x * b.x + b.x * b.x) * (b.y - a.y);
  }
  return (Math.PI * sum) / 3;
}

/** The index of the last of the corners that are furthest up, or with a direction of -1 down. */
export function extremeIndex(path: Path, direction: 1 | -1): number {
  let best = 0;
  for (let i = 1; i < path.length; i++) if (direction * path[i].y >= direction * path[best].y) best = i;
  return best;
}

/** The samples as a path, mirrored in the axis when `side` is -1, and top to bottom when `up` is. */
export function pathOf(
  { count, points, t, tangentsIn, tangentsOut }: Samples,
  side: 1 | -1,
  up: 1 | -1 = 1,
): Path {
  const path: Corner[] = [];
  for (let i = 0; i < count; i++) {
    const [x, y] = [2 * i, 2 * i + 1];
    const normalIn = { x: up * tangentsIn[y], y: -side * tangentsIn[x] };
    const isSmooth = tangentsIn[x] === tangentsOut[x] && tangentsIn[y] === tangentsOut[y];
    const normalOut = isSmooth ? normalIn : { x: up * tangentsOut[y], y: -side * tangentsOut[x] };
    path.push(corner({ x: side * points[x] + 0, y: up * points[y] + 0 }, t[i], normalIn, normalOut));
  }
  return path;
}

/** Unless it `isSolid`, its normals are kept whichever way they face. */
export function outlineOf(loop: Path, isSolid = true): Outline {
  const count = loop.length;
  const [points, normalsIn, normalsOut] = [0, 1, 2].map(() => new Float64Array(2 * count));
  const t = new Float64Array(count);
  const inner = new Uint8Array(count);
  const put = (pairs: Float64Array, i: number, { x, y }: Point): void => {
    pairs[2 * i] = x;
    pairs[2 * i + 1] = y;
  };
  loop.forEach((from, i) => {
    const next = (i + 1) % count;
    const flat = edgeNormal(from, loop[next]);
    // Too few samples can leave the curve's own normal facing into the material.
    const usable = (normal: Point): Point =>
      !isSolid || normal.x * flat.x + normal.y * flat.y > 0 ? normal : flat;
    put(points, i, from);
    put(normalsOut, i, usable(from.normalOut));
    put(normalsIn, next, usable(loop[next].normalIn));
    t[i] = from.t;
    inner[i] = Number(from.inner);
  });
  return { count, points, normalsIn, normalsOut, t, inner };
}
