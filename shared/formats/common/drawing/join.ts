import { boxOf } from '../../../curve/box';
import { chainPointAt, endOf, reverseChain, startOf } from '../../../curve/chain';
import type { Bezier, Chain } from '../../../curve/types';
import { distance, type Vec } from '../../../curve/vector';

/** Of the size of all the pieces together: what rounding leaves between ends that were one point. */
const REACH = 5e-5;

const NEIGHBOURS = [0, -1, 1].flatMap((x) => [0, -1, 1].map((y) => [x, y]));

/** Gives places that lie within rounding of each other the same number. */
function numbered(places: readonly Vec[]): number[] {
  const { min, max } = boxOf(places);
  const reach = REACH * distance(min, max);
  const cells = new Map<string, number>();
  return places.map((point, i) => {
    const [column, row] = point.map((value, axis) => Math.floor((value - min[axis]) / reach));
    const key = NEIGHBOURS.map(([x, y]) => `${column + x} ${row + y}`).find((near) => cells.has(near));
    if (!key) cells.set(`${column} ${row}`, i);
    return key ? (cells.get(key) as number) : i;
  });
}

const endsOf = (chain: Chain): Vec[] => [startOf(chain[0]), endOf(chain[chain.length - 1])];

/** An edge between two faces is often exported once for each, in either direction. */
function withoutDoubles(pieces: readonly Chain[]): Chain[] {
  const places = numbered(pieces.flatMap((chain) => [...endsOf(chain), chainPointAt(chain, 0.5)]));
  const seen = new Set<string>();
  return pieces.filter((_, i) => {
    const [start, end, middle] = places.slice(3 * i, 3 * i + 3);
    const key = `${Math.min(start, end)} ${Math.max(start, end)} ${middle}`;
    return !seen.has(key) && seen.add(key);
  });
}

/** Piece p has the ends 2p and 2p + 1. Gives the end that each one meets, where exactly two meet. */
function partnersOf(pieces: readonly Chain[]): Map<number, number> {
  const meetings = new Map<number, number[]>();
  numbered(pieces.flatMap(endsOf)).forEach(
    (place, end) => meetings.get(place)?.push(end) ?? meetings.set(place, [end]),
  );
  const partners = new Map<number, number>();
  for (const meeting of meetings.values())
    if (meeting.length === 2) partners.set(meeting[0], meeting[1]).set(meeting[1], meeting[0]);
  return partners;
}

/** CAD programs export each line and arc by itself. Gives the outlines that open pieces make, end to end. */
export function joinPieces(given: readonly Chain[]): { chain: Bezier[]; count: number }[] {
  if (given.length < 2) return [];
  const pieces = withoutDoubles(given);
  const partners = partnersOf(pieces);
  const isUsed = pieces.map(() => false);
  const ends = Array.from({ length: 2 * pieces.length }, (_, end) => end);
  // Loose ends go first, so that only loops are started in the middle.
  return [...ends.filter((end) => !partners.has(end)), ...ends].flatMap((first) => {
    const parts: Chain[] = [];
    for (
      let end: number | undefined = first;
      end !== undefined && !isUsed[end >> 1];
      end = partners.get(end ^ 1)
    ) {
      isUsed[end >> 1] = true;
      parts.push(end & 1 ? reverseChain(pieces[end >> 1]) : pieces[end >> 1]);
    }
    return parts.length > 1 ? [{ chain: parts.flat(), count: parts.length }] : [];
  });
}
