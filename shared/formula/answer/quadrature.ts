// Integrals of a function, proper or not, by two methods that have nothing in common but the function.
import { gaussLegendre } from '../../curve/quadrature';
import { ascending } from '../region/zeros';

type Real = (u: number) => number;

/** `error` is what the last refinement changed. */
type Rule = (f: Real, from: number, to: number) => { value: number; error: number };

/** Takahasi and Mori's rule. Its places crowd towards the ends, so an upright tangent or a spike there is no obstacle. */
const tanhSinh: Rule = (f, from, to) => {
  let [sum, size, value, error] = [0, 0, NaN, Infinity];
  for (let step = 1 / 2; step >= 1 / 256; step /= 2) {
    for (let t = step === 1 / 2 ? 0 : step; t < 3.6; t += step === 1 / 2 ? step : 2 * step) {
      const part = 1 / (1 + Math.exp(Math.PI * Math.sinh(t)));
      const weight = Math.PI * Math.cosh(t) * part * (1 - part) * (to - from);
      const [left, right] = [f(from + part * (to - from)), t ? f(to - part * (to - from)) : 0];
      sum += weight * (left + right);
      size += weight * (Math.abs(left) + Math.abs(right));
    }
    [value, error] = [sum * step, Math.abs(sum * step - value)];
    if (step <= 1 / 8 && !(error > 1e-11 * size * step)) break;
  }
  return { value, error };
};

const MOST_HALVINGS = 300;

/** Gauss's rule on panels that shrink towards the ends, each halved until that changes nothing. */
const gauss: Rule = (f, from, to) => {
  const parts = [0, 1e-8, 1e-6, 1e-4, 1e-2, 0.15];
  const breaks = ascending(parts.flatMap((part) => [from + part * (to - from), to - part * (to - from)]));
  const panels = breaks.slice(1).map((end, i) => [breaks[i], end, gaussLegendre(f, breaks[i], end)]);
  const tolerance = 1e-13 * panels.reduce((sum, [, , whole]) => sum + Math.abs(whole), 0);
  let [value, error] = [0, 0];
  for (let i = 0; i < panels.length; i++) {
    const [low, high, whole] = panels[i];
    const middle = (low + high) / 2;
    const [left, right] = [gaussLegendre(f, low, middle), gaussLegendre(f, middle, high)];
    const change = Math.abs(left + right - whole);
    if (change > tolerance && panels.length < 2 * MOST_HALVINGS)
      panels.push([low, middle, left], [middle, high, right]);
    else [value, error] = [value + left + right, error + change];
  }
  return { value, error };
};

/** An improper end is approached in steps that grow or shrink by `ratio`, at most `most` of them. */
export const METHODS = [
  { rule: tanhSinh, ratio: 2, most: 256 },
  { rule: gauss, ratio: 3, most: 160 },
] as const;

export type Quadrature = (typeof METHODS)[number];

const total = (terms: readonly number[]): number => terms.reduce((sum, term) => sum + term, 0);

/** What follows the terms, by Wynn's epsilon algorithm, which is exact for a sum of a few geometric series. */
function tailAfter(terms: readonly number[]): number {
  const last = terms.slice(-5);
  let [before, column] = [Array<number>(6).fill(0), last.map((_, i) => -total(last.slice(i + 1)))];
  let best = 0;
  for (let k = 1; column.length > 1; k++) {
    const steps = column.slice(1).map((value, i) => value - column[i]);
    if (k % 2 && steps.some((step, i) => Math.abs(step) <= 1e-9 * Math.abs(column[i]))) break;
    [before, column] = [column, steps.map((step, i) => before[i + 1] + 1 / step)];
    if (k % 2 === 0 && Number.isFinite(column[column.length - 1])) best = column[column.length - 1];
  }
  return best;
}

/** The sum of the terms from `first` on: Infinity if it diverges, and NaN if they do not show which. */
function seriesSum(
  termAt: (k: number) => ReturnType<Rule>,
  first: number,
  past: number,
  head: number,
  most: number,
): number {
  const terms: number[] = [];
  let sum = head;
  for (let k = first; k < past; k++) {
    const { value, error } = termAt(k);
    if (Math.abs(value) === Infinity || Math.abs(sum) > 1e200) return Infinity;
    const [previous = 0, earlier = 0] = terms.slice(-2).reverse().map(Math.abs);
    // Far out, rounding or overflow can make a formula noisy or 0. The terms up to there must then decide.
    const isLost = value === 0 && previous > 1e-10 * Math.abs(sum) && previous > earlier / 5;
    if (isLost || !(error <= 1e-7 * Math.abs(value) + 1e-14 * Math.abs(sum))) break;
    terms.push(value);
    sum += value;
    if (terms.length > 3 && sum !== 0 && Math.abs(value) + previous <= 1e-16 * Math.abs(sum)) return sum;
  }
  const count = terms.length;
  if (
    count > 1 &&
    Math.abs(terms[count - 1]) <= 1e-13 * Math.abs(sum) &&
    Math.abs(terms[count - 1]) <= Math.abs(terms[count - 2]) / 4
  )
    return sum;
  if (count < 6) return NaN;
  const [ratio, earlierRatio] = [1, 4].map((back) => terms[count - back] / terms[count - back - 1]);
  const isComplete = first + count === most;
  // A power of x makes the terms geometric.
  const slack = isComplete ? 1e-11 : 1e-4;
  if (Math.abs(ratio - earlierRatio) < slack) return ratio > 1 - slack ? Infinity : sum + tailAfter(terms);
  // A power of ln x does the same for blocks of them that double in length.
  const [a, b, c] = [8, 4, 2].map((part) =>
    total(terms.slice(most / part - first, (2 * most) / part - first)),
  );
  if (isComplete && first <= most / 8 && Math.abs(c / b - b / a) < 1e-7)
    return c / b > 1 - 1e-7 ? Infinity : sum + (c * c) / (b - c);
  if (Math.max(ratio, earlierRatio) < 0.97 && ratio > 0) return sum + tailAfter(terms);
  return Math.min(ratio, earlierRatio) >= 1 ? Infinity : NaN;
}

/** From a sound place to one that is infinite, or at which f is. */
function towards(f: Real, start: number, end: number, { rule, ratio, most }: Quadrature): number {
  const [sign, isEndless] = [Math.sign(end - start), !Number.isFinite(end)];
  const placeAt = (k: number): number => (isEndless ? sign * ratio ** k : end - sign * ratio ** -k);
  const stepsTo = (size: number): number => Math.ceil(Math.log(size) / Math.log(ratio));
  const first =
    1 + stepsTo(isEndless ? Math.max(Math.abs(start), 1) : 1 / Math.min(Math.abs(end - start), 1));
  // Beside any end but 0, the places run out of digits.
  const past = isEndless || end === 0 ? most : stepsTo(2 ** 22 / Math.abs(end));
  const between = (a: number, b: number): ReturnType<Rule> => rule(f, Math.min(a, b), Math.max(a, b));
  // The sound place may be far off on the other side of 0, and most of the integral near it.
  const head = between(start, placeAt(first)).value;
  return seriesSum((k) => between(placeAt(k), placeAt(k + 1)), first, past, head, most);
}

/** Infinity where it diverges, and NaN where that cannot be told. `isImproper` says so for each end. */
export function integral(
  f: Real,
  from: number,
  to: number,
  isImproper: readonly boolean[],
  method: Quadrature,
): number {
  if (!isImproper[0] && !isImproper[1]) return method.rule(f, from, to).value;
  const inner = Number.isFinite(to - from)
    ? (from + to) / 2
    : Number.isFinite(from)
      ? from + 1
      : Number.isFinite(to)
        ? to - 1
        : 0;
  const start = !isImproper[0] ? from : !isImproper[1] ? to : inner;
  return sumOfFigures([from, to].flatMap((end, i) => (isImproper[i] ? towards(f, start, end, method) : [])));
}

/** It diverges if any part does, whatever the others do. */
export const sumOfFigures = (parts: readonly number[]): number =>
  parts.some((part) => Math.abs(part) === Infinity) ? Infinity : total(parts);
