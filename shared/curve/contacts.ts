// Where two monotone pieces of plane curve meet. Both are halved until their control polygons are apart, they
// can cross only once, or they are as good as straight. Newton's method then makes each meeting exact.

import { boxesMeet, boxOf } from './box';
import { endOf, startOf } from './chain';
import { pointAt } from './de-casteljau';
import { distanceToChord, isStraight } from './flatness';
import { nearestOn } from './nearest';
import { areApart, halvesOf, type BoundedPart } from './part';
import type { Bezier } from './types';
import { cross2, distance, lerp, subtract, type Vec } from './vector';
import { trace } from './velocity';

/** A parameter on each of two curves. */
export type Pair = readonly [number, number];

/** A stretch, often of no length, over which two curves cannot be told apart. */
export interface Contact {
  readonly from: Pair;
  readonly to: Pair;
  /** The one place that stands for it, or null when the curves run together. */
  readonly at: Pair | null;
}

/** Parts that share no direction cross once at most. That crossing, if Newton's method finds it. */
function onlyCrossing(a: BoundedPart, b: BoundedPart, gap: number): Pair | undefined {
  const angle = Math.asin(Math.min(Math.abs(cross2(a.direction, b.direction)), 1));
  if (a.spread + b.spread >= angle) return undefined;
  const { at, miss } = polish(a.curve, b.curve, [0.5, 0.5]);
  return miss <= gap / 4 ? at : undefined;
}

const onWhole = ({ from, to }: BoundedPart, t: number): number => from + (to - from) * t;

function whereChordsMeet(a: Bezier, b: Bezier, gap: number): Vec | undefined {
  const [p, q, r, s] = [startOf(a), endOf(a), startOf(b), endOf(b)];
  const [sideP, sideQ] = [p, q].map((point) => cross2(subtract(s, r), subtract(point, r)));
  const crossing = sideP * sideQ < 0 ? [lerp(p, q, sideP / (sideP - sideQ))] : [];
  return (
    [...crossing, p, q].find((point) => distanceToChord(point, r, s) <= gap) ??
    [r, s].find((point) => distanceToChord(point, p, q) <= gap)
  );
}

/** Places where the curves come within about `gap`. Undefined when they stay so close that the search is too long. */
function subdivide(a: BoundedPart, b: BoundedPart, gap: number): Pair[] | undefined {
  // A halving costs about degree² operations, and a few hundred besides.
  let halvingsLeft = 4000 + 4e7 / (Math.max(a.curve.points.length, b.curve.points.length) ** 2 + 400);
  const hits: Pair[] = [];
  const search = (first: BoundedPart, second: BoundedPart): void => {
    if (halvingsLeft < 0 || areApart(first, second, gap)) return;
    const crossing = onlyCrossing(first, second, gap);
    if (crossing) hits.push([onWhole(first, crossing[0]), onWhole(second, crossing[1])]);
    else if (Math.max(first.error, second.error) > gap / 4) {
      halvingsLeft--;
      if (first.error > second.error) for (const half of halvesOf(first)) search(half, second);
      else for (const half of halvesOf(second)) search(first, half);
    } else {
      const point = whereChordsMeet(first.curve, second.curve, gap);
      if (point)
        hits.push([
          onWhole(first, nearestOn(first.curve, point).t),
          onWhole(second, nearestOn(second.curve, point).t),
        ]);
    }
  };
  search(a, b);
  return halvingsLeft < 0 ? undefined : hits;
}

/** Newton's method on a(s) = b(t), for as long as it brings the two points closer. */
function polish(a: Bezier, b: Bezier, start: Pair): { at: Pair; miss: number } {
  const [onA, onB, alongA, alongB] = Array.from({ length: 4 }, () => [0, 0]);
  let best = { at: start, miss: Infinity };
  let [s, t] = start;
  for (let round = 0; round < 50 && s >= 0 && s <= 1 && t >= 0 && t <= 1; round++) {
    trace(a, s, onA, alongA);
    trace(b, t, onB, alongB);
    if (!(distance(onA, onB) < best.miss)) break;
    best = { at: [s, t], miss: distance(onA, onB) };
    s += cross2(subtract(onB, onA), alongB) / cross2(alongA, alongB);
    t += cross2(subtract(onB, onA), alongA) / cross2(alongA, alongB);
  }
  return best;
}

/** The ends of either curve that lie on the other. */
function endContacts(a: Bezier, b: Bezier, gap: number): Pair[] {
  const endsOn = (curve: Bezier, other: Bezier): Pair[] =>
    [0, 1].flatMap((end): Pair[] => {
      const point = pointAt(curve, end);
      const otherEnd = [0, 1].find((t) => distance(point, pointAt(other, t)) <= gap);
      if (otherEnd !== undefined) return [[end, otherEnd]];
      if (!boxesMeet({ min: point, max: point }, boxOf(other.points), gap)) return [];
      const nearest = nearestOn(other, point);
      return nearest.distance <= gap ? [[end, nearest.t]] : [];
    });
  return [...endsOn(a, b), ...endsOn(b, a).map(([t, s]): Pair => [s, t])].sort((p, q) => p[0] - q[0]);
}

function contactOver(hits: readonly Pair[], at: Pair | null): Contact {
  const extreme = (pick: (a: number, b: number) => number): Pair =>
    hits.reduce((p, q) => [pick(p[0], q[0]), pick(p[1], q[1])]);
  return { from: extreme(Math.min), to: extreme(Math.max), at };
}

/** Fractions of a stretch at which it is checked. They are uneven, so that no symmetry can hide a gap. */
const CHECKS = [0.382, 0.71, 0.13, 0.92, 0.55];

/** Both curves must be monotone in x and in y. Points no more than `gap` apart count as the same. */
export function contactsBetween(partA: BoundedPart, partB: BoundedPart, gap: number): Contact[] {
  if (areApart(partA, partB, gap)) return [];
  const [a, b] = [partA.curve, partB.curve];
  const apart = (p: Pair, q: Pair): number => distance(pointAt(a, p[0]), pointAt(a, q[0]));
  const staysClose = (p: Pair, q: Pair): boolean =>
    CHECKS.every((fraction) => nearestOn(b, pointAt(a, p[0] + fraction * (q[0] - p[0]))).distance <= 4 * gap);

  // Polynomial curves that run together anywhere do so until one of them ends.
  const ends = endContacts(a, b, gap);
  const [first, last] = [ends[0], ends[ends.length - 1]];
  // Curves that only touch also stay within the gap, for about the square root of the gap times their size.
  const shortest = (isStraight(a) && isStraight(b) ? 100 : 1e6) * gap;
  if (ends.length > 1 && apart(first, last) > shortest && staysClose(first, last))
    return [contactOver(ends, null)];

  const hits = subdivide(partA, partB, gap);
  if (!hits) return contactsBetween(partA, partB, 10 * gap);
  // Curves that touch stay within the gap for a while, and so give many hits for one contact.
  const groups: Pair[][] = [];
  [...ends, ...hits]
    .sort((p, q) => p[0] - q[0])
    .forEach((hit, i, all) => {
      if (i > 0 && (apart(all[i - 1], hit) <= 4 * gap || staysClose(all[i - 1], hit)))
        groups[groups.length - 1].push(hit);
      else groups.push([hit]);
    });
  return groups.map((group) =>
    contactOver(group, group.find((hit) => ends.includes(hit)) ?? polish(a, b, group[group.length >> 1]).at),
  );
}
