import { expect, test } from 'vitest';
import { ellipticalArc } from '../../../shared/curve/arc';
import { locate } from '../../../shared/curve/chain';
import { sampleChain } from '../../../shared/curve/sample';
import { bezier, chordLength, expectNear, polyline, range } from './reference';

const sample = (chain, settings = {}) =>
  sampleChain(chain, { samples: 11, tolerance: null, spacing: 't', ...settings });
const cubic = bezier('0,0 10,20 30,-20 40,0');

test('samples are at i / (n − 1), and the ends are exact', () => {
  const { t, points } = sample([cubic]);
  expect([...t]).toEqual(range(11));
  expectNear(points.slice(2, 4), [3.28, 4.32], 1e-14);
  const awkward = bezier('0.1,0.7 3,3 0.3,1.1', [0.3, 2, 0.7]);
  expect([...sample([awkward], { samples: 2 }).points]).toEqual([0.1, 0.7, 0.3, 1.1]);
});

test('a straight segment needs only its ends, unless it is alone or overshoots', () => {
  expect(sample(polyline('0,0 1,1')).count).toBe(11);
  expect(sample([bezier('-3,0 -2,0 -1,0 0,0'), cubic]).count).toBe(12);
  expect(sample([bezier('-3,0 9,0 0,0'), cubic]).count).toBe(21);
});

test('samples even in length are', () => {
  const { t } = sample([cubic], { spacing: 'length' });
  const lengths = [...t].slice(1).map((to, i) => chordLength(cubic, 40, t[i], to));
  expectNear(
    lengths,
    lengths.map(() => chordLength(cubic, 40) / 10),
    1e-7,
  );
});

test.each([0.1, 1e-3, 1e-6])('a circle to within %f takes few more steps than it must', (tolerance) => {
  const circle = ellipticalArc({ centre: [0, 0], radii: [10, 10], start: 0, sweep: 2 * Math.PI });
  const fewest = Math.PI / Math.acos(1 - tolerance / 10);
  for (const spacing of ['t', 'length']) {
    const { count } = sample(circle, { tolerance, spacing });
    expect(count - 1).toBeGreaterThanOrEqual(fewest);
    expect(count - 1).toBeLessThan(1.5 * fewest);
  }
});

test('a cusp is kept, with opposite tangents', () => {
  const { t, tangentsIn, tangentsOut } = sample([bezier('0,0 100,100 0,100 100,0')], { tolerance: 3 });
  const i = t.findIndex((value) => Math.abs(value - 0.5) < 1e-12);
  expectNear([...tangentsIn.slice(2 * i, 2 * i + 2), ...tangentsOut.slice(2 * i, 2 * i + 2)], [0, 1, 0, -1]);
});

test('tangents pass over a segment of no length, and round the seam', () => {
  const { tangentsIn, tangentsOut } = sample(polyline('0,0 3,0 3,0 3,4 0,0'));
  expectNear(tangentsIn, [-0.6, -0.8, 1, 0, 1, 0, 0, 1, -0.6, -0.8]);
  expectNear(tangentsOut, [1, 0, 0, 1, 0, 1, -0.6, -0.8, 1, 0]);
});

test('too many samples, and settings that make no sense, are refused', () => {
  expect(() => sample([cubic], { samples: 2e9 })).toThrow(/limit of 1,000,000/);
  for (const spacing of ['t', 'length'])
    expect(() => sample([cubic], { tolerance: 1e-300, spacing })).toThrow(/limit of 1,000,000/);
  expect(() => sample([cubic], { samples: 1 })).toThrow(/at least 2/);
  expect(() => sample([cubic], { tolerance: 0 })).toThrow(/more than 0/);
});

test('a join belongs to the segment that leaves it', () => {
  const chain = Array(49).fill(cubic);
  chain.forEach((_, index) => expect(locate(chain, index / 49)).toEqual({ index, t: 0 }));
  expect(locate(chain, 1)).toEqual({ index: 48, t: 1 });
});
