import { expect, test } from 'vitest';
import { printVerdictOn } from '../../../shared/surface/printing/check';
import { USUAL_PRINTER } from '../../../shared/surface/printing/printer';
import { curve, expectSound, isInside, polyline, shapeOf, VASE } from './shapes';

function checked(points, settings = {}) {
  const shape = shapeOf(typeof points === 'string' ? polyline(points) : points, {
    solid: true,
    steps: 360,
    ...settings,
  });
  expectSound(shape);
  const verdict = printVerdictOn(shape, USUAL_PRINTER);
  return { shape, ...verdict, ...verdict.figures, said: shape.notices.map(({ message }) => message).join() };
}

test('a ring that starts in mid-air is found, with its height', () => {
  expect(checked('15,0 15,50 30,66 45,48 48,52 30,80 0,90')).toMatchObject({
    faults: ['islands'],
    islandHeights: [48],
  });
  expect(checked('0,5 10,12 20,0 30,0 30,40').islandHeights).toEqual([5]);
  expect(checked('0,5 20,5 20,0 30,0 30,40').islands).toBe(0);
});

test('parts that do not touch are counted', () =>
  expect(checked('20,0 -10,20 20,40')).toMatchObject({ parts: 2, islands: 1 }));

test.each([
  ['30,0 30,60', { wall: 0.8, steps: 3 }, 0.4],
  // A neck between two faces that are far from parallel.
  ['20,0 0.2,20 20,40', {}, 0.4],
  // Two notches that face each other across a wall.
  ['20,0 30,0 30,10 25.3,15 30,20 30,30 20,30 20,20 24.8,15 20,10 20,0', {}, 0.5],
  // A wall that tapers to its rim.
  ['20,0 24,0 20.3,50 20,50 20,0', {}, 0.3],
  ['20,0 0,20 20,40', {}, 0],
])('the thinnest place of %s with %j', (points, settings, thinnest) =>
  expect(checked(points, settings).thinnest).toBeCloseTo(thinnest, 2),
);

test('a narrow groove among thousands of points is measured', () => {
  const points = Array.from({ length: 3000 }, (_, i) => [i === 1501 ? 0.25 : 20, i / 30]);
  expect(checked(polyline(points)).thinnest).toBeCloseTo(0.5, 3);
});

test('a small ledge and a short bridge pass, but steps that add up do not', () => {
  expect(checked('20,0 20,10 20.45,10 20.45,30')).toMatchObject({
    overhang: 90,
    faults: [],
    excused: 'ledge',
  });
  expect(checked('20,0 20,10 22,10 22,30').faults).toEqual(['overhang']);
  expect(checked('0,8 3,8 3,0 20,0 20,30')).toMatchObject({ faults: [], excused: 'bridge' });
  expect(checked('0,8 9,8 9,0 20,0 20,30').faults).toEqual(['overhang']);
  const stairs = (rise: number) =>
    polyline(Array.from({ length: 40 }, (_, i) => [20 + 0.5 * (i >> 1), rise * ((i + 1) >> 1)]));
  expect([checked(stairs(0.1)).faults, checked(stairs(1)).faults]).toEqual([['overhang', 'thinnest'], []]);
});

test('the other way up is offered only where it is better, and is the same solid', () => {
  const cone = checked('0,0 30,40');
  const over = checked('0,0 30,40', { turnedOver: true });
  expect([cone.isBetterTurnedOver, over.isBetterTurnedOver, over.faults]).toEqual([true, false, []]);
  expect(over.grams).toBeCloseTo((1.24e-3 * Math.PI * 900 * 40) / 3, 2);
  expect(checked('0,0 30,10 0,20').isBetterTurnedOver).toBe(false);
});

test('a hole through a raised floor leaves one part and a clear way', () => {
  const { parts, shape } = checked('0,5 20,0 30,0 35,60', { wall: 2, hole: 10 });
  expect([parts, [5, 6, 6.9].some((y) => isInside(shape, 0.1, y))]).toEqual([1, false]);
});

test('a floor may be thinner than the wall, and a notice says where it cannot be', () => {
  const { shape, said } = checked(curve('20,0 40,0 40,30 40,60', 40), { wall: 2, floor: 1 });
  expect([isInside(shape, 5, 0.99), isInside(shape, 5, 1.01), said]).toEqual([true, false, '']);
  expect(checked('0,0 30,30 30,60', { wall: 2, floor: 1 }).said).toContain(
    'the floor is 2.828 mm and not 1 mm',
  );
});

test('an open bottom leaves out a flat floor, and a round one offers a hole', () => {
  expect(checked('0,0 40,0 40,60', { wall: 2, open: true })).toMatchObject({
    base: expect.closeTo(Math.PI * 156, 1),
    said: '',
  });
  expect(checked('0,0 30,20 40,60', { wall: 2, open: true }).shape.notices).toMatchObject([{ mend: 'hole' }]);
  expect(checked('30,0 0,60', { wall: 2, open: true })).toMatchObject({ said: '', faults: [] });
});

test('a hole or a floor that spoils the vessel is named as the cause', () => {
  expect(checked(curve(VASE), { wall: 2, hole: 60 }).said).toMatch(
    /^a hole of 60 mm is wider than the bottom/,
  );
  expect(checked(curve(VASE), { wall: 2, floor: 150 }).said).toMatch(
    /^a floor of 150 mm fills the vessel[^,]*,[^,]*$/,
  );
  expect(() => checked(curve(VASE), { wall: 2, floor: 150, hole: 10 })).toThrow(/^a floor of 150 mm/);
  expect(() => checked('30,0 4,5 4,40 30,50 30,80', { wall: 2, floor: 52, hole: 10 })).toThrow(
    /cuts the vessel in two/,
  );
});
