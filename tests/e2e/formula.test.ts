import { expect, test } from 'vitest';
import { cli, launch, press, savedDocument, text, type, written } from './helpers';

const answer = (app) => text(app, '#answer annotation');

test('an exercise is typed, answered, saved, reopened and printed', async () => {
  const app = await launch();
  const field = (name) => app.page.getByRole('textbox', { name, exact: true });
  await app.menu('curve.formula');
  await answer(app).toContain('\\frac{32\\pi }{5}');
  // A letter is a slider, and all that was typed is one undo step.
  await app.page.keyboard.type('a x');
  await app.page.getByRole('slider', { name: 'a' }).fill('3');
  await answer(app).toContain('24\\pi');
  for (let i = 0; i < 2; i++) await app.menu('edit.undo');
  await answer(app).toContain('20.10');

  await field('Formula').fill('1/x');
  await text(app, '.field-problem').toContain('no value at x = 0');
  await text(app, 'mark').toBe('/');
  await field('From').fill('1');
  await answer(app).toContain('1.570796327');

  await field('Formula').fill('x');
  await field('Second formula').fill('x²');
  await field('From').fill('');
  await field('To').fill('');
  await type(app, 'Axis at y', 2);
  await answer(app).toContain('\\frac{8\\pi }{15}');
  const { profile } = await savedDocument(app);
  expect(profile).toEqual({ kind: 'formula', formulas: ['x', 'x²'], from: '', to: '', letters: {} });

  await app.menu('file.new');
  await app.page.locator('#answer').waitFor({ state: 'detached' });
  await app.willChoose('saved-1.bezier');
  await app.menu('file.open');
  await answer(app).toContain('\\frac{8\\pi }{15}');
  await written(app, 'a.stl', async () => {
    await press(app, 'Export…');
    await app.page.getByRole('button', { name: /^STL/ }).click();
    await type(app, 'Height', 20);
  });
  const { volume } = JSON.parse(cli(app, 'info', 'a.stl', '--json').toString());
  expect(volume / ((8000 * 8 * Math.PI) / 15)).toBeCloseTo(1, 2);
});
