import { refine } from 'earcut';
import { InputError } from '../errors';
import { tessellate, type PlaneVertex } from '../mesh/tessellate';
import type { Shape } from './types';

/** A solid's section in the plane z = 0. */
export interface CutFace {
  /** x and y of the points of all the outlines, in order. */
  readonly points: Float64Array;
  /** Three points a triangle, anticlockwise. */
  readonly triangles: Uint32Array;
}

/** Every point of the outlines is a corner of some triangle, so the face meets the turned surface edge to edge. */
export function cutFace({ outlines }: Shape): CutFace {
  const points = new Float64Array(outlines.reduce((sum, { count }) => sum + 2 * count, 0));
  let next = 0;
  const loops = outlines.map((outline): PlaneVertex[] => {
    points.set(outline.points, 2 * next);
    return Array.from({ length: outline.count }, (_, i) => {
      const [x, y] = [points[2 * next], points[2 * next + 1]];
      // Two parts may meet at a pole, and would be merged there. The upper one is lifted a hair for this step.
      const lift = i === 0 && x === 0 ? 1e-10 * (Math.abs(y) + outline.points[2]) : 0;
      return { x, y: y + lift, vertex: next++ };
    });
  });
  const triangles = tessellate(loops, ({ vertices: [vertex] }) => {
    const at = [points[2 * vertex], points[2 * vertex + 1]];
    throw new InputError('the cut face crosses itself; change the profile a little', { at });
  });
  // Delaunay flips remove the slivers that points nearly in line would leave.
  refine(triangles, points);
  return { points, triangles: Uint32Array.from(triangles) };
}
