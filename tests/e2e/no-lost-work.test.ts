// Ways in which a lesson's curve, or opening a file again, could cost the user an edit.
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { CONE, keptWork, launch, openLesson, press, savedPoints, text, written } from './helpers';

// prettier-ignore
const EDITED = [[0, 20], [10, 0]];

const pointsOf = ({ profile }) => profile.points.map(({ x, y }) => [x, y]);
const pointsOnDisk = (app: App) => pointsOf(JSON.parse(app.read('cone.bezier')));

async function withEditedCone() {
  const app = await launch({ args: ['cone.bezier'], files: { 'cone.bezier': CONE } });
  await text(app, '#status').toContain('Opened');
  await app.menu('curve.reverse');
  await app.willAnswer('Save');
  return app;
}

/** A cone has nothing to show these lessons, so they switch by themselves. */
async function takeExample(app: App, name: 'bernstein' | 'continuity') {
  await openLesson(app, name);
  await text(app, '.curve-switch [aria-pressed=true]').toBe('Example');
}

test('New, answered with Save while an example is shown, writes the user’s edit', async () => {
  const app = await withEditedCone();
  await takeExample(app, 'bernstein');
  await app.menu('file.new');
  await expect.poll(() => app.title()).toBe('Untitled – 3D Classroom');
  expect(pointsOnDisk(app)).toEqual(EDITED);
});

test('a crash while an example is shown keeps the user’s edit, and Save then writes that', async () => {
  const first = await withEditedCone();
  await takeExample(first, 'bernstein');
  await first.menu('curve.raise');
  await expect.poll(() => keptWork(first).map(({ lesson }) => lesson.name)).toEqual(['bernstein']);
  await first.kill();

  const app = await launch({ folder: first.folder });
  await press(app, 'Restore');
  await expect.poll(() => app.title()).toBe('• cone.bezier – 3D Classroom');
  await text(app, '.curve-switch [aria-pressed=true]').toBe('Example');
  await app.menu('file.save');
  await expect.poll(() => app.title()).toBe('cone.bezier – 3D Classroom');
  expect(pointsOnDisk(app)).toEqual(EDITED);
});

test('undo and redo among two examples never put one in the curve’s place', async () => {
  const app = await withEditedCone();
  const { keyboard } = app.page;
  for (const name of ['bernstein', 'continuity'] as const) {
    await takeExample(app, name);
    await app.menu('curve.raise');
  }
  for (const key of ['z', 'z', 'Shift+z', 's']) await keyboard.press(`ControlOrMeta+${key}`);
  await text(app, '#status').toBe(
    'Saved cone.bezier: your curve, and apart from it any edits to the examples.',
  );
  expect(pointsOnDisk(app)).toEqual(EDITED);

  await keyboard.press('PageDown');
  await app.menu('lesson.forward');
  expect(await app.title()).toBe('cone.bezier – 3D Classroom');
});

test('opening the same file again, answered with Save, shows the edit, and an example can then be exported and kept', async () => {
  const app = await withEditedCone();
  await app.willChoose('cone.bezier');
  await app.menu('file.open');
  await expect.poll(() => app.page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);
  expect([pointsOnDisk(app), await app.title()]).toEqual([EDITED, 'cone.bezier – 3D Classroom']);
  expect(await app.questions()).toEqual(['Save the changes to “cone.bezier”?']);
  expect(await savedPoints(app)).toEqual(EDITED);

  await takeExample(app, 'bernstein');
  const place = () => app.page.locator('.curve-switch .segmented').boundingBox();
  const before = await place();
  const points = await written(app, 'test.txt', async () => {
    await press(app, 'Export…');
    await text(app, 'dialog .warning').toContain('exports the lesson’s example');
    await app.page.getByRole('button', { name: /^test.txt/ }).click();
  });
  expect(points.toString()).toMatch(/^12 0\n/);

  await app.menu('lesson.keep');
  await text(app, '.curve-switch [aria-pressed=true]').toBe('My curve');
  expect([await place(), (await savedPoints(app))[0]]).toEqual([before, [12, 0]]);
  await app.menu('edit.undo');
  expect(await savedPoints(app)).toEqual(EDITED);
});
