// Gives each vertex its row, which is a sample of the profile, and its column, which is a step of the turn.
import { median, type CheckedMesh } from '../checked-mesh';
import { offsetsAcross, type Cylindrical, type MeshAxis } from './axis';
import { ringsOf, type Ring } from './rings';

export interface GridRow {
  /** Negative where the vertices stand opposite their columns, as the profile has passed through the axis. */
  readonly radius: number;
  readonly height: number;
  /** On the axis, or too near it for columns to be told apart. */
  readonly isPole: boolean;
  /** Empty for the middle of a cap that has no vertex there. */
  readonly members: Uint32Array;
}

/** In place of a column. */
export const POLE = -1;
export const OFF_GRID = -2;

export interface LatheGrid {
  readonly axis: MeshAxis;
  readonly rows: GridRow[];
  readonly rowOf: Uint32Array;
  readonly columnOf: Int32Array;
  /** The angle of column 0, which holds its ring's first vertex. Angles are in radians, anticlockwise about the axis. */
  readonly start: number;
  /** Of each column, from column 0. They rise, and stay under a full turn. */
  readonly angles: readonly number[];
  /** How far each of those may be out. */
  readonly slack: number;
  /** The digits are too few to tell all the rows or columns apart. */
  readonly isBlurred: boolean;
}

export const FULL_TURN = 2 * Math.PI;
/** π as 3.1416, or a running sum of floats. */
const ANGLE_DRIFT = 7.5e-5;
const RINGS_COMPARED = 5;
/** Of the mesh's size. Faces inside a pole are not looked at, so it must be small. */
const WIDEST_POLE = 0.02;
/** In tolerances. */
const WIDEST_SPREAD = 4;

const withinTurn = (angle: number): number => angle - FULL_TURN * Math.floor(angle / FULL_TURN);

/** The smaller angle between two directions that differ by this. */
export const apart = (by: number): number => Math.abs(by - FULL_TURN * Math.round(by / FULL_TURN));

/** From each column to the next. */
export const gapsOf = (angles: readonly number[]): number[] =>
  angles.map((angle, column) => (angles[column + 1] ?? FULL_TURN) - angle);

type Columns = Pick<LatheGrid, 'start' | 'angles' | 'slack'>;

function columnsOf({ members, radius }: Ring, angleOf: Float64Array, resolution: number): Columns {
  const [start, slack] = [angleOf[members[0]], resolution / radius + ANGLE_DRIFT];
  const angles = [0];
  for (const angle of Float64Array.from(members, (vertex) => withinTurn(angleOf[vertex] - start)).sort())
    if (angle - angles[angles.length - 1] > slack && FULL_TURN - angle > slack) angles.push(angle);
  return { start, angles, slack };
}

/** Angles are most exact on the widest rings. One of them may lack a vertex, or hold two samples, so most decide. */
function commonColumns(checked: CheckedMesh, rings: Ring[], angleOf: Float64Array): Columns | undefined {
  const all = rings
    .filter(({ members }) => members.length > 2 && members.some((vertex) => checked.isUsed[vertex]))
    .filter(({ radius }) => radius > 10 * checked.resolution)
    .sort((a, b) => b.radius - a.radius)
    .slice(0, RINGS_COMPARED)
    .filter(({ radius }, _, [widest]) => radius > widest.radius / 4)
    .map((ring) => columnsOf(ring, angleOf, checked.resolution));
  const usual = median(all.map(({ angles }) => angles.length));
  return usual > 2 ? all.find(({ angles }) => angles.length === usual) : undefined;
}

function columnAt(angles: readonly number[], angle: number, slack: number): number {
  let [low, high] = [0, angles.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (angles[middle] <= angle) low = middle;
    else high = middle;
  }
  const after = angle - angles[low];
  const before = (high < angles.length ? angles[high] : FULL_TURN) - angle;
  if (Math.min(after, before) > slack) return OFF_GRID;
  return after <= before ? low : high % angles.length;
}

/** Undefined unless some ring has three columns. */
export function gridAbout(checked: CheckedMesh, about: Cylindrical): LatheGrid | undefined {
  const { resolution, tolerance, vertices, isUsed } = checked;
  const rings = ringsOf(checked, about);
  const [angleOf, sines] = offsetsAcross(checked, about.axis);
  for (let vertex = 0; vertex < vertices; vertex++)
    angleOf[vertex] = Math.atan2(sines[vertex], angleOf[vertex]);
  const columns = commonColumns(checked, rings, angleOf);
  if (!columns) return undefined;
  const { start, angles } = columns;
  const step = median(gapsOf(angles));
  const poleRadius = Math.max(tolerance, (1.2 * resolution) / step);

  const [rows, rowOf, columnOf] = [[] as GridRow[], new Uint32Array(vertices), new Int32Array(vertices)];
  function addRow({ radius, height }: Ring, members: Uint32Array, side: number): void {
    const isPole = radius <= poleRadius;
    const row = rows.push({ radius: radius <= tolerance ? 0 : side * radius, height, isPole, members }) - 1;
    // One vertex that happens to lie in a column makes no ring.
    const isRing = 2 * members.length > angles.length;
    for (const vertex of members) {
      rowOf[vertex] = row;
      if (isPole || !isRing) columnOf[vertex] = isPole ? POLE : OFF_GRID;
    }
  }
  for (const ring of rings) {
    // A slanted axis is itself worked out from the rounded vertices.
    const slack = (about.axis.name ? 1 : 3) * Math.max(resolution / ring.radius + ANGLE_DRIFT, columns.slack);
    /** Gives how far they are from their columns in all, which is infinite if any is in none. */
    const place = (members: Uint32Array, turn: number): number => {
      let miss = 0;
      for (const vertex of members) {
        const angle = withinTurn(angleOf[vertex] - start + turn);
        const column = (columnOf[vertex] = columnAt(angles, angle, slack));
        miss += column === OFF_GRID ? Infinity : apart(angle - angles[column]);
      }
      return miss;
    };
    // With an odd number of steps, the far side's columns are halfway between, and a narrow ring may pass for either.
    const farMiss = ring.radius > poleRadius && 4 * slack > step ? place(ring.members, Math.PI) : Infinity;
    if (ring.radius <= poleRadius || 0.7 * place(ring.members, 0) < farMiss + ANGLE_DRIFT)
      addRow(ring, ring.members, 1);
    else if (place(ring.members, Math.PI) < Infinity) addRow(ring, ring.members, -1);
    else {
      place(ring.members, 0);
      const [near, far] = [false, true].map((isFar) =>
        ring.members.filter((vertex) => (columnOf[vertex] === OFF_GRID) === isFar),
      );
      place(far, Math.PI);
      if (near.length) addRow(ring, near, 1);
      addRow(ring, far, -1);
    }
  }

  const isBlurred =
    step < 2.5 * columns.slack ||
    rings.some(
      ({ radius, spread, members }) =>
        (spread > WIDEST_SPREAD * tolerance ||
          (radius <= poleRadius && radius > WIDEST_POLE * checked.size)) &&
        members.some((vertex) => isUsed[vertex]),
    );
  return { axis: about.axis, rows, rowOf, columnOf, ...columns, isBlurred };
}

/** A vertex of a row in a column, if there is one. */
export const vertexAt = ({ rows, columnOf }: LatheGrid, row: number, column: number): number | undefined =>
  rows[row].members.find((vertex) => columnOf[vertex] === column || columnOf[vertex] === POLE);
