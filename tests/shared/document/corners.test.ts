import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { selfCrossings } from '../../../shared/curve/crossings';
import { chainLength } from '../../../shared/curve/length';
import { asChain } from '../../../shared/document/edit/point-edits';
import { offsetProfile } from '../../../shared/document/edit/offset';
import { roundCorners } from '../../../shared/document/kinds/chain/round-corner';
import { flattenBase } from '../../../shared/document/edit/transform';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { chainOf } from '../../../shared/document/profile';
import { readDocument } from '../../../shared/formats/bezier/bezier-file';
import { parsePointList } from '../../../shared/formats/points/point-list';
import { Y_AXIS } from '../../../shared/surface/axis';

const polyline = (text: string) => polylineProfile(parsePointList(text));
const RECTANGLE = polyline('0,0 10,0 10,30 0,30 0,0');

test('an offset passes over a chamfer that is smaller than it', () =>
  expect(
    offsetProfile(polyline('0,0 19,0 20,1 20,30'), 3, 1e-3).points.flatMap(({ x, y }) => [x, y]),
  ).toEqual([0, 3, 17, 3, 17, 30].map((value) => expect.closeTo(value, 6))));

test.each(['pawn', 'vase', 'wine-glass'].flatMap((name) => [2, -2, 0.7].map((by) => [name, by])))(
  'the offset of the %s by %d has no loops',
  (name, by) => {
    const { profile } = readDocument(readFileSync(`examples/${name}.bezier`, 'utf8'));
    expect(selfCrossings(chainOf(offsetProfile(profile, by, 0.005))).crossings).toEqual([]);
  },
);

test('an offset that would turn a loop inside out is refused', () =>
  expect(() => offsetProfile(RECTANGLE, 6, 1e-3)).toThrow(/nothing of the profile is left/));

test('rounded corners are exact quarter circles, and one that does not fit is refused', () => {
  expect(chainLength(chainOf(roundCorners(asChain(RECTANGLE), [0, 1, 2, 3], 2)))).toBeCloseTo(
    80 - 16 + 4 * Math.PI,
    6,
  );
  expect(() => roundCorners(asChain(RECTANGLE), [1], 12)).toThrow(/does not fit/);
});

test('flattening a base leaves the wall alone', () =>
  expect(flattenBase(polyline('0,0 28,0.6 35,80'), Y_AXIS).points.map(({ y }) => y)).toEqual([0, 0, 80]));
