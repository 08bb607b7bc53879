import { expect, test } from 'vitest';
import { cross3, dot, subtract, unit } from '../../../shared/curve/vector';
import { shapeOfDesign } from '../../../shared/document/design-shape';
import { NEW_DESIGN } from '../../../shared/document/document';
import { resized } from '../../../shared/document/size';
import { boundsOf } from '../../../shared/mesh/bounds';
import { joined } from '../../../shared/mesh/parts';
import { pickShape } from '../../../shared/picking/pick-shape';
import { filledTo } from '../../../shared/surface/fill';
import { meshMeasures } from '../../../shared/surface/mesh-measures';
import { checkPrint } from '../../../shared/surface/printing/check';
import { USUAL_PRINTER } from '../../../shared/surface/printing/printer';
import { revolve, revolveInParts } from '../../../shared/surface/revolve';
import { revolveShaded } from '../../../shared/surface/shaded';
import { curve, expectSound, polyline, shapeOf, VASE } from './shapes';

const { PI } = Math;
const cylinder = (pattern, settings = {}) =>
  shapeOf(polyline('30,0 30,60'), { solid: true, pattern: { count: 8, depth: 4, ...pattern }, ...settings });

const triples = (values) =>
  Array.from({ length: values.length / 3 }, (_, i) => [...values.subarray(3 * i, 3 * i + 3)]);
/** Radius, height and angle. */
const placesOf = (shape) =>
  triples(revolve(shape).positions).map(([x, y, z]) => [Math.hypot(x, z), y, Math.atan2(z, x)]);

// The area is π times the mean square of the radius, 30 − 4 · dip.
const areaWith = (mean: number, meanSquare: number) => PI * (900 - 240 * mean + 16 * meanSquare);

test.each([
  ['polygon', 4 * 900 * Math.sin(PI / 4)],
  ['waves', areaWith(1 / 2, 3 / 8)],
  ['flutes', areaWith(2 / 3, 8 / 15)],
  ['ribs', areaWith(1 / 3, 1 / 5)],
])('a prism of %s has the area and the volume of its closed form, whatever its twist', (kind, area) => {
  for (const twist of [0, -200]) {
    const shape = cylinder({ kind, twist });
    const { volume, area: surface } = expectSound(shape);
    expect([volume / (60 * area), checkPrint(shape, USUAL_PRINTER).figures.base / area]).toEqual([
      expect.closeTo(1, 2),
      expect.closeTo(1, 2),
    ]);
    expect(revolveInParts(shape).bounds).toEqual(boundsOf(revolve(shape).positions));
    expect(meshMeasures(shape)).toEqual({
      volume: expect.closeTo(volume, 4),
      area: expect.closeTo(surface, 4),
    });
  }
});

test.each([360, -360])(
  'every vertex lies on the waves, which twist in the sense of a turn of %d°',
  (angle) => {
    for (const [radius, y, theta] of placesOf(cylinder({ kind: 'waves', twist: 75 }, { angle })).filter(
      ([r]) => r > 0,
    ))
      expect(radius).toBeCloseTo(
        28 + 2 * Math.cos(8 * (theta - (Math.sign(angle) * 75 * PI * y) / 180 / 60)),
        9,
      );
  },
);

test('turning it over keeps the hand of the twist', () => {
  for (const [radius, y, theta] of placesOf(
    cylinder({ kind: 'waves', twist: 90 }, { turnedOver: true }),
  ).filter(([r]) => r > 0))
    expect(radius).toBeCloseTo(28 + 2 * Math.cos(8 * (theta - (PI * y) / 120)), 9);
});

test('the overhang of a twist is that of its steepest flank', () => {
  // A flank's slope is depth · count / 2 in the angle, and the angle turns by π over the height.
  const [along, up] = [16 / 28, (16 * PI) / 60];
  const { overhang } = checkPrint(cylinder({ kind: 'waves', twist: 180 }), USUAL_PRINTER).figures;
  expect(Math.abs(overhang - (Math.atan(up / Math.hypot(1, along)) * 180) / PI)).toBeLessThan(2);
});

test('a hexagonal vessel has walls of the thickness asked for, and holds what they leave', () => {
  const shape = cylinder({ kind: 'polygon', count: 6 }, { wall: 2 });
  const inside = 2 * Math.sqrt(3) * (15 * Math.sqrt(3) - 2) ** 2;
  expect([(1000 * shape.capacity) / (58 * inside), filledTo(shape, 31).millilitres / shape.capacity]).toEqual(
    [expect.closeTo(0.996, 2), expect.closeTo(0.5, 3)],
  );
  expect(checkPrint(shape, USUAL_PRINTER).figures.thinnest).toBeCloseTo(2, 1);
});

test('a capacity is met by the patterned shape', () => {
  const surface = {
    ...NEW_DESIGN.surface,
    wall: 2,
    pattern: { kind: 'waves', count: 6, depth: 5, twist: 40 },
  };
  const shape = shapeOfDesign(resized({ ...NEW_DESIGN, surface }, { capacity: 300 }));
  const filled = shapeOfDesign(
    resized({ ...NEW_DESIGN, surface: { ...surface, wall: null, solid: true } }, { height: heightOf(shape) }),
  );
  expect(shape.capacity).toBeCloseTo(300, 2);
  expect((expectSound(filled).volume - expectSound(shape).volume) / 300_000).toBeCloseTo(1, 2);
});

const heightOf = (shape) => placesOf(shape).reduce((most, [, y]) => Math.max(most, y), 0);

test('faded ends, bores, spigots and the seat of a lid are round', () => {
  const radiiAt = (shape, isThere) =>
    [
      ...new Set(
        placesOf(shape)
          .filter(([r, y]) => r > 0 && isThere(r, y))
          .map(([r]) => r.toFixed(2)),
      ),
    ].sort();
  const deep = { kind: 'flutes', depth: 15, twist: 40 };
  expect(radiiAt(cylinder({ ...deep, fade: 10 }), (_, y) => y === 0 || y === 60)).toEqual(['30.00']);
  const fitted = cylinder(deep, {
    fits: [
      { kind: 'socket', end: 'top', diameter: 39.8, length: 9 },
      { kind: 'spigot', end: 'bottom', diameter: 50.2, length: 5 },
    ],
  });
  expect([radiiAt(fitted, (r, y) => y > 50 && r < 21), radiiAt(fitted, (_, y) => y < 0)]).toEqual([
    ['20.00'],
    ['25.00'],
  ]);
  const jar = cylinder(deep, { wall: 2, hole: 30, lid: { depth: 8 } });
  expect([radiiAt(jar, (_, y) => y >= 52), radiiAt(jar, (r, y) => y <= 2 && r < 15.5)]).toEqual([
    ['28.00', '30.00'],
    ['15.00'],
  ]);
});

test('it eases off towards the axis, and says when it is nowhere as deep as was asked', () => {
  expectSound(
    shapeOf(curve('0,0 40,0 40,60 0,60'), {
      solid: true,
      pattern: { kind: 'ribs', count: 9, depth: 5, twist: 90 },
    }),
  );
  expect(cylinder({ kind: 'waves', count: 4, depth: 40 }).notices[0].message).toContain(
    '20 mm deep at most, and not 40 mm',
  );
  expect(() => cylinder({ kind: 'waves' }, { angle: 180 })).toThrow('a pattern needs a full turn');
});

test.each(['polygon', 'waves', 'flutes', 'ribs'])(
  'the normals of %s follow their faces, on each side of a sharp edge too',
  (kind) => {
    for (const settings of [{ solid: true }, { angle: -360 }]) {
      const shape = shapeOf(curve(VASE, 40), {
        ...settings,
        pattern: { kind, count: 6, depth: 5, twist: 120 },
      });
      const mesh = joined(revolveShaded(shape));
      const [positions, normals] = [triples(mesh.positions), triples(mesh.normals)];
      const worst = triples(mesh.indices).reduce((least, corners) => {
        const [a, b, c] = corners.map((i) => positions[i]);
        const flat = unit(cross3(subtract(b, a), subtract(c, a)));
        return Math.min(least, ...corners.map((i) => dot(normals[i], flat)));
      }, 1);
      expect(worst).toBeGreaterThan(Math.cos((14 * PI) / 180));
    }
  },
);

test('a ray meets a trough where the twist has taken it', () => {
  const shape = cylinder({ kind: 'waves', twist: 45 });
  const hitAt = (y: number) =>
    pickShape(shape, { first: 0, count: shape.steps }, { origin: [100, y, 0], direction: [-1, 0, 0] });
  expect([hitAt(0.001).distance, hitAt(30).distance, hitAt(30).t]).toEqual(
    [70, 74, 0.5].map((value) => expect.closeTo(value, 1)),
  );
});
