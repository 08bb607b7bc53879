import { startsOfTriangles } from '../../mesh/triangles';
import { triangulate } from '../../mesh/triangulate';
import type { Mesh } from '../../mesh/types';
import { alternatingBuffers, ascii, CHUNK_BYTES, inTurn, type Chunk } from '../common/chunks';
import { checkFitsFloats, type Model } from '../common/mesh/model';
import { FACET_BYTES, HEADER_BYTES } from './layout';

const { fround } = Math;

/**
 * Writes each face as a fan, turned a quarter about x so that z is up. It is in scalars for speed. Normals come
 * from the rounded corners, which are all that a reader sees.
 */
function writeFans(
  view: DataView,
  { positions, faceStarts, indices }: Mesh,
  floor: number,
  first: number,
  end: number,
): void {
  let at = 0;
  for (let face = first; face < end; face++) {
    const start = faceStarts[face];
    const a = 3 * indices[start];
    const ax = fround(positions[a] + 0);
    const ay = fround(0 - positions[a + 2]);
    const az = fround(positions[a + 1] - floor);
    const b = 3 * indices[start + 1];
    let bx = fround(positions[b] + 0);
    let by = fround(0 - positions[b + 2]);
    let bz = fround(positions[b + 1] - floor);
    for (let corner = start + 2, last = faceStarts[face + 1]; corner < last; corner++, at += FACET_BYTES) {
      const c = 3 * indices[corner];
      const cx = fround(positions[c] + 0);
      const cy = fround(0 - positions[c + 2]);
      const cz = fround(positions[c + 1] - floor);
      const nx = (by - ay) * (cz - az) - (bz - az) * (cy - ay);
      const ny = (bz - az) * (cx - ax) - (bx - ax) * (cz - az);
      const nz = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
      // The tiny term keeps the normal of a triangle with no area at zero.
      const scale = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz + 1e-300);
      view.setFloat32(at, nx * scale, true);
      view.setFloat32(at + 4, ny * scale, true);
      view.setFloat32(at + 8, nz * scale, true);
      view.setFloat32(at + 12, ax, true);
      view.setFloat32(at + 16, ay, true);
      view.setFloat32(at + 20, az, true);
      view.setFloat32(at + 24, bx, true);
      view.setFloat32(at + 28, by, true);
      view.setFloat32(at + 32, bz, true);
      view.setFloat32(at + 36, cx, true);
      view.setFloat32(at + 40, cy, true);
      view.setFloat32(at + 44, cz, true);
      bx = cx;
      by = cy;
      bz = cz;
    }
  }
}

/** The same surface with nothing but triangles. */
function asTriangles(mesh: Mesh): Mesh {
  const { positions, indices } = triangulate(mesh);
  return {
    positions,
    indices,
    faceStarts: startsOfTriangles(indices.length / 3),
  };
}

const facetsBefore = ({ faceStarts }: Mesh, face: number): number => faceStarts[face] - 2 * face;

function* facetChunks(mesh: Mesh, floor: number): Generator<Chunk> {
  const faces = mesh.faceStarts.length - 1;
  // A face here is a triangle or a quad.
  const perChunk = Math.floor(CHUNK_BYTES / (2 * FACET_BYTES));
  const nextBuffer = alternatingBuffers();
  for (let first = 0; first < faces; first += perChunk) {
    const end = Math.min(first + perChunk, faces);
    // A facet's last two bytes are never written, and so stay 0.
    const bytes = nextBuffer(FACET_BYTES * (facetsBefore(mesh, end) - facetsBefore(mesh, first)));
    writeFans(new DataView(bytes.buffer), mesh, floor, first, end);
    yield { bytes, done: end / faces };
  }
}

/** Binary STL in millimetres, z up, standing on z = 0. */
export function writeStl(model: Model): Iterable<Chunk> {
  checkFitsFloats(model);
  const mesh = model.turned ? model.mesh : asTriangles(model.mesh);
  // A header that began with "solid" would pass for the text form.
  const header = new Uint8Array(HEADER_BYTES);
  header.set(ascii('3D Classroom binary STL, millimetres, z up'));
  new DataView(header.buffer).setUint32(
    HEADER_BYTES - 4,
    facetsBefore(mesh, mesh.faceStarts.length - 1),
    true,
  );
  return inTurn(header, facetChunks(mesh, model.bounds.min[1]));
}
