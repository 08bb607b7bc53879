// The curve that some work should come from, and the lists of samples that a right program could take of it.
import { boxOf } from '../../curve/box';
import { chainPointAt, endOf, startOf } from '../../curve/chain';
import { isStraight } from '../../curve/flatness';
import { sampleChain } from '../../curve/sample';
import type { Chain, Sampling } from '../../curve/types';
import { distance, type Vec } from '../../curve/vector';
import type { Design } from '../../document/document';
import { chainOf, kindOf, sampleProfile } from '../../document/profile';
import { InputError, orRefusal } from '../../errors';
import { mapChain } from '../../surface/axis';
import { roundingOf } from '../rounding';

export interface TargetCurve {
  readonly chain: Chain;
  readonly ends: readonly [Vec, Vec];
  /** Whether it is a list of points, which are its samples, and not a curve to be sampled. */
  readonly isPolyline: boolean;
  /** How far its own places may be out. */
  readonly tolerance: number;
  /** The right lists of samples, with this many as the task counts them. With no count, only its own. */
  readonly listsWith: (samples?: number) => Vec[][];
  /** The counts, as the task would state them, that give about this many samples in all. */
  readonly countsNear: (total: number) => number[];
}

const SPACINGS = ['t', 'length'] as const;

/** `move` takes a point of the design to where the work should have it. `inSpace` is the design's curve, if it has z. */
export function targetOf(
  { profile, sampling }: Design,
  move: (point: Vec) => Vec,
  inSpace?: Chain,
): TargetCurve {
  const chain = mapChain(inSpace ?? chainOf(profile), move);
  const { samplesPer } = kindOf(profile);
  const { min, max } = boxOf(chain.flatMap(({ points }) => points));
  const size = distance(min, max);
  const own = (settings: Sampling): Vec[] => {
    const { count, dimension, points } = inSpace
      ? sampleChain(inSpace, settings)
      : sampleProfile(profile, settings);
    return Array.from({ length: count }, (_, i) =>
      move([...points.subarray(dimension * i, dimension * (i + 1))]),
    );
  };
  const evenInT = (steps: number): Vec[] =>
    Array.from({ length: steps + 1 }, (_, i) => chainPointAt(chain, i / steps));
  const straight = samplesPer === 'segment' && chain.length > 1 ? chain.filter(isStraight).length : 0;
  return {
    chain,
    ends: [startOf(chain[0]), endOf(chain[chain.length - 1])],
    isPolyline: samplesPer === null,
    // A polyline may itself be a file of rounded samples.
    tolerance: Math.max(
      1e-6 * size,
      samplesPer ? 0 : Math.min(1e-3 * size, roundingOf(chain.flatMap(startOf), size)),
    ),
    listsWith(samples) {
      const lists =
        samples === undefined || !samplesPer
          ? [() => own(sampling)]
          : [
              ...SPACINGS.map((spacing) => () => own({ samples, spacing, tolerance: null })),
              // We give a straight segment only its ends. Other programs sample it, or spread their samples over the whole.
              ...(straight ? [() => evenInT(chain.length * (samples - 1))] : []),
              ...(samplesPer === 'segment' && chain.length > 1 ? [() => evenInT(samples - 1)] : []),
            ];
      return lists
        .map((list) => orRefusal(list))
        .filter((list): list is Vec[] => !(list instanceof InputError));
    },
    countsNear(total) {
      const counts = [
        (total - 1) / chain.length,
        (total - 1 - straight) / (chain.length - straight),
        total - 1,
      ];
      return samplesPer
        ? [...new Set(counts.filter((steps) => Number.isInteger(steps) && steps > 0))].map(
            (steps) => steps + 1,
          )
        : [];
    },
  };
}

/** Whether two lists go through the same places in the same order. Either may repeat a place. */
export function isSameList(found: readonly Vec[], wanted: readonly Vec[], tolerance: number): boolean {
  const gap = (i: number, k: number): number =>
    i < found.length && k < wanted.length ? distance(found[i], wanted[k]) : Infinity;
  let [i, k] = [0, 0];
  while (gap(i, k) <= tolerance) {
    if (i === found.length - 1 && k === wanted.length - 1) return true;
    const [both, one, other] = [gap(i + 1, k + 1), gap(i + 1, k), gap(i, k + 1)];
    const least = Math.min(both, one, other);
    if (least === both || least === one) i++;
    if (least === both || least !== one) k++;
  }
  return false;
}
