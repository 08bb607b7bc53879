import {
  chmodSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import {
  cli,
  CONE,
  documentText,
  launch,
  openTab,
  Picture,
  plus,
  press,
  savedDocument,
  savedPoints,
  text,
  type,
  VASE,
  written,
} from './helpers';

/** With no keyword, which the format allows. */
const TETRAHEDRON = '4 4 6\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3 0 255 0\n';
const posix = process.platform !== 'win32';

async function setSteps(app: App, steps: number) {
  await openTab(app, 'Surface');
  await type(app, 'Steps d', steps);
  await expect.poll(() => app.title()).toMatch(/^•/);
}

const closeWindow = (app: App) =>
  app.inMain(({ BrowserWindow }) => void setTimeout(() => BrowserWindow.getAllWindows()[0].close()));

async function open(app: App, name: string) {
  await app.willChoose(name);
  await app.menu('file.open');
}

test('a document of any name opens from the command line and saves, and the kept version 1 one loses nothing', async () => {
  const name = posix ? '<b>ваза 花瓶 & co.bezier' : 'ваза 花瓶 & co.bezier';
  const app = await launch({ args: [name], files: { [name]: CONE } });
  await expect.poll(() => app.title()).toBe(`${name} – 3D Classroom`);
  await text(app, '#status').toBe(`Opened ${name}.`);
  await setSteps(app, 9);
  await app.page.keyboard.press('ControlOrMeta+s');
  await expect.poll(() => app.title()).toBe(`${name} – 3D Classroom`);
  expect(JSON.parse(app.read(name))).toMatchObject({
    format: '3d-classroom',
    version: 1,
    surface: { steps: 9 },
  });

  const fixture = readFileSync('tests/fixtures/version-1/chain.bezier', 'utf8');
  writeFileSync(app.path('old.bezier'), fixture);
  await open(app, 'old.bezier');
  await text(app, '.lesson h3').toBe('The curvature comb');
  expect(await app.page.getByRole('slider', { name: 'd, % of size' }).inputValue()).toBe('-25');
  await text(app, '.banner').toContain('no option “plot”');
  expect(await savedDocument(app)).toMatchObject(JSON.parse(fixture));
});

test('a dropped file opens and is shared, and one from the system closes a dialog about the old curve', async () => {
  const app = await launch({ files: { 'cone.bezier': CONE, 'vase.bezier': documentText({}) } });
  const session = await app.page.context().newCDPSession(app.page);
  const data = { items: [], files: [app.path('cone.bezier')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  await expect.poll(() => app.title()).toBe('cone.bezier – 3D Classroom');
  const page = await written(app, 'class.html', () => app.menu('file.share'));
  expect(page.equals(cli(app, 'share', 'cone.bezier'))).toBe(true);

  await app.menu('curve.fit');
  await app.page.waitForSelector('dialog');
  await app.inMain(
    ({ app }, path) => app.emit('open-file', { preventDefault() {} }, path),
    app.path('vase.bezier'),
  );
  await app.page.locator('dialog').waitFor({ state: 'detached' });
  expect(await savedPoints(app)).toEqual(VASE);
});

test('the document stays as it was through a look at an OFF file, and through a failed open or save', async () => {
  const app = await launch({ files: { 'solid.off': TETRAHEDRON, 'bad.txt': '1 2\n3 4\n5 six\n' } });
  await open(app, 'solid.off');
  await text(app, '#counts').toBe('4 vertices, 4 faces, 6 edges');
  await text(app, '#figures').toMatch(/0\.1667 mm³.*Watertight/);
  const picture = await Picture.of(app, 'surface');
  expect(picture.count((r, g, b) => g > 100 && r < 20 && b < 20)).toBeGreaterThan(5000);
  await app.page.mouse.move(...plus(picture.middle, -40, 40));
  await text(app, '.place').toBe('Face 3: vertices 1 2 3');

  await app.willChoose('solid.stl');
  await app.menu('file.exportSurface');
  await text(app, '#status').toBe('Exported solid.stl.');
  expect(statSync(app.path('solid.stl')).size).toBe(84 + 4 * 50);
  await press(app, 'Back to my surface');
  await text(app, '#counts').toBe('396 vertices, 360 faces, 756 edges');

  await setSteps(app, 9);
  await open(app, 'bad.txt');
  await text(app, '.banner.problem').toMatch(/bad\.txt, line 3.*is not a number/);
  await open(app, 'gone.txt');
  await text(app, '.banner.problem').toMatch(/gone\.txt: no such file/);
  const targets = [
    ['missing/a.bezier', 'no such file or folder'],
    ['a.stl', 'the name must end in .bezier'],
  ];
  if (process.platform === 'linux') {
    symlinkSync('/dev/full', app.path('full.bezier'));
    targets.push(['full.bezier', 'the disk is full']);
  }
  for (const [name, cause] of targets) {
    await app.willChoose(name);
    await app.menu('file.save');
    await text(app, '.banner.problem').toContain(cause);
    expect(await app.title()).toBe('• Untitled – 3D Classroom');
  }
  expect(await savedDocument(app)).toMatchObject({
    profile: { points: VASE.map(([x, y]) => ({ x, y })) },
    surface: { steps: 9 },
  });
});

test.runIf(posix)(
  'saving follows a link, keeps permissions, and asks if the file has changed on disk',
  async () => {
    const app = await launch({ files: { 'real.bezier': CONE } });
    chmodSync(app.path('real.bezier'), 0o640);
    symlinkSync('real.bezier', app.path('link.bezier'));
    await open(app, 'link.bezier');
    await text(app, '#status').toContain('Opened');
    await setSteps(app, 9);

    writeFileSync(app.path('real.bezier'), 'changed by another program');
    await app.willAnswer('Cancel');
    await app.menu('file.save');
    await expect
      .poll(() => app.questions())
      .toEqual(['“link.bezier” has changed on disk since it was opened.']);
    expect(app.read('real.bezier')).toBe('changed by another program');

    await app.willAnswer('Replace');
    await app.menu('file.save');
    await expect.poll(() => app.title()).toBe('link.bezier – 3D Classroom');
    expect(JSON.parse(app.read('real.bezier')).surface.steps).toBe(9);
    expect(lstatSync(app.path('link.bezier')).isSymbolicLink()).toBe(true);
    expect(statSync(app.path('real.bezier')).mode & 0o777).toBe(0o640);
  },
);

test('New and Close ask about unsaved work, Save goes through first, and text that is still being typed counts', async () => {
  const app = await launch();
  await setSteps(app, 9);
  await app.willAnswer('Cancel');
  await app.menu('file.new');
  await closeWindow(app);
  await expect.poll(() => app.questions()).toEqual(Array(2).fill('Save the changes to “Untitled”?'));
  await text(app, '#counts').toMatch(/^99 vertices/);

  await app.menu('edit.undo');
  await expect.poll(() => app.title()).not.toMatch(/^•/);
  await app.page.getByRole('textbox', { name: 'Steps d' }).fill('17');
  await expect.poll(() => app.title()).toMatch(/^•/);
  await app.willAnswer('Save');
  await app.willChoose('kept');
  await closeWindow(app);
  await expect.poll(() => app.ended).toBe(true);
  expect(JSON.parse(app.read('kept.bezier')).surface.steps).toBe(17);
  expect(readdirSync(app.path('user-data/recovery'))).toEqual([]);
});

test('recent files, the last folder, the theme and the window’s place are remembered', async () => {
  const first = await launch();
  mkdirSync(first.path('class'));
  writeFileSync(first.path('class/cone.bezier'), CONE);
  await open(first, 'class/cone.bezier');
  await text(first, '#status').toContain('Opened');
  await first.menu('view.light');
  const boundsOf = (app: App) =>
    app.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getBounds());
  await first.inMain(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].setBounds({ x: 20, y: 60, width: 960, height: 620 }),
  );
  await expect.poll(() => first.page.evaluate('innerWidth')).toBeLessThanOrEqual(960);
  const bounds = await boundsOf(first);
  await closeWindow(first);
  await expect.poll(() => first.ended).toBe(true);

  const app = await launch({ folder: first.folder });
  await expect.poll(() => boundsOf(app)).toEqual(bounds);
  expect((await Picture.of(app, 'surface')).at([400, 300])).toEqual([255, 255, 255]);
  await app.inMain(({ dialog }) => {
    dialog.showOpenDialog = async (_window, { defaultPath }) => {
      globalThis.startedIn = defaultPath;
      return { canceled: true, filePaths: [] };
    };
  });
  await app.menu('file.open');
  await expect.poll(() => app.inMain(() => globalThis.startedIn)).toBe(app.path('class'));
  const openRecent = () =>
    app.inMain(({ Menu }) => Menu.getApplicationMenu().getMenuItemById('recent').submenu.items[0].click());
  await openRecent();
  await expect.poll(() => app.title()).toBe('cone.bezier – 3D Classroom');
  rmSync(app.path('class'), { recursive: true });
  await openRecent();
  await text(app, '.banner.problem').toContain('cone.bezier: no such file');
  expect(existsSync(app.path('class'))).toBe(false);
});
