// The readers that go through a window, on each engine, held to the general ones.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { measurePlainFile, readPlainFile } from '../../../shared/formats/plain/plain-file';
import { readFile } from '../../../shared/formats/read-file';
import { joinChunks } from '../../../shared/formats/common/chunks';
import { exportMesh } from '../../../shared/formats/export';
import { EdgeTally } from '../../../shared/mesh/edge-tally';
import { pairEdges } from '../../../shared/mesh/edges';
import { measureMesh } from '../../../shared/mesh/measure';
import { shapeOfDesign } from '../../../shared/document/design-shape';
import { checkFile, reportOnMesh } from '../../../shared/check/check-file';
import { MISTAKES, student } from '../check/students';
import { ENGINES, windowOn } from '../engines';
import { mutant } from './mutation';

async function general(name: string, file: Uint8Array) {
  const { mesh, notices } = await readFile(name, file);
  expect(notices).toEqual([]);
  return measureMesh(mesh);
}

async function vase(format, surface, samples = 11) {
  const design = { ...NEW_DOCUMENT, sampling: { ...NEW_DOCUMENT.sampling, samples } };
  const shape = shapeOfDesign({ ...design, surface: { ...design.surface, ...surface } });
  return Buffer.from(joinChunks(await exportMesh(format, { shape }, design.material)));
}

const TETRAHEDRON = 'OFF\n4 4 6\n0 0 0\n3 0 0\n0 2 0\n0 0 -1\n3 0 1 2\n3 0 3 1\n3 0 2 3\n3 1 3 2\n';

/** What the command line tells of a check. */
const told = ({ summary, faults, notes }) => [
  summary,
  ...[...faults, ...notes].map(({ message }) => message),
];

describe.each(ENGINES)('in %s', (_engineName, engine) => {
  const measured = (file: Uint8Array, ...how: number[]) => measurePlainFile(windowOn(engine, file, ...how));
  const read = (file: Uint8Array, ...how: number[]) => readPlainFile(windowOn(engine, file, ...how));

  describe.each(['off', 'ply', 'stl'])('%s', (format) => {
    test.each([{}, { solid: true }, { solid: true, wall: 2, angle: 200 }])(
      'of %j gives every digit of the general reader, through any window',
      async (surface) => {
        const file = await vase(format, surface);
        const whole = await general(`a.${format}`, file);
        for (const capacity of [256, 257, 1000, 1 << 18]) expect(measured(file, capacity)).toEqual(whole);
      },
    );

    test('of many batches is read as it is whole, and checked likewise', async () => {
      const file = await vase(format, { solid: true, steps: 150 }, 200);
      const [{ mesh, written }, plain] = [await readFile(`a.${format}`, file), read(file, 1 << 18)];
      for (const part of ['positions', 'faceStarts', 'indices'])
        expect(plain.mesh[part].join() === mesh[part].join(), part).toBe(true);
      expect(plain.written.normals?.values.join() === written.normals?.values.join()).toBe(true);
      expect(measured(file, 1 << 18)).toEqual(measureMesh(mesh));
      expect(reportOnMesh(plain)).toMatchObject({ faults: [], revolution: { samples: 202, steps: 150 } });
    });

    test('that is cut short while it is read is left to the general reader', async () => {
      const file = await vase(format, { solid: true });
      for (const lost of [1, 50, 5000])
        expect(measured(file.subarray(0, -lost), 256, file.length)).toBe(null);
    });

    test('when damaged is left to the general reader, or measured as that would, with nothing to remark', async () => {
      const original = await vase(format, { solid: true, steps: 3 }, 3);
      let taken = 0;
      for (let seed = 0; seed < 4000; seed++) {
        const file = mutant([original], seed);
        const figures = measured(file);
        if (figures && ++taken) expect(figures, `seed ${seed}`).toEqual(await general(`a.${format}`, file));
        const plain = read(file);
        if (plain)
          expect(told(reportOnMesh(plain)), `seed ${seed}`).toEqual(
            told(await checkFile(`a.${format}`, file, {})),
          );
      }
      expect(taken).toBeGreaterThan(50);
    });
  });

  test('binary STL with a bad corner is left to the general reader', async () => {
    const file = await vase('stl', { solid: true });
    file.writeFloatLE(NaN, file.length - 6);
    expect([read(file), measured(file)]).toEqual([null, null]);
  });

  test('corners at 0 and at -0 are one vertex', () => {
    const file = Buffer.alloc(84 + 50);
    file.writeUInt32LE(1, 80);
    file.writeFloatLE(-0, 96);
    file.writeFloatLE(1, 120);
    expect([...read(file).mesh.indices]).toEqual([0, 0, 1]);
  });

  test('facets that share no corner keep them all, however far the tables must grow', () => {
    const facets = 30_000;
    const file = Buffer.alloc(84 + 50 * 2 * facets);
    file.writeUInt32LE(2 * facets, 80);
    // Each comes a second time, when the table has been made anew.
    for (let corner = 0; corner < 6 * facets; corner++)
      file.writeFloatLE(corner % (3 * facets), 96 + 50 * Math.floor(corner / 3) + 12 * (corner % 3));
    const { positions, indices } = read(file, 1 << 18).mesh;
    expect(positions.length).toBe(9 * facets);
    expect(indices.findIndex((vertex, corner) => vertex !== corner % (3 * facets))).toBe(-1);
  });

  test.each([undefined, ...MISTAKES])(
    'a program whose mistake is %s is told the same, and at the same line',
    async (mistake) => {
      let taken = 0;
      for (let seed = 0; seed < 25; seed++) {
        const { name, bytes } = student(seed, mistake);
        const file = read(bytes, 4096);
        if (file && ++taken)
          expect(told(reportOnMesh(file)), `seed ${seed}`).toEqual(told(await checkFile(name, bytes, {})));
      }
      expect(taken > 0).toBe(mistake !== 'unreadable');
    },
  );

  test.each([
    ['as it is', TETRAHEDRON],
    ['with Windows line ends', TETRAHEDRON.replaceAll('\n', '\r\n')],
    ['with no last line end', TETRAHEDRON.trimEnd()],
    ['with spaces after its lines', TETRAHEDRON.replace(/(?<=\n(\S+ ){2,3}\S+)\n(?<!6\n)/g, ' \n')],
    ['with wide spaces', TETRAHEDRON.replace('3 0 0', '  3   0 0')],
    ['with exponents and many digits', TETRAHEDRON.replace('3 0 0', '0.3e1 0.00000000000000000 -0')],
  ])('a tetrahedron %s has its volume', (_name, text) =>
    expect(measured(Buffer.from(text))).toMatchObject({ edges: 6, closed: true, volume: 1 }),
  );

  test.each([
    ['a face that is wound the other way', TETRAHEDRON.replace('3 1 3 2', '3 1 2 3')],
    ['a colour', TETRAHEDRON.replace('3 1 3 2', '3 1 3 2 1 0 0')],
    ['a face too many', `${TETRAHEDRON}3 0 1 2\n`],
    ['decimal commas', TETRAHEDRON.replace('3 0 0', '3,5 0 0')],
    ['a coordinate out of range', TETRAHEDRON.replace('3 0 0', '3000000000000 0 0')],
    ['a line longer than the window', TETRAHEDRON.replace('3 0 0', `3.${'0'.repeat(300)} 0 0`)],
  ])('one with %s is left to the general reader', (_name, text) =>
    expect(measured(Buffer.from(text))).toBe(null),
  );

  test('the tally counts the edges that pairing does, in any tangle of faces', () => {
    const listOf = (values) => Object.assign(engine.allocate(Uint32Array, values.length), values);
    const face = fc.array(fc.nat(11), { minLength: 3, maxLength: 5 });
    fc.assert(
      fc.property(fc.array(face, { maxLength: 20 }), (faces) => {
        const tally = new EdgeTally(engine);
        for (const corners of faces)
          tally.add(
            { faceStarts: listOf([0, corners.length]), indices: listOf(corners) },
            Math.max(...corners) + 1,
          );
        let end = 0;
        const paired = pairEdges({
          positions: new Float64Array(36),
          faceStarts: Uint32Array.of(0, ...faces.map(({ length }) => (end += length))),
          indices: Uint32Array.from(faces.flat()),
        });
        expect(tally.finish()).toEqual({
          ...paired,
          ...(paired.nonManifold && { misWound: expect.any(Number) }),
        });
      }),
      { seed: 2014, numRuns: 2000 },
    );
  });

  test('a last vertex that is cut off is not completed from what the window held before', () => {
    for (let lines = 30; lines < 90; lines++)
      expect(measured(Buffer.from(`OFF\n${lines + 1} 0 0\n${'1 2 3\n'.repeat(lines)}1.000 2`))).toBe(null);
  });
});
