import { expect, test } from 'vitest';
import { aligned } from '../../../renderer/teaching/lessons/kit/tex';
import { curveOf } from '../../../renderer/teaching/lessons/page';
import { pressesFor, revealed } from '../../../renderer/teaching/lessons/reveal';
import { partsOfText } from '../../../renderer/teaching/lessons/slide-text';
import { LESSON_NAMES } from '../../../shared/lessons';
import { course, open } from './pages';

/** Every piece of text in a slide, wherever it is, but for the scales and what is given. */
function textsIn(value: unknown, key = ''): string[] {
  if (typeof value === 'string')
    return /^#|^(kind|shape|style|tick|litAt|stage|beside)$/.test(value[0] === '#' ? value : key)
      ? []
      : [value];
  if (!value || typeof value !== 'object' || ArrayBuffer.isView(value)) return [];
  if (
    value.tick?.match(/x|y|below|left/) ||
    value.role === 'given' ||
    value.heading === 'Level 0' ||
    ['slider', 'points', 'lines'].includes(key)
  )
    return [];
  return Object.entries(value).flatMap(([name, part]) => textsIn(part, Array.isArray(value) ? key : name));
}

// Her title and text take the place of the slide's.
const shownTexts = (slide) => textsIn({ ...slide, title: undefined, text: undefined });

test.each(LESSON_NAMES)(
  'before the first press, no slide of %s shows a decimal or anything that t changes',
  (name) => {
    for (const index of course[name].steps(curveOf(course[name].example)).keys()) {
      const [one, other] = [0.41, 0.43].map((t) => open(name, index, { t }).slide);
      const hidden = shownTexts(revealed(one, 0));
      if (pressesFor(one) === 0) continue;
      expect(
        hidden.filter((text) => /\d[.,]\d/.test(text)),
        `step ${index}`,
      ).toEqual([]);
      expect(
        hidden.filter((text) => /\d/.test(text)),
        `step ${index}`,
      ).toEqual(shownTexts(revealed(other, 0)).filter((text) => /\d/.test(text)));
      expect(revealed(one, pressesFor(one))).toBe(one);
    }
  },
);

test('De Casteljau’s construction comes with the first press, and its point with the last', () => {
  const { slide } = open('de-casteljau', 2, { t: 0.5 });
  const [a, b, c, d] = course['de-casteljau'].example.profile.points;
  const isMarked = (presses, x) => {
    const { marks, overPoints } = revealed(slide, presses);
    const places = [...marks, ...overPoints].flatMap(({ kind, points, at }) =>
      kind === 'dots' ? points : at ? [at] : [],
    );
    return places.some((place) => Math.abs(place[0] - x) < 1e-9);
  };
  const last = pressesFor(slide);
  const marked = (x) => [0, 1, last - 1, last].map((presses) => isMarked(presses, x));
  expect(marked((a.x + b.x) / 2)).toEqual([false, true, true, true]);
  expect(marked((a.x + 3 * b.x + 3 * c.x + d.x) / 8)).toEqual([false, false, false, true]);
});

test('a formula of several rows comes a row at a time, and a matrix in it stays whole', () => {
  const rows = ['a &= 1', 'M &= \\begin{pmatrix}1\\\\2\\\\3\\end{pmatrix}', 'c &= 3'];
  const slide = { marks: [], formulas: [aligned(...rows), 'd = 4'], working: ['e = 5'] };
  expect(pressesFor(slide)).toBe(5);
  expect([0, 2, 4].map((presses) => revealed(slide, presses))).toMatchObject([
    { formulas: [], working: [] },
    { formulas: [aligned(rows[0], rows[1])], working: [] },
    { formulas: slide.formulas, working: [] },
  ]);
});

test.each([
  ['Stop at $t = 0.4$.', 'Stop at |tex:t = 0.4|.'],
  ['$ a $ and $$b$$', 'tex: a | and |displayed-tex:b'],
  ['It costs $5 and $10.', 'It costs $5 and $10.'],
  ['5$ or 6$', '5$ or 6$'],
  ['\\$x\\$ and $\\$3$', '$|x|$| and |tex:\\$3'],
  ['one $\ntwo $', 'one $\ntwo $'],
  ['<b>é</b> $2x$', '<b>é</b> |tex:2x'],
])('%j is split into words and TeX', (text, parts) => {
  expect(
    partsOfText(text)
      .map(({ kind, text }) => (kind === 'words' ? text : `${kind}:${text}`))
      .join('|'),
  ).toBe(parts);
});
