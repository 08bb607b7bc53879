import type { Scanner } from './scanner';

export const MOST_PLAIN_CORNERS = 8;

/**
 * The usual rest of an OBJ face, in one tight loop: three to eight corners such as 7, 7/2, 7//3 or 7/2/3, each after one
 * space, that use only vertices and normals which have been given. It writes their numbers from 0, with -1 for no
 * normal, and gives how many there are. On anything else it gives 0 and stays.
 */
export function plainCorners(
  scanner: Scanner,
  vertices: Uint32Array,
  normals: Int32Array,
  start: number,
  vertexCount: number,
  normalCount: number,
): number {
  const { bytes } = scanner;
  let { at } = scanner;
  // No corner here is longer than 32 bytes, so the loop never passes the end.
  if (at + 32 * MOST_PLAIN_CORNERS >= bytes.length) return 0;
  let byte = bytes[at];
  let count = 0;
  for (; byte === 32 && count < MOST_PLAIN_CORNERS; count++) {
    let vertex = 0;
    let normal = 0;
    let hasNormal = false;
    let end = at + 10;
    for (byte = bytes[++at]; byte >= 48 && byte <= 57 && at < end; byte = bytes[++at])
      vertex = (vertex * 10 + byte - 48) | 0;
    if (byte === 47) {
      for (end = at + 10, byte = bytes[++at]; byte >= 48 && byte <= 57 && at < end;) byte = bytes[++at];
      hasNormal = byte === 47;
    }
    if (hasNormal)
      for (end = at + 10, byte = bytes[++at]; byte >= 48 && byte <= 57 && at < end; byte = bytes[++at])
        normal = (normal * 10 + byte - 48) | 0;
    if (vertex === 0 || vertex > vertexCount || normal > normalCount || (hasNormal && normal === 0)) return 0;
    vertices[start + count] = vertex - 1;
    normals[start + count] = normal - 1;
  }
  if (count < 3 || (byte !== 10 && byte !== 13)) return 0;
  scanner.at = at;
  return count;
}
