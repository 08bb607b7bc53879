// Binary STL: a header, a count, and that many facets of one size.
import { InputError } from '../../../errors';
import { LIMITS } from '../../../limits';
import { startsOfTriangles } from '../../../mesh/triangles';
import type { MeshPiece } from '../../../mesh/types';
import type { MeshFile } from '../mesh/mesh-file';
import { Welder } from '../mesh/welder';
import { COORDINATE_RANGE } from '../numbers';
import type { FileWindow } from './window';

export const HEADER_BYTES = 84;
export const FACET_BYTES = 50;

export const countIn = (bytes: Uint8Array): number =>
  bytes.length < HEADER_BYTES
    ? NaN
    : new DataView(bytes.buffer, bytes.byteOffset).getUint32(HEADER_BYTES - 4, true);

/** The file's size is the only sure sign, as the header is free text that may well begin with "solid". */
export const isBinaryStl = (start: Uint8Array, size = start.length): boolean =>
  size === HEADER_BYTES + FACET_BYTES * countIn(start);

/** A closed mesh has half as many vertices as facets. */
export const likelyVerticesOf = (facets: number): number => Math.ceil(0.51 * facets);

/** Fills `indices` with the corners of the facets from `start` on. */
export function weldFacets(view: DataView, start: number, welder: Welder, indices: Uint32Array): void {
  const place = new Float64Array(3);
  for (let facet = start, corner = 0; corner < indices.length; facet += FACET_BYTES) {
    for (let at = facet + 12; at < facet + 48; at += 12) {
      place[0] = view.getFloat32(at, true);
      place[1] = view.getFloat32(at + 4, true);
      place[2] = view.getFloat32(at + 8, true);
      const vertex = welder.vertexAt(place, 0);
      if (vertex < 0)
        throw new InputError(
          `in facet ${(facet - start) / FACET_BYTES}, a vertex is at (${place.join(', ')}); ${COORDINATE_RANGE}`,
        );
      indices[corner++] = vertex;
    }
  }
}

/** Fills `normals` with those of the facets from `start` on. */
export function readNormals(view: DataView, start: number, normals: Float32Array): Float32Array {
  for (let i = 0, at = start; i < normals.length; at += FACET_BYTES)
    for (let axis = 0; axis < 3; axis++) normals[i++] = view.getFloat32(at + 4 * axis, true);
  return normals;
}

/** 0 unless the file is binary STL within the limit. */
function facetsIn({ bytes, size }: FileWindow): number {
  return isBinaryStl(bytes, size) && countIn(bytes) <= LIMITS.triangles ? countIn(bytes) : 0;
}

/** During each piece, the window is at its first facet. */
export function* piecesOfStl(window: FileWindow): Generator<MeshPiece | null, void, void> {
  const count = facetsIn(window);
  if (count === 0) return yield null;
  window.at = HEADER_BYTES;
  const most = Math.floor(window.capacity / FACET_BYTES);
  const [welder, starts, corners] = [
    new Welder(likelyVerticesOf(count)),
    startsOfTriangles(most),
    new Uint32Array(3 * most),
  ];
  do {
    const facets = Math.floor((window.end - window.at) / FACET_BYTES);
    const indices = corners.subarray(0, 3 * facets);
    weldFacets(window.view, window.at, welder, indices);
    const { positions } = welder;
    const likelyVertices = Math.max(likelyVerticesOf(count), positions.length / 3);
    yield { positions, faceStarts: starts.subarray(0, facets + 1), indices, likelyVertices };
    window.at += FACET_BYTES * facets;
  } while (window.advance());
  if (window.left > 0) yield null;
}

/** The whole mesh without the whole file, which is twice as large. Null if the general reader is needed. */
export function plainStlFile(window: FileWindow): MeshFile | null {
  const count = facetsIn(window);
  const [indices, values] = [new Uint32Array(3 * count), new Float32Array(3 * count)];
  let [positions, filled]: [Float64Array, number] = [new Float64Array(), 0];
  for (const piece of piecesOfStl(window)) {
    if (!piece) return null;
    ({ positions } = piece);
    indices.set(piece.indices, filled);
    readNormals(window.view, window.at, values.subarray(filled, (filled += piece.indices.length)));
  }
  const mesh = { positions, faceStarts: startsOfTriangles(count), indices };
  return { mesh, written: { format: 'stl', normals: { values, of: 'facets' } }, notices: [] };
}
