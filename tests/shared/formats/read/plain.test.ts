// The readers that go through a window, held to the general ones.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { NEW_DOCUMENT } from '../../../../shared/document/document';
import { measurePlainFile, readPlainFile } from '../../../../shared/formats/read/plain/plain-file';
import { FileWindow } from '../../../../shared/formats/read/plain/window';
import { readFile } from '../../../../shared/formats/read/read-file';
import { joinChunks } from '../../../../shared/formats/write/chunks';
import { exportMesh } from '../../../../shared/formats/write/export';
import { EdgeTally } from '../../../../shared/mesh/edge-tally';
import { pairEdges } from '../../../../shared/mesh/edges';
import { measureMesh } from '../../../../shared/mesh/measure';
import { shapeOfDesign } from '../../../../shared/document/design-shape';
import { mutant } from './mutation';

/** `size` is what the file had when it was opened. */
function windowOn(file: Uint8Array, capacity = 256, size = file.length) {
  let at = 0;
  const read = (into: Uint8Array) => {
    const next = file.subarray(at, (at += into.length));
    into.set(next);
    return next.length;
  };
  return new FileWindow(size, read, capacity);
}

const measured = (...how: Parameters<typeof windowOn>) => measurePlainFile(windowOn(...how));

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

describe.each(['off', 'ply', 'stl'])('%s', (format) => {
  test.each([{}, { solid: true }, { solid: true, wall: 2, angle: 200 }])(
    'of %j gives every digit of the general reader, through any window',
    async (surface) => {
      const file = await vase(format, surface);
      const whole = await general(`a.${format}`, file);
      for (const capacity of [256, 257, 1000, 1 << 18]) expect(measured(file, capacity)).toEqual(whole);
    },
  );

  test('that is cut short while it is read is left to the general reader', async () => {
    const file = await vase(format, { solid: true });
    for (const lost of [1, 50, 5000]) expect(measured(file.subarray(0, -lost), 256, file.length)).toBe(null);
  });

  test('when damaged is left to the general reader, or measured as that would, with nothing to remark', async () => {
    const original = await vase(format, { solid: true, steps: 3 }, 3);
    let taken = 0;
    for (let seed = 0; seed < 4000; seed++) {
      const file = mutant([original], seed);
      const figures = measured(file);
      if (figures && ++taken) expect(figures, `seed ${seed}`).toEqual(await general(`a.${format}`, file));
    }
    expect(taken).toBeGreaterThan(50);
  });
});

test('binary STL is read through a window as it is whole, and one with a bad corner is left to the general reader', async () => {
  const file = await vase('stl', { solid: true });
  const { mesh, written } = await readFile('a.stl', file);
  expect(readPlainFile(windowOn(file))).toEqual({
    mesh,
    written: { format: 'stl', normals: written.normals },
    notices: [],
  });
  file.writeFloatLE(NaN, file.length - 6);
  expect(readPlainFile(windowOn(file))).toBe(null);
});

const TETRAHEDRON = 'OFF\n4 4 6\n0 0 0\n3 0 0\n0 2 0\n0 0 -1\n3 0 1 2\n3 0 3 1\n3 0 2 3\n3 1 3 2\n';

test.each([
  ['as it is', TETRAHEDRON],
  ['with Windows line ends', TETRAHEDRON.replaceAll('\n', '\r\n')],
  ['with no last line end', TETRAHEDRON.trimEnd()],
  ['with spaces after its lines', TETRAHEDRON.replace(/(?<=\n(\S+ ){2,3}\S+)\n(?<!6\n)/g, ' \n')],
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
  const face = fc.array(fc.nat(11), { minLength: 3, maxLength: 5 });
  fc.assert(
    fc.property(fc.array(face, { maxLength: 20 }), (faces) => {
      const tally = new EdgeTally();
      for (const corners of faces)
        tally.add(
          { faceStarts: Uint32Array.of(0, corners.length), indices: Uint32Array.from(corners) },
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
