import { expect, test } from 'vitest';
import { triangulate } from '../../../shared/mesh/triangulate';
import { areaVectorOf, CUBE_FACES, CUBE_VERTICES, LETTER_U, meshOf } from './meshes';

/** The triangles' signed areas, for a polygon laid in the plane x = 7. */
function areasOf(corners: number[][]) {
  const triangles = triangulate(
    meshOf(
      corners.map(([y, z]) => [7, y, z]),
      [corners.map((_, i) => i)],
    ),
  );
  return Array.from(
    triangles.faces,
    (_, i) => areaVectorOf(triangles, [...triangles.indices.subarray(3 * i, 3 * i + 3)])[0],
  );
}

const sum = (values) => values.reduce((total, value) => total + value, 0);

test('names the face of each triangle, and leaves out points and lines', () => {
  const mesh = meshOf(CUBE_VERTICES, [[0], CUBE_FACES[0], [0, 1], [4, 6, 7]]);
  const { indices, faces, positions } = triangulate(mesh);
  expect([[...indices], [...faces]]).toEqual([
    [0, 1, 3, 0, 3, 2, 4, 6, 7],
    [1, 1, 3],
  ]);
  expect(positions).toBe(mesh.positions);
});

test.each([
  [
    'a dart',
    [
      [0, 0],
      [2, 1],
      [4, 0],
      [2, 3],
    ],
    4,
  ],
  ['a U', LETTER_U, 7],
  [
    'a square with a corner in one side',
    [
      [0, 0],
      [1, 0],
      [2, 0],
      [2, 2],
      [0, 2],
    ],
    4,
  ],
])('covers %s once, from any corner and in either direction', (_, corners, area) => {
  for (let start = 0; start < corners.length; start++) {
    const turned = [...corners.slice(start), ...corners.slice(0, start)];
    for (const areas of [areasOf(turned), areasOf(turned.toReversed()).map((value) => -value)]) {
      expect(areas).toHaveLength(corners.length - 2);
      expect(Math.min(...areas)).toBeGreaterThanOrEqual(0);
      expect(sum(areas)).toBe(area);
    }
  }
});

test('fills a pentagram as a star', () => {
  const corners = [0, 2, 4, 1, 3].map((i) => [Math.cos(0.4 * Math.PI * i), Math.sin(0.4 * Math.PI * i)]);
  const innerRadius = (3 - Math.sqrt(5)) / 2;
  expect(sum(areasOf(corners).map(Math.abs))).toBeCloseTo(5 * innerRadius * Math.sin(Math.PI / 5), 12);
});

test('fills both lobes of a bow tie, and blends the colour where they meet', () => {
  const mesh = meshOf(
    [
      [0, 0, 0],
      [2, 2, 0],
      [2, 0, 0],
      [0, 2, 0],
    ],
    [[0, 1, 2, 3]],
  );
  const vertexColours = Uint8Array.from([200, 0, 0, 0].flatMap((red) => [red, 0, 0, 255]));
  const triangles = triangulate({ ...mesh, vertexColours });
  expect(triangles.faces).toHaveLength(2);
  expect([...triangles.positions.subarray(12), ...triangles.vertexColours.subarray(16)]).toEqual([
    1, 1, 0, 50, 0, 0, 255,
  ]);
});

test('makes nothing of a polygon with no area', () => {
  expect(
    sum(
      areasOf([
        [0, 0],
        [1, 1],
        [2, 2],
        [3, 3],
        [1, 1],
      ]).map(Math.abs),
    ),
  ).toBe(0);
  expect(areasOf(Array(5).fill([1, 1]))).toEqual([]);
});

test('refuses a star that crosses itself 31,000 times', () => {
  const angles = Array.from({ length: 251 }, (_, i) => (2 * Math.PI * 125 * i) / 251);
  expect(() => areasOf(angles.map((angle) => [Math.cos(angle), Math.sin(angle)]))).toThrow(
    /too often to fill/,
  );
});
