// What a proved mesh has beside its surface, and how it differs from the original's sample.off.
import { cross2, dot, norm, subtract } from '../../curve/vector';
import { counted } from '../../words';
import type { CheckedMesh } from '../checked-mesh';
import { doubt, note, type Finding } from '../finding';
import { countFault } from '../reference';
import { POLE } from './grid';
import type { Lathe } from './lathe';
import { edgesOfRows } from './outlines';

/** The rows of the profile that have vertices. */
export const samplesOf = ({ meridians, grid }: Lathe): number =>
  new Set(meridians.flatMap(({ rows }) => rows).filter((row) => grid.rows[row].members.length)).size;

/** With no curve, the middle of a cap may or may not be a sample, and so may a repeated join or end. */
export function sampleCountFindings(checked: CheckedMesh, lathe: Lathe, asked?: number): Finding[] {
  const { meridians, grid, cover } = lathe;
  const found = samplesOf(lathe);
  const caps = meridians
    .flatMap(({ rows }) => [rows.slice(0, 2), rows.slice(-2).reverse()])
    .map((pair) => pair.map((row) => grid.rows[row]))
    .filter(
      ([end, next]) =>
        end.isPole && end.members.length && Math.abs(end.height - next.height) <= checked.tolerance,
    ).length;
  const withinRing = cover.slivers.filter(
    (face) => new Set(checked.cornersOf(face).map((vertex) => grid.rowOf[vertex])).size === 1,
  );
  const facesOfBand = cover.bands.reduce((most, { faces }) => Math.max(most, faces.length), 1);
  const repeats =
    Math.floor(withinRing.length / facesOfBand) +
    meridians.filter(({ rows }) => rows[0] === rows.at(-1)).length;
  if (
    asked === undefined ||
    [found, found - caps].some((count) => asked >= count && asked <= count + repeats)
  )
    return [];
  const [miscount] = countFault('sample', found, asked);
  return [
    caps === 2 && asked === found - 1
      ? doubt(
          miscount.kind,
          `${miscount.what}, which is right only if one of its two caps is part of the profile`,
        )
      : miscount,
  ];
}

/**
 * A whole ring or a pole that no face uses may be all that is left of a missing band or cap. Once the curve has been
 * matched, only a cap can be missing.
 */
export function unusedVertexFindings(
  checked: CheckedMesh,
  { grid, meridians }: Lathe,
  isCurveMatched: boolean,
): Finding[] {
  const unused = grid.rows.filter(
    ({ members }) => members.length && members.every((vertex) => !checked.isUsed[vertex]),
  );
  if (!unused.length) return [];
  const rims = meridians.flatMap((meridian) => meridian.rims).map((row) => grid.rows[row].height);
  const suspect = unused.filter(({ isPole, height, members }) =>
    isCurveMatched
      ? isPole && rims.some((rim) => Math.abs(rim - height) <= checked.tolerance)
      : isPole || members.length >= grid.angles.length,
  );
  const vertices = (suspect.length ? suspect : unused)
    .flatMap(({ members }) => [...members])
    .sort((a, b) => a - b);
  const what = `no face uses ${counted(vertices.length, 'vertex', 'vertices')}`;
  return [
    suspect.length
      ? doubt('unused-vertices', `${what}, so a band or a cap may be missing`, { vertices })
      : note('unused-vertices', what, { vertices }),
  ];
}

/** Rings at which the profile turns straight back, so that two bands lie on each other. */
export function foldDoubts({ tolerance }: CheckedMesh, { grid, meridians }: Lathe): Finding[] {
  const folds = meridians.flatMap(({ rows, points }) =>
    rows.filter((row, i) => {
      if (i === 0 || i === rows.length - 1 || grid.rows[row].isPole) return false;
      const [back, on] = [points[i - 1], points[i + 1]].map((point) => subtract(point, points[i]));
      const [shorter, longer] = [norm(back), norm(on)].sort((a, b) => a - b);
      return (
        shorter > 20 * tolerance && dot(back, on) > 0 && Math.abs(cross2(back, on)) <= tolerance * longer
      );
    }),
  );
  const what = `the profile turns straight back at ${counted(folds.length, 'ring')}, which is right only if the curve does`;
  return folds.length ? [doubt('overlap', what, edgesOfRows(grid, folds))] : [];
}

/** `hasOwnOrder` is false for a file that does not list its vertices. */
export function notesOn(checked: CheckedMesh, { grid, meridians }: Lathe, hasOwnOrder: boolean): Finding[] {
  const { axis, rows, rowOf, columnOf, angles } = grid;
  const [atPoles, elsewhere]: number[][] = [[], []];
  const lastRowIn = new Int32Array(angles.length + 1).fill(-1);
  rows.forEach(({ members }, row) => {
    for (const vertex of hasOwnOrder ? members : []) {
      const column = columnOf[vertex];
      if (lastRowIn[column + 1] === row) (column === POLE ? atPoles : elsewhere).push(vertex);
      lastRowIn[column + 1] = row;
    }
  });
  let followsRing = 0;
  for (let vertex = 1; hasOwnOrder && vertex < checked.vertices; vertex++)
    if (rowOf[vertex] === rowOf[vertex - 1]) followsRing++;
  const rims = meridians.flatMap((meridian) => meridian.rims);
  const line = axis.name
    ? `${axis.isMoved ? 'a line parallel to ' : ''}the ${axis.name} axis`
    : 'a slanted line';
  return [
    (axis.name !== 'y' || axis.isMoved) && note('axis', `it turns about ${line}`),
    followsRing > checked.vertices / 2 &&
      note('vertex-order', 'the vertices are listed ring by ring, and not a profile at a time'),
    checked.mesh.indices.length === 3 * checked.faces && note('triangles', 'the faces are triangles'),
    elsewhere.length > 0 &&
      note(
        'copied-seam',
        `faces meet at ${counted(elsewhere.length, 'copied vertex', 'copied vertices')}, as along a seam`,
        { vertices: elsewhere },
      ),
    atPoles.length > 0 &&
      note('copied-pole', 'a pole is made of copies of one vertex', { vertices: atPoles }),
    rims.length > 0 &&
      note('open-rims', `it is open at ${counted(rims.length, 'rim')}`, edgesOfRows(grid, rims)),
  ].filter((finding) => finding !== false);
}
