import type { Bounds } from '../curve/types';
import { checkLimit } from '../limits';
import { boundsOf } from '../mesh/bounds';
import { endToEnd, joined, type MeshInParts } from '../mesh/parts';
import type { Mesh } from '../mesh/types';
import { countShape } from './count';
import { endFaceOf } from './cut-face';
import { countFaces, facesByStep, planFaces, type FacePlan, type VertexAt } from './faces';
import { patternedBounds, patternedColumns } from './pattern/mesh';
import { rowsOf, type VertexRow } from './rows';
import { isFullTurn } from './settings';
import { pairsOf, turnedColumns } from './sweep';
import type { Shape } from './types';

interface Plan {
  readonly columns: number;
  readonly ringRows: readonly VertexRow[];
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
  const vertexAt: VertexAt = (row, step, side) =>
    firstVertex[row] + (layout.rows[row].pole ? 0 : ((step + side) % columns) * rings.length);
  const cutAt: VertexAt = (point, column) => vertexAt(layout.rowOfPoint[point], column, 0);
  return {
    columns,
    ringRows: rings,
    rings: pairsOf(rings, 'x', 'y'),
    poles: new Float64Array(layout.rows.filter((row) => row.pole).flatMap(({ y }) => [0, y, 0])),
    faces: planFaces(shape, layout, vertexAt, endFaceOf(shape), cutAt),
  };
}

function* positionsOf(shape: Shape, { columns, ringRows, rings, poles }: Plan): Generator<Float64Array> {
  const all = Array(columns).keys();
  yield* shape.pattern
    ? patternedColumns(shape, ringRows, all)
    : turnedColumns(shape, rings, all, Float64Array);
  yield poles;
}

const partsOf = (shape: Shape, plan: Plan): MeshInParts => ({
  counts: {
    vertices: (plan.columns * plan.rings.length) / 2 + plan.poles.length / 3,
    ...countFaces(plan.faces),
  },
  positions: () => positionsOf(shape, plan),
  faces: () => facesByStep(plan.faces),
});

/**
 * The mesh whose faces share their vertices. With n rows off the axis, vertex j·n + i is row i at step j;
 * a solid's poles follow.
 */
export const revolve = (shape: Shape): Mesh => joined(partsOf(shape, planOf(shape)));

/** With no pattern, in every column the extremes are those of the box round the rings. */
function boundsOfPlan(shape: Shape, plan: Plan): Bounds {
  if (shape.pattern) return patternedBounds(shape);
  const { min, max } = boundsOf(plan.rings, 2);
  const corners = positionsOf(shape, { ...plan, rings: Float64Array.of(...min, ...max) });
  return boundsOf(endToEnd(new Float64Array(6 * plan.columns + plan.poles.length), corners));
}

/** The mesh of `revolve`, a column at a time, so that it is never all in memory. */
export function revolveInParts(shape: Shape): MeshInParts & { bounds: Bounds } {
  const plan = planOf(shape);
  return { ...partsOf(shape, plan), bounds: boundsOfPlan(shape, plan) };
}
