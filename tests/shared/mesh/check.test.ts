import { describe, expect, test } from 'vitest';
import { checkMesh } from '../../../shared/mesh/check';
import { measureMesh } from '../../../shared/mesh/measure';
import { CUBE_FACES, CUBE_VERTICES, LETTER_U, meshOf } from './meshes';

const cubeWith = (faces) => meshOf(CUBE_VERTICES, faces);
const oneFlipped = [CUBE_FACES[0].toReversed(), ...CUBE_FACES.slice(1)];
const insideOut = CUBE_FACES.map((face) => face.toReversed());

/** A second cube moved by `shift`, sharing the vertices where they touch. */
function twoCubes(shift: number[]) {
  const vertices = [
    ...CUBE_VERTICES,
    ...CUBE_VERTICES.map((at) => at.map((value, axis) => value + shift[axis])),
  ];
  const shared = (i) => vertices.findIndex((at) => at.join() === vertices[i + 8].join());
  return meshOf(vertices, [...CUBE_FACES, ...CUBE_FACES.map((face) => face.map(shared))]);
}

describe('checkMesh', () => {
  test('passes a cube, with or without points and lines, and two apart', () => {
    expect(checkMesh(cubeWith([[2], ...CUBE_FACES, [0, 7]]))).toMatchObject({ watertight: true, euler: 2 });
    expect(checkMesh(cubeWith(CUBE_FACES))).toEqual({
      watertight: true,
      problems: [],
      euler: 2,
      volume: 1,
      area: 6,
    });
    expect(checkMesh(twoCubes([5, 0, 0]))).toMatchObject({ watertight: true, euler: 4, volume: 2 });
  });

  test.each([
    ['4 open edges', cubeWith(CUBE_FACES.slice(1))],
    ['4 edges between faces wound against each other', cubeWith(oneFlipped)],
    ['faces that look inward', cubeWith(insideOut)],
    ['2 faces too many at edges', twoCubes([1, 1, 0])],
    ['1 pinched vertex', twoCubes([1, 1, 1])],
    ['coordinates that are not finite', meshOf(CUBE_VERTICES.with(3, [0, NaN, 1]), CUBE_FACES)],
    [
      '4 faces with no area',
      meshOf(
        CUBE_VERTICES.map(([x, y]) => [x, y, 0]),
        CUBE_FACES,
      ),
    ],
    ['no volume', meshOf([], [])],
  ])('finds %s', (problem, mesh) => {
    expect(checkMesh(mesh)).toMatchObject({ watertight: false, problems: [problem] });
  });
});

describe('measureMesh', () => {
  test.each([[CUBE_FACES], [insideOut], [oneFlipped]])('measures a cube however it is wound', (faces) => {
    const far = CUBE_VERTICES.map((at) => at.map((value) => 2 * value + 1e9));
    expect(measureMesh(meshOf(far, faces.toReversed()))).toEqual({
      vertices: 8,
      faces: 6,
      edges: 12,
      bounds: { min: far[0], max: far[7] },
      closed: true,
      area: 24,
      volume: 8,
    });
  });

  test('counts a line as an edge once, and not as a gap', () => {
    const mesh = cubeWith([[0, 1], ...CUBE_FACES, [0, 7], [7, 0], [3]]);
    expect(measureMesh(mesh)).toMatchObject({ faces: 10, edges: 13, closed: true, volume: 1 });
  });

  test('gives no volume for an open mesh, for points, or for a one-sided surface', () => {
    expect(measureMesh(cubeWith(CUBE_FACES.slice(1)))).toMatchObject({
      closed: false,
      area: 5,
      volume: null,
    });
    expect(measureMesh(cubeWith([]))).toMatchObject({ edges: 0, closed: false, volume: null });
    const projectivePlane = '012 023 034 045 051 124 235 341 452 513'
      .split(' ')
      .map((face) => [...face].map(Number));
    expect(measureMesh(cubeWith(projectivePlane))).toMatchObject({ edges: 15, closed: true, volume: null });
  });

  test('gives the area of a concave face from whichever corner it starts', () => {
    const corners = LETTER_U.map(([x, y]) => [x, y, 0]);
    for (let start = 0; start < 8; start++)
      expect(measureMesh(meshOf(corners, [corners.map((_, i) => (start + i) % 8)])).area).toBe(7);
  });
});
