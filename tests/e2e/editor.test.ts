// The editor's fields, dialogs and keys. What its tools and commands do is tested in tests/renderer/commands.
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import {
  cli,
  cubicAt,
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

test('the Curve tab follows the pointer’s work, and has the fields of each kind of curve', async () => {
  const app = await launch();
  const { dots, toScreen } = await vaseOnScreen(app);
  const { keyboard, mouse } = app.page;
  const heading = () => text(app, '.section h3');
  await drag(app, toScreen([-10, 110]), toScreen([40, 60]));
  await heading().toContain('2 points');
  await keyboard.down('Shift');
  await mouse.click(...dots[0]);
  await keyboard.up('Shift');
  await heading().toContain('3 points');
  await mouse.dblclick(...toScreen(cubicAt(VASE, 0.3)));
  await heading().toContain('Chain of 2 segments');
  await app.menu('edit.undo');
  await press(app, 'Raise Degree');
  await text(app, 'output').toBe('4');
  await press(app, 'Undo');
  expect(await app.page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);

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
  await heading().toContain('Chain of 3 segments');

  await press(app, 'Curve Through Points');
  for (const y of [10, 40, 80]) await mouse.click(...toScreen([55, y]));
  await keyboard.press('Enter');
  await heading().toContain('Curve through 3 points');
  await type(app, 'Tension', 1);
  await press(app, 'Uniform');
  expect((await savedDocument(app)).profile).toMatchObject({ kind: 'catmull-rom', alpha: 0, tension: 1 });

  await app.menu('curve.scale');
  await type(app, 'Height', '1,000');
  await text(app, '.field-problem').toContain('write 1000 or 1.000');
  await type(app, 'Height', 40);
  await app.page.getByText('Measurements').click();
  // The three points are in one upright line.
  await text(app, '.facts').toContain('Length40 mm');
});

test('all editing works without a mouse', async () => {
  const app = await launch();
  const { keyboard } = app.page;
  // Escape leads from a field back to the point.
  for (const key of ['Tab', 'Enter', 'Escape', 'Tab']) {
    await keyboard.press(key);
    await app.settle();
  }
  expect(await valueOf(app, 'x')).toBe(VASE[1][0]);
  for (const key of ['Tab', 'Shift+Tab', 'ArrowRight', 'Shift+ArrowUp']) await keyboard.press(key);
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

test('the table copies and pastes, crossings are marked and named, and the context menu offers the point’s commands', async () => {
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

  await press(app, 'Dismiss');
  await app.inMain(({ clipboard }) => clipboard.writeText('20\t0\n90\t90\n-60\t90\n60\t0\n'));
  await press(app, 'Paste table');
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
