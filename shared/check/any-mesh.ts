// The checks that hold for any mesh, for one that is no surface of revolution.
import { cross3, distance, dot, subtract, unit } from '../curve/vector';
import { sidesAcross } from '../mesh/edges';
import { integrate } from '../mesh/integrate';
import { facesOfCorners, facesToReverse } from '../mesh/orientation';
import type { Mesh } from '../mesh/types';
import { counted } from '../words';
import { Clusters } from './clusters';
import type { CheckedMesh } from './checked-mesh';
import { fault, note, type Finding } from './finding';
import { crossedCornersFault } from './lathe/cover-faults';
import { windingFault } from './lathe/lathe';

/** The faces with their vertices renamed. One that then has no area is left with no corners. */
function renamed({ mesh, faces }: CheckedMesh, names: Uint32Array): Mesh {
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

/** A side runs from a corner to the next of its face. */
class Sides {
  readonly across: Int32Array;
  readonly nonManifold: number;
  readonly misWound: number;
  /** The corners whose sides have no match. */
  readonly unmatched: number[] = [];
  private faces?: Uint32Array;

  constructor(readonly mesh: Mesh) {
    const { across, nonManifold, misWound } = sidesAcross(mesh);
    [this.across, this.nonManifold, this.misWound] = [across, nonManifold, misWound];
    for (let corner = across.indexOf(-1); corner >= 0; corner = across.indexOf(-1, corner + 1))
      this.unmatched.push(corner);
  }

  /** For each corner. */
  get faceOf(): Uint32Array {
    return (this.faces ??= facesOfCorners(this.mesh));
  }

  ends(corner: number): [number, number] {
    const { faceStarts, indices } = this.mesh;
    const face = this.faceOf[corner];
    return [indices[corner], indices[corner + 1 < faceStarts[face + 1] ? corner + 1 : faceStarts[face]]];
  }
}

function nonManifoldFault(sides: Sides): Finding {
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
  return fault(
    'non-manifold',
    `more than two faces meet at ${counted(new Set(extra.map(keyOf)).size, 'edge')}`,
    {
      faces: [...new Set(extra.map((corner) => sides.faceOf[corner]))],
      edges: extra.map((corner) => sides.ends(corner)),
    },
  );
}

function crossedQuads(checked: CheckedMesh): number[] {
  const isCrossed = (face: number): boolean => {
    const places = checked.cornersOf(face).map((vertex) => checked.at(vertex));
    const [a, b, c, d] = places;
    const pairs = [
      [a, b],
      [b, c],
      [c, d],
      [d, a],
      [a, c],
      [b, d],
    ];
    if (pairs.some(([from, to]) => distance(from, to) < 4 * checked.tolerance)) return false;
    const turns = places.map((place, i) =>
      unit(cross3(subtract(places[(i + 1) % 4], place), subtract(places[(i + 3) % 4], place))),
    );
    // A dart folds over at one corner, and a bow tie at two.
    return dot(turns[0], turns[2]) < -0.5 && dot(turns[1], turns[3]) < -0.5;
  };
  const { faceStarts } = checked.mesh;
  return checked.facesWhere((face) => faceStarts[face + 1] - faceStarts[face] === 4 && isCrossed(face));
}

export function checkAnyMesh(checked: CheckedMesh): { findings: Finding[]; isClosed: boolean } {
  const original = new Uint32Array(checked.vertices).map((_, vertex) => vertex);
  const own = new Sides(renamed(checked, original));
  // Only vertices on an open edge can be copies. Elsewhere two that are near are just near.
  const [clusters, firsts] = [new Clusters(checked.resolution), [] as number[]];
  const loose = own.unmatched;
  for (const vertex of new Set(loose.flatMap((corner) => own.ends(corner))))
    original[vertex] = firsts[clusters.numberOf(checked.at(vertex))] ??= vertex;
  const hasCopies = loose.length > 0 && original.some((first, vertex) => first !== vertex);
  const joined = hasCopies ? new Sides(renamed(checked, original)) : own;
  const isClosed = joined.unmatched.length === 0;

  function firstFinding(): Finding | undefined {
    const crossed = crossedQuads(checked);
    if (crossed.length) return crossedCornersFault(crossed, crossed.length > 0.9 * checked.faces);
    const crowded = loose.length === own.across.length ? joined : own;
    if (crowded.nonManifold) return nonManifoldFault(crowded);
    const judged = joined.nonManifold ? own : joined;
    const reversed = judged.misWound ? facesToReverse(judged.mesh, judged.across) : [];
    if (!reversed) return note('one-sided', 'the surface has only one side, like a Möbius strip');
    const faces = checked.facesWhere((face) => reversed[face] === 1);
    if (faces.length) return windingFault(faces, false);
    const isInsideOut = isClosed && integrate(checked.mesh).volume < -checked.tolerance * checked.size ** 2;
    return isInsideOut
      ? windingFault(
          checked.facesWhere(() => true),
          true,
        )
      : undefined;
  }
  return { findings: [firstFinding() ?? []].flat(), isClosed };
}
