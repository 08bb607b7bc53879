// Binary STL: a header, a count, and that many facets of one size.
import { LIMITS } from '../../limits';
import { FACET_BYTES } from '../../loops/binary';
import { startsOfTriangles } from '../../mesh/triangles';
import type { MeshPiece } from '../../mesh/types';
import { Welder } from '../common/mesh/welder';
import type { PlainMesh } from './plain-mesh';
import type { FileWindow } from './window';

export const HEADER_BYTES = 84;

export const countIn = (bytes: Uint8Array): number =>
  bytes.length < HEADER_BYTES
    ? NaN
    : new DataView(bytes.buffer, bytes.byteOffset).getUint32(HEADER_BYTES - 4, true);

/** The file's size is the only sure sign, as the header is free text that may well begin with "solid". */
export const isBinaryStl = (start: Uint8Array, size = start.length): boolean =>
  size === HEADER_BYTES + FACET_BYTES * countIn(start);

/** A closed mesh has half as many vertices as facets. */
export const likelyVerticesOf = (facets: number): number => Math.ceil(0.51 * facets);

/** During each piece, the window is at its first facet. */
function* piecesOf(window: FileWindow, count: number): Generator<MeshPiece | null, void, void> {
  const most = Math.floor(window.capacity / FACET_BYTES);
  const { engine } = window;
  const [welder, starts, corners] = [
    new Welder(likelyVerticesOf(count), engine),
    startsOfTriangles(most, engine),
    engine.allocate(Uint32Array, 3 * most),
  ];
  do {
    const facets = Math.floor((window.end - window.at) / FACET_BYTES);
    const indices = corners.subarray(0, 3 * facets);
    welder.weldFacets(window.view, window.at, indices);
    const { positions } = welder;
    const likelyVertices = Math.max(likelyVerticesOf(count), positions.length / 3);
    yield { positions, faceStarts: starts.subarray(0, facets + 1), indices, likelyVertices };
    window.at += FACET_BYTES * facets;
  } while (window.advance());
  if (window.left > 0) yield null;
}

export function plainStl(window: FileWindow): PlainMesh | null {
  const faces = isBinaryStl(window.bytes, window.size) ? countIn(window.bytes) : 0;
  if (faces === 0 || faces > LIMITS.triangles) return null;
  window.at = HEADER_BYTES;
  return { faces, mostCorners: 3 * faces, written: { format: 'stl' }, pieces: piecesOf(window, faces) };
}
