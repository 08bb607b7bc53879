import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { type App } from '../../scripts/drive/app';
import { cli, launch, openTab, Picture, plus, press, text, type, unfold, valueOf, written } from './helpers';

async function shownVolume(app: App) {
  await app.page.waitForSelector('#figures[aria-busy=false]');
  const volume = await app.page.getByLabel('Volume').textContent();
  return parseFloat(volume.replaceAll(',', ''));
}

test('a cylinder becomes a solid, a vessel and a part turn, with the figures of their closed forms', async () => {
  const app = await launch({ args: ['--points', '30,0 30,100'] });
  await openTab(app, 'Surface');
  await text(app, '.verdict').toBe('Not watertight: 72 open edges');
  // The area of a regular 36-gon, for a radius of 1.
  const polygon = 18 * Math.sin(Math.PI / 18);

  await press(app, 'Solid');
  await text(app, '.verdict').toContain('Ready to print');
  await unfold(app, 'Steps, angle');
  await type(app, 'Steps d', 36);
  await unfold(app, 'Print check');
  expect([await valueOf(app, 'Height'), await valueOf(app, 'Diameter')]).toEqual([100, 60]);
  await expect.poll(() => shownVolume(app)).toBe(Math.round(polygon * 900 * 100));
  await press(app, 'Vessel');
  await type(app, 'Wall', 5);
  await expect.poll(() => shownVolume(app)).toBe(Math.round(polygon * (900 * 100 - 625 * 95)));
  expect((await valueOf(app, 'Capacity')) / ((Math.PI * 625 * 95) / 1000)).toBeCloseTo(1, 1);
  await press(app, 'Solid');
  await unfold(app, 'Steps, angle');
  await type(app, 'Angle', -90);
  await unfold(app, 'Print check');
  await expect.poll(() => shownVolume(app)).toBe(Math.round(18 * Math.sin(Math.PI / 72) * 900 * 100));
  await text(app, '.verdict').toContain('Ready to print');
  // Seen from +z, a negative quarter turn shows only its cut face, which has a tone of its own.
  await app.menu('view.front');
  const picture = await Picture.of(app, 'surface');
  const [red, , blue] = picture.at(plus(picture.middle, 40, 0));
  expect(red).toBeGreaterThan(blue + 10);
});

test('an export for printing offers the solid if one can be made, and every format matches the command line', async () => {
  const app = await launch();
  const stl = await written(app, 'vase.stl', async () => {
    await press(app, 'Export…');
    await app.page.getByRole('button', { name: /^STL/ }).click();
    await text(app, 'dialog').toContain('On the bed');
    await press(app, 'Export as Solid');
  });
  await written(app, 'vase.bezier', () => app.menu('file.saveAs'));
  expect(JSON.parse(app.read('vase.bezier')).surface.solid).toBe(true);
  for (const format of ['off', 'stl', 'obj', 'ply', 'glb', '3mf', 'csv', 'svg', 'dxf']) {
    const isProfile = ['csv', 'svg', 'dxf'].includes(format);
    const bytes = await written(app, `window.${format}`, () =>
      app.menu(isProfile ? 'file.savePoints' : 'file.exportSurface'),
    );
    if (format === 'stl') expect(bytes.equals(stl)).toBe(true);
    cli(app, isProfile ? 'sample' : 'revolve', 'vase.bezier', '-o', `line.${format}`);
    expect(bytes.equals(readFileSync(app.path(`line.${format}`))), format).toBe(true);
  }

  await app.menu('example.cubic');
  await expect.poll(() => app.title()).toContain('cubic');
  await press(app, 'Export…');
  await app.page.getByRole('button', { name: /^STL/ }).click();
  await text(app, 'dialog').toMatch(/cannot be made solid.*cross/);
  await text(app, 'dialog').not.toContain('Export as Solid');
  await press(app, 'Close');
  await app.menu('surface.solid');
  await text(app, '.pane-message').toMatch(/cross/);
  await app.willChoose('broken.stl');
  await app.menu('file.exportSurface');
  await text(app, '.banner.problem').toMatch(/^Nothing was saved\..*cross/);
  expect(existsSync(app.path('broken.stl'))).toBe(false);
});
