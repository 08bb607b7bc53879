import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch, openTab, press, redDots, text } from './helpers';

test('the first screen has the red points, four ways in and a list of keys, and an example is chosen by its picture', async () => {
  const app = await launch({ size: [1024, 640] });
  const dots = await redDots(app);
  await app.page.mouse.click(...dots[1]);
  await text(app, '.ways-in strong').toBe('A lesson\nAn object\nA formula\nA mesh');
  expect(await app.page.locator('.tab-content').evaluate((tab) => tab.scrollHeight - tab.clientHeight)).toBe(
    0,
  );
  await app.page.keyboard.press('F1');
  await text(app, '.shortcuts .facts div').toMatch(/^Save Points(Ctrl\+|⌘)T$/m);
  await app.page.keyboard.press('Escape');
  await press(app, /^An object/);
  await app.page.getByRole('button', { name: 'Goblet' }).locator('img').click();
  await text(app, '.verdict').toBe('Watertight');
  expect(await app.title()).toBe('goblet – 3D Classroom');
});

test('text that is still being typed counts when the window is closed', async () => {
  const app = await launch();
  await openTab(app, 'Surface');
  await app.page.getByRole('textbox', { name: 'Steps d' }).fill('17');
  await expect.poll(() => app.title()).toMatch(/^•/);
  await app.willAnswer('Save');
  await app.willChoose('typed.bezier');
  await app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close());
  await expect.poll(() => app.ended && existsSync(app.path('typed.bezier'))).toBe(true);
  expect(JSON.parse(app.read('typed.bezier')).surface.steps).toBe(17);
});
