import { expect, test } from 'vitest';
import { disks, shells, slabVolume, type Slab } from '../../../shared/curve/slices';
import { parsePointList } from '../../../shared/formats/read/point-list';

const total = (slabs: Slab[]) => slabs.reduce((sum, slab) => sum + slabVolume(slab), 0);

test.each([1, 4, 50])('%s midpoint slices of a cone miss its volume by the known amount', (count) => {
  const cone = parsePointList('0,0 3,0 0,4');
  expect(total(disks(cone, count))).toBeCloseTo(12 * Math.PI * (1 - 1 / (4 * count ** 2)), 10);
  expect(total(shells(cone, count))).toBeCloseTo(12 * Math.PI * (1 + 1 / (2 * count ** 2)), 10);
});

test('a ring gives washers, and what is left of the axis is cut off', () => {
  expect(disks(parsePointList('5,0 6,0 6,1 5,1'), 1)).toEqual([{ inner: 5, outer: 6, bottom: 0, top: 1 }]);
  for (const slice of [disks, shells])
    expect(total(slice(parsePointList('-1,0 2,0 2,1 -1,1'), 7))).toBeCloseTo(4 * Math.PI, 10);
});
