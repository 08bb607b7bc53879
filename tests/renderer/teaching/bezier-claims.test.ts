// What each step of the lessons on Bézier curves says, held against a closed form on its example.
import { describe, expect, test } from 'vitest';
import { chainOfText } from '../../../renderer/teaching/lessons/kit/examples';
import { NEW_DESIGN } from '../../../shared/document/document';
import { insertAt } from '../../../shared/document/edit/point-edits';
import { asCatmullRom } from '../../../shared/document/kinds/catmull-rom';
import { asSpline } from '../../../shared/document/kinds/spline';
import { placeLabels } from '../../../shared/figure/labels';
import { plotView } from '../../../shared/figure/plot-view';
import {
  apart,
  bernstein,
  bezier,
  bezierAt,
  blend,
  curvatureAt,
  designOf,
  differenced,
  EXAMPLE_DOCUMENTS,
  expectNear,
  expectShown,
  figuresOf,
  labelled,
  numbersAfter,
  open,
  palette,
} from './pages';

const ORIGINAL = bezier('0,0 10,20 30,-20 40,0');
const cross = (a: number[], b: number[]) => a[0] * b[1] - a[1] * b[0];
const minus = (a: number[], b: number[]) => a.map((value, i) => value - b[i]);

describe('de-casteljau', () => {
  test.each([1, 2, 3])('level %i starts with the point of the curve of that degree', (level) => {
    const page = open('de-casteljau', level - 1);
    const expected = bezierAt(page.points.slice(0, level + 1), page.t);
    expectNear(page.labelled(`P₀${'⁰¹²³'[level]}`)[0], expected);
    expect(page.slide.board.columns[level].cells).toHaveLength(4 - level);
    expectShown(numbersAfter(page.tex, '\\\\=').slice(0, 2), expected);
  });

  test('the last leg is the tangent', () => {
    const page = open('de-casteljau', 2);
    const leg = minus(page.labelled('P₁²')[0], page.labelled('P₀²')[0]);
    expectNear(
      leg.map((value) => 3 * value),
      bezierAt(differenced(page.points), page.t),
    );
  });

  test('tracing draws the curve as far as t', () => {
    const page = open('de-casteljau', 3);
    const [trace] = page.lines(palette.ink);
    expectNear([...trace[0], ...trace.at(-1)], [...page.points[0], ...bezierAt(page.points, 0.7)]);
  });

  test('the triangle of the original’s cubic at ½', () =>
    expect(
      open('de-casteljau', 2, { design: ORIGINAL, t: 0.5 })
        .slide.board.columns.slice(1)
        .map(({ cells }) => cells),
    ).toEqual([['5, 10', '20, 0', '35, −10'], ['12.5, 5', '27.5, −5'], ['20, 0']]));
});

describe('bernstein', () => {
  test('the plot is of the Bernstein polynomials, and they blend to the point', () => {
    const page = open('bernstein', 0);
    const graphs = page.slide.board.plots[0].marks.filter(
      ({ kind, width }) => kind === 'line' && width === 2.5,
    );
    expect(graphs).toHaveLength(5);
    graphs.forEach(({ points }, i) =>
      points.forEach(([t, value]) => expect(value).toBeCloseTo(bernstein(4, i, t), 12)),
    );
    expectShown(numbersAfter(page.tex, 'P_i='), bezierAt(page.points, page.t));
  });

  test('they add up to 1', () => {
    expect(open('bernstein', 1).tex).toContain('0.1296+0.3456+0.3456+0.1536+0.0256=1');
    expect(open('bernstein', 1, { design: ORIGINAL, t: 0.1 }).tex).toMatch(
      /\(3\.28,4\.32\).*0\.729\+0\.243\+0\.027\+0\.001=1/,
    );
  });

  test('the hull that is drawn holds the whole curve', () => {
    const page = open('bernstein', 2);
    const [hull] = page.lines(palette.accent);
    for (let t = 0; t <= 1; t += 0.01) {
      const sides = hull
        .slice(1)
        .map((to, i) => cross(minus(to, hull[i]), minus(bezierAt(page.points, t), to)));
      expect(sides.every((side) => side >= -1e-9) || sides.every((side) => side <= 1e-9)).toBe(true);
    }
  });

  test('with weights the functions are called rational', () => {
    const page = open('bernstein', 0, { design: EXAMPLE_DOCUMENTS.sphere, t: 0.25 });
    expect(page.slide.summary.parts.map(({ name }) => name)).toEqual(['R₀', 'R₁', 'R₂']);
    expect(page.slide.summary.parts[1].size).toBeCloseTo(Math.SQRT2 - 1, 12);
  });
});

describe('derivatives', () => {
  test('the hodograph is a Bézier curve of one degree less', () => {
    const page = open('derivatives', 0);
    const { marks } = page.slide.board.plots[0];
    expect([page.tex, page.text]).toEqual([
      expect.stringContaining('\\sum_i=0^2B_i^2(t)D_i'),
      expect.stringContaining('degree 2'),
    ]);
    differenced(page.points).forEach((point, i) => expectNear(labelled(marks, `D${'₀₁₂'[i]}`)[0], point));
    expectNear(labelled(marks, 'C′(t)')[0], bezierAt(differenced(page.points), page.t));
    expect(open('derivatives', 0, { design: ORIGINAL, t: 0.5 }).tex).toContain('(45,-30)');
  });

  test.each([undefined, NEW_DESIGN])(
    'the osculating circle’s centre is right, and is kept in sight',
    (design) => {
      const page = open('derivatives', 1, { design });
      const [point, [x, y]] = [bezierAt(page.points, page.t), bezierAt(differenced(page.points), page.t)];
      const reach = 1 / (curvatureAt(page.points, page.t) * Math.hypot(x, y));
      const centre = [point[0] - y * reach, point[1] + x * reach];
      expectNear(page.labelled('centre')[0], centre);
      expectNear(blend(page.slide.keepInSight.slice(1), Array(96).fill(1 / 96)), centre);
    },
  );

  test('the comb’s teeth are in proportion to the curvature', () => {
    const page = open('derivatives', 2);
    const teeth = page.lines(palette.series[3]).filter(({ length }) => length === 2);
    const ratios = teeth.map(([root, tip], k) => apart(root, tip) / curvatureAt(page.points, k / 70));
    for (const ratio of ratios) expect(ratio / ratios[35]).toBeCloseTo(1, 3);
  });

  test('the marks are where x′, y′ and κ are 0', () => {
    const page = open('derivatives', 3);
    // With D = (240, −60), (−270, 120), (150, 240): x′ = 240 − 1020 t + 930 t², and y′ = −60 + 360 t − 60 t².
    const xRoots = [-1, 1].map((sign) => (1020 + sign * Math.sqrt(1020 ** 2 - 4 * 930 * 240)) / 1860);
    expectNear(
      page.labelled('x′ = 0').flat(),
      xRoots.flatMap((t) => bezierAt(page.points, t)),
      1e-7,
    );
    expectNear(page.labelled('y′ = 0').flat(), bezierAt(page.points, 3 - Math.sqrt(8)), 1e-7);
    // The curvature changes its sign once, at a place that is found by halving.
    let [low, high] = [0, 1];
    while (high - low > 1e-13)
      [low, high] =
        curvatureAt(page.points, (low + high) / 2) > 0 ? [(low + high) / 2, high] : [low, (low + high) / 2];
    expectNear(page.labelled('κ = 0').flat(), bezierAt(page.points, low), 1e-7);
  });

  test('an extremum on a join is found: the sphere’s equator, and the torus’s four', () => {
    const sphere = open('derivatives', 3, { design: EXAMPLE_DOCUMENTS.sphere });
    expect(sphere.labelled('x′ = 0')).toEqual([sphere.points[2]]);
    const torus = open('derivatives', 3, { design: EXAMPLE_DOCUMENTS.torus });
    expect([
      torus.labelled('x′ = 0').length,
      torus.labelled('y′ = 0').length,
      torus.labelled('κ = 0').length,
    ]).toEqual([2, 2, 0]);
  });

  test('the offset has two cusps, and runs backwards between them', () => {
    const page = open('derivatives', 4);
    const [distance] = numbersAfter(page.tex, 'd=');
    const ratio = 1 - distance * curvatureAt(page.points, page.t);
    expect([page.labelled('cusp').length, ratio < 0]).toEqual([2, true]);
    expectShown(numbersAfter(page.tex, "C'="), [ratio]);
  });
});

/** The greatest distance from control point i to the curve at i/n. */
const gapOf = (points: number[][]) =>
  Math.max(...points.map((point, i) => apart(point, bezierAt(points, i / (points.length - 1)))));

describe('splitting', () => {
  test('the two polygons are those of the curve before and after t', () => {
    const page = open('splitting', 0);
    const [left, right] = ['L', 'R'].map((side) => [...'₀₁₂₃'].map((i) => page.labelled(side + i)[0]));
    expectNear(bezierAt(left, 0.3), bezierAt(page.points, 0.3 * page.t));
    expectNear(bezierAt(right, 0.3), bezierAt(page.points, page.t + 0.3 * (1 - page.t)));
    expect(open('splitting', 0, { design: ORIGINAL, t: 0.1 }).tex).toContain('R_0=(3.28,4.32)');
  });

  test.each([
    [1, 1],
    [2, 2],
    [3, 4],
  ])('step %i has halved %i times, and each round leaves about a quarter of the gap', (index, rounds) => {
    const page = open('splitting', index);
    const polygons = [...page.lines(palette.series[0]), ...page.lines(palette.series[1])];
    const rows = figuresOf(page.slide.board);
    expect(polygons).toHaveLength(2 ** rounds);
    expectShown([rows[0][0], rows[rounds][0]], [gapOf(page.points), Math.max(...polygons.map(gapOf))]);
    expect(Math.abs(rows[rounds][1] - 4)).toBeLessThan(2 / 2 ** (rounds / 2));
  });

  test('the crossing is on both curves, and boxes are dropped', () => {
    const page = open('splitting', 4, { options: { depth: 6 } });
    const [t] = numbersAfter(page.tex, 'C(');
    expectShown(numbersAfter(page.tex, ')=(').slice(0, 2), bezierAt(page.points, t));
    const [left, all] = numbersAfter(page.tex, 'boxesleft=');
    expect([left < 16, all]).toEqual([true, 128]);
  });

  test('samples even in length are even, and those even in t are not', () => {
    const page = open('splitting', 5, { options: { samples: 41 } });
    const [inT, inLength] = page.marks
      .filter(({ kind, points }) => kind === 'dots' && points.length === 41)
      .map(({ points }) => {
        const steps = points.slice(1).map((point, i) => apart(point, points[i]));
        return Math.max(...steps) / Math.min(...steps);
      });
    expect([inT > 3, inLength < 1.01]).toEqual([true, true]);
  });
});

describe('elevation', () => {
  test.each([
    [0, 5],
    [1, 8],
    [2, 25],
  ])(
    'step %i draws the same curve at degree %i, and its numbers follow from the labelled points',
    (index, degree) => {
      const page = open('elevation', index);
      const [polygon] = page.lines(palette.series[0]);
      expect(polygon).toHaveLength(degree + 1);
      expectNear(bezierAt(polygon, 0.37), bezierAt(page.points, 0.37));
      if (page.slide.board) return;
      const [q, before, after] = page.marks.filter(({ kind }) => kind === 'label');
      const i = polygon.indexOf(q.at);
      expectNear(q.at, blend([before.at, after.at], [i / degree, 1 - i / degree]));
      expectShown(numbersAfter(page.tex, `Q_${i}=`).slice(0, 6), [
        i / degree,
        ...before.at,
        1 - i / degree,
        ...after.at,
      ]);
    },
  );

  test('the original’s cubic gains (7.5, 15)', () =>
    expect(open('elevation', 0, { design: ORIGINAL, t: 0.1 }).tex).toMatch(/Q_1=.*=\(7\.5,15\)/));

  test('twice the degree leaves about half the gap', () =>
    expect(figuresOf(open('elevation', 2).slide.board).at(-1)[1]).toBeCloseTo(2, 0));

  test('going down loses something, unless the curve was raised', () => {
    expect(numbersAfter(open('elevation', 3).tex, '\\approx')[0]).toBeGreaterThan(1);
    // The quadratic (0, 0), (30, 60), (60, 0) as a cubic.
    expect(
      open('elevation', 3, { design: bezier('0,0 20,40 40,40 60,0') }).labelled('nothing lost'),
    ).toHaveLength(1);
  });
});

describe('continuity', () => {
  const gradesOf = (page) =>
    Object.keys(page.slide.summary.holds)
      .filter((grade) => page.slide.summary.holds[grade])
      .join(' ');

  test.each([
    [0, 'C0'],
    [1, 'C0 G1'],
    [2, 'C0 G1 C1'],
    [3, 'C0 G1 G2'],
    [4, 'C0 G1 C1 G2 C2'],
  ])('the example of step %i is exactly %s, and its join is ringed on the surface', (index, grades) => {
    const page = open('continuity', index);
    const [first, second] = [page.points.slice(0, 4), page.points.slice(3)];
    const [u, v] = [differenced(first)[2], differenced(second)[0]];
    const G1 = cross(u, v) === 0;
    const C1 = apart(u, v) === 0;
    const G2 = G1 && Math.abs(curvatureAt(first, 1) - curvatureAt(second, 0)) < 1e-12;
    const C2 = C1 && apart(differenced(differenced(first))[1], differenced(differenced(second))[0]) === 0;
    expect(
      Object.entries({ C0: true, G1, C1, G2, C2 })
        .flatMap(([grade, holds]) => (holds ? grade : []))
        .join(' '),
    ).toBe(grades);
    expect([gradesOf(page), page.slide.surface.rings]).toEqual([grades, [0.5]]);
  });

  test('no two steps draw the same overlays', () => {
    const drawn = [0, 1, 2, 3, 4].map((index) =>
      JSON.stringify(open('continuity', index, { design: EXAMPLE_DOCUMENTS.vase, t: 0.5 }).marks),
    );
    expect(new Set(drawn).size).toBe(5);
  });

  test.each([0.1, 0.4, 0.9])('a single cubic is C2 wherever it is cut, as at %d', (t) =>
    expect(gradesOf(open('continuity', 0, { design: NEW_DESIGN, t }))).toBe('C0 G1 C1 G2 C2'),
  );

  test('a cubic B-spline is C2 at an inserted knot, and the same segments as a chain are only G2', () => {
    const spline = insertAt(asSpline(NEW_DESIGN.profile), 0.3).profile;
    const page = open('continuity', 4, { design: designOf(spline) });
    expect([gradesOf(page), page.unmet]).toEqual(['C0 G1 C1 G2 C2', null]);
    expect(page.tex).toContain('u:0\\to0.3\\to1');
    expect(
      gradesOf(open('continuity', 4, { design: designOf(insertAt(NEW_DESIGN.profile, 0.3).profile) })),
    ).toBe('C0 G1 G2');
  });

  test('a centripetal Catmull–Rom spline is C1 in its own parameter', () =>
    expect(
      gradesOf(
        open('continuity', 2, {
          design: designOf(asCatmullRom(bezier('10,0 60,10 50,30 20,120 40,130').profile)),
          t: 0.5,
        }),
      ),
    ).toBe('C0 G1 C1'));
});

test('the moving point starts where the curve is halved', () => {
  const page = open('splitting', 1, { design: NEW_DESIGN });
  expect([page.text, page.t]).toEqual([expect.stringContaining('t = ½'), 0.5]);
});

test('the plot of the curvature has a figure on each side of 0', () => {
  const [plot] = open('derivatives', 2, { design: NEW_DESIGN }).slide.board.plots;
  const shown = placeLabels(plot.marks, plotView(plot, { width: 380, height: 500 }, 1));
  expect(shown.map(({ text }) => text)).toEqual(expect.arrayContaining(['−0.04', '0.04']));
});

test('the cusp of (u², u³) is C2 and not even G1, as its velocity is zero', () => {
  const design = designOf(chainOfText('30,-30 10,0 0,0 0,0', '0,0 0,0 10,0 30,30'));
  const { slide, unmet } = open('continuity', 4, { design, t: 0.5 });
  expect(slide.summary.holds).toEqual({ C0: true, G1: false, C1: true, G2: false, C2: true });
  expect([slide.note, unmet.wording]).toEqual([expect.stringContaining('velocity is 0'), 'a C2 join']);
});
