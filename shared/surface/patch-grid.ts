// What `patchAt` gives, for a whole grid at once and fast enough for every frame of a drag.
// Each basis function is worked out once for a row or a column, and not once for each point.
import { bernsteinValues } from '../curve/bernstein';
import { cross3, scale, unit, type Vec } from '../curve/vector';
import type { Patch } from './patch';

/** The Bernstein polynomials at one t, and their derivatives. */
function basisAt(degree: number, t: number): { values: number[]; slopes: number[] } {
  const [values, lower] = [bernsteinValues(degree, t), [0, ...bernsteinValues(degree - 1, t), 0]];
  return { values, slopes: values.map((_, i) => degree * (lower[i] - lower[i + 1])) };
}

/** A sum of homogeneous points, each times its factor. */
function blend(factors: readonly number[], points: readonly Vec[]): Vec {
  let [x, y, z, w] = [0, 0, 0, 0];
  for (let i = 0; i < factors.length; i++) {
    x += factors[i] * points[i][0];
    y += factors[i] * points[i][1];
    z += factors[i] * points[i][2];
    w += factors[i] * points[i][3];
  }
  return [x, y, z, w];
}

const projected = (point: Vec): Vec => [point[0] / point[3], point[1] / point[3], point[2] / point[3]];

/** The quotient rule without its denominator, which changes no direction. */
const tangent = (point: Vec, slope: Vec): Vec => [
  slope[0] * point[3] - point[0] * slope[3],
  slope[1] * point[3] - point[1] * slope[3],
  slope[2] * point[3] - point[2] * slope[3],
];

/** An edge may be a pole, which has no normal of its own, so v keeps this far from 0 and 1 for normals. */
const EDGE_MARGIN = 1e-4;

/** Points, and unit normals along ∂S/∂u × ∂S/∂v, with u along each row. */
export function patchGrid(patch: Patch, pieces: number): { points: Vec[][]; normals: Vec[][] } {
  const net = patch.map(({ points, weights }) =>
    points.map((point, i) => scale([...point, 1], weights?.[i] ?? 1)),
  );
  const fractions = Array.from({ length: pieces + 1 }, (_, k) => k / pieces);
  const columns = fractions.map((u) => {
    const { values, slopes } = basisAt(net[0].length - 1, u);
    return { points: net.map((row) => blend(values, row)), alongU: net.map((row) => blend(slopes, row)) };
  });
  return {
    points: fractions.map((v) => {
      const values = bernsteinValues(net.length - 1, v);
      return columns.map(({ points }) => projected(blend(values, points)));
    }),
    normals: fractions.map((v) => {
      const { values, slopes } = basisAt(net.length - 1, EDGE_MARGIN + v * (1 - 2 * EDGE_MARGIN));
      return columns.map(({ points, alongU }) => {
        const point = blend(values, points);
        return unit(cross3(tangent(point, blend(values, alongU)), tangent(point, blend(slopes, points))));
      });
    }),
  };
}
