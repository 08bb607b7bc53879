import { isFullTurn } from './settings';
import type { Shape } from './types';

export interface ShapeCounts {
  readonly vertices: number;
  readonly faces: number;
  readonly edges: number;
  readonly triangles: number;
}

/** Positive when the loop of x, y pairs runs anticlockwise. */
export function loopArea(points: Float64Array): number {
  let twice = 0;
  for (let i = 0, before = points.length - 2; i < points.length; before = i, i += 2)
    twice += (points[i] + points[before]) * (points[i + 1] - points[before + 1]);
  return twice / 2;
}

function countSolid(shape: Shape): ShapeCounts {
  const { steps } = shape;
  const full = isFullTurn(shape);
  let [vertices, quads, triangles] = [0, 0, 0];
  for (const { count, points } of shape.outlines) {
    for (let i = 0; i < count; i++) {
      const isPole = points[2 * i] === 0;
      const poles = Number(isPole) + Number(points[2 * ((i + 1) % count)] === 0);
      if (poles === 0) quads += steps;
      if (poles === 1) triangles += steps;
      if (full) vertices += (isPole ? 0 : steps) + (poles === 1 ? 1 : 0);
      else vertices += isPole ? 1 : steps + 1;
    }
    // A polygon of n corners makes n - 2 triangles, and a hole of n corners adds n + 2.
    if (!full) triangles += 2 * (loopArea(points) > 0 ? count - 2 : count + 2);
  }
  const edges = (4 * quads + 3 * triangles) / 2;
  return { vertices, faces: quads + triangles, edges, triangles: 2 * quads + triangles };
}

function countWithQuads(shape: Shape): ShapeCounts {
  if (shape.solid) return countSolid(shape);
  const { steps } = shape;
  const samples = shape.outlines[0].count;
  const columns = isFullTurn(shape) ? steps : steps + 1;
  const faces = steps * (samples - 1);
  const edges = columns * (samples - 1) + steps * samples;
  return { vertices: columns * samples, faces, edges, triangles: 2 * faces };
}

/** The counts of `revolve(shape)`, without building it. A pattern's quads are each two triangles. */
export function countShape(shape: Shape): ShapeCounts {
  const counts = countWithQuads(shape);
  const { faces, edges, triangles } = counts;
  return shape.pattern ? { ...counts, faces: triangles, edges: edges + triangles - faces } : counts;
}
