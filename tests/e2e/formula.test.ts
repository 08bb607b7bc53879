import { expect, test } from 'vitest';
import { cli, documentText, launch, press, savedDocument, text, type, written } from './helpers';

const answer = (app) => text(app, '#answer annotation');

test('an exercise is typed, answered, saved, reopened and printed', async () => {
  const app = await launch();
  const field = (name) => app.page.getByRole('textbox', { name, exact: true });
  await app.menu('curve.formula');
  await answer(app).toContain('\\frac{32 \\pi }{5}');
  // A letter becomes a slider when it is accepted, and all that was typed is one undo step.
  await app.page.keyboard.type('a x, 0 <= x <= 2');
  await press(app, 'Make it a slider');
  await app.page.getByRole('slider', { name: 'a' }).fill('3');
  await answer(app).toContain('24 \\pi');
  for (let i = 0; i < 2; i++) await app.menu('edit.undo');
  await answer(app).toContain('20.10');

  await field('Formula').fill('1/x');
  await field('From').fill('0');
  await field('To').fill('2');
  await text(app, '#answer').toContain('diverges: the region is unbounded at x = 0');
  await field('From').fill('1');
  await answer(app).toContain('1.570796');

  await field('Formula').fill('x');
  await field('Second formula').fill('x²');
  await field('From').fill('');
  await field('To').fill('');
  await type(app, 'Axis at y', 2);
  await answer(app).toContain('\\frac{8 \\pi }{15}');
  const { profile } = await savedDocument(app);
  expect(profile).toEqual({ kind: 'formula', formulas: ['x', 'x²'], from: '', to: '', letters: {} });

  await app.menu('file.new');
  await app.page.locator('#answer').waitFor({ state: 'detached' });
  await app.willChoose('saved-1.bezier');
  await app.menu('file.open');
  await answer(app).toContain('\\frac{8 \\pi }{15}');
  await written(app, 'a.stl', async () => {
    await press(app, 'Export…');
    await app.page.getByRole('button', { name: /^STL/ }).click();
    await type(app, 'Height', 20);
  });
  const { volume } = JSON.parse(cli(app, 'info', 'a.stl', '--json').toString());
  expect(volume / ((8000 * 8 * Math.PI) / 15)).toBeCloseTo(1, 2);
});

test('half-typed text changes nothing, and no text changes a setting', async () => {
  const profile = { kind: 'formula', formulas: ['y = a x'], from: '0', to: '4', letters: { a: 3 } };
  const app = await launch({
    files: { 'a.bezier': documentText({ profile, surface: { solid: true } }) },
    args: ['a.bezier'],
  });
  const { keyboard } = app.page;
  const field = (name) => app.page.getByRole('textbox', { name, exact: true });
  await answer(app).toContain('128 \\pi');
  await field('Formula').fill('');
  // After each of these she pauses until the window has read it.
  for (const [keys, sign] of [
    ['y', '.waiting'],
    [' =', '.field-problem'],
    [' sq', '.waiting'],
    ['rt(x', '.field-problem'],
  ]) {
    await keyboard.type(keys);
    await app.page.waitForSelector(sign);
  }
  await app.page.waitForSelector('.panes[data-stale=true]');
  expect((await savedDocument(app)).profile).toEqual(profile);

  await field('Formula').fill('y = sqrtt(x)');
  await press(app, 'Use y = sqrt(x)');
  await answer(app).toContain('\\frac{128 \\pi }{5}');
  await field('Second formula').pressSequentially('y = a');
  await keyboard.press('Enter');
  await answer(app).toContain('3 - \\sqrt{x}');
  const saved = await savedDocument(app);
  expect([saved.profile, saved.surface.axis]).toEqual([
    { ...profile, formulas: ['y = sqrt(x)', 'y = a'] },
    undefined,
  ]);

  await app.page.getByLabel('Find', { exact: true }).selectOption('sections');
  await answer(app).toContain('= 12');
  await written(app, 'a.off', () => app.menu('file.exportSurface'));
  expect(JSON.parse(cli(app, 'info', 'a.off', '--json').toString()).volume / 12).toBeCloseTo(1, 1);
  await app.menu('view.present');
  await text(app, '.presented').toContain('squares perpendicular to the x axis');
  await press(app, 'Step by step');
  await text(app, '.workings annotation').toContain('\\Bigr]_{0}^{4}');
});
