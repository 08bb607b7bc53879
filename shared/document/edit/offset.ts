import { endOf, isClosedChain, locate, startOf } from '../../curve/chain';
import { selfCrossings } from '../../curve/crossings';
import { pointAt, subsegment } from '../../curve/de-casteljau';
import { isStraight } from '../../curve/flatness';
import { withEnds } from '../../curve/homogeneous';
import { nearestOnChain } from '../../curve/nearest';
import { offsetChain } from '../../curve/offset';
import type { Bezier, Chain } from '../../curve/types';
import { distance } from '../../curve/vector';
import { InputError } from '../../errors';
import { chainProfile, type ChainProfile } from '../kinds/chain/profile';
import { chainOf, type Profile } from '../profile';

const simplest = (piece: Bezier): Bezier =>
  isStraight(piece) ? { points: [startOf(piece), endOf(piece)] } : piece;

/** The pieces end to end, with a straight one across each gap that is wider than `reach`. */
function joined(pieces: Chain, closed: boolean, reach: number): Bezier[] {
  return pieces.flatMap((piece, i) => {
    if (!closed && i === pieces.length - 1) return [piece];
    const next = startOf(pieces[(i + 1) % pieces.length]);
    return distance(endOf(piece), next) > reach
      ? [piece, { points: [endOf(piece), next] }]
      : [withEnds(piece, startOf(piece), next)];
  });
}

/** Each segment cut wherever the chain crosses itself. */
function cutAtCrossings(chain: Chain): Bezier[][] {
  const cuts = chain.map(() => [0, 1]);
  for (const { t, otherT } of selfCrossings(chain).crossings)
    for (const place of [locate(chain, t), locate(chain, otherT)])
      if (place.t > 1e-9 && place.t < 1 - 1e-9) cuts[place.index].push(place.t);
  return chain.map((segment, i) => {
    const ts = cuts[i].sort((a, b) => a - b);
    return ts.slice(1).map((to, k) => subsegment(segment, ts[k], to));
  });
}

/** The part of a chain between two of its values of t. */
function stretchOf(chain: Chain, from: number, to: number): Bezier[] {
  return chain.flatMap((segment, i) => {
    const [start, end] = [Math.max(from * chain.length - i, 0), Math.min(to * chain.length - i, 1)];
    return end - start > 1e-9 ? [subsegment(segment, start, end)] : [];
  });
}

/** Where the profile is just twice the distance wide, its two offsets meet in a spike that distance cannot tell apart. */
function withoutSpikes(chain: Chain, closed: boolean, reach: number): Chain {
  const [spike] = selfCrossings(chain).crossings.toSorted((a, b) => a.t - b.t);
  if (!spike) return chain;
  const rest =
    closed && spike.otherT - spike.t > 0.5
      ? stretchOf(chain, spike.t, spike.otherT)
      : [...stretchOf(chain, 0, spike.t), ...stretchOf(chain, spike.otherT, 1)];
  return rest.length < chain.length ? withoutSpikes(joined(rest, closed, reach), closed, reach) : chain;
}

/**
 * The curve at a distance to the left of the direction of travel. As for a wall, only what keeps that distance from
 * all of the profile is kept, which cuts out the loops of corners and tight bends. Outside a corner, a straight piece
 * bridges the gap.
 */
export function offsetProfile(profile: Profile, by: number, tolerance: number): ChainProfile {
  const chain = chainOf(profile);
  const closed = isClosedChain(chain);
  // Finer than was asked, so that a loop can be told from the rest by its distance.
  const fine = tolerance / 10;
  const raw = offsetChain(chain, by, fine).runs.flat().map(simplest);
  const kept = (raw.length ? cutAtCrossings(joined(raw, closed, fine)) : [])
    .flat()
    .filter((piece) => distance(startOf(piece), pointAt(piece, 0.5)) > fine)
    .filter((piece) =>
      [0.25, 0.5, 0.75].every((t) => nearestOnChain(chain, pointAt(piece, t)).distance > Math.abs(by) - fine),
    );
  if (kept.length === 0) throw new InputError('nothing of the profile is left at that distance');
  const offset = joined(kept, closed, 10 * tolerance);
  const isSimple = selfCrossings(chain).crossings.length === 0;
  return chainProfile(isSimple ? withoutSpikes(offset, closed, 10 * tolerance) : offset, closed);
}
