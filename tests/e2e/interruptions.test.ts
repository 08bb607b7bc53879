// One thing done in the middle of another.
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import {
  CONE,
  launch,
  press,
  redDots,
  savedPoints,
  shownT,
  text,
  type,
  valueOf,
  VASE,
  vaseOnScreen,
} from './helpers';

const frameOf = (app: App) =>
  app.inMain(({ BrowserWindow }) => {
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

test('when the system ends full screen, presenting ends too', async () => {
  const app = await launch();
  const before = await frameOf(app);
  await app.page.keyboard.press('F5');
  await expect.poll(() => app.page.evaluate('innerWidth === screen.width')).toBe(true);
  await app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setFullScreen(false));
  await app.page.waitForSelector('.toolbar');
  await expect.poll(() => frameOf(app)).toEqual(before);
});

test('the classic view gets its size only once a slow system has left full screen', async () => {
  const app = await launch();
  await app.page.keyboard.press('F5');
  await expect.poll(() => app.page.evaluate('innerWidth === screen.width')).toBe(true);
  // As on macOS, which takes about a second, and meanwhile takes no notice of a new size.
  await app.inMain(({ BrowserWindow }) => {
    const [window] = BrowserWindow.getAllWindows();
    const setFullScreen = window.setFullScreen.bind(window);
    window.setFullScreen = (isOn) => void setTimeout(() => setFullScreen(isOn), 700);
  });
  await app.menu('view.classic');
  await expect.poll(() => app.page.evaluate('[innerWidth, innerHeight]')).toEqual([640, 480]);
});

test('Space plays after a click on any control, and from the field for t', async () => {
  const app = await launch({ args: ['--lesson', 'bernstein'] });
  const field = app.page.getByRole('textbox', { name: 't', exact: true });
  for (const act of [
    () => press(app, 'Next Step'),
    () => app.page.getByLabel('Convex hull').check(),
    () => app.page.getByLabel('Speed').focus(),
    () => field.click(),
  ]) {
    await type(app, 't', '1/8');
    await shownT(app).toBe('0.125');
    await act();
    await app.page.keyboard.press('Space');
    await shownT(app).not.toBe('0.125');
    await app.page.keyboard.press('Space');
  }
  await text(app, '#step-count').toBe('2/3');
  expect(await app.page.getByLabel('Convex hull').isChecked()).toBe(true);
  await type(app, 't', '2');
  await text(app, '.field-problem').toBe('Give a number from 0 to 1.');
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
  await app.inMain(
    ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
    app.path('cone.bezier'),
  );
  await app.page.locator('dialog').waitFor({ state: 'detached' });
  expect(await savedPoints(app)).toEqual([
    [10, 0],
    [0, 20],
  ]);
});
