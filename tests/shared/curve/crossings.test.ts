import { expect, test } from 'vitest';
import { ellipticalArc } from '../../../shared/curve/arc';
import { crossingsBetween, selfCrossings } from '../../../shared/curve/crossings';
import { raiseDegree } from '../../../shared/curve/degree';
import { axisCrossings } from '../../../shared/curve/line-crossings';
import { bezier, expectNear, polyline, range, seeded } from './reference';

const NONE = { crossings: [], overlaps: [] };
const circle = (centre, radius, start = 0) =>
  ellipticalArc({ centre, radii: [radius, radius], start, sweep: 2 * Math.PI });
const pointsOf = ({ crossings, overlaps }) => [...crossings.map(({ point }) => point), ...overlaps];
const turn =
  (angle) =>
  ([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];

test.each([0, 1e-7, 0.3, 1, 2.5])('a touch is one crossing, turned by %f', (angle) => {
  const turned = (text) => [{ points: bezier(text).points.map(turn(angle)) }];
  const meet = (a, b) => pointsOf(crossingsBetween(turned(a), turned(b)));
  expectNear(meet('0,0 5,10 10,0', '-3,5 11,5'), turn(angle)([5, 5]), 1e-5);
  // y = x³ crosses the line that is its tangent.
  expectNear(meet('-3,-3 -1,3 1,-3 3,3', '-4,0 5,0'), [0, 0], 2e-3);
  expect(meet('0,0 5,10 10,0', '-3,5.000001 11,5.000001')).toHaveLength(0);
  expect(meet('0,0 5,10 10,0', '-3,4.999999 11,4.999999')).toHaveLength(2);
  expectNear(
    pointsOf(crossingsBetween(circle([0, 0], 2), circle(turn(angle)([1, 0]), 1))),
    turn(angle)([2, 0]),
    1e-4,
  );
});

test('a crossing at a join, an end or a seam is reported once', () => {
  expectNear(pointsOf(crossingsBetween(polyline('0,0 1,1 2,0'), polyline('1,0 1,1 1,2'))), [1, 1]);
  expectNear(pointsOf(crossingsBetween(polyline('0,0 1,1 1,1 2,2'), polyline('0,2 2,0'))), [1, 1]);
  expectNear(pointsOf(crossingsBetween([bezier('0,0 0,0 3,4 10,4')], polyline('-1,0 1,0'))), [0, 0]);
  expectNear(pointsOf(crossingsBetween(circle([0, 0], 1), polyline('-2,0 2,0'))), [1, 0, -1, 0]);
  expectNear(pointsOf(crossingsBetween(polyline('-2,0 2,0'), circle([0, 0], 1))), [-1, 0, 1, 0]);
});

test('two cubics can cross nine times', () => {
  const chebyshev = crossingsBetween([bezier('-3,-6 -1,30 1,-30 3,6')], [bezier('-6,-3 30,-1 -30,1 6,3')]);
  expect(chebyshev.crossings).toHaveLength(9);
});

test('overlaps are reported as such, with no crossings at their ends', () => {
  const curve = bezier('0,0 10,20 30,-20 40,0');
  expect(crossingsBetween([curve], [raiseDegree(curve)])).toEqual({
    crossings: [],
    overlaps: [{ t: [0, 1], otherT: [0, 1] }],
  });
  expect(crossingsBetween(polyline('0,0 4,0 4,4'), polyline('2,0 6,0'))).toEqual({
    crossings: [],
    overlaps: [{ t: [0.25, 0.5], otherT: [0, 0.5] }],
  });
  const { crossings, overlaps } = crossingsBetween(circle([0, 0], 1), circle([0, 0], 1, 0.4));
  expect(crossings).toEqual([]);
  expectNear(
    overlaps.reduce((sum, { t }) => sum + t[1] - t[0], 0),
    1,
  );
});

test('curves that run very close do not hang', () => {
  const moved = (by) => [{ points: bezier('0,0 10,20 20,25').points.map(([x, y]) => [x, y + by]) }];
  expect(crossingsBetween(moved(0), moved(1e-5))).toEqual(NONE);
  expect(crossingsBetween(moved(0), moved(1e-8)).crossings).toEqual([]);
});

test('joins, seams and cusps are not self-crossings', () => {
  expect(selfCrossings(circle([5, 0], 2))).toEqual(NONE);
  expect(selfCrossings(polyline('0,0 4,0 4,0 1,1 3,4 0,0'))).toEqual(NONE);
  expect(selfCrossings([bezier('0,0 100,100 0,100 100,0')])).toEqual(NONE);
  expect(selfCrossings([bezier('0,0 9,3 3,9 0,0')])).toEqual(NONE);
  expect(selfCrossings([bezier('0,0 5,0 5,5'), bezier('5,5 5,0 10,0')])).toEqual(NONE);
  expect(selfCrossings([bezier('1,1 1,1')])).toEqual(NONE);
});

test('loops, bow ties and retraced ground are', () => {
  // x is zero where 10t² − 10t + 1 is.
  const { crossings } = selfCrossings([bezier('-1,0 3,1 -3,1 1,0')]);
  expectNear(
    crossings.map(({ t, otherT }) => [t, otherT]),
    [0.5 - Math.sqrt(0.15), 0.5 + Math.sqrt(0.15)],
  );
  expectNear(pointsOf(selfCrossings(polyline('0,0 2,2 2,0 0,2 0,0'))), [1, 1]);
  expectNear(pointsOf(selfCrossings(polyline('0,0 1,1 1,-1 0,0 -1,1 -1,-1 0,0'))), [0, 0]);
  const retraced = selfCrossings([bezier('0,0 20,0 10,0')]);
  expect(retraced.crossings).toEqual([]);
  expectNear(
    retraced.overlaps.flatMap(({ t, otherT }) => [t, otherT]),
    [1 / 3, 2 / 3, 2 / 3, 1],
  );
});

test('a long chain of loops has one crossing a loop', () => {
  const points = range(20001)
    .map((t) => 2 * Math.PI * (500 * t - 0.5))
    .map((a) => [a - 2 * Math.sin(a), Math.cos(a)]);
  expect(
    selfCrossings(points.slice(1).map((point, i) => ({ points: [points[i], point] }))).crossings,
  ).toHaveLength(500);
});

test('strips on a small grid, which meet in every awkward way, agree with whole-number geometry', () => {
  const random = seeded(2);
  const side = (p, q, r) => Math.sign((q[0] - p[0]) * (r[1] - p[1]) - (q[1] - p[1]) * (r[0] - p[0]));
  const isOn = (p, q, r) =>
    !side(p, q, r) && (r[0] - p[0]) * (r[0] - q[0]) + (r[1] - p[1]) * (r[1] - q[1]) <= 0;
  const strip = () =>
    polyline(
      range(5)
        .map(() => `${Math.floor(5 * random())},${Math.floor(5 * random())}`)
        .join(' '),
    );
  for (let round = 0; round < 400; round++) {
    const [a, b] = [strip(), strip()];
    const pairs = a.flatMap(({ points: [p, q] }) => b.map(({ points: [r, s] }) => [p, q, r, s]));
    const shared = pairs.map(
      ([p, q, r, s]) =>
        new Set(
          [...[p, q].filter((end) => isOn(r, s, end)), ...[r, s].filter((end) => isOn(p, q, end))].map(
            String,
          ),
        ),
    );
    const proper = pairs.filter(
      ([p, q, r, s]) => side(p, q, r) * side(p, q, s) < 0 && side(r, s, p) * side(r, s, q) < 0,
    );
    // The same shapes as cubics that rest at both ends, turned and moved so that nothing is exact.
    const disguised = (chain) =>
      chain.map(({ points: [p, q] }) => ({ points: [p, p, q, q].map(([x, y]) => turn(0.7)([x + 9.1, y])) }));
    const found = crossingsBetween(a, b);
    expect(found.overlaps.length > 0).toBe(shared.some((ends) => ends.size > 1));
    if (!found.overlaps.length && shared.every((ends) => !ends.size))
      expect(found.crossings).toHaveLength(proper.length);
    const counts = ({ crossings, overlaps }) => [crossings.length, overlaps.length];
    expect(counts(crossingsBetween(disguised(a), disguised(b)))).toEqual(counts(found));
    expect(counts(crossingsBetween(b, a))).toEqual(counts(found));
    expect(counts(selfCrossings(disguised(a)))).toEqual(counts(selfCrossings(a)));
  }
});

test('only passing through the axis crosses it', () => {
  const heights = (chain) => axisCrossings(chain).map(({ point }) => point[1]);
  expect(heights(polyline('0,0 2,1 0,2 2,3 0,4'))).toEqual([]);
  expect(heights([bezier('1,0 -1,1 1,2')])).toEqual([]);
  expectNear(heights(polyline('1,0 0,1 -1,2 1,4')), [1, 3]);
  expectNear(heights(polyline('1,0 0,1 0,2 -1,3')), [2]);
  expectNear(heights(circle([0, 0], 1, Math.PI / 2)), [1, -1]);
});
