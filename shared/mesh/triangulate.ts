import { checkLimit } from '../limits';
import type { Mesh } from './types';
import { tessellate, type Blend, type PlaneVertex } from './tessellate';

/** The vertex arrays are the mesh's own, or longer copies where crossing sides needed new vertices. */
export interface Triangles extends Pick<Mesh, 'positions' | 'normals' | 'uvs' | 'vertexColours'> {
  /** Three vertices a triangle. */
  readonly indices: Uint32Array;
  /** The face that each triangle came from. */
  readonly faces: Uint32Array;
}

/** Whether the two triangles on either side of the diagonal a-c face the same way. */
function diagonalLiesInside(positions: Float64Array, a: number, b: number, c: number, d: number): boolean {
  let diagonal = 0;
  let sides = 0;
  let alongB = 0;
  let alongD = 0;
  for (let axis = 0; axis < 3; axis++) {
    const origin = positions[3 * a + axis];
    const toB = positions[3 * b + axis] - origin;
    const toC = positions[3 * c + axis] - origin;
    const toD = positions[3 * d + axis] - origin;
    diagonal += toC * toC;
    sides += toB * toD;
    alongB += toB * toC;
    alongD += toD * toC;
  }
  // (b × c) · (c × d), by Lagrange's identity.
  return alongB * alongD >= sides * diagonal;
}

/** The face seen along the axis that shows most of it, from the side where it runs anticlockwise. */
function flatten(positions: Float64Array, corners: Uint32Array): PlaneVertex[] {
  const offset = (i: number, axis: number): number =>
    positions[3 * corners[i] + (axis % 3)] - positions[3 * corners[0] + (axis % 3)];
  let view = { axis: 0, covered: -1, area: 0 };
  for (let axis = 0; axis < 3; axis++) {
    // The lobes of a bow tie cancel in its area, so the choice goes by how much its fan covers.
    let [covered, area] = [0, 0];
    for (let i = 2; i < corners.length; i++) {
      const part = offset(i - 1, axis) * offset(i, axis + 1) - offset(i - 1, axis + 1) * offset(i, axis);
      covered += Math.abs(part);
      area += part;
    }
    if (covered > view.covered) view = { axis, covered, area };
  }
  const mirror = view.area < 0 ? -1 : 1;
  return Array.from(corners, (vertex, i) => ({
    x: mirror * offset(i, view.axis),
    y: offset(i, view.axis + 1),
    vertex,
  }));
}

/** Whether every triangle of the fan from the first corner is anticlockwise, within half a turn in all. */
const isFan = (corners: readonly PlaneVertex[]): boolean =>
  corners.every(
    ({ x, y }, i) =>
      i < 2 || (corners[i - 1].x * y > corners[i - 1].y * x && corners[1].x * y > corners[1].y * x),
  );

/** The triangles of a face, or null where a fan from its first corner is right. */
function divide(
  mesh: Mesh,
  start: number,
  end: number,
  addVertex: (blend: Blend) => number,
): number[] | null {
  const { positions, indices } = mesh;
  if (end - start === 4) {
    const a = indices[start];
    const b = indices[start + 1];
    const c = indices[start + 2];
    const d = indices[start + 3];
    if (diagonalLiesInside(positions, a, b, c, d)) return null;
    if (diagonalLiesInside(positions, b, c, d, a)) return [b, c, d, b, d, a];
  }
  const corners = flatten(positions, indices.subarray(start, end));
  return isFan(corners) ? null : tessellate([corners], addVertex);
}

function withBlends<Values extends Float64Array | Float32Array | Uint8Array>(
  values: Values,
  width: number,
  blends: readonly Blend[],
): Values {
  if (blends.length === 0) return values;
  const longer = new (values.constructor as new (length: number) => Values)(
    values.length + width * blends.length,
  );
  longer.set(values);
  let at = values.length;
  for (const { vertices, weights } of blends) {
    for (let part = 0; part < width; part++) {
      const mean = vertices.reduce((sum, vertex, i) => sum + weights[i] * longer[width * vertex + part], 0);
      longer[at++] = values instanceof Uint8Array ? Math.round(mean) : mean;
    }
  }
  return longer;
}

/** The faces that a fan does not suit, each with its triangles, and how many triangles there are in all. */
function divideAwkwardFaces(mesh: Mesh, convex: boolean, blends: Blend[]): [Map<number, number[]>, number] {
  const { faceStarts } = mesh;
  const addVertex = (blend: Blend): number => {
    checkLimit('triangles', blends.length);
    return mesh.positions.length / 3 + blends.push(blend) - 1;
  };
  const divided = new Map<number, number[]>();
  let count = 0;
  for (let face = 0; face < faceStarts.length - 1; face++) {
    const corners = faceStarts[face + 1] - faceStarts[face];
    const triangles =
      corners > 3 && !convex && divide(mesh, faceStarts[face], faceStarts[face + 1], addVertex);
    if (triangles) divided.set(face, triangles);
    count += triangles ? triangles.length / 3 : Math.max(corners - 2, 0);
  }
  return [divided, count];
}

/**
 * Divides faces into triangles, and leaves out points and lines. A face that crosses itself is filled wherever
 * it winds. A caller that knows every face to be `convex` saves the search for those that are not.
 */
export function triangulate(mesh: Mesh, convex = false): Triangles {
  const { faceStarts, indices: corners } = mesh;
  const blends: Blend[] = [];
  const [divided, count] = divideAwkwardFaces(mesh, convex, blends);
  checkLimit('triangles', count);

  const indices = new Uint32Array(3 * count);
  const faces = new Uint32Array(count);
  for (let face = 0, next = 0; face < faceStarts.length - 1; face++) {
    const triangles = divided.size > 0 ? divided.get(face) : undefined;
    if (triangles) {
      indices.set(triangles, 3 * next);
      faces.fill(face, next, (next += triangles.length / 3));
      continue;
    }
    const start = faceStarts[face];
    for (let corner = start + 2; corner < faceStarts[face + 1]; corner++) {
      indices[3 * next] = corners[start];
      indices[3 * next + 1] = corners[corner - 1];
      indices[3 * next + 2] = corners[corner];
      faces[next++] = face;
    }
  }
  return {
    indices,
    faces,
    positions: withBlends(mesh.positions, 3, blends),
    normals: mesh.normals && withBlends(mesh.normals, 3, blends),
    uvs: mesh.uvs && withBlends(mesh.uvs, 2, blends),
    vertexColours: mesh.vertexColours && withBlends(mesh.vertexColours, 4, blends),
  };
}
