import { expect, test } from 'vitest';
import {
  cli,
  drag,
  launch,
  openTab,
  Picture,
  press,
  savedDocument,
  savedPoints,
  text,
  type,
  VASE,
  vaseOnScreen,
  written,
} from './helpers';

test('a cup of 250 ml is drawn, sized and exported from a new document', async () => {
  const app = await launch({ size: [1024, 640] });
  const { toScreen } = await vaseOnScreen(app);
  const { keyboard, mouse } = app.page;
  // Each click misses by a little: the first is caught by the ground, and the second by the first.
  const draw = async () => {
    await keyboard.press('p');
    await mouse.click(...toScreen([35, 0.5]));
    await mouse.click(...toScreen([35.6, 80]));
  };
  await draw();
  await keyboard.press('Escape');
  expect(await savedPoints(app)).toEqual(VASE);
  await draw();
  await keyboard.press('Enter');
  await openTab(app, 'Surface');
  await press(app, 'Vessel');
  await type(app, 'Wall', '2 - 0.4');
  await press(app, 'Size, floor…');
  await drag(app, toScreen([0, 1.6]), toScreen([0, 20]));
  expect((await savedDocument(app)).surface.floor).toBeCloseTo(20, 0);
  await type(app, 'Floor', 3);
  await type(app, 'Capacity', '0.25 l');
  await written(app, 'cup.stl', async () => {
    await press(app, 'Export…');
    await app.page.getByRole('button', { name: /^STL/ }).click();
    await text(app, 'dialog').toContain('1.6 mm');
    await press(app, 'Export');
  });
  const { bounds, volume } = JSON.parse(cli(app, 'info', 'cup.stl', '--json').toString());
  const [radius, height] = [bounds.max[0], bounds.max[2]];
  const hollow = Math.PI * (radius - 1.6) ** 2 * (height - 3);
  expect([hollow / 250_000, volume / (Math.PI * radius ** 2 * height - hollow)]).toEqual([
    expect.closeTo(1, 2),
    expect.closeTo(1, 2),
  ]);
});

test('a cup that stands on a point is marked in both panes, and one button mends it', async () => {
  const app = await launch({ files: { 'cup.txt': '0 0\n28 0.6\n35 80\n' }, args: ['cup.txt'] });
  await press(app, 'Dismiss');
  await openTab(app, 'Surface');
  await press(app, 'Vessel');
  await app.menu('view.bottom');
  const orange = async (pane) =>
    (await Picture.of(app, pane)).count((r, g, b) => r > 120 && g > 0.4 * r && b < 0.45 * r);
  await text(app, '.verdicts').toContain('2 print warnings');
  expect(Math.min(await orange('profile'), await orange('surface'))).toBeGreaterThan(200);
  await press(app, 'Flatten the base');
  await text(app, '.verdicts').toContain('Print check');
  expect([await orange('profile'), await orange('surface')]).toEqual([0, 0]);
});
