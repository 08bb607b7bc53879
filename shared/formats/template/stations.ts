// The places that a turner or a potter measures: the ends, the corners, and the widest and narrowest places.
import { chainPointAt, endOf, isClosedChain, startOf } from '../../curve/chain';
import { chainExtrema } from '../../curve/chain-features';
import { tangentAt } from '../../curve/tangent';
import type { Chain } from '../../curve/types';
import { distance, dot, type Vec } from '../../curve/vector';

/** A join that turns by more than 2° is a corner. Between the short lines of a measured profile it takes 20°. */
const CORNER = { drawn: Math.cos((2 * Math.PI) / 180), measured: Math.cos((20 * Math.PI) / 180) };
const MOST_DRAWN_SEGMENTS = 40;
/** In mm. Places closer than this are one. */
const APART = 0.05;

function cornersOf(chain: Chain): number[] {
  const isMeasured = chain.length > MOST_DRAWN_SEGMENTS && chain.every(({ points }) => points.length === 2);
  const first = isClosedChain(chain) ? 0 : 1;
  return [...chain.keys()]
    .slice(first)
    .filter(
      (i) =>
        dot(tangentAt(chain[(i || chain.length) - 1], 1), tangentAt(chain[i], 0)) <
        CORNER[isMeasured ? 'measured' : 'drawn'],
    )
    .map((i) => i / chain.length);
}

/** Of an upright chain, from the bottom up. Past `most`, those that stand out least from their neighbours are left out. */
export function stationsOf(chain: Chain, most: number): { places: Vec[]; leftOut: number } {
  const between = [...cornersOf(chain), ...chainExtrema(chain, 0)]
    .sort((a, b) => a - b)
    .map((t) => chainPointAt(chain, t));
  const all = (
    isClosedChain(chain) ? between : [startOf(chain[0]), ...between, endOf(chain[chain.length - 1])]
  ).filter((place, i, list) => i === 0 || distance(place, list[i - 1]) > APART);
  const [widest, narrowest] = [Math.max, Math.min].map((pick) =>
    all.reduce((best, [x]) => pick(best, Math.abs(x)), Math.abs(all[0]?.[0])),
  );
  const standingOut = (place: Vec, i: number): number =>
    i === 0 || i === all.length - 1 || [widest, narrowest].includes(Math.abs(place[0]))
      ? Number.MAX_VALUE
      : Math.min(distance(place, all[i - 1]), distance(place, all[i + 1]));
  const places = all
    .map((place, i) => ({ place, rank: standingOut(place, i) }))
    .sort((a, b) => b.rank - a.rank)
    .slice(0, most)
    .map(({ place }) => place)
    .sort((a, b) => a[1] - b[1] || Math.abs(a[0]) - Math.abs(b[0]));
  return { places, leftOut: all.length - places.length };
}
