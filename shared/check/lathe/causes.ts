// A cause is named only on evidence: the mesh is mended as its program would be, and must then be proved.
import { distance } from '../../curve/vector';
import type { Mesh } from '../../mesh/types';
import { counted } from '../../words';
import { CheckedMesh } from '../checked-mesh';
import { Clusters } from '../clusters';
import { fault, short, type Finding } from '../finding';
import { coordinateAxes, cylindricalAbout, offsetsAcross, offsetsAlong } from './axis';
import { strayFault } from './cover-faults';
import { FULL_TURN } from './grid';
import { isCovered, latheAbout, type Lathe } from './lathe';

/** The faces' indices as each reading of a mistake would have them without it. */
type Mend = (mesh: Mesh, lathe: Lathe) => Uint32Array[];

const swapStrides: Mend = ({ positions, indices }, { grid: { angles } }) => {
  const vertices = positions.length / 3;
  return [angles.length, angles.length + 1]
    .filter((columns) => vertices % columns === 0)
    .flatMap((columns) => [columns, vertices / columns])
    .map((stride) =>
      indices.map((index) => (index % stride) * (vertices / stride) + Math.floor(index / stride)),
    );
};

/**
 * With the vertices stored ring by ring, a step past either end of a ring lands in the next. So in each face that holds
 * a ring's first vertex and the one before it, the corners at one end are moved back by a ring.
 */
const wrapRound =
  (direction: 1 | -1): Mend =>
  ({ positions, faceStarts, indices }, { grid: { rows, angles } }) => {
    const { length: around } = angles;
    const first = rows.find(({ isPole }) => !isPole)?.members[0] ?? 0;
    const columnOf = (index: number): number => (((index - first) % around) + around) % around;
    const mended = indices.slice();
    for (let face = 1; face < faceStarts.length; face++) {
      const corners = mended.subarray(faceStarts[face - 1], faceStarts[face]);
      if (
        corners.length > 4 ||
        !corners.some((index) => columnOf(index) === 0 && corners.includes(index - 1))
      )
        continue;
      corners.set(
        corners.map((index) =>
          columnOf(index) === (direction > 0 ? 0 : around - 1) ? index - direction * around : index,
        ),
      );
    }
    return mended.every((index) => index < positions.length / 3) ? [mended] : [];
  };

const MENDS: readonly [Mend, string][] = [
  [
    swapStrides,
    'The vertices are stored in one order and indexed in the other. Swap the two loops that write them',
  ],
  [
    wrapRound(-1),
    'The step before the first does not wrap round: in C and Java, −1 % d is −1. Write (j − 1 + d) % d',
  ],
  [
    wrapRound(1),
    'The step after the last does not wrap round, and runs on into the next ring. Write (j + 1) % d',
  ],
];

/** A slip in the indices that accounts for all that is wrong with the faces. */
export function indexCause(checked: CheckedMesh, lathe: Lathe): Finding | undefined {
  const { strays, crossed } = lathe.cover;
  if (!strays.length) return undefined;
  const about = cylindricalAbout(checked, lathe.grid.axis);
  const causes = MENDS.filter(([mend]) =>
    mend(checked.mesh, lathe).some((indices) => {
      const mended = latheAbout(new CheckedMesh({ ...checked.mesh, indices }), about, {});
      return mended && isCovered(mended);
    }),
  );
  return causes.length === 1 ? strayFault([...strays, ...crossed], causes[0][1]) : undefined;
}

/** Whole bands of faces that have shrunk to the origin. Two samples on the axis there, as at a join, leave only one. */
export function unfilledVertices(checked: CheckedMesh, { cover, grid }: Lathe): Finding[] {
  const isAtOrigin = (vertex: number): boolean => checked.at(vertex).every((value) => value === 0);
  const shrunk = cover.slivers.filter((face) => checked.cornersOf(face).every(isAtOrigin));
  const facesOfBand = cover.bands.reduce(
    (most, { faces }) => Math.max(most, faces.length),
    grid.angles.length,
  );
  if (shrunk.length < 2 * facesOfBand) return [];
  const vertices = checked.verticesWhere(isAtOrigin);
  const what = `${counted(vertices.length, 'vertex is', 'vertices are')} at the origin, where ${counted(shrunk.length, 'face has', 'faces have')} shrunk to a point`;
  return [
    fault('unfilled-vertices', what, {
      why: 'The loop that works out the vertices leaves these rings unfilled',
      vertices,
    }),
  ];
}

/** Past 360 steps, 360 / d in whole numbers is 0, and no face has any width. */
export function neverTurned(checked: CheckedMesh): Finding | undefined {
  const hasWidth = (face: number): boolean =>
    new Set(checked.cornersOf(face).map((vertex) => checked.at(vertex).join())).size > 2;
  for (let face = 0; face < checked.faces; face++) if (hasWidth(face)) return undefined;
  const copies = checked.verticesWhere((vertex) => distance(checked.at(vertex), checked.at(0)) === 0);
  if (copies.length === checked.vertices) return undefined;
  const what = 'every column lies on the first, so the steps are 0°';
  const why = '360 / d in whole numbers is 0 once d passes 360. Write 360.0 / d';
  return copies.length > 360 ? fault('integer-division', what, { why }) : undefined;
}

/** A rotation that works out its second coordinate from the new value of its first. */
export function overwrittenCoordinate(checked: CheckedMesh): Finding | undefined {
  for (const axis of coordinateAxes()) {
    const [heights, levels] = [offsetsAlong(checked, axis.frame[2]), new Clusters(checked.tolerance)];
    const across = offsetsAcross(checked, axis);
    const rings: number[][] = [];
    heights.forEach((height, vertex) => (rings[levels.numberOf([height])] ??= []).push(vertex));
    const radiusOf = (vertex: number): number => Math.hypot(across[0][vertex], across[1][vertex]);
    const ring = rings.reduce((a, b) => (radiusOf(b[0]) > radiusOf(a[0]) ? b : a));
    const least = ring.reduce((radius, vertex) => Math.min(radius, radiusOf(vertex)), Infinity);
    if (ring.length < 5 || radiusOf(ring[0]) - least < 20 * checked.tolerance) continue;
    for (const [xs, zs] of [across, [...across].reverse()])
      for (const step of [ring.length, -ring.length, ring.length - 1, 1 - ring.length].map(
        (d) => FULL_TURN / d,
      ))
        for (const isFromLast of [true, false]) {
          const isAsWorkedOut = (vertex: number, j: number): boolean => {
            const [from, angle] = isFromLast ? [ring[j], step] : [ring[0], (j + 1) * step];
            const x = xs[from] * Math.cos(angle) - zs[from] * Math.sin(angle);
            const z = x * Math.sin(angle) + zs[from] * Math.cos(angle);
            return Math.hypot(x - xs[vertex], z - zs[vertex]) <= 3 * checked.tolerance;
          };
          if (!ring.slice(1).every(isAsWorkedOut)) continue;
          const what = `the rings are not round: one comes in from ${short(radiusOf(ring[0]))} to ${short(least)} from the axis`;
          const why =
            'The rotation overwrites one coordinate, and then uses it to work out the other. Keep the old value until both are done';
          return fault('not-revolved', what, { why, vertices: ring.slice(1) });
        }
  }
  return undefined;
}
