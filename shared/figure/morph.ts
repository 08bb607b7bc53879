// The marks on the way from one figure to another.
import { lerp, type Vec } from '../curve/vector';
import type { Mark } from './marks';

const between = (a: number, b: number, t: number): number => (1 - t) * a + t * b;

export const channelsOf = (colour: string): Vec =>
  [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));

export const mixedColour = (a: string, b: string, t: number): string =>
  `#${lerp(channelsOf(a), channelsOf(b), t)
    .map((value) => Math.round(value).toString(16).padStart(2, '0'))
    .join('')}`;

const pointsOf = (mark: Mark): readonly Vec[] => (mark.kind === 'label' ? [mark.at] : mark.points);

/** One can be turned into the other by moving its points. */
function areAlike(a: Mark, b: Mark): boolean {
  if (a.kind === 'label' && b.kind === 'label') return a.text === b.text && a.tick === b.tick;
  return a.kind === b.kind && pointsOf(a).length === pointsOf(b).length;
}

function areInOnePlace(a: Mark, b: Mark): boolean {
  const others = pointsOf(b);
  return pointsOf(a).every((point, i) => point.every((value, axis) => value === others[i][axis]));
}

/** The likeliest signs that two marks are one thing come first. */
const MATCHES: readonly ((a: Mark, b: Mark) => boolean)[] = [
  (a, b) => a.colour === b.colour && areInOnePlace(a, b),
  areInOnePlace,
  (a, b) => a.colour === b.colour || a.kind === 'label',
];

/** What goes to nothing as a mark comes or goes. */
function strengthOf(mark: Mark): number {
  if (mark.kind === 'line') return mark.width;
  return mark.kind === 'dots' ? mark.size : mark.kind === 'fill' ? mark.opacity : 1;
}

function withStrength(mark: Mark, strength: number): Mark[] {
  if (mark.kind === 'label') return strength > 0.5 ? [mark] : [];
  if (strength === 0) return [];
  if (mark.kind === 'line') return [{ ...mark, width: strength }];
  return [mark.kind === 'dots' ? { ...mark, size: strength } : { ...mark, opacity: strength }];
}

function moved(from: Mark, to: Mark, t: number): Mark[] {
  const ends = pointsOf(to);
  const points = pointsOf(from).map((point, i) => lerp(point, ends[i], t));
  const colour = mixedColour(from.colour, to.colour, t);
  const mark = to.kind === 'label' ? { ...to, colour, at: points[0] } : { ...to, colour, points };
  return withStrength(mark, between(strengthOf(from), strengthOf(to), t));
}

/** A mark that both figures have moves. One that is new grows in, and one that has gone dwindles. */
export function morphedMarks(from: readonly Mark[], to: readonly Mark[], t: number): Mark[] {
  const unmatched = new Set(from);
  const origins: (Mark | undefined)[] = [];
  for (const matches of MATCHES) {
    to.forEach((mark, i) => {
      if (origins[i]) return;
      // One that lies on the mark before it, as the hole in a ring does, comes from where that comes from.
      const isStacked = i > 0 && areAlike(to[i - 1], mark) && areInOnePlace(to[i - 1], mark);
      const under = origins[i - 1];
      const fits = (old: Mark): boolean => !isStacked || (under !== undefined && areInOnePlace(under, old));
      const origin = [...unmatched].find((old) => areAlike(old, mark) && matches(old, mark) && fits(old));
      if (origin && unmatched.delete(origin)) origins[i] = origin;
    });
  }
  return [
    ...[...unmatched].flatMap((mark) => withStrength(mark, (1 - t) * strengthOf(mark))),
    ...to.flatMap((mark, i) => {
      const origin = origins[i];
      return origin ? moved(origin, mark, t) : withStrength(mark, t * strengthOf(mark));
    }),
  ];
}
