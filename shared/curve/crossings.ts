// Crossings of plane chains. A chain is cut into monotone pieces, which cannot cross themselves; a tree of boxes
// finds the pairs that might meet; and what the pairs report is merged where it spans a cut.

import { boxOf, negligible } from './box';
import { boxTree, visitMeetingPairs, type BoxTree } from './box-tree';
import { chainPointAt, endOf, isClosedChain, startOf } from './chain';
import { contactsBetween, type Contact, type Pair } from './contacts';
import { pointAt, subsegment } from './de-casteljau';
import { withEnds } from './homogeneous';
import { partOf, type BoundedPart } from './part';
import { turningPoints } from './tangent';
import type { Bezier, Chain } from './types';
import { distance, type Vec } from './vector';

export interface Crossing {
  readonly t: number;
  /** The same place on the other chain, or the later visit to it on the same one. */
  readonly otherT: number;
  readonly point: Vec;
}

/** A stretch that both share, as a rising range of t on each. */
export interface Overlap {
  readonly t: Pair;
  readonly otherT: Pair;
}

/** Both lists are in order of t. A touch is one crossing, and the ends of an overlap are none. */
export interface Crossings {
  readonly crossings: readonly Crossing[];
  readonly overlaps: readonly Overlap[];
}

/** Curves nearer than this fraction of the smaller segment's size are in contact. */
const CONTACT = 1e-10;

interface MonotonePiece {
  readonly curve: Bezier;
  /** The chain's t at its ends. */
  readonly from: number;
  readonly to: number;
  /** The segment's contact distance, and the part of that which rounding forces on any pair. */
  readonly gap: number;
  readonly rounding: number;
  /** Its bounding volumes, made when they are first needed. */
  part?: BoundedPart;
}

/** Until the end, places are counted in pieces: 2.5 is half way through the third. */
interface MonotonePieces {
  readonly list: readonly MonotonePiece[];
  readonly tree: BoxTree;
  /** The place that is the same as 0 on a closed chain, and infinite on an open one. */
  readonly period: number;
}

function cutIntoPieces(chain: Chain): MonotonePieces {
  const all = chain.flatMap((segment, index) => {
    const cuts = segment.points.length > 2 ? [0, ...turningPoints(segment), 1] : [0, 1];
    const joins = cuts.map((t) => pointAt(segment, t));
    return cuts.slice(1).map((to, i): MonotonePiece => ({
      curve: cuts.length > 2 ? withEnds(subsegment(segment, cuts[i], to), joins[i], joins[i + 1]) : segment,
      from: (index + cuts[i]) / chain.length,
      to: (index + to) / chain.length,
      gap: negligible(segment, CONTACT),
      rounding: 8 * negligible(segment),
    }));
  });
  const moving = all.filter(({ curve, rounding }) => distance(startOf(curve), endOf(curve)) > rounding);
  const list = moving.length ? moving : [all[0]];
  const boxes = list.map(({ curve, gap, rounding }) => {
    const { min, max } = boxOf([startOf(curve), endOf(curve)]);
    return { min: min.map((x) => x - gap - rounding), max: max.map((x) => x + gap + rounding) };
  });
  return { list, tree: boxTree(boxes), period: isClosedChain(chain) ? list.length : Infinity };
}

/** Monotone neighbours that keep going the same way along some axis meet only at their join. */
function continuesMonotone(before: MonotonePiece, after: MonotonePiece): boolean {
  return [0, 1].some((axis) => {
    const [a, b] = [before, after].map(({ curve, rounding }) => {
      const advance = endOf(curve)[axis] - startOf(curve)[axis];
      return Math.abs(advance) > rounding ? Math.sign(advance) : 0;
    });
    return a + b !== 0;
  });
}

function findContacts(first: MonotonePieces, second: MonotonePieces): Contact[] {
  const contacts: Contact[] = [];
  visitMeetingPairs(first.tree, second.tree, (i, j) => {
    const [a, b] = [first.list[i], second.list[j]];
    if (first === second && (j === i + 1 || j - i === first.period - 1) && continuesMonotone(a, b)) return;
    const gap = Math.min(a.gap, b.gap) + Math.max(a.rounding, b.rounding);
    const place = ([s, t]: Pair): Pair => [i + s, j + t];
    for (const { from, to, at } of contactsBetween(
      (a.part ??= partOf(a.curve)),
      (b.part ??= partOf(b.curve)),
      gap,
    ))
      contacts.push({ from: place(from), to: place(to), at: at && place(at) });
  });
  return contacts;
}

const SLACK = 1e-9;

const rangeOf = ({ from, to }: Contact, curve: number): Pair => [from[curve], to[curve]];

function rangesMeet(a: Pair, b: Pair, period = Infinity): boolean {
  return [0, period, -period].some((shift) => a[0] + shift <= b[1] + SLACK && b[0] <= a[1] + shift + SLACK);
}

function mergeAcrossCuts(contacts: readonly Contact[]): Contact[] {
  const merged: Contact[] = [];
  let open: Contact[] = [];
  for (let next of contacts.toSorted((a, b) => a.from[0] - b.from[0])) {
    const kept: Contact[] = [];
    for (const earlier of open) {
      if (earlier.to[0] + SLACK < next.from[0]) merged.push(earlier);
      else if (!rangesMeet(rangeOf(earlier, 1), rangeOf(next, 1))) kept.push(earlier);
      else
        next = {
          from: [Math.min(earlier.from[0], next.from[0]), Math.min(earlier.from[1], next.from[1])],
          to: [Math.max(earlier.to[0], next.to[0]), Math.max(earlier.to[1], next.to[1])],
          at: next.at && earlier.at,
        };
    }
    open = [...kept, next];
  }
  return [...merged, ...open].sort((a, b) => a.from[0] - b.from[0] || a.from[1] - b.from[1]);
}

/** A contact at the seam of a closed chain is found at both its ends. */
function dropSeamTwins(
  contacts: readonly Contact[],
  first: MonotonePieces,
  second: MonotonePieces,
): Contact[] {
  const periods = [first.period, second.period];
  const atSeam = contacts.filter((contact) =>
    periods.some((period, k) => period < Infinity && rangesMeet(rangeOf(contact, k), [0, 0], period)),
  );
  const areSame = (a: Contact, b: Contact): boolean =>
    (first === second ? [0, 1] : [0]).some((swap) =>
      periods.every((period, k) => rangesMeet(rangeOf(a, k), rangeOf(b, k ^ swap), period)),
    );
  const twins = new Set(
    atSeam.filter((a, i) => a.at && atSeam.some((b, j) => (j < i || !b.at) && areSame(a, b))),
  );
  return contacts.filter((contact) => !twins.has(contact));
}

function chainT({ list }: MonotonePieces, place: number): number {
  const index = Math.min(Math.floor(place), list.length - 1);
  const fraction = place - index;
  return (1 - fraction) * list[index].from + fraction * list[index].to;
}

function findCrossings(chain: Chain, first: MonotonePieces, second: MonotonePieces): Crossings {
  const crossings: Crossing[] = [];
  const overlaps: Overlap[] = [];
  for (const contact of dropSeamTwins(mergeAcrossCuts(findContacts(first, second)), first, second)) {
    const { from, to, at } = contact;
    if (!at)
      overlaps.push({
        t: [chainT(first, from[0]), chainT(first, to[0])],
        otherT: [chainT(second, from[1]), chainT(second, to[1])],
      });
    else if (first !== second || !rangesMeet(rangeOf(contact, 0), rangeOf(contact, 1), first.period)) {
      const t = chainT(first, at[0]);
      crossings.push({ t, otherT: chainT(second, at[1]), point: chainPointAt(chain, t) });
    }
  }
  return { crossings: crossings.sort((a, b) => a.t - b.t), overlaps };
}

export function crossingsBetween(chain: Chain, other: Chain): Crossings {
  return findCrossings(chain, cutIntoPieces(chain), cutIntoPieces(other));
}

/** Joins and cusps are not crossings. Going back over the same ground is an overlap. */
export function selfCrossings(chain: Chain): Crossings {
  const pieces = cutIntoPieces(chain);
  return findCrossings(chain, pieces, pieces);
}
