import { boundsOf, longestSide } from '../../../../shared/mesh/bounds';
import type { Outline, Shape } from '../../../../shared/surface/types';

/** The layout of shape.vert: point, normal, column, row, tone. */
export const FLOATS_PER_VERTEX = 7;

export interface VertexData {
  readonly vertices: Float32Array;
  readonly indices: Uint32Array;
}

/** Of the points between two, the one that lies furthest from their chord, if that is by more than `least`. */
function furthestBetween({ points }: Outline, first: number, last: number, least: number): number[] {
  const [x, y] = [points[2 * first], points[2 * first + 1]];
  const [dx, dy] = [points[2 * last] - x, points[2 * last + 1] - y];
  let [furthest, most] = [-1, least * Math.hypot(dx, dy)];
  for (let i = first + 1; i < last; i++) {
    const away = Math.abs((points[2 * i] - x) * dy - (points[2 * i + 1] - y) * dx);
    if (away > most) [furthest, most] = [i, away];
  }
  return furthest < 0 ? [] : [furthest];
}

/** As a fraction of an outline's size: about a pixel. */
const VISIBLE_DETAIL = 1e-3;

/** About `most` of an outline's points, evenly spaced, and between each two the corner or groove that would be missed. */
export function thinnedRows(outline: Outline, most: number): number[] {
  const stride = Math.ceil(outline.count / most);
  const least = VISIBLE_DETAIL * longestSide(boundsOf(outline.points, 2));
  const kept = [0];
  for (let first = 0; first < outline.count - 1; first += stride) {
    const last = Math.min(first + stride, outline.count - 1);
    kept.push(...furthestBetween(outline, first, last, least), last);
  }
  return kept;
}

function thinned(outline: Outline, most: number): Outline {
  if (outline.count <= most) return outline;
  const kept = thinnedRows(outline, most);
  const pairs = (values: Float64Array): Float64Array =>
    Float64Array.from(kept.flatMap((i) => [values[2 * i], values[2 * i + 1]]));
  return {
    count: kept.length,
    points: pairs(outline.points),
    normalsIn: pairs(outline.normalsIn),
    normalsOut: pairs(outline.normalsOut),
    t: Float64Array.from(kept, (i) => outline.t[i]),
    inner: Uint8Array.from(kept, (i) => outline.inner[i]),
    tone: Uint8Array.from(kept, (i) => outline.tone?.[i] ?? 0),
  };
}

export const pointCount = ({ outlines }: Shape): number =>
  outlines.reduce((sum, { count }) => sum + count, 0);

export function thinnedShape(shape: Shape, mostPoints: number): Shape {
  const fraction = mostPoints / pointCount(shape);
  if (fraction >= 1) return shape;
  return {
    ...shape,
    outlines: shape.outlines.map((outline) => thinned(outline, Math.max(4, outline.count * fraction))),
  };
}

/** The vertices of the first column, and for each edge the one at which it starts. Only a corner has two. */
function firstColumn(shape: Shape): { column: Float32Array; edges: number[] } {
  const column = new Float32Array(2 * FLOATS_PER_VERTEX * pointCount(shape));
  const edges: number[] = [];
  let length = 0;
  for (const { count, points, normalsIn, normalsOut, tone = new Uint8Array(count) } of shape.outlines) {
    const addVertex = (row: number, normals: Float64Array, toned: number): void => {
      const i = 2 * (row % count);
      column[length] = points[i];
      column[length + 1] = points[i + 1];
      column[length + 2] = normals[i];
      column[length + 3] = normals[i + 1];
      column[length + 5] = row;
      column[length + 6] = toned;
      length += FLOATS_PER_VERTEX;
    };
    for (let row = 0; row < (shape.solid ? count : count - 1); row++) {
      const isSmooth =
        normalsIn[2 * row] === normalsOut[2 * row] && normalsIn[2 * row + 1] === normalsOut[2 * row + 1];
      if (row === 0 || !isSmooth || tone[row] !== tone[row - 1]) addVertex(row, normalsOut, tone[row]);
      edges.push(length / FLOATS_PER_VERTEX - 1);
      addVertex(row + 1, normalsIn, tone[row]);
    }
  }
  return { column: column.subarray(0, length), edges };
}

export interface StepVertices extends VertexData {
  readonly edges: readonly number[];
}

function stepIndices(edges: readonly number[], rows: number, steps: number): Uint32Array {
  const indices = new Uint32Array(6 * steps * edges.length);
  let at = 0;
  for (let step = 0; step < steps; step++) {
    for (let edge = 0; edge < edges.length; edge++, at += 6) {
      const near = step * rows + edges[edge];
      indices[at] = indices[at + 3] = near;
      indices[at + 1] = near + 1;
      indices[at + 2] = indices[at + 4] = near + rows + 1;
      indices[at + 5] = near + rows;
    }
  }
  return indices;
}

/** The faces of `steps` steps of the turn, in the order of sample.off. A drag mostly only moves them, so `last` is reused. */
export function stepVertices(shape: Shape, steps: number, last?: StepVertices): StepVertices {
  const { column, edges } = firstColumn(shape);
  const rows = column.length / FLOATS_PER_VERTEX;
  const length = (steps + 1) * column.length;
  const isAlike =
    last?.vertices.length === length &&
    last.edges.length === edges.length &&
    last.edges.every((start, i) => start === edges[i]);
  const vertices = isAlike ? last.vertices : new Float32Array(length);
  for (let step = 0; step <= steps; step++) {
    vertices.set(column, step * column.length);
    for (let row = 0; row < rows; row++) vertices[(step * rows + row) * FLOATS_PER_VERTEX + 4] = step;
  }
  const indices = isAlike ? last.indices : stepIndices(edges, rows, steps);
  return { vertices, indices, edges };
}
