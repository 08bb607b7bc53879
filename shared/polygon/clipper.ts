// Boolean operations and offsets of polygons. Clipper works in whole numbers, so callers snap their points to a grid.
import { area, ClipType, Clipper64, EndType, FillRule, inflatePaths, JoinType } from 'clipper2-ts';

interface GridPoint {
  readonly x: number;
  readonly y: number;
}

/** A polygon or a polyline in steps of a grid. Round a hole it runs clockwise. */
export type GridPath = GridPoint[];

export class SnapGrid {
  constructor(
    private readonly origin: GridPoint,
    readonly step: number,
  ) {}

  snap({ x, y }: GridPoint): GridPoint {
    const { origin, step } = this;
    // Adding 0 turns -0 into 0.
    return { x: Math.round((x - origin.x) / step) + 0, y: Math.round((y - origin.y) / step) + 0 };
  }

  unsnap({ x, y }: GridPoint): GridPoint {
    return { x: x * this.step + this.origin.x, y: y * this.step + this.origin.y };
  }
}

/** Positive for an anticlockwise polygon. */
export const gridArea: (polygon: GridPath) => number = area;

/** `windingRule` says which winding numbers are inside. Undefined if Clipper fails. */
export function booleanOperation(
  operation: 'Union' | 'Intersection' | 'Difference',
  subjects: GridPath[],
  clips: GridPath[],
  windingRule: 'NonZero' | 'Positive',
): GridPath[] | undefined {
  const [clipper, result] = [new Clipper64(), [] as GridPath[]];
  clipper.addSubject(subjects);
  clipper.addClip(clips);
  return clipper.execute(ClipType[operation], FillRule[windingRule], result) ? result : undefined;
}

/** Moves each edge outwards, or inwards by a negative distance. Corners stay sharp. */
export const offsetPolygons = (polygons: GridPath[], distance: number): GridPath[] =>
  inflatePaths(polygons, distance, JoinType.Miter, EndType.Polygon, 20);

/** As SVG defines them. */
export interface StrokeStyle {
  readonly width: number;
  readonly cap: 'Butt' | 'Round' | 'Square';
  readonly join: 'Miter' | 'Round' | 'Bevel';
  readonly miterLimit: number;
}

/** The area that a stroke along the path covers. Round parts stray from their arcs by up to `tolerance`. */
export function strokePath(
  path: GridPath,
  closed: boolean,
  style: StrokeStyle,
  tolerance: number,
): GridPath[] {
  const ends = closed ? EndType.Joined : EndType[style.cap];
  return inflatePaths([path], style.width / 2, JoinType[style.join], ends, style.miterLimit, tolerance);
}
