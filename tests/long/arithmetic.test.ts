// Every line of arithmetic on a slide is typed into a calculator, just as it is shown.
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { curveOf } from '../../renderer/teaching/lessons/page';
import { LESSON_NAMES } from '../../shared/lessons';
import { course, open } from '../renderer/teaching/pages';
import { EXERCISES, USERS_CURVES } from '../renderer/teaching/users-curves';

const calculate = runInNewContext(`const { PI, sqrt, cos, sin } = Math; (text) => eval(text)`);
const NUMBER = String.raw`\d+(?:\.\d+)?(?:e-?\d+)?`;

/** The sides of each run of equations, with the sign before each. A row that starts with a sign carries on. */
function chainsIn(tex: string) {
  return tex
    .replace(/\\textcolor\{#\w+\}|\\(begin|end)\{aligned\}|\\textstyle|\\left|\\right|\{,\}|&/g, '')
    .replace(/\\,\\text\{mm\}(\^\{-?\d\})?|\\text\{: \w+\}|\\underset\{\\text\{\w+\}\}/g, '')
    .replace(/\{\\times\}10\^\{(-?\d+)\}/g, 'e$1')
    .replace(/\\\\\s*(?==|\\approx)/g, '')
    .split(/\\\\|,?\s*\\q?quad|\\text\{\w+: \}/)
    .map((row) => `=${row}`.split(/(?==|\\approx)/).map((side) => /(=|\\approx)(.*)/.exec(side).slice(1)));
}

/** One JavaScript expression for each coordinate, or none if the side has a letter in it. */
function expressionsOf(side: string) {
  const text = side
    .replace(/\\[, ]/g, ' ')
    .replace(/\\(cos|sin) \{?(-?[\d.e-]+)\^\\circ\}?/g, '$1($2*PI/180)')
    .replaceAll('^\\circ', '')
    .replace(/\\tfrac(\d)(\d)/g, '($1/$2)')
    .replace(/\\t?frac\{((?:[^{}]|\{[^{}]*\})*)\}\{([^{}]*)\}/g, '(($1)/($2))')
    .replace(/\\cdot|\\times/g, '*')
    .replaceAll('\\pi', 'PI')
    .replaceAll('\\sqrt', 'sqrt')
    .replaceAll('^', '**')
    .replaceAll('{', '(')
    .replaceAll('}', ')')
    .replace(/(?<=[\d)I])\s*(?=\(|PI|sqrt|cos|sin)/g, '*')
    .trim();
  if (!text || /[^-+*/().,\d\s]/.test(text.replace(/PI|sqrt|cos|sin|(?<=\d)e/g, ''))) return [];
  const size = text.match(/\([^()]*,[^()]*\)/)?.[0].split(',').length ?? text.split(',').length;
  const context = 'const pick = (k, ...all) => all[k];';
  const withPicks = (k: number) => {
    // A bracket with commas in it is a point.
    const [opened, letters] = [[], [...text]];
    letters.forEach((letter, i) => {
      if (letter === '(') opened.push(i);
      if (letter === ')') opened.pop();
      if (letter === ',' && opened.length) letters[opened.at(-1)] = `pick(${k},`;
    });
    return `{${context}${letters.join('')}}`;
  };
  return Array.from({ length: size }, (_, k) => withPicks(k));
}

/** Half a unit of the last digit that is shown. Zeros at the end may be left off, so there are at least three digits. */
function allowance(shown: number, sign: string) {
  const digits = String(Math.abs(shown))
    .replace(/e.*|\./g, '')
    .replace(/^0+/, '');
  const count = Math.max(3, (sign === '=' ? digits : digits.replace(/0+$/, '')).length);
  return shown === 0 ? 1e-6 : 0.500001 * 10 ** (Math.floor(Math.log10(Math.abs(shown))) + 1 - count);
}

const isLiteral = (side: string) =>
  new RegExp(String.raw`^[\s{(]*-?${NUMBER}(,\s*-?${NUMBER})*(\^\\circ)?[\s})]*$`).test(side);

/** Each side that is all numbers and is followed by its result, and whether the two agree. */
function checked(tex: string) {
  return chainsIn(tex).flatMap((sides) =>
    sides.slice(1).flatMap(([sign, result], i) => {
      const sum = sides[i][1];
      if (isLiteral(sum) || !isLiteral(result) || expressionsOf(sum).length === 0) return [];
      const [got, shown] = [sum, result].map((side) => expressionsOf(side).map(calculate));
      const isRight = got.every((value, k) => Math.abs(value - shown[k]) <= allowance(shown[k], sign));
      return { line: `${sum} ${sign} ${result}, and not ${got}`, isRight };
    }),
  );
}

test.each([
  [String.raw`2\pi \cdot 22 \cdot 64.4 \cdot 6.27 &= 55{,}716\,\text{mm}^{3}`, false],
  [String.raw`2\pi \cdot 22 \cdot 64.4 \cdot 6.27 &\approx 55{,}800`, true],
  [String.raw`2\pi \cdot 22 \cdot 64.4 \cdot 6.27 &= 55{,}800`, false],
  [String.raw`P &= 0.6\,(40, 28) + 0.4\,(26.3, 62.2)\\&= (34.53, 41.68)`, false],
  [String.raw`P &= 0.6\,(40, 28) + 0.4\,(26.3, 62.2)\\&= (34.5, 41.7)`, true],
  [String.raw`0.333 + 0.333 + 0.333 = 1`, true],
  [String.raw`0.33 + 0.33 + 0.33 = 1`, false],
])('the calculator judges %s', (tex, isRight) =>
  expect(checked(tex).map((each) => each.isRight)).toEqual([isRight]),
);

const PLACES = [undefined, 0, 0.013, 1 / 7, 1 / 3, 0.487, 0.618, 0.777, 0.931, 1];

/** The steps, from 0, that have such a line. It shows that the calculator can read them. */
const WITH_ARITHMETIC = {
  'de-casteljau': [0, 1, 2, 3],
  bernstein: [0, 1, 2],
  splitting: [0, 1, 2, 3],
  elevation: [0, 1],
  interpolation: [3, 4],
  'b-splines': [2],
  weights: [2],
  revolution: [0, 1, 2, 3],
  volume: [0, 1, 2, 3, 4, 6, 7, 8, 9, 11],
  normals: [7],
  patches: [3],
};

test.each(LESSON_NAMES)('in %s, the factors that are shown give the result that is shown', (name) => {
  const [wrong, read] = [[], new Set<number>()];
  const designs = [
    undefined,
    ...Object.values(USERS_CURVES),
    ...(name === 'volume' ? Object.values(EXERCISES) : []),
  ];
  for (const design of designs)
    for (const [index, step] of course[name].steps(curveOf(design ?? course[name].example)).entries())
      for (const t of design && step.standsAlone ? [] : PLACES) {
        const page = open(name, index, { design, t });
        if (!page.slide || (page.unmet && t !== undefined)) continue;
        const lines = checked([...page.slide.formulas, ...(page.slide.working ?? [])].join('\\\\'));
        if (lines.length > 0) read.add(index);
        wrong.push(...lines.filter(({ isRight }) => !isRight).map(({ line }) => `step ${index}: ${line}`));
      }
  expect(wrong.slice(0, 5)).toEqual([]);
  expect([...read]).toEqual(expect.arrayContaining(WITH_ARITHMETIC[name] ?? []));
});

test.each(PLACES)(
  'at t = %s, the shares make exactly 1, and the radius is 1 over the curvature that is shown',
  (t) => {
    for (const design of Object.values(USERS_CURVES)) {
      const shares = open('bernstein', 1, { design, t })
        .tex.split('|')[1]
        .match(/\d\.\d+/g);
      expect(shares.reduce((sum, share) => sum + Math.round(1e4 * share), 0)).toBe(1e4);
      const [formula] = open('derivatives', 2, { design, t }).slide.formulas;
      const [, curvature] = /= -?([^=]*)\\\\r/.exec(formula);
      if (curvature !== '0')
        expect(checked(formula.replace('|\\kappa|', `(${curvature})`))).toMatchObject([{ isRight: true }]);
    }
  },
);

test('each change in a table of gaps is the ratio of the two gaps that are shown', () => {
  for (const [name, index] of [
    ['splitting', 3],
    ['elevation', 2],
    ['b-splines', 7],
  ] as const)
    for (const design of [undefined, USERS_CURVES.chain, USERS_CURVES.spline]) {
      const rows = open(name, index, { design }).slide.board.rows.slice(1);
      for (let i = 1; i < rows.length; i++)
        expect(rows[i][2]).toBe(`÷ ${(rows[i - 1][1] / rows[i][1]).toFixed(1)}`);
    }
});

test('the error of a sum follows from the sum and the integral as they are shown', () => {
  for (const design of [USERS_CURVES.vase, USERS_CURVES.cubic, USERS_CURVES.spline])
    for (const index of [0, 1, 2, 3, 6, 7, 8]) {
      const { tex } = open('volume', index, { design });
      const [sum, exact, error] = [/Delta\w=([\d.]+)/, /d[xys]=([\d.]+)/, /error=([-\d.]+)/].map(
        (each) => +each.exec(tex)[1],
      );
      expect(+(100 * (sum / exact - 1)).toPrecision(2), tex).toBe(error);
    }
});

test('only the lesson on volume speaks of millimetres', () => {
  for (const name of LESSON_NAMES.filter((each) => each !== 'volume'))
    for (const index of course[name].steps(curveOf(course[name].example)).keys()) {
      const { formulas, board } = open(name, index).slide;
      const titles = board?.plots?.map(({ title }) => title);
      expect(JSON.stringify([formulas, board?.rows, titles]), `${name} ${index}`).not.toMatch(/\bmm\b/);
    }
});
