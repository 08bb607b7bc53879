import { refine } from 'earcut';
import { InputError } from '../errors';
import { boundsOf, longestSide } from '../mesh/bounds';
import { tessellate, type PlaneVertex } from '../mesh/tessellate';
import { isFullTurn } from './settings';
import type { Outline, Shape } from './types';

/** A solid's section in the plane z = 0. */
export interface CutFace {
  /** x and y of the points of all the outlines, in order. */
  readonly points: Float64Array;
  /** Three points a triangle, anticlockwise. */
  readonly triangles: Uint32Array;
}

/**
 * Two corners may meet at a pole, where the tessellator would merge them. So each pole that a loop leaves
 * from is raised by a rounding error's worth, in proportion to the edge's slope, which keeps them apart and in order.
 */
function liftAt({ count, points }: Outline, i: number, size: number): number {
  const next = (i + 1) % count;
  const [x, y, nextX, nextY] = [points[2 * i], points[2 * i + 1], points[2 * next], points[2 * next + 1]];
  return x === 0 && nextX > 0 ? 1e-12 * (Math.abs(y) || size) * Math.atan2(nextX, y - nextY) : 0;
}

/** Every point of the outlines is a corner of some triangle, so the face meets the turned surface edge to edge. */
export function cutFace({ outlines }: Shape): CutFace {
  const points = new Float64Array(outlines.reduce((sum, { count }) => sum + 2 * count, 0));
  const size = longestSide(boundsOf(outlines[0].points, 2));
  let next = 0;
  const loops = outlines.map((outline): PlaneVertex[] => {
    points.set(outline.points, 2 * next);
    return Array.from({ length: outline.count }, (_, i) => ({
      x: outline.points[2 * i],
      y: outline.points[2 * i + 1] + liftAt(outline, i, size),
      vertex: next++,
    }));
  });
  const triangles = tessellate(loops, ({ vertices: [vertex] }) => {
    const at = [points[2 * vertex], points[2 * vertex + 1]];
    throw new InputError('the cut face crosses itself; change the profile a little', { at });
  });
  // Delaunay flips remove the slivers that points nearly in line would leave.
  refine(triangles, points);
  return { points, triangles: Uint32Array.from(triangles) };
}

/** The one that closes each end of the shape's turn, which is empty unless it is a part turn of a solid. */
export const endFaceOf = (shape: Shape): CutFace =>
  shape.solid && !isFullTurn(shape)
    ? cutFace(shape)
    : { points: new Float64Array(), triangles: new Uint32Array() };
