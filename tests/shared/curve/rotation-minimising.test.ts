import { expect, test } from 'vitest';
import { split } from '../../../shared/curve/de-casteljau';
import {
  angleIn,
  carry,
  frameFrom,
  rotationMinimisingFrames,
} from '../../../shared/curve/rotation-minimising';
import { totalTorsion } from '../../../shared/curve/torsion';

/** On the helix (3 cos a, 3 sin a, 4a), τ = 4/25 and ds = 5 da, so N gains 4a/5 on a frame that does not twist. */
function errorOnHelix(steps: number) {
  const stations = Array.from({ length: steps + 1 }, (_, k) => {
    const a = (3 * k) / steps;
    return {
      point: [3 * Math.cos(a), 3 * Math.sin(a), 4 * a],
      tangent: [-0.6 * Math.sin(a), 0.6 * Math.cos(a), 0.8],
    };
  });
  const last = rotationMinimisingFrames(stations, [-1, 0, 0]).at(-1);
  return Math.abs(angleIn(last, [-Math.cos(3), -Math.sin(3), 0]) - 2.4);
}

test('a carried frame on a helix is the closed form’s, and halving the steps leaves a sixteenth of the error', () => {
  expect(errorOnHelix(64)).toBeLessThan(1e-7);
  expect(errorOnHelix(16) / errorOnHelix(32)).toBeCloseTo(16, 0);
});

test('a step of no length, and a straight one, leave the frame as it is', () => {
  const frame = frameFrom({ point: [1, 2, 3], tangent: [0, 0, 1] }, [0.6, 0.8, 0]);
  expect(carry(frame, frame)).toEqual(frame);
  expect(carry(frame, { ...frame, point: [1, 2, 9] }).u).toEqual(frame.u);
});

test('the total torsion of (t, t², t³) is that of its closed form, and a mirror reverses it', () => {
  const rate = (t: number) => (3 * Math.hypot(1, 2 * t, 3 * t * t)) / (9 * t ** 4 + 9 * t * t + 1);
  const upTo = (end: number) =>
    Array.from({ length: 4000 }, (_, k) => (rate((end * (k + 0.5)) / 4000) * end) / 4000).reduce(
      (a, b) => a + b,
    );
  const points = [
    [0, 0, 0],
    [1 / 3, 0, 0],
    [2 / 3, 1 / 3, 0],
    [1, 1, 1],
  ];
  expect(totalTorsion([{ points }])).toBeCloseTo(upTo(1), 6);
  expect(totalTorsion(split({ points }, 0.5), 0.7)).toBeCloseTo(upTo(0.7), 6);
  expect(totalTorsion([{ points: points.map(([x, y, z]) => [x, y, -z]) }])).toBeCloseTo(-upTo(1), 6);
  expect(totalTorsion([{ points: points.map(([x, y]) => [x, y, 0.1 * x - 0.7 * y]) }])).toBe(0);
});
