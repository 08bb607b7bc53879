import type { Outline, Shape } from '../../../shared/surface/types';

/** The layout of shape.vert: point, normal, side of the step, row number, lining. */
export const FLOATS_PER_VERTEX = 7;

export interface Strip {
  readonly vertices: Float32Array;
  readonly indices: Uint32Array;
}

const isCorner = ({ normalsIn, normalsOut }: Outline, i: number): boolean =>
  normalsIn[2 * i] * normalsOut[2 * i] + normalsIn[2 * i + 1] * normalsOut[2 * i + 1] < 0.8;

/** At most about twice `most` of an outline's points: evenly spaced ones, and its sharp corners if they are few. */
function thinned(outline: Outline, most: number): Outline {
  if (outline.count <= most) return outline;
  const stride = Math.ceil(outline.count / most);
  const [even, corners]: number[][] = [[], []];
  for (let i = 0; i < outline.count; i++) {
    if (i % stride === 0 || i === outline.count - 1) even.push(i);
    else if (corners.length <= most && isCorner(outline, i)) corners.push(i);
  }
  const kept = corners.length > most ? even : [...even, ...corners].sort((a, b) => a - b);
  const pairs = (values: Float64Array): Float64Array =>
    Float64Array.from(kept.flatMap((i) => [values[2 * i], values[2 * i + 1]]));
  return {
    count: kept.length,
    points: pairs(outline.points),
    normalsIn: pairs(outline.normalsIn),
    normalsOut: pairs(outline.normalsOut),
    t: Float64Array.from(kept, (i) => outline.t[i]),
    inner: Uint8Array.from(kept, (i) => outline.inner[i]),
  };
}

export const pointCount = ({ outlines }: Shape): number =>
  outlines.reduce((sum, { count }) => sum + count, 0);

export function thinnedShape(shape: Shape, mostPoints: number): Shape {
  const share = mostPoints / pointCount(shape);
  if (share >= 1) return shape;
  return {
    ...shape,
    outlines: shape.outlines.map((outline) => thinned(outline, Math.max(4, outline.count * share))),
  };
}

/** The faces of one step of the turn. Edges share their vertices, except at a corner. */
export function stepStrip(shape: Shape): Strip {
  const vertices = new Float32Array(4 * FLOATS_PER_VERTEX * pointCount(shape));
  const indices = new Uint32Array(6 * pointCount(shape));
  let [vertexCount, indexCount] = [0, 0];

  for (const { count, points, normalsIn, normalsOut, inner } of shape.outlines) {
    const addPair = (row: number, normals: Float64Array, lining: number): void => {
      const i = 2 * (row % count);
      for (let side = 0; side < 2; side++) {
        const at = FLOATS_PER_VERTEX * vertexCount++;
        vertices[at] = points[i];
        vertices[at + 1] = points[i + 1];
        vertices[at + 2] = normals[i];
        vertices[at + 3] = normals[i + 1];
        vertices[at + 4] = side;
        vertices[at + 5] = row;
        vertices[at + 6] = lining;
      }
    };
    for (let row = 0; row < (shape.solid ? count : count - 1); row++) {
      const isSmooth =
        normalsIn[2 * row] === normalsOut[2 * row] && normalsIn[2 * row + 1] === normalsOut[2 * row + 1];
      if (row === 0 || !isSmooth || inner[row] !== inner[row - 1]) addPair(row, normalsOut, inner[row]);
      addPair(row + 1, normalsIn, inner[row]);
      for (const back of QUAD) indices[indexCount++] = vertexCount - back;
    }
  }
  return {
    vertices: vertices.subarray(0, FLOATS_PER_VERTEX * vertexCount),
    indices: indices.subarray(0, indexCount),
  };
}

/** Two triangles, as how far back from the end each corner lies among the last four vertices. */
const QUAD = [4, 2, 1, 4, 1, 3];
