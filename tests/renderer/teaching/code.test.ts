import { expect, test } from 'vitest';
import { revolve } from '../../../shared/surface/revolve';
import {
  bernstein,
  bezier,
  bezierAt,
  blend,
  EXAMPLE_DOCUMENTS,
  expectNear,
  expectShown,
  numbersAfter,
  open,
} from './pages';
import { runCode } from './run-code';
import { USERS_CURVES } from './users-curves';

test('code is folded away until its option is on, and then shares the stage with the picture', () => {
  const [folded, unfolded] = [{}, { code: true }].map((options) => open('de-casteljau', 3, { options }));
  expect([folded.slide.board.kind, folded.slide.stage]).toEqual(['triangle', undefined]);
  expect([unfolded.slide.board.kind, unfolded.slide.stage]).toEqual(['code', ['profile', 'board']]);
  expect(folded.controls.map(({ name }) => name)).toContain('code');
});

test.each([0, 1, 2, 3])('De Casteljau’s code gives the point of the curve, on step %i', (step) => {
  const { slide, points, t } = open('de-casteljau', step);
  expectNear(runCode(slide.code), bezierAt(points, t));
});

const PLACES = [undefined, 0, 0.37, 1];
const { cubic, chain, spline, egg } = USERS_CURVES;
const WEIGHTED = USERS_CURVES['weighted chain'];

/** The pages of a step on its example and on these curves, at several t. */
const pagesOf = (name, step: number, designs, options = {}) =>
  [undefined, ...designs].flatMap((design) => PLACES.map((t) => open(name, step, { design, t, options })));

function rationalAt({ points, weights = points.map(() => 1) }, t: number) {
  const factors = weights.map((weight, i) => weight * bernstein(points.length - 1, i, t));
  const sum = factors.reduce((total, each) => total + each);
  return blend(
    points,
    factors.map((each) => each / sum),
  );
}

test('the two halves that the code gives are the two parts of the curve', () => {
  for (const {
    slide,
    situation: { segment, localT: t },
  } of pagesOf('splitting', 0, [chain, WEIGHTED, spline])) {
    const [left, right] = runCode(slide.code).map((points) => {
      const [x, y, weight = 1] = bezierAt(points, 0.3);
      return [x / weight, y / weight];
    });
    expectNear(
      [...left, ...right],
      [0.3 * t, t + 0.3 * (1 - t)].flatMap((at) => rationalAt(segment, at)),
    );
  }
});

test('the sampling code, with De Casteljau’s from its own slide, gives points at even steps of t', () => {
  for (const design of [cubic, chain, WEIGHTED, spline])
    for (const t of [0, 0.37, 1]) {
      const page = open('splitting', 5, { design, t, options: { samples: 7 } });
      const before = open('de-casteljau', 0, { design, t }).slide.code.lines.join('\n');
      const expected = [...Array(7).keys()].map((i) => rationalAt(page.situation.segment, i / 6));
      expectNear(runCode(page.slide.code, before).flat(), expected.flat());
      expectNear(page.labelled(`i = ${page.slider.value}`)[0], page.slide.code.values.point);
    }
});

const UNCLAMPED = {
  ...spline,
  profile: { ...spline.profile, degree: 2, knots: [-2, 0, 1, 1.5, 4, 4, 7, 9, 9, 11, 12] },
};
const SPLINES = [spline, USERS_CURVES['spline with a double knot'], UNCLAMPED];

test('de Boor’s code gives the blend of the control points that the code of Cox and de Boor weighs', () => {
  for (const { slide, situation } of pagesOf('b-splines', 4, SPLINES)) {
    const { P } = slide.code.given;
    const weights = P.map((_, point) => {
      const design = { ...spline, profile: situation.profile };
      return runCode(
        open('b-splines', 2, { design, t: situation.t, options: { point, degree: 9 } }).slide.code,
      );
    });
    expectNear(runCode(slide.code), blend(P, weights), 1e-5);
    expectNear(runCode(slide.code), slide.handles[0].at);
  }
});

test.each([
  [0, 1],
  [1, 0.5],
  [2, 1 / 8],
])('half way along its first span, a uniform function of degree %i is %d', (degree, value) =>
  expect(runCode(open('b-splines', 2, { t: 0.1, options: { degree } }).slide.code)).toBeCloseTo(value, 12),
);

test('the code for revolving and for faces writes the very mesh that is exported, on any part of a turn', () => {
  const turned = (angle: number) => ({ ...chain, surface: { ...chain.surface, steps: 5, angle } });
  const designs = [
    cubic,
    bezier('20,90 50,40 10,0'),
    EXAMPLE_DOCUMENTS.torus,
    ...[360, -360, -100].map(turned),
  ];
  for (const step of [0, 1, 2])
    for (const { slide } of pagesOf('revolution', step, designs)) {
      const { positions, indices } = revolve(slide.surface.shape);
      const [got, expected] = [runCode(slide.code).flat(), [...(step === 2 ? indices : positions)]];
      expect(got).toHaveLength(expected.length);
      expectNear(got, expected);
    }
});

test('with its code unfolded, the face that is being listed has its numbers in the picture', () => {
  const page = open('revolution', 2, { options: { code: true } });
  const numbers = page.slide.surface.marks.flatMap(({ text }) => (text ? Number(text) : []));
  expect(numbers).toEqual(Object.values(page.slide.code.values).at(-1));
});

test('the code for normals gives those of the slide, which on a cylinder point straight out', () => {
  const cylinder = {
    ...cubic,
    profile: { ...cubic.profile, points: cubic.profile.points.map((point) => ({ ...point, x: 30 })) },
  };
  for (const [step, lead, angle] of [
    [1, '\\\\N=', 0.25 + Math.PI / 8],
    [2, 'right|=', Math.PI / 4 - 0.4],
  ] as const) {
    for (const { slide, tex } of pagesOf('normals', step, [cubic, chain, egg]))
      expectNear(runCode(slide.code), numbersAfter(tex, lead).slice(0, 3), 0.01);
    expectNear(runCode(open('normals', step, { design: cylinder }).slide.code), [
      Math.cos(angle),
      0,
      Math.sin(angle),
    ]);
  }
});

test('the code for lighting gives the intensity in the ring, and only ambient light on the far side', () => {
  for (const [step, name] of [
    [3, 'Flat'],
    [4, null],
    [5, 'Phong'],
  ] as const)
    for (const { slide, tex } of pagesOf('normals', step, [egg])) {
      const intensity = runCode(slide.code);
      if (name) expectShown(numbersAfter(tex, name), [intensity]);
    }
  const { code } = open('normals', 3).slide;
  expect(runCode({ ...code, given: { ...code.given, N: [1, 0, 0] }, values: {} })).toBe(0.2);
});
