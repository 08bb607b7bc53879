// What other systems do differently, as near as it can be brought about on this one.
import { homedir } from 'node:os';
import { dirname } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { parkPointer } from '../../scripts/drive/display';
import {
  drag,
  expectNear,
  launch,
  plus,
  savedPoints,
  text,
  valueOf,
  VASE,
  vaseOnScreen,
  windowInFront,
  xdotool,
} from './helpers';

test('on a Mac, ⌘A and ⌘Z go to the field that is being typed in, and Ctrl with a letter is no command', async () => {
  const app = await launch();
  // The page tells the system by its user agent.
  await app.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.setUserAgent('Macintosh'),
  );
  await app.page.reload();
  await app.page.waitForSelector('canvas:focus');
  const { keyboard } = app.page;
  const field = app.page.getByRole('textbox', { name: 'x', exact: true });
  for (const key of ['Tab', 'ArrowRight', 'Control+a', 'Control+p']) await keyboard.press(key);
  await field.click();
  await keyboard.press('Meta+a');
  await keyboard.type('7');
  expect(await field.inputValue()).toBe('7');
  await keyboard.press('Meta+z');
  expect(await field.inputValue()).toBe('21');
  // As when the menu takes the key.
  await app.menu('edit.selectAll');
  await keyboard.type('8');
  await text(app, '.section h3').toContain('Point 0');
  expect(await savedPoints(app)).toEqual(VASE.with(0, [8, 0]));
});

test('files can be chosen with no Documents folder, and the classic view works in a window that cannot be resized', async () => {
  const app = await launch();
  await app.inMain(({ app, dialog }) => {
    app.getPath = () => {
      throw new Error("Failed to get 'documents' path");
    };
    dialog.showSaveDialog = async (_window, { defaultPath }) => {
      globalThis.suggested = defaultPath;
      return { canceled: true, filePath: '' };
    };
  });
  await app.menu('file.save');
  await expect
    .poll(async () => dirname((await app.inMain(() => globalThis.suggested)) ?? ''))
    .toBe(homedir());

  await app.inMain(
    ({ BrowserWindow }) => void (BrowserWindow.getAllWindows()[0].setContentSize = () => undefined),
  );
  await app.menu('view.classic');
  await text(app, '.classic-hint').toContain('test.txt');
  await expect.poll(() => app.title()).toBe('3D classroom');
  await expect
    .poll(() => app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getContentSize()[1]))
    .toBe(await app.page.evaluate('innerHeight'));
  const { dots, scale } = await vaseOnScreen(app);
  await drag(app, dots[1], plus(dots[1], -60, 0));
  expectNear((await savedPoints(app))[1], [70 - 60 / scale, 35], 0.3);
});

describe.runIf(process.platform === 'linux')('with the X server’s own pointer and keyboard', () => {
  afterEach(parkPointer);

  test('the keys still work after a drag with Alt', async () => {
    const app = await launch();
    const { dots } = await vaseOnScreen(app);
    await windowInFront('Untitled – 3D Classroom');
    const corner = await app.page.evaluate<[number, number]>(
      '[screenX, screenY + outerHeight - innerHeight]',
    );
    const [x, y] = plus(dots[1], ...corner).map(Math.round);
    // The button goes down first, as the window manager would take a press with Alt for itself.
    xdotool('mousemove', x, y, 'mousedown', 1, 'mousemove', x - 20, y);
    await text(app, '.section h3').toContain('Point 1');
    xdotool('keydown', 'alt', 'mousemove', x - 40, y, 'mouseup', 1);
    await expect.poll(() => app.title()).toMatch(/^•/);
    xdotool('keyup', 'alt');
    await app.settle();
    xdotool('key', 'Tab');
    await expect.poll(() => valueOf(app, 'x')).toBe(VASE[2][0]);
  });
});
