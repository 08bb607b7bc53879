import { expect, test } from 'vitest';
import { cross3, distance, unit } from '../../../shared/curve/vector';
import { patchAt, revolvedPatch } from '../../../shared/surface/patch';
import { patchGrid } from '../../../shared/surface/patch-grid';

const PIECES = 6;
const wavy = (columns, rows) =>
  Array.from({ length: rows }, (_, j) => ({
    points: Array.from({ length: columns }, (_, i) => [10 * i, 9 * Math.sin(i + 2 * j), -10 * j]),
  }));
const profile = (...xy) => xy.map((x, i) => [x, 10 * i]);

test.each([
  ['bilinear', wavy(2, 2)],
  ['bicubic', wavy(4, 4)],
  ['of degrees 2 and 20', wavy(3, 21)],
  ['rational both ways', revolvedPatch({ points: profile(5, 20, 8, 12), weights: [1, 3, 0.5, 2] }, 1)],
])('the grid of a patch that is %s has the points and normals of the plain formula', (_, patch) => {
  const { points, normals } = patchGrid(patch, PIECES);
  expect(points.flat()).toHaveLength((PIECES + 1) ** 2);
  points.forEach((row, j) =>
    row.forEach((point, i) => {
      const plain = patchAt(patch, i / PIECES, j / PIECES);
      expect(distance(point, plain.point)).toBeLessThan(1e-10);
      expect(distance(normals[j][i], unit(cross3(plain.alongU, plain.alongV)))).toBeLessThan(0.01);
    }),
  );
});

test('an edge that is a pole has the normal of the surface beside it', () => {
  const dome = {
    points: [
      [0, 0],
      [10, 0],
      [10, 10],
    ],
  };
  for (const normal of patchGrid(revolvedPatch(dome, 0), PIECES).normals[0])
    expect(Math.abs(normal[1])).toBeCloseTo(1, 6);
});
