// Each of these is a kind of fault that users have reported in other curve libraries.

import { expect, test } from 'vitest';
import { chainBounds } from '../../../shared/curve/bounds';
import { crossingsBetween } from '../../../shared/curve/crossings';
import { pointAt, split } from '../../../shared/curve/de-casteljau';
import { frameAt } from '../../../shared/curve/frame';
import { lengthOf } from '../../../shared/curve/length';
import { lineCrossings } from '../../../shared/curve/line-crossings';
import { nearestOn } from '../../../shared/curve/nearest';
import { offsetChain } from '../../../shared/curve/offset';
import { sampleChain } from '../../../shared/curve/sample';
import { bezier, expectNear } from './reference';

const cross = (a, b) => crossingsBetween([bezier(a)], [bezier(b)]).crossings;

test('a doubled control point has a tangent, a normal and an offset', () => {
  const curve = bezier('0,0 0,0 3,4 10,4');
  const { tangent, normal } = frameAt(curve, 0);
  expectNear([tangent, normal], [0.6, 0.8, -0.8, 0.6]);
  const [run] = offsetChain([curve], 1, 1e-4).runs;
  expectNear([run[0].points[0], run.at(-1).points[3]], [-0.8, 0.6, 10, 5]);
});

test('a crossing beside a doubled point is found', () => {
  const crossings = cross('0,0 0,0 70,160 60,160', '-40,90 -40,70 90,50 90,30');
  expectNear(
    crossings.map(({ t, otherT }) => [t, otherT]),
    [0.415252, 0.502413],
    1e-6,
  );
});

test('a line parallel to an axis is met', () => {
  expectNear(
    cross('0,0 5,10 10,0', '2,-1 2,11').map(({ t, point }) => [t, ...point]),
    [0.2, 2, 3.2],
  );
});

test('each crossing is reported once', () => {
  const points = cross('0,0 50,100 100,0', '0,40 30,0 60,100').map(({ point }) => point);
  expectNear(points, [17.26778, 28.572035, 39.335994, 47.725579], 1e-6);
});

test('the nearest point is not coarse', () => {
  const { t, distance } = nearestOn(bezier('0,0 500,0 1000,0'), [4.4, 1]);
  expectNear([t, distance], [0.0044, 1], 1e-12);
});

test('length is right at a cusp', () => {
  expectNear(lengthOf(bezier('0,0 100,100 0,100 100,0')), 200 * Math.SQRT2 - 100, 1e-10);
});

test('a curve that is a point has no length and no NaN', () => {
  const point = bezier('3,4 3,4 3,4 3,4');
  expect(lengthOf(point)).toBe(0);
  expect(frameAt(point, 0.3)).toMatchObject({ point: [3, 4], tangent: [0, 1], curvature: 0, centre: null });
  expect(nearestOn(point, [0, 0]).distance).toBe(5);
  for (const tolerance of [null, 0.1]) {
    const { points, tangentsIn } = sampleChain([point], { samples: 2, tolerance, spacing: 'length' });
    expect([...points, ...tangentsIn]).toEqual([3, 4, 3, 4, 0, 1, 0, 1]);
  }
});

test('flattening keeps an overshoot', () => {
  const curve = bezier('0,0 20,0 10,0');
  expectNear(sampleChain([curve], { samples: 11, tolerance: 5, spacing: 't' }).points, [
    0,
    0,
    40 / 3,
    0,
    10,
    0,
  ]);
  expectNear(lengthOf(curve), 50 / 3);
});

test('a quartic is right', () => {
  const curve = bezier('0,0 1,0 2,16 3,0 4,0');
  expectNear(chainBounds([curve]).max, [4, 6]);
  for (const crossings of [lineCrossings([curve], [0, 3], [1, 0]), cross('0,0 1,0 2,16 3,0 4,0', '-1,3 5,3')])
    expectNear(
      crossings.map(({ t }) => t),
      [0.229402, 0.770598],
      1e-6,
    );
  expect(split(curve, 0.5)[0]).toEqual(bezier('0,0 0.5,0 1,4 1.5,6 2,6'));
});

test.each([300, 500])('nothing overflows at degree %i', (degree) => {
  const curve = { points: Array.from({ length: degree + 1 }, (_, i) => [i, 1]) };
  expectNear(pointAt(curve, 0.5), [degree / 2, 1]);
  expectNear(lengthOf(curve), degree);
  expectNear(nearestOn(curve, [degree / 4, 3]).t, 0.25);
  expectNear(nearestOn({ ...curve, weights: curve.points.map((_, i) => 1 + (i % 2)) }, [7, 3]).point, [7, 1]);
});
