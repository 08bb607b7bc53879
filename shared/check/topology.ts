// How faces are joined: the checks that hold for any mesh.
import { cross3, distance, dot, subtract, unit } from '../curve/vector';
import { forEachFound, inBatches, multiples } from '../loops/engine';
import { EdgeTally } from '../mesh/edge-tally';
import { pairEdges } from '../mesh/edges';
import type { Mesh } from '../mesh/types';
import { counted } from '../words';
import { Clusters } from './clusters';
import type { Fault, Note } from './finding';
import type { Subject } from './subject';

export interface Topology {
  /** For each vertex, the one that stands for all its copies. */
  readonly original: Uint32Array;
  /** Once copies are one. */
  readonly openEdges: [number, number][];
  /** As the file has them, if that came out along the way. */
  readonly edges?: number;
  readonly faults: Fault[];
  readonly notes: Note[];
}

/** The faces with their vertices renamed. One that then has no area is left with no corners. */
function renamed({ mesh, faces }: Subject, names: Uint32Array): Mesh {
  const { positions, indices } = mesh;
  const [faceStarts, kept] = [new Uint32Array(faces + 1), new Uint32Array(indices.length)];
  for (let face = 0; face < faces; face++) {
    const first = faceStarts[face];
    const last = mesh.faceStarts[face + 1];
    let end = first;
    for (let corner = mesh.faceStarts[face], before = names[indices[last - 1]]; corner < last; corner++) {
      const name = names[indices[corner]];
      if (name !== before) kept[end++] = name;
      before = name;
    }
    const goesToAndFro =
      end === first + 4 && kept[first] === kept[first + 2] && kept[first + 1] === kept[first + 3];
    faceStarts[face + 1] = end > first + 2 && !goesToAndFro ? end : first;
  }
  return { positions, faceStarts, indices: kept.subarray(0, faceStarts[faces]) };
}

/** Whether `renamed` would change a face even with no new names. Few meshes have one, and the rest need no copy. */
function hasCollapsedFace({ mesh: { faceStarts, indices }, faces, engine }: Subject): boolean {
  let isFound = false;
  inBatches(
    faces,
    (first, last) => (isFound ||= engine.loops.nextCollapsedFace(faceStarts, indices, first, last) < last),
  );
  return isFound;
}

/** A side runs from a corner to the next of its face. */
class Sides {
  readonly across: Int32Array;
  readonly edges: number;
  readonly nonManifold: number;
  readonly misWound: number;
  /** The corners whose sides have no match. */
  readonly unmatched: number[] = [];
  private faces?: Uint32Array;

  constructor(readonly mesh: Mesh) {
    const across = (this.across = new Int32Array(mesh.indices.length).fill(-1));
    ({ edges: this.edges, nonManifold: this.nonManifold, misWound: this.misWound } = pairEdges(mesh, across));
    for (let corner = across.indexOf(-1); corner >= 0; corner = across.indexOf(-1, corner + 1))
      this.unmatched.push(corner);
  }

  /** For each corner. */
  get faceOf(): Uint32Array {
    if (this.faces) return this.faces;
    const { faceStarts, indices } = this.mesh;
    const faces = new Uint32Array(indices.length);
    for (let face = 0, corner = 0; corner < indices.length; face++)
      while (corner < faceStarts[face + 1]) faces[corner++] = face;
    return (this.faces = faces);
  }

  ends(corner: number): [number, number] {
    const { faceStarts, indices } = this.mesh;
    const face = this.faceOf[corner];
    return [indices[corner], indices[corner + 1 < faceStarts[face + 1] ? corner + 1 : faceStarts[face]]];
  }
}

function nonManifoldFault(sides: Sides): Fault {
  const keyOf = (corner: number): string =>
    sides
      .ends(corner)
      .sort((a, b) => a - b)
      .join();
  const unmatched = sides.unmatched;
  const loose = new Set(unmatched.flatMap((corner) => sides.ends(corner)));
  const paired = new Set<string>();
  sides.across.forEach(
    (other, corner) => other >= 0 && loose.has(sides.mesh.indices[corner]) && paired.add(keyOf(corner)),
  );
  const extra = unmatched.filter((corner) => paired.has(keyOf(corner)));
  return {
    kind: 'non-manifold',
    what: `more than two faces meet at ${counted(new Set(extra.map(keyOf)).size, 'edge')}`,
    why: 'Usually faces are written twice, as by a loop that runs to j <= d and wraps round',
    faces: [...new Set(extra.map((corner) => sides.faceOf[corner]))],
    edges: extra.map((corner) => sides.ends(corner)),
  };
}

/** In each shell, the fewer of the faces that run one way and the other. Null if no choice would make them agree. */
function againstTheirNeighbours({ mesh: { faceStarts, indices }, across, faceOf }: Sides): number[] | null {
  const turn = new Int8Array(faceStarts.length - 1);
  const shells: number[][] = [];
  for (let seed = 0; seed < turn.length; seed++) {
    if (turn[seed]) continue;
    turn[seed] = 1;
    const shell = [seed];
    for (const face of shell) {
      for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
        if (across[corner] < 0) continue;
        const [next, wanted] = [
          faceOf[across[corner]],
          indices[corner] === indices[across[corner]] ? -turn[face] : turn[face],
        ];
        if (turn[next] === -wanted) return null;
        if (!turn[next]) shell.push(next);
        turn[next] = wanted;
      }
    }
    const reversed = shell.filter((face) => turn[face] < 0);
    shells.push(2 * reversed.length > shell.length ? shell.filter((face) => turn[face] > 0) : reversed);
  }
  return shells.flat().sort((a, b) => a - b);
}

export function topologyOf(subject: Subject): Topology {
  const original = multiples(subject.engine, subject.vertices, 1);
  const mesh = hasCollapsedFace(subject) ? renamed(subject, original) : subject.mesh;
  if (mesh === subject.mesh) {
    // Counting is far quicker than matching sides, and of a sound, closed mesh there is no more to know.
    const { edges, open, nonManifold, misWound } = new EdgeTally(subject.engine)
      .add(mesh, subject.vertices)
      .finish();
    if (open + nonManifold + misWound === 0) return { original, edges, openEdges: [], faults: [], notes: [] };
  }
  const own = new Sides(mesh);
  // Only vertices on an open edge can be copies. Elsewhere two that are near are just near.
  const [clusters, firsts] = [new Clusters(subject.tolerance), [] as number[]];
  const loose = own.unmatched;
  for (const vertex of new Set(loose.flatMap((corner) => own.ends(corner))))
    original[vertex] = firsts[clusters.numberOf(subject.at(vertex))] ??= vertex;
  const hasCopies = loose.length > 0 && original.some((first, vertex) => first !== vertex);
  const joined = hasCopies ? new Sides(renamed(subject, original)) : own;
  const result = {
    original,
    edges: own.mesh === subject.mesh ? own.edges : undefined,
    openEdges: joined.unmatched.map((corner) => joined.ends(corner)),
    faults: [],
    notes: [],
  };

  const isSoup = loose.length === own.across.length;
  const crowded = isSoup ? joined : own;
  if (crowded.nonManifold) return { ...result, faults: [nonManifoldFault(crowded)] };
  const judged = joined.nonManifold ? own : joined;
  const faces = judged.misWound ? againstTheirNeighbours(judged) : [];
  if (!faces)
    return {
      ...result,
      notes: [{ kind: 'one-sided', what: 'the surface has only one side, like a Möbius strip' }],
    };
  const what = `${counted(faces.length, 'face is', 'faces are')} wound the other way from the rest`;
  const why =
    'Every face must list its corners anticlockwise, seen from outside. Look at the second triangle of each quad, the seam and the caps';
  return { ...result, faults: faces.length ? [{ kind: 'mixed-winding', what, why, faces }] : [] };
}

/** Quads whose sides cross. `isExcused` is for those that must, where a profile passes through its axis. */
export function crossedCorners(subject: Subject, isExcused: (face: number) => boolean): Fault[] {
  const isCrossed = (face: number): boolean => {
    const places = subject.cornersOf(face).map((vertex) => subject.at(vertex));
    const [a, b, c, d] = places;
    const pairs = [
      [a, b],
      [b, c],
      [c, d],
      [d, a],
      [a, c],
      [b, d],
    ];
    if (pairs.some(([from, to]) => distance(from, to) < 4 * subject.tolerance)) return false;
    const turns = places.map((place, i) =>
      unit(cross3(subtract(places[(i + 1) % 4], place), subtract(places[(i + 3) % 4], place))),
    );
    // A dart folds over at one corner, and a bow tie at two.
    return dot(turns[0], turns[2]) < -0.5 && dot(turns[1], turns[3]) < -0.5 && !isExcused(face);
  };
  const { positions, faceStarts, indices } = subject.mesh;
  const faces: number[] = [];
  forEachFound(
    subject.faces,
    (first, last) => subject.engine.loops.nextOpposedQuad(positions, faceStarts, indices, first, last),
    (face) => isCrossed(face) && faces.push(face),
  );
  const what = `the sides of ${counted(faces.length, 'quad')} cross like a bow tie`;
  const why =
    'The corners must go round the quad: (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1). Swap the last two';
  return faces.length ? [{ kind: 'crossed-corners', what, why, faces }] : [];
}
