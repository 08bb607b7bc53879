import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { positionOf } from '../../../shared/document/points';
import { chainOf, sampleProfile } from '../../../shared/document/profile';
import type { Opened } from '../../../shared/formats/format';
import { readFile } from '../../../shared/formats/read-file';
import { importDrawing } from '../../../shared/formats/import/from-drawing';
import { pickPoints } from '../../../shared/formats/points/columns';
import { exportMesh } from '../../../shared/formats/export';
import { profileBytesOf } from './files';

const RUNS = { seed: 3, numRuns: 150 };

const between = (min: number, max: number) =>
  fc.integer({ min: min * 1e6, max: max * 1e6 }).map((value) => value / 1e6);
const scale = fc.constantFrom(1e-6, 1e-2, 1, 1e3, 1e6);

async function reopen<Kind extends Opened['kind']>(kind: Kind, name: string, chunks: Iterable<Uint8Array>) {
  const opened = await readFile(name, Buffer.concat([...chunks]));
  expect(opened.kind).toBe(kind);
  return opened as Extract<Opened, { kind: Kind }>;
}

function expectNear(actual: ArrayLike<number>, expected: ArrayLike<number>, tolerance: number) {
  expect(actual.length).toBe(expected.length);
  expect(Math.max(...Array.from(actual, (value, i) => Math.abs(value - expected[i])))).toBeLessThanOrEqual(
    tolerance,
  );
}

test.each(['points', 'csv'] as const)('samples written as %s are read back', async (format) => {
  const controls = fc.array(fc.tuple(between(-100, 100), between(-100, 100)), { minLength: 2 });
  await fc.assert(
    fc.asyncProperty(controls, scale, fc.integer({ min: 2, max: 40 }), async (points, factor, count) => {
      const profile = bezierProfile(points.map((point) => point.map((value) => value * factor)));
      const samples = sampleProfile(profile, { ...NEW_DOCUMENT.sampling, samples: count });
      const opened = await reopen('points', '-', [await profileBytesOf(format, samples)]);
      expectNear(pickPoints(opened.table, {}, false).points.flat(), samples.points, 2e-5 * factor);
    }),
    RUNS,
  );
});

test('a mesh written as OFF is read back, with its colours', async () => {
  const colours = (count: number) =>
    fc.option(
      fc
        .array(fc.tuple(fc.nat(255), fc.nat(255), fc.nat(255), fc.integer({ min: 1, max: 255 })), {
          minLength: count,
          maxLength: count,
        })
        .map((all) => Uint8Array.from(all.flat())),
      { nil: undefined },
    );
  const meshes = fc
    .tuple(fc.integer({ min: 1, max: 12 }), fc.nat(12), scale)
    .chain(([vertices, faces, factor]) =>
      fc.record({
        factor: fc.constant(factor),
        coordinates: fc.array(between(-100, 100), { minLength: 3 * vertices, maxLength: 3 * vertices }),
        faces: fc.array(fc.array(fc.nat(vertices - 1), { minLength: 1, maxLength: 7 }), {
          minLength: faces,
          maxLength: faces,
        }),
        vertexColours: colours(vertices),
        faceColours: faces ? colours(faces) : fc.constant(undefined),
      }),
    );
  await fc.assert(
    fc.asyncProperty(meshes, async ({ factor, coordinates, faces, ...painted }) => {
      const faceStarts = Uint32Array.from(
        { length: faces.length + 1 },
        (_, face) => faces.slice(0, face).flat().length,
      );
      const mesh = {
        positions: Float64Array.from(coordinates, (value) => value * factor),
        faceStarts,
        indices: Uint32Array.from(faces.flat()),
        ...painted,
      };
      const opened = await reopen('mesh', '-', await exportMesh('off', { mesh }, NEW_DOCUMENT.material));
      expectNear(opened.mesh.positions, mesh.positions, 2e-5 * factor);
      expect({ ...opened.mesh, positions: mesh.positions }).toEqual(mesh);
    }),
    RUNS,
  );
});

test('a template is read back as the same profile, at its true size and distance from the axis', async () => {
  // Rising from y = 0, so that there is nothing for the reader to move.
  const steps = fc.array(fc.tuple(between(1, 90), between(1, 60)), { minLength: 2, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(steps, fc.constantFrom(bezierProfile, polylineProfile), async (list, toProfile) => {
      const points = list.map(([x], i) => [x, list.slice(0, i).reduce((y, [, rise]) => y + rise, 0)]);
      const profile = toProfile(points);
      const opened = await reopen('drawing', '-', [
        await profileBytesOf('svg', sampleProfile(profile, NEW_DOCUMENT.sampling), chainOf(profile)),
      ]);
      expectNear(
        importDrawing(opened.drawing, {}).design.profile.points.flatMap(positionOf),
        points.flat(),
        1e-4,
      );
    }),
    RUNS,
  );
});
