// Drawings of kinds that are easy to misread. The figures are worked out by hand from each file.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chainLength } from '../../../shared/curve/length';
import { readDxf } from '../../../shared/formats/dxf/read';
import { readSvg } from '../../../shared/formats/svg/read';
import { near, revolved } from './drawings';

const textOf = (name: string) =>
  readFileSync(new URL(`../../fixtures/cases/${name}`, import.meta.url), 'utf8');

const ONE_NOTICE = /^[^\n]*$/;

test.each([
  ['off-page.svg', 30, 80, /shapes that lie off the page/],
  ['nested-overflow.svg', 30, 40, ONE_NOTICE],
  ['stem-default-fill.svg', 30, 100, ONE_NOTICE],
  ['stem-butt-cap.svg', 30, 100, ONE_NOTICE],
  ['left-half-with-fill.svg', 20, 80, /right edge/],
  // The sides of the widest bands are carried on until they meet in the gap.
  ['banded-vase.svg', 24 + 1 / 7, 80, /bridged the gaps/],
  ['use-clip-xy.svg', 30, 60, ONE_NOTICE],
  ['switch-language.svg', 30, 80, /languages other than English/],
  ['css-var.svg', 30, 80, /1 of 1/],
  ['vis-unset.svg', 30, 80, /1 of 1/],
  ['em.svg', 15, 80, /centre line/],
  ['root-transform.svg', 15, 40, /x = 60 mm/],
  ['insert-on-off-layer.dxf', 30, 80, ONE_NOTICE],
  ['layer-flag-2.dxf', 30, 80, ONE_NOTICE],
  ['ellipse-6.28318531.dxf', 20, 80, /centre line/],
  ['zero-arc.dxf', 30, 80, /arcs of no length/],
  ['wide.dxf', 10, 80, /polyline widths/],
  ['xref.dxf', 30, 80, /other files/],
])('%s', (name, radius, height, notice) => {
  const { size, said } = revolved(textOf(name), {}, name.endsWith('.dxf') ? readDxf : readSvg);
  expect(size).toEqual(near([radius, height], 3));
  expect(said).toMatch(notice);
});

test('left-half-with-fill.svg is its outline alone', () =>
  expect(revolved(textOf('left-half-with-fill.svg')).volume).toBeCloseTo(21_440 * Math.PI, 6));

test('full-knots.dxf is one unbroken curve', () => {
  const { shapes } = readDxf(textOf('full-knots.dxf')).drawing;
  expect(shapes.map(({ chain }) => chainLength(chain))).toEqual(near([18]));
});

test('no-knots.dxf is the Bézier curve of its four points', () => {
  const [{ chain }] = readDxf(textOf('no-knots.dxf')).drawing.shapes;
  expect(chain.flatMap(({ points }) => points.flat())).toEqual(near([10, 0, 40, 10, 15, 60, 30, 80]));
});
