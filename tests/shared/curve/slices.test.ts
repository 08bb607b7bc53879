import { expect, test } from 'vitest';
import { outlineSlicing, slabsOf, sumOf } from '../../../shared/curve/slices';
import { parsePointList } from '../../../shared/formats/points/point-list';

const sliced = (points: string, method, count: number, fraction = 0.5) => {
  const sides = parsePointList(points).map((point, i, all) => ({ points: [all.at(i - 1), point] }));
  return slabsOf(outlineSlicing(sides)(method), method, count, fraction);
};

test.each([1, 4, 50])('%s slices of a cone miss its volume by the known amounts', (n) => {
  const ratio = (method, fraction) => sumOf(sliced('0,0 3,0 0,4', method, n, fraction)) / (12 * Math.PI);
  expect(ratio('washers', 0.5)).toBeCloseTo(1 - 1 / (4 * n ** 2), 10);
  expect(ratio('shells', 0.5)).toBeCloseTo(1 + 1 / (2 * n ** 2), 10);
  expect(ratio('washers', 0)).toBeCloseTo(((n + 1) * (2 * n + 1)) / (2 * n ** 2), 10);
  expect(ratio('shells', 1)).toBeCloseTo(1 - 1 / n ** 2, 10);
});

test('a ring gives washers, and what is left of the axis is cut off', () => {
  expect(sliced('5,0 6,0 6,1 5,1', 'washers', 1)).toMatchObject([{ inner: 5, outer: 6, bottom: 0, top: 1 }]);
  for (const method of ['washers', 'shells'])
    expect(sumOf(sliced('-1,0 2,0 2,1 -1,1', method, 7))).toBeCloseTo(4 * Math.PI, 10);
});

test.each([3, 64, 1000])('%s disks of a sphere miss its volume by 1 / 2n², to the last digits', (n) => {
  const quarter = (points: string) => ({ points: parsePointList(points), weights: [1, Math.SQRT1_2, 1] });
  const outline = [quarter('0,-1 1,-1 1,0'), quarter('1,0 1,1 0,1'), { points: parsePointList('0,1 0,-1') }];
  const sum = sumOf(slabsOf(outlineSlicing(outline)('washers'), 'washers', n));
  expect(sum / ((4 * Math.PI) / 3)).toBeCloseTo(1 + 1 / (2 * n ** 2), 12);
});
