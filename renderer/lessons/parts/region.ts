// What a profile encloses with the axis. It is kept for each curve, as t may change many times while the curve does not.
import { endOf, isClosedChain, startOf } from '../../../shared/curve/chain';
import { selfCrossings } from '../../../shared/curve/crossings';
import { revolvedMeasures, type RevolvedMeasures } from '../../../shared/curve/integrals';
import type { Chain } from '../../../shared/curve/types';
import type { Vec } from '../../../shared/curve/vector';
import { tracePoints } from '../../../shared/figure/trace';
import { memoised } from '../../../shared/memoised';

export interface Region {
  readonly exact: RevolvedMeasures;
  /** Its outline, mirrored if need be so that the side that counts is on the right. */
  readonly polygon: readonly Vec[];
  /** Where the outline crosses itself. Its lobes would then cancel in the integrals. */
  readonly tangles: readonly Vec[];
}

function tanglesOf(chain: Chain): Vec[] {
  const [start, end] = [startOf(chain[0]), endOf(chain[chain.length - 1])];
  const toAxis = (points: Vec[]): Chain =>
    isClosedChain(chain) || points[0][0] === points[1][0] ? [] : [{ points }];
  const outline = [...toAxis([[0, start[1]], start]), ...chain, ...toAxis([end, [0, end[1]]])];
  return selfCrossings(outline).crossings.map(({ point }) => point);
}

export const regionOf = memoised((chain: Chain): Region => {
  const exact = revolvedMeasures(chain);
  const path = tracePoints(chain).map(([x, y]) => [exact.region.side * x, y]);
  const polygon = isClosedChain(chain) ? path : [[0, path[0][1]], ...path, [0, path[path.length - 1][1]]];
  return { exact, polygon, tangles: tanglesOf(chain) };
});
