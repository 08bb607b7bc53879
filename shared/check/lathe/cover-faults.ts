// What keeps the faces from covering each cell exactly once.
import { counted } from '../../words';
import type { CheckedMesh } from '../checked-mesh';
import { fault, type Finding } from '../finding';
import { WHOLE_CELL, type Band, type GridCell, type Cover } from './cover';
import type { LatheGrid } from './grid';
import { edgesBesideCells, edgesRoundCells } from './outlines';

/** `isOfOrder` is whether the corners are known to be the right ones, in the wrong order. */
export const crossedCornersFault = (faces: readonly number[], isOfOrder: boolean): Finding =>
  fault('crossed-corners', `the sides of ${counted(faces.length, 'quad')} cross like a bow tie`, {
    why: isOfOrder
      ? 'The corners must go round the quad: (i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)'
      : undefined,
    faces,
  });

export const strayFault = (faces: readonly number[], why?: string): Finding =>
  fault(
    'stray-faces',
    `${counted(faces.length, 'face joins', 'faces join')} vertices that are not neighbours in the grid of rings and steps`,
    { faces: [...faces].sort((a, b) => a - b), why },
  );

const isHalf = (quarters: number): boolean => [0b0011, 0b0110, 0b1100, 0b1001].includes(quarters);

function halfCause(checked: CheckedMesh, { slivers }: Cover, { faces }: Band): string {
  if (checked.cornersOf(faces[0]).length > 3) return 'Two corners of each quad are the same vertex';
  return slivers.length >= faces.length
    ? 'Two corners of its other triangle are the same vertex'
    : 'A quad takes two triangles, a b c and a c d';
}

/** `gap` is the cell that a part turn leaves open. */
export function coverFaults(checked: CheckedMesh, grid: LatheGrid, cover: Cover, gap?: number): Finding[] {
  const { bands, cellOf, strays, crossed } = cover;
  const { rows, angles } = grid;
  if (crossed.length > strays.length) return [crossedCornersFault(crossed, true)];
  if (crossed.length) return [strayFault([...strays, ...crossed])];
  const [missing, doubled]: GridCell[][] = [[], []];
  for (const band of bands)
    for (let cell = 0; cell < angles.length; cell++) {
      if (band.once[cell] !== WHOLE_CELL && cell !== gap) missing.push([band, cell]);
      if (band.twice[cell]) doubled.push([band, cell]);
    }
  if (!missing.length && !doubled.length) return strays.length ? [strayFault(strays)] : [];

  const isAlone = (cells: GridCell[]): boolean =>
    !strays.length && cells.length === missing.length + doubled.length;
  // A cell at a pole has room for only one triangle.
  const ofQuads = bands.filter(({ from, to }) => !rows[from].isPole && !rows[to].isPole);
  const isEveryQuad = (test: (band: Band, cell: number) => boolean): boolean =>
    !strays.length &&
    ofQuads.length > 0 &&
    ofQuads.every((band) => angles.every((_, cell) => cell === gap || test(band, cell)));
  /** Whether one cell is amiss in every band but the caps. Beyond the axis, it is the opposite one. */
  function isOneColumn(cells: GridCell[]): boolean {
    const amiss = new Set(cells.map(([band]) => band));
    return (
      isAlone(cells) &&
      amiss.size === cells.length &&
      cells.every(([, cell]) => (2 * (cell - cells[0][1])) % angles.length === 0) &&
      bands.every((band) => amiss.has(band) || rows[band.from].height === rows[band.to].height)
    );
  }

  const findings = strays.length ? [strayFault(strays)] : [];
  if (doubled.length) {
    const faces = bands
      .flatMap(({ faces, twice }) => faces.filter((face) => twice[cellOf[face]]))
      .sort((a, b) => a - b);
    if (isEveryQuad(({ once, twice }, cell) => twice[cell] > 0 && once[cell] !== WHOLE_CELL)) {
      const why =
        'They are cut along different diagonals. With the corners a, b, c, d in order round the quad, write a b c and a c d';
      return [
        fault('overlap', 'the two triangles of each quad overlap, and leave a quarter of it bare', {
          why,
          faces,
        }),
      ];
    }
    const isExtraColumn =
      isOneColumn(doubled) && doubled.every(([{ twice }, cell]) => twice[cell] === WHOLE_CELL);
    findings.push(
      isExtraColumn
        ? fault('non-manifold', 'a whole column of faces is there twice', {
            why: 'The loop over the steps makes one column too many. It must make d, so stop it at j < d',
            faces,
          })
        : fault(
            'non-manifold',
            `faces lie on top of each other in ${counted(doubled.length, 'cell')} of the grid`,
            { faces },
          ),
    );
  }
  if (!missing.length) return findings;
  if (isOneColumn(missing) && gap === undefined && missing.every(([{ once }, cell]) => once[cell] === 0)) {
    const what = 'the last column is not joined to the first, so a gap runs down the side';
    const why =
      'The loop over the steps must make d columns of faces, and the last must come back round to the first, as with (j + 1) % d';
    return [fault('open-seam', what, { why, ...edgesBesideCells(grid, missing) })];
  }
  const marks = edgesRoundCells(grid, missing);
  return [
    ...findings,
    isEveryQuad(({ once, twice }, cell) => isHalf(once[cell]) && !twice[cell])
      ? fault('missing-faces', 'half of each quad is missing', {
          why: halfCause(checked, cover, ofQuads[0]),
          ...marks,
        })
      : fault(
          'missing-faces',
          `faces are missing from ${counted(missing.length, 'cell')} of the grid`,
          marks,
        ),
  ];
}
