// A tensor-product Bézier patch is a Bézier curve in v whose control points each move along a Bézier curve in u.
import { pointAt } from '../curve/de-casteljau';
import { derivativesAt } from '../curve/derivatives';
import { lift, project } from '../curve/homogeneous';
import type { Bezier } from '../curve/types';
import type { Vec } from '../curve/vector';
import { surfacePoint } from './surface-point';

/** The rows of the control net, each a curve in u. Row j holds the points P₀ⱼ, P₁ⱼ and so on. */
export type Patch = readonly Bezier[];

/** The curve in v on which u stays fixed. Its control points are those of the rows at u. */
export const curveAtU = (patch: Patch, u: number): Bezier =>
  project(
    patch.map((row) => pointAt({ points: lift(row) }, u)),
    patch[0],
  );

/** The same surface with u and v exchanged. */
export const transposed = (patch: Patch): Patch =>
  patch[0].points.map((_, i) =>
    project(
      patch.map((row) => lift(row)[i]),
      patch[0],
    ),
  );

/** The point, and the derivatives by u and by v. */
export function patchAt(patch: Patch, u: number, v: number): { point: Vec; alongU: Vec; alongV: Vec } {
  const { point, velocity: alongV } = derivativesAt(curveAtU(patch, u), v);
  return { point, alongU: derivativesAt(curveAtU(transposed(patch), v), u).velocity, alongV };
}

/** The weight of the middle point of a quarter circle: cos 45°. */
const QUARTER_WEIGHT = Math.SQRT1_2;

/**
 * One quarter of the surface that a plane segment sweeps, exactly. Each control point becomes a row that is a
 * quarter circle, so u runs round the axis and v along the profile.
 */
export function revolvedPatch({ points, weights }: Bezier, quarter: number): Patch {
  const angleAt = (fraction: number): number => ((quarter + fraction) * Math.PI) / 2;
  return points.map(([x, y], j) => ({
    points: [
      surfacePoint([x, y], angleAt(0)),
      surfacePoint([x / QUARTER_WEIGHT, y], angleAt(0.5)),
      surfacePoint([x, y], angleAt(1)),
    ],
    weights: [1, QUARTER_WEIGHT, 1].map((weight) => weight * (weights?.[j] ?? 1)),
  }));
}
