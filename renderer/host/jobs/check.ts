import { examine, type Report, type ReportedFinding } from '../../../shared/check/check-file';
import type { AssessRequest } from '../../../shared/check/class/assess';
import { lerp, type Vec } from '../../../shared/curve/vector';
import type { Design } from '../../../shared/document/document';
import { withYUp } from '../../../shared/formats/common/mesh/mesh-file';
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

export interface CheckRequest extends AssessRequest {
  /** A curve that nobody has said is the right one. The file may pass against it, but is never blamed for it. */
  readonly guess?: Design;
}

export interface Checked {
  readonly report: Report;
  /** The mesh, by its distance from the surface that it was held to. */
  readonly coloured?: DisplayMesh;
  /** Where a points file's points are, by whether they are at fault. */
  readonly plotted?: Record<'sound' | 'faulty', readonly Vec[]>;
}

function plot(points: readonly Vec[], faults: readonly ReportedFinding[]): Checked['plotted'] {
  const atFault = new Set(faults.flatMap(({ vertices = [] }) => vertices));
  const [sound, faulty] = [false, true].map((isFaulty) => {
    const all = points.filter((_, i) => atFault.has(i) === isFaulty);
    const stride = Math.ceil(all.length / MOST_MARKED);
    return all.filter((_, i) => i % stride === 0).map(([x, y]) => [x, y]);
  });
  return { sound, faulty };
}

export async function checkJob({ name, bytes, reference, guess }: CheckRequest): Promise<Checked> {
  const guessed = guess && (await examine(name, bytes, { ...reference, design: guess }));
  const { report, mesh } =
    guessed?.report.verdict === 'right' ? guessed : await examine(name, bytes, reference);
  const { distances, points, faults, notes, ...rest } = report;
  const away = distances?.();
  // Colours that are all alike would say nothing.
  const vertexColours = away?.some(Boolean) ? coloursOf(away) : undefined;
  return {
    report: { ...rest, faults: faults.map(trimmed), notes: notes.map(trimmed) },
    coloured:
      mesh && vertexColours && prepareMesh({ ...withYUp(mesh), faceColours: undefined, vertexColours }),
    plotted: points && plot(points, faults),
  };
}
