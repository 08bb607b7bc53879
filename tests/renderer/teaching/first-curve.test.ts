// What the opening lesson says, and what each "Try this" promises.
import { expect, test } from 'vitest';
import { apart, bezierAt, curvatureAt, expectNear, labelled, numbersAfter, open, palette } from './pages';
import { runCode } from './run-code';

function figure(step: number, state = {}) {
  const page = open('first-curve', step, state);
  const { marks, handles, title } = page.slide.board.plots[0];
  return {
    ...page,
    marks,
    handles,
    caption: title,
    at: (name: string) => labelled(marks, name)[0],
    drawn: (kind: string, colour: string) =>
      marks.filter((mark) => mark.kind === kind && mark.colour === colour).map(({ points }) => points),
    /** The same slide after a drag of the handle that is at `from`. */
    after(from: number[], to: number[]) {
      const change = handles.find(({ at }) => apart(at, from) < 1e-9).drag(to);
      return figure(step, { t: change.t ?? page.t, options: { ...state.options, ...change.options } });
    },
  };
}

test.each([
  [0, 'AB'],
  [2, 'ABC'],
  [3, 'ABCD'],
  [4, 'ABCD'],
  [5, ['P₀', 'P₁', 'P₂', 'P₃', 'P₄', 'P₅']],
])('on step %i, P is the Bézier curve’s point, and the code finds it too', (step, names) => {
  const first = figure(step, { t: 0.37 });
  const shown = first.after(first.at(names[1]), [77, 3]);
  const expected = bezierAt([...names].map(shown.at), 0.37);
  expect(shown.at(names[1])).toEqual([77, 3]);
  expectNear(shown.handles[names.length].at, expected);
  if (shown.slide.code) expectNear(runCode(shown.slide.code), expected);
});

test('the code of three points stops where the picture does', () => {
  const { slide, at } = figure(1);
  runCode(slide.code);
  expect(slide.code.values).toEqual({ Q: at('Q'), R: at('R') });
});

test('the point on the longer line hurries', () => {
  const [early, late] = [0.2, 0.3]
    .map((t) => figure(1, { t }))
    .map((shown) =>
      shown.after(
        shown.at('A'),
        shown.at('B').map((x) => x - 9),
      ),
    );
  expect(apart(early.at('R'), late.at('R'))).toBeGreaterThan(5 * apart(early.at('Q'), late.at('Q')));
});

test.each([
  [2, 'B', 3],
  [5, 'P₂', 6],
])('on step %i, a drag of %s takes all of the curve with it but its ends', (step, name, count) => {
  for (const t of [0, 0.05, 0.5, 0.95, 1]) {
    const shown = figure(step, { t });
    const [x, y] = shown.at(name);
    const sinking = shown.handles[count].at[1] - shown.after([x, y], [x, y - 30]).handles[count].at[1];
    expect(sinking > 0.01, `at ${t}`).toBe(t % 1 !== 0);
  }
});

test('with C at the bottom and D at the top, the cubic bends both ways', () => {
  const first = figure(3);
  const shown = first.after(first.at('C'), [104, 0]).after(first.at('D'), [130, 100]);
  expect([0.25, 0.75].map((t) => Math.sign(curvatureAt([...'ABCD'].map(shown.at), t)))).toEqual([-1, 1]);
});

test('there is no subscript before the points are numbered', () => {
  for (const step of [0, 1, 2, 3, 4]) {
    const { tex, text, marks } = figure(step);
    expect(tex + text + marks.map((mark) => mark.text).join('')).not.toMatch(/[_₀-₉]/);
  }
});

test('the shares that are shown add up exactly, and B never gets half', () => {
  for (let t = 0; t <= 1; t += 0.0123) {
    const [ofA, ofB] = numbersAfter(figure(0, { t }).tex, '\\\\=');
    expect(ofA + ofB).toBeCloseTo(1, 12);
    const shares = figure(4, { t }).marks.flatMap(({ text }) =>
      text?.endsWith('%') ? parseFloat(text) : [],
    );
    expect(shares.reduce((sum, share) => sum + share)).toBeCloseTo(100, 10);
    expect(Math.abs(shares[1] - 300 * t * (1 - t) ** 2)).toBeLessThan(0.1);
    expect(shares[1]).toBeLessThan(50);
  }
});

test('P dragged to the middle is half of each, and no point can be dragged out of sight', () => {
  const shown = figure(0);
  expect(shown.after(shown.at('P'), [70, 50]).tex).toContain('0.5A+0.5B');
  expect(shown.after(shown.at('A'), [-500, 500]).at('A')).toEqual([0, 100]);
});

test('a handle, or the button, takes the corner out of a join and leaves the other cubic alone', () => {
  const shown = figure(6);
  const [, , before, join, handle] = shown.handles.map(({ at }) => at);
  const byHand = shown.after(handle, [
    join[0] + (join[0] - before[0]) / 2,
    join[1] + (join[1] - before[1]) / 2,
  ]);
  const byButton = figure(6, shown.slide.actions[0].change());
  expect(shown.caption).toContain('not in line');
  for (const { caption, drawn } of [byHand, byButton]) {
    expect(caption).toContain('are in line');
    expect(drawn('line', palette.series[0])).toEqual(shown.drawn('line', palette.series[0]));
  }
});

test('every size of the letter follows its tail, and a smooth point stays smooth', () => {
  const shown = figure(7);
  const widths = ({ marks }) =>
    marks
      .filter(({ kind }) => kind === 'fill')
      .map(({ points }) => Math.max(...points.map(([x]) => x)) - Math.min(...points.map(([x]) => x)));
  const longer = widths(shown.after([97, 16], [108, 24]));
  expect(longer).toHaveLength(5);
  widths(shown).forEach((width, i) => expect(longer[i] / width).toBeCloseTo((108 - 9) / (97 - 9), 6));
  // The handle opposite is 20 long, and turns to lie along (−4, 3).
  expectNear(shown.after([70, 98], [70, 98]).handles[38].at, [30, 98]);
  expectNear(shown.after([82, 88], [91, 78]).handles[4].at, [82 - 8.4, 66 - 11.2]);
});

test('the ball is where CSS would put it, and overshoots with a high handle', () => {
  const ease = { easing: '25 10 25 100' };
  const points = [
    [0, 0],
    [25, 10],
    [25, 100],
    [100, 100],
  ];
  for (const s of [0, 0.2, 0.5, 0.9, 1]) {
    const [time, height] = bezierAt(points, s);
    const { handles, tex } = figure(8, { t: time / 100, options: ease });
    expectNear(handles[2].at, [time, height], 1e-6);
    expect(tex).toContain('cubic-bezier(0.25,0.1,0.25,1)');
  }
  expect(figure(8, { t: 0.85 }).after([30, 100], [30, 130]).handles[2].at[1]).toBeGreaterThan(102);
});
