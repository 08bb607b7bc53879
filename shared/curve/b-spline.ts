import { InputError } from '../errors';
import { checkLimit } from '../limits';
import { negligible } from './box';
import { endOf, locate, startOf } from './chain';
import { lift, project, withEnds } from './homogeneous';
import type { Bezier, BSpline, Chain } from './types';
import { distance, lerp } from './vector';

type Knots = readonly number[];

/** Evenly spaced knots from 0 to 1, repeated at the ends so that the curve reaches its end points. */
export function clampedKnots(count: number, degree: number): number[] {
  return Array.from({ length: count + degree + 1 }, (_, i) =>
    Math.min(Math.max((i - degree) / (count - degree), 0), 1),
  );
}

/** The curve runs from knot `degree` to the knot as far from the other end. */
export const domainOf = (knots: Knots, degree: number): [number, number] => [
  knots[degree],
  knots[knots.length - degree - 1],
];

/** Each k for which the curve has a segment from knot k to knot k + 1. */
export function spansOf(knots: Knots, degree: number): number[] {
  const spans = [];
  for (let k = degree; k < knots.length - degree - 1; k++) if (knots[k] < knots[k + 1]) spans.push(k);
  return spans;
}

/** The span that holds u. A knot belongs to the span that starts there, and the curve's end to the last. */
export function spanAt(knots: Knots, degree: number, u: number): number {
  const spans = spansOf(knots, degree);
  return spans.findLast((k) => knots[k] <= u) ?? spans[0];
}

/** The points are only counted, so they may come in any form. */
type SplineToCheck = Omit<BSpline, 'points'> & { readonly points: readonly unknown[] };

export function checkSpline({ points, weights, degree, knots }: SplineToCheck): void {
  if (!Number.isInteger(degree) || degree < 1)
    throw new InputError(`a B-spline's degree must be a whole number, at least 1, not ${degree}`);
  checkLimit('degree', degree);
  if (points.length <= degree)
    throw new InputError(
      `degree ${degree} needs at least ${degree + 1} control points, not ${points.length}`,
    );
  const wanted = points.length + degree + 1;
  if (knots.length !== wanted)
    throw new InputError(
      `${points.length} points of degree ${degree} need ${wanted} knots, not ${knots.length}`,
    );
  if (weights?.some((weight) => !(weight > 0 && weight < Infinity)))
    throw new InputError('every weight must be more than 0');
  if (!knots.every(Number.isFinite)) throw new InputError('every knot must be a finite number');
  const fall = knots.findIndex((knot, i) => knot < knots[i - 1]);
  if (fall >= 0)
    throw new InputError(`knots must never decrease, but ${knots[fall]} follows ${knots[fall - 1]}`);
  const [start, end] = domainOf(knots, degree);
  if (start === end)
    throw new InputError(`knots ${degree + 1} to ${points.length + 1} are all equal, which leaves no curve`);
  const broken = knots.find((knot, i) => knot > start && knot < end && knot === knots[i + degree]);
  if (broken !== undefined)
    throw new InputError(
      `the curve would break at knot ${broken}: repeat it no more often than the degree, ${degree}`,
    );
  // Each span becomes a segment with `degree` control points of its own.
  checkLimit('profilePoints', spansOf(knots, degree).length * degree + 1);
}

/** Each control point's basis function at u, by the recurrence of Cox and de Boor. u is kept within the curve. */
export function basisFunctions(knots: Knots, degree: number, u: number): number[] {
  const [start, end] = domainOf(knots, degree);
  const at = Math.min(Math.max(u, start), end);
  const span = spanAt(knots, degree, at);
  const values = new Array<number>(knots.length - degree - 1).fill(0);
  values[span] = 1;
  for (let level = 1; level <= degree; level++)
    for (let i = span - level + 1; i <= span; i++) {
      const fraction = (at - knots[i]) / (knots[i + level] - knots[i]);
      values[i - 1] += (1 - fraction) * values[i];
      values[i] *= fraction;
    }
  return values;
}

/** The functions by which the control points are blended at u. With weights they are the rational ones. */
export function blendingFunctions({ knots, degree, weights }: BSpline, u: number): number[] {
  const weighted = basisFunctions(knots, degree, u).map((value, i) => value * (weights?.[i] ?? 1));
  const total = weighted.reduce((sum, value) => sum + value);
  return weighted.map((value) => value / total);
}

/** The same curve with one more knot and one more control point (Boehm's algorithm). */
export function insertKnot(spline: BSpline, u: number): BSpline {
  const { degree, knots } = spline;
  const [start, end] = domainOf(knots, degree);
  if (!(u > start && u < end)) throw new InputError(`a new knot must lie between ${start} and ${end}`);
  if (knots.filter((knot) => knot === u).length >= degree)
    throw new InputError(`knot ${u} is already repeated as often as degree ${degree} allows`);
  const span = spanAt(knots, degree, u);
  const first = span - degree + 1;
  const lifted = lift(spline);
  const cut = Array.from({ length: degree }, (_, j) => {
    const i = first + j;
    return lerp(lifted[i - 1], lifted[i], (u - knots[i]) / (knots[i + degree] - knots[i]));
  });
  const { points, weights = [] } = project(cut, spline);
  return {
    points: spline.points.toSpliced(first, degree - 1, ...points),
    ...(spline.weights && { weights: spline.weights.toSpliced(first, degree - 1, ...weights) }),
    degree,
    knots: knots.toSpliced(span + 1, 0, u),
  };
}

/** Inserts both ends of a span until each is there `degree` times, which leaves its Bézier control points. */
function spanToBezier(spline: BSpline, span: number): Bezier {
  const { degree, knots } = spline;
  const [start, end] = [knots[span], knots[span + 1]];
  const near = <T>(list: readonly T[]): T[] => list.slice(span - degree, span + 1);
  const points = [...lift({ points: near(spline.points), weights: spline.weights && near(spline.weights) })];
  for (let level = 1; level < degree; level++)
    for (let i = 0; i < degree - level; i++) {
      const low = knots[span - degree + i + level];
      points[i] = lerp(points[i], points[i + 1], (start - low) / (knots[span + 1 + i] - low));
    }
  for (let level = 1; level < degree; level++)
    for (let i = degree; i > level; i--)
      points[i] = lerp(points[i - 1], points[i], (end - start) / (knots[span + i - level + 1] - start));
  return project(points, spline);
}

/** The same curve, exactly, with one Bézier segment for each span between two different knots. */
export function splineToChain(spline: BSpline): Chain {
  const segments = spansOf(spline.knots, spline.degree).map((span) => spanToBezier(spline, span));
  const joins = [...segments.map(startOf), endOf(segments[segments.length - 1])];
  // A periodic spline closes only to within rounding.
  if (distance(joins[0], joins[segments.length]) <= negligible(spline)) joins[segments.length] = joins[0];
  return segments.map((segment, i) => withEnds(segment, joins[i], joins[i + 1]));
}

/** The knot parameter u at a t of the spline's chain. */
export function knotAt({ degree, knots }: BSpline, chainT: number): number {
  const spans = spansOf(knots, degree);
  const { index, t } = locate(spans, chainT);
  return (1 - t) * knots[spans[index]] + t * knots[spans[index] + 1];
}

/** The t of the spline's chain at the knot parameter u, which is kept within the curve. */
export function chainTAt({ degree, knots }: BSpline, u: number): number {
  const span = spanAt(knots, degree, u);
  const spans = spansOf(knots, degree);
  const fraction = Math.min(Math.max((u - knots[span]) / (knots[span + 1] - knots[span]), 0), 1);
  return (spans.indexOf(span) + fraction) / spans.length;
}
