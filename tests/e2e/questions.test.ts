import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launch, openTab, Picture, press, text, unfold, written, documentText } from './helpers';

const LEAF = {
  title: 'Washers',
  profile: { kind: 'formula', formulas: ['y = x', 'y = x^2'] },
  surface: { solid: true, axis: { along: 'x' } },
};

test('a teacher sets an integral; a student slips, sees her solid, finds her work after a restart, and prints it', async () => {
  const first = await launch({
    args: ['week.bezier'],
    files: { 'week.bezier': documentText({ slides: [LEAF] }) },
    size: [1024, 640],
  });
  const { keyboard } = first.page;
  await press(first, 'Edit Slide');
  await unfold(first, 'Question');
  await first.page.getByLabel('Asks').selectOption('Set up the integral');
  await first.page.getByLabel('Hint').pressSequentially('<i>Two</i> radii');
  await press(first, 'Done');
  await openTab(first, 'Surface');
  await text(first, '.tab-content').toContain('held back');
  await press(first, 'Back to the question');

  await first.page.getByLabel('Factor').click();
  for (const field of ['pi', '0', '1']) await keyboard.type(field).then(() => keyboard.press('Tab'));
  await keyboard.type('(x - x^2)^2\n');
  await text(first, '.feedback').toMatch(/Not yet\. It has \(R\s−\sr\)²/);
  const solids = await Picture.of(first, 'surface');
  expect([
    solids.count((r, _g, b) => r > b + 50) > 300,
    solids.count((r, _g, b) => b > r + 50) > 3000,
  ]).toEqual([true, true]);
  await press(first, 'Hint');
  await text(first, '.hint').toBe('<i>Two</i> radii');
  const saved = (await written(first, 'set.bezier', () => first.menu('file.saveAs'))).toString();
  expect([JSON.parse(saved).slides[0].exercise, saved.includes('(x - x^2)')]).toEqual([
    { kind: 'integral', hint: '<i>Two</i> radii' },
    false,
  ]);
  await expect.poll(() => readFileSync(first.path('user-data/settings.json'), 'utf8')).toContain('"hint"');
  await first.kill();

  const app = await launch({ args: ['set.bezier'], folder: first.folder });
  const integrand = app.page.getByLabel('Integrand');
  expect(await integrand.inputValue()).toBe('(x - x^2)^2');
  await integrand.fill('x^2 - x^4');
  await integrand.press('Enter');
  await text(app, '.feedback').toContain('Right. It adds up the disks or washers.');
  await written(app, 'mine.pdf', () => press(app, 'Print My Answers'));
  if (process.platform === 'linux')
    expect(execFileSync('pdftotext', [app.path('mine.pdf'), '-']).toString()).toMatch(
      /2 tries, with the hint[^]*Right\./,
    );
});
