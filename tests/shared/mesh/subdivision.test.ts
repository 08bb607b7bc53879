import { expect, test } from 'vitest';
import { adjacencyOf, subdivide } from '../../../shared/mesh/subdivision/cage';
import { CATMULL_CLARK, limitPoints } from '../../../shared/mesh/subdivision/catmull-clark';
import { LOOP, triangulated } from '../../../shared/mesh/subdivision/loop';
import { capped, coarseProfile, revolvedCage } from '../../../shared/surface/revolved-cage';
import { expectNear } from '../../plane';

const cageOf = (points: number[][], faces: string) => ({
  points,
  faces: faces.split(' ').map((face) => [...face].map(Number)),
  corners: [],
});
const sizesOf = (points) => [
  ...new Set(
    points.map((point) =>
      point
        .map((x) => +Math.abs(x).toFixed(9))
        .sort()
        .join(),
    ),
  ),
];
const rounded = (...points: number[][]) => sizesOf(points);
const after = (cage, rounds: number, scheme) =>
  rounds ? after(subdivide(cage, scheme), rounds - 1, scheme) : cage;

const CUBE = cageOf(
  Array.from({ length: 8 }, (_, corner) => [4, 2, 1].map((bit) => (corner & bit ? 1 : -1))),
  '0132 4675 0451 2376 0264 1573',
);

test('Catmull–Clark takes a cube’s corners to 5/9, and in the limit to 1/2', () => {
  expect(sizesOf(subdivide(CUBE, CATMULL_CLARK).points)).toEqual(
    rounded([5 / 9, 5 / 9, 5 / 9], [0, 0.75, 0.75], [0, 0, 1]),
  );
  expect(sizesOf(limitPoints(CUBE))).toEqual(['0.5,0.5,0.5']);
});

test('Loop takes an octahedron’s corners to 33/64, and its edges to 3/8', () => {
  const points = [0, 1, 2].flatMap((axis) => [1, -1].map((side) => [0, 0, 0].with(axis, side)));
  const octahedron = cageOf(points, '024 214 134 304 205 125 315 035');
  expect(sizesOf(subdivide(octahedron, LOOP).points)).toEqual(rounded([0, 0, 33 / 64], [0, 3 / 8, 3 / 8]));
});

test('on a regular grid, the limit is the bicubic B-spline surface', () => {
  const points = Array.from({ length: 16 }, (_, k) => [k % 4, k >> 2, Math.sin(k * k)]);
  const faces = [0, 1, 2, 4, 5, 6, 8, 9, 10].map((k) => [k, k + 1, k + 5, k + 4]);
  const basis = (u: number) => [
    (1 - u) ** 3,
    3 * u ** 3 - 6 * u * u + 4,
    3 * (u + u * u - u ** 3) + 1,
    u ** 3,
  ];
  const inside = limitPoints(after({ points, faces, corners: [0, 3, 12, 15] }, 2, CATMULL_CLARK)).filter(
    ([x, y]) => [x, y].every((value) => Math.abs(value - 1.5) < 0.51),
  );
  expect(inside).toHaveLength(25);
  for (const [x, y, z] of inside)
    expect(z).toBeCloseTo(
      points.reduce((sum, [i, j, height]) => sum + (basis(x - 1)[i] * basis(y - 1)[j] * height) / 36, 0),
      12,
    );
});

test('among triangles, at a pole and on a border, the limit is where the rounds lead', () => {
  const profile = {
    points: [
      [0, 0],
      [3, 1],
      [2, 4],
    ],
    isClosed: false,
  };
  for (const angle of [360, 100]) {
    const { cage } = revolvedCage(profile, { angle, steps: 3 });
    const limit = limitPoints(cage).flat();
    const fine = after(cage, 5, CATMULL_CLARK);
    expectNear(fine.points.slice(0, cage.points.length).flat(), limit, 0.004);
    expectNear(limitPoints(fine).slice(0, cage.points.length).flat(), limit, 1e-12);
  }
});

const volumeOf = (cage) =>
  triangulated(cage).faces.reduce((sum, face) => {
    const [[a, b, c], [d, e, f], [g, h, i]] = face.map((vertex) => cage.points[vertex]);
    return sum + (a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g)) / 6;
  }, 0);

const polyline = (text: string) =>
  text
    .split(' ')
    .map((point) => point.split(',').map(Number))
    .flatMap((point, i, all) => (i ? [{ points: [all[i - 1], point] }] : []));

// Each is a cylinder of radius 2 and height 5, or that with a bore of radius 1.
test.each([
  ['open at both ends', '2,0 2,5', 0, 20],
  ['left of the axis, drawn downward', '-2,5 -2,0', 0, 20],
  ['with one pole', '0,0 2,0 2,5', 1, 20],
  ['with ends that run along the axis', '0,-3 0,0 2,0 2,5 0,5 0,9', 2, 20],
  ['closed along the axis', '2,0 2,5 0,5 0,0 2,0', 2, 20],
  ['closed along the axis, from the middle of that side', '0,2 0,0 2,0 2,5 0,5 0,2', 2, 20],
  ['a ring', '1,0 1,5 2,5 2,0 1,0', 0, 15],
])('the cage of a profile %s is one outward sheet, through every round', (_, text, euler, volumeOverPi) => {
  const profile = coarseProfile(polyline(text));
  for (const angle of [360, -360, 75, -200]) {
    const { cage } = revolvedCage(profile, { angle, steps: 4 });
    const expected = Math.abs(angle) === 360 ? euler : Number(!profile.isClosed);
    for (const each of [cage, after(cage, 2, CATMULL_CLARK), after(triangulated(cage), 2, LOOP)]) {
      const directed = each.faces.flatMap((face) => face.map((vertex, k) => `${face.at(k - 1)} ${vertex}`));
      expect(new Set(directed).size).toBe(directed.length);
      expect(each.points.length - adjacencyOf(each).edges.length + each.faces.length).toBe(expected);
      for (const corner of cage.corners) expectNear(each.points[corner], cage.points[corner], 0);
    }
  }
  // A square has 2/π of its circle's area.
  for (const angle of [360, -360])
    expect(volumeOf(revolvedCage(capped(profile), { angle, steps: 4 }).cage)).toBeCloseTo(
      2 * volumeOverPi,
      9,
    );
});

test('the axis, and a single place, have no cage', () =>
  expect(['0,0 0,5', '3,3 3,3', '0,0 0,0'].map((text) => coarseProfile(polyline(text)))).toEqual([
    null,
    null,
    null,
  ]));
