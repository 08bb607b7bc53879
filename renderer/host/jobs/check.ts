import {
  reportOnMesh,
  reportOnPoints,
  type Report,
  type ReportedFinding,
} from '../../../shared/check/check-file';
import { lerp, type Vec } from '../../../shared/curve/vector';
import type { Design } from '../../../shared/document/document';
import { InputError } from '../../../shared/errors';
import { withYUp } from '../../../shared/formats/common/mesh/mesh-file';
import type { Table } from '../../../shared/formats/points/types';
import type { Opened } from '../../../shared/formats/format';
import { readFile } from '../../../shared/formats/read-file';
import type { DisplayMesh } from './display-mesh';
import { prepareMesh } from './prepare-mesh';

/** Blue and orange, which can be told apart with any colour vision. */
const [ON, NEAR, FAR] = [
  [110, 160, 215],
  [255, 235, 170],
  [225, 70, 0],
];
/** More marks than this would hide what they mark. */
const MOST_MARKED = 400;

function coloursOf(distances: Float32Array): Uint8Array {
  const furthest = distances.reduce((a, b) => Math.max(a, b));
  const colours = new Uint8Array(4 * distances.length).fill(255);
  distances.forEach((by, vertex) => colours.set(by ? lerp(NEAR, FAR, by / furthest) : ON, 4 * vertex));
  return colours;
}

const trimmed = (finding: ReportedFinding): ReportedFinding => ({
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

export interface Checked {
  readonly report: Report;
  /** The mesh, by its distance from the surface that it was held to. */
  readonly coloured?: DisplayMesh;
  /** Where a points file's points are, by whether they are at fault. */
  readonly plotted?: Record<'sound' | 'faulty', readonly Vec[]>;
}

function checkMesh(opened: Extract<Opened, { kind: 'mesh' }>, design?: Design): Checked {
  const { distances, faults, notes, ...rest } = reportOnMesh(opened, { design });
  return {
    report: { ...rest, faults: faults.map(trimmed), notes: notes.map(trimmed) },
    coloured:
      distances &&
      prepareMesh({ ...withYUp(opened), faceColours: undefined, vertexColours: coloursOf(distances()) }),
  };
}

function checkPoints(table: Table, design?: Design): Checked {
  const { points = [], faults, ...rest } = reportOnPoints(table, { design });
  const atFault = new Set(faults.flatMap(({ vertices = [] }) => vertices));
  const plot = (isFaulty: boolean): Vec[] => {
    const all = points.filter((_, i) => atFault.has(i) === isFaulty);
    const stride = Math.ceil(all.length / MOST_MARKED);
    return all.filter((_, i) => i % stride === 0).map(([x, y]) => [x, y]);
  };
  return {
    report: { ...rest, faults: faults.map(trimmed) },
    plotted: { sound: plot(false), faulty: plot(true) },
  };
}

export async function checkJob({ name, bytes, against }: CheckRequest): Promise<Checked> {
  const opened = await readFile(name, bytes);
  if (opened.kind === 'mesh') return checkMesh(opened, against);
  if (opened.kind === 'points') return checkPoints(opened.table, against);
  throw new InputError('only a mesh or a list of points can be checked');
}
