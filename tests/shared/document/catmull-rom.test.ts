import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chainPointAt } from '../../../shared/curve/chain';
import { continuityOf } from '../../../shared/curve/continuity';
import { selfCrossings } from '../../../shared/curve/crossings';
import { pointAt } from '../../../shared/curve/de-casteljau';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import {
  bendThrough,
  deletePoints,
  insertAt,
  reverseProfile,
  toggleClosed,
} from '../../../shared/document/edit/point-edits';
import { toChainProfile } from '../../../shared/document/edit/transform';
import { asCatmullRom } from '../../../shared/document/kinds/catmull-rom';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { chainOf, kindOf } from '../../../shared/document/profile';
import { readDocument, writeDocument } from '../../../shared/formats/bezier/bezier-file';

const through = (points: number[][], fields = {}) => ({
  ...asCatmullRom(polylineProfile(points)),
  ...fields,
});
const POINTS = [
  [10, 0],
  [40, 5],
  [45, 50],
  [20, 58],
  [30, 100],
];
const near = (point: number[]) => point.map((value) => expect.closeTo(value, 9));

/** Barry and Goldman's pyramid, which defines the spline between the middle two of four points. */
function pyramid(points: number[][], alpha: number, fraction: number) {
  const knots = [0];
  points
    .slice(1)
    .forEach(([x, y], i) => knots.push(knots[i] + Math.hypot(x - points[i][0], y - points[i][1]) ** alpha));
  const u = knots[1] + fraction * (knots[2] - knots[1]);
  const mix = (a, b, from, to) =>
    a.map(
      (value, axis) => ((knots[to] - u) * value + (u - knots[from]) * b[axis]) / (knots[to] - knots[from]),
    );
  const first = [0, 1, 2].map((i) => mix(points[i], points[i + 1], i, i + 1));
  return mix(mix(first[0], first[1], 0, 2), mix(first[1], first[2], 1, 3), 1, 2);
}

test.each([0, 0.5, 1])('with alpha %d it is Barry and Goldman’s spline, open or closed', (alpha) => {
  expect(pointAt(chainOf(through(POINTS, { alpha }))[1], 0.3)).toEqual(
    near(pyramid(POINTS.slice(0, 4), alpha, 0.3)),
  );
  const wrapped = [POINTS[3], POINTS[4], POINTS[0], POINTS[1]];
  expect(pointAt(chainOf(through(POINTS, { alpha, closed: true }))[4], 0.7)).toEqual(
    near(pyramid(wrapped, alpha, 0.7)),
  );
});

test('points of a parabola give that parabola, to the very ends', () => {
  const chain = chainOf(
    through(
      [0, 1, 2, 3].map((s) => [s * s, s]),
      { alpha: 0 },
    ),
  );
  for (const s of [0.25, 1.5, 2.9]) expect(chainPointAt(chain, s / 3)).toEqual(near([s * s, s]));
});

test('two points give a straight line, and a doubled point a corner', () => {
  expect(
    pointAt(
      chainOf(
        through([
          [0, 0],
          [9, 3],
        ]),
      )[0],
      1 / 3,
    ),
  ).toEqual(near([3, 1]));
  const [before, , after] = chainOf(
    through([
      [0, 0],
      [9, 0],
      [9, 0],
      [9, 9],
    ]),
  );
  expect(continuityOf(before, after).angle).toBeCloseTo(Math.PI / 2, 9);
});

test('a centripetal spline is C1 in its own parameter, and no span loops', () => {
  const points = fc.uniqueArray(fc.tuple(fc.integer({ min: 0, max: 60 }), fc.integer({ min: 0, max: 60 })), {
    minLength: 4,
    maxLength: 8,
    selector: String,
  });
  fc.assert(
    fc.property(points, (list) => {
      const profile = through(list);
      const [chain, us] = [chainOf(profile), kindOf(profile).breakpoints(profile)];
      for (const segment of chain) expect(selfCrossings([segment]).crossings).toEqual([]);
      for (let i = 1; i < chain.length; i++) {
        const { arriving, leaving } = continuityOf(chain[i - 1], chain[i], 1e-9, [
          us[i] - us[i - 1],
          us[i + 1] - us[i],
        ]);
        expect(arriving.velocity).toEqual(near(leaving.velocity));
      }
    }),
    { seed: 1974, numRuns: 200 },
  );
});

test('edits keep it a curve through points, and converting keeps its shape', () => {
  const profile = through(POINTS, { tension: 0.2 });
  const middle = chainPointAt(chainOf(profile), 0.375);
  expect(insertAt(profile, 0.375).profile).toMatchObject({
    kind: 'catmull-rom',
    points: { 2: { x: middle[0], y: middle[1] } },
  });
  expect(bendThrough(profile, 0.375, [70, 30]).points.map(({ x }) => x)).toEqual([10, 40, 70, 45, 20, 30]);
  expect(deletePoints(profile, [1]).profile).toEqual(through(POINTS.toSpliced(1, 1), { tension: 0.2 }));
  expect(chainPointAt(chainOf(reverseProfile(profile)), 0.625)).toEqual(near(middle));
  expect(chainOf(toggleClosed(profile))).toHaveLength(5);
  expect(chainPointAt(chainOf(toChainProfile(profile)), 0.375)).toEqual(near(middle));
});

test('it is saved as its points, and a weight, which would mean nothing, is refused', () => {
  const document = { ...NEW_DOCUMENT, profile: through(POINTS, { alpha: 1, tension: 0.25 }) };
  const text = writeDocument(document);
  expect(readDocument(text)).toEqual(document);
  expect(() => readDocument(text.replace('"x": 40', '"weight": 2, "x": 40'))).toThrow(
    'points[1].weight is not a known field',
  );
  expect(() => readDocument(text.replace('0.25', '2'))).toThrow(
    'profile.tension must be a number from 0 to 1',
  );
});
