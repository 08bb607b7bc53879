import { expect, test } from 'vitest';
import { bezierAt, expectNear, open } from './pages';
import { runCode } from './run-code';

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
