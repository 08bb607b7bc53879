// The window's frame, as one mode gives way to another.
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { launch } from './helpers';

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

test('presenting ends with the system’s full screen, and the classic view waits for a slow system to leave it', async () => {
  const app = await launch();
  const before = await frameOf(app);
  await app.page.keyboard.press('F5');
  await expect.poll(() => app.page.evaluate('innerWidth === screen.width')).toBe(true);
  await app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].setFullScreen(false));
  await app.page.waitForSelector('.toolbar');
  await expect.poll(() => frameOf(app)).toEqual(before);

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
