import { fillBernstein } from './bernstein';
import { magnitude, splitPolynomial, type Polynomial } from './polynomial';

/** A few dozen roundings: what a coefficient gathers by being multiplied and subdivided. */
export const ROUNDING = 32 * Number.EPSILON;

/**
 * The root of `f` between `low`, where it is negative, and `high`, where it is positive. `f` gives its value
 * and slope. Newton's method, with bisection whenever a step would leave the bracket or shrink too slowly.
 */
export function solveBetween(
  f: (t: number) => readonly [number, number],
  low: number,
  high: number,
  guess: number,
  precision = ROUNDING,
): number {
  let t = guess;
  for (let step = 2 * (high - low); Math.abs(step) > precision; t -= step) {
    const result = f(t);
    if (result[0] === 0) break;
    if (result[0] < 0) low = t;
    else high = t;
    const newton = result[0] / result[1];
    const isSafe = t - newton >= low && t - newton <= high && Math.abs(newton) < 0.75 * Math.abs(step);
    step = isSafe && newton !== 0 ? newton : t - (low + high) / 2;
  }
  return t;
}

let basis = new Float64Array(64);

function onlyRoot(polynomial: Polynomial): number {
  const degree = polynomial.length - 1;
  const rising = Math.sign(polynomial[degree]);
  if (basis.length < degree) basis = new Float64Array(degree);
  const valueAndSlope = (t: number): [number, number] => {
    fillBernstein(degree - 1, t, basis);
    let before = 0;
    let after = 0;
    for (let i = 0; i < degree; i++) {
      before += basis[i] * polynomial[i];
      after += basis[i] * polynomial[i + 1];
    }
    return [rising * ((1 - t) * before + t * after), rising * degree * (after - before)];
  };
  // Start where the control polygon crosses zero.
  const i = polynomial.findIndex((value) => value * rising > 0);
  const guess = (i - polynomial[i] / (polynomial[i] - polynomial[i - 1])) / degree;
  return solveBetween(valueAndSlope, 0, 1, guess);
}

/**
 * Where a polynomial changes sign within 0 < t < 1, in order. It does so no more often than its coefficients
 * do (Descartes's rule), so halving isolates each root. Values within `noise` of zero have no sign.
 */
export function signChanges(polynomial: Polynomial, noise = ROUNDING * magnitude(polynomial)): number[] {
  const roots: number[] = [];
  let signSoFar = 0;
  let signedUntil = 0;

  const search = (piece: Polynomial, from: number, to: number): void => {
    let first = 0;
    let last = 0;
    let changes = 0;
    for (const value of piece) {
      if (!(Math.abs(value) > noise)) continue;
      if (value * last < 0) changes++;
      last = Math.sign(value);
      first ||= last;
    }
    if (!first) return;
    const isIsolated = changes === 1 && piece[0] * first > noise && piece[piece.length - 1] * last > noise;
    if (changes > 0 && !isIsolated && to - from > ROUNDING) {
      const [left, right] = splitPolynomial(piece, 0.5);
      search(left, from, (from + to) / 2);
      search(right, (from + to) / 2, to);
      return;
    }
    if (first === -signSoFar) roots.push((signedUntil + from) / 2);
    if (first !== last) roots.push(from + (to - from) * (isIsolated ? onlyRoot(piece) : 0.5));
    signSoFar = last;
    signedUntil = to;
  };

  search(polynomial, 0, 1);
  return roots;
}
