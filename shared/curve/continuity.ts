import { controlSpread } from './box';
import { derivativesAt } from './derivatives';
import { frameAt } from './frame';
import type { Bezier } from './types';
import { distance, dot, norm, scale, type Vec } from './vector';

export type ContinuityClass = 'C0' | 'G1' | 'C1' | 'G2' | 'C2';

/** One side of a join. Derivatives are by the parameter that runs through both segments. */
export interface JoinSide {
  readonly velocity: Vec;
  readonly acceleration: Vec;
  readonly tangent: Vec;
  readonly normal: Vec;
  readonly curvature: number;
}

export interface Continuity {
  /**
   * The last of C0, G1, C1, G2 and C2 that holds. Neither of C1 and G2 implies the other. G2 ranks higher
   * because it can be seen in the shape, while C1 adds to G1 only the speed. `holds` tells them apart.
   */
  readonly name: ContinuityClass;
  readonly holds: Readonly<Record<ContinuityClass, boolean>>;
  /** Between the tangents, in radians. */
  readonly angle: number;
  readonly arriving: JoinSide;
  readonly leaving: JoinSide;
}

function sideAt(curve: Bezier, t: number, duration: number): JoinSide {
  const { velocity, acceleration } = derivativesAt(curve, t);
  const { tangent, normal, curvature } = frameAt(curve, t);
  return {
    velocity: scale(velocity, 1 / duration),
    acceleration: scale(acceleration, 1 / duration ** 2),
    tangent,
    normal,
    curvature,
  };
}

/**
 * How smoothly `after` carries on from `before`. Tangents agree within `tolerance` radians, and the other
 * figures within that fraction of the larger. About 0.02 suits handles that are dragged by hand.
 * `durations` says how far the curve's parameter advances over each segment, as a B-spline's knots do.
 */
export function continuityOf(
  before: Bezier,
  after: Bezier,
  tolerance = 1e-9,
  durations: readonly [number, number] = [1, 1],
): Continuity {
  const arriving = sideAt(before, 1, durations[0]);
  const leaving = sideAt(after, 0, durations[1]);
  const size = Math.max(controlSpread(before), controlSpread(after)) || 1;
  // Figures near zero have no size of their own to be compared by, so they take one from the segments.
  const agree = (a: Vec, b: Vec, floor: number): boolean =>
    distance(a, b) <= tolerance * Math.max(norm(a), norm(b), floor);
  const bend = ({ normal, curvature }: JoinSide): Vec => scale(normal, curvature);

  const chord = distance(arriving.tangent, leaving.tangent);
  const angle = 2 * Math.atan2(chord, Math.sqrt(Math.max(2 + 2 * dot(arriving.tangent, leaving.tangent), 0)));
  const isBounded = Number.isFinite(arriving.curvature) && Number.isFinite(leaving.curvature);
  const G1 = angle <= tolerance;
  const C1 = G1 && agree(arriving.velocity, leaving.velocity, 0);
  const G2 = G1 && isBounded && agree(bend(arriving), bend(leaving), 1 / size);
  const C2 =
    C1 && G2 && agree(arriving.acceleration, leaving.acceleration, size / Math.max(...durations) ** 2);
  const holds = { C0: true, G1, C1, G2, C2 };
  const name = (['C2', 'G2', 'C1', 'G1'] as const).find((each) => holds[each]) ?? 'C0';
  return { name, holds, angle, arriving, leaving };
}
