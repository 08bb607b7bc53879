// A Catmull–Rom spline passes through its points. Its velocity at each is that of the parabola through the point
// and its two neighbours, and from one point to the next it is the cubic with those ends and velocities.
import type { Bezier, Chain } from './types';
import { add, distance, lerp, scale, subtract, type Vec } from './vector';

export interface CatmullRom {
  readonly points: readonly Vec[];
  readonly closed: boolean;
  /** Each span lasts for its chord's length to this power: 0 is uniform, 0.5 centripetal and 1 chordal. */
  readonly alpha: number;
  /** From 0 to 1. Every velocity is scaled by 1 − tension, so 1 gives straight lines. */
  readonly tension: number;
}

/** A cubic in Hermite form: its ends, and its velocities there by its own t. */
export interface Hermite {
  readonly start: Vec;
  readonly startVelocity: Vec;
  readonly endVelocity: Vec;
  readonly end: Vec;
}

export function hermiteToBezier({ start, startVelocity, endVelocity, end }: Hermite): Bezier {
  return {
    points: [start, add(start, scale(startVelocity, 1 / 3)), add(end, scale(endVelocity, -1 / 3)), end],
  };
}

/** How long the parameter takes over each span. */
export function spanDurations({ points, closed, alpha }: CatmullRom): number[] {
  return points
    .slice(0, closed ? undefined : -1)
    .map((point, i) => distance(point, points[(i + 1) % points.length]) ** alpha);
}

/** One cubic for each span. A span that takes no time, between equal points, leaves a corner there. */
export function catmullRomToChain(curve: CatmullRom): Chain {
  const { points, closed, tension } = curve;
  const durations = spanDurations(curve);
  const count = durations.length;
  const endOfSpan = (i: number): Vec => points[(i + 1) % points.length];
  const meanVelocities = durations.map((duration, i) =>
    scale(subtract(endOfSpan(i), points[i]), duration && 1 / duration),
  );

  /** The velocity where span i meets the span on one side of it, or null if there is none to meet. */
  function velocityAtJoin(i: number, side: 1 | -1): Vec | null {
    const other = closed ? (i + side + count) % count : i + side;
    if (!durations[other]) return null;
    return lerp(meanVelocities[i], meanVelocities[other], durations[i] / (durations[i] + durations[other]));
  }

  return durations.map((duration, i) => {
    const [first, second] = [velocityAtJoin(i, -1), velocityAtJoin(i, 1)];
    // A free end follows the same parabola as the span's other end, whose two velocities average to the mean.
    const opposite = (other: Vec | null): Vec => lerp(other ?? meanVelocities[i], meanVelocities[i], 2);
    const factor = (1 - tension) * duration;
    return hermiteToBezier({
      start: points[i],
      startVelocity: scale(first ?? opposite(second), factor),
      endVelocity: scale(second ?? opposite(first), factor),
      end: endOfSpan(i),
    });
  });
}
