// The proof that a mesh is a surface of revolution: its vertices are the rings of an even turn, and its faces cover each
// cell of that grid exactly once, the same way round, with nothing else but flat caps and cut ends.
import { counted } from '../../words';
import type { CheckedMesh } from '../checked-mesh';
import { fault, isFault, type Finding } from '../finding';
import type { Reference } from '../reference';
import { likelyAxes, type Cylindrical } from './axis';
import { coverOf, dropPhantomBands, type Cover } from './cover';
import { coverFaults } from './cover-faults';
import { proveCaps, proveCuts } from './flat-faces';
import { gridAbout, OFF_GRID, type LatheGrid } from './grid';
import { edgesOfRows } from './outlines';
import { linksOfRows, meridiansOf, sideOn, type Link, type Meridian } from './meridians';
import { turnInRadians, turnOf, type Turn } from './turn';

export interface Lathe {
  readonly grid: LatheGrid;
  readonly cover: Cover;
  readonly turn: Turn;
  readonly meridians: readonly Meridian[];
  /** The faces that close a part turn. */
  readonly cuts: readonly number[];
  /** Vertices of faces that are in no ring or no column, and not within a cap. */
  readonly offGrid: readonly number[];
  /** The share of the faces with any area that have a place in the grid. */
  readonly fit: number;
  /** In the cells, and then in how the bands are joined and wound. */
  readonly faults: readonly Finding[];
}

/**
 * A face of no area is harmless where it lies along an edge that the surface has anyway, as at a pole or a copied seam.
 * Between two poles, it shows that the profile runs along the axis. Any other is a stray.
 */
function linksAlongAxis(checked: CheckedMesh, { rows, rowOf, columnOf }: LatheGrid, cover: Cover): Link[] {
  const keyOf = (from: number, to: number): number => Math.min(from, to) * rows.length + Math.max(from, to);
  const joined = new Set(cover.bands.map(({ from, to }) => keyOf(from, to)));
  const capped = new Set(
    cover.bands.flatMap(({ from, to }) => (rows[from].height === rows[to].height ? [from, to] : [])),
  );
  const around = cover.bands.at(0)?.once.length ?? 0;
  const links: Link[] = [];
  for (const face of cover.slivers) {
    const corners = checked.cornersOf(face);
    const isHarmless = (a: number, i: number): boolean => {
      const b = corners[(i + 1) % corners.length];
      const [from, to] = [rowOf[a], rowOf[b]];
      if (from === to)
        return [0, 1, around - 1].includes(Math.abs(columnOf[a] - columnOf[b])) || capped.has(from);
      if (joined.has(keyOf(from, to))) return true;
      if (!rows[from].isPole || !rows[to].isPole) return capped.has(from) && capped.has(to);
      joined.add(keyOf(from, to));
      return links.push({ from, to }) > 0;
    };
    if (corners.length > 2 && !corners.every(isHarmless)) cover.strays.push(face);
  }
  return links;
}

function branchFaults(grid: LatheGrid, cover: Cover): Finding[] {
  const links = cover.bands.map((band) => ({ from: band.from, to: band.to, band }));
  // Four bands meet where a profile crosses itself at a sample.
  const rows = linksOfRows(grid, links).flatMap(({ length }, row) =>
    length > 2 && length % 2 && !grid.rows[row].isPole ? [row] : [],
  );
  const what = `three bands of faces meet at ${counted(rows.length, 'ring')}, so the profile is not one line`;
  return rows.length ? [fault('non-manifold', what, edgesOfRows(grid, rows))] : [];
}

function gapFaults(grid: LatheGrid, meridians: readonly Meridian[]): Finding[] {
  const open = meridians.filter(({ rims }) => rims.length);
  if (open.length < 2) return [];
  const rims = open.flatMap((meridian) => meridian.rims).sort((a, b) => a - b);
  // Rows are in the file's order, so those on either side of a missing band are neighbours.
  const facing = rims.filter((row) =>
    open.some(
      (meridian) => !meridian.rims.includes(row) && meridian.rims.some((rim) => Math.abs(rim - row) === 1),
    ),
  );
  const what = `the surface falls into ${open.length} open parts, with no faces between their rims`;
  return [fault('missing-faces', what, edgesOfRows(grid, facing.length ? facing : rims))];
}

export function windingFault(faces: readonly number[], areAll: boolean): Finding {
  const why =
    'A face looks to the side from which its corners run anticlockwise. List their corners the other way round';
  return areAll
    ? fault('inside-out', 'all the faces look inward', { why, faces })
    : fault(
        'mixed-winding',
        `${counted(faces.length, 'face is', 'faces are')} wound the other way from the rest`,
        { why, faces },
      );
}

function windingFaults(cover: Cover, meridians: readonly Meridian[], cuts: readonly number[]): Finding[] {
  const inward = cuts.filter((face) => cover.sideOf[face] < 0);
  let all = cuts.length;
  for (const link of meridians.flatMap(({ links }) => links)) {
    all += link.band?.faces.length ?? 0;
    for (const face of link.band?.faces ?? []) if (sideOn(link, cover, face) < 0) inward.push(face);
  }
  return inward.length
    ? [
        windingFault(
          inward.sort((a, b) => a - b),
          inward.length === all,
        ),
      ]
    : [];
}

export function latheAbout(
  checked: CheckedMesh,
  about: Cylindrical,
  reference: Reference,
): Lathe | undefined {
  const grid = gridAbout(checked, about);
  if (!grid) return undefined;
  const cover = coverOf(checked, grid);
  proveCaps(checked, grid, cover);
  dropPhantomBands(cover, grid.rows.length);
  const placed = turnOf(grid, cover, reference);
  const cuts = proveCuts(checked, grid, cover, placed.gap);
  const offGrid = [...new Set(cover.strays.flatMap((face) => checked.cornersOf(face)))]
    .filter((vertex) => grid.columnOf[vertex] === OFF_GRID)
    .sort((a, b) => a - b);
  const fit = 1 - cover.strays.length / (checked.faces - cover.slivers.length || 1);
  // At a pole, a quad with crossed corners has no area.
  const alongAxis = cover.crossed.length ? [] : linksAlongAxis(checked, grid, cover);
  const mayBeRadians =
    placed.misplaced?.kind === 'uneven-steps' || placed.gap !== undefined || cover.strays.length > 0;
  const turn = (mayBeRadians && !offGrid.length && turnInRadians(grid, cover, reference.steps)) || placed;
  const meridians = meridiansOf(checked, grid, cover, [
    ...cover.bands.map((band) => ({ from: band.from, to: band.to, band })),
    ...alongAxis,
  ]);

  // One mistake shows in many ways, so each is looked for only if those that could explain it were not found.
  let faults = coverFaults(checked, grid, cover, turn.gap);
  if (!faults.length) faults = branchFaults(grid, cover);
  if (!faults.length) faults = [...gapFaults(grid, meridians), ...windingFaults(cover, meridians, cuts)];
  return { grid, cover, turn, meridians, cuts, offGrid, fit, faults };
}

/** Whether the faces cover the grid of an even turn, though perhaps facing inward. */
export const isCovered = ({ grid, turn, faults, meridians }: Lathe): boolean =>
  !grid.isBlurred &&
  !turn.misplaced &&
  meridians.length > 0 &&
  faults.every(({ kind }) => kind === 'inside-out');

/** Higher is better. A mesh may go round several axes, as a cube does, and be a lathe's work about only one. */
function meritOf(lathe: Lathe): number {
  const { turn, offGrid, fit } = lathe;
  const isExplained = turn.misplaced?.why !== undefined && isFault(turn.misplaced);
  if (isCovered(lathe)) return 4;
  return offGrid.length ? fit / 2 : isExplained ? 2 : fit + (turn.misplaced ? 0.5 : 1.5);
}

export function findLathe(checked: CheckedMesh, reference: Reference): Lathe | undefined {
  let best: Lathe | undefined;
  for (const axes of likelyAxes(checked)) {
    for (const about of axes) {
      const lathe = latheAbout(checked, about, reference);
      if (lathe && (!best || meritOf(lathe) > meritOf(best))) best = lathe;
      if (best && isCovered(best)) return best;
    }
    if (best && meritOf(best) >= 2) break;
  }
  return best;
}
