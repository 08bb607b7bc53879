// What each step of the lessons on interpolation, B-splines and weights says, held against a closed form.
import { describe, expect, test } from 'vitest';
import {
  apart,
  bezier,
  bezierAt,
  blend,
  designOf,
  distanceToLine,
  expectNear,
  expectShown,
  figuresOf,
  labelled,
  numbersAfter,
  open,
  palette,
} from './pages';

const movingPoint = (page) => page.slide.handles[0].at;

/** The uniform Catmull–Rom span between the middle two of four points, as Catmull and Rom's polynomial. */
const catmullRom = (points: number[][], t: number) =>
  blend(
    points,
    [-t * (1 - t) ** 2, 2 - 5 * t * t + 3 * t ** 3, t + 4 * t * t - 3 * t ** 3, -t * t * (1 - t)].map(
      (factor) => factor / 2,
    ),
  );

/** The four uniform cubic B-spline functions within a span. */
const uniformCubic = (t: number) =>
  [(1 - t) ** 3, 3 * t ** 3 - 6 * t * t + 4, -3 * t ** 3 + 3 * t * t + 3 * t + 1, t ** 3].map(
    (value) => value / 6,
  );

describe('interpolation', () => {
  test('the polynomial passes through every point, and is of degree n', () => {
    const { points } = open('interpolation', 0);
    points.forEach((point, i) => expectNear(movingPoint(open('interpolation', 0, { t: i / 5 })), point));
    // The sixth difference of a quintic is 0.
    const samples = [...Array(7).keys()].map((k) => movingPoint(open('interpolation', 0, { t: k / 6.5 })));
    expectNear(blend(samples, [1, -6, 15, -20, 15, -6, 1]), [0, 0], 1e-8);
  });

  test('on Runge’s function it overshoots by the known 1.92', () => {
    const page = open('interpolation', 1);
    const [x, y] = page.labelled('largest swing')[0];
    const runge = 1 / (1 + 25 * (y / 50 - 1) ** 2);
    expect((x - 18) / 36 - runge).toBeCloseTo(1.916, 1);
  });

  test('the Hermite form gives the Bézier curve’s point, and the handles are a third of the velocities', () => {
    const page = open('interpolation', 2);
    expectShown(numbersAfter(page.tex, '\\\\=').slice(0, 2), bezierAt(page.points, page.t));
    expectNear(blend([page.points[0], page.labelled('m₀')[0]], [2 / 3, 1 / 3]), page.points[1]);
  });

  test.each([0, 0.5, 1])('with tension %d a velocity is that much less than half the chord', (tension) => {
    const page = open('interpolation', 3, { options: { tension } });
    const [before, at, after] = page.points.slice(1, 4);
    expectNear(page.labelled('m₂')[0], blend([at, after, before], [1, (1 - tension) / 2, (tension - 1) / 2]));
    if (tension === 0) expectNear(movingPoint(page), catmullRom(page.points.slice(1, 5), 0.25));
  });

  test('the uniform spline runs backwards on the short span, and the centripetal one does not', () => {
    const page = open('interpolation', 4);
    expect(catmullRom(page.points, 0.55)[1]).toBeLessThan(catmullRom(page.points, 0.45)[1]);
    const [centripetal] = page.lines(palette.series[0]);
    expect(centripetal.every(([, y], i) => i === 0 || y > centripetal[i - 1][1])).toBe(true);
    expect(page.tex).toContain('loops:1with\\alpha=0,0with\\alpha=0.5');
  });

  test.each(['catmull-rom', 'hermite', 'bezier'])('the %s matrix gives the same point', (form) => {
    const page = open('interpolation', 5, { options: { form } });
    expectNear(movingPoint(page), catmullRom(page.points.slice(1, 5), 0.4));
  });

  test('the Bézier handles give the same span', () => {
    const page = open('interpolation', 6);
    const segment = [page.points[2], page.labelled('b₁')[0], page.labelled('b₂')[0], page.points[3]];
    expectNear(bezierAt(segment, 0.3), catmullRom(page.points.slice(1, 5), 0.3));
  });
});

describe('b-splines', () => {
  test('only four functions act on a span, and they are the uniform cubics', () => {
    const page = open('b-splines', 0);
    expectNear(movingPoint(page), blend(page.points.slice(2, 6), uniformCubic(0.4)));
    expect(page.tex).toContain('=0.036P_2+0.5387P_3\\\\+0.4147P_4+0.01067P_5');
  });

  test('a knot can be dragged, lands on its neighbour, and cannot break the curve', () => {
    const [, second] = open('b-splines', 0).slide.board.plots[0].handles;
    expect(second.drag([2.5, 0]).profile.knots.slice(4, 8)).toEqual([1, 2.5, 3, 4]);
    expect(second.drag([2.95, 0]).profile.knots.slice(4, 8)).toEqual([1, 3, 3, 4]);
    expect(second.drag([99, 0]).profile.knots.slice(4, 8)).toEqual([1, 3, 4, 4.88]);
    const last = open('b-splines', 1).slide.board.plots[0].handles.at(-1);
    expect(last.drag([2, 0]).profile.knots.slice(4, 8)).toEqual([2, 2, 2, 4]);
  });

  test('at a triple knot the cubic passes through a control point, with a corner', () => {
    const page = open('b-splines', 1);
    expectNear(page.labelled('C⁰ at 2')[0], page.points[3]);
    const [before, after] = [-1e-6, 1e-6].map((dt) => movingPoint(open('b-splines', 1, { t: page.t + dt })));
    expect(apart(before, after)).toBeLessThan(
      0.9 * (apart(before, page.points[3]) + apart(page.points[3], after)),
    );
  });

  test('the recurrence gives a box, a hat, and the uniform quadratic and cubic', () => {
    const valueAt = (degree) =>
      numbersAfter(open('b-splines', 2, { options: { degree } }).tex, '(1.6)=').at(-1);
    expectNear([0, 1, 2, 3].map(valueAt), [0, 0.4, 0.75 - 0.1 ** 2, uniformCubic(0.6)[2]], 1e-3);
  });

  test('a push leaves two spans still, and moves the Bézier curve there', () => {
    const [page, still] = [open('b-splines', 3), { push: 0 }];
    for (const t of [0.6, 0.7, 0.9])
      expectNear(
        movingPoint(open('b-splines', 3, { t })),
        movingPoint(open('b-splines', 3, { t, options: still })),
      );
    const shift = apart(
      movingPoint(open('b-splines', 3, { t: 0.4 })),
      movingPoint(open('b-splines', 3, { t: 0.4, options: still })),
    );
    expect(shift).toBeCloseTo(31.2 / 6, 9);
    expect(page.tex).toContain('B-splinemoves0\\');
    expectShown(numbersAfter(page.tex, 'ziermoves'), [31.2 * 21 * page.t ** 2 * (1 - page.t) ** 5]);
  });

  test('de Boor’s algorithm and De Casteljau’s reach the same point, by different fractions', () => {
    const design = designOf(open('b-splines', 0).situation.profile);
    const page = open('b-splines', 4, { design });
    const expected = blend(page.points.slice(2, 6), uniformCubic(0.4));
    expectNear(page.labelled('0.40')[0], expected);
    expect(['0.80', '0.47', '0.13'].map((text) => page.labelled(text).length)).toEqual([1, 1, 1]);
    const beside = labelled(page.slide.board.plots[0].marks, '0.40');
    expect(beside).toHaveLength(6);
    expectNear(beside.at(-1), expected);
    const own = open('b-splines', 4);
    expectNear(labelled(own.slide.board.plots[0].marks, '0.44').at(-1), movingPoint(own));
  });

  test('inserting a knot adds a point and keeps the curve', () => {
    const page = open('b-splines', 5);
    const { profile } = page.slide.actions[0].change();
    expect([profile.points.length, profile.knots.length]).toEqual([7, 11]);
    expectNear(page.labelled('Q₂')[0], blend(page.points.slice(1, 3), [1 - 1.44 / 2, 1.44 / 2]));
    for (const t of [0.1, 0.5, 0.8])
      expectNear(
        movingPoint(open('b-splines', 5, { design: designOf(profile), t })),
        movingPoint(open('b-splines', 5, { t })),
      );
  });

  test('Chaikin keeps the points a quarter of the way from either end', () => {
    const page = open('b-splines', 6);
    const leg = page.points.slice(1, 3);
    expectNear(
      [...page.labelled('Q')[0], ...page.labelled('R')[0]],
      [...blend(leg, [0.75, 0.25]), ...blend(leg, [0.25, 0.75])],
    );
  });

  test('the limit is the uniform quadratic B-spline, four times nearer each round', () => {
    const page = open('b-splines', 7);
    const middle = blend(page.points.slice(1, 4), [1 / 8, 3 / 4, 1 / 8]);
    expect(distanceToLine(middle, page.lines(palette.axis)[0])).toBeLessThan(0.02);
    expect(figuresOf(page.slide.board).at(-1)[1]).toBeCloseTo(4, 1);
  });
});

describe('weights', () => {
  // The conic on (0, 0), (60, 0), (60, 60) with weight w is τ₁² = 4 w² τ₀ τ₂ in barycentric coordinates.
  test.each([
    [0, 1, 'parabola'],
    [1, 0.5, 'ellipse'],
    [2, Math.SQRT1_2, 'circle'],
    [3, 3, 'hyperbola'],
  ])('step %i draws the conic of weight %d, a %s, and no other curve', (index, weight, name) => {
    const page = open('weights', index);
    for (const [x, y] of page
      .lines(palette.series[1])
      .filter(({ length }) => length > 3)
      .flat())
      expect(((x - y) / 60) ** 2 - 4 * weight ** 2 * (1 - x / 60) * (y / 60)).toBeCloseTo(0, 9);
    expect([
      page.labelled(`w = ${weight.toFixed(2)}: ${name}`).length,
      page.slide.drawsCurve,
      page.lines(palette.strip),
    ]).toEqual([1, true, []]);
  });

  test('the whole circle is drawn and kept in sight, and its weight is a cosine', () => {
    const page = open('weights', 2);
    expect(page.tex).toContain('\\cos45^\\circ=0.7071:circle');
    expect(Math.min(...page.slide.keepInSight.map(([x]) => x))).toBeCloseTo(-60, 0);
    expectNear(page.labelled('centre')[0], [0, 60]);
  });

  test('unequal legs make no circle, until the button makes them equal', () => {
    const page = open('weights', 2, { design: bezier('0,0 60,0 60,30') });
    expect([page.labelled('centre'), page.slide.note]).toEqual([[], expect.stringContaining('no weight')]);
    expect(
      open('weights', 2, { design: designOf(page.slide.actions[0].change().profile) }).labelled('centre'),
    ).toHaveLength(1);
  });

  test('a NURBS blends by the weighted functions over their sum', () => {
    const page = open('weights', 4, { t: 0.48 });
    const weighted = uniformCubic(0.4).map((value, i) => (i === 0 ? 4 * value : value));
    const total = weighted.reduce((sum, value) => sum + value);
    expectNear(
      movingPoint(page),
      blend(
        page.points.slice(2, 6),
        weighted.map((value) => value / total),
      ),
    );
  });

  test('a weight leaves some span still, and moves the Bézier curve there', () => {
    const page = open('weights', 5);
    expectNear(movingPoint(page), movingPoint(open('weights', 5, { options: { weight: 1 } })));
    expect([numbersAfter(page.tex, 'NURBSmoves')[0], numbersAfter(page.tex, 'ziermoves')[0] > 1]).toEqual([
      0,
      true,
    ]);
  });

  test.each([0.1, 0.33, 0.9])('the whole circle is 25 from its middle at %d', (t) => {
    const page = open('weights', 6, { t });
    expect(apart(movingPoint(page), [55, 30])).toBeCloseTo(25, 12);
    expect(page.tex).toContain('|C-M|=25\\');
  });
});
