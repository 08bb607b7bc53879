import { reportOnMesh, type Report, type Told } from '../../shared/check/check-file';
import { lerp } from '../../shared/curve/vector';
import type { Design } from '../../shared/document/document';
import { InputError } from '../../shared/errors';
import { withYUp } from '../../shared/formats/read/mesh/mesh-file';
import { readFile } from '../../shared/formats/read/read-file';
import type { DisplayMesh } from './display-mesh';
import { prepareMesh } from './prepare-mesh';

/** Blue and orange, which can be told apart with any colour vision. */
const [ON, NEAR, FAR] = [
  [110, 160, 215],
  [255, 235, 170],
  [225, 70, 0],
];
/** More marks than this would hide the mesh. */
const MOST_MARKED = 400;

function coloursOf(distances: Float32Array): Uint8Array {
  const furthest = distances.reduce((a, b) => Math.max(a, b));
  const colours = new Uint8Array(4 * distances.length).fill(255);
  distances.forEach((by, vertex) => colours.set(by ? lerp(NEAR, FAR, by / furthest) : ON, 4 * vertex));
  return colours;
}

const trimmed = (finding: Told): Told => ({
  ...finding,
  faces: finding.faces?.slice(0, MOST_MARKED),
  edges: finding.edges?.slice(0, MOST_MARKED),
  vertices: finding.vertices?.slice(0, MOST_MARKED),
});

export interface CheckRequest {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly against?: Design;
}

export async function checkMeshJob({
  name,
  bytes,
  against,
}: CheckRequest): Promise<{ report: Report; coloured?: DisplayMesh }> {
  const opened = await readFile(name, bytes);
  if (opened.kind !== 'mesh') throw new InputError('only a mesh can be checked');
  const { distances, faults, notes, ...rest } = reportOnMesh(opened, { design: against });
  return {
    report: { ...rest, faults: faults.map(trimmed), notes: notes.map(trimmed) },
    coloured:
      distances &&
      prepareMesh({ ...withYUp(opened), faceColours: undefined, vertexColours: coloursOf(distances) }),
  };
}
