import { checkLimit } from '../limits';
import type { Mesh } from '../mesh/types';
import { countShape } from './count';
import { cutFace, type CutFace } from './cut-face';
import { cosineAndSine } from './direction';
import { drawingDirection } from './plain';
import { rowsOf, type Row, type Rows } from './rows';
import { isFullTurn } from './settings';
import type { Shape } from './types';

type Faces = Pick<Mesh, 'faceStarts' | 'indices'>;

/** Says which vertex stands for a row, or for a point of the cut face, in a column. */
type VertexAt = (item: number, column: number) => number;

const NO_CUT: CutFace = { points: new Float64Array(), triangles: new Uint32Array() };

const cutOf = (shape: Shape): CutFace => (shape.solid && !isFullTurn(shape) ? cutFace(shape) : NO_CUT);

const directionOf = ({ angle, steps }: Shape, column: number): [number, number] =>
  cosineAndSine((column * angle) / steps);

/** `surfacePoint` for every x, y pair in every column, written straight into `out`. */
function sweep(shape: Shape, pairs: Float64Array, columns: number, out: Float64Array | Float32Array): void {
  for (let column = 0; column < columns; column++) {
    const [cos, sin] = directionOf(shape, column);
    turnPairs(pairs, cos, sin, out, column * 1.5 * pairs.length);
  }
}

function turnPairs(
  pairs: Float64Array,
  cos: number,
  sin: number,
  out: Float64Array | Float32Array,
  start: number,
): void {
  // Adding 0 turns -0 into 0.
  for (let i = 0, at = start; i < pairs.length; i += 2, at += 3) {
    out[at] = pairs[i] * cos + 0;
    out[at + 1] = pairs[i + 1];
    out[at + 2] = pairs[i] * sin + 0;
  }
}

function pairsOf(rows: readonly Row[], first: 'x' | 'normalX', second: 'y' | 'normalY'): Float64Array {
  const pairs = new Float64Array(2 * rows.length);
  for (let i = 0; i < rows.length; i++) {
    pairs[2 * i] = rows[i][first];
    pairs[2 * i + 1] = rows[i][second];
  }
  return pairs;
}

function repeatOnce(out: Uint32Array, strides: Uint32Array, times: number): void {
  for (let i = 0, at = times * strides.length; i < strides.length; i++)
    out[at + i] = out[i] + Math.imul(times, strides[i]);
}

/** Fills `out` until its first values are there `count` times, each grown by its stride every time. */
function repeat(out: Uint32Array, strides: Uint32Array, count: number): void {
  for (let times = 1; times < count; times++) repeatOnce(out, strides, times);
}

/** The bands' faces, step after step, and then the two cut faces. */
function joinFaces(
  shape: Shape,
  { rows, bands }: Rows,
  vertexAt: VertexAt,
  cut: CutFace,
  cutAt: VertexAt,
): Faces {
  const { steps, angle } = shape;
  const direction = shape.solid ? 1 : drawingDirection(shape.outlines[0].points);
  const reversed = direction * angle < 0;

  // One step's corners, each as a row and 0 or 1 for the near or the far column.
  const [cornerRows, cornerColumns, starts]: number[][] = [[], [], []];
  const addCorner = (row: number, column: number): void => {
    if (column === 1 && rows[row].pole) return;
    cornerRows.push(row);
    cornerColumns.push(column);
  };
  for (let i = 0; i < bands.length; i += 2) {
    starts.push(cornerRows.length);
    addCorner(bands[i], 0);
    addCorner(bands[reversed ? i : i + 1], reversed ? 1 : 0);
    addCorner(bands[i + 1], 1);
    addCorner(bands[reversed ? i + 1 : i], reversed ? 0 : 1);
  }

  const corners = cornerRows.length;
  const indices = new Uint32Array(steps * corners + 2 * cut.triangles.length);
  const strides = new Uint32Array(corners);
  cornerRows.forEach((row, i) => {
    indices[i] = vertexAt(row, cornerColumns[i]);
    strides[i] = vertexAt(row, 1) - vertexAt(row, 0);
    // The last step may join the first column, so it does not follow from the one before.
    indices[(steps - 1) * corners + i] = vertexAt(row, steps - 1 + cornerColumns[i]);
  });
  repeat(indices, strides, steps - 1);

  const bandFaces = steps * starts.length;
  const faceStarts = new Uint32Array(bandFaces + (2 * cut.triangles.length) / 3 + 1);
  faceStarts.set(starts);
  repeat(faceStarts, new Uint32Array(starts.length).fill(corners), steps);
  for (let face = bandFaces; face < faceStarts.length; face++)
    faceStarts[face] = steps * corners + 3 * (face - bandFaces);

  let at = steps * corners;
  for (const column of [0, steps]) {
    // An anticlockwise triangle looks along +z, which is the way that a positive turn goes.
    const order = (column === 0) === angle > 0 ? [0, 2, 1] : [0, 1, 2];
    for (let i = 0; i < cut.triangles.length; i += 3)
      for (const corner of order) indices[at++] = cutAt(cut.triangles[i + corner], column);
  }
  return { faceStarts, indices };
}

/**
 * The mesh whose faces share their vertices. With n rows off the axis, vertex j·n + i is row i at step j;
 * a solid's poles follow.
 */
export function revolve(shape: Shape): Mesh {
  checkLimit('triangles', countShape(shape).triangles);
  const layout = rowsOf(shape, false);
  const columns = isFullTurn(shape) ? shape.steps : shape.steps + 1;
  const rings = layout.rows.filter((row) => !row.pole);
  const poles = layout.rows.length - rings.length;

  const positions = new Float64Array(3 * (columns * rings.length + poles));
  sweep(shape, pairsOf(rings, 'x', 'y'), columns, positions);
  let [nextRing, nextPole] = [0, columns * rings.length];
  const firstVertex = layout.rows.map(({ pole, y }) => {
    if (!pole) return nextRing++;
    positions[3 * nextPole + 1] = y;
    return nextPole++;
  });

  const vertexAt: VertexAt = (row, column) =>
    firstVertex[row] + (layout.rows[row].pole ? 0 : (column % columns) * rings.length);
  const cutAt: VertexAt = (point, column) => vertexAt(layout.rowOfPoint[point], column);
  return { positions, ...joinFaces(shape, layout, vertexAt, cutOf(shape), cutAt) };
}

function sweepUvs({ rows, length }: Rows, steps: number, uvs: Float32Array): void {
  const vs = Float32Array.from(rows, ({ along }) => along / (length || 1));
  for (let column = 0, at = 0; column <= steps; column++) {
    const u = column / steps;
    for (let i = 0; i < vs.length; i++, at += 2) {
      uvs[at] = u;
      uvs[at + 1] = vs[i];
    }
  }
}

/**
 * The faces of `revolve`, corner for corner, with normals and texture coordinates. Vertices are repeated
 * wherever those differ: at creases, at poles, along the seam and round the cut faces.
 */
export function revolveShaded(shape: Shape): Required<Pick<Mesh, 'normals' | 'uvs'>> & Mesh {
  checkLimit('triangles', countShape(shape).triangles);
  const layout = rowsOf(shape, true);
  const { rows } = layout;
  const cut = cutOf(shape);
  const cutCount = cut.points.length / 2;
  const columns = shape.steps + 1;
  const vertexAt: VertexAt = (row, column) => column * rows.length + row;
  const cutAt: VertexAt = (point, column) => columns * rows.length + (column === 0 ? 0 : cutCount) + point;

  const count = columns * rows.length + 2 * cutCount;
  const positions = new Float64Array(3 * count);
  const normals = new Float32Array(3 * count);
  const uvs = new Float32Array(2 * count);
  sweep(shape, pairsOf(rows, 'x', 'y'), columns, positions);
  sweep(shape, pairsOf(rows, 'normalX', 'normalY'), columns, normals);
  sweepUvs(layout, shape.steps, uvs);

  for (const column of [0, shape.steps]) {
    const [cos, sin] = directionOf(shape, column);
    const outward = Math.sign(shape.angle) * (column === 0 ? -1 : 1);
    turnPairs(cut.points, cos, sin, positions, 3 * cutAt(0, column));
    for (let i = 0; i < cutCount; i++) {
      // A cut face is mapped flat, at the scale that v has along the profile.
      const [x, y] = [cut.points[2 * i], cut.points[2 * i + 1] - cut.points[1]];
      normals.set([-sin * outward, 0, cos * outward], 3 * cutAt(i, column));
      uvs.set([x / layout.length, y / layout.length], 2 * cutAt(i, column));
    }
  }
  return { positions, normals, uvs, ...joinFaces(shape, layout, vertexAt, cut, cutAt) };
}
