import { weightedSum, type Vec } from './vector';

/** Lagrange's polynomials at t. Number i is 1 at `nodes[i]` and 0 at every other node. */
export function lagrangeValues(nodes: readonly number[], t: number): number[] {
  return nodes.map((own, i) =>
    nodes.reduce((product, other, j) => (j === i ? product : (product * (t - other)) / (own - other)), 1),
  );
}

/** The one polynomial curve of lowest degree that is at `points[i]` when t is `nodes[i]`. */
export const lagrangePoint = (points: readonly Vec[], nodes: readonly number[], t: number): Vec =>
  weightedSum(points, lagrangeValues(nodes, t));
