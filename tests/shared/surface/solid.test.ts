import { expect, test } from 'vitest';
import { countShape } from '../../../shared/surface/count';
import { cutFace } from '../../../shared/surface/cut-face';
import { revolve } from '../../../shared/surface/revolve';
import { seeded } from './random-profiles';
import { arc, curve, expectSound, isInside, pappus, polyline, shapeOf } from './shapes';

const solid = (points, settings = {}) => shapeOf(polyline(points), { solid: true, ...settings });
const noticed = (pattern: RegExp, at: number[]) => ({
  message: expect.stringMatching(pattern),
  at: at.map((value) => expect.closeTo(value, 5)),
});

const SQUARE = '5,0 6,0 6,1 5,1 5,0';

test.each(['0,-1 1,0 0,1', '0,1 1,0 0,-1', '0,1 -1,0 0,-1', '1e-17,-1 1,0 1,0 -1e-17,1'])(
  'makes an octahedron of %s',
  (points) => {
    const shape = solid(points, { steps: 4 });
    expect(countShape(shape)).toEqual({ vertices: 6, faces: 8, edges: 12, triangles: 8 });
    expect(expectSound(shape).volume).toBeCloseTo(4 / 3, 12);
    expect(shape.notices).toEqual([]);
  },
);

test.each([
  ['a cylinder, closed by discs', '2,0 2,5', 10, 2],
  ['a ring left of the axis', '-2,0 -1,0 -1,1 -2,1 -2,0', 1.5, 0],
  ['a ring drawn clockwise', '5,0 5,1 6,1 6,0 5,0', 5.5, 0],
  ['an arch whose discs overlap', '5,0 5,1 6,1 6,0', 5.5, 0],
  ['a cylinder drawn along the axis too', '0,-3 0,0 2,0 2,5 0,5 0,9', 10, 2],
  ['a whole outline', '-2,0 2,0 2,5 -2,5 -2,0', 10, 2],
  ['a cylinder with a fin of no thickness', '2,0 2,3 7,3 2,3 2,5', 10, 2],
])('holds what Pappus says in %s', (_, points, moment, euler) => {
  expect(expectSound(solid(points))).toMatchObject({ volume: expect.closeTo(pappus(moment, 36), 10), euler });
});

test('clips a profile at the axis, and says where', () => {
  const shape = solid('-2,0 4,0 4,6 -2,0', { steps: 5000 });
  expect(shape.notices).toEqual([noticed(/crosses the axis at \(0, 2\)/, [0, 2])]);
  expect(expectSound(shape).volume).toBeCloseTo(234.572, 3);
});

test('tells of the parts that the axis cuts a profile into', () => {
  const shape = solid('-2,0 1,2 -2,4');
  expect(expectSound(shape).euler).toBe(4);
  expect(shape.notices.map(({ message }) => message)).toEqual([
    expect.stringContaining('on the right is cut off'),
    expect.stringContaining('2 separate parts'),
  ]);
});

test.each([
  ['0,0 3,1 3,3 0,0', [0, 0]],
  ['2,0 0,2 2,4', [0, 2]],
  ['0,2 3,0 3,3 0,2 1,4 5,5 0,5', [0, 2]],
  ['0,0 5,0 5,5 0,5 0,2 3,3 3,1 0,2', [0, 2]],
])('warns of the pinch in %s', (points, at) => {
  for (const angle of [360, 90]) {
    const shape = solid(points, { angle });
    expectSound(shape);
    expect(shape.notices[0]).toEqual(noticed(/pinched/, at));
    expect(JSON.stringify(shape.notices)).not.toContain('separate');
  }
});

test.each([90, -90])('closes a turn of %i°', (angle) => {
  const shape = solid(SQUARE, { angle, steps: 8 });
  expect(countShape(shape).triangles).toBe(68);
  expect(expectSound(shape).volume).toBeCloseTo(8.583974, 6);
  expect(revolve(shape).positions.every((value, i) => i % 3 < 2 || value * angle >= 0)).toBe(true);
});

test('closes a half turn of two steps', () => {
  expect(expectSound(solid('0,0 3,0 0,3 0,0', { angle: 180, steps: 2 })).volume).toBeCloseTo(9, 12);
});

test('covers a concave cut face once, using the corners that are in line too', () => {
  const shape = solid('1,0 2,0 3,0 4,0 4,1 2,1 2,2 2,3 4,3 4,4 1,4 1,2 1,0', { angle: 270 });
  const { points, triangles } = cutFace(shape);
  const areas = Array.from({ length: triangles.length / 3 }, (_, i) => {
    const [a, b, c] = [...triangles.subarray(3 * i, 3 * i + 3)].map((k) => points.subarray(2 * k));
    return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
  });
  expect(areas).toHaveLength(10);
  expect(Math.min(...areas)).toBeGreaterThan(0);
  expect(areas.reduce((sum, area) => sum + area)).toBe(8);
  expectSound(shape);
});

test('keeps a hollow that was drawn, and warns that it is sealed', () => {
  const shape = solid('0,0 3,0 3,3 0,3 0,2 2,2 2,1 0,1 0,0');
  expect(expectSound(shape).volume).toBeCloseTo(pappus(13.5 - 2, 36), 10);
  expect(shape.notices).toEqual([noticed(/sealed/, [0, 1.5])]);
});

test('fills a loop that lies inside, and refuses one that hangs by a point', () => {
  const looped = solid('4,0 4,3 2,3 2,2 5,2 5,5');
  expect(expectSound(looped).volume).toBeCloseTo(pappus(16 + 37.5, 36), 10);
  expect(looped.notices).toEqual([noticed(/meets itself/, [4, 2])]);
  expect(() => solid('-1,0 -3,2 -3,0 -1,2 -1,0')).toThrow(
    expect.objectContaining({
      message: expect.stringContaining('crosses itself at (-2, 1)'),
      place: { at: [-2, 1] },
    }),
  );
});

test('fills the curl of a lip or a foot that a disc would cut through', () => {
  for (const up of [1, -1]) {
    const shape = solid([[20, 0], ...arc(26, 50, 6, 180, 0)].map(([x, y]) => [x, up * y]));
    expectSound(shape);
    expect(shape.notices).toEqual([noticed(up > 0 ? /lip curls/ : /foot curls/, [32, up * 50])]);
    expect([
      isInside(shape, 10, up * 55),
      isInside(shape, 26, up * 52),
      isInside(shape, 26, up * 49),
    ]).toEqual([true, true, false]);
  }
});

test('keeps the floor level under a dense foot that comes in along it', () => {
  const shape = shapeOf(curve('30,0 5,0 5,20 10,50', 20_000), { solid: true, steps: 3, angle: 90 });
  expectSound(shape);
  expect(isInside(shape, 29, 1e-9)).toBe(true);
});

test.each([
  ['0,0 0,5', /lies on the axis/],
  ['1,2 5,2', /encloses no volume/],
  ['3,3 3,3', /encloses no volume/],
  ['1e200,0 1e200,1e200', /too large/],
  ['1e-200,0 1e-200,1e-200', /too small/],
])('refuses %s', (points, message) => {
  expect(() => solid(points)).toThrow(message);
  if (points !== '1,2 5,2') expect(() => solid(points, { wall: 0.5 })).toThrow(message);
});

test('refuses a scribble before it untangles millions of crossings', () => {
  const { range } = seeded(1);
  expect(() => solid(Array.from({ length: 6000 }, () => [range(1, 50), range(0, 50)]))).toThrow(
    /too tangled/,
  );
});
