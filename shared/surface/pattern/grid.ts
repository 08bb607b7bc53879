// The vertices and triangles of a patterned outline. The mesh, the drawing, picking and every measure read them here.
import type { Vec } from '../../curve/vector';
import { memoised } from '../../memoised';
import { cosineAndSine } from '../direction';
import type { Outline, Shape } from '../types';

/** x, y and z of three corners, wound as the mesh has them. */
export type Triangle = Float64Array;

/** The corners of a step's two triangles in a band: 0 or 1 for the edge's start or end, then for the near or far column. */
export type Corners = readonly (readonly [end: number, side: number])[];
const ACROSS_FROM_START: readonly Corners[] = [
  [
    [0, 0],
    [1, 0],
    [1, 1],
  ],
  [
    [0, 0],
    [1, 1],
    [0, 1],
  ],
];
const ACROSS_FROM_END: readonly Corners[] = [
  [
    [0, 0],
    [1, 0],
    [0, 1],
  ],
  [
    [1, 0],
    [1, 1],
    [0, 1],
  ],
];

const columnDirections = memoised(({ steps, angle }: Shape) =>
  Float64Array.from(
    Array.from({ length: steps }, (_, column) => cosineAndSine((column * angle) / steps)).flat(),
  ),
);

export class Grid {
  /** The steps after which the pattern repeats. */
  readonly columns: number;
  readonly bands: number;
  private readonly directions: Float64Array;
  private readonly twists: Float64Array;

  constructor(
    readonly shape: Shape,
    readonly outline: Outline,
  ) {
    this.columns = shape.pattern?.columns ?? 1;
    this.bands = shape.solid ? outline.count : outline.count - 1;
    this.directions = columnDirections(shape);
    this.twists = new Float64Array(2 * outline.count);
    for (let row = 0; row < outline.count; row++)
      this.twists.set(cosineAndSine(Math.sign(shape.angle) * this.twistOf(row)), 2 * row);
  }

  /** In degrees, in the sense of the turn. */
  twistOf(row: number): number {
    return this.outline.relief?.twists[row] ?? 0;
  }

  heightOf(row: number): number {
    return this.outline.points[2 * row + 1];
  }

  radiusOf(row: number, column: number): number {
    const { columns, outline } = this;
    return (
      outline.relief?.radii[row * columns + (((column % columns) + columns) % columns)] ??
      outline.points[2 * row]
    );
  }

  nextOf(row: number): number {
    return row + 1 < this.outline.count ? row + 1 : 0;
  }

  /** Writes a vector that is given outward, upward and along a positive turn, at a row's place in a column. */
  turn(
    row: number,
    column: number,
    outward: number,
    up: number,
    along: number,
    into: Float64Array | Float32Array,
    at: number,
  ): void {
    const { directions, twists } = this;
    const { steps } = this.shape;
    const j = 2 * (((column % steps) + steps) % steps);
    const cos = directions[j] * twists[2 * row] - directions[j + 1] * twists[2 * row + 1];
    const sin = directions[j + 1] * twists[2 * row] + directions[j] * twists[2 * row + 1];
    // Adding 0 turns -0 into 0.
    into[at] = outward * cos - along * sin + 0;
    into[at + 1] = up;
    into[at + 2] = outward * sin + along * cos + 0;
  }

  writeVertex(row: number, column: number, into: Float64Array, at: number): void {
    this.turn(row, column, this.radiusOf(row, column), this.heightOf(row), 0, into, at);
  }

  /** Of the band that leaves a row. The diagonal is the shorter one, so it leans the same way in both sides of a wall. */
  trianglesOf(row: number, next = this.nextOf(row)): readonly Corners[] {
    const [startIsPole, endIsPole] = [row, next].map(
      (each) => this.shape.solid && this.outline.points[2 * each] === 0,
    );
    if (startIsPole) return endIsPole ? [] : ACROSS_FROM_START.slice(0, 1);
    if (endIsPole) return ACROSS_FROM_START.slice(1);
    const lead = this.twistOf(next) - this.twistOf(row) || this.heightOf(row) - this.heightOf(next);
    return lead > 0 ? ACROSS_FROM_END : ACROSS_FROM_START;
  }

  /** Visits a band's triangles in a run of steps. Those of a solid look outward. Each overwrites the one before. */
  forTriangles(
    row: number,
    first: number,
    count: number,
    visit: (triangle: Triangle, step: number) => void,
  ): void {
    const [next, all, isReversed] = [this.nextOf(row), this.trianglesOf(row), this.shape.angle < 0];
    for (let step = first; step < first + count; step++)
      for (const corners of all) {
        for (let i = 0; i < 3; i++)
          this.writeVertex(
            corners[i][0] ? next : row,
            step + corners[i][1],
            TRIANGLE,
            3 * (isReversed ? 2 - i : i),
          );
        visit(TRIANGLE, step);
      }
  }

  /**
   * For shading: outward, upward and along a positive turn. `isLeaving` chooses the side of a crease in the profile,
   * and `side` that of a sharp crest: 0 for the step that starts at the column, and 1 for the one that ends there.
   */
  normalOf(row: number, isLeaving: boolean, column: number, side: number): Vec {
    const { shape, outline, columns } = this;
    const { count, points, normalsIn, normalsOut } = outline;
    const normals = isLeaving ? normalsOut : normalsIn;
    const [nx, ny] = [normals[2 * row], normals[2 * row + 1]];
    const radius = this.radiusOf(row, column);
    if (radius === 0 || !outline.relief) return [nx, ny, 0];

    const step = (Math.abs(shape.angle) * Math.PI) / 180 / shape.steps;
    const way = side ? -1 : 1;
    const slope =
      column % columns === shape.pattern?.sharpColumn
        ? (way * (4 * this.radiusOf(row, column + way) - 3 * radius - this.radiusOf(row, column + 2 * way))) /
          (2 * step)
        : (this.radiusOf(row, column + 1) - this.radiusOf(row, column - 1)) / (2 * step);

    const isCrease =
      normalsIn[2 * row] * normalsOut[2 * row] + normalsIn[2 * row + 1] * normalsOut[2 * row + 1] < 0.999;
    const before = (isCrease && isLeaving) || (row === 0 && !shape.solid) ? row : (row || count) - 1;
    const after = (isCrease && !isLeaving) || row >= this.bands ? row : this.nextOf(row);
    // How the pattern changes along the profile's tangent, which is (−ny, nx).
    const run =
      -ny * (points[2 * after] - points[2 * before]) + nx * (points[2 * after + 1] - points[2 * before + 1]);
    const sinks =
      this.radiusOf(after, column) - points[2 * after] - (this.radiusOf(before, column) - points[2 * before]);
    const turns = ((this.twistOf(after) - this.twistOf(before)) * Math.PI) / 180;
    const outward = run ? (sinks - slope * turns) / run - ny : -ny;
    const normal = [nx, -outward, (-Math.sign(shape.angle) * nx * slope) / radius];
    const length = Math.hypot(...normal) || 1;
    return normal.map((part) => part / length);
  }
}

const TRIANGLE: Triangle = new Float64Array(9);

export const gridsOf = memoised((shape: Shape): Grid[] =>
  shape.outlines.map((outline) => new Grid(shape, outline)),
);

/** Twice the area, along the normal. */
export function areaVector(t: Triangle): Vec {
  const [ux, uy, uz, vx, vy, vz] = [
    t[3] - t[0],
    t[4] - t[1],
    t[5] - t[2],
    t[6] - t[0],
    t[7] - t[1],
    t[8] - t[2],
  ];
  return [uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx];
}
