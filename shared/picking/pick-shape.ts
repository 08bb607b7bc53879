import { add, dot, norm, scale, unit, type Vec } from '../curve/vector';
import { heightsOf } from '../surface/extent';
import { castRay } from '../surface/pattern/ray';
import { fractionAlong } from '../surface/section/corner';
import { isFullTurn } from '../surface/settings';
import { stepAngle, surfacePoint } from '../surface/surface-point';
import type { Outline, Shape } from '../surface/types';
import type { Ray } from './ray';

/** The steps of the turn that are there to be seen. They may run on past the end of a full turn. */
export interface VisibleColumns {
  readonly first: number;
  readonly count: number;
}

export interface ShapeHit {
  readonly distance: number;
  readonly point: Vec;
  /** The profile's t there. */
  readonly t: number;
  /** The face: the outline point at which its edge starts, and the step of the turn. */
  readonly row: number;
  readonly column: number;
}

export const outlinePoint = ({ points }: Outline, i: number): Vec => [points[2 * i], points[2 * i + 1]];

export const hasCutFaces = (shape: Shape, { count }: VisibleColumns): boolean =>
  shape.solid && count > 0 && (count < shape.steps || !isFullTurn(shape));

/** A vector's parts outward at `angle`, upward, and along the turn. */
function inFrame(vector: Vec, angle: number): Vec {
  const [outward, along] = [angle, angle + Math.PI / 2].map((turn) => surfacePoint([1, 0], turn));
  return [dot(vector, outward), vector[1], dot(vector, along)];
}

type Found = Omit<ShapeHit, 'point'>;

/** Seen along the turn, the faces of one step are the outline itself, narrowed by the cosine of half a step. */
function hitStep(shape: Shape, ray: Ray, column: number, nearest: Found | null): Found | null {
  const step = stepAngle(shape);
  const [narrowing, halfWidth] = [Math.cos(step / 2), Math.abs(Math.sin(step / 2))];
  const [ox, oy, oz] = inFrame(ray.origin, (column + 0.5) * step);
  const [dx, dy, dz] = inFrame(ray.direction, (column + 0.5) * step);
  for (const { count, points, t } of shape.outlines) {
    for (let row = 0; row < (shape.solid ? count : count - 1); row++) {
      const next = row + 1 < count ? row + 1 : 0;
      const fromX = points[2 * row] * narrowing - ox;
      const fromY = points[2 * row + 1] - oy;
      const toX = points[2 * next] * narrowing - ox;
      const toY = points[2 * next + 1] - oy;
      const fromSide = fromX * dy - fromY * dx;
      const toSide = toX * dy - toY * dx;
      if (fromSide * toSide > 0 || fromSide === toSide) continue;
      const fraction = fromSide / (fromSide - toSide);
      const distance = (fromX * toY - fromY * toX) / (fromSide - toSide);
      const radius = points[2 * row] + fraction * (points[2 * next] - points[2 * row]);
      if (distance <= 0 || distance >= (nearest?.distance ?? Infinity)) continue;
      if (Math.abs(oz + distance * dz) > Math.abs(radius) * halfWidth) continue;
      nearest = { distance, t: t[row] + fraction * (t[next] - t[row]), row, column: column % shape.steps };
    }
  }
  return nearest;
}

/** A place on a cut face stands for the outline point that is nearest to it. */
function hitCutFace(shape: Shape, ray: Ray, column: number): Found | null {
  const [origin, direction] = [ray.origin, ray.direction].map((vector) =>
    inFrame(vector, column * stepAngle(shape)),
  );
  const distance = -origin[2] / direction[2];
  const [x, y] = add(origin, scale(direction, distance));
  let [inside, least, found] = [false, Infinity, { t: 0, row: 0 }];
  for (const outline of shape.outlines) {
    for (let row = 0; row < outline.count; row++) {
      const [[ax, ay], [bx, by]] = [
        outlinePoint(outline, row),
        outlinePoint(outline, (row + 1) % outline.count),
      ];
      if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) inside = !inside;
      const away = Math.hypot(ax - x, ay - y);
      if (away < least) [least, found] = [away, { t: outline.t[row], row }];
    }
  }
  return inside && distance > 0 ? { ...found, distance, column: column % shape.steps } : null;
}

/** The faces that a cut-away lays open are not tested, so a ray goes through those to the inside. */
function hitPattern(
  shape: Shape,
  { first, count }: VisibleColumns,
  { origin, direction }: Ray,
): Found | null {
  const { low, high, radius } = heightsOf(shape);
  const reach = norm(origin) + radius + Math.abs(low) + Math.abs(high);
  const isThere = (step: number): boolean => (step - first + shape.steps) % shape.steps < count;
  const hit = castRay(shape, origin, unit(direction), reach, { isThere });
  if (!hit) return null;
  const { grid, row } = hit.band;
  const [x, y, z] = add(origin, scale(unit(direction), hit.distance));
  const [from, to] = [row, grid.nextOf(row)].map((each) => ({
    x: grid.radiusOf(each, hit.step),
    y: grid.heightOf(each),
  }));
  const fraction =
    from.y === to.y ? fractionAlong(from, to, { x: Math.hypot(x, z), y }) : (y - from.y) / (to.y - from.y);
  const { t } = grid.outline;
  return {
    distance: hit.distance / norm(direction),
    t: t[row] + fraction * (t[grid.nextOf(row)] - t[row]),
    row,
    column: hit.step,
  };
}

/** The nearest place where a ray meets the faces of a shape, found without building its mesh. */
export function pickShape(shape: Shape, columns: VisibleColumns, ray: Ray): ShapeHit | null {
  const end = columns.first + columns.count;
  let nearest = shape.pattern ? hitPattern(shape, columns, ray) : null;
  for (let column = columns.first; column < end && !shape.pattern; column++)
    nearest = hitStep(shape, ray, column, nearest);
  for (const column of hasCutFaces(shape, columns) && !shape.pattern ? [columns.first, end] : []) {
    const hit = hitCutFace(shape, ray, column);
    if (hit && hit.distance < (nearest?.distance ?? Infinity)) nearest = hit;
  }
  return nearest && { ...nearest, point: add(ray.origin, scale(ray.direction, nearest.distance)) };
}
