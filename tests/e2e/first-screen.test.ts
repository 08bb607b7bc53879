import { expect, test } from 'vitest';
import { launch, press, redDots, text } from './helpers';

test('the first screen has the red points, four ways in and a list of keys, and an example is chosen by its picture', async () => {
  const app = await launch({ size: [1024, 640] });
  const dots = await redDots(app);
  await app.page.mouse.click(...dots[1]);
  await text(app, '.getting-started strong').toBe('A lesson\nAn object\nA formula\nA mesh');
  expect(await app.page.locator('.tab-content').evaluate((tab) => tab.scrollHeight - tab.clientHeight)).toBe(
    0,
  );
  await app.page.keyboard.press('F1');
  await text(app, '.shortcuts .facts div').toMatch(/^Save Points(Ctrl\+|⌘)T$/m);
  await app.page.keyboard.press('Escape');
  await press(app, /^An object/);
  await app.page.getByRole('button', { name: 'Goblet' }).locator('img').click();
  await text(app, '.verdict').toContain('Ready to print');
  expect(await app.title()).toBe('goblet – 3D Classroom');
});
