import { expect, test } from 'vitest';
import { workspace } from './run';

const { PI } = Math;
const CYLINDER = ['--points', '40,0 40,90', '--wall', '1.6'];

test('a floor, a drain and an open bottom have the volumes of their closed forms', () => {
  const { info } = workspace();
  const volume = (...flags) => info(...CYLINDER, ...flags).exact.volume;
  expect(volume('--floor', '3')).toBeCloseTo(PI * (1600 * 90 - 38.4 ** 2 * 87), 3);
  expect(volume('--floor', '3', '--hole', '10')).toBeCloseTo(PI * (1600 * 90 - 38.4 ** 2 * 87 - 75), 3);
  expect(volume('--open')).toBeCloseTo(PI * (1600 - 38.4 ** 2) * 90, 3);
});

test('sizes scale the profile, and the wall stays as it was asked for', () => {
  const { info } = workspace();
  expect(info(...CYLINDER, '--height', '120', '--diameter', '140', '--rim', 'round')).toMatchObject({
    height: expect.closeTo(120, 4),
    diameter: expect.closeTo(140, 4),
    printing: { overhang: 0, thinnest: expect.closeTo(1.6, 1), base: expect.closeTo(4900 * PI, 2) },
  });
  const { capacity, height, diameter } = info(...CYLINDER, '--floor', '3', '--capacity', '250', '--fine');
  expect(capacity).toBeCloseTo(250, 4);
  expect((PI * (diameter / 2 - 1.6) ** 2 * (height - 3)) / 250_000).toBeCloseTo(1, 2);
});

test('flags that contradict each other are bad usage', () => {
  const { run } = workspace();
  for (const flags of ['--open --hole 3', '--height 1 --diameter 2 --capacity 3'])
    expect(run(['info', ...CYLINDER, ...flags.split(' ')]).status).toBe(2);
});
