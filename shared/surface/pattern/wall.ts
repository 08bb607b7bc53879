// A wall that only followed the pattern would be thin on every flank, and thinner still with a twist. So each point
// behind the outside is moved towards the axis until a ball as wide as the wall, rolled over the outside, clears it.
import { between, distanceToEdge, edgeNormal, separation, type Path, type Point } from '../section/corner';
import { edgesOf, EdgeTree } from '../section/edge-tree';
import { dipOf, SHARP_PHASE, type PatternField } from './field';

/** Flatter parts of the outside, such as a floor, keep their thickness when they are moved sideways. */
const LEAST_RISE = 0.2;
/** The ball is set down on circles this many to a wall's thickness apart, and on each at these angles round itself. */
const CIRCLES_A_WALL = 5;
const SIDEWAYS = [-0.97, -0.88, -0.74, -0.53, -0.28, 0, 0.28, 0.53, 0.74, 0.88, 0.97];
/** The ball is this much wider than the wall, as the faces on both sides cut corners. */
const MARGIN = 1.015;
const MOST_CIRCLES = 50_000;
/** The dip is looked up among this many phases, which have its sharp edges among them. */
const PHASES = 512;

interface Circle extends Point {
  readonly depth: number;
  /** In periods of the pattern. */
  readonly twist: number;
}

export class PatternedWall {
  private readonly sides: EdgeTree;
  /** From the bottom up. */
  private readonly circles: Circle[];
  private readonly dips: Float64Array;

  constructor(
    private readonly field: PatternField,
    outside: Path,
    private readonly wall: number,
  ) {
    const edges = edgesOf(outside, false).filter(({ from, to }) => edgeNormal(from, to).x > LEAST_RISE);
    const length = edges.reduce((sum, { from, to }) => sum + separation(from, to), 0);
    this.sides = new EdgeTree(edges);
    this.circles = edges
      .flatMap(({ from, to }, i) => {
        // A twist lengthens the way from one circle to the next.
        const swing = (to.x * Math.PI * (field.twistAt(to.y) - field.twistAt(from.y))) / 180;
        const spacing = Math.max(wall / CIRCLES_A_WALL, length / MOST_CIRCLES);
        const count = Math.ceil(
          Math.min(Math.hypot(separation(from, to), swing), 4 * separation(from, to)) / spacing,
        );
        const ends = edges[i + 1]?.from === to ? 0 : 1;
        return Array.from({ length: count + ends }, (_, k) => between(from, to, k / count));
      })
      .map(({ x, y }) => ({ x, y, depth: field.depthAt(x, y), twist: this.twistAt(y) }))
      .sort((a, b) => a.y - b.y);
    this.dips = Float64Array.from({ length: PHASES + 2 }, (_, i) => dipOf(field.pattern, (i / PHASES) % 1));
  }

  private twistAt(height: number): number {
    return (this.field.twistAt(height) * this.field.pattern.count) / 360;
  }

  /** How far a point of the round section lies behind the outside, up to the wall's thickness. */
  depthOf(point: Point): number {
    const edge = this.sides.nearest(point, this.wall);
    return edge ? distanceToEdge(edge.from, edge.to, point) : this.wall;
  }

  private circlesNear({ x, y }: Point, reach: number): Circle[] {
    const { circles } = this;
    let [first, last] = [0, circles.length];
    while (first < last) {
      const middle = (first + last) >> 1;
      if (circles[middle].y <= y - reach) first = middle + 1;
      else last = middle;
    }
    const near: Circle[] = [];
    for (let i = first; i < circles.length && circles[i].y < y + reach; i++) {
      const circle = circles[i];
      if (circle.x <= x || circle.depth === 0 || circle.x - circle.depth - x > reach) continue;
      // A dense profile has far more than are needed.
      const before = near.at(-1);
      if (!before || separation(before, circle) > reach / (2 * CIRCLES_A_WALL)) near.push(circle);
    }
    return near;
  }

  /** Lowers each of `limits`, which are evenly spread over one period, to the radius that clears the outside. */
  private clear(point: Point, reach: number, limits: Float64Array): void {
    const { dips } = this;
    const { kind, count } = this.field.pattern;
    const sharp = SHARP_PHASE[kind];
    const period = (2 * Math.PI) / count;
    const stride = PHASES / limits.length;
    const ownTwist = this.twistAt(point.y);
    for (const { x, y, depth, twist } of this.circlesNear(point, reach)) {
      const squared = reach * reach - (y - point.y) ** 2;
      const widest = Math.min(Math.sqrt(squared) / Math.max(x - depth / 2, reach), 1);
      for (const sideways of SIDEWAYS) {
        const angle = sideways * widest;
        const [cos, sin] = turnBy(angle);
        const shift = angle / period + ownTwist - twist;
        // A plain loop, as it runs a million times for a vase.
        let place = PHASES * (shift - Math.floor(shift));
        for (let i = 0; i < limits.length; i++, place += stride) {
          if (place >= PHASES) place -= PHASES;
          const below = place | 0;
          const radius = x - depth * (dips[below] + (place - below) * (dips[below + 1] - dips[below]));
          const left = squared - radius * sin * radius * sin;
          const gap = radius * cos - limits[i];
          if (left > 0 && (gap < 0 || gap * gap < left)) limits[i] = radius * cos - Math.sqrt(left);
        }
      }
      // The bottom of a trough may be a sharp edge, which the ball must not miss.
      for (let i = 0; sharp !== 0 && i < limits.length; i++) {
        const away = 0.5 - (i / limits.length + ownTwist - twist);
        const angle = period * (away - Math.round(away));
        if (Math.abs(angle) > 1.5 * widest) continue;
        const [cos, sin] = turnBy(angle);
        const left = squared - ((x - depth) * sin) ** 2;
        if (left > 0) limits[i] = Math.min(limits[i], (x - depth) * cos - Math.sqrt(left));
      }
    }
  }

  /** Moves the radii of a point's columns inward as far as the wall needs. */
  thicken(point: Point, radii: Float64Array): void {
    const reach = this.depthOf(point);
    if (point.x === 0 || reach < this.wall / 100) return;
    const columns = radii.length;
    const limits = new Float64Array(2 * columns).fill(Infinity);
    this.clear(point, MARGIN * reach, limits);
    const cleared = radii.map((radius, j) => Math.min(radius, limits[2 * j]));
    // The straight edge between two columns has to clear it too.
    const [flat] = turnBy(Math.PI / (columns * this.field.pattern.count));
    const excess = cleared.map((radius, j) =>
      Math.max(0, (flat * (radius + cleared[(j + 1) % columns])) / 2 - limits[2 * j + 1]),
    );
    for (let j = 0; j < columns; j++)
      radii[j] = Math.max(cleared[j] - Math.max(excess[j], excess[(j || columns) - 1]), point.x / 20);
  }
}

/** Where the foot of a wall was moved in over a sloping floor, the floor's corners go before it. */
export function keepInOrder(loop: Path, radii: Float64Array): void {
  const columns = radii.length / loop.length;
  const follow = (leader: number, follower: number): void => {
    const [ahead, rise] = [loop[leader].x - loop[follower].x, Math.abs(loop[leader].y - loop[follower].y)];
    if (!loop[Math.min(leader, follower)].inner || ahead <= rise) return;
    const ratio = 1 - (0.1 * ahead) / loop[leader].x;
    for (let j = 0; j < columns; j++)
      radii[follower * columns + j] = Math.min(
        radii[follower * columns + j],
        ratio * radii[leader * columns + j],
      );
  };
  for (let i = 1; i < loop.length; i++) follow(i - 1, i);
  for (let i = loop.length - 1; i > 0; i--) follow(i, i - 1);
}

/** The cosine and sine of a small angle in radians, the same to the last bit in every engine. */
function turnBy(angle: number): [number, number] {
  const square = angle * angle;
  return [
    1 - (square / 2) * (1 - (square / 12) * (1 - square / 30)),
    angle * (1 - (square / 6) * (1 - square / 20)),
  ];
}
