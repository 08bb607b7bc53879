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
  unfold,
  valueOf,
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
  await unfold(app, 'Floor and rim');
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
  await text(app, '.verdict').toContain('3 print warnings');
  expect(Math.min(await orange('profile'), await orange('surface'))).toBeGreaterThan(200);
  await press(app, 'Flatten the base');
  await text(app, '.verdict').toContain('Ready to print');
  expect([await orange('profile'), await orange('surface')]).toEqual([0, 0]);
});

test('a lampshade and its lid are exported as the tab shows them, which fits a small window, and the limits are kept', async () => {
  const app = await launch({ size: [1024, 640] });
  await openTab(app, 'Surface');
  await press(app, 'Vessel');
  await type(app, 'Height', 100);
  await type(app, 'Diameter', 90);
  expect(await valueOf(app, 'Height')).toBe(100);
  await unfold(app, 'Floor and rim');
  await type(app, 'Floor', 3);
  await app.page.getByText('Open', { exact: true }).click();
  await press(app, 'Hole');
  expect(await valueOf(app, 'Floor')).toBe(3);
  await press(app, 'Top');
  await press(app, 'Turn Over');
  await app.menu('surface.lid');
  const tab = app.page.getByRole('tabpanel');
  for (const summary of await tab.locator('summary').all()) {
    await summary.click();
    await app.settle();
    expect(await tab.evaluate((panel) => panel.scrollHeight - panel.clientHeight)).toBe(0);
  }
  const boundsOf = async (name: string, command: string) => {
    await written(app, name, async () => {
      await app.menu(command);
      await press(app, 'Export');
    });
    return JSON.parse(cli(app, 'info', name, '--json').toString()).bounds;
  };
  expect((await boundsOf('shade.stl', 'file.exportSurface')).max).toEqual(
    [45, 45, 100].map((side) => expect.closeTo(side, 3)),
  );
  await savedDocument(app);
  // The vase widens away from that end, so the lid grips the least that it may, under a top as thick as the wall.
  expect((await boundsOf('lid.stl', 'file.exportLid')).max[2]).toBeCloseTo(3 + 2, 3);

  await type(app, 'Steepest overhang allowed', 45);
  await type(app, 'Height', 'tall');
  await text(app, '.field-problem').not.toBe('');
  await app.menu('example.vase');
  await text(app, '.field-problem').toBe('');
  await expect.poll(() => JSON.parse(app.read('user-data/settings.json')).printer.overhang).toBe(45);
  await app.kill();
  const again = await launch({ folder: app.folder });
  await again.menu('example.knob');
  await unfold(again, 'Print check');
  expect(await valueOf(again, 'Steepest overhang allowed')).toBe(45);
});

test('a pattern is chosen by its picture, follows its slider, is drawn and exported, and stays out of Classic View', async () => {
  const app = await launch({ args: ['--points', '30,0 30,60'], size: [1024, 640] });
  await openTab(app, 'Surface');
  await press(app, 'Solid');
  await app.menu('view.top');
  await app.menu('view.orthographic');
  const lit = async () => (await Picture.of(app, 'surface')).count((r, g, b) => r + g + b > 150);
  const disc = await lit();
  await unfold(app, 'Pattern');
  await press(app, 'Polygon');
  await app.page.getByRole('slider', { name: 'Sides slider' }).fill('4');
  expect((await lit()) / disc).toBeCloseTo(2 / Math.PI, 1);
  await written(app, 'square.off', () => app.menu('file.exportSurface'));
  await app.menu('view.classic');
  await written(app, 'round.off', () => app.menu('file.exportSurface'));
  const volumes = ['square.off', 'round.off'].map(
    (name) => JSON.parse(cli(app, 'info', name, '--json').toString()).volume / 54_000,
  );
  expect(volumes).toEqual([expect.closeTo(2, 4), expect.closeTo(Math.PI, 1)]);
});
