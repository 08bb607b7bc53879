// De Boor's algorithm is De Casteljau's for a B-spline. Only degree + 1 control points take part, and each leg is
// divided in the ratio in which u divides that leg's own stretch of knots.
import { spanAt } from './b-spline';
import { lift, project } from './homogeneous';
import type { BSpline } from './types';
import { lerp, type Vec } from './vector';

export interface DeBoorScheme {
  /** u lies from this knot to the next. Entry j of level r has the index span − degree + r + j. */
  readonly span: number;
  /** Level 0 holds the control points that take part, and the last level the point on the curve. */
  readonly levels: Vec[][];
  /** The fraction α by which each point of a level was found. Level 0 has none. */
  readonly fractions: number[][];
}

export function deBoor(spline: BSpline, u: number): DeBoorScheme {
  const { degree, knots } = spline;
  const span = spanAt(knots, degree, u);
  const levels = [lift(spline).slice(span - degree, span + 1)];
  const fractions: number[][] = [[]];
  for (let r = 1; r <= degree; r++) {
    const before = levels[r - 1];
    const alphas = before.slice(1).map((_, j) => {
      const i = span - degree + r + j;
      return (u - knots[i]) / (knots[i + degree + 1 - r] - knots[i]);
    });
    fractions.push(alphas);
    levels.push(alphas.map((alpha, j) => lerp(before[j], before[j + 1], alpha)));
  }
  return { span, levels: levels.map((level) => [...project(level, spline).points]), fractions };
}

/**
 * The basis function N(i, degree) at u, by the recurrence of Cox and de Boor as textbooks write it. A term whose
 * knots coincide counts as 0. `basisFunctions` in b-spline.ts gives all of one degree at once, and far faster.
 */
export function coxDeBoor(knots: readonly number[], i: number, degree: number, u: number): number {
  if (degree === 0) return knots[i] <= u && u < knots[i + 1] ? 1 : 0;
  const [rising, falling] = ramps(knots, i, degree, u);
  return rising * coxDeBoor(knots, i, degree - 1, u) + falling * coxDeBoor(knots, i + 1, degree - 1, u);
}

/** The two factors of that recurrence. Each runs between 0 and 1 over the knots of the function that it multiplies. */
export function ramps(knots: readonly number[], i: number, degree: number, u: number): [number, number] {
  const ratio = (part: number, whole: number): number => (whole === 0 ? 0 : part / whole);
  return [
    ratio(u - knots[i], knots[i + degree] - knots[i]),
    ratio(knots[i + degree + 1] - u, knots[i + degree + 1] - knots[i + 1]),
  ];
}
