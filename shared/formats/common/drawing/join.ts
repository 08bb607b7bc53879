// CAD programs export each line and arc by itself. This joins open shapes that meet end to end.
import { boxOf } from '../../../curve/box';
import { chainPointAt, endOf, reverseChain, startOf } from '../../../curve/chain';
import type { Chain } from '../../../curve/types';
import type { Vec } from '../../../curve/vector';
import type { DrawingShape } from './drawing';
import { boundsOfAll, diagonalOf } from './shape';

/** Of the size of all the shapes together: the widest gap that rounding leaves between ends that were one point. */
const WIDEST_GAP = 5e-5;
/** The finest tolerance, as a fraction of that gap. At it the cells are still few enough to number exactly. */
const FINEST = 4 ** -6;

const NEIGHBOURS = [0, -1, 1].flatMap((x) => [0, -1, 1].map((y) => x * 2 ** 27 + y));

export interface JoinedPath {
  readonly chain: Chain;
  readonly parts: readonly DrawingShape[];
}

/** Gives points that lie within about `tolerance` of each other the same number. */
function weld(points: readonly Vec[], tolerance: number): number[] {
  const { min } = boxOf(points);
  const cells = new Map<number, number>();
  return points.map((point, i) => {
    const [column, row] = point.map((value, axis) => Math.floor((value - min[axis]) / tolerance));
    const cell = column * 2 ** 27 + row;
    const near = NEIGHBOURS.find((offset) => cells.has(cell + offset));
    if (near === undefined) cells.set(cell, i);
    return cells.get(cell + (near ?? 0)) as number;
  });
}

/** One round of joining, where exactly two ends meet. Path p has the ends 2p and 2p + 1. */
function joinWithin(paths: readonly JoinedPath[], tolerance: number): JoinedPath[] {
  const nodes = weld(
    paths.flatMap(({ chain }) => [
      startOf(chain[0]),
      endOf(chain[chain.length - 1]),
      chainPointAt(chain, 0.5),
    ]),
    tolerance,
  );
  const [seen, meetings] = [new Set<string>(), new Map<number, number[]>()];
  const isUsed = paths.map((_, p) => {
    const [start, end, middle] = nodes.slice(3 * p, 3 * p + 3);
    // A speck joins nothing. An edge between two faces is often exported once for each, in either direction.
    if (start === end && start === middle) return false;
    const key = `${Math.min(start, end)} ${Math.max(start, end)} ${middle}`;
    if (seen.has(key)) return true;
    seen.add(key);
    [start, end].forEach((node, i) => meetings.get(node)?.push(2 * p + i) ?? meetings.set(node, [2 * p + i]));
    return false;
  });
  const partners = new Map<number, number>();
  for (const [a, b, third] of meetings.values()) if (b !== undefined && !third) partners.set(a, b).set(b, a);
  const ends = Array.from({ length: 2 * paths.length }, (_, end) => end);
  // Loose ends go first, so that only loops are started in the middle.
  return [...ends.filter((end) => !partners.has(end)), ...ends].flatMap((first) => {
    const run: JoinedPath[] = [];
    for (let end = first; end >= 0 && !isUsed[end >> 1]; end = partners.get(end ^ 1) ?? -1) {
      const { chain, parts } = paths[end >> 1];
      isUsed[end >> 1] = true;
      run.push({ chain: end & 1 ? reverseChain(chain) : chain, parts });
    }
    return run.length
      ? { chain: run.flatMap(({ chain }) => chain), parts: run.flatMap(({ parts }) => parts) }
      : [];
  });
}

/** The tolerance starts well below the shortest shape's length and grows, so that no shape is mistaken for a gap. */
export function joinEndToEnd(shapes: readonly DrawingShape[]): JoinedPath[] {
  if (shapes.length < 2) return [];
  const widest = WIDEST_GAP * diagonalOf(boundsOfAll(shapes));
  let paths: JoinedPath[] = shapes.map((shape) => ({ chain: shape.chain, parts: [shape] }));
  for (let tolerance = (FINEST * widest) / 4; tolerance < widest;) {
    const sizes = paths.map(({ parts }) => diagonalOf(boundsOfAll(parts))).filter((size) => size > tolerance);
    const shortest = sizes.reduce((least, size) => Math.min(least, size), Infinity);
    tolerance = Math.min(Math.max(shortest / 10, 4 * tolerance), widest);
    paths = joinWithin(paths, tolerance);
  }
  return paths.filter(({ parts }) => parts.length > 1);
}
