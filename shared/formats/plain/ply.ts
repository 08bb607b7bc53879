// The commonest binary PLY: x, y and z alone, and then lists of 32-bit corners alone.
import { LIMITS } from '../../limits';
import { readCornerLists } from '../../loops/binary';
import { engineOf, type ArrayKind } from '../../loops/engine';
import type { Mesh, MeshPiece } from '../../mesh/types';
import { readHeader, type Header } from '../ply/header';
import { areCoordinates } from '../common/numbers';
import type { PlainMesh } from './plain-mesh';
import type { FileWindow } from './window';

interface Layout {
  readonly vertices: number;
  readonly faces: number;
  readonly corners: number;
  readonly Numbers: ArrayKind<Float64Array | Float32Array>;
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

const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

function asDoubles(numbers: Float64Array | Float32Array): Float64Array {
  if (numbers instanceof Float64Array) return numbers;
  const doubles = engineOf(numbers).allocate(Float64Array, numbers.length);
  doubles.set(numbers);
  return doubles;
}

/** Null unless the file is plain and sound. The general reader then reads it, or names the fault. */
export function plainPlyMesh(file: Uint8Array, header: Header): Mesh | null {
  const layout = layoutOf(header, file.length);
  if (!layout) return null;
  const { vertices, faces, corners, Numbers } = layout;
  const numbers = new Numbers(3 * vertices);
  const start = header.end + numbers.byteLength;
  bytesOf(numbers).set(file.subarray(header.end, start));
  const [faceStarts, indices] = [new Uint32Array(faces + 1), new Uint32Array(corners)];
  const view = new DataView(file.buffer, file.byteOffset, file.length);
  const positions = asDoubles(numbers);
  const found = readCornerLists(view, start, file.length, vertices, faceStarts, indices);
  return found === faces && faceStarts[faces] === corners && areCoordinates(positions)
    ? { positions, faceStarts, indices }
    : null;
}

function* piecesOf(window: FileWindow, layout: Layout): Generator<MeshPiece | null, void, void> {
  const { vertices, Numbers } = layout;
  const { engine } = window;
  const numbers = engine.allocate(Numbers, 3 * vertices);
  if (!window.take(bytesOf(numbers))) return yield null;
  const positions = asDoubles(numbers);
  const [faceStarts, indices] = [0, 1].map(() => engine.allocate(Uint32Array, window.capacity >> 2));
  let [facesLeft, cornersLeft] = [layout.faces, layout.corners];
  do {
    const faces = engine.loops.readCornerLists(
      window.view,
      window.at,
      window.end,
      vertices,
      faceStarts,
      indices,
    );
    if (faces < 0 || faces > facesLeft) return yield null;
    window.at += faces + 4 * faceStarts[faces];
    facesLeft -= faces;
    if ((cornersLeft -= faceStarts[faces]) < 0) return yield null;
    yield { positions, faceStarts: faceStarts.subarray(0, faces + 1), indices, likelyVertices: vertices };
  } while (window.advance());
  if (facesLeft !== 0 || window.left > 0) yield null;
}

export function plainPly(window: FileWindow): PlainMesh | null {
  const header = readHeader(window.bytes.subarray(0, window.end));
  const layout = layoutOf(header, window.size);
  if (!layout) return null;
  window.at = header.end;
  return {
    faces: layout.faces,
    mostCorners: layout.corners,
    written: { format: 'ply' },
    pieces: piecesOf(window, layout),
  };
}
