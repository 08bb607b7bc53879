import type { Bounds } from '../curve/types';
import { checkLimit } from '../limits';
import { boundsOf } from '../mesh/bounds';
import type { Mesh, MeshInParts } from '../mesh/types';
import { countShape } from './count';
import { cutFace, type CutFace } from './cut-face';
import { allFaces, facesByStep, planFaces, type FacePlan, type VertexAt } from './faces';
import { rowsOf } from './rows';
import { isFullTurn } from './settings';
import { directionOf, pairsOf, shadeColumn, turnPairs } from './sweep';
import type { Shape } from './types';

const NO_CUT: CutFace = { points: new Float64Array(), triangles: new Uint32Array() };

const cutOf = (shape: Shape): CutFace => (shape.solid && !isFullTurn(shape) ? cutFace(shape) : NO_CUT);

interface Plan {
  readonly columns: number;
  /** x and y of each row that is off the axis. */
  readonly rings: Float64Array;
  /** x, y and z of the others. */
  readonly poles: Float64Array;
  readonly faces: FacePlan;
}

function planOf(shape: Shape): Plan {
  checkLimit('triangles', countShape(shape).triangles);
  const layout = rowsOf(shape, false);
  const columns = isFullTurn(shape) ? shape.steps : shape.steps + 1;
  const rings = layout.rows.filter((row) => !row.pole);
  let [nextRing, nextPole] = [0, columns * rings.length];
  const firstVertex = layout.rows.map(({ pole }) => (pole ? nextPole++ : nextRing++));
  const vertexAt: VertexAt = (row, column) =>
    firstVertex[row] + (layout.rows[row].pole ? 0 : (column % columns) * rings.length);
  const cutAt: VertexAt = (point, column) => vertexAt(layout.rowOfPoint[point], column);
  return {
    columns,
    rings: pairsOf(rings, 'x', 'y'),
    poles: new Float64Array(layout.rows.filter((row) => row.pole).flatMap(({ y }) => [0, y, 0])),
    faces: planFaces(shape, layout, vertexAt, cutOf(shape), cutAt),
  };
}

function positionsOf(shape: Shape, { columns, rings, poles }: Plan): Float64Array {
  const perColumn = 1.5 * rings.length;
  const positions = new Float64Array(columns * perColumn + poles.length);
  for (let column = 0; column < columns; column++)
    turnPairs(rings, ...directionOf(shape, column), positions, column * perColumn);
  positions.set(poles, columns * perColumn);
  return positions;
}

/**
 * The mesh whose faces share their vertices. With n rows off the axis, vertex j·n + i is row i at step j;
 * a solid's poles follow.
 */
export function revolve(shape: Shape): Mesh {
  const plan = planOf(shape);
  return { positions: positionsOf(shape, plan), ...allFaces(plan.faces) };
}

/** In every column, the extremes are those of the box round the rings. */
function boundsOfPlan(shape: Shape, plan: Plan): Bounds {
  const { min, max } = boundsOf(plan.rings, 2);
  return boundsOf(positionsOf(shape, { ...plan, rings: Float64Array.of(...min, ...max) }));
}

/** The mesh of `revolve`, a column at a time, so that it is never all in memory. */
export function revolveInParts(shape: Shape): MeshInParts {
  const plan = planOf(shape);
  return {
    bounds: boundsOfPlan(shape, plan),
    *positions() {
      const positions = new Float64Array(1.5 * plan.rings.length);
      for (let column = 0; column < plan.columns; column++) {
        turnPairs(plan.rings, ...directionOf(shape, column), positions, 0);
        yield positions;
      }
      yield plan.poles;
    },
    faces: () => facesByStep(plan.faces),
  };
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
  const [pairs, normalPairs] = [pairsOf(rows, 'x', 'y'), pairsOf(rows, 'normalX', 'normalY')];
  const vs = new Float32Array(rows.map(({ along }) => along / (layout.length || 1)));
  for (let column = 0; column < columns; column++) {
    const direction = directionOf(shape, column);
    turnPairs(pairs, ...direction, positions, 3 * vertexAt(0, column));
    shadeColumn(normalPairs, vs, direction, column / shape.steps, { normals, uvs }, vertexAt(0, column));
  }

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
  return { positions, normals, uvs, ...allFaces(planFaces(shape, layout, vertexAt, cut, cutAt)) };
}
