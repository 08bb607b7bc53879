import katex from 'katex';
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { curveOf } from '../../renderer/teaching/lessons/page';
import { NEW_DESIGN } from '../../shared/document/document';
import { reverseProfile } from '../../shared/document/edit/point-edits';
import { mirrorAcrossAxis, scaleToHeight } from '../../shared/document/edit/transform';
import { asCatmullRom } from '../../shared/document/kinds/catmull-rom';
import { asSpline } from '../../shared/document/kinds/spline';
import { bezierProfile } from '../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../shared/document/kinds/polyline';
import { readDocument } from '../../shared/formats/bezier/bezier-file';
import { LESSON_NAMES } from '../../shared/lessons';
import { bezier, course, designOf, EXAMPLE_DOCUMENTS, open } from '../renderer/teaching/pages';

const wave = (count: number) =>
  [...Array(count).keys()].map((i) => [40 + 25 * Math.sin(2.1 * i), (100 * i) / (count - 1)]);
const written = (profile) => readDocument(JSON.stringify({ format: '3d-classroom', version: 1, profile }));

// prettier-ignore
const DESIGNS = {
  ...EXAMPLE_DOCUMENTS,
  'a new document': NEW_DESIGN,
  'degree 1': bezier('10,0 30,50'),
  'degree 2': bezier('10,0 60,10 30,50'),
  'degree 12': designOf(bezierProfile(wave(13))),
  'a polyline': designOf(polylineProfile(wave(7))),
  'a curve through points': designOf(asCatmullRom(polylineProfile(wave(7)))),
  'a curve through doubled points': written({ kind: 'catmull-rom', points: [[10, 0], [30, 20], [30, 20], [20, 50], [20, 50]] }),
  'a B-spline': designOf(asSpline(polylineProfile(wave(8)))),
  'a B-spline of degree 1': designOf(asSpline(polylineProfile(wave(3)), 1)),
  'an unclamped NURBS': written({ kind: 'spline', degree: 2, knots: [-2, 0, 1, 1.5, 4, 5, 7, 9], points: wave(5).map(([x, y], i) => ({ x, y, weight: 1 + i })) }),
  'a chain of mixed degrees': written({ points: wave(9).map(([x, y], i) => ({ x, y, ...([3, 4, 6].includes(i) && { join: 'corner' }), ...(i === 5 && { weight: 3 }) })) }),
  'a closed curve with doubled points': written({ closed: true, points: [[20, 0], [20, 0], [-30, 50], [60, 100], [60, 100]] }),
  'a curve left of the axis, drawn downward': designOf(reverseProfile(mirrorAcrossAxis(NEW_DESIGN.profile))),
  'a curve that turns about y = −10': { ...NEW_DESIGN, surface: { ...NEW_DESIGN.surface, axis: { along: 'x', at: -10 } } },
  'a tiny curve': designOf(scaleToHeight(NEW_DESIGN.profile, 1e-5)),
  'the axis itself': bezier('0,0 0,20 0,50'),
  'a single place': bezier('5,5 5,5 5,5 5,5'),
};

/** Every number and every text in a slide, with where it is. */
function faultsIn(value: unknown, path: string): string[] {
  if (typeof value === 'number') return Number.isFinite(value) ? [] : [`${path} is ${value}`];
  if (typeof value === 'string')
    return /NaN|undefined|Infinity|\[object/.test(value) ? [`${path}: ${value}`] : [];
  if (ArrayBuffer.isView(value))
    return (value as Float64Array).every(Number.isFinite) ? [] : [`${path} is not finite`];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, part]) => faultsIn(part, `${path}.${key}`));
}

const typeset = new Set<string>();

function expectSound(page, where: string) {
  const {
    slide,
    situation: { segment },
    title,
    text,
  } = page;
  if (!slide) return expect(page.unmet, where).toMatchObject({ isEssential: true });
  expect(faultsIn(slide, where).slice(0, 3)).toEqual([]);
  // Formulas that differ only in their digits are typeset once.
  for (const tex of [...slide.formulas, ...(slide.working ?? [])].filter(
    (each) => !typeset.has(each.replace(/\d+/g, '0')),
  )) {
    katex.renderToString(tex, { strict: 'error' });
    typeset.add(tex.replace(/\d+/g, '0'));
  }
  for (const part of page.step.stage ?? [])
    if (part === 'board' && !slide.note) expect(slide.board, where).toBeDefined();

  // The sentences that hold for some curves only.
  const degree = segment.points.length - 1;
  const level = /^Level (\d+) of (\d+)/.exec(title);
  if (level) expect([+level[1] <= degree, +level[2]], where).toEqual([true, degree]);
  if (level && /One leg is left|has one leg/.test(text)) expect(+level[1], where).toBe(degree);
  if (level && segment.weights) expect(text, where).not.toContain('the fraction t');
  if (segment.weights && where.startsWith('bernstein'))
    expect(slide.board?.plots[0].title ?? '', where).not.toContain('Bernstein');
  if (title === 'Going back down' && degree === 1)
    expect([text, slide.formulas], where).toEqual([expect.stringContaining('lowest degree already'), []]);
}

const stepsOn = (name, design) => [...course[name].steps(curveOf(design)).keys()];

test('each file in topics is a lesson in the registry', () =>
  expect(readdirSync('renderer/teaching/lessons/topics').toSorted()).toEqual(
    LESSON_NAMES.map((name) => `${name}.ts`).toSorted(),
  ));

describe.each(LESSON_NAMES)('%s', (name) => {
  test('has examples that meet the needs of their steps, at either end of every slider', () => {
    for (const index of stepsOn(name, course[name].example)) {
      const page = open(name, index);
      expect(page.unmet?.wording, `step ${index + 1}`).toBeUndefined();
      for (const control of page.controls) {
        const range = control.range?.(page.situation);
        for (const value of range
          ? [range.min, range.max]
          : control.choices
            ? Object.keys(control.choices)
            : [true, false])
          expectSound(
            open(name, index, { options: { [control.name]: value } }),
            `${name} ${index + 1} with ${control.name} ${value}`,
          );
      }
      for (const t of [0, 0.2, 0.5, 1]) expectSound(open(name, index, { t }), `${name} ${index + 1} at ${t}`);
    }
  });

  test('gives a sound slide, or says what it needs, on every kind of curve', () => {
    for (const [kind, design] of Object.entries(DESIGNS))
      for (const index of stepsOn(name, design))
        for (const t of [undefined, 0, 1])
          expectSound(open(name, index, { design, t }), `${name} ${index + 1} on ${kind} at ${t}`);
  });
});
