// Whether an integral that has the right value also adds up the right slices.
//
// Any positive integrand with the right value is the right one after some change of variable, so "a substitution
// exists" would prove nothing. Only those of a first course are tried, and each is checked place by place.
import { dot } from '../curve/vector';
import { derivativeOf } from '../formula/derivative';
import { compile, isConstant } from '../formula/evaluate';
import { allPartsOf, combined, letter, lettersIn, number } from '../formula/expression';
import type { Expression } from '../formula/expression';
import { applyRule } from '../formula/parse';
import { lastOf } from '../formula/region/edge';
import { textOf } from '../formula/write';
import type { IntegralTask, Slicing } from './slicings';
import { placesIn, stretchesOf, type Real } from './typed-integral';

/** A student's terms in one variable, added up. */
export interface GivenIntegral {
  readonly variable: string;
  readonly density: Real;
  readonly integrands: readonly Expression[];
  /** Ascending. */
  readonly bounds: readonly number[];
  /** The fraction by which it may be off. */
  readonly tolerance: number;
}

/** The k for which the first values are k times the second, or NaN if there is none. */
export function ratioOf(given: readonly number[], wanted: readonly number[], tolerance: number): number {
  const ratio = dot(given, wanted) / dot(wanted, wanted);
  const usual = given.reduce((sum, value) => sum + Math.abs(value), 0) / given.length;
  const holds = given.every(
    (value, i) => Math.abs(value - ratio * wanted[i]) <= tolerance * (Math.abs(value) + usual),
  );
  return holds && ratio !== 0 ? ratio : NaN;
}

export const isNear = (value: number, wanted: number, tolerance: number): boolean =>
  value === wanted || (Number.isFinite(wanted) && Math.abs(value - wanted) <= tolerance * Math.abs(wanted));

/** Whether the slices at these places occur again elsewhere, mirrored or moved along. */
export function hasCopy(
  { density, breaks }: Slicing,
  places: readonly number[],
  ends: readonly number[],
): boolean {
  const [from, to] = [Math.min(...ends), Math.max(...ends)];
  const whole = Number.isFinite(breaks[0]) ? breaks[0] + lastOf(breaks) : 0;
  const width = lastOf(breaks) - breaks[0];
  const moves: Real[] = [
    ...[whole, 2 * from, 2 * to].map((twice) => (u: number) => twice - u),
    ...[to - from, from - to, width / 2, -width / 2, Math.PI].map((step) => (u: number) => u + step),
  ];
  return moves.some((move) => {
    const images = places.map(move);
    const ratio = ratioOf(images.map(density), places.map(density), 1e-5);
    return images.every((u) => u < from || u > to) && isNear(Math.abs(ratio), 1, 1e-5);
  });
}

/** How often the given slices count those of the slicing: once, or as often as a symmetry repeats them. Else 0. */
function copiesOf(
  values: readonly number[],
  slicing: Slicing,
  places: readonly number[],
  ends: readonly number[],
  tolerance: number,
): number {
  const ratio = Math.abs(ratioOf(values, places.map(slicing.density), tolerance));
  // A rose of three petals is traced twice in a full turn.
  const copies = ratio < 0.75 ? 0.5 : Math.round(ratio);
  return isNear(ratio, copies, tolerance) && (copies <= 1 || hasCopy(slicing, places, ends)) ? copies : 0;
}

/** With the variable as it stands. Where the terms leave a gap, they claim nothing. */
export function copiesAsWritten({ density, bounds, tolerance }: GivenIntegral, slicing: Slicing): number {
  const places = placesIn(stretchesOf(bounds, slicing.breaks)).filter((u) => density(u) !== 0);
  return copiesOf(places.map(density), slicing, places, bounds, tolerance);
}

// prettier-ignore
const USUAL_CHANGES = [
  'v', 'v^2', 'v^3', 'v^4', 'sqrt(v)', 'cbrt(v)', '1/v', 'e^v', 'e^(-v)', 'ln(v)',
  'sin(v)', 'cos(v)', 'tan(v)', 'sec(v)', 'sinh(v)', 'cosh(v)', 'sin(v)^2',
];

/** The usual ones, and each part of the curves' own formulas, with its square and that of its slope. */
function changesOf({ plot }: IntegralTask, name: string): Expression[] {
  const own = plot.statements
    .flatMap(({ left, right }) => [left, right].flatMap(allPartsOf))
    .filter((part) => part.kind !== 'cases' && !isConstant(part) && lettersIn(part).includes(name))
    .filter((part) => lettersIn(part).every((each) => each === name || isConstant(letter(each))))
    .slice(-24);
  const squares = own
    .flatMap((part) => [part, derivativeOf(part, name)])
    .map((part) => combined('^', part, number(2)));
  return [...USUAL_CHANGES.map((rule) => applyRule(rule, { v: letter(name) })), ...own, ...squares];
}

/** a + b · shape, with a and b such that it takes the one range onto the other. */
function fitted(shape: Expression, from: readonly number[], onto: readonly number[]): Expression | null {
  const [start, end] = from.map((u) => compile(shape)(u));
  const factor = (onto[1] - onto[0]) / (end - start);
  const shift = onto[0] - factor * start;
  if (!Number.isFinite(factor + shift) || !(Math.abs(end - start) > 1e-9 && Math.abs(factor) > 1e-9))
    return null;
  const tidy = (value: number): Expression => {
    const short = Number(value.toFixed(10));
    return { kind: 'number', value: short, text: String(Number(short.toPrecision(4))) };
  };
  return combined(factor < 0 ? '-' : '+', tidy(shift), combined('*', tidy(Math.abs(factor)), shape));
}

/** Gives the substitution in words, such as "x = 2 sin(u)", or null if none of those tried leads to this slicing. */
export function substitutionFor(given: GivenIntegral, slicing: Slicing, task: IntegralTask): string | null {
  const { variable, bounds, tolerance } = given;
  const [low, high] = [slicing.breaks[0], lastOf(slicing.breaks)];
  const range = [bounds[0], lastOf(bounds)];
  const middle = (low + high) / 2;
  const targets = [
    [low, high],
    [middle, high],
    [low, middle],
  ].filter((ends) => !ends.some(Number.isNaN) && ends[0] < ends[1]);
  // x and y mean something in the picture, so with them only the origin may have been moved or the direction turned.
  const isFree = !'xy'.includes(variable);
  const slopeOf = (change: Expression, name: string): Real => compile(derivativeOf(change, name));

  for (const target of targets.flatMap((ends) => [ends, ends.toReversed()])) {
    const ownPlaces = placesIn(stretchesOf(bounds));
    for (const rule of isFree ? USUAL_CHANGES : ['v']) {
      const change = fitted(applyRule(rule, { v: letter(variable) }), range, target);
      if (!change) continue;
      const [map, slope] = [compile(change), slopeOf(change, variable)];
      if (!isFree && !isNear(Math.abs(slope(0)), 1, 1e-6)) continue;
      const values = ownPlaces.map((u) => given.density(u) / slope(u));
      const places = ownPlaces.map((u) => map(u));
      if (copiesOf(values, slicing, places, target, tolerance))
        return `${variable === slicing.variable ? `${variable} →` : `${slicing.variable} =`} ${textOf(change)}`;
    }
    const places = placesIn(stretchesOf(target, slicing.breaks));
    for (const shape of isFree ? changesOf(task, slicing.variable) : []) {
      const change = fitted(shape, target, range);
      if (!change) continue;
      const [map, slope] = [compile(change), slopeOf(change, slicing.variable)];
      const values = places.map((u) => given.density(map(u)) * slope(u));
      if (copiesOf(values, slicing, places, target, tolerance)) return `${variable} = ${textOf(change)}`;
    }
  }
  return null;
}
