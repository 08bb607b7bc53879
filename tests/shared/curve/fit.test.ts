import { expect, test } from 'vitest';
import { continuityOf } from '../../../shared/curve/continuity';
import { fitChain, fitProfilePoints } from '../../../shared/curve/fit-chain';
import { fitBezier, fitCubic } from '../../../shared/curve/fit-segment';
import { chainLength, lengthOf } from '../../../shared/curve/length';
import { nearestOnChain } from '../../../shared/curve/nearest';
import { bezier, distanceTo, evaluate, expectNear, gap, randomCurve, range, seeded } from './reference';

const vase = bezier('20,0 70,35 -5,70 22,100');
const onCircle = (count, sweep) =>
  range(count).map((t) => [50 * Math.cos(sweep * t), 50 * Math.sin(sweep * t)]);
const joinsOf = (chain) =>
  chain.slice(1).map((after, i) => ({ at: after.points[0], ...continuityOf(chain[i], after, 1e-6) }));

test('11 rounded samples give back the degree and the control points', () => {
  const random = seeded(11);
  for (let round = 0; round < 120; round++) {
    const size = 10 ** ((round % 13) - 6);
    const curve = randomCurve(random, 1 + (round % 6), 'plain', size);
    const exact = range(11).map((t) => evaluate(curve, t));
    const step = 1e-7 * Math.max(...exact.map((point) => gap(point, exact[0])));
    const { chain, recovered } = fitProfilePoints(
      exact.map((point) => point.map((x) => step * Math.round(x / step))),
      size / 100,
    );
    expect(recovered).toBe(true);
    expectNear(chain[0].points, curve.points, 2e-5 * size);
  }
});

test('typed control points come back exactly', () => {
  const curve = bezier('0,0 10.25,20 30,-20 41.7,3 12,55 8,61.33 40,90');
  const points = range(11).map((t) => evaluate(curve, t).map((x) => Number(x.toFixed(5))));
  expect(fitProfilePoints(points, 0.1).chain).toEqual([curve]);
});

test('other points get a chain of cubics', () => {
  const { chain, error, recovered } = fitProfilePoints(onCircle(11, Math.PI), 0.01);
  expect(recovered).toBe(false);
  expect(error).toBeLessThanOrEqual(0.01);
  expectNear(chainLength(chain), 50 * Math.PI, 0.2);
});

test('least squares finds a curve from unevenly spaced points', () => {
  const points = range(30).map((t) => evaluate(vase, t ** 1.7));
  expectNear(fitBezier(points, 3).curve.points, vase.points, 1e-5);
});

test('the error of a fit is the true distance, and a spare degree does not run wild', () => {
  const points = onCircle(12, 4);
  for (const degree of [1, 2, 3, 5, 8, 11, 20]) {
    const { curve, error } = fitBezier(points, degree);
    expect(curve.points).toHaveLength(degree + 1);
    expectNear(error, Math.max(...points.map((point) => distanceTo(curve, point))), 1e-7);
    if (degree >= 5) expectNear([error, lengthOf(curve) / 200], [0, 1], 0.05);
  }
});

test('one cubic with given tangents undoes a split', () => {
  const points = [...range(16).map((t) => 0.2 * t), ...range(16).map((t) => 0.2 + 0.8 * t)].map((t) =>
    evaluate(vase, t),
  );
  expectNear(fitCubic(points, [50, 35], [27, 30]).curve.points, vase.points, 1e-6);
});

test('a shaky stroke keeps its one corner and is smooth elsewhere', () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = seeded(seed);
    const stroke = [
      ...range(300).map((t) => evaluate(vase, t)),
      ...range(100).map((t) => [22 + 40 * t, 100 - 30 * t]),
    ];
    const points = stroke.map((point) => point.map((value) => value + 0.5 * (random() - 0.5)));
    const { chain, error } = fitChain(points, 0.6);
    const distances = points.map((point) => nearestOnChain(chain, point).distance);
    expect(Math.max(...distances)).toBeLessThanOrEqual(error + 1e-9);
    expect(error).toBeLessThanOrEqual(0.6);
    expect(chain.length).toBeLessThan(7);
    expectNear(
      joinsOf(chain)
        .filter(({ name }) => name === 'C0')
        .map(({ at }) => at),
      [22, 100],
      1.2,
    );
  }
});

test('a closed list closes smoothly', () => {
  const points = onCircle(200, 2 * Math.PI).with(-1, [50, 0]);
  const { chain } = fitChain(points, 0.05);
  expect(joinsOf([...chain, chain[0]]).every(({ holds }) => holds.G1)).toBe(true);
});

test('scribbles and repeated points are fitted within the tolerance', () => {
  const random = seeded(5);
  for (let count = 2; count < 60; count++) {
    const points = range(count).map(() => [Math.floor(4 * random()), Math.floor(4 * random())]);
    for (const tolerance of [1e-6, 0.5]) {
      const { chain, error } = fitChain(points, tolerance);
      expect(error).toBeLessThanOrEqual(tolerance);
      expect(chain.flatMap((segment) => segment.points.flat()).every((value) => Math.abs(value) < 100)).toBe(
        true,
      );
    }
  }
  expect(fitProfilePoints(bezier('1,1 1,1 1,1').points, 1).error).toBe(0);
  expect(() => fitChain([[0, 0]], 1)).toThrow(/at least 2/);
  expect(() => fitBezier(vase.points, 501)).toThrow(/limit of 500/);
});
