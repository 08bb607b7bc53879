// The reference lets every project that imports this file see the types.
// eslint-disable-next-line @typescript-eslint/triple-slash-reference
/// <reference path="./libtess.d.ts" />
import libtess from 'libtess';
import { InputError } from '../errors';

/** A new vertex where two sides of a polygon cross, as a weighted mean of older vertices. */
export interface Blend {
  readonly vertices: readonly number[];
  readonly weights: readonly number[];
}

export interface PlaneVertex {
  readonly x: number;
  readonly y: number;
  readonly vertex: number;
}

/** A polygon's crossings can grow as the square of its corners. This many take under a second. */
const MOST_CROSSINGS = 20_000;

/** How many edges a line that sweeps along an axis meets on average. The sweep's time grows with it. */
function crowding(loops: readonly (readonly PlaneVertex[])[], axis: 'x' | 'y'): number {
  let [travel, least, most] = [0, Infinity, -Infinity];
  for (const loop of loops) {
    loop.forEach((corner, i) => {
      travel += Math.abs(corner[axis] - loop[(i + 1) % loop.length][axis]);
      least = Math.min(least, corner[axis]);
      most = Math.max(most, corner[axis]);
    });
  }
  return travel / (most - least);
}

/**
 * Anticlockwise triangles that cover all that the loops wind round, so a pentagram is a filled star.
 * Every corner is kept, even one in line with its neighbours. `addVertex` numbers each crossing.
 */
export function tessellate(
  loops: readonly (readonly PlaneVertex[])[],
  addVertex: (blend: Blend) => number,
): number[] {
  const { GluTesselator, gluEnum, windingRule } = libtess;
  const triangles: number[] = [];
  let crossings = 0;
  // Vertices go in boxed, since libtess takes the number 0 for a missing one.
  const tessellator = new GluTesselator<{ vertex: number }>();
  tessellator.gluTessProperty(gluEnum.GLU_TESS_WINDING_RULE, windingRule.GLU_TESS_WINDING_NONZERO);
  tessellator.gluTessNormal(0, 0, 1);
  tessellator.gluTessCallback(gluEnum.GLU_TESS_VERTEX, ({ vertex }: { vertex: number }) => {
    triangles.push(vertex);
  });
  tessellator.gluTessCallback(gluEnum.GLU_TESS_COMBINE, (_point, around, weights) => {
    if (++crossings > MOST_CROSSINGS)
      throw new InputError(
        `a face crosses itself more than ${MOST_CROSSINGS.toLocaleString('en-US')} times, too often to fill`,
      );
    const vertices = around.flatMap((corner) => (corner ? [corner.vertex] : []));
    return { vertex: vertices.length > 2 ? addVertex({ vertices, weights }) : vertices[0] };
  });
  tessellator.gluTessCallback(gluEnum.GLU_TESS_ERROR, () => {
    throw new InputError('a face could not be divided into triangles');
  });

  const turned = crowding(loops, 'y') < crowding(loops, 'x');
  tessellator.gluTessBeginPolygon();
  for (const loop of loops) {
    tessellator.gluTessBeginContour();
    for (const corner of loop)
      tessellator.gluTessVertex(turned ? [corner.y, -corner.x, 0] : [corner.x, corner.y, 0], corner);
    tessellator.gluTessEndContour();
  }
  tessellator.gluTessEndPolygon();
  return triangles;
}
