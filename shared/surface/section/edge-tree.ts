import {
  between,
  separation,
  distanceToEdge,
  orientation,
  type Corner,
  type Path,
  type Point,
} from './corner';

export interface Edge<End extends Point = Corner> {
  readonly from: End;
  readonly to: End;
}

export function edgesOf(path: Path, closed: boolean): Edge[] {
  const edges: Edge[] = [];
  for (let i = closed ? 0 : 1; i < path.length; i++)
    edges.push({ from: path[i > 0 ? i - 1 : path.length - 1], to: path[i] });
  return edges;
}

/** Where each of two edges passes from one side of the other to the other side. */
export function crossingOf(a: Edge, b: Edge): Point | undefined {
  const [before, after] = [orientation(b.from, b.to, a.from), orientation(b.from, b.to, a.to)];
  // An end that lies on the other edge counts as left of it, so a crossing through a corner is found once.
  if (
    before < 0 === after < 0 ||
    orientation(a.from, a.to, b.from) < 0 === orientation(a.from, a.to, b.to) < 0
  )
    return undefined;
  return between(a.from, a.to, before / (before - after));
}

/** Where two edges cross, or come within `reach` of each other. */
export function contactOf(a: Edge, b: Edge, reach: number): Point | undefined {
  const endNear = ({ from, to }: Edge, other: Edge): Point | undefined =>
    [from, to].find((end) => distanceToEdge(other.from, other.to, end) < reach);
  return endNear(a, b) ?? endNear(b, a) ?? crossingOf(a, b);
}

/**
 * Boxes round runs of edges, which lie close together along a path. Node 1 is the root, the children of node n
 * are 2n and 2n + 1, and edge i is node `leaves + i`.
 */
export class EdgeTree<E extends Edge<Point> = Edge> {
  private readonly leaves: number;
  /** Least x, least y, greatest x and greatest y of each node. A node with no edge is inside out. */
  private readonly boxes: Float64Array;

  constructor(private readonly edges: readonly E[]) {
    const leaves = (this.leaves = 2 ** Math.ceil(Math.log2(edges.length + 1)));
    const boxes = (this.boxes = new Float64Array(8 * leaves));
    for (let i = 0, at = 4 * leaves; i < leaves; i++, at += 4) {
      const edge = edges.at(i);
      boxes[at] = edge ? Math.min(edge.from.x, edge.to.x) : Infinity;
      boxes[at + 1] = edge ? Math.min(edge.from.y, edge.to.y) : Infinity;
      boxes[at + 2] = edge ? Math.max(edge.from.x, edge.to.x) : -Infinity;
      boxes[at + 3] = edge ? Math.max(edge.from.y, edge.to.y) : -Infinity;
    }
    for (let at = 4 * (leaves - 1); at > 0; at -= 4) {
      for (let axis = 0; axis < 2; axis++) {
        boxes[at + axis] = Math.min(boxes[2 * at + axis], boxes[2 * at + 4 + axis]);
        boxes[at + 2 + axis] = Math.max(boxes[2 * at + 2 + axis], boxes[2 * at + 6 + axis]);
      }
    }
  }

  /** The edge nearest to a point among those within `reach` of it. */
  nearest(point: Point, reach: number): E | undefined {
    const { boxes, leaves, edges } = this;
    let best: E | undefined;
    let least = reach;
    const pending = [1];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const at = 4 * node;
      if (boxes[at] > point.x + least || boxes[at + 2] < point.x - least) continue;
      if (boxes[at + 1] > point.y + least || boxes[at + 3] < point.y - least) continue;
      if (node < leaves) {
        pending.push(2 * node + 1, 2 * node);
        continue;
      }
      const edge = edges[node - leaves];
      const distance = distanceToEdge(edge.from, edge.to, point);
      if (distance < least) [best, least] = [edge, distance];
    }
    return best;
  }

  /** The first edge that a ray meets among those that `accepts`. The direction is a unit vector. */
  firstHit(origin: Point, direction: Point, accepts: (edge: E) => boolean): E | undefined {
    const { boxes, leaves, edges } = this;
    // No part of the direction is quite 0, so that a ray along a box's side gives no NaN.
    const [overX, overY] = [1 / (direction.x || 1e-200), 1 / (direction.y || 1e-200)];
    let best: E | undefined;
    let least = Infinity;
    const pending = [1];
    for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
      const at = 4 * node;
      if (boxes[at] > boxes[at + 2]) continue;
      const [x0, x1] = [(boxes[at] - origin.x) * overX, (boxes[at + 2] - origin.x) * overX];
      const [y0, y1] = [(boxes[at + 1] - origin.y) * overY, (boxes[at + 3] - origin.y) * overY];
      const enters = Math.max(Math.min(x0, x1), Math.min(y0, y1), 0);
      if (enters > (1 + 1e-9) * Math.min(Math.max(x0, x1), Math.max(y0, y1), least)) continue;
      if (node < leaves) {
        pending.push(2 * node + 1, 2 * node);
        continue;
      }
      const edge = edges[node - leaves];
      const [ax, ay] = [edge.from.x - origin.x, edge.from.y - origin.y];
      const [bx, by] = [edge.to.x - origin.x, edge.to.y - origin.y];
      const [before, after] = [ax * direction.y - ay * direction.x, bx * direction.y - by * direction.x];
      if (before * after > 0 || before === after || !accepts(edge)) continue;
      const distance = (ax * by - ay * bx) / (before - after);
      if (distance > 0 && distance < least) [best, least] = [edge, distance];
    }
    return best;
  }

  /** The first place that `test` gives for two edges whose boxes are within `reach` and that share no corner. */
  findPair(reach: number, test: (a: E, b: E) => Point | undefined): Point | undefined {
    const { boxes, leaves, edges } = this;
    // Both nodes are always on one level of the tree.
    const search = (a: number, b: number): Point | undefined => {
      for (let axis = 0; axis < 2; axis++) {
        if (boxes[4 * a + axis] > boxes[4 * b + 2 + axis] + reach) return undefined;
        if (boxes[4 * b + axis] > boxes[4 * a + 2 + axis] + reach) return undefined;
      }
      if (a < leaves)
        return (
          search(2 * a, 2 * b) ??
          search(2 * a, 2 * b + 1) ??
          (a === b ? undefined : search(2 * a + 1, 2 * b)) ??
          search(2 * a + 1, 2 * b + 1)
        );
      const first = edges[a - leaves];
      const second = edges[b - leaves];
      return a === b || first.to === second.from || second.to === first.from
        ? undefined
        : test(first, second);
    };
    return search(1, 1);
  }
}

/** A place where the path passes through itself off the axis, by more than rounding could explain. */
export function findCrossing(path: Path, closed: boolean, tolerance: number): Point | undefined {
  const isAside = ({ from, to }: Edge, other: Edge): boolean =>
    Math.max(
      Math.abs(orientation(other.from, other.to, from)),
      Math.abs(orientation(other.from, other.to, to)),
    ) >
    1e-3 * tolerance * separation(other.from, other.to);
  return new EdgeTree(edgesOf(path, closed)).findPair(0, (a, b) => {
    const crossing = crossingOf(a, b);
    return crossing && crossing.x > tolerance && isAside(a, b) ? crossing : undefined;
  });
}
