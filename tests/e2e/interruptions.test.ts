// One thing done in the middle of another.
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import {
  documentText,
  launch,
  press,
  redDots,
  savedPoints,
  text,
  type,
  valueOf,
  VASE,
  vaseOnScreen,
  written,
} from './helpers';

const CONE = documentText({
  profile: {
    points: [
      [10, 0],
      [0, 20],
    ],
  },
});

const frameOf = (app: App) =>
  app.electron.evaluate(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    return { menu: window.isMenuBarVisible(), size: window.getSize() };
  });

test('the menu bar and the size come back after presenting and the classic view', async () => {
  const app = await launch();
  const before = await frameOf(app);
  expect(before.menu).toBe(true);
  for (const modes of [['presenting'], ['classic'], ['classic', 'presenting']]) {
    for (const mode of modes) {
      await app.menu(mode === 'classic' ? 'view.classic' : 'view.present');
      await expect
        .poll(() =>
          app.page.evaluate(mode === 'classic' ? 'innerWidth === 640' : 'innerWidth === screen.width'),
        )
        .toBe(true);
    }
    await app.page.keyboard.press('Escape');
    await expect.poll(() => frameOf(app), { message: modes.join() }).toEqual(before);
  }
});

test('a curve that a lesson lends never costs the user their own', async () => {
  const app = await launch({
    args: ['cone.bezier', '--lesson', 'bernstein'],
    files: { 'cone.bezier': CONE },
  });
  await press(app, 'Use a quartic');
  await written(app, 'other.bezier', () => app.menu('file.save'));
  expect(app.read('cone.bezier')).toBe(CONE);

  await app.menu('edit.undo');
  await app.menu('curve.reverse');
  await press(app, 'Use a quartic');
  await app.menu('lesson.close');
  expect(await savedPoints(app)).toEqual([
    [0, 20],
    [10, 0],
  ]);

  await app.menu('lesson.bernstein');
  await press(app, 'Use a quartic');
  await app.menu('curve.raise');
  await app.menu('lesson.close');
  await press(app, 'Back to my curve');
  expect(await savedPoints(app)).toEqual([
    [0, 20],
    [10, 0],
  ]);
});

test('the volume lesson gives no figures for an outline that crosses itself', async () => {
  const app = await launch({ args: ['--points', '0,0 10,20 30,-20 40,0', '--lesson', 'volume'] });
  await text(app, '.lesson .warning').toContain('crosses itself');
  await press(app, 'Use a beehive');
  await text(app, '.lesson').toContain('marked slice');
});

test('Space plays after a click on a lesson’s button', async () => {
  const app = await launch({ args: ['--lesson', 'bernstein'] });
  await press(app, 'Next Step');
  await app.page.keyboard.press('Space');
  await text(app, '#t-value').not.toBe('t = 0.400');
  await text(app, '#step-count').toBe('2/3');
});

test('the pen steps back, ends on a snapped double-click, and is lifted by another edit', async () => {
  const app = await launch();
  const { toScreen } = await vaseOnScreen(app);
  const { keyboard, mouse } = app.page;
  for (const key of ['g', 'p']) await keyboard.press(key);
  for (const place of [
    [10, 10],
    [50, 10],
    [60, 60],
  ])
    await mouse.click(...toScreen(place));
  await keyboard.press('Backspace');
  await mouse.dblclick(...toScreen([33, 43]));
  expect(await savedPoints(app)).toEqual([
    [10, 10],
    [50, 10],
    [30, 40],
  ]);

  await keyboard.press('p');
  for (const place of [
    [10, 70],
    [40, 70],
  ])
    await mouse.click(...toScreen(place));
  await app.menu('curve.raise');
  for (const place of [
    [10, 20],
    [40, 30],
  ])
    await mouse.click(...toScreen(place));
  expect(await savedPoints(app)).toEqual([
    [10, 70],
    [25, 70],
    [40, 70],
  ]);
});

test('undoing a scale brings the profile back into sight, and 1,000 is not guessed at', async () => {
  const app = await launch();
  const dots = await redDots(app);
  await app.menu('curve.scale');
  await type(app, 'Height', '1,000');
  await text(app, '.field-problem').toContain('write 1000 or 1.000');
  await type(app, 'Height', 5);
  await app.page.locator('dialog').waitFor({ state: 'detached' });
  await app.menu('edit.undo');
  expect(await redDots(app)).toEqual(dots);
});

test('Escape leads from a field back to the point', async () => {
  const app = await launch();
  for (const key of ['Tab', 'Enter', 'Escape', 'Tab']) {
    await app.page.keyboard.press(key);
    await app.settle();
  }
  expect(await valueOf(app, 'x')).toBe(VASE[1][0]);
});

test('opening a document closes a dialog about the old one', async () => {
  const app = await launch({ files: { 'cone.bezier': CONE } });
  await app.menu('curve.fit');
  await app.page.waitForSelector('dialog');
  await app.electron.evaluate(
    ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
    app.path('cone.bezier'),
  );
  await app.page.locator('dialog').waitFor({ state: 'detached' });
  expect(await savedPoints(app)).toEqual([
    [10, 0],
    [0, 20],
  ]);
});
