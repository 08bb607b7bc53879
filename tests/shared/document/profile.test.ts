import { expect, test } from 'vitest';
import { clampedKnots } from '../../../shared/curve/b-spline';
import { chainProfile } from '../../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { splineProfile } from '../../../shared/document/kinds/spline';
import { chainOf, sampleProfile } from '../../../shared/document/profile';
import { bezier, expectNear } from '../curve/reference';

const sample = (text) =>
  sampleProfile(polylineProfile(bezier(text).points), { samples: 50, tolerance: 0.1, spacing: 'length' });

test('a polyline gives exactly its points, with repeats, and its first again when closed', () => {
  expect([...sample('1,0 2,0 2,0 2,3 1,0').points]).toEqual([1, 0, 2, 0, 2, 0, 2, 3, 1, 0]);
});

test('gentle turns are averaged and sharp ones are split', () => {
  const { tangentsIn, tangentsOut } = sample('0,0 4,1 8,0 8,5');
  expectNear([...tangentsIn.slice(2, 4), ...tangentsOut.slice(2, 4)], [1, 0, 1, 0]);
  expectNear(
    [...tangentsIn.slice(4, 6), ...tangentsOut.slice(4, 6)],
    [4 / Math.sqrt(17), -1 / Math.sqrt(17), 0, 1],
  );
});

test('a polyline that goes nowhere still has tangents', () => {
  expect([...sample('1,1 1,1').tangentsOut]).toEqual([0, 1, 0, 1]);
});

test('moving a point of a spline rebuilds only the spans that it reaches', () => {
  const profile = splineProfile({
    ...bezier('0,0 1,1 2,0 3,1 4,0 5,1'),
    degree: 2,
    knots: clampedKnots(6, 2),
  });
  const before = chainOf(profile);
  const after = chainOf({ ...profile, points: profile.points.with(1, { x: 1, y: 9 }) });
  expect(after.map((segment, i) => segment === before[i])).toEqual([false, false, true, true]);
});

test('an edit rebuilds only the segments that it touches', () => {
  const profile = chainProfile([bezier('0,0 1,1 2,0'), bezier('2,0 3,1 4,0')], false);
  const edited = { ...profile, points: profile.points.with(3, { x: 3, y: 9 }) };
  expect(chainOf(edited)[0]).toBe(chainOf(profile)[0]);
  expect(chainOf(edited)[1]).toEqual(bezier('2,0 3,9 4,0'));
  expect(chainOf(profile)[1]).toEqual(bezier('2,0 3,1 4,0'));
});
