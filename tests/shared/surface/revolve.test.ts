import { describe, expect, test } from 'vitest';
import { boundsOf } from '../../../shared/mesh/bounds';
import { checkMesh } from '../../../shared/mesh/check';
import { measureMesh } from '../../../shared/mesh/measure';
import { joined } from '../../../shared/mesh/parts';
import { countShape } from '../../../shared/surface/count';
import { revolve, revolveInParts } from '../../../shared/surface/revolve';
import { revolveShaded } from '../../../shared/surface/shaded';
import { surfacePoint } from '../../../shared/surface/surface-point';
import { facesOf, normalOf, vectorAt } from '../mesh/meshes';
import { arc, curve, polyline, shapeOf, VASE } from './shapes';

const shadedMesh = (shape) => joined(revolveShaded(shape));

describe('the plain surface', () => {
  test.each([
    [11, 36, 360, [396, 360, 756]],
    [10, 36, 360, [360, 324, 684]],
    [11, 7, -360, [77, 70, 147]],
    [11, 4, 90, [55, 40, 94]],
    [2, 1, 200, [4, 1, 4]],
  ])('has the counts of %i samples and %i steps over %i°', (samples, steps, angle, counts) => {
    const shape = shapeOf(curve('0,0 10,20 30,-20 40,0', samples), { steps, angle });
    for (const { vertices, faces, edges } of [countShape(shape), measureMesh(revolve(shape))])
      expect([vertices, faces, edges]).toEqual(counts);
  });

  test('has sample i of step j as vertex j·n + i', () => {
    const samples = curve(VASE);
    const { positions } = revolve(shapeOf(samples, { steps: 7 }));
    for (let j = 0; j < 7; j++) {
      for (let i = 0; i < 11; i++) {
        const [x, y, angle] = [samples.points[2 * i], samples.points[2 * i + 1], (2 * Math.PI * j) / 7];
        const expected = [x * Math.cos(angle), y, x * Math.sin(angle)];
        for (const point of [vectorAt(positions, 11 * j + i), surfacePoint([x, y], angle)])
          expect(point).toEqual(expected.map((value) => expect.closeTo(value, 12)));
      }
    }
  });

  test('is exact at quarter turns', () => {
    const { positions } = revolve(shapeOf(polyline('2,0 2,1'), { steps: 4 }));
    expect([2, 4, 6].map((i) => vectorAt(positions, i))).toEqual([
      [0, 0, 2],
      [-2, 0, 0],
      [0, 0, -2],
    ]);
  });

  test.each(['1,0 2,1', '2,1 1,0', '-1,0 -2,1', '-2,1 -1,0', '0,0 1,1', '-1,0 3,8'])(
    'faces away from the axis when drawn as %s',
    (points) => {
      for (const angle of [360, -360, -45]) {
        const mesh = shadedMesh(shapeOf(polyline(points), { angle }));
        for (const face of facesOf(mesh)) {
          const [x, , z] = face
            .map((i) => vectorAt(mesh.positions, i))
            .toSorted((a, b) => Math.hypot(b[0], b[2]) - Math.hypot(a[0], a[2]))[0];
          const [nx, , nz] = normalOf(mesh, face);
          expect(nx * x + nz * z).toBeGreaterThan(0);
        }
        for (let i = 0; i < mesh.positions.length; i += 3)
          expect(
            mesh.normals[i] * mesh.positions[i] + mesh.normals[i + 2] * mesh.positions[i + 2],
          ).toBeGreaterThanOrEqual(0);
      }
    },
  );

  test.each(['1,0 2,0', '2,0 1,0', '-1,0 -2,0'])('faces up when it is the level line %s', (points) => {
    const mesh = shadedMesh(shapeOf(polyline(points)));
    expect(normalOf(mesh, facesOf(mesh)[0])[1]).toBeGreaterThan(0);
    expect(mesh.normals[1]).toBe(1);
  });

  test('is open at both ends', () => {
    expect(checkMesh(revolve(shapeOf(curve(VASE)))).problems).toEqual(['72 open edges']);
  });
});

describe('the shaded mesh', () => {
  const shapes = {
    plain: shapeOf(curve(VASE), { steps: 5 }),
    vessel: shapeOf(curve(VASE), { steps: 5, wall: 3 }),
    cut: shapeOf(curve(VASE), { steps: 5, wall: 3, angle: -200 }),
    ring: shapeOf(polyline('5,0 6,0 6,1 5,1 5,0'), { steps: 9, solid: true, angle: 100 }),
  };

  test.each(Object.entries(shapes))(
    'of the %s has the same corners, with normals that face out',
    (_, shape) => {
      const [mesh, shaded] = [revolve(shape), shadedMesh(shape)];
      const cornersOf = (of) => facesOf(of).map((face) => face.map((i) => vectorAt(of.positions, i)));
      expect(cornersOf(shaded)).toEqual(cornersOf(mesh));
      for (const face of facesOf(shaded)) {
        const flat = normalOf(shaded, face);
        for (const normal of face.map((i) => vectorAt(shaded.normals, i))) {
          expect(Math.hypot(...normal)).toBeCloseTo(1, 6);
          expect(normal.reduce((sum, part, axis) => sum + part * flat[axis], 0)).toBeGreaterThan(0.7);
        }
      }
    },
  );

  test('has one normal on both sides of the seam', () => {
    const { normals, uvs } = shadedMesh(shapeOf(polyline('1,0 1,1'), { steps: 7 }));
    expect([vectorAt(normals, 0), vectorAt(normals, 14)]).toEqual([
      [1, 0, 0],
      [1, 0, 0],
    ]);
    expect([uvs[0], uvs[28]]).toEqual([1, 0]);
  });

  test('has the radius as the normal of a ball', () => {
    const { positions, normals } = shadedMesh(shapeOf(polyline(arc(0, 0, 1, -90, 90, 90)), { solid: true }));
    // The polyline knows nothing of the curve beyond its ends, so the poles are half a step out.
    positions.forEach((value, i) => expect(Math.abs(normals[i] - value)).toBeLessThan(0.02));
  });

  test('keeps a corner sharp, and has v in step with length', () => {
    const { normals, uvs } = shadedMesh(shapeOf(polyline('1,0 1,1 4,1')));
    expect([0, 1, 2, 3].map((i) => uvs[2 * i + 1])).toEqual([0, 0.25, 0.25, 1]);
    expect([normals[3], normals[7]]).toEqual([1, -1]);
  });
});

test.each([
  [{ steps: 2 }, /at least 3 steps/],
  [{ steps: 3.5 }, /whole number/],
  [{ steps: NaN }, /whole number/],
  [{ angle: 0 }, /not 0/],
  [{ angle: 361 }, /-360 to 360/],
  [{ wall: 0 }, /more than 0/],
  [{ wall: 1e-9 }, /too thin.*at least 0.0021 mm/],
  [{ solid: true, angle: 180, steps: 1 }, /under 180/],
  [{ solid: true, angle: 1e-5 }, /at least 0.0001/],
  [{ solid: true, angle: 359.99999 }, /full turn/],
  [{ steps: 1e12 }, /triangles are past the limit of 20,000,000/],
])('refuses %j', (settings, message) => {
  expect(() => shapeOf(curve(VASE), settings)).toThrow(message);
});

test.each([
  [{ steps: 7 }],
  [{ steps: 1, angle: 50 }],
  [{ steps: 5, wall: 3 }],
  [{ steps: 5, solid: true, angle: -70 }],
])('the parts of a mesh, for %o, add up to the whole', (settings) => {
  const shape = shapeOf(curve(VASE), settings);
  const [whole, parts] = [revolve(shape), revolveInParts(shape)];
  expect(Array.from(parts.positions(), (run) => [...run]).flat()).toEqual([...whole.positions]);
  expect(Array.from(parts.faces(), (run) => facesOf(run)).flat()).toEqual(facesOf(whole));
  expect(parts.bounds).toEqual(boundsOf(whole.positions));
});
