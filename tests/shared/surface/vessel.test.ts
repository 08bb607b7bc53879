import { expect, test } from 'vitest';
import {
  arc,
  cornersOf,
  curve,
  distanceToStrip,
  expectSound,
  isInside,
  pappus,
  polyline,
  shapeOf,
  VASE,
} from './shapes';

const vessel = (points, wall, settings = {}) => shapeOf(polyline(points), { wall, ...settings });
const messages = ({ notices }) => notices.map(({ message }) => message).join('\n');

test.each([
  '10,0 10,20',
  '10,20 10,0',
  '-10,0 -10,20',
  '0,0 10,0 10,20',
  '0,0 10,0 10,20 0,20 0,0',
  '-10,0 10,0 10,20 -10,20 -10,0',
])('makes the same cup of %s', (points) => {
  const shape = vessel(points, 2);
  const hollow = pappus(8 * 18 * 4, 36);
  expect(expectSound(shape)).toMatchObject({
    volume: expect.closeTo(pappus(1000, 36) - hollow, 6),
    euler: 2,
  });
  expect(shape.capacity).toBeCloseTo(hollow / 1000, 9);
  expect(cornersOf(shape.outlines[0]).join(' ')).toBe('0,0 10,0 10,20 8,20 8,2 0,2');
  expect([...shape.outlines[0].inner]).toEqual([0, 0, 0, 1, 1, 0]);
});

test('measures a sloping wall along its normal, and cuts the rim level', () => {
  const expected = [
    [0, 0],
    [10, 0],
    [30, 20],
    [30 - 2 * Math.SQRT2, 20],
    [12 - 2 * Math.SQRT2, 2],
    [0, 2],
  ];
  expect(cornersOf(vessel('10,0 30,20', 2).outlines[0]).flat()).toEqual(
    expected.flat().map((value) => expect.closeTo(value, 5)),
  );
});

test('keeps a plate at full thickness to its edge', () => {
  expect(expectSound(vessel('0,0 50,0', 2)).volume).toBeCloseTo(pappus(2500, 36), 6);
  expect(isInside(vessel('10,0 60,5', 2), 59, 6.7)).toBe(true);
});

test('gives the inside of a bowl the normals of a smaller ball', () => {
  const shape = vessel(arc(0, 0, 20, -90, 0, 45), 3, { steps: 720 });
  const [outline] = shape.outlines;
  const lining = cornersOf(outline).flatMap(([x, y], i) =>
    outline.inner[i] && outline.inner[i - 1] ? [{ x, y, i }] : [],
  );
  expect(lining).toHaveLength(44);
  for (const { x, y, i } of lining) {
    expect(Math.hypot(x, y)).toBeCloseTo(17, 2);
    for (const normals of [outline.normalsIn, outline.normalsOut])
      expect(Math.hypot(normals[2 * i] + x / 17, normals[2 * i + 1] + y / 17)).toBeLessThan(1e-3);
    expect(outline.t[i]).toBeCloseTo(1 + Math.atan2(y, x) / (Math.PI / 2), 6);
  }
  expect(shape.capacity).toBeCloseTo(((2 / 3) * Math.PI * 17 ** 3) / 1000, 1);
});

test.each([
  ['outward', arc(26, 50, 6, 180, -60), [26, 50], 7.5],
  ['inward', arc(14, 50, 6, 0, 220), [14, 50], 4.5],
])('carries the wall round a lip that rolls %s', (_, lip, [x, y], middle) => {
  const shape = vessel([[20, 0], ...lip], 3);
  expect(expectSound(shape).euler).toBe(2);
  const ringAt = (radius) => arc(x, y, radius, 5, 175).map(([px, py]) => isInside(shape, px, py));
  for (const off of [-1.4, 1.4]) expect(ringAt(middle + off)).not.toContain(false);
  for (const off of [-1.6, 1.6]) expect(ringAt(middle + off)).not.toContain(true);
  expect(shape.notices).toEqual([]);
});

test('leaves the mouth open when a lip rolls right under', () => {
  const shape = vessel([[20, 0], ...arc(14, 50, 6, 0, 320)], 2);
  expectSound(shape);
  for (let y = 3; y < 60; y += 0.25) expect(isInside(shape, 1, y)).toBe(false);
});

test('follows a lip that dips inward and rises again', () => {
  const shape = vessel('40,0 40,40 20,20 22,35', 2);
  expectSound(shape);
  expect([isInside(shape, 21, 33), isInside(shape, 24, 33)]).toEqual([true, false]);
});

test('rolls the wall over a sharp crown', () => {
  const shape = shapeOf(curve('55,0 2.4,67 38,48', 40), { wall: 2 });
  expect(expectSound(shape).euler).toBe(2);
});

test('leaves a thin stem solid, and fills the pocket in the foot', () => {
  const shape = vessel('25,0 25,2 10,8 2,16 2,45 20,60 24,90', 2.5);
  expect(expectSound(shape).euler).toBe(2);
  expect([6, 30, 70].map((y) => isInside(shape, 0.5, y))).toEqual([true, true, false]);
  expect(messages(shape)).toMatch(/^the wall would seal off a pocket at \(0, 8\.\d+\)/);
});

test('warns of a hollow that a closed top or a narrow neck seals', () => {
  for (const points of [arc(0, 0, 20, -90, 90), '20,0 30,30 1,50 1,60 6,66']) {
    expect(expectSound(vessel(points, 2)).euler).toBe(4);
    expect(messages(vessel(points, 2))).toContain('is sealed');
    expect(vessel(points, 2, { angle: 180 })).toMatchObject({ notices: [], capacity: null });
  }
});

test('counts what a trough holds when its middle stands higher than its rim', () => {
  const shape = vessel('0,0 30,0 30,10', 2);
  const juicer = vessel('0,0 30,0 30,10 28,10 28,2 4,2 4,30 0,31', 2);
  expect(juicer.capacity).toBeCloseTo(shape.capacity - pappus(4 * 8 * 2, 36) / 1000, 6);
});

test.each([8, 1e300])('says when a wall of %d leaves no hollow', (wall) => {
  const shape = vessel('9,0 9,5', wall);
  expect(expectSound(shape).volume).toBeCloseTo(pappus(202.5, 36), 6);
  expect(messages(shape)).toContain('leaves no hollow');
  expect(shape.capacity).toBeNull();
});

test('follows a dense profile through a bend tighter than the wall', () => {
  const samples = curve('30,0 -20,0 140,60 5,20 20,80', 5000);
  const shape = shapeOf(samples, { wall: 6, steps: 3 });
  expectSound(shape);
  const outside = [[0, 0], ...cornersOf(samples)];
  const lining = cornersOf(shape.outlines[0]).filter((_, i) => shape.outlines[0].inner[i]);
  expect(lining.length).toBeGreaterThan(20);
  for (const [x, y] of lining) expect(distanceToStrip(outside, x, y) / 6).toBeCloseTo(1.01, 1);
});

test('keeps the height of a vase', () => {
  const heights = cornersOf(shapeOf(curve(VASE), { wall: 2 }).outlines[0]).map(([, y]) => y);
  expect([Math.min(...heights), Math.max(...heights)]).toEqual([0, 100]);
});

test('has no fault where a level shoulder meets a level rim', () => {
  expectSound(vessel('2,4 6,6 14,12 4,28 2,30 24,32 2,32 2,46', 3));
});

test.each([
  ['5,0 6,0 6,1 5,1 5,0', /closed profile/],
  ['40,0 40,50 5,10 6,35 16,36 14,30', /lip winds too far/],
  ['4,0 4,3 2,3 2,2 5,2 5,5', /crosses itself.* at \(4, 2\)/],
])('refuses %s', (points, message) => {
  expect(() => vessel(points, 0.2)).toThrow(message);
});
