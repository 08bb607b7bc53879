import type { Edge } from '../section/edge-tree';
import { edgeNormal, type Point } from '../section/corner';
import { flatsOf } from '../settings';
import type { Shape } from '../types';

/** A band of the mesh's faces, as the plane through the middle of one step cuts it. The faces stand square to that plane. */
export interface Facet extends Edge<Point> {
  /** The unit normal, out of the material. */
  readonly normal: Point;
}

/** Each loop of the section, with a facet for the edge that leaves each point. */
export function facetsOf(shape: Shape): Facet[][] {
  const flats = flatsOf(shape);
  return shape.outlines.map(({ count, points }) => {
    const corners = Array.from({ length: count }, (_, i) => ({
      x: flats * points[2 * i],
      y: points[2 * i + 1],
    }));
    return corners.map((from, i) => {
      const to = corners[(i + 1) % count];
      return { from, to, normal: edgeNormal(from, to) };
    });
  });
}

/** It closes the loop, and sweeps no face. */
export const isOnAxis = ({ from, to }: Facet): boolean => from.x === 0 && to.x === 0;
