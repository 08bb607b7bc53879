import { triangulate, type Triangles } from '../../mesh/triangulate';
import { ascii, binaryChunks, inTurn, type Chunk } from './chunks';
import { checkFitsFloats, type Model } from './model';

const HEADER_BYTES = 80;
const FACET_BYTES = 50;

/** A quarter turn about x takes y up to z up, and keeps the winding. */
function standUp(positions: Float64Array, floor: number): Float32Array {
  const standing = new Float32Array(positions.length);
  for (let i = 0; i < positions.length; i += 3) {
    standing[i] = positions[i] + 0;
    standing[i + 1] = 0 - positions[i + 2];
    standing[i + 2] = positions[i + 1] - floor;
  }
  return standing;
}

/** Written out in scalars for speed. Normals come from the rounded corners, which are all that a reader sees. */
function writeFacets(
  view: DataView,
  points: Float32Array,
  { indices }: Triangles,
  first: number,
  end: number,
): void {
  for (let i = 3 * first, at = 0; i < 3 * end; i += 3, at += FACET_BYTES) {
    const a = 3 * indices[i];
    const b = 3 * indices[i + 1];
    const c = 3 * indices[i + 2];
    const ax = points[a];
    const ay = points[a + 1];
    const az = points[a + 2];
    const bx = points[b];
    const by = points[b + 1];
    const bz = points[b + 2];
    const cx = points[c];
    const cy = points[c + 1];
    const cz = points[c + 2];
    const nx = (by - ay) * (cz - az) - (bz - az) * (cy - ay);
    const ny = (bz - az) * (cx - ax) - (bx - ax) * (cz - az);
    const nz = (bx - ax) * (cy - ay) - (by - ay) * (cx - ax);
    const square = nx * nx + ny * ny + nz * nz;
    const scale = square > 0 ? 1 / Math.sqrt(square) : 0;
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
  }
}

/** Binary STL in millimetres, z up, standing on z = 0. */
export function writeStl(model: Model): Iterable<Chunk> {
  checkFitsFloats(model);
  const triangles = triangulate(model.mesh, model.convex);
  const points = standUp(triangles.positions, model.bounds.min[1]);
  const count = triangles.faces.length;

  // A header that began with "solid" would pass for the text form.
  const header = new Uint8Array(HEADER_BYTES + 4);
  header.set(ascii('3D Classroom binary STL, millimetres, z up'));
  new DataView(header.buffer).setUint32(HEADER_BYTES, count, true);
  return inTurn(
    header,
    binaryChunks(count, FACET_BYTES, (view, first, end) => writeFacets(view, points, triangles, first, end)),
  );
}
