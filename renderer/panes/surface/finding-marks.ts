import type { Finding } from '../../../shared/check/finding';
import { add, norm, scale, subtract, type Vec } from '../../../shared/curve/vector';
import { dots, faceMarks, line, type Mark } from '../../../shared/figure/marks';
import type { Mesh } from '../../../shared/mesh/types';
import { vertexOf } from '../../../shared/picking/pick-mesh';
import type { DisplayMesh } from '../../host/jobs/display-mesh';
import type { Camera } from './camera';

const placesOf = ({ positions }: Mesh, vertices: Iterable<number>): Vec[] =>
  Array.from(vertices, (vertex) => vertexOf(positions, vertex));

export const cornersOf = (mesh: Mesh, face: number): Vec[] =>
  placesOf(mesh, mesh.indices.subarray(mesh.faceStarts[face], mesh.faceStarts[face + 1]));

export function findingMarks({ edges, faces, vertices = [] }: Finding, mesh: Mesh, colour: string): Mark[] {
  if (edges?.length) return edges.map((ends) => line(placesOf(mesh, ends), colour, 4));
  return (
    faces?.flatMap((face) => faceMarks(cornersOf(mesh, face), colour)) ?? [
      dots(placesOf(mesh, vertices), colour, 7),
    ]
  );
}

/** The camera that looks at a finding from outside. One that goes all the way round is seen from where it starts. */
export function turnedTo(camera: Camera, finding: Finding, { mesh, sphere }: DisplayMesh): Camera {
  const places = findingMarks(finding, mesh, '').flatMap((mark) => ('points' in mark ? mark.points : []));
  if (!places.length) return camera;
  const offsets = places.map((place) => subtract(place, sphere.centre));
  const mean = scale(offsets.reduce(add), 1 / offsets.length);
  const [x, y, z] = norm(mean) > 0.1 * sphere.radius ? mean : offsets[0];
  const pitch = Math.max(-1, Math.min(Math.atan2(y, Math.hypot(x, z)), 1));
  return { ...camera, yaw: Math.atan2(x, z), pitch };
}
