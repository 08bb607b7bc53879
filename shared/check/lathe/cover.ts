// Puts each face in its cell of the grid. The two diagonals cut a cell into quarters, of which a triangle covers two
// and a quad all four. A cell at a pole is a triangle, which one face covers whole.
import type { CheckedMesh } from '../checked-mesh';
import { apart, OFF_GRID, POLE, type LatheGrid } from './grid';

export const WHOLE_CELL = 0b1111;

/** The faces between two rows. */
export interface Band {
  readonly from: number;
  readonly to: number;
  /** How many columns on the second row's corners are: half of them all if the band passes through the axis. */
  readonly shift: number;
  /** For the cell after each column, a bit for each quarter that is covered at all, and that is covered again. */
  readonly once: Uint8Array;
  readonly twice: Uint8Array;
  readonly faces: number[];
}

/** A band, and the column that the cell comes after. */
export type GridCell = readonly [band: Band, cell: number];

export interface Cover {
  bands: Band[];
  /** Of each face in a band. */
  readonly cellOf: Uint32Array;
  /** 1 where a face looks to the right of the way from its band's first row to its second, and -1 to the left. */
  readonly sideOf: Int8Array;
  /** The faces in no band: with no area; quads that cross themselves; level; in one column; and all others. */
  readonly slivers: number[];
  readonly crossed: number[];
  readonly level: number[];
  readonly inColumn: number[];
  readonly strays: number[];
}

/** A face's corners, without those that repeat the one before. */
class Corners {
  count = 0;
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  private readonly names: number[] = [];

  constructor(
    private readonly checked: CheckedMesh,
    private readonly grid: LatheGrid,
  ) {}

  read(face: number): void {
    const { faceStarts, indices } = this.checked.mesh;
    const { rowOf, columnOf, angles } = this.grid;
    const { names } = this;
    let count = 0;
    for (let corner = faceStarts[face]; corner < faceStarts[face + 1]; corner++) {
      const vertex = indices[corner];
      const column = columnOf[vertex];
      const name = column === OFF_GRID ? -1 - vertex : rowOf[vertex] * (angles.length + 1) + column + 1;
      if (count > 0 && name === names[count - 1]) continue;
      names[count] = name;
      this.rows[count] = rowOf[vertex];
      this.columns[count++] = column;
    }
    this.count = count > 1 && names[count - 1] === names[0] ? count - 1 : count;
  }

  get haveArea(): boolean {
    const { count, names } = this;
    return count > 2 && !(count === 4 && (names[0] === names[2] || names[1] === names[3]));
  }

  get areInOneColumn(): boolean {
    const columns = this.columns.slice(0, this.count).filter((column) => column !== POLE);
    return columns.every((column) => column === columns[0] && column !== OFF_GRID);
  }

  get areLevel(): boolean {
    const heights = this.rows.slice(0, this.count).map((row) => this.grid.rows[row].height);
    return heights.every((height) => Math.abs(height - heights[0]) <= this.checked.tolerance);
  }

  /**
   * The cell between two rows that holds all the corners, or -1. `places` receives where each is in the cell, from 0
   * to 3 anticlockwise.
   */
  cellBetween(from: number, to: number, shift: number, places: Uint8Array): number {
    const { rows, columns, count } = this;
    const around = this.grid.angles.length;
    let [first, second] = [-1, -1];
    for (let i = 0; i < count; i++) {
      if (columns[i] === OFF_GRID || (rows[i] !== from && rows[i] !== to)) return -1;
      if (columns[i] === POLE) continue;
      const column = rows[i] === to ? (columns[i] + shift) % around : columns[i];
      if (first < 0 || column === first) first = column;
      else if (second < 0 || column === second) second = column;
      else return -1;
    }
    const cell =
      second < 0
        ? -1
        : (first + 1) % around === second
          ? first
          : (second + 1) % around === first
            ? second
            : -1;
    for (let i = 0; i < count; i++) {
      const isAhead = columns[i] !== POLE && (columns[i] + (rows[i] === to ? shift : 0)) % around !== cell;
      places[i] = rows[i] === from ? (isAhead ? 1 : 0) : isAhead ? 2 : 3;
    }
    return cell;
  }
}

/** 1 if the places go round anticlockwise, -1 if clockwise, and 0 for a bow tie. */
function windingOf(places: Uint8Array, count: number): number {
  let quarterTurns = 0;
  for (let i = 0; i < count; i++) quarterTurns += (places[i + 1 < count ? i + 1 : 0] - places[i]) & 3;
  return quarterTurns === 4 ? 1 : quarterTurns === 4 * (count - 1) ? -1 : 0;
}

/** Quarter k lies between places k and k + 1. A triangle misses the two beside the place that it lacks. */
const QUARTERS_WITHOUT = [0b0110, 0b1100, 0b1001, 0b0011];

/** If each column has another opposite, a row beyond the axis looks like any other, and only its faces can tell. */
function shiftThroughAxis({ angles, slack }: LatheGrid): number {
  const half = angles.length / 2;
  const isOpposite = (angle: number, column: number): boolean =>
    apart(angles[(column + half) % angles.length] - angle - Math.PI) <= 2 * slack;
  return Number.isInteger(half) && angles.every(isOpposite) ? half : 0;
}

export function coverOf(checked: CheckedMesh, grid: LatheGrid): Cover {
  const { faces } = checked;
  const { rows } = grid;
  const around = grid.angles.length;
  const cover: Cover = {
    bands: [],
    cellOf: new Uint32Array(faces),
    sideOf: new Int8Array(faces),
    slivers: [],
    crossed: [],
    level: [],
    inColumn: [],
    strays: [],
  };
  const bands = new Map<number, Band>();
  // Scrambled faces could each start a band, and take memory as the square of the mesh.
  const mostBands = (8 * faces) / around + 1000;
  const [corners, places, half] = [new Corners(checked, grid), new Uint8Array(4), shiftThroughAxis(grid)];

  function placeInCell(face: number): boolean {
    const { count } = corners;
    let [from, to] = [corners.rows[0], corners.rows[0]];
    for (let i = 1; i < count; i++) {
      from = Math.min(from, corners.rows[i]);
      to = Math.max(to, corners.rows[i]);
    }
    if (count > 4 || from === to) return false;
    const isAtPole = rows[from].isPole || rows[to].isPole;
    let shift = 0;
    let cell = corners.cellBetween(from, to, shift, places);
    if (cell < 0 && half && !isAtPole) cell = corners.cellBetween(from, to, (shift = half), places);
    if (cell < 0) return false;
    const winding = windingOf(places, count);
    if (!winding) return cover.crossed.push(face) > 0;

    const key = 2 * (from * rows.length + to) + Math.sign(shift);
    let band = bands.get(key);
    if (!band) {
      if (bands.size > mostBands) return false;
      band = { from, to, shift, once: new Uint8Array(around), twice: new Uint8Array(around), faces: [] };
      bands.set(key, band);
    }
    const quarters =
      count === 4 || isAtPole ? WHOLE_CELL : QUARTERS_WITHOUT[6 - places[0] - places[1] - places[2]];
    band.twice[cell] |= band.once[cell] & quarters;
    band.once[cell] |= quarters;
    band.faces.push(face);
    cover.cellOf[face] = cell;
    cover.sideOf[face] = winding;
    return true;
  }

  for (let face = 0; face < faces; face++) {
    corners.read(face);
    if (!corners.haveArea) cover.slivers.push(face);
    else if (!placeInCell(face))
      (corners.areInOneColumn ? cover.inColumn : corners.areLevel ? cover.level : cover.strays).push(face);
  }
  cover.bands = [...bands.values()];
  return cover;
}

const cellsCovered = ({ once }: Band): number => once.reduce((sum, quarters) => sum + Math.sign(quarters), 0);

/** A face with a wrong corner may still fit a cell, between rows that have better bands. It is a stray all the same. */
export function dropPhantomBands(cover: Cover, rows: number): void {
  const sized = cover.bands
    .map((band) => ({ band, cells: cellsCovered(band) }))
    .sort((a, b) => b.cells - a.cells);
  const [degrees, phantoms] = [new Uint32Array(rows), new Set<Band>()];
  for (const { band, cells } of sized) {
    const { from, to } = band;
    if (2 * cells <= sized[0].cells && Math.max(degrees[from], degrees[to]) > 1) phantoms.add(band);
    else [degrees[from], degrees[to]] = [degrees[from] + 1, degrees[to] + 1];
  }
  for (const { faces } of phantoms) for (const face of faces) cover.strays.push(face);
  cover.bands = cover.bands.filter((band) => !phantoms.has(band));
}
