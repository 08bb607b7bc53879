// Why some samples, of a mesh's profile or of a list, are not a right list of their curve's.
import { bernsteinValues } from '../../curve/bernstein';
import { chainPointAt } from '../../curve/chain';
import { isStraight } from '../../curve/flatness';
import { LeastSquares } from '../../curve/least-squares';
import { nearestOnChain } from '../../curve/nearest';
import { distance, norm, scale, weightedSum, type Vec } from '../../curve/vector';
import { counted, listed } from '../../words';
import { median, numbersWhere } from '../checked-mesh';
import { doubt, fault, short, type Finding } from '../finding';
import { countFault } from '../reference';
import { isSameList, type TargetCurve } from './target';

/** In these findings, `vertices` are the numbers of samples. */
export interface FoundSamples {
  readonly points: readonly Vec[];
  /** The t of the nearest place on the curve to each. */
  readonly ts: readonly number[];
  readonly tolerance: number;
}

const MOST_DEGREE_EXPLAINED = 20;

/** Fits the factor before each term t^k (1 − t)^(n − k) P_k, and names those that are not its binomial coefficient. */
function wrongBinomials(
  points: readonly Vec[],
  { chain }: TargetCurve,
  tolerance: number,
): string | undefined {
  const [{ points: control, weights }] = chain;
  const degree = control.length - 1;
  if (chain.length > 1 || weights || degree > MOST_DEGREE_EXPLAINED || points.length < degree + 1)
    return undefined;
  const termsAt = (i: number): Vec[] =>
    bernsteinValues(degree, i / (points.length - 1)).map((value, k) => scale(control[k], value));
  // The unknowns are how far each factor is from 1, so the damping leaves a term that is zero anyway as it is.
  const fit = new LeastSquares(degree + 1, 1e-3 * tolerance);
  points.forEach((point, i) => {
    const terms = termsAt(i);
    point.forEach((value, axis) =>
      fit.add(
        terms.map((term) => term[axis]),
        terms.reduce((rest, term) => rest - term[axis], value),
      ),
    );
  });
  const binomials = bernsteinValues(degree, 0.5).map((value) => Math.round(value * 2 ** degree));
  const used = fit.solve().map((by, k) => Math.round((1 + by) * binomials[k]));
  const factors = used.map((value, k) => value / binomials[k]);
  if (!points.every((point, i) => distance(point, weightedSum(termsAt(i), factors)) <= tolerance))
    return undefined;
  const slips = numbersWhere(degree + 1, (k) => factors[k] !== 1).map(
    (k) => `P${k} has ${used[k]} for ${binomials[k]}`,
  );
  return slips.length ? `The binomial coefficients are wrong: ${listed(slips, 'and')}` : undefined;
}

/** The slip that accounts for every sample's place, if one does. `points` are in order, either way along. */
export function offCurveCause(
  points: readonly Vec[],
  target: TargetCurve,
  tolerance: number,
): string | undefined {
  const isRight = (moved: readonly Vec[]): boolean =>
    moved.length > 2 &&
    [undefined, ...target.countsNear(moved.length)].some((count) =>
      target.listsWith(count).some((list) => isSameList(moved, list, tolerance)),
    );
  for (const inOrder of [points, [...points].reverse()]) {
    if (isRight(inOrder.slice(0, -1))) return 'The loop over the samples goes one past the end of the curve';
    if (isRight(inOrder.map(([x, y, ...z]) => [y, x, ...z]))) return 'x and y are swapped';
    if (isRight(inOrder.map(([x, y, ...z]) => [x, -y, ...z])))
      return 'y is negated, as on a screen where it points down';
    const factor = norm(target.ends.flat()) / norm([...inOrder[0], ...inOrder[inOrder.length - 1]]);
    if (factor > 0 && isRight(inOrder.map((point) => scale(point, factor))))
      return `Every length is ${short(1 / factor)} times what it should be`;
    const binomials = wrongBinomials(inOrder, target, tolerance);
    if (binomials) return binomials;
  }
  return undefined;
}

export function foundOn(
  { chain, ends }: TargetCurve,
  points: readonly Vec[],
  tolerance: number,
): FoundSamples {
  const ts = points.map((point) => nearestOnChain(chain, point).t);
  // Where the curve closes, its start is also its end.
  if (distance(...ends) <= tolerance && ts.length > 2)
    for (const [end, next] of [
      [0, 1],
      [ts.length - 1, ts.length - 2],
    ])
      if (distance(points[end], ends[0]) <= tolerance) ts[end] = Math.round(ts[next]);
  return { points, ts, tolerance };
}

/** The samples' numbers in order of t, without those that repeat the one before. */
export function inOrderOfT({ points, ts, tolerance }: FoundSamples): number[] {
  const order = [...ts.keys()].sort((a, b) => ts[a] - ts[b]);
  return order.filter((sample, i) => i === 0 || distance(points[sample], points[order[i - 1]]) > tolerance);
}

const gapsInT = ({ ts }: FoundSamples, order: readonly number[]): number[] =>
  order.slice(1).map((sample, i) => ts[sample] - ts[order[i]]);

/** Whether each sample is at a whole multiple of a step in t. */
const areMultiples = (
  { points, ts, tolerance }: FoundSamples,
  { chain }: TargetCurve,
  step: number,
): boolean =>
  points.every(
    (point, i) =>
      distance(point, chainPointAt(chain, Math.min(1, step * Math.round(ts[i] / step)))) <= tolerance,
  );

/** `order` is from `inOrderOfT`. */
export function endFault(
  found: FoundSamples,
  target: TargetCurve,
  order: readonly number[],
): Finding | undefined {
  const { points, ts, tolerance } = found;
  const outermost = [order[0], order[order.length - 1]];
  const end = outermost.findLastIndex((sample, i) => distance(points[sample], target.ends[i]) > tolerance);
  if (end < 0) return undefined;
  const vertices = [outermost[end]];
  if (target.isPolyline)
    return fault('missing-end', `the profile’s ${end ? 'last' : 'first'} point is never reached`, {
      vertices,
    });
  const reached = short(Math.round(ts[outermost[end]] * 1000) / 1000);
  const gaps = gapsInT(found, order);
  const lacksOneStep = [...gaps, end ? 1 - ts[outermost[1]] : ts[outermost[0]]].every(
    (gap) => Math.abs(gap / median(gaps) - 1) < 0.05,
  );
  const what = end
    ? `the curve stops at t = ${reached}, short of its end`
    : `the curve only starts at t = ${reached}`;
  const why =
    'The loop must take in both t = 0 and t = 1: for i from 0 to n − 1, t = i / (n − 1). A running sum can miss 1 by a hair';
  return fault('missing-end', what, { vertices, why: lacksOneStep ? why : undefined });
}

/** For samples that are on the curve and in order from end to end, and yet are no right list. */
export function spacingFindings(
  found: FoundSamples,
  target: TargetCurve,
  order: readonly number[],
  asked?: number,
): Finding[] {
  const { points, ts, tolerance } = found;
  if (order.length < 2) return [fault('spacing', 'the samples are all at one place', { vertices: order })];
  const inOrder = order.map((sample) => points[sample]);
  if (target.isPolyline) {
    const strip = inOrder.slice(1).map((point, i) => ({ points: [inOrder[i], point] }));
    const cut = target
      .listsWith()[0]
      .flatMap((point, i) => (nearestOnChain(strip, point).distance > tolerance ? [{ point, i }] : []));
    if (!cut.length) return countFault('sample', order.length, asked);
    const what = `${counted(cut.length, 'point of the profile is', 'points of the profile are')} left out, first its point ${cut[0].i + 1}`;
    const { t } = nearestOnChain(target.chain, cut[0].point);
    return [fault('spacing', what, { vertices: [order.findLast((sample) => ts[sample] < t) ?? order[0]] })];
  }
  const gaps = gapsInT(found, order);
  const [usual, widest] = [median(gaps), gaps.reduce((most, gap, i) => (gap > gaps[most] ? i : most), 0)];
  const vertices = order.slice(widest, widest + 2);
  const steps = Math.round(1 / usual);
  // Subdivision that adapts to the bends also leaves out some of the multiples of a power of a half.
  const mayBeAdaptive = asked === undefined && Number.isInteger(Math.log2(steps / target.chain.length));
  if (steps >= order.length && !mayBeAdaptive && areMultiples(found, target, 1 / steps)) {
    const what = `${counted(steps + 1 - order.length, 'sample is', 'samples are')} left out: t jumps from ${vertices.map((sample) => short(Math.round(ts[sample] * steps) / steps)).join(' to ')}`;
    return [fault('spacing', what, { vertices })];
  }
  const wanted = target.listsWith(asked).map(({ length }) => length);
  if (asked !== undefined && !wanted.includes(order.length))
    return countFault('sample', order.length, wanted[0]);
  const [least, most] = [gaps.reduce((a, b) => Math.min(a, b)), gaps[widest]].map((gap) =>
    short(Number(gap.toPrecision(2))),
  );
  const what = `the samples are not evenly spaced: t goes on by anything from ${least} to ${most}`;
  return [
    asked === undefined
      ? doubt('spacing', `${what}, which is right only if they adapt to the curve`, { vertices })
      : fault('spacing', what, { vertices }),
  ];
}

/**
 * Undefined unless the samples are a right list, in one of the `ways` of reading them. Then it is what remains to be said:
 * nothing, or that the count is wrong.
 */
export function countFindings(
  ways: readonly (readonly Vec[])[],
  target: TargetCurve,
  tolerance: number,
  asked?: number,
): Finding[] | undefined {
  const match = (samples?: number): Vec[] | undefined =>
    target.listsWith(samples).find((list) => ways.some((way) => isSameList(way, list, tolerance)));
  const askedFor = match(asked);
  if (askedFor) return target.isPolyline ? countFault('sample', askedFor.length, asked) : [];
  const distinct = (way: readonly Vec[]): number =>
    way.filter((point, i) => !i || distance(point, way[i - 1]) > tolerance).length;
  for (const samples of new Set(
    ways.flatMap((way) => [way.length, distinct(way)].flatMap(target.countsNear)),
  )) {
    const list = match(samples);
    if (!list) continue;
    if (asked !== undefined)
      return countFault('sample', list.length, target.listsWith(asked).at(0)?.length ?? asked);
    const isOnlyEnds = samples === 2 && !target.chain.every(isStraight);
    return isOnlyEnds
      ? [fault('spacing', 'only the ends of the curve are sampled, and nothing between them')]
      : [];
  }
  return undefined;
}
