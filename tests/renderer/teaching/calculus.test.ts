import katex from 'katex';
import { expect, test } from 'vitest';
import { briefLines, noteOn, workedLines } from '../../../renderer/teaching/lessons/calculus/answer-text';
import { resized } from '../../../shared/document/size';
import { answerTo, exercise, EXERCISES } from '../../shared/formula/exercises';
import { expectNear, expectShown, figuresOf, numbersAfter, open } from './pages';

const { PI } = Math;

/** Without spacing, sizes, or the braces that keep a bracket on one line. */
function bare(lines: string[]) {
  let tex = lines
    .join('|')
    .replace(/\\(allowbreak|nobreak|quad|[bB]ig[lr]|left|right|text|[,!])|[&\s\\]/g, '');
  for (let depth = 0; depth < 3; depth++)
    tex = tex.replace(/(?<!sqrt|frac)\{([([](?:[^{}]|\{[^{}]*\})*[)\]])\}/g, '$1');
  return tex;
}

// prettier-ignore
test.each([
  ['x^2 : 0 .. 2', 'washers', 'V=piint_{0}^{2}(x^{2})^{2}dx|V=frac{32pi}{5}approx20.10619'],
  ['x^2 : 0 .. 2', 'shells', 'V=2piint_{0}^{4}y(2-sqrt{y})dy'],
  ['x^2 : 0 .. 2 @ y', 'washers', 'piint_{0}^{4}[2^{2}-(sqrt{y})^{2}]dy'],
  ['x & x^2 @ y=2', 'washers', 'piint_{0}^{1}[(2-x^{2})^{2}-(2-x)^{2}]dx'],
  ['x & x^2 @ x=-1', 'shells', '2piint_{0}^{1}(x+1)(x-x^{2})dx'],
  ['x + 2 & x^2 @ y=-1', 'washers', '[(x+3)^{2}-(x^{2}+1)^{2}]dx'],
  ['x^2 & 4 @ y=-1', 'shells', '(y+1)cdot2sqrt{y}dy'],
  ['x^4/4 : 0 .. 1', 'length', 'L=int_{0}^{1}sqrt{1+(x^{3})^{2}}dx|Lapprox1.064'],
  ['sin x : 0 .. 2pi', 'washers', 'V=piint_{0}^{2pi}sin^{2}xdx|V=pi^{2}approx9.869604'],
  ['1/x : 1 .. 3 @ y', 'washers', 'split at y = 1/3. By shells, one plain integral does.'],
  ['2x^2 - x^3 @ y', 'washers', 'x₁(y) is the curve solved for x'],
  ['y^2 = x & y = x - 2', 'area', 'A=int_{-1}^{2}(2+y-y^{2})dy|A=frac{9}{2}=4.5'],
  ['r <= 3 sin θ & r >= 1 + sin θ', 'area', 'frac{1}{2}int_{pi/6}^{5pi/6}[(3sintheta)^{2}-(1+sintheta)^{2}]dtheta'],
  ['x = t - sin t, y = 1 - cos t : 0 .. 2π', 'washers', 'piint_{0}^{2pi}(1-cost)^{2}(1-cost)dt'],
])('%s by %s is written as a textbook has it', (text, question, wanted) => {
  const answer = answerTo(text, question);
  expect(`${bare(briefLines(answer))} ${noteOn(answer)}`).toContain(wanted);
});

test('the working has the antiderivative, and its value at both bounds', () => {
  expect(
    bare(workedLines(answerTo('2x & x^2 : 1 .. 2', 'washers')))
      .split('|')
      .slice(1),
  ).toEqual([
    '=piint_{1}^{2}(4x^{2}-x^{4})dx',
    '=pi[frac{4x^{3}}{3}-frac{x^{5}}{5}]_{1}^{2}',
    '=pi[frac{64}{15}-frac{17}{15}]',
    '=frac{47pi}{15}approx9.843657',
  ]);
  expect(bare(workedLines(answerTo('1/x : 1 .. inf', 'washers')))).toContain(
    'pilim_{btoinfty}[-frac{1}{x}]_{1}^{b}|=pi[0-(-1)]',
  );
});

test('a size leaves the integral in the formula’s own units', () =>
  expect(
    bare(briefLines(answerTo('', 'washers', resized(exercise('x & x^2 @ y=2'), { height: 10 })))),
  ).toMatch(/\(2-x\)\^\{2\}\]dx.*approx1.675516.*to1\{,\}675.5\{mm\}\^\{3\}/));

test.each(EXERCISES.filter((_, i) => i % 2))('every slide is sound for %s', (text, volume) => {
  const design = exercise(text);
  for (let step = 0; step < 13; step++) {
    const { slide, tex, unmet } = open('volume', step, { design });
    // Pappus's theorem needs a region on one side of the axis, and chords a curve in one piece.
    if ([4, 7, 8].includes(step) && unmet) continue;
    const working = slide.working ?? [];
    for (const formula of [...slide.formulas, ...working]) katex.renderToString(formula, { strict: 'error' });
    expect(tex + working.join() + slide.note).not.toMatch(/NaN|Infinity|mm|\?/);
    if (step === 1 || step === 3) {
      expectShown(numbersAfter(bare(working), 'approx').slice(-1), [volume]);
      if (!text.includes('^36')) expect(tex).toMatch(/error=-?([0-2][.\\]|[\d.]+\\times10\^-)/);
    }
  }
});

test('midpoint rectangles and squares on a parabola fall short by their closed forms', () => {
  const sumOn = (text, step, name) =>
    numbersAfter(open('volume', step, { design: exercise(text) }).tex, name).slice(0, 1);
  expectShown(sumOn('x^2 : 0 .. 1', 9, '\\Deltax='), [1 / 3 - 1 / (12 * 64)]);
  expectShown(sumOn('x : 0 .. 1', 11, '\\Deltax='), [1 / 3 - 1 / (12 * 64)]);
  expectShown(sumOn('r = 2 : 0 .. 1', 9, '\\Delta\\theta='), [2]);
});

test('the errors of a cone’s three sums are those of their closed forms', () => {
  const rows = figuresOf(open('volume', 6, { design: exercise('x : 0 .. 1') }).slide.board);
  rows.forEach(([left, middle, right], i) => {
    const n = 4 * 2 ** i;
    const errors = [
      ((n - 1) * (2 * n - 1)) / (2 * n * n) - 1,
      -1 / (4 * n * n),
      ((n + 1) * (2 * n + 1)) / (2 * n * n) - 1,
    ];
    expectNear(
      [left, middle, right].map((shown, k) => shown / (100 * errors[k])),
      [1, 1, 1],
      0.06,
    );
  });
});

test('the chords of a half circle, and their frustums, fall short of π and 4π by the known amounts', () => {
  const design = exercise('x = cos t, y = sin t : 0 .. pi');
  const [length, area] = [7, 8].map((step) => open('volume', step, { design }).tex);
  expectShown(numbersAfter(length, '\\Deltas=').slice(0, 1), [8 * Math.sin(PI / 8)]);
  expectShown(numbersAfter(area, '\\Deltas=').slice(0, 1), [4 * PI * Math.cos(PI / 8)]);
});

test('a dragged washer has its R and r in both panes', () => {
  const design = exercise('x & x^2');
  const { t } = open('volume', 0, { design }).slide.handles[0].drag([0.74, 0.1]);
  const page = open('volume', 0, { design, t });
  expectNear(page.labelled('R').flat(), [0.75, 0.75, 0.75, 0.75, 0]);
  expectNear(page.labelled('r').flat(), [0.75, 0.5625, -0.5625, 0.75, 0]);
});
