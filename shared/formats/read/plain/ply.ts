// The commonest binary PLY: x, y and z alone, and then lists of 32-bit corners alone.
import { LIMITS } from '../../../limits';
import type { Mesh, MeshPiece } from '../../../mesh/types';
import { readHeader, type Header } from '../ply/header';
import { areCoordinates } from '../numbers';
import type { FileWindow } from './window';

interface Layout {
  readonly vertices: number;
  readonly faces: number;
  readonly corners: number;
  readonly Numbers: Float64ArrayConstructor | Float32ArrayConstructor;
}

/** Null for any other layout, and if the counts do not fit the file. */
function layoutOf({ format, elements, end }: Header, size: number): Layout | null {
  const names = elements.flatMap((element) =>
    element.properties.map(
      ({ name, type, length }) => `${element.name} ${name} ${length?.get ?? ''}${type.get}`,
    ),
  );
  const plain =
    /^vertex x (getFloat\d+),vertex y \1,vertex z \1,face vertex_ind\w+ getUint8get(?:Int|Uint)32$/;
  if (format !== 'binary_little_endian' || elements.length !== 2) return null;
  if (elements[0].properties.length !== 3 || !plain.test(names.join())) return null;
  const [{ count: vertices, properties }, { count: faces }] = elements;
  const { bytes } = properties[0].type;
  const corners = (size - end - 3 * bytes * vertices - faces) / 4;
  const fits = vertices <= 3 * LIMITS.triangles && corners - 2 * faces <= LIMITS.triangles;
  if (!vertices || !Number.isInteger(corners) || corners < 3 * faces || !fits) return null;
  return { vertices, faces, corners, Numbers: bytes === 8 ? Float64Array : Float32Array };
}

const asDoubles = (numbers: Float64Array | Float32Array): Float64Array =>
  numbers instanceof Float64Array ? numbers : new Float64Array(numbers);

/** Takes every whole face from `start` up to `end`, and gives how many, or -1 if one is unsound. */
function readFaces(
  view: DataView,
  start: number,
  end: number,
  vertices: number,
  faceStarts: Uint32Array,
  indices: Uint32Array,
): number {
  let face = 0;
  for (let at = start, corner = 0; at < end; faceStarts[++face] = corner) {
    const size = view.getUint8(at++);
    if (size < 3) return -1;
    if (at + 4 * size > end) break;
    for (const last = corner + size; corner < last; corner++, at += 4) {
      const index = view.getInt32(at, true);
      if (index < 0 || index >= vertices) return -1;
      indices[corner] = index;
    }
  }
  return face;
}

/** Null unless the file is plain and sound. The general reader then reads it, or names the fault. */
export function plainPlyMesh(file: Uint8Array, header: Header): Mesh | null {
  const layout = layoutOf(header, file.length);
  if (!layout) return null;
  const { vertices, faces, corners, Numbers } = layout;
  const numbers = new Numbers(3 * vertices);
  const start = header.end + numbers.byteLength;
  new Uint8Array(numbers.buffer).set(file.subarray(header.end, start));
  const [faceStarts, indices] = [new Uint32Array(faces + 1), new Uint32Array(corners)];
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const positions = asDoubles(numbers);
  const found = readFaces(view, start, file.length, vertices, faceStarts, indices);
  return found === faces && faceStarts[faces] === corners && areCoordinates(positions)
    ? { positions, faceStarts, indices }
    : null;
}

export function* piecesOfPly(window: FileWindow): Generator<MeshPiece | null, void, void> {
  const header = readHeader(window.bytes.subarray(0, window.end));
  const layout = layoutOf(header, window.size);
  if (!layout) return yield null;
  const { vertices, Numbers } = layout;
  const numbers = new Numbers(3 * vertices);
  window.at = header.end;
  if (!window.take(new Uint8Array(numbers.buffer))) return yield null;
  const positions = asDoubles(numbers);
  const [faceStarts, indices] = [0, 1].map(() => new Uint32Array(window.capacity >> 2));
  let facesLeft = layout.faces;
  do {
    const faces = readFaces(window.view, window.at, window.end, vertices, faceStarts, indices);
    if (faces < 0) return yield null;
    window.at += faces + 4 * faceStarts[faces];
    facesLeft -= faces;
    yield { positions, faceStarts: faceStarts.subarray(0, faces + 1), indices, likelyVertices: vertices };
  } while (window.advance());
  if (facesLeft !== 0 || window.left > 0) yield null;
}
