import { startsOfTriangles } from '../../mesh/triangles';
import { triangulate } from '../../mesh/triangulate';
import type { Mesh } from '../../mesh/types';
import { ascii, CHUNK_BYTES, inTurn, type Chunk } from '../common/chunks';
import { colourAt, materialColour, type Colour, type Model } from '../common/mesh/model';

const COLOUR_PROPERTIES = ['red', 'green', 'blue', 'alpha'].map((name) => `property uchar ${name}`);

function putColour(view: DataView, at: number, colour: Colour): void {
  for (let i = 0; i < 4; i++) view.setUint8(at + i, colour[i]);
}

function* vertexChunks({ positions, vertexColours }: Mesh, defaultColour: Colour): Generator<Chunk> {
  const vertices = positions.length / 3;
  const vertexBytes = vertexColours ? 28 : 24;
  for (let vertex = 0; vertex < vertices;) {
    const end = Math.min(vertex + Math.floor(CHUNK_BYTES / vertexBytes), vertices);
    const view = new DataView(new ArrayBuffer(vertexBytes * (end - vertex)));
    for (let at = 0; vertex < end; vertex++, at += vertexBytes) {
      for (let i = 0; i < 3; i++) view.setFloat64(at + 8 * i, positions[3 * vertex + i], true);
      if (vertexColours) putColour(view, at + 24, colourAt(vertexColours, vertex) ?? defaultColour);
    }
    yield { bytes: new Uint8Array(view.buffer), done: end / vertices };
  }
}

function* faceChunks(mesh: Mesh, defaultColour: Colour, countBytes: 1 | 4): Generator<Chunk> {
  const { faceStarts, indices, faceColours } = mesh;
  const faces = faceStarts.length - 1;
  const bytesBefore = (face: number): number =>
    4 * faceStarts[face] + face * (countBytes + (faceColours ? 4 : 0));
  for (let face = 0; face < faces;) {
    let end = face + 1;
    while (end < faces && bytesBefore(end) - bytesBefore(face) < CHUNK_BYTES) end++;
    const view = new DataView(new ArrayBuffer(bytesBefore(end) - bytesBefore(face)));
    for (let at = 0; face < end; face++) {
      // Little-endian, so a one-byte count is the first byte of a four-byte one.
      const corners = faceStarts[face + 1] - faceStarts[face];
      for (let i = 0; i < countBytes; i++) view.setUint8(at++, corners >>> (8 * i));
      for (let i = 0; i < corners; i++, at += 4) view.setInt32(at, indices[faceStarts[face] + i], true);
      if (!faceColours) continue;
      putColour(view, at, colourAt(faceColours, face) ?? defaultColour);
      at += 4;
    }
    yield { bytes: new Uint8Array(view.buffer), done: end / faces };
  }
}

/** Some readers, such as trimesh, take every list of a binary file to be as long as the first. So mixed polygons are divided. */
function withFacesOfOneSize({ mesh, turned }: Model): Mesh {
  const { faceStarts, faceColours } = mesh;
  const sizes = new Set(faceStarts.subarray(1).map((end, face) => end - faceStarts[face]));
  // Points and lines would be lost.
  if (sizes.size < 2 || sizes.has(1) || sizes.has(2)) return mesh;
  const { faces, ...triangles } = triangulate(mesh, turned);
  return {
    ...triangles,
    faceStarts: startsOfTriangles(faces.length),
    faceColours:
      faceColours && new Uint8Array(4 * faces.length).map((_, i) => faceColours[4 * faces[i >> 2] + (i & 3)]),
  };
}

/** Binary PLY in millimetres, y up, with the coordinates exactly as they are. */
export function writePly(model: Model): Iterable<Chunk> {
  const [mesh, colour] = [withFacesOfOneSize(model), materialColour(model.material)];
  const { positions, faceStarts, vertexColours, faceColours } = mesh;
  const hasLargeFace = faceStarts.some((start, face) => faceStarts[face + 1] - start > 255);
  const header = [
    'ply',
    'format binary_little_endian 1.0',
    'comment 3D Classroom: millimetres, y up',
    `element vertex ${positions.length / 3}`,
    ...['x', 'y', 'z'].map((name) => `property double ${name}`),
    ...(vertexColours ? COLOUR_PROPERTIES : []),
    `element face ${faceStarts.length - 1}`,
    `property list ${hasLargeFace ? 'uint' : 'uchar'} int vertex_indices`,
    ...(faceColours ? COLOUR_PROPERTIES : []),
    'end_header\n',
  ];
  return inTurn(
    ascii(header.join('\n')),
    vertexChunks(mesh, colour),
    faceChunks(mesh, colour, hasLargeFace ? 4 : 1),
  );
}
