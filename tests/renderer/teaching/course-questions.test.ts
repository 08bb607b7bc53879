// Each answer is worked out here from the numbers in the question's own words, as a student would.
import katex from 'katex';
import { expect, test } from 'vitest';
import { curveOf } from '../../../renderer/teaching/lessons/page';
import { ask, questionSlide } from '../../../renderer/teaching/lessons/questions/asking';
import { partsOfText } from '../../../renderer/teaching/lessons/slide-text';
import { LESSON_NAMES } from '../../../shared/lessons';
import { bernstein, bezierAt, blend, course, curvatureAt, differenced, palette } from './pages';

const stepsOf = (name) => course[name].steps(curveOf(course[name].example));
const QUESTIONS = LESSON_NAMES.flatMap((name) => stepsOf(name).flatMap(({ question }) => question ?? []));
const ROUNDS = [...Array(8).keys()];

function read(text: string) {
  const plain = text.replace(/\\tfrac\{?(\d)\}?\{?(\d)\}?/g, (_all, above, below) => String(above / below));
  const numbersIn = (part: string) => part.match(/-?\d+(\.\d+)?/g)?.map(Number) ?? [];
  const TUPLE = /\(-?[\d.]+(, -?[\d.]+)+\)/g;
  return { points: plain.match(TUPLE)?.map(numbersIn), numbers: numbersIn(plain.replace(TUPLE, '')), text };
}

function unitCross(o, p, q) {
  const [a, b] = [p, q].map((end) => blend([end, o], [1, -1]));
  const across = [1, 2, 0].map((i) => a[i] * b[(i + 1) % 3] - a[(i + 1) % 3] * b[i]);
  return across.map((value) => value / Math.hypot(...across));
}

/** The radii and heights of thin rings, summed. */
function volume({ text }) {
  const size = Number(/x = (\d)|y = (\d)/.exec(text.replace('y = 0', ''))?.slice(1).find(Boolean));
  const f = text.includes('sqrt') ? Math.sqrt : text.includes('-') ? (x) => size * x - x * x : (x) => x * x;
  const places = Array.from({ length: 20_000 }, (_, i) => ((i + 0.5) * size) / 20_000);
  const ring = (x) => Math.PI * f(x) * (text.includes('x axis') ? f(x) : 2 * x);
  return [(places.reduce((sum, x) => sum + ring(x), 0) * size) / places.length];
}

// prettier-ignore
const ANSWERS = {
  'work-point': ({ points, numbers: [t] }) => bezierAt(points, t),
  pull: ({ numbers: [n, i, t] }) => [bernstein(n, i, t)],
  velocity: ({ points, numbers: [t] }) => bezierAt(differenced(points), t),
  'end-curvature': ({ points }) => [curvatureAt(points, 0)],
  half: ({ points, text }) => blend(points, text.includes('first half') ? [1 / 4, 1 / 2, 1 / 4, 0] : [0, 1 / 4, 1 / 2, 1 / 4]),
  // A handle is 1/n of the velocity away from its end.
  raised: ({ points, numbers: [n, i] }) => blend([bezierAt(points, +(i > 1)), bezierAt(differenced(points), +(i > 1))], [1, (i > 1 ? -1 : 1) / n]),
  handle: ({ points }) => blend(points, [-1 / 6, 1, 1 / 6, 0]),
  'at-knot': ({ points, numbers }) => blend(points.slice(numbers.at(-1) - 3, numbers.at(-1)), [1 / 6, 4 / 6, 1 / 6]),
  weighted: ({ points, numbers: [, w] }) => blend(points, [1, 2 * w, 1].map((part) => part / (2 + 2 * w))),
  vertex: ({ points: [[x, y]], numbers: [d, j] }) => [x * Math.cos((2 * Math.PI * j) / d), y, x * Math.sin((2 * Math.PI * j) / d)],
  triangles: ({ numbers: [n, d] }) => [2 * (n - 1) * d],
  volume,
  'face-normal': ({ points }) => unitCross(...points),
  'patch-height': ({ points, numbers }) => bezierAt(points.map((row) => bezierAt(row.map((h) => [h]), numbers.at(-2))), numbers.at(-1)),
  binormal: ({ points }) => unitCross(...points),
  refined({ numbers: [n, levels] }) {
    let [vertices, edges, faces] = [2 * n, 3 * n, n + 2];
    for (let i = 0; i < levels; i++) [vertices, edges, faces] = [vertices + edges + faces, 4 * edges, 2 * edges];
    return [vertices];
  },
};

test('each lesson ends with one or two questions, and no two have one name', () => {
  for (const name of LESSON_NAMES)
    expect(
      stepsOf(name)
        .map(({ question }) => (question ? 'Q' : '-'))
        .join(''),
      name,
    ).toMatch(/^-+QQ?$/);
  expect(new Set(QUESTIONS.map(({ name }) => name)).size).toBe(QUESTIONS.length);
});

test.each(QUESTIONS)('$name can be answered in every round, and its numbers change', ({ name, pose }) => {
  for (const round of ROUNDS) {
    const asked = ask(pose(round));
    const { task, posed } = asked;
    if (task.kind === 'value') {
      const values = ANSWERS[name](read(posed.text));
      const typed = (off: number) => ({ value: values.map((value) => (value + off).toFixed(6)).join('; ') });
      const digits = name === 'volume' ? { value: values[0].toPrecision(6) } : typed(0);
      expect([asked.mark(digits).outcome, asked.mark(typed(1)).outcome], posed.text).toEqual([
        'right',
        'wrong',
      ]);
    }
    if (task.kind === 'hand')
      expect([{ places: task.hand.solution }, {}].map((entry) => asked.mark(entry).outcome)).toEqual([
        'right',
        'wrong',
      ]);
    for (const { kind, text } of [posed.text, asked.hint(), asked.solution()].flatMap(partsOfText))
      if (kind === 'words') expect(text).not.toMatch(/[$\\]|NaN|undefined/);
      else katex.renderToString(text, { strict: 'error' });
    const { marks, surface, formulas, working } = questionSlide(
      asked,
      { entry: {}, verdict: null },
      null,
      palette,
    );
    expect([
      marks.length + (surface?.meshes.length ?? 0) + (surface?.marks?.length ?? 0) > 0,
      formulas,
      working,
    ]).toEqual([true, [], undefined]);
  }
  const all = ROUNDS.map((round) => JSON.stringify([pose(round).text, pose(round).design.profile.points]));
  expect(new Set(all).size).toBeGreaterThan(3);
});
