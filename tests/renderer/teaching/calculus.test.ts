import katex from 'katex';
import { expect, test } from 'vitest';
import { volumeIntegral } from '../../../renderer/teaching/lessons/parts/volume-integral';
import { resized } from '../../../shared/document/size';
import { exercise, EXERCISES } from '../../shared/formula/exercises';
import { expectNear, expectShown, figuresOf, numbersAfter, open } from './pages';

const { PI } = Math;

function integral(text, method, design = exercise(text)) {
  const { tex, note } = volumeIntegral(design.profile, design.surface.axis, method, 4);
  return `${tex.replace(/\\(begin|end)\{aligned\}|\\(left|right|quad|text|[,!])|\\\\|[&\s\\]/g, '')} ${note}`;
}

// prettier-ignore
test.each([
  ['x^2 : 0 .. 2', 'washers', 'V=piint_{0}^{2}(x^{2})^{2}dxapprox20.11approxfrac{32pi}{5} '],
  ['x^2 : 0 .. 2', 'shells', 'V=2piint_{0}^{4}y(2-sqrt{y})dy'],
  ['x^2 : 0 .. 2 @ y', 'washers', 'piint_{0}^{4}[2^{2}-(sqrt{y})^{2}]dy'],
  ['x & x^2 @ y=2', 'washers', 'piint_{0}^{1}[(2-x^{2})^{2}-(2-x)^{2}]dx'],
  ['x & x^2 @ x=-1', 'shells', '2piint_{0}^{1}(x+1)(x-x^{2})dx'],
  ['sin x : 0 .. 2pi', 'washers', 'V=piint_{0}^{2pi}sin^{2}xdxapprox9.87approxpi^2 '],
  ['1/x : 1 .. 3 @ y', 'washers', 'must be split at y = 0.3333. By shells, one plain integral does.'],
  ['2x^2 - x^3 @ y', 'washers', 'x₁(y) is the curve solved for x'],
  ['x = t - sin t, y = 1 - cos t : 0 .. 2π', 'washers', 'piint_{0}^{2pi}(1-cost)^{2}cdot(1-cost)dt'],
])('%s by %s is written as a textbook has it', (text, method, wanted) => expect(integral(text, method)).toContain(wanted));

test('a size leaves the integral in the formula’s own units', () =>
  expect(integral('', 'washers', resized(exercise('x & x^2 @ y=2'), { height: 10 }))).toMatch(
    /\(2-x\)\^\{2\}\]dxapprox1.676.*to1\{,\}675.5\{mm\}\^\{3\}/,
  ));

test.each(EXERCISES)('every slide is sound for %s', (text, volume) => {
  const design = exercise(text);
  for (let step = 0; step < 9; step++) {
    const { slide, tex, unmet } = open('volume', step, { design });
    // Pappus's theorem needs a region on one side of the axis.
    if (step === 4 && unmet) continue;
    for (const formula of slide.formulas) katex.renderToString(formula, { strict: 'error' });
    expect(tex + slide.note).not.toMatch(/NaN|Infinity|mm/);
    if (step === 1 || step === 3) {
      expectShown(numbersAfter(tex, '\\approx').slice(0, 1), [volume]);
      expect(tex).toMatch(/error=-?([0-2][.\\]|[\d.]+\\times10\^-)/);
    }
  }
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
  expect([length, area]).toEqual([
    expect.stringMatching(/approx\\pi\\end/),
    expect.stringContaining('approx4\\pi'),
  ]);
});

test('a dragged washer has its R and r in both panes', () => {
  const design = exercise('x & x^2');
  const { t } = open('volume', 0, { design }).slide.handles[0].drag([0.74, 0.1]);
  const page = open('volume', 0, { design, t });
  expectNear(page.labelled('R').flat(), [0.75, 0.75, 0.75, 0.75, 0]);
  expectNear(page.labelled('r').flat(), [0.75, 0.5625, -0.5625, 0.75, 0]);
});
