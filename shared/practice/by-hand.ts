// What a student does by moving points: where they start, where they belong, and what is still off.
import { boxOf } from '../curve/box';
import { chainPointAt, locate } from '../curve/chain';
import { continuityOf, type ContinuityClass } from '../curve/continuity';
import { pointAt } from '../curve/de-casteljau';
import { derivativesAt } from '../curve/derivatives';
import { nearestOn, nearestOnChain } from '../curve/nearest';
import type { Bezier, Chain } from '../curve/types';
import { add, distance, lerp, norm, scale, subtract, type Vec } from '../curve/vector';
import { isClosed, positionOf, withPlaces } from '../document/points';
import { chainOf, type Profile } from '../document/profile';
import { InputError } from '../errors';
import { longestSide } from '../mesh/bounds';
import { rounded, type Verdict } from './verdict';

/** The fraction of the curve's size, or of a derivative, within which a hand can work. */
export const BY_HAND = 0.02;
const MOST_MOVED_POINTS = 12;

export interface HandVerdict extends Verdict {
  /** From the student's curve to the target, where they are furthest apart. */
  readonly gap?: readonly Vec[];
}

export interface HandTask {
  /** Of the points that the student moves. */
  readonly names: readonly string[];
  readonly start: readonly Vec[];
  readonly solution: readonly Vec[];
  readonly size: number;
  /** The curve and its control points, with the moved points at these places. */
  readonly curveWith: (places: readonly Vec[]) => { chain: Chain; polygon: readonly Vec[] };
  readonly judge: (places: readonly Vec[]) => HandVerdict;
}

function sizeOf(points: readonly Vec[]): number {
  const size = longestSide(boxOf(points));
  if (!size) throw new InputError('this question needs a curve, and not a single place');
  return size;
}

const tracedPoints = (chain: Chain, count: number): Vec[] =>
  Array.from({ length: count + 1 }, (_, i) => chainPointAt(chain, i / count));

/** Place the curve's point for t. */
export function pointTask(profile: Profile, t: number): HandTask {
  const [chain, polygon] = [chainOf(profile), profile.points.map(positionOf)];
  const { index, t: local } = locate(chain, t);
  const [segment, size] = [chain[index], sizeOf(chain[index].points)];
  const [target, reach] = [pointAt(segment, local), BY_HAND * size];
  const { min, max } = boxOf(segment.points);
  const corners = [[max[0], min[1]], [min[0], max[1]], min, max].map((corner) =>
    lerp(corner, lerp(min, max, 0.5), -0.1),
  );
  const clearance = (place: Vec): number =>
    Math.min(distance(place, target), ...segment.points.map((point) => distance(place, point)));
  return {
    names: ['C'],
    start: [corners.reduce((best, each) => (clearance(each) > clearance(best) ? each : best))],
    solution: [target],
    size,
    curveWith: () => ({ chain, polygon }),
    judge([place]) {
      if (distance(place, target) <= reach) return { outcome: 'right', says: '' };
      const nearest = nearestOn(segment, place);
      if (nearest.distance > reach)
        return {
          outcome: 'wrong',
          says: `It is ${rounded(nearest.distance, 2)} away from the ${chain.length > 1 ? 'segment' : 'curve'}.`,
        };
      const isMirrored = Math.abs(local - 0.5) > 0.1 && distance(place, pointAt(segment, 1 - local)) <= reach;
      const side = nearest.t > local ? 'too far along' : 'not far enough along';
      return {
        outcome: distance(place, target) <= 2 * reach ? 'close' : 'wrong',
        says: isMirrored
          ? 'That is the point for 1 − t. Measure each leg from its start.'
          : `It is on the curve, but ${side}.`,
      };
    },
  };
}

/** The place of control point `order` at which that derivative starts as wanted. It depends on the point linearly. */
function placeFor(segment: Bezier, order: number, wanted: Vec): Vec {
  const own = segment.points[order];
  const derivativeWith = (place: Vec): Vec =>
    derivativesAt({ ...segment, points: segment.points.with(order, place) }, 0)[
      order === 1 ? 'velocity' : 'acceleration'
    ];
  const now = derivativeWith(own);
  const gain = derivativeWith(add(own, [1, 0]))[0] - now[0];
  return add(own, scale(subtract(wanted, now), 1 / gain));
}

function joinFeedback(before: Bezier, after: Bezier, grade: ContinuityClass): string {
  const { holds, angle, arriving, leaving, name } = continuityOf(before, after, BY_HAND);
  const times = (a: number, b: number): string => `${rounded(Math.abs(a / b))} times`;
  if (!norm(leaving.velocity)) return 'The handle lies on the join, so the curve stops there.';
  if (!holds.G1) return `There is still a corner, of ${rounded((angle * 180) / Math.PI, 2)}°.`;
  if (grade !== 'G2' && !holds.C1)
    return `The tangents agree, so it is ${name}. But it leaves at ${times(norm(leaving.velocity), norm(arriving.velocity))} the speed at which it arrives.`;
  if (grade === 'C2' && holds.G2)
    return 'Velocity and curvature agree. The accelerations still differ along the tangent.';
  const lead = `It is ${name}, but`;
  if (arriving.curvature * leaving.curvature < 0) return `${lead} the two sides bend opposite ways.`;
  return `${lead} it leaves ${Math.abs(leaving.curvature) > Math.abs(arriving.curvature) ? 'more' : 'less'} sharply bent than it arrives.`;
}

/** Give a join a grade, by moving the points after it. Joins count from 1. */
export function joinTask(profile: Profile, join: number, grade: ContinuityClass): HandTask {
  const chain = chainOf(profile);
  if (join >= chain.length)
    throw new InputError(`this question needs a curve of ${join + 1} segments or more`);
  const [before, after] = [chain[join - 1], chain[join]];
  const count = Number(grade[1]);
  // A segment's last point may move only if no other segment starts there.
  const isLast = join === chain.length - 1 && !isClosed(profile);
  if (after.points.length - (isLast ? 1 : 2) < count)
    throw new InputError(`this question needs a segment of higher degree after the join`);
  const { velocity, acceleration } = derivativesAt(before, 1);
  if (!norm(velocity)) throw new InputError('this question needs a handle before the join');
  if (continuityOf(before, after, BY_HAND).holds[grade])
    throw new InputError(`this question needs a join that is not yet ${grade}`);
  const moved = (places: readonly Vec[]): Bezier => ({
    ...after,
    points: after.points.map((point, i) => places[i - 1] ?? point),
  });
  const handle = placeFor(after, 1, velocity);
  return {
    names: ['Q₁', 'Q₂'].slice(0, count),
    start: after.points.slice(1, count + 1),
    solution: count === 1 ? [handle] : [handle, placeFor(moved([handle]), 2, acceleration)],
    size: sizeOf([...before.points, ...after.points]),
    curveWith: (places) => ({
      chain: chain.with(join, moved(places)),
      polygon: [...before.points, ...moved(places).points.slice(1)],
    }),
    judge(places) {
      const isMoving = distance(places[0], after.points[0]) > 0;
      return isMoving && continuityOf(before, moved(places), BY_HAND).holds[grade]
        ? { outcome: 'right', says: '' }
        : { outcome: 'wrong', says: joinFeedback(before, moved(places), grade) };
    },
  };
}

/** The Hausdorff distance, as the two places that it is between. */
function widestGap(mine: Chain, target: Chain): Vec[] {
  const gapsFrom = (from: Chain, to: Chain): Vec[][] =>
    tracedPoints(from, 40 + 16 * from.length).map((point) => [
      point,
      chainPointAt(to, nearestOnChain(to, point).t),
    ]);
  return [...gapsFrom(mine, target), ...gapsFrom(target, mine).map((gap) => gap.toReversed())].reduce(
    (widest, gap) => (distance(gap[0], gap[1]) > distance(widest[0], widest[1]) ? gap : widest),
  );
}

const WAYS = [
  'right',
  'up and right',
  'up',
  'up and left',
  'left',
  'down and left',
  'down',
  'down and right',
];

/** Move the control points between the ends until the curve lies on the profile's. Only the shape counts. */
export function matchTask(profile: Profile): HandTask {
  const [target, all] = [chainOf(profile), profile.points.map(positionOf)];
  const solution = all.slice(1, -1);
  if (solution.length < 1 || solution.length > MOST_MOVED_POINTS)
    throw new InputError(`this question needs a curve of 3 to ${MOST_MOVED_POINTS + 2} control points`);
  const traced = tracedPoints(target, 100);
  const [size, { min, max }] = [sizeOf(traced), boxOf(traced)];
  const [first, last] = [all[0], all[all.length - 1]];
  // Along the chord, or where the ends are together, along the diagonal.
  const [from, to] = distance(first, last) > 0.3 * size ? [first, last] : [min, max];
  const names = solution.map(
    (_, i) => `P${[...String(i + 1)].map((digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]).join('')}`,
  );
  const curveWith: HandTask['curveWith'] = (places) => ({
    chain: chainOf(withPlaces(profile, new Map(places.map((place, i) => [i + 1, place])))),
    polygon: [first, ...places, last],
  });
  const judge: HandTask['judge'] = (places) => {
    const gap = widestGap(curveWith(places).chain, target);
    const width = distance(gap[0], gap[1]);
    if (width <= BY_HAND * size) return { outcome: 'right', says: '' };
    const misses = places.map((place, i) => distance(place, solution[i]));
    const worst = misses.indexOf(Math.max(...misses));
    const [dx, dy] = subtract(solution[worst], places[worst]);
    const way = WAYS[(Math.round((4 * Math.atan2(dy, dx)) / Math.PI) + 8) % 8];
    return {
      outcome: width <= 2 * BY_HAND * size ? 'close' : 'wrong',
      says: `The curves are ${rounded(width, 2)} apart at the mark, and may be ${rounded(BY_HAND * size, 2)}. Try ${names[worst]} further ${way}.`,
      gap,
    };
  };
  const start = solution.map((_, i) => lerp(from, to, (i + 1) / (all.length - 1)));
  if (judge(start).outcome === 'right') throw new InputError('this question needs a curve that bends');
  return { names, start, solution, size, curveWith, judge };
}
