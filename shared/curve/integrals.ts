// The exact measures of a plane chain turned once about the y axis. Green's theorem turns each integral over
// the region into one along its edge, in dy. So the horizontal lines that close an open profile to the axis,
// and the axis itself, add nothing and need not be built.

import { boxOf, negligible } from './box';
import { endOf, startOf } from './chain';
import { chainLength } from './length';
import { withBalancedWeights } from './balance-weights';
import { integrateAdaptively } from './quadrature';
import { signChanges } from './roots';
import { turningPoints } from './tangent';
import type { Chain } from './types';
import { distance, type Vec } from './vector';
import { positionPolynomials, trace } from './velocity';

export interface RevolvedMeasures {
  /** The profile. The x of its centroid is the mean distance from the axis, whichever side it is on. */
  readonly curve: { readonly length: number; readonly centroid: Vec };
  /** What the profile sweeps, on both sides of the axis: 2π × length × the centroid's x. */
  readonly surfaceArea: number;
  /**
   * What the profile encloses, alone if closed and else with the axis. Like the solid, it is cut off at the
   * axis and keeps the side with more volume. Where a profile crosses itself, a reversed loop counts against it.
   */
  readonly region: { readonly side: 1 | -1; readonly area: number; readonly centroid: Vec };
  /** 2π × the region's area × its centroid's distance from the axis. */
  readonly volume: number;
  /** The solid's whole skin, with the discs that close an open profile. */
  readonly solidArea: number;
}

type Integrand = (x: number, y: number, dy: number, ds: number) => number;

/** Integrates along a chain. `units` is the integrand's rough size, less the one length that dy or ds gives. */
function integratorOf(chain: Chain): (f: Integrand, units: number) => number {
  const [point, velocity] = [
    [0, 0],
    [0, 0],
  ];
  // Integrands have a kink at a cusp and on the axis.
  const breaks = chain.map((segment) => {
    const onAxis = signChanges(positionPolynomials(segment, [0, 0])[0]);
    return [0, ...turningPoints(segment), ...onAxis, 1].sort((a, b) => a - b);
  });
  return (f, units) =>
    chain.reduce((sum, segment, i) => {
      const integrand = (t: number): number => {
        const speed = trace(segment, t, point, velocity);
        return f(point[0], point[1], velocity[1], speed);
      };
      return sum + integrateAdaptively(integrand, breaks[i], units * negligible(segment, 1e-12)).total;
    }, 0);
}

export function revolvedMeasures(chain: Chain): RevolvedMeasures {
  const along = integratorOf(chain.flatMap(withBalancedWeights));
  const { min, max } = boxOf(chain.flatMap(({ points }) => points));
  const reach = distance(min, max) + Math.hypot(...min);
  const [start, end] = [startOf(chain[0]), endOf(chain[chain.length - 1])];

  const momentOn = (side: number): number =>
    along((x, _y, dy) => (side * x > 0 ? (x * x * dy) / 2 : 0), reach ** 2);
  const [right, left] = [max[0] > 0 ? momentOn(1) : 0, min[0] < 0 ? momentOn(-1) : 0];
  // The margin keeps rounding from choosing between equal sides.
  const side = Math.abs(left) > 1.001 * Math.abs(right) || (min[0] < 0 && max[0] <= 0) ? -1 : 1;
  const radius = (x: number): number => Math.max(side * x, 0);
  const moment = side > 0 ? right : left;
  const area = along((x, _y, dy) => radius(x) * dy, reach);
  const heightMoment = along((x, y, dy) => radius(x) * y * dy, reach ** 2);

  const length = chainLength(chain);
  const swept = along((x, _y, _dy, ds) => Math.abs(x) * ds, reach);
  const sweptByRegion = min[0] * max[0] < 0 ? along((x, _y, _dy, ds) => radius(x) * ds, reach) : swept;
  const lengthMoment = along((_x, y, _dy, ds) => y * ds, reach);
  // Ends at one height close with a ring between them, as their discs cancel.
  const discs = radius(start[0]) ** 2 + (start[1] === end[1] ? -1 : 1) * radius(end[0]) ** 2;

  const curveCentroid = length > 0 ? [swept / length, lengthMoment / length] : [Math.abs(start[0]), start[1]];
  const hasArea = Math.abs(area) > 1e-13 * reach * length;
  return {
    curve: { length, centroid: curveCentroid },
    surfaceArea: 2 * Math.PI * swept,
    region: {
      side,
      area: Math.abs(area),
      centroid: hasArea ? [(side * moment) / area, heightMoment / area] : [0, curveCentroid[1]],
    },
    volume: 2 * Math.PI * Math.abs(moment),
    solidArea: 2 * Math.PI * sweptByRegion + Math.PI * Math.abs(discs),
  };
}
