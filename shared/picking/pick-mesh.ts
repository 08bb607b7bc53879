import type { Bounds } from '../curve/types';
import { add, cross3, dot, scale, subtract, type Vec } from '../curve/vector';
import type { Triangles } from '../mesh/triangulate';
import type { Ray } from './ray';

const CLUSTER = 64;
const GRID_BITS = 7;

/** Triangles in an order that keeps neighbours together, with a box round each run of CLUSTER of them. */
export interface TriangleClusters {
  readonly order: Uint32Array;
  /** The least x, y, z and the greatest x, y, z of each run. */
  readonly boxes: Float64Array;
}

/** Each triangle's place on a Z-order curve through the bounding box. */
function zOrderCodes({ positions, indices }: Triangles, { min, max }: Bounds): Uint32Array {
  const cells = 1 << GRID_BITS;
  const spread = Uint32Array.from({ length: cells }, (_, cell) =>
    parseInt([...cell.toString(2)].join('00'), 2),
  );
  const codes = new Uint32Array(indices.length / 3);
  for (let axis = 0; axis < 3; axis++) {
    const perUnit = (cells - 1) / (max[axis] - min[axis] || 1);
    for (let i = 0; i < codes.length; i++) {
      codes[i] |= spread[Math.round((positions[3 * indices[3 * i] + axis] - min[axis]) * perUnit)] << axis;
    }
  }
  return codes;
}

export function clusterTriangles(triangles: Triangles, bounds: Bounds): TriangleClusters {
  const { positions, indices } = triangles;
  const codes = zOrderCodes(triangles, bounds);
  // A counting sort, which takes linear time.
  const starts = new Uint32Array(2 ** (3 * GRID_BITS) + 1);
  for (const code of codes) starts[code + 1]++;
  for (let code = 1; code < starts.length; code++) starts[code] += starts[code - 1];
  const order = new Uint32Array(codes.length);
  codes.forEach((code, triangle) => (order[starts[code]++] = triangle));

  const boxes = new Float64Array(6 * Math.ceil(order.length / CLUSTER)).map((_, i) =>
    i % 6 < 3 ? Infinity : -Infinity,
  );
  for (let i = 0; i < order.length; i++) {
    const box = 6 * Math.floor(i / CLUSTER);
    for (let corner = 0; corner < 3; corner++) {
      for (let axis = 0; axis < 3; axis++) {
        const value = positions[3 * indices[3 * order[i] + corner] + axis];
        if (value < boxes[box + axis]) boxes[box + axis] = value;
        if (value > boxes[box + 3 + axis]) boxes[box + 3 + axis] = value;
      }
    }
  }
  return { order, boxes };
}

function meetsBox(boxes: Float64Array, at: number, { origin, direction }: Ray, within: number): boolean {
  let [near, far] = [0, within];
  for (let axis = 0; axis < 3; axis++) {
    const low = (boxes[at + axis] - origin[axis]) / direction[axis];
    const high = (boxes[at + 3 + axis] - origin[axis]) / direction[axis];
    // A ray that runs in a side of the box gives NaN, which these comparisons pass over.
    if (Math.min(low, high) > near) near = Math.min(low, high);
    if (Math.max(low, high) < far) far = Math.max(low, high);
  }
  return near <= far * (1 + 1e-12);
}

export const vertexOf = (positions: Float64Array, i: number): Vec => [
  positions[3 * i],
  positions[3 * i + 1],
  positions[3 * i + 2],
];

/** Möller and Trumbore's test, from either side. Infinity for a miss. */
function distanceToTriangle(
  { positions, indices }: Triangles,
  triangle: number,
  { origin, direction }: Ray,
): number {
  const [a, b, c] = [0, 1, 2].map((corner) => vertexOf(positions, indices[3 * triangle + corner]));
  const [ab, ac, toOrigin] = [subtract(b, a), subtract(c, a), subtract(origin, a)];
  const [p, q] = [cross3(direction, ac), cross3(toOrigin, ab)];
  const [u, v, distance] = scale([dot(toOrigin, p), dot(direction, q), dot(ac, q)], 1 / dot(ab, p));
  return u >= 0 && v >= 0 && u + v <= 1 && distance > 0 ? distance : Infinity;
}

/** The face that a ray meets first, among the places that are `shown`. */
export function pickMesh(
  triangles: Triangles,
  { order, boxes }: TriangleClusters,
  ray: Ray,
  shown: (point: Vec) => boolean = () => true,
): number | null {
  let nearest = Infinity;
  let face: number | null = null;
  for (let start = 0; start < order.length; start += CLUSTER) {
    if (!meetsBox(boxes, (6 * start) / CLUSTER, ray, nearest)) continue;
    for (const triangle of order.subarray(start, start + CLUSTER)) {
      const distance = distanceToTriangle(triangles, triangle, ray);
      if (distance < nearest && shown(add(ray.origin, scale(ray.direction, distance)))) {
        [nearest, face] = [distance, triangles.faces[triangle]];
      }
    }
  }
  return face;
}
