import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { LESSON_NAMES } from '../../shared/lessons';
import { launch, openLesson, openTab } from '../e2e/helpers';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

async function seriousProblems(app: App) {
  if (!(await app.page.evaluate('window.axe !== undefined'))) await app.page.evaluate(AXE);
  const { violations } = await app.page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

test.each(['dark', 'light'])('axe-core finds nothing serious in the %s theme', async (theme) => {
  const app = await launch();
  if (theme === 'light') await app.menu('view.light');
  await app.page.keyboard.press('Tab');
  for (const tab of ['Curve', 'Surface', 'Lesson']) {
    await openTab(app, tab);
    for (const fold of await app.page.locator('summary').all()) await fold.click();
    expect(await seriousProblems(app), tab).toEqual([]);
  }
  for (const name of LESSON_NAMES) {
    await openLesson(app, name, { revolution: 3, volume: 5, interpolation: 5 }[name] ?? 1);
    expect(await seriousProblems(app), name).toEqual([]);
  }
  await app.menu('lesson.bernstein');
  for (const command of [
    'help.shortcuts',
    'file.export',
    'file.exportPicture',
    'curve.fit',
    'lesson.contents',
  ] as const) {
    await app.menu(command);
    await app.page.waitForSelector('dialog');
    expect(await seriousProblems(app), command).toEqual([]);
    await app.page.keyboard.press('Escape');
  }
});

test.each([
  ['nose.csv', 'x (m),y (m)\n0,0\n0.05,0.015\n0.1,0.02\n', 'dialog canvas'],
  ['cup.svg', '<svg><path d="M0 0H10L20 40H0Z"/></svg>', 'dialog canvas'],
  ['tent.obj', 'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 3\nf 1 2 3\nf 1 2 4\n', '.findings li'],
])('what opens for %s has no serious problem', async (name, content, ready) => {
  const app = await launch({ args: [name], files: { [name]: content } });
  await app.page.waitForSelector(ready);
  expect(await seriousProblems(app)).toEqual([]);
});
