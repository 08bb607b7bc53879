import type { Bezier } from './types';
import type { Vec } from './vector';

/** The points centre + (radii[0] cos a, radii[1] sin a), turned by `rotation`. Angles are in radians. */
export interface EllipticalArc {
  readonly centre: Vec;
  readonly radii: Vec;
  readonly rotation?: number;
  readonly start: number;
  /** Positive from the x axis towards the y axis. At most a whole turn. */
  readonly sweep: number;
}

const QUARTER = Math.PI / 2;

/** Cosine and sine, exact at quarter turns so that a circle closes and a pole lies on the axis. */
function direction(angle: number): Vec {
  const exact = [Math.cos(angle), Math.sin(angle)];
  const isQuarter = Math.abs(angle / QUARTER - Math.round(angle / QUARTER)) < 1e-14;
  return isQuarter ? exact.map((value) => Math.round(value) + 0) : exact;
}

/**
 * An arc, exactly, as weighted quadratics of at most a quarter turn each. The middle control point is where
 * the end tangents meet, and its weight is the cosine of half the angle.
 */
export function ellipticalArc({ centre, radii, rotation = 0, start, sweep }: EllipticalArc): Bezier[] {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / QUARTER - 1e-9));
  const [cos, sin] = direction(rotation);
  const place = (u: number, v: number): Vec => [
    centre[0] + radii[0] * u * cos - radii[1] * v * sin,
    centre[1] + radii[0] * u * sin + radii[1] * v * cos,
  ];
  const joins = Array.from({ length: count + 1 }, (_, i) => direction(start + (sweep * i) / count));
  if (Math.abs(sweep) === 2 * Math.PI) joins[count] = joins[0];
  const reach = 1 + direction(sweep / count)[0];
  return joins.slice(1).map(([u, v], i) => {
    const [u0, v0] = joins[i];
    return {
      points: [place(u0, v0), place((u0 + u) / reach, (v0 + v) / reach), place(u, v)],
      weights: [1, Math.sqrt(reach / 2), 1],
    };
  });
}
