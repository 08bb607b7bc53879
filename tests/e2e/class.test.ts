import { unzipSync, zipSync } from 'fflate';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { launch, press, text, type, written } from './helpers';

const fixture = (name: string) => readFileSync(`tests/fixtures/check/${name}.obj`);

const CLASS = {
  'Ada/sample.obj': fixture('control-right'),
  'Bo/sample.obj': fixture('hole-called-seam'),
  '=Cy/sample.obj': fixture('no-vn-lines'),
  'Di/sample.obj': fixture('control-sphere'),
  'Di/main.c': Buffer.from('int main() {}'),
};

const students = (app) => expect.poll(() => app.page.locator('#class-pane th').allTextContents());
const tally = (app) => text(app, '#tally[aria-busy=false]');

test('a dropped folder is marked, gone through by key, held to a task, and saved as marks and feedback', async () => {
  const app = await launch({ size: [1024, 640] });
  for (const [path, bytes] of Object.entries(CLASS)) {
    mkdirSync(dirname(app.path(`week 3/${path}`)), { recursive: true });
    writeFileSync(app.path(`week 3/${path}`), bytes);
  }
  const session = await app.page.context().newCDPSession(app.page);
  const data = { items: [], files: [app.path('week 3')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
  await tally(app).toBe('2 faulty, 0 unproven, 2 right');
  await students(app).toEqual(['=Cy', 'Bo', 'Ada', 'Di']);
  expect(await app.page.locator('#class-pane img').count()).toBe(3);

  await app.page.getByRole('rowheader', { name: '=Cy' }).click();
  await text(app, '#findings pre').toMatch(/^35 +f /);
  await app.page.keyboard.press('ArrowDown');
  await text(app, '#findings [aria-pressed=true]').toContain('missing from 1 cell');
  await app.page.keyboard.press('ArrowDown');
  await text(app, '#findings').toMatch(/^Right 4 samples in 8 steps/);

  await type(app, 'Samples asked for', 4);
  await tally(app).toBe('3 faulty, 0 unproven, 1 right');
  await type(app, 'Control points that were given', '2,0 1.5,3');
  await tally(app).toBe('4 faulty, 0 unproven, 0 right');
  await app.page.getByLabel('Compare with my curve').uncheck();
  await tally(app).toBe('3 faulty, 0 unproven, 1 right');

  const marks = (await written(app, 'marks.csv', () => press(app, 'Save marks…'))).toString().split('\r\n');
  expect(marks.slice(0, 3).map((row) => row.split(',').slice(0, 3).join())).toEqual([
    '\ufeffstudent,file,ok',
    `"'=Cy","'=Cy/sample.obj","no"`,
    '"Ada","Ada/sample.obj","yes"',
  ]);
  const pages = unzipSync(await written(app, 'feedback.zip', () => press(app, 'Save feedback…')));
  expect(Object.keys(pages)).toEqual(['=Cy.html', 'Ada.html', 'Bo.html', 'Di.html']);
  expect(Buffer.from(pages['Di.html']).toString()).toMatch(/held to 4 samples[^]*5 samples, where 4/);
});

test('a zip opens as a class, and one that is cut off leaves it as it is', async () => {
  const zip = Buffer.from(zipSync(CLASS));
  const app = await launch({ args: ['all.zip'], files: { 'all.zip': zip, 'cut.zip': zip.subarray(0, 200) } });
  await tally(app).toBe('2 faulty, 0 unproven, 2 right');
  await app.willChoose('cut.zip');
  await app.menu('file.open');
  await text(app, '[role=alert]').toMatch(/cut.zip.*cut off/);
  await students(app).toHaveLength(4);

  await app.menu('file.markClass');
  await app.page
    .locator('#class-pane input[type=file]:not([webkitdirectory])')
    .setInputFiles(app.path('all.zip'));
  await students(app).toEqual(['=Cy', 'Bo', 'Ada', 'Di']);
  await app.menu('file.closeClass');
  expect(await app.page.locator('#class-pane, .pane[hidden]').count()).toBe(0);
});
