import { endOf, isClosedChain, locate, startOf } from '../../curve/chain';
import { crossingsBetween } from '../../curve/crossings';
import { subsegment } from '../../curve/de-casteljau';
import { isStraight } from '../../curve/flatness';
import { offsetChain } from '../../curve/offset';
import type { Bezier, Chain } from '../../curve/types';
import { distance } from '../../curve/vector';
import { InputError } from '../../errors';
import { chainProfile } from '../chain-profile';
import type { ChainProfile, Profile } from '../profile';
import { chainOf } from '../profile-curve';

function partOf(run: Chain, from: number, to: number): Chain {
  const [first, last] = [locate(run, from), locate(run, to)];
  return run
    .slice(first.index, last.index + 1)
    .map((piece, i) => subsegment(piece, i === 0 ? first.t : 0, first.index + i === last.index ? last.t : 1));
}

const simplest = (piece: Bezier): Bezier =>
  isStraight(piece) ? { points: [startOf(piece), endOf(piece)] } : piece;

/**
 * The curve at a distance to the left of the direction of travel. Inside a corner its two sides are cut where they
 * cross; outside one, a straight piece bridges the gap.
 */
export function offsetProfile(profile: Profile, by: number, tolerance: number): ChainProfile {
  const chain = chainOf(profile);
  const closed = isClosedChain(chain);
  const runs = offsetChain(chain, by, tolerance).runs.filter((run) => run.length > 0);
  const hasGap = (before: Chain, after?: Chain): after is Chain =>
    after !== undefined && distance(endOf(before[before.length - 1]), startOf(after[0])) > tolerance;
  const following = (all: readonly Chain[], i: number): Chain | undefined =>
    all[closed ? (i + 1) % all.length : i + 1];

  const cuts = runs.map((run, i) => {
    const next = following(runs, i);
    return next !== run && hasGap(run, next) ? crossingsBetween(run, next).crossings.at(-1) : undefined;
  });
  const trimmed = runs.flatMap((run, i) => {
    const [from, to] = [cuts.at(i - 1)?.otherT ?? 0, cuts[i]?.t ?? 1];
    return from < to ? [partOf(run, from, to).map(simplest)] : [];
  });
  if (trimmed.length === 0) throw new InputError('nothing of the profile is left at that distance');
  const bridged = trimmed.flatMap((run, i) => {
    const next = following(trimmed, i);
    return hasGap(run, next) ? [...run, { points: [endOf(run[run.length - 1]), startOf(next[0])] }] : run;
  });
  return chainProfile(bridged, closed);
}
