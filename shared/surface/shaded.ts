import { checkLimit } from '../limits';
import { boundsOf } from '../mesh/bounds';
import type { MeshInParts } from '../mesh/parts';
import { countShape } from './count';
import { endFaceOf } from './cut-face';
import { countFaces, facesByStep, planFaces, type VertexAt } from './faces';
import { patternedColumns, patternedNormals } from './pattern/mesh';
import { directionOfShape } from './plain';
import { rowsOf } from './rows';
import { directionOf, fillFirstOfPairs, pairsOf, turnedColumns } from './sweep';
import type { Shape } from './types';

/**
 * The faces of `revolve`, corner for corner, with normals and texture coordinates. Vertices are repeated
 * wherever those differ: at creases, at poles, along the seam and round the cut faces. It comes a column at a time,
 * and then a cut face at a time, as the system takes longer to hand out memory for the whole than it takes to fill.
 */
export function revolveShaded(shape: Shape): Required<MeshInParts> {
  checkLimit('triangles', countShape(shape).triangles);
  const { steps } = shape;
  const layout = rowsOf(shape, true);
  const { rows } = layout;
  const cut = endFaceOf(shape);
  const cutCount = cut.points.length / 2;
  // In a pattern, each step has two columns of its own.
  const columns = shape.pattern
    ? Array.from({ length: 2 * steps }, (_, k) => (k + 1) >> 1)
    : [...Array(steps + 1).keys()];
  const turned = columns.length * rows.length;
  const vertexAt: VertexAt = (row, step, side) =>
    ((shape.pattern ? 2 * step : step) + side) * rows.length + row;
  const cutAt: VertexAt = (point, column) => turned + (column === 0 ? 0 : cutCount) + point;
  const faces = planFaces(shape, layout, vertexAt, cut, cutAt);

  return {
    counts: { vertices: turned + 2 * cutCount, ...countFaces(faces) },
    faces: () => facesByStep(faces),
    *positions() {
      if (shape.pattern) return yield* patternedColumns(shape, rows, columns);
      yield* turnedColumns(shape, pairsOf(rows, 'x', 'y'), columns, Float64Array);
      yield* turnedColumns(shape, cut.points, [0, steps], Float64Array);
    },
    *normals() {
      if (shape.pattern) return yield* patternedNormals(shape, rows);
      yield* turnedColumns(shape, pairsOf(rows, 'normalX', 'normalY'), columns, Float32Array);
      for (const column of [0, steps]) {
        const [cos, sin] = directionOf(shape, column);
        const outward = Math.sign(shape.angle) * (column === 0 ? -1 : 1);
        const normal = [-sin * outward, 0, cos * outward];
        yield new Float32Array(3 * cutCount).map((_, i) => normal[i % 3]);
      }
    },
    *uvs() {
      // Seen from outside, u grows to the right and v upward, so that lettering reads. A positive turn goes left.
      const [runsUp, runsLeft] = [directionOfShape(shape) > 0, shape.angle > 0];
      const length = layout.length || 1;
      const run = new Float32Array(2 * rows.length);
      rows.forEach(({ along }, row) => (run[2 * row + 1] = (runsUp ? along : length - along) / length));
      for (const column of columns) {
        fillFirstOfPairs(run, (runsLeft ? steps - column : column) / steps);
        yield run;
      }
      // A cut face is mapped flat, at the scale that v has along the profile. One of the two has the axis on its right.
      const { min, max } = boundsOf(cut.points, 2);
      for (const hasAxisOnRight of [runsLeft, !runsLeft])
        yield Float32Array.from(
          cut.points,
          (value, i) => (i % 2 === 0 && hasAxisOnRight ? max[0] - value : value - min[i % 2]) / length,
        );
    },
  };
}
