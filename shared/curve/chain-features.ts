// The special points of a whole chain, those that fall exactly on a join included.
import { controlSpread } from './box';
import { isClosedChain } from './chain';
import { pointAt } from './de-casteljau';
import { frameAt, inflections } from './frame';
import { extrema } from './tangent';
import type { Bezier, Chain } from './types';

/** The sign of something over a stretch of a segment on which that sign does not change. */
type SignOver = (segment: Bezier, from: number, to: number) => number;

/** The chain's t wherever the sign changes. A stretch on which it is 0 counts at its start. */
function signChangesAlong(chain: Chain, cutsOf: (segment: Bezier) => number[], signOver: SignOver): number[] {
  const stretches = chain
    .flatMap((segment, index) => {
      const cuts = [0, ...cutsOf(segment), 1];
      return cuts
        .slice(1)
        .map((to, i) => ({ end: (index + to) / chain.length, sign: signOver(segment, cuts[i], to) }));
    })
    .filter(({ sign }) => sign !== 0);
  const following = (i: number): number | undefined =>
    stretches[isClosedChain(chain) ? (i + 1) % stretches.length : i + 1]?.sign;
  return stretches.filter(({ sign }, i) => following(i) === -sign).map(({ end }) => end);
}

const signBeyond = (value: number, noise: number): number => (Math.abs(value) > noise ? Math.sign(value) : 0);

/** The chain's t wherever one coordinate turns back. */
export const chainExtrema = (chain: Chain, axis: number): number[] =>
  signChangesAlong(
    chain,
    (segment) => extrema(segment)[axis],
    (segment, from, to) =>
      signBeyond(pointAt(segment, to)[axis] - pointAt(segment, from)[axis], 1e-12 * controlSpread(segment)),
  );

/** The chain's t wherever it changes from bending one way to bending the other. */
export const chainInflections = (chain: Chain): number[] =>
  signChangesAlong(chain, inflections, (segment, from, to) =>
    signBeyond(frameAt(segment, (from + to) / 2).curvature * controlSpread(segment), 1e-9),
  );
