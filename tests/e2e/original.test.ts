import { existsSync } from 'node:fs';
import { afterEach, describe, expect, test } from 'vitest';
import { parkPointer } from '../../scripts/drive/display';
import {
  chooseInDialog,
  xdotool,
  cli,
  cubicAt,
  drag,
  expectNear,
  isInsideTone,
  launch,
  openTab,
  Picture,
  plus,
  press,
  redDots,
  savedPoints,
  text,
  type,
  VASE,
  vaseOnScreen,
  written,
} from './helpers';

const rows = (bytes: Buffer) => bytes.toString().trimEnd().split('\n');

test('a drag reshapes the curve and the surface, both files match the command line, and d and the samples can be set', async () => {
  const app = await launch();
  const { dots, scale, toScreen } = await vaseOnScreen(app);
  await text(app, '#counts').toBe('396 vertices, 360 faces, 756 edges');
  const isLit = (r: number) => r > 25;
  const areaBefore = (await Picture.of(app, 'surface')).count(isLit);

  await drag(app, dots[1], plus(dots[1], -60, 40), { release: false });
  await app.page.keyboard.press('Escape');
  await app.page.mouse.up();
  expect([await redDots(app), await app.title()]).toEqual([dots, 'Untitled – 3D Classroom']);

  // Pressed off centre: the point must keep its distance from the pointer.
  await drag(app, plus(dots[1], 5, -4), plus(dots[1], 5 - 90, -4 + 20), { release: false });
  expect((await Picture.of(app, 'surface')).count(isLit)).toBeLessThan(0.95 * areaBefore);
  await app.page.mouse.up();
  await app.page.mouse.move(5, 5);

  const moved = VASE.with(1, [70 - 90 / scale, 35 - 20 / scale]);
  const profile = await Picture.of(app, 'profile');
  profile.redDots().forEach(({ at }, i) => expectNear(at, toScreen(moved[i]), 1.2));
  for (let i = 1; i < 10; i++) {
    const [r, g, b] = profile.at(toScreen(cubicAt(moved, i / 10)));
    expect([g, b]).toEqual([r, r]);
    expect(r).toBeGreaterThan(120);
  }
  expect(profile.at(toScreen([62, 85]))).toEqual([0, 0, 0]);

  const points = await written(app, 'test.txt', () => app.menu('file.savePoints'));
  const surface = await written(app, 'sample.off', () => app.menu('file.exportSurface'));
  expect(rows(points)).toHaveLength(11);
  rows(points).forEach((row, i) => expectNear(row.split(' ').map(Number), cubicAt(moved, i / 10), 0.1));
  expect(rows(surface).slice(0, 2)).toEqual(['OFF', '396 360 756']);

  const typed = (await savedPoints(app)).map((point) => point.join(',')).join(' ');
  expect(points.equals(cli(app, 'sample', '--points', typed))).toBe(true);
  expect(surface.equals(cli(app, 'revolve', '--points', typed))).toBe(true);

  await app.page.getByText('Samples on the curve').click();
  await press(app, '10 samples');
  await text(app, '#counts').toBe('360 vertices, 324 faces, 684 edges');
  await type(app, 'Samples', 5);
  await openTab(app, 'Surface');
  await type(app, 'Steps d', 7);
  await text(app, '#counts').toBe('35 vertices, 28 faces, 63 edges');
  await text(app, '.aside').toContain('51.43°');
  await type(app, 'Steps d', 2);
  await text(app, '.field-problem').toMatch(/^A full turn needs at least 3 steps/);
  await type(app, 'Steps d', 5_000_000);
  await text(app, '.pane-message').toContain('past the limit of 20,000,000');
});

test('a near face hides a far one from every side, and only thanks to the depth test', async () => {
  const app = await launch({ args: ['--points', '30,0 30,100'] });
  const middle = async () => {
    const picture = await Picture.of(app, 'surface');
    return picture.at(plus(picture.middle, 7, 3)) as [number, number, number];
  };
  // A far face shows its inside, which has another tone.
  for (const view of ['view.front', 'view.side', 'view.home'] as const) {
    await app.menu(view);
    expect((await middle())[0]).toBeGreaterThan(100);
    expect(isInsideTone(...(await middle()))).toBe(false);
  }
  await app.menu('lesson.revolution');
  await app.page.getByLabel('Edges').uncheck();
  await app.page.getByRole('slider', { name: 'step j' }).fill('1');
  await app.menu('view.front');
  expect(isInsideTone(...(await middle()))).toBe(false);
  await app.page.getByLabel('Depth test').uncheck();
  expect(isInsideTone(...(await middle()))).toBe(true);
});

test('the classic view is the original: 640 × 480, black, 5-pixel red points and a grey strip', async () => {
  const app = await launch({ args: ['--classic'] });
  await expect.poll(() => app.page.evaluate('[innerWidth, innerHeight]')).toEqual([640, 480]);
  expect(await app.title()).toBe('3D classroom');
  const picture = await Picture.of(app, 'profile');
  expect(picture.redDots().map(({ pixels }) => pixels)).toEqual([25, 25, 25, 25]);
  expect(picture.count((r, g, b) => r + g + b === 0)).toBeGreaterThan(0.98 * 640 * 480);
  expect(picture.count((r, g, b) => r === 128 && g === 128 && b === 128)).toBeGreaterThan(50);

  await app.page.keyboard.press('d');
  await type(app, 'Steps d', 12);
  await text(app, '.classic-hint').toContain('d = 12');
  await app.page.keyboard.press('s');
  // The model is moved by (1.5, 0, −7), so with a 45° field of view its axis is 124 pixels right of the middle.
  const surface = await Picture.of(app, 'surface');
  const lit = [...Array(640).keys()].filter((x) => surface.at([x, 240])[0] > 0);
  expectNear([(lit[0] + lit.at(-1)!) / 2], [320 + (240 * (1.5 / 7)) / Math.tan(Math.PI / 8)], 8);
  expect(rows(await written(app, 'sample.off', () => app.page.keyboard.press('ControlOrMeta+e')))[1]).toBe(
    '132 120 252',
  );

  await app.page.keyboard.press('Escape');
  await expect.poll(() => app.page.evaluate('innerWidth')).toBeGreaterThanOrEqual(900);
  await app.menu('view.classic');
  await expect.poll(() => app.page.evaluate('[innerWidth, innerHeight]')).toEqual([640, 480]);
});

describe.runIf(process.platform === 'linux')('with the X server’s own pointer and keyboard', () => {
  afterEach(parkPointer);

  test('a release outside the window still counts', async () => {
    const app = await launch({ args: ['--classic'] });
    const { dots, scale } = await vaseOnScreen(app);
    const { x, y } = await app.inMain(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].getContentBounds(),
    );
    const [fromX, fromY] = plus(dots[1], x, y).map(Math.round);
    xdotool(
      'mousemove',
      fromX,
      fromY,
      'mousedown',
      1,
      'mousemove',
      fromX + 40,
      fromY,
      'mousemove',
      fromX + 400,
      fromY,
      'mouseup',
      1,
    );
    expect(fromX + 400).toBeGreaterThan(x + 640);
    await text(app, '.classic-hint').toContain('unsaved');
    expectNear((await savedPoints(app))[1], [70 + 400 / scale, 35], 1);
  });

  test('Save Points goes through the real native dialog', async () => {
    const app = await launch();
    await app.menu('file.savePoints');
    await chooseInDialog('Save Points', app.path('typed.txt'));
    await expect.poll(() => existsSync(app.path('typed.txt'))).toBe(true);
    expect(app.read('typed.txt').split('\n')[5]).toBe(cubicAt(VASE, 0.5).join(' '));
  });
});
