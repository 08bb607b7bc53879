// The commonest binary PLY, in two tight loops: x, y and z alone, and then lists of 32-bit corners alone.
import { LIMITS } from '../../../limits';
import type { Mesh } from '../../../mesh/types';
import { isCoordinate } from '../numbers';
import type { Element } from './header';

function readPositions(view: DataView, count: number, size: number): Float64Array | null {
  const positions = new Float64Array(3 * count);
  for (let i = 0; i < positions.length; i++) {
    const value = size === 8 ? view.getFloat64(8 * i, true) : view.getFloat32(4 * i, true);
    if (!isCoordinate(value)) return null;
    positions[i] = value;
  }
  return positions;
}

/** Fills both arrays, which are as long as the rest of the file allows. False unless that makes sound faces. */
function readFaces(
  view: DataView,
  start: number,
  vertices: number,
  faceStarts: Uint32Array,
  indices: Uint32Array,
): boolean {
  let corner = 0;
  for (let face = 1, at = start; face < faceStarts.length; face++) {
    const end = corner + view.getUint8(at++);
    if (end < corner + 3 || end > indices.length) return false;
    for (; corner < end; corner++, at += 4) {
      const index = view.getInt32(at, true);
      if (index < 0 || index >= vertices) return false;
      indices[corner] = index;
    }
    faceStarts[face] = corner;
  }
  return corner === indices.length;
}

/** From the little-endian body of a file. Null for any other layout, and for any fault, which the general reader names. */
export function plainBinaryMesh(body: Uint8Array, elements: readonly Element[]): Mesh | null {
  const layout = elements.flatMap((element) =>
    element.properties.map(
      ({ name, type, length }) => `${element.name} ${name} ${length?.get ?? ''}${type.get}`,
    ),
  );
  const plain =
    /^vertex x (getFloat\d+),vertex y \1,vertex z \1,face vertex_ind\w+ getUint8get(?:Int|Uint)32$/;
  if (elements.length !== 2 || elements[0].properties.length !== 3 || !plain.test(layout.join())) return null;
  const [{ count: vertices, properties }, { count: faces }] = elements;
  const size = properties[0].type.bytes;
  const corners = (body.length - 3 * size * vertices - faces) / 4;
  const fits = vertices <= 3 * LIMITS.triangles && corners - 2 * faces <= LIMITS.triangles;
  if (!vertices || !Number.isInteger(corners) || corners < 3 * faces || !fits) return null;
  const view = new DataView(body.buffer, body.byteOffset, body.length);
  const positions = readPositions(view, vertices, size);
  const [faceStarts, indices] = [new Uint32Array(faces + 1), new Uint32Array(corners)];
  return positions && readFaces(view, 3 * size * vertices, vertices, faceStarts, indices)
    ? { positions, faceStarts, indices }
    : null;
}
