// Torsion is how fast the Frenet frame turns about its tangent, for each unit of length. Curves here have no weights.
import { controlSpread } from './box';
import { locate } from './chain';
import { pointAt } from './de-casteljau';
import { hodograph } from './derivatives';
import { integrateAdaptively } from './quadrature';
import type { Bezier, Chain } from './types';
import { cross3, dot, norm } from './vector';

/** τ ds/dt, where τ = (P′ × P″) · P‴ / |P′ × P″|². It is 0 in a plane, and wherever the curve does not bend. */
function twistRate(curve: Bezier): (t: number) => number {
  const first = hodograph(curve);
  const second = hodograph(first);
  const third = hodograph(second);
  const noise = 1e-11 * controlSpread(curve) ** 3;
  return (t) => {
    const velocity = pointAt(first, t);
    const across = cross3(velocity, pointAt(second, t));
    const volume = dot(across, pointAt(third, t));
    return Math.abs(volume) > noise ? (volume * norm(velocity)) / dot(across, across) : 0;
  };
}

/** ∫ τ ds from the start of a chain to its t, in radians. The half turn at an inflection is not in it. */
export function totalTorsion(chain: Chain, t = 1): number {
  const end = locate(chain, t);
  return chain
    .slice(0, end.index + 1)
    .map((segment, i) => integrateAdaptively(twistRate(segment), [0, i < end.index ? 1 : end.t], 1e-7).total)
    .reduce((sum, part) => sum + part);
}
