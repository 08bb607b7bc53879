import { describe, expect, test } from 'vitest';
import { NEW_DESIGN } from '../../../shared/document/document';
import { exactMeasures } from '../../../shared/document/exact';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { sampleProfile } from '../../../shared/document/profile';
import { resized } from '../../../shared/document/size';
import { InputError, orRefusal } from '../../../shared/errors';
import { checkMesh } from '../../../shared/mesh/check';
import { extentOf } from '../../../shared/surface/extent';
import { filledTo } from '../../../shared/surface/fill';
import { checkPrint } from '../../../shared/surface/printing/check';
import { USUAL_PRINTER } from '../../../shared/surface/printing/printer';
import { revolve } from '../../../shared/surface/revolve';
import { buildShape } from '../../../shared/surface/shape';
import { randomCase, seeded } from './random-profiles';
import { cornersOf, distanceToStrip, isInside, polyline, shapeOf } from './shapes';

const { PI } = Math;
const STEPS = 720;
/** What a regular polygon of so many sides has of its circle's area. */
const POLYGON = (STEPS * Math.sin((2 * PI) / STEPS)) / (2 * PI);

function made(points: string, settings) {
  const shape = shapeOf(polyline(points), { steps: STEPS, ...settings });
  const { problems, volume } = checkMesh(revolve(shape));
  expect(problems).toEqual([]);
  const { figures } = checkPrint(shape, USUAL_PRINTER);
  const turn = (shape.angle * PI) / 180;
  const said = shape.notices.map(({ message }) => message).join();
  return {
    ...extentOf(shape),
    ...figures,
    base: figures.base / ((STEPS * Math.sin(turn / STEPS)) / turn),
    said,
    volume: volume / POLYGON,
    capacity: shape.capacity && shape.capacity / POLYGON,
  };
}

const CYLINDER = '40,0 40,90';
const RING = PI * (40 ** 2 - 38.4 ** 2);

test.each([
  [CYLINDER, { floor: 3 }, PI * (1600 * 90 - 38.4 ** 2 * 87)],
  [`0,0 ${CYLINDER}`, { floor: 0.8 }, PI * (1600 * 90 - 38.4 ** 2 * 89.2)],
  [CYLINDER, { floor: 3, hole: 10 }, PI * (1600 * 90 - 38.4 ** 2 * 87 - 25 * 3)],
  [CYLINDER, { hole: 10 }, PI * (1600 * 90 - 38.4 ** 2 * 88.4 - 25 * 1.6)],
  [CYLINDER, { open: true }, RING * 90],
  [`5,0 ${CYLINDER}`, { open: true }, RING * 88.4 + PI * (1600 - 25) * 1.6],
  // A cone's wall is 2 across where it is level, at a slope of 3 in 4.
  ['10,0 40,40', { open: true }, PI * 40 * (2 * 25 * 2 - 4)],
  // A foot ring: all but the recess is solid up to the floor.
  [`0,4 20,4 20,0 ${CYLINDER}`, { floor: 7 }, PI * (1600 * 90 - 38.4 ** 2 * 83 - 400 * 4)],
  // A goblet's stem, which is wider than two walls.
  [
    '30,0 5,4 5,50 40,50 40,90',
    { floor: 55 },
    PI * ((4 * (900 + 150 + 25)) / 3 + 25 * 46 + 1600 * 40 - 38.4 ** 2 * 35),
  ],
])('%s with %j', (points, settings, volume) => {
  const result = made(points, { wall: 1.6, ...settings });
  expect([result.volume / volume, result.said]).toEqual([expect.closeTo(1, 6), '']);
});

test('a floor sets the capacity, and a drain leaves none', () => {
  expect(made(CYLINDER, { wall: 1.6, floor: 3 }).capacity).toBeCloseTo((PI * 38.4 ** 2 * 87) / 1000, 4);
  expect(made(CYLINDER, { wall: 1.6, hole: 8 }).capacity).toBeNull();
  expect(made('0,0 40,0 40,90 30,90 30,10 0,10', { solid: true }).capacity).toBeCloseTo(72 * PI, 6);
  expect(() => made(CYLINDER, { wall: 1.6, hole: 80 })).toThrow(/as wide as the inside/);
});

test('a round rim is a half round within the same height', () => {
  const { volume, height } = made(CYLINDER, { wall: 4, rim: 'round' });
  const flat = PI * (1600 * 90 - 36 ** 2 * 86);
  // By Pappus, with a half circle of 24 chords.
  expect([flat - volume, height]).toEqual([
    expect.closeTo(2 * PI * 38 * (8 - 48 * Math.sin(PI / 24)), 1),
    expect.closeTo(90, 5),
  ]);
  expect(made('10,0 40,40', { wall: 4, rim: 'round' }).height).toBeCloseTo(40, 2);
});

test('no wall goes missing, and no opening is plugged, in silence', () => {
  expect(made('40,0 10,0 20,50', { wall: 2 })).toMatchObject({
    diameter: 80,
    base: expect.closeTo(1600 * PI, 6),
  });
  expect(made('0,0 10,0', { wall: 10 }).volume).toBeCloseTo(1000 * PI, 2);
  expect(made('0,0 28,0.6 35,80', { wall: 2 })).toMatchObject({
    base: 0,
    said: expect.stringContaining('stands on a point'),
  });
  expect(made('5,0 50,0 70,120', { wall: 2 }).said).toContain('opening at (5, 0) is closed');
});

test.each([
  [CYLINDER, { wall: 1.6, floor: 0.8, hole: 10 }, [0, 0.8, PI * 1575]],
  ['10,0 40,40', { wall: 0.1 }, [(Math.atan(3 / 4) * 180) / PI, 0.1, PI * 100]],
  ['30,0 30,10 2,10 2,50 20,50 20,60', { solid: true }, [90, 4, PI * 900]],
])('the figures for printing %s', (points, settings, figures) => {
  const { overhang, thinnest, base } = made(points, settings);
  expect([overhang, thinnest, base]).toEqual(figures.map((value) => expect.closeTo(value, 3)));
});

describe('size by purpose', () => {
  const cup = {
    ...NEW_DESIGN,
    profile: polylineProfile([
      [1, 0],
      [1, 2],
    ]),
    surface: { steps: STEPS, angle: 360, solid: true, wall: 1.6, floor: 3 },
  };

  test.each([
    [{ height: 80 }, 40, 80],
    [{ diameter: 80 }, 40, 80],
    [{ height: 120, diameter: 140 }, 70, 120],
    [{ capacity: (POLYGON * PI * 38.4 ** 2 * 77) / 1000 }, 40, 80],
    [{ capacity: 250, height: 83 }, 1.6 + Math.sqrt(250_000 / (POLYGON * PI * 80)), 83],
    [{ capacity: 250, diameter: 63.2 }, 31.6, 3 + 250_000 / (POLYGON * PI * 900)],
  ])('%j scales the profile and not the wall', (size, x, y) =>
    expect(resized(cup, size).profile.points[1]).toEqual({
      x: expect.closeTo(x, 3),
      y: expect.closeTo(y, 3),
    }),
  );

  test('what holds nothing cannot be given a capacity', () =>
    expect(() => resized({ ...cup, surface: { ...cup.surface, wall: null } }, { capacity: 9 })).toThrow(
      /holds nothing/,
    ));
});

test('the exact measures are those of the round shape, whatever its mesh', () => {
  const exact = (profile, settings) => {
    const design = { ...NEW_DESIGN, profile, surface: { ...NEW_DESIGN.surface, steps: 5, ...settings } };
    return exactMeasures(design, buildShape(sampleProfile(profile, design.sampling), design.surface));
  };
  // y = x² from 0 to 2, about x.
  const parabola = bezierProfile([
    [0, 0],
    [1, 0],
    [2, 4],
  ]);
  expect(exact(parabola, { solid: true, axis: { along: 'x', at: 0 } }).volume).toBeCloseTo((32 * PI) / 5, 9);
  expect(exact(parabola, {})).toEqual({ volume: null, area: expect.closeTo((PI / 6) * (17 ** 1.5 - 1), 9) });
  const cone = polylineProfile([
    [3, 0],
    [0, 4],
  ]);
  expect(exact(cone, { solid: true, angle: 180 })).toEqual({
    volume: expect.closeTo(6 * PI, 9),
    area: expect.closeTo(12 * PI + 12, 9),
  });
});

test('a fill line gives what a cone holds to that height', () => {
  const shape = shapeOf(polyline('0,0 30,0 30,50 20,50 0,10'), { solid: true, steps: STEPS });
  const { millilitres, edge } = filledTo(shape, 30);
  expect([millilitres / POLYGON, edge]).toEqual([expect.closeTo((PI * 100 * 20) / 3000, 9), [10, 30]]);
  expect(filledTo(shape, 99).millilitres).toBeCloseTo(shape.capacity, 9);
});

test('on random profiles a caliper finds the wall as thick as was asked, or a notice says that it is not', () => {
  let measured = 0;
  for (let seed = 0; seed < 2500; seed++) {
    const { samples, settings } = randomCase(seed);
    const { wall } = settings;
    const { pick } = seeded(seed + 9000);
    const more = { angle: 360, rim: pick('flat', 'round'), ...pick({}, { open: true }, { floor: 2 * wall }) };
    const shape =
      wall && samples.count < 50 && orRefusal(() => buildShape(samples, { ...settings, ...more }));
    if (!shape || shape instanceof InputError || shape.notices.length) continue;
    const side = cornersOf(samples).some(([x]) => x > 0) ? 1 : -1;
    const profile = cornersOf(samples).map(([x, y]) => [side * x, y]);
    const heights = profile.map(([, y]) => y);
    profile.slice(1).forEach(([bx, by], i) => {
      const [ax, ay] = profile[i];
      const [x, y, length] = [0.43 * ax + 0.57 * bx, 0.43 * ay + 0.57 * by, Math.hypot(bx - ax, by - ay)];
      // The ends are cut square or level.
      const isNearEnd =
        [profile[0], profile.at(-1)].some(([ex, ey]) => Math.hypot(x - ex, y - ey) < 3 * wall) ||
        [Math.min(...heights), Math.max(...heights)].some((height) => Math.abs(y - height) < 1.5 * wall);
      if (!length || x <= 0 || isNearEnd) return;
      const jaws = [1, -1].map((way) =>
        [0.1, 0.5, 0.95].map((depth) => [
          x + (way * depth * wall * (ay - by)) / length,
          y + (way * depth * wall * (bx - ax)) / length,
        ]),
      );
      // A fin of the profile that is itself thinner than the wall is the print check's to find.
      if (jaws.some((jaw) => distanceToStrip(profile, ...jaw[2]) < 0.94 * wall)) return;
      measured++;
      const isFull = jaws.some((jaw) => jaw.every(([px, py]) => isInside(shape, Math.abs(px) || 1e-12, py)));
      expect(isFull, `seed ${seed} at ${x}, ${y}`).toBe(true);
    });
  }
  expect(measured).toBeGreaterThan(1000);
});

test('two stretches of wall that only just meet are made to overlap', () => {
  // The wall under the shoulder reaches down to within rounding of the tip of the wall over the floor's ridge.
  const shoulder = 2 + 3 * Math.sqrt(1.01) + 3 + 1e-5;
  const { said, capacity } = made(`0,0 20,2 40,0 40,${shoulder} 10,${shoulder} 10,40`, { wall: 3 });
  expect(said).toContain('seal off a pocket');
  expect(capacity).toBeGreaterThan((PI * 49 * 35) / 1000);
});

test('a round rim that would cut into another stretch of wall says so', () =>
  expect(made('18,6 22,12 6,12 8,14 24,14 20,16', { wall: 1, rim: 'round' }).said).toContain(
    'thinner than 1 mm',
  ));

test.each([90, -90, 270, 360])(
  'a turn of %d° lays its own sector of the disc or the ring on the bed',
  (angle) => {
    const turn = Math.abs(angle) / 360;
    expect(made(CYLINDER, { solid: true, angle }).base).toBeCloseTo(turn * PI * 40 ** 2, 6);
    expect(made(CYLINDER, { wall: 1.6, open: true, angle }).base).toBeCloseTo(turn * RING, 6);
  },
);
