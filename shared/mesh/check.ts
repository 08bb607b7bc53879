import type { Mesh } from './types';
import { counted } from '../words';
import { boundsOf, longestSide } from './bounds';
import { sidesAcross } from './edges';
import { integrate } from './integrate';

export interface MeshCheck {
  /** True when there are no problems: the mesh bounds a solid and faces outward. */
  readonly watertight: boolean;
  /** Each is a short phrase, such as "72 open edges". */
  readonly problems: string[];
  /** Vertices in use - edges + faces: 2 for each shell, less 2 for each handle. Needs consistent winding. */
  readonly euler: number;
  /** Negative when the mesh is inside out. Means nothing unless it is closed. */
  readonly volume: number;
  readonly area: number;
}

const VISITED = -2;

const phrase = (count: number, one: string, many: string): string[] =>
  count > 0 ? [counted(count, one, many)] : [];

/** Counts the vertices that faces use, and those where separate fans of faces meet. Uses up `across`. */
function countFans(
  { positions, faceStarts, indices }: Mesh,
  across: Int32Array,
): { used: number; pinched: number } {
  // The side that arrives at a corner is matched by one that leaves the same vertex, in the next face round it.
  const around = across;
  for (let face = 1; face < faceStarts.length; face++) {
    const end = faceStarts[face];
    for (let corner = faceStarts[face - 1], arriving = across[end - 1]; corner < end; corner++) {
      const leaving = across[corner];
      around[corner] = arriving;
      arriving = leaving;
    }
  }
  const fans = new Uint8Array(positions.length / 3);
  const counts = { used: 0, pinched: 0 };
  for (let first = 0; first < indices.length; first++) {
    if (around[first] === VISITED) continue;
    for (let corner = first; corner >= 0 && around[corner] !== VISITED;) {
      const next = around[corner];
      around[corner] = VISITED;
      corner = next;
    }
    const vertex = indices[first];
    if (fans[vertex] === 0) counts.used++;
    if (fans[vertex] === 1) counts.pinched++;
    if (fans[vertex] < 2) fans[vertex]++;
  }
  return counts;
}

function withoutPointsAndLines(mesh: Mesh): Mesh {
  const { positions, faceStarts, indices } = mesh;
  const cornersOf = (face: number): number => faceStarts[face + 1] - faceStarts[face];
  if (!faceStarts.some((_, face) => cornersOf(face) < 3)) return mesh;
  const [starts, kept] = [[0], new Uint32Array(indices.length)];
  let end = 0;
  for (let face = 0; face < faceStarts.length - 1; face++) {
    if (cornersOf(face) < 3) continue;
    kept.set(indices.subarray(faceStarts[face], faceStarts[face + 1]), end);
    starts.push((end += cornersOf(face)));
  }
  return { positions, faceStarts: Uint32Array.from(starts), indices: kept.subarray(0, end) };
}

/**
 * Checks how the faces are joined and wound; points and lines do not count. It does not look for faces that
 * pass through each other.
 */
export function checkMesh(whole: Mesh): MeshCheck {
  const mesh = withoutPointsAndLines(whole);
  const { edges, open, nonManifold, misWound, across } = sidesAcross(mesh);
  const { used, pinched } = countFans(mesh, across);
  const { area, volume, flatFaces } = integrate(mesh);
  const euler = used - edges + mesh.faceStarts.length - 1;

  const problems = [
    ...(Number.isFinite(longestSide(boundsOf(mesh.positions))) ? [] : ['coordinates that are not finite']),
    ...phrase(open, 'open edge', 'open edges'),
    ...phrase(nonManifold, 'face too many at an edge', 'faces too many at edges'),
    ...phrase(
      misWound,
      'edge between faces wound against each other',
      'edges between faces wound against each other',
    ),
    ...phrase(flatFaces, 'face with no area', 'faces with no area'),
  ];
  // The other tests mean something only when those above have passed.
  if (problems.length === 0) problems.push(...phrase(pinched, 'pinched vertex', 'pinched vertices'));
  if (problems.length === 0 && euler % 2 !== 0) problems.push(`an odd Euler characteristic, ${euler}`);
  if (problems.length === 0 && !(volume > 0))
    problems.push(volume < 0 ? 'faces that look inward' : 'no volume');
  return { watertight: problems.length === 0, problems, euler, volume, area };
}
