import type { Bounds } from '../../../shared/curve/types';
import { distance, lerp, type Vec } from '../../../shared/curve/vector';
import { longestSide } from '../../../shared/mesh/bounds';
import { checkMesh } from '../../../shared/mesh/check';
import { measureMesh } from '../../../shared/mesh/measure';
import { triangulate, type Triangles } from '../../../shared/mesh/triangulate';
import { clusterTriangles, vertexOf } from '../../../shared/picking/pick-mesh';
import type { Mesh } from '../../../shared/mesh/types';
import { STICK_BYTES, type DisplayMesh, type Survey } from './display-mesh';
import { copyColour, triangleVertices } from './triangle-vertices';

const COARSE_CELLS = 32;
/** More triangles than this would not fit in most GPUs' memory, so even at rest a stand-in is drawn. */
const MOST_DRAWN = { triangles: 4_000_000, cells: 400 };
const COARSE_STICKS = 800;

export const surveyMesh = (mesh: Mesh): Survey => ({ figures: measureMesh(mesh), check: checkMesh(mesh) });

/** The faces of one or two vertices, or every vertex of a mesh with no faces, thinned to about `most`. */
function stickVertices(mesh: Mesh, centre: Vec, most: number): Uint8Array {
  const { faceStarts, indices, positions } = mesh;
  const isCloud = faceStarts.length === 1;
  const sticks: number[] = [];
  for (let i = 0; i < (isCloud ? positions.length / 3 : faceStarts.length - 1); i++) {
    if (isCloud || [1, 2].includes(faceStarts[i + 1] - faceStarts[i])) sticks.push(i);
  }
  const kept = sticks.filter((_, i) => sticks.length <= most || i % Math.ceil(sticks.length / most) === 0);
  const bytes = new Uint8Array(kept.length * STICK_BYTES);
  const floats = new Float32Array(bytes.buffer);
  kept.forEach((stick, i) => {
    const ends = isCloud ? [stick, stick] : [indices[faceStarts[stick]], indices[faceStarts[stick + 1] - 1]];
    for (let k = 0; k < 6; k++)
      floats[(i * STICK_BYTES) / 4 + k] = positions[3 * ends[k < 3 ? 0 : 1] + (k % 3)] - centre[k % 3];
    copyColour(bytes, i * STICK_BYTES + 24, mesh, isCloud ? -1 : stick, ends[0]);
  });
  return bytes;
}

/** Vertex clustering: all the vertices in a cell of a grid become the first of them. */
function coarsened(triangles: Triangles, bounds: Bounds, cells: number): Triangles {
  const { positions } = triangles;
  const perUnit = (cells - 1) / (longestSide(bounds) || 1);
  const firstInCell = new Int32Array(cells ** 3).fill(-1);
  const standIns = new Uint32Array(positions.length / 3).map((_, vertex) => {
    let cell = 0;
    for (let axis = 0; axis < 3; axis++)
      cell = cell * cells + Math.round((positions[3 * vertex + axis] - bounds.min[axis]) * perUnit);
    return firstInCell[cell] < 0 ? (firstInCell[cell] = vertex) : firstInCell[cell];
  });
  const [indices, faces]: number[][] = [[], []];
  triangles.faces.forEach((face, i) => {
    const a = standIns[triangles.indices[3 * i]];
    const b = standIns[triangles.indices[3 * i + 1]];
    const c = standIns[triangles.indices[3 * i + 2]];
    if (a === b || b === c || c === a) return;
    indices.push(a, b, c);
    faces.push(face);
  });
  return { ...triangles, indices: Uint32Array.from(indices), faces: Uint32Array.from(faces) };
}

export function prepareMesh(mesh: Mesh): DisplayMesh {
  const survey = surveyMesh(mesh);
  const { bounds } = survey.figures;
  const centre = lerp(bounds.min, bounds.max, 0.5);
  let radius = 0;
  for (let i = 0; 3 * i < mesh.positions.length; i++)
    radius = Math.max(radius, distance(vertexOf(mesh.positions, i), centre));
  const triangles = triangulate(mesh);
  const drawn =
    triangles.faces.length > MOST_DRAWN.triangles
      ? coarsened(triangles, bounds, MOST_DRAWN.cells)
      : triangles;
  return {
    ...survey,
    mesh,
    triangles,
    clusters: clusterTriangles(triangles, bounds),
    sphere: { centre, radius: radius || 1 },
    full: {
      triangles: triangleVertices(mesh, drawn, centre),
      sticks: stickVertices(mesh, centre, Infinity),
    },
    coarse: {
      triangles: triangleVertices(mesh, coarsened(triangles, bounds, COARSE_CELLS), centre),
      sticks: stickVertices(mesh, centre, COARSE_STICKS),
    },
  };
}
