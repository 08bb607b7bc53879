import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PALETTES } from '../../renderer/kit/palette';
import {
  cubicAt,
  launch,
  Picture,
  plus,
  press,
  savedDocument,
  savedPoints,
  text,
  type,
  VASE,
  written,
} from './helpers';

const STEPS = 24;

/** A cylinder of radius 20 and height 60, with so many columns of faces. */
function cylinder(columns: number) {
  const vertices = Array.from({ length: 4 * STEPS }, (_, k) => {
    const angle = (2 * Math.PI * (k >> 2)) / STEPS;
    return `v ${20 * Math.cos(angle)} ${20 * (k % 4)} ${20 * Math.sin(angle)}`;
  });
  const faces = Array.from({ length: 3 * columns }, (_, k) => {
    const [a, b] = [0, 1].map((j) => 4 * ((Math.floor(k / 3) + j) % STEPS) + (k % 3) + 1);
    return `f ${a} ${a + 1} ${b + 1} ${b}`;
  });
  return [...vertices, ...faces, ''].join('\n');
}

const MARK = [1, 3, 5].map((at) => parseInt(PALETTES.dark.warning.slice(at, at + 2), 16));
const isMark = (...colour: number[]) => colour.every((value, i) => Math.abs(value - MARK[i]) < 12);

/** Where a level line through the middle of the pane meets a mark, or the edge of the mesh, in pixels from the middle. */
async function across(app, test: (...colour: number[]) => boolean) {
  const picture = await Picture.of(app, 'surface');
  return Array.from({ length: 400 }, (_, i) => i - 200).filter((dx) =>
    test(...picture.at(plus(picture.middle, dx, 10))),
  );
}

test('an open seam is found, turned to and marked; mended, it reloads under the same camera, is compared and gives its profile', async () => {
  const app = await launch({ args: ['work.obj'], files: { 'work.obj': cylinder(STEPS - 1) } });
  await text(app, '#findings').toContain('not joined to the first');
  expect(await across(app, isMark)).toEqual([]);
  await press(app, /not joined/);
  await text(app, '#findings pre').toMatch(/^\d+ +v /);

  // The two edges of the gap, 2 r sin 7.5° apart, stand either side of the middle.
  const marked = await across(app, isMark);
  const [left, right] = [marked[0], marked.at(-1)];
  expect([left + right, marked.includes(0)]).toEqual([expect.closeTo(0, -1), false]);
  await app.menu('view.zoomOut');
  const isLit = (red: number) => red > 20;
  const before = await across(app, isLit);

  writeFileSync(app.path('work.obj'), 'v 1 2');
  await text(app, '#findings').toMatch(/^Faulty.*Line 1.*1 {2}v 1 2/);
  writeFileSync(app.path('work.obj'), cylinder(STEPS));
  await text(app, '#findings').toMatch(/^Right/);
  const after = await across(app, isLit);
  expect([after[0], after.at(-1)]).toEqual([before[0], before.at(-1)]);
  expect(await across(app, isMark)).toEqual([]);

  await text(app, '#findings').toMatch(/4 samples in 24 steps about\sy/);
  await app.page.getByLabel('Compare with my curve').check();
  await text(app, '#findings').toContain('off the surface');
  expect((await Picture.of(app, 'surface')).count((red, _, blue) => red > 2 * blue + 40)).toBeGreaterThan(
    5000,
  );
  expect((await written(app, 'work.off', () => app.menu('file.exportSurface'))).toString()).toMatch(
    /^OFF\n96 72 /,
  );
  await press(app, 'Take its profile');
  expect(await savedDocument(app)).toMatchObject({
    profile: { kind: 'polyline', points: [0, 20, 40, 60].map((y) => ({ x: 20, y })) },
    surface: { steps: STEPS, angle: 360 },
  });
});

test('a test.txt with a wrong binomial is checked from the first screen, marked, and passes once it is mended', async () => {
  // With 2 for the second binomial coefficient, and then with 3.
  const [wrong, right] = [2 / 3, 1].map((share) =>
    Array.from({ length: 11 }, (_, i) =>
      cubicAt(VASE.with(1, [60 * share, 35 * share]), i / 10).join(' '),
    ).join('\n'),
  );
  const app = await launch({ files: { 'test.txt': wrong }, size: [1024, 640] });
  await app.willChoose('test.txt');
  await press(app, /^A mesh/);
  await text(app, '#findings').toMatch(/^Unproven/);
  await type(app, 'Control points that were given', VASE.with(1, [60, 35]).join(' '));
  await text(app, '#findings').toMatch(/9 points lie off the curve.*binomial/);
  expect(await app.page.locator('.tab-content').evaluate((tab) => tab.scrollHeight - tab.clientHeight)).toBe(
    0,
  );
  const marks = async () => (await Picture.of(app, 'profile')).count(isMark);
  expect(await marks()).toBeGreaterThan(9 * 10);
  await press(app, /off the curve/);
  await text(app, '#findings pre').toMatch(/^2 +24\.187/);

  writeFileSync(app.path('test.txt'), right);
  await text(app, '#findings').toMatch(/^Right/);
  expect(await marks()).toBe(0);
  await press(app, 'Stop checking');
  expect(await savedPoints(app)).toEqual(VASE.with(1, [60, 35]));
});
