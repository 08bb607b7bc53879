import { expect, test } from 'vitest';
import { shapeOfDesign } from '../../../shared/document/design-shape';
import { NEW_DESIGN } from '../../../shared/document/document';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { resized } from '../../../shared/document/size';
import { extentOf } from '../../../shared/surface/extent';
import { lidOf } from '../../../shared/surface/turn-over';
import { usualFit } from '../../../shared/surface/usual-fit';
import { arc, cornersOf, curve, expectSound, polyline, shapeOf, VASE } from './shapes';

const { PI } = Math;
const STEPS = 3600;

const fit = (text: string) => {
  const [kind, end, diameter, length] = text.split(/[ :]/);
  return { kind, end, diameter: Number(diameter), length: Number(length) };
};
const made = (points, settings, ...fits: string[]) =>
  shapeOf(polyline(points), { solid: true, steps: STEPS, fits: fits.map(fit), ...settings });
const disc = (diameter: number, height: number) => (PI * diameter ** 2 * height) / 4;

test.each([
  ['10,0 10,30', {}, ['socket bottom:6:10'], disc(20, 30) - disc(6.2, 10), 30],
  [
    '10,0 10,30',
    { clearance: 0 },
    ['socket top:6:10', 'socket bottom:8:5'],
    disc(20, 30) - disc(6, 10) - disc(8, 5),
    30,
  ],
  [
    '10,0 10,30',
    {},
    ['spigot top:12:8', 'socket top:4:20'],
    disc(20, 30) + disc(11.8, 8) - disc(4.2, 20),
    38,
  ],
  // A cone loses its tip, and the depth counts from where the bore begins.
  [
    '0,0 20,10 20,30',
    {},
    ['socket bottom:3.8:10'],
    disc(40, 10) / 3 + disc(40, 20) - disc(4, 1) / 3 - disc(4, 10),
    29,
  ],
  // A ring keeps its bore.
  ['5,0 15,0 15,20 5,20 5,0', {}, ['spigot bottom:20.2:6'], disc(30, 20) + disc(20, 6) - disc(10, 26), 26],
  ['20,0 20,40', { wall: 2, open: true }, ['spigot bottom:40.2:10'], disc(40, 50) - disc(36, 50), 50],
  [
    '20,0 20,40',
    { wall: 4, floor: 9 },
    ['socket top:35.8:5', 'socket bottom:6:7'],
    disc(40, 40) - disc(32, 26) - disc(36, 5) - disc(6.2, 7),
    40,
  ],
  [
    '20,0 20,40',
    { wall: 2, closedEnd: 'top', floor: 5, hole: 10 },
    [],
    disc(40, 40) - disc(36, 35) - disc(10, 5),
    40,
  ],
])(
  '%s with %j and %j has the volume and the height of its closed form',
  (points, settings, fits, volume, height) => {
    const shape = made(points, settings, ...fits);
    expect([expectSound(shape).volume / volume, extentOf(shape).height]).toEqual([
      expect.closeTo(1, 5),
      expect.closeTo(height, 3),
    ]);
  },
);

test.each([
  [
    '10,0 10,30',
    {},
    'socket top:6:31',
    /socket at the top breaks through at \(.*, 0\), after 30 mm of its 31/,
  ],
  ['10,0 10,5 2,6 10,7 10,30', {}, 'socket bottom:6:10', /breaks through at \(3.1, 5.8/],
  ['3,0 3,10 15,10 15,20', {}, 'socket bottom:8:5', /wider than the end at \(3, 0\), which is 6 mm across/],
  ['20,0 20,40', { wall: 2 }, 'socket bottom:6:10', /breaks through at \(.*, 2\)/],
  [
    '20,0 20,40',
    { wall: 2 },
    'socket top:6:10',
    /nothing to be cut into, as the opening at \(18, 40\) is 36 mm/,
  ],
  ['10,0 10,30', {}, 'spigot top:24:10', /wider than the end at \(10, 30\), which is 20 mm across/],
  ['20,0 20,40', { wall: 3 }, 'spigot top:6:10', /no room for an opening/],
  ['20,0 20,40', { wall: 2, hole: 12 }, 'spigot bottom:10:10', /no room .* for a hole of 12 mm/],
  ['20,0 20,40 30,40', { wall: 2 }, 'spigot top:30:10', /turns back at \(30, 40\)/],
])('%s with %j cannot have a %s', (points, settings, text, reason) =>
  expect(() => made(points, settings, text)).toThrow(reason),
);

test('a weak wall round a socket gets a notice', () =>
  expect(made('3.5,0 3.5,30', {}, 'socket top:6:10').notices[0].message).toContain('only 0.4 mm of wall'));

test('a rod passes the flats of a coarse socket', () => {
  const [bore] = made('10,0 10,30', { steps: 6 }, 'socket bottom:6:10').fits;
  expect(bore.radius * Math.cos(PI / 6)).toBeCloseTo(3.1, 9);
});

test('the first size of a fit suits its end', () => {
  for (const samples of [polyline('20,0 20,40'), curve(VASE), polyline(arc(0, 20, 20, -90, 60))])
    for (const wall of [null, 2])
      for (const [kind, end] of ['socket bottom', 'spigot bottom', 'spigot top'].map((text) =>
        text.split(' '),
      )) {
        const settings = { solid: true, wall };
        const fits = [usualFit(kind, end, shapeOf(samples, settings), settings)];
        expectSound(shapeOf(samples, { ...settings, fits }));
      }
});

const designOf = (points: number[][], surface) => ({
  ...NEW_DESIGN,
  profile: polylineProfile(points),
  surface: { ...NEW_DESIGN.surface, solid: true, ...surface },
});

test('sizing leaves the fits as they are, though the drawing starts too small for them', () => {
  const design = designOf(
    [
      [1, 0],
      [1, 2],
    ],
    { fits: ['socket top:6:10', 'spigot bottom:12:15'].map(fit) },
  );
  const shape = shapeOfDesign(resized(design, { height: 55 }));
  expect(extentOf(shape)).toEqual({ height: expect.closeTo(55, 6), diameter: expect.closeTo(40, 6) });
  expect(shape.fits.map(({ radius, from, to }) => [radius, to - from])).toEqual([
    [5.9, 15],
    [expect.closeTo(3.1, 1), expect.closeTo(-10, 9)],
  ]);
  expect(() => resized(design, { diameter: 8 })).toThrow(/^at that size, the 12 mm spigot/);
});

test('a size that cannot be met names its true cause, where it was drawn', () => {
  const drained = designOf(
    [
      [0, 0],
      [30, 0],
      [35, 60],
    ],
    { wall: 2, hole: 10 },
  );
  expect(() => resized(drained, { capacity: 500, diameter: 100 })).toThrow(
    'it holds nothing, as it has a hole',
  );
  expect(() =>
    resized({ ...drained, surface: { ...drained.surface, wall: null } }, { capacity: 500, diameter: 100 }),
  ).toThrow('holds nothing');
  const crossed = designOf(
    [
      [20, 0],
      [40, 40],
      [20, 40],
      [40, 20],
      [40, 80],
    ],
    { wall: 2 },
  );
  expect(() => resized(crossed, { capacity: 250 })).toThrow('(33.333, 26.667)');
});

test.each([
  ['30,0 30,60', {}, 56, 60.2, 10],
  // The lid stops above the shoulder.
  ['40,0 40,50 25,54 25,60', {}, 46, 50.2, 6],
  ['30,0 30,60', { rim: 'round', clearance: 0.5, lid: { depth: 4 } }, 56, 60.5, 4],
  ['30,0 20,60', { closedEnd: 'top' }, 60 - 4 * Math.hypot(1, 1 / 6), 60.2, 10],
  ['30,0 30,60', { fits: [fit('spigot top:50.2:7')] }, 46, 50.2, 7],
])('the mouth and the lid of %s with %j', (points, settings, mouth, inside, depth) => {
  const shape = made(points, { wall: 2, lid: {}, ...settings });
  const lid = lidOf(shape);
  expect(shape.mouth).toBeCloseTo(mouth, 3);
  expect(expectSound(lid).volume / (disc(inside + 4, depth + 2) - disc(inside, depth))).toBeCloseTo(1, 5);
  // It lies on its flat side.
  expect(
    cornersOf(lid.outlines[0])
      .filter(([x]) => x === 0)
      .map(([, y]) => y)
      .sort(),
  ).toEqual([0, 2]);
});

test('a vessel with no mouth has no lid, and says so', () =>
  expect(() => lidOf(made('30,0 30,40 0,60', { wall: 2, lid: {} }))).toThrow('no mouth at (0, 60)'));
