import { pointAt, reverse } from './de-casteljau';
import type { Bezier, Chain } from './types';
import type { Vec } from './vector';

export const startOf = ({ points }: Bezier): Vec => points[0];

export const endOf = ({ points }: Bezier): Vec => points[points.length - 1];

/** The segment that holds a chain's t, and the t within it. A join belongs to the segment that leaves it. */
export function locate(chain: { readonly length: number }, t: number): { index: number; t: number } {
  const scaled = Math.min(Math.max(t, 0), 1) * chain.length;
  // (i / n) * n can fall just short of i.
  const position = Math.round(scaled) / chain.length === t ? Math.round(scaled) : scaled;
  const index = Math.min(Math.floor(position), chain.length - 1);
  return { index, t: position - index };
}

export function chainPointAt(chain: Chain, t: number): Vec {
  const place = locate(chain, t);
  return pointAt(chain[place.index], place.t);
}

export function reverseChain(chain: Chain): Chain {
  return chain.map(reverse).reverse();
}

export function isClosedChain(chain: Chain): boolean {
  const end = endOf(chain[chain.length - 1]);
  return startOf(chain[0]).every((value, axis) => value === end[axis]);
}
