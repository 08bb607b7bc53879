import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder, type App } from '../../scripts/drive/app';
import {
  documentText,
  drag,
  keptWork,
  launch,
  openTab,
  Picture,
  plus,
  press,
  redDots,
  savedDocument,
  text,
  type,
  valueOf,
} from './helpers';

async function setSteps(app: App, steps: number) {
  await openTab(app, 'Surface');
  await type(app, 'Steps d', steps);
  await expect.poll(() => keptWork(app).map(({ surface }) => surface.steps)).toContain(steps);
}

test('work is offered back after kill -9 in the middle of a drag', async () => {
  const first = await launch();
  const dots = await redDots(first);
  await drag(first, dots[1], plus(dots[1], -60, 0));
  const x = await valueOf(first, 'x');
  await setSteps(first, 17);
  await drag(first, dots[0], plus(dots[0], 40, 0), { release: false });
  await first.kill();

  const app = await launch({ folder: first.folder });
  await text(app, '.banner').toContain('before your changes to “Untitled” were saved');
  await press(app, 'Restore');
  await expect.poll(() => app.title()).toBe('• Untitled – 3D Classroom');
  const { profile, surface } = await savedDocument(app);
  expect([profile.points[0].x, profile.points[1].x, surface.steps]).toEqual([20, x, 17]);
  await expect.poll(() => readdirSync(app.path('user-data/recovery'))).toEqual([]);
});

test.runIf(process.platform !== 'win32')(
  'kill -9 during a save leaves the old file whole, and the work is offered back',
  async () => {
    const old = documentText({ surface: { steps: 8 } });
    const first = await launch({ args: ['pot.bezier'], files: { 'pot.bezier': old } });
    await text(first, '#status').toContain('Opened');
    await setSteps(first, 21);
    // A slow disk: the write stalls once its first bytes are down, so the kill always lands inside it.
    await first.inMain(async (_, path) => {
      const handle = await process.getBuiltinModule('node:fs/promises').open(path);
      Object.getPrototypeOf(handle).sync = () => new Promise(() => undefined);
    }, first.path('pot.bezier'));
    await first.menu('file.save');
    await expect
      .poll(() =>
        readdirSync(first.folder).some((name) => name.endsWith('.tmp') && first.read(name).includes('21')),
      )
      .toBe(true);
    await first.kill();
    expect(first.read('pot.bezier')).toBe(old);

    const app = await launch({ folder: first.folder });
    await press(app, 'Restore');
    await expect.poll(() => app.title()).toBe('• pot.bezier – 3D Classroom');
    await app.menu('file.save');
    await expect.poll(() => JSON.parse(app.read('pot.bezier')).surface.steps).toBe(21);
  },
);

test('two running copies keep their recovery apart', async () => {
  const first = await launch();
  await setSteps(first, 11);
  const second = await launch({ folder: first.folder });
  await setSteps(second, 12);
  expect(await second.page.locator('.banner').count()).toBe(0);
  await savedDocument(second);
  await expect.poll(() => keptWork(first).map(({ surface }) => surface.steps)).toEqual([11]);

  await first.kill();
  const third = await launch({ folder: first.folder });
  await press(third, 'Discard');
  await expect.poll(() => readdirSync(third.path('user-data/recovery'))).toEqual([]);
});

test('a killed renderer comes back with the document', async () => {
  const app = await launch();
  await setSteps(app, 13);
  // Wait for the event: while a renderer is torn down its page looks healthy, and a script sent then gets no answer.
  await app.inMain(async ({ BrowserWindow }) => {
    const page = BrowserWindow.getAllWindows()[0].webContents;
    const reloaded = new Promise((done) => page.once('did-stop-loading', done));
    process.kill(page.getOSProcessId(), 'SIGKILL');
    await reloaded;
  });
  // The test driver does not follow a page into a new renderer, so the main process reads it.
  const shown = () =>
    app.inMain(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('document.body.innerText'),
    );
  await expect.poll(shown).toMatch(/had to restart[^]*143 vertices/);
  expect(await app.title()).toBe('• Untitled – 3D Classroom');
});

test('neither damaged settings and recovery files nor a lost WebGL context stop the app', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'user-data/recovery'), { recursive: true });
  writeFileSync(join(folder, 'user-data/settings.json'), '{"theme": "li');
  writeFileSync(join(folder, 'user-data/recovery/99999999-a.json'), Buffer.alloc(64));
  const app = await launch({ folder });
  await text(app, '.banner').toMatch(/settings could not be read[^]*recovery file was damaged/);
  expect(await redDots(app)).toHaveLength(4);

  const pictures = async () =>
    Buffer.concat([(await Picture.of(app, 'profile')).png.data, (await Picture.of(app, 'surface')).png.data]);
  const before = await pictures();
  await app.page.evaluate(async () => {
    for (const canvas of document.querySelectorAll('canvas')) {
      const control = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const happens = (name) =>
        new Promise((done) => canvas.addEventListener(name, () => setTimeout(done), { once: true }));
      await Promise.all([happens('webglcontextlost'), control.loseContext()]);
      await Promise.all([happens('webglcontextrestored'), control.restoreContext()]);
    }
  });
  expect((await pictures()).equals(before)).toBe(true);
});

test('with no WebGL the user is told so, and what still works', async () => {
  const app = await launch({ switches: ['--disable-gpu', '--disable-software-rasterizer'] });
  await text(app, '#profile-pane [role=alert]').toMatch(/no WebGL 2.*exports still work/);
});
