import { expect, test } from 'vitest';
import { cli, drag, launch, press, redDots, savedDocument, text, type, written } from './helpers';

const answer = (app) => text(app, '#answer annotation');

test('an exercise is typed, answered, saved, reopened and printed', async () => {
  const app = await launch();
  const field = (name) => app.page.getByRole('textbox', { name, exact: true });
  await app.menu('curve.formula');
  await answer(app).toContain('\\frac{32\\pi }{5}');
  await app.page.keyboard.type('1/x');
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

  const again = await launch({ files: { 'a.bezier': app.read('saved-1.bezier') }, args: ['a.bezier'] });
  await answer(again).toContain('\\frac{8\\pi }{15}');
  await written(again, 'a.stl', async () => {
    await press(again, 'Export…');
    await again.page.getByRole('button', { name: /^STL/ }).click();
    await type(again, 'Height', 20);
  });
  const { volume } = JSON.parse(cli(again, 'info', 'a.stl', '--json').toString());
  expect(volume / ((8000 * 8 * Math.PI) / 15)).toBeCloseTo(1, 2);
});

test('a letter is a slider, a bound is dragged, and typing is one undo step', async () => {
  const app = await launch();
  await app.menu('curve.formula');
  await answer(app).toContain('20.10');
  await app.page.keyboard.type('a x');
  await app.page.getByRole('slider', { name: 'a' }).fill('3');
  await answer(app).toContain('24\\pi');
  await app.menu('view.fit');
  const [start, end] = await redDots(app);
  await drag(app, end, [(start[0] + end[0]) / 2, end[1]]);
  await answer(app).toMatch(/\\approx 9\.[2-6]/);
  for (let i = 0; i < 3; i++) await app.menu('edit.undo');
  await answer(app).toContain('20.10');
});
