import { describe, expect, test } from 'vitest';
import { ellipticalArc } from '../../../shared/curve/arc';
import { bernsteinValues } from '../../../shared/curve/bernstein';
import { chainPointAt } from '../../../shared/curve/chain';
import { circleOf } from '../../../shared/curve/circle';
import { continuityOf } from '../../../shared/curve/continuity';
import { subsegment, split } from '../../../shared/curve/de-casteljau';
import { raiseDegree } from '../../../shared/curve/degree';
import { frameAt, inflections } from '../../../shared/curve/frame';
import { convexHull } from '../../../shared/curve/hull';
import { chainLength } from '../../../shared/curve/length';
import { nearestOnChain } from '../../../shared/curve/nearest';
import { offsetChain } from '../../../shared/curve/offset';
import { bezier, curvesOfKind, distanceTo, expectNear, randomCurve, range, seeded } from './reference';

/** y = x² from −1 to 1. */
const parabola = bezier('-1,1 0,-1 1,1');
const quarter = bezier('2,0 2,2 0,2', [1, Math.SQRT1_2, 1]);

describe('frames', () => {
  test('curvature is signed in the plane', () => {
    const { curvature, radius, centre } = frameAt(parabola, 0.5);
    expectNear([curvature, radius, centre], [2, 0.5, 0, 0.5]);
    expectNear(frameAt(bezier('1,1 0,-1 -1,1'), 0.5).curvature, -2);
    for (const t of range(7)) expectNear(frameAt(quarter, t).centre, [0, 0]);
  });

  test('the twisted cubic (t, t², t³) starts along the axes', () => {
    const twisted = {
      points: [
        [0, 0, 0],
        [1 / 3, 0, 0],
        [2 / 3, 1 / 3, 0],
        [1, 1, 1],
      ],
    };
    const { tangent, normal, binormal, curvature } = frameAt(twisted, 0);
    expectNear([tangent, normal, binormal, curvature], [1, 0, 0, 0, 1, 0, 0, 0, 1, 2]);
  });

  test('at rest, curvature is its limit', () => {
    expect(frameAt(bezier('0,0 0,0 3,4 10,4'), 0)).toMatchObject({ curvature: -Infinity, radius: 0 });
    expect(frameAt(bezier('10,4 3,4 0,0 0,0'), 1).curvature).toBe(Infinity);
    // (6t², t⁴) is the parabola y = x² / 36.
    expectNear(frameAt(bezier('0,0 0,0 1,0 3,0 6,1'), 0).curvature, 1 / 18);
    expect(frameAt(bezier('0,0 0,0 1,3 1,3'), 1)).toMatchObject({
      curvature: 0,
      radius: Infinity,
      centre: null,
    });
  });

  test('inflections are changes of turn, and not cusps or rounding', () => {
    expectNear(inflections(bezier('0,0 10,20 30,-20 40,0')), [0.5]);
    // The second derivative of 96 t²(1 − t)² is zero at 1/2 ± 1/√12.
    expectNear(inflections(bezier('0,0 1,0 2,16 3,0 4,0')), [0.5 - 12 ** -0.5, 0.5 + 12 ** -0.5]);
    expect(inflections(bezier('0,0 100,100 0,100 100,0'))).toEqual([]);
    expect(inflections(raiseDegree(raiseDegree(quarter)))).toEqual([]);
    for (const { curve } of curvesOfKind('collinear')) expect(inflections(curve)).toEqual([]);
  });

  test.each(['plain', 'weighted'])(
    'a %s curve has an inflection wherever its curvature changes sign',
    (kind) => {
      for (const { curve } of curvesOfKind(kind)) {
        const signs = range(400).map((t) => Math.sign(frameAt(curve, t).curvature));
        expect(inflections(curve).length).toBeGreaterThanOrEqual(
          signs.filter((sign, i) => sign * signs[i - 1] < 0).length,
        );
        for (const t of inflections(curve))
          expect(frameAt(curve, t - 1e-6).curvature * frameAt(curve, t + 1e-6).curvature).toBeLessThan(0);
      }
    },
  );
});

describe('arcs', () => {
  test('an elliptical arc lies on its ellipse', () => {
    const arc = ellipticalArc({ centre: [1, 2], radii: [5, 3], rotation: Math.PI / 2, start: 0, sweep: -4 });
    for (const [x, y] of range(50).map((t) => chainPointAt(arc, t)))
      expectNear(((y - 2) / 5) ** 2 + ((x - 1) / 3) ** 2, 1, 1e-14);
    expectNear(chainPointAt(arc, 1), [1 + 3 * Math.sin(4), 2 + 5 * Math.cos(4)]);
    expectNear(
      chainLength(ellipticalArc({ centre: [4, 0], radii: [4, 4], start: 0, sweep: Math.PI })),
      4 * Math.PI,
      1e-12,
    );
  });

  test('a circular arc is known at any degree, and a lookalike is not', () => {
    for (const arc of [quarter, raiseDegree(quarter), subsegment(quarter, 0.2, 0.3)])
      expectNear([circleOf(arc).centre, circleOf(arc).radius], [0, 0, 2]);
    expect(circleOf({ ...quarter, weights: [1, 0.7, 1] })).toBeNull();
    expect(circleOf(bezier('1,0 1,0.5523 0.5523,1 0,1'))).toBeNull();
  });
});

describe('offsets', () => {
  test.each([1e-2, 1e-5])('that of a circle is a circle, within %f', (tolerance) => {
    const [run] = offsetChain([quarter], 0.5, tolerance).runs;
    for (const t of range(100)) expectNear(Math.hypot(...chainPointAt(run, t)), 1.5, tolerance);
  });

  test('cusps appear once the distance passes the radius', () => {
    expect(offsetChain([parabola], 0.49, 1e-3).cusps).toEqual([]);
    // The radius at x is (1 + 4x²)^1.5 / 2.
    const x = Math.sqrt((2 ** (2 / 3) - 1) / 4);
    expectNear(
      offsetChain([parabola], 1, 1e-3).cusps.map(({ t }) => t),
      [(1 - x) / 2, (1 + x) / 2],
    );
  });

  test.each(['plain', 'doubled', 'cusp', 'weighted'])('that of a %s curve keeps its tolerance', (kind) => {
    for (const { curve, size } of curvesOfKind(kind)) {
      const cubics = offsetChain([curve], size / 5, size / 1e4).runs.flat();
      for (const { point, normal } of range(41).map((t) => frameAt(curve, t))) {
        const exact = point.map((value, axis) => value + (size / 5) * normal[axis]);
        expect(nearestOnChain(cubics, exact).distance).toBeLessThan(size / 1e4);
      }
    }
  });
});

describe('continuity', () => {
  const before = bezier('-3,1 -2,1 -1,0 0,0');

  test.each([
    ['C0', '0,0 1,1 2,1 3,0'],
    ['C0', '0,0 -1,0 2,1 3,0'],
    ['G1', '0,0 2,0 3,1 4,0'],
    ['C1', '0,0 1,0 2,-1 3,0'],
    ['G2', '0,0 2,0 3,4 4,0'],
    ['G2', '0,0 1,0 5,1 6,0'],
    ['C2', '0,0 1,0 2,1 7,7'],
  ])('%s into %s', (name, after) => expect(continuityOf(before, bezier(after)).name).toBe(name));

  test('the halves of a curve are C2, and unequal parts G2', () => {
    expect(continuityOf(...split(quarter, 0.5)).name).toBe('C2');
    expect(continuityOf(...split(quarter, 0.3)).holds).toEqual({
      C0: true,
      G1: true,
      C1: false,
      G2: true,
      C2: false,
    });
  });

  test('a tolerance forgives a hand', () => {
    const after = bezier('0,0 1.003,0.004 2,1.002 3,0');
    expect([continuityOf(before, after).name, continuityOf(before, after, 0.02).name]).toEqual(['C0', 'C2']);
  });
});

test('Bernstein values are right at any degree', () => {
  expectNear(bernsteinValues(3, 0.1), [0.729, 0.243, 0.027, 0.001], 1e-15);
  expect(bernsteinValues(2, 1)).toEqual([0, 0, 1]);
  expectNear(bernsteinValues(2, 0.5, [1, 3, 1]), [0.125, 0.75, 0.125]);
  // The binomial distribution has mean np.
  expectNear(
    bernsteinValues(5000, 0.3).reduce((sum, value, i) => sum + value * i, 0),
    1500,
  );
});

test('the hull leaves out inner, repeated and collinear points', () => {
  expect(convexHull(bezier('1,1 2,2 0,0 2,0 1,0 0,2 0,0').points)).toEqual(bezier('0,0 2,0 2,2 0,2').points);
  expect(convexHull(bezier('1,1 3,3 2,2').points)).toEqual(bezier('1,1 3,3').points);
  expect(convexHull(bezier('1,1 1,1').points)).toEqual([[1, 1]]);
});

test('the nearest point of a chain is the nearest of any segment', () => {
  const random = seeded(3);
  const chain = range(20).map(() => randomCurve(random, 3, 'plain', 1));
  for (const target of range(5).map(() => [8 * random() - 4, 8 * random() - 4])) {
    const distances = chain.map((segment) => distanceTo(segment, target, 101));
    expectNear(nearestOnChain(chain, target).distance, Math.min(...distances));
  }
});
