import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import {
  cli,
  cubicAt,
  documentText,
  drag,
  expectNear,
  launch,
  Picture,
  plus,
  press,
  redDots,
  savedDocument,
  savedPoints,
  text,
  type,
  valueOf,
  VASE,
  vaseOnScreen,
  written,
} from './helpers';

const info = (app: App, ...args: string[]) => JSON.parse(cli(app, 'info', '--json', ...args).toString());

async function distanceFromCurve(app: App, point: number[]) {
  await written(app, 'now.bezier', () => app.menu('file.saveAs'));
  return info(app, 'now.bezier', '--nearest', point.join(',')).nearest.distance;
}

test('pen, sketch and a drag of the curve all undo to the start, and redo to the same document', async () => {
  const app = await launch();
  const { toScreen } = await vaseOnScreen(app);
  const start = await savedDocument(app);
  const { mouse, keyboard } = app.page;

  await keyboard.press('p');
  await mouse.click(...toScreen([0.5, 10]));
  await mouse.click(...toScreen([40, 10]));
  await drag(app, toScreen([55, 45]), toScreen([55, 65]));
  await mouse.click(...toScreen([35, 90]));
  await keyboard.press('Enter');
  const { points } = (await savedDocument(app)).profile;
  expect(points.map(({ join }) => join ?? '-').join(' ')).toBe('corner corner - - symmetric - - corner');
  expect(points[0].x).toBe(0);
  expectNear([points[3].x, points[3].y], [55, 25], 0.5);

  await keyboard.press('b');
  const wave = (y: number) => [35 + 15 * Math.sin(y / 15), y];
  await mouse.move(...toScreen(wave(0)));
  await mouse.down();
  for (let y = 2; y <= 100; y += 2) await mouse.move(...toScreen(wave(y)));
  await mouse.up();
  await text(app, '#status').toMatch(/Fitted \d cubics?, within 0\.\d+ mm/);
  expect(await distanceFromCurve(app, wave(37))).toBeLessThan(1);

  const onCurve = info(app, 'now.bezier', '--at', '0.13').at.point;
  const target = [onCurve[0] + 12, onCurve[1] - 3];
  await drag(app, toScreen(onCurve), toScreen(target));
  expect(await distanceFromCurve(app, target)).toBeLessThan(0.3);

  const end = await savedDocument(app);
  // Three pen segments, the sketch and the drag.
  for (let i = 0; i < 5; i++) await keyboard.press('ControlOrMeta+z');
  expect(await app.page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);
  expect(await savedDocument(app)).toEqual(start);
  for (let i = 0; i < 5; i++) await keyboard.press('ControlOrMeta+Shift+z');
  expect(await savedDocument(app)).toEqual(end);
});

test('the pen goes on from an end, and closes on its first point', async () => {
  const app = await launch();
  const { dots, toScreen } = await vaseOnScreen(app);
  await app.menu('tool.pen');
  for (const place of [dots[3], toScreen([5, 50]), dots[0]]) await app.page.mouse.click(...place);
  const { profile } = await savedDocument(app);
  expect(profile.closed).toBe(true);
  expect(profile.points.map(({ x, y }) => [Math.round(x), Math.round(y)])).toEqual([...VASE, [5, 50]]);
});

test('a double-click inserts a join and keeps the shape, and deleting it gives the curve back', async () => {
  const app = await launch();
  const { toScreen } = await vaseOnScreen(app);
  await app.page.mouse.dblclick(...toScreen(cubicAt(VASE, 0.3)));
  await text(app, '.section h3').toContain('Chain of 2 segments');
  expect(await distanceFromCurve(app, cubicAt(VASE, 0.77))).toBeLessThan(1e-9);
  await app.page.keyboard.press('Delete');
  expectNear((await savedPoints(app)).flat(), VASE.flat(), 1e-9);

  await app.page.mouse.dblclick(...toScreen([60, 5]));
  await text(app, 'output').toBe('4');
  expectNear((await savedPoints(app))[1], [60, 5], 0.5);
});

test('all editing works without a mouse', async () => {
  const app = await launch();
  const { keyboard } = app.page;
  for (const key of ['Tab', 'Tab', 'Tab', 'Shift+Tab', 'ArrowRight', 'Shift+ArrowUp'])
    await keyboard.press(key);
  expect([await valueOf(app, 'x'), await valueOf(app, 'y')]).toEqual([71, 45]);
  await keyboard.press('Enter');
  await app.settle();
  await keyboard.type('12,5');
  // Save must take in what is still being typed.
  expect((await savedPoints(app))[1]).toEqual([12.5, 45]);
  await type(app, 'y', 'tall');
  await text(app, '.field-problem').toBe('“tall” is not a number.');
  await type(app, 'Weight', 2);

  await app.page.locator('#profile-pane canvas').focus();
  for (const key of ['a', 'i']) await keyboard.press(key);
  const { points } = (await savedDocument(app)).profile;
  expect(points).toHaveLength(9);
  await keyboard.press('Shift+C');
  expect((await savedDocument(app)).profile.points[4].join).toBe('corner');
  for (let i = 0; i < 5; i++) await keyboard.press('Tab');
  expect(await app.page.evaluate(() => document.activeElement!.closest('canvas'))).toBe(null);
});

test('box and shift select, Shift constrains, and points snap to the axis, each other and the grid', async () => {
  const app = await launch();
  const { dots, toScreen } = await vaseOnScreen(app);
  const { keyboard, mouse } = app.page;
  await drag(app, toScreen([-10, 110]), toScreen([40, 60]));
  await text(app, '.section h3').toContain('2 points');
  await keyboard.down('Shift');
  await mouse.click(...dots[0]);
  await text(app, '.section h3').toContain('3 points');
  await drag(app, dots[3], toScreen([32, 102]));
  await keyboard.up('Shift');
  const shifted = await savedPoints(app);
  expect(shifted.map(([, y]) => y)).toEqual([0, 35, 70, 100]);
  expectNear(
    shifted.map(([x]) => x),
    [30, 70, 5, 32],
    0.5,
  );

  await keyboard.press('Escape');
  await drag(app, toScreen(shifted[0]), toScreen([0.7, 3]));
  await drag(app, toScreen(shifted[2]), toScreen([70.5, 35.5]));
  await keyboard.press('g');
  await drag(app, toScreen(shifted[3]), toScreen([41.5, 88]));
  const snapped = await savedPoints(app);
  expect([snapped[0][0], snapped[2], snapped[3]]).toEqual([0, [70, 35], [40, 90]]);
});

test('an opened test.txt revolves as it is, and offers a fit or its points as control points', async () => {
  const app = await launch({
    args: ['test.txt'],
    files: { 'test.txt': [...Array(11).keys()].map((i) => cubicAt(VASE, i / 10).join(' ')).join('\n') },
  });
  await text(app, '.banner').toContain('test.txt holds 11 points');
  await text(app, '#counts').toBe('396 vertices, 360 faces, 756 edges');
  await app.page.locator('.banner').getByText('Fit a curve').click();
  await text(app, 'dialog [role=status]').toMatch(/samples of one curve of degree 3\. Its largest error is/);
  await press(app, 'Use This Curve');
  await text(app, '.section h3').toContain('Bézier curve');
  expectNear((await savedPoints(app)).flat(), VASE.flat(), 1e-6);

  await app.menu('edit.undo');
  await app.page.locator('.side-panel').getByText('Use as control points').click();
  await text(app, 'output').toBe('10');
  await app.menu('curve.fit');
  await press(app, 'Degree');
  await app.page.locator('dialog').getByRole('textbox').fill('5');
  await app.page.keyboard.press('Tab');
  await text(app, 'dialog [role=status]').toContain('one curve of degree 5');
});

test('the table copies to and pastes from a spreadsheet', async () => {
  const app = await launch();
  await app.page.getByText('Table of points').click();
  await type(app, 'x of point 2', 1);
  await press(app, 'Copy table');
  await expect
    .poll(() => app.inMain(({ clipboard }) => clipboard.readText()))
    .toBe('x\ty\n20\t0\n70\t35\n1\t70\n22\t100\n');
  await app.inMain(({ clipboard }) => clipboard.writeText('Radius\tHeight\r\n1,5\t0\r\n4\t2,25\r\n2\t6\r\n'));
  await press(app, 'Paste table');
  await text(app, '#status').toBe('Pasted 3 control points.');
  expect(await savedPoints(app)).toEqual([
    [1.5, 0],
    [4, 2.25],
    [2, 6],
  ]);
  await app.inMain(({ clipboard }) => clipboard.writeText('1\t2\n3\tnan\n'));
  await press(app, 'Paste table');
  await text(app, '.banner.problem').toMatch(/Nothing was pasted: line 2, column/);
});

test('a B-spline has an editable degree and knots, and converts exactly', async () => {
  const app = await launch();
  await app.menu('curve.asSpline');
  await type(app, 'Degree', 2);
  await type(app, 'Knots', '0 0 0 2 1 1 1');
  await text(app, '.field-problem').toMatch(/knot/i);
  await type(app, 'Knots', '0 0 0 0.25 1 1 1');
  await press(app, 'Insert knot');
  expect((await savedDocument(app)).profile.knots).toHaveLength(8);
  await press(app, 'To Bézier chain');
  // At its knot a quadratic B-spline divides the middle leg in the ratio of the spans.
  expect(await distanceFromCurve(app, [70 - 75 * 0.25, 35 + 35 * 0.25])).toBeLessThan(1e-9);
  await text(app, '.section h3').toContain('Chain of 3 segments');
});

test('whole-curve commands: scale, mirror, arc, offset and reverse', async () => {
  const app = await launch({ args: ['--points', '10,0 10,20'] });
  await app.menu('curve.scale');
  await type(app, 'Height', 40);
  await app.page.locator('dialog').waitFor({ state: 'detached' });
  await app.menu('curve.mirrorX');
  await app.menu('curve.reverse');
  expect(await savedPoints(app)).toEqual([
    [-20, 40],
    [-20, 0],
  ]);
  await app.menu('curve.offset');
  await type(app, 'Distance', 5);
  await app.page.locator('dialog').waitFor({ state: 'detached' });
  expect(await distanceFromCurve(app, [-15, 17])).toBeLessThan(1e-6);
  await app.menu('curve.arc');
  await app.page.getByText('Measurements').click();
  // A quarter circle on a chord of 40.
  await text(app, '.facts').toContain(((Math.PI / 2) * 20 * Math.SQRT2).toFixed(4));
});

test('crossings are marked and named, and the context menu offers the point’s commands', async () => {
  const app = await launch({ args: ['--points', '20,0 90,90 -60,90 60,0'] });
  await text(app, '#notices').toContain('The profile crosses itself.');
  const amber = (r: number, g: number, b: number) => r === 255 && g === 0xb8 && b === 0x30;
  expect((await Picture.of(app, 'profile')).count(amber)).toBeGreaterThan(15);

  await app.inMain(({ Menu }) => {
    Menu.prototype.popup = function () {
      globalThis.offered = this.items.filter(({ enabled }) => enabled).map(({ label }) => label);
    };
  });
  await app.page.mouse.click(...plus((await redDots(app))[0], 1, 1), { button: 'right' });
  await expect.poll(() => app.inMain(() => globalThis.offered)).toContain('Delete Points');
});

test('past degree 500 the answer is a clear refusal', async () => {
  const points = [...Array(501).keys()].map((i) => [30 + (i % 2), i]);
  const app = await launch({
    args: ['high.bezier'],
    files: { 'high.bezier': documentText({ profile: { points } }) },
  });
  await text(app, 'output').toBe('500');
  await press(app, 'Raise Degree');
  await text(app, '.banner.problem').toContain('Degree 501 is past the limit of 500');
  await text(app, 'output').toBe('500');
});

test('a curve through points is drawn by clicks, gains a point where it is dragged, and converts to a chain', async () => {
  const app = await launch();
  const { toScreen } = await vaseOnScreen(app);
  const clicked = [
    [20, 0],
    [50, 30],
    [25, 65],
    [40, 95],
  ];
  await press(app, 'Curve Through Points');
  for (const place of clicked) await app.page.mouse.click(...toScreen(place));
  await app.page.keyboard.press('Enter');
  await text(app, '.section h3').toContain('Curve through 4 points');
  expectNear((await savedPoints(app)).flat(), clicked.flat(), 0.6);
  for (const place of await savedPoints(app)) expect(await distanceFromCurve(app, place)).toBeLessThan(1e-9);

  await type(app, 'Tension', 1);
  await press(app, 'Uniform');
  expect((await savedDocument(app)).profile).toMatchObject({ kind: 'catmull-rom', alpha: 0, tension: 1 });
  await drag(app, toScreen([35, 15]), toScreen([55, 8]));
  expectNear((await savedPoints(app))[1], [55, 8], 0.3);
  await app.menu('curve.toChain');
  await text(app, '.section h3').toContain('Chain of 4 segments');
});
