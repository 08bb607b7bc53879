import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { loadCourse } from '../../../renderer/teaching/lessons/course';
import { curveOf, coursePageOf, startingT, stepAt } from '../../../renderer/teaching/lessons/page';
import { PALETTES } from '../../../renderer/kit/palette';
import { NEW_DESIGN } from '../../../shared/document/document';
import { sampleProfile } from '../../../shared/document/profile';
import { readDocument } from '../../../shared/formats/bezier/bezier-file';
import { parsePointList } from '../../../shared/formats/points/point-list';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';

export const course = await loadCourse();
export const palette = PALETTES.dark;

export const EXAMPLE_DOCUMENTS = Object.fromEntries(
  readdirSync('examples').map((file) => [
    file.replace('.bezier', ''),
    readDocument(readFileSync(`examples/${file}`, 'utf8')),
  ]),
);

export const designOf = (profile) => ({ ...NEW_DESIGN, profile });
export const bezier = (text: string) => designOf(bezierProfile(parsePointList(text)));

/** A step's page, by default on its example and with the t and options that it starts with. */
export function open(
  name,
  index: number,
  { design = undefined, t = undefined, options = {}, pointed = undefined } = {},
) {
  const lesson = course[name];
  const stepOn = (shown) => stepAt(lesson.steps(curveOf(shown)), index);
  design ??= stepOn(lesson.example).example ?? lesson.example;
  const [step, curve] = [stepOn(design), curveOf(design)];
  const state = { name, step: index, t: t ?? startingT(step, curve), options };
  const samples = sampleProfile(design.profile, design.sampling);
  const page = coursePageOf(lesson, step, state, {
    ...curve,
    sampling: design.sampling,
    samples,
    surface: design.surface,
    palette,
    pointed,
  });
  return { ...described(page), t: state.t, points: design.profile.points.map(({ x, y }) => [x, y]) };
}

/** A page, with ways to read it. */
export function described(page) {
  const { slide } = page;
  const marks = [...(slide?.marks ?? []), ...(slide?.overPoints ?? [])];
  return {
    ...page,
    text: page.text.replaceAll('\u00a0', ' '),
    marks,
    /** The formulas without colours, braces and spaces. */
    tex: (slide?.formulas ?? [])
      .join('|')
      .replace(/\\textcolor\{#\w+\}|\{,\}|\\[, ]|\\text(style)?|\\quad|[{}&\s]/g, ''),
    labelled: (text: string) => labelled([...marks, ...(slide.surface?.marks ?? [])], text),
    lines: (colour: string) =>
      marks.filter((mark) => mark.kind === 'line' && mark.colour === colour).map(({ points }) => points),
  };
}

export const labelled = (marks, text: string) =>
  marks.filter((mark) => mark.kind === 'label' && mark.text === text).map(({ at }) => at);

/** The numbers in the formulas that follow some text. */
export function numbersAfter(tex: string, lead: string) {
  expect(tex).toContain(lead);
  return tex
    .slice(tex.indexOf(lead) + lead.length)
    .match(/-?\d+(\.\d+)?/g)
    .map(Number);
}

export const apart = (a: number[], b: number[]) => Math.hypot(...a.map((value, i) => value - b[i]));

/** From a point to a line that is drawn through others. */
export const distanceToLine = (point: number[], line: number[][]) =>
  Math.min(
    ...line.slice(1).map((end, i) => {
      const [a, b, length] = [apart(point, line[i]), apart(point, end), apart(line[i], end)];
      const along = Math.min(Math.max((a * a - b * b + length ** 2) / (2 * length ** 2) || 0, 0), 1);
      return apart(point, blend([line[i], end], [1 - along, along]));
    }),
  );

export function expectNear(actual: number[], expected: number[], within = 1e-9) {
  expect(apart(expected, actual), `${actual} should be ${expected}`).toBeLessThanOrEqual(within);
}

/** For figures that are shown to three digits. */
export const expectShown = (actual: number[], expected: number[]) =>
  expectNear(actual, expected, 0.006 * Math.hypot(...expected));

const choose = (n: number, k: number) => (k === 0 ? 1 : (choose(n - 1, k - 1) * n) / k);
export const bernstein = (n: number, i: number, t: number) => choose(n, i) * t ** i * (1 - t) ** (n - i);

export const blend = (points: number[][], factors: number[]) =>
  points[0].map((_, axis) => points.reduce((sum, point, i) => sum + factors[i] * point[axis], 0));

/** A Bézier curve by its definition. */
export const bezierAt = (points: number[][], t: number) =>
  blend(
    points,
    points.map((_, i) => bernstein(points.length - 1, i, t)),
  );

export const differenced = (points: number[][]) =>
  points
    .slice(1)
    .map((point, i) => point.map((value, axis) => (points.length - 1) * (value - points[i][axis])));

export function curvatureAt(points: number[][], t: number) {
  const [[x1, y1], [x2, y2]] = [
    bezierAt(differenced(points), t),
    bezierAt(differenced(differenced(points)), t),
  ];
  return (x1 * y2 - y1 * x2) / Math.hypot(x1, y1) ** 3;
}

/** The figures of a table, without its headings. */
export const figuresOf = ({ rows }) =>
  rows
    .slice(1)
    .map((row) => row.slice(1).map((cell) => parseFloat(cell.replace(/[,÷ ]/g, '').replace('−', '-'))));
