import { boxOf } from '../../../curve/box';
import { endOf, reverseChain, startOf } from '../../../curve/chain';
import type { Bezier, Chain } from '../../../curve/types';
import { distance } from '../../../curve/vector';

/** Of the size of all the pieces together: what rounding leaves between ends that were one point. */
const REACH = 5e-5;

const NEIGHBOURS = [0, -1, 1].flatMap((x) => [0, -1, 1].map((y) => [x, y]));

/** Piece p has the ends 2p and 2p + 1. Gives the end that each one meets, where exactly two meet. */
function partnersOf(pieces: readonly Chain[]): Map<number, number> {
  const ends = pieces.flatMap((chain) => [startOf(chain[0]), endOf(chain[chain.length - 1])]);
  const { min, max } = boxOf(ends);
  const reach = REACH * distance(min, max);
  const meetings = new Map<string, number[]>();
  ends.forEach((point, end) => {
    const [column, row] = point.map((value, i) => Math.floor((value - min[i]) / reach));
    const key = NEIGHBOURS.map(([x, y]) => `${column + x} ${row + y}`).find((near) => meetings.has(near));
    if (key) meetings.get(key)?.push(end);
    else meetings.set(`${column} ${row}`, [end]);
  });
  const partners = new Map<number, number>();
  for (const meeting of meetings.values())
    if (meeting.length === 2) partners.set(meeting[0], meeting[1]).set(meeting[1], meeting[0]);
  return partners;
}

/** CAD programs export each line and arc by itself. Gives the outlines that open pieces make, end to end. */
export function joinPieces(pieces: readonly Chain[]): { chain: Bezier[]; count: number }[] {
  if (pieces.length < 2) return [];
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
