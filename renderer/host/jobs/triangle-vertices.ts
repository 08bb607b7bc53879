import type { Vec } from '../../../shared/curve/vector';
import type { Triangles } from '../../../shared/mesh/triangulate';
import type { Mesh } from '../../../shared/mesh/types';
import { TRIANGLE_BYTES } from './display-mesh';

/** A vertex is shaded smoothly if all of its faces lean less than about 25° from their mean. */
const SMOOTH_COSINE = 0.9;

function normalise(vectors: Float32Array | Float64Array): void {
  for (let i = 0; i < vectors.length; i += 3) {
    const length = Math.sqrt(vectors[i] ** 2 + vectors[i + 1] ** 2 + vectors[i + 2] ** 2) || 1;
    for (let axis = 0; axis < 3; axis++) vectors[i + axis] /= length;
  }
}

/** Unit normals of the triangles, and of the vertices as the mean of theirs by area. */
function normalsOf({ positions, indices }: Triangles): { ofTriangle: Float64Array; ofVertex: Float64Array } {
  const [ofTriangle, ofVertex] = [new Float64Array(indices.length), new Float64Array(positions.length)];
  for (let i = 0; i < indices.length; i += 3) {
    const [a, b, c] = [3 * indices[i], 3 * indices[i + 1], 3 * indices[i + 2]];
    for (let axis = 0; axis < 3; axis++) {
      const u = (axis + 1) % 3;
      const v = (axis + 2) % 3;
      const part =
        (positions[b + u] - positions[a + u]) * (positions[c + v] - positions[a + v]) -
        (positions[b + v] - positions[a + v]) * (positions[c + u] - positions[a + u]);
      ofTriangle[i + axis] = part;
      ofVertex[a + axis] += part;
      ofVertex[b + axis] += part;
      ofVertex[c + axis] += part;
    }
  }
  normalise(ofTriangle);
  normalise(ofVertex);
  return { ofTriangle, ofVertex };
}

/** 1 for each vertex that is a corner or lies on a crease. */
function sharpVertices(indices: Uint32Array, ofTriangle: Float64Array, ofVertex: Float64Array): Uint8Array {
  const sharp = new Uint8Array(ofVertex.length / 3);
  for (let i = 0; i < indices.length; i++) {
    let lean = 0;
    for (let axis = 0; axis < 3; axis++)
      lean += ofVertex[3 * indices[i] + axis] * ofTriangle[i - (i % 3) + axis];
    if (lean < SMOOTH_COSINE) sharp[indices[i]] = 1;
  }
  return sharp;
}

/** A face's own colour comes before that of its vertex. Alpha stays 0 where there is neither. */
export function copyColour(
  out: Uint8Array,
  at: number,
  mesh: Pick<Mesh, 'faceColours' | 'vertexColours'>,
  face: number,
  vertex: number,
): void {
  const ofFace = face >= 0 && mesh.faceColours?.[4 * face + 3];
  const [colours, from] = ofFace ? [mesh.faceColours, 4 * face] : [mesh.vertexColours, 4 * vertex];
  if (colours) for (let i = 0; i < 4; i++) out[at + i] = colours[from + i];
}

/** Tells, for triangles taken in order, whether two vertices are a side of the face and not a cut across it. */
function sideTest({
  faceStarts,
  indices,
  positions,
}: Mesh): (face: number, from: number, to: number) => boolean {
  const following = new Int32Array(positions.length / 3).fill(-1);
  let noted = -1;
  return (face, from, to) => {
    const [start, end] = [faceStarts[face], faceStarts[face + 1]];
    if (end - start === 3) return true;
    if (face !== noted) {
      if (noted >= 0)
        for (let i = faceStarts[noted]; i < faceStarts[noted + 1]; i++) following[indices[i]] = -1;
      for (let i = start; i < end; i++) following[indices[i]] = indices[i + 1 < end ? i + 1 : start];
      noted = face;
    }
    return following[from] === to || following[to] === from;
  };
}

/** Separate vertices for each triangle, so that faces can have their own colours and sharp edges. */
export function triangleVertices(mesh: Mesh, triangles: Triangles, centre: Vec): Uint8Array {
  const { positions, indices, faces, vertexColours } = triangles;
  const { ofTriangle, ofVertex } = normalsOf(triangles);
  const sharp = sharpVertices(indices, ofTriangle, ofVertex);
  const bytes = new Uint8Array(faces.length * TRIANGLE_BYTES);
  const floats = new Float32Array(bytes.buffer);
  const colours = { faceColours: mesh.faceColours, vertexColours };
  const isSide = sideTest(mesh);
  for (let i = 0; i < indices.length; i++) {
    const corner = i % 3;
    const first = i - corner;
    const at = (i * TRIANGLE_BYTES) / 3;
    const vertex = 3 * indices[i];
    for (let axis = 0; axis < 3; axis++) {
      floats[at / 4 + axis] = positions[vertex + axis] - centre[axis];
      bytes[at + 12 + axis] = Math.round(
        127 * (sharp[indices[i]] ? ofTriangle[first + axis] : ofVertex[vertex + axis]),
      );
    }
    copyColour(bytes, at + 16, colours, faces[first / 3], indices[i]);
    // This corner's coordinate falls to 0 on the side opposite, unless that is no side of the face.
    const opposite = isSide(
      faces[first / 3],
      indices[first + ((corner + 1) % 3)],
      indices[first + ((corner + 2) % 3)],
    );
    for (let other = 0; other < 3; other++) {
      if (other === corner || !opposite) bytes[((first + other) * TRIANGLE_BYTES) / 3 + 20 + corner] = 255;
    }
  }
  return bytes;
}
