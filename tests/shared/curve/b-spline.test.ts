import { expect, test } from 'vitest';
import {
  basisFunctions,
  checkSpline,
  clampedKnots,
  insertKnot,
  knotAt,
  splineToChain,
} from '../../../shared/curve/b-spline';
import { chainPointAt, isClosedChain } from '../../../shared/curve/chain';
import { bezier, expectNear, randomCurve, range, seeded } from './reference';

/** The textbook recursion. */
function basis(knots, i, degree, u) {
  if (degree === 0) return Number(knots[i] <= u && u < knots[i + 1]);
  const ramp = (j) => (knots[j + degree] > knots[j] ? (u - knots[j]) / (knots[j + degree] - knots[j]) : 0);
  return ramp(i) * basis(knots, i, degree - 1, u) + (1 - ramp(i + 1)) * basis(knots, i + 1, degree - 1, u);
}

function splinePoint({ points, weights, knots, degree }, u) {
  const shares = points.map((_, i) => basis(knots, i, degree, u) * (weights?.[i] ?? 1));
  const total = shares.reduce((a, b) => a + b);
  return [0, 1].map((axis) => shares.reduce((sum, share, i) => sum + share * points[i][axis], 0) / total);
}

test('chains, basis functions and new knots agree with the textbook recursion', () => {
  const random = seeded(7);
  for (let round = 0; round < 120; round++) {
    const degree = 1 + (round % 6);
    const count = degree + 2 + Math.floor(random() * 6);
    let knot = -3;
    const unclamped = Array.from(
      { length: count + degree + 1 },
      (_, i) => (knot += degree > 1 && i % 4 === 1 ? 0 : 0.1 + random()),
    );
    const knots = round % 5 ? unclamped : clampedKnots(count, degree);
    const spline = {
      ...randomCurve(random, count - 1, round % 7 < 3 ? 'weighted' : 'plain', 1),
      degree,
      knots,
    };
    checkSpline(spline);
    const refined = insertKnot(spline, knotAt(spline, random()));
    checkSpline(refined);
    for (const t of [0, random(), random()]) {
      const u = knotAt(spline, t);
      expectNear(chainPointAt(splineToChain(spline), t), splinePoint(spline, u), 1e-12);
      expectNear(splinePoint(refined, u), splinePoint(spline, u), 1e-12);
      expectNear(
        basisFunctions(knots, degree, u),
        spline.points.map((_, i) => basis(knots, i, degree, u)),
        1e-13,
      );
    }
  }
});

test('a NURBS circle is round', () => {
  const weights = range(9).map((_, i) => (i % 2 ? Math.SQRT1_2 : 1));
  const circle = {
    ...bezier('1,0 1,1 0,1 -1,1 -1,0 -1,-1 0,-1 1,-1 1,0', weights),
    degree: 2,
    knots: [0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4],
  };
  const chain = splineToChain(insertKnot(circle, 0.3));
  for (const t of range(500)) expectNear(Math.hypot(...chainPointAt(chain, t)), 1, 1e-14);
  expect(isClosedChain(chain)).toBe(true);
  expect(basisFunctions(circle.knots, 2, 4).at(-1)).toBe(1);
});

test.each([
  [0, [0, 1, 2, 3, 4], /at least 1/],
  [4, [0, 0, 0, 0, 0, 1, 1, 1, 1], /at least 5 control points/],
  [2, [0, 0, 0, 1, 1, 1], /need 7 knots/],
  [2, [0, 0, 0, 2, 1, 1, 1], /never decrease/],
  [2, [0, 0, 0, NaN, 1, 1, 1], /finite/],
  [2, [0, 1, 2, 2, 2, 3, 4], /no curve/],
  [1, [0, 0, 1, 1, 2, 2], /break at knot 1/],
])('degree %i with knots %j is refused', (degree, knots, message) => {
  expect(() => checkSpline({ ...bezier('0,0 1,1 2,0 3,1'), degree, knots })).toThrow(message);
});

test('a knot cannot be inserted at an end or too often', () => {
  const spline = { ...bezier('0,0 1,1 2,0'), degree: 1, knots: clampedKnots(3, 1) };
  expect(() => insertKnot(spline, 1)).toThrow(/between 0 and 1/);
  expect(() => insertKnot(spline, 0.5)).toThrow(/already repeated/);
});
