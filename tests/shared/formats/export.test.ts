import { describe, expect, test } from 'vitest';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { chainOf, sampleProfile } from '../../../shared/document/profile';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { readOff } from '../../../shared/formats/off/read';
import { importDrawing } from '../../../shared/formats/import/from-drawing';
import { readSvg } from '../../../shared/formats/svg/read';
import { polylineProfile } from '../../../shared/document/kinds/polyline';
import { exportMesh, exportNotices } from '../../../shared/formats/export';
import { boundsOf } from '../../../shared/mesh/bounds';
import { revolve } from '../../../shared/surface/revolve';
import { CUBE_FACES, CUBE_VERTICES, meshOf } from '../mesh/meshes';
import { seeded } from '../surface/random-profiles';
import { cornersOf, curve, distanceToStrip, polyline, shapeOf, VASE } from '../surface/shapes';
import { bytesOf, gltfIssues, gltfOf, MESH_FORMATS, profileBytesOf } from './files';

const textOf = async (format, samples, chain?) => (await profileBytesOf(format, samples, chain)).toString();

describe('profiles', () => {
  test('are one x y line a sample', async () => {
    const lines = (await textOf('points', curve('0,0 10,20 30,-20 40,0'))).split('\n');
    expect([lines.length, lines[0], lines[1], lines[5], lines[11]]).toEqual([
      12,
      '0 0',
      '3.28 4.32',
      '20 0',
      '',
    ]);
  });

  test('have a header as CSV', async () => {
    expect(await textOf('csv', polyline('1,-2.5 0.125,4'))).toBe('x,y\n1,-2.5\n0.125,4\n');
    const inSpace = { ...polyline('0,0 1,1'), dimension: 3, points: Float64Array.of(1, 2, 3, 4, 5, 6) };
    expect(await textOf('csv', inSpace)).toBe('x,y,z\n1,2,3\n4,5,6\n');
  });

  test.each([
    ['-1e-9,0 0.99999999999,-9.99999999999', '0 0\n1 -10\n'],
    ['1e-20,0 -2.5e-20,1e-40', `0.${'0'.repeat(19)}1 0\n-0.${'0'.repeat(19)}25 0\n`],
    ['1e25,0 123456789.4,-1', `1${'0'.repeat(25)} 0\n123456789 -1\n`],
    ['1000000000.25,0 1000000001,0.5', '1000000000.25 0\n1000000001 0.5\n'],
  ])('write %s in plain decimals', async (points, text) => {
    expect(await textOf('points', polyline(points))).toBe(text);
  });

  test('are right to 1e-7 of their size at any scale', async () => {
    const { range, pick } = seeded(1);
    for (let exponent = -40; exponent <= 40; exponent += 0.5) {
      const size = 10 ** exponent;
      const value = () => size * range(-1, 1) * pick(1, 1, 1e-3, 1e-7, 1e-9);
      const points = [[0, 0], [size, 0], ...Array.from({ length: 100 }, () => [value() / 2, value() / 2])];
      const words = (await textOf('points', polyline(points))).trim().split(/\s/);
      expect(words.filter((word) => !/^(0|-?[1-9]\d*|-?(0|[1-9]\d*)\.\d*[1-9])$/.test(word))).toEqual([]);
      expect(Math.max(...points.flat().map((exact, i) => Math.abs(Number(words[i]) - exact)))).toBeLessThan(
        1e-7 * size,
      );
    }
  });

  test('follow the curve and not its samples in a template', async () => {
    // Widest at t = 1/2, where it is 10 + 16 × 6/16 from the axis.
    const quartic = bezierProfile([10, 10, 26, 10, 10].map((x, i) => [x, 10 * i]));
    const svg = await textOf(
      'svg',
      sampleProfile(quartic, { samples: 2, tolerance: null, spacing: 't' }),
      chainOf(quartic),
    );
    expect(svg).toContain('radius 16 mm');
    expect(Math.max(...svg.match(/(?<=L)[\d.]+/g).map(Number))).toBeCloseTo(16, 2);
  });

  const { profile, sampling } = NEW_DOCUMENT;
  test.each([
    ['a cubic', sampleProfile(profile, { ...sampling, samples: 500 }), chainOf(profile)],
    ['a small polyline', polyline('2,0 3,1 1,4'), undefined],
    ['a ring', polyline('50,0 54,0 52,3 50,0'), undefined],
    ['an upright line', polyline('20,0 20,30'), undefined],
  ])('come back from the template of %s at full size', async (_, samples, chain) => {
    const svg = await textOf('svg', samples, chain ?? chainOf(polylineProfile(cornersOf(samples))));
    const { min, max } = boundsOf(samples.points, 2);
    expect(svg).toContain(`height ${max[1] - min[1]} mm`);
    const read = importDrawing(readSvg(svg).drawing, {}).design;
    const corners = cornersOf(sampleProfile(read.profile, read.sampling));
    const floor = Math.min(...corners.map(([, y]) => y));
    expect(Math.max(...corners.map(([, y]) => y)) - floor).toBeCloseTo(max[1] - min[1], 4);
    for (const [x, y] of corners)
      expect(distanceToStrip(cornersOf(samples), x, y - floor)).toBeLessThan(0.01);
  });
});

describe('meshes', () => {
  const cube = meshOf(CUBE_VERTICES, [...CUBE_FACES, [0, 7], [3]]);
  const coloured = {
    ...cube,
    vertexColours: Uint8Array.from(CUBE_VERTICES.flatMap((_, i) => [i, 1, 0, 255])),
    faceColours: Uint8Array.from([[1, 1, 1, 1], [0, 0, 0, 0], ...Array(6).fill([255, 128, 0, 255])].flat()),
  };

  test("have the original's layout as OFF", async () => {
    const text = await bytesOf('off', { shape: shapeOf(polyline('1,0 2,0.5'), { angle: 90, steps: 1 }) });
    expect(text.toString()).toBe('OFF\n4 1 4\n1 0 0\n2 0.5 0\n0 0 1\n0 0.5 2\n4 0 1 3 2\n');
  });

  test('come back from OFF with their colours, points and lines', async () => {
    expect(readOff(await bytesOf('off', { mesh: coloured })).mesh).toMatchObject(coloured);
  });

  test('keep their points and lines in OBJ and GLB', async () => {
    expect((await bytesOf('obj', { mesh: cube })).toString()).toMatch(/\nf 2 6 8 4\nl 1 8\np 4\n$/);
    for (const mesh of [cube, coloured]) {
      const glb = await bytesOf('glb', { mesh });
      expect(await gltfIssues(glb)).toEqual([]);
      expect(gltfOf(glb).meshes[0].primitives.map(({ mode }) => mode)).toEqual([4, 1, 0]);
    }
  });

  test('keep normals without texture coordinates in OBJ, and the reverse', async () => {
    const triangle = meshOf(CUBE_VERTICES.slice(0, 3), [[0, 1, 2]]);
    const lastLine = async (more) =>
      (await bytesOf('obj', { mesh: { ...triangle, ...more } })).toString().split('\n').at(-2);
    expect(await lastLine({ normals: new Float32Array(9) })).toBe('f 1//1 2//2 3//3');
    expect(await lastLine({ uvs: new Float32Array(6) })).toBe('f 1/1 2/2 3/3');
  });

  test('are streamed in chunks, each valid while the next is made', async () => {
    const shape = shapeOf(curve(VASE, 400), { steps: 350, solid: true });
    const chunks = [];
    for (const chunk of await exportMesh('off', { shape }, NEW_DOCUMENT.material)) {
      if (chunks.length > 0) chunks.push(Buffer.from(chunks.pop()));
      chunks.push(chunk);
    }
    expect(Math.max(...chunks.map(({ length }) => length))).toBeLessThan(1.1e6);
    const [read, made] = [readOff(Buffer.concat(chunks)).mesh, revolve(shape)];
    expect(read.indices.every((vertex, i) => vertex === made.indices[i])).toBe(true);
    expect(made.positions.every((value, i) => Math.abs(value - read.positions[i]) < 1e-5)).toBe(true);
  });

  test.each(MESH_FORMATS)(
    'report progress up to 1 as %s, and give the same bytes each time',
    async (format) => {
      const source = { shape: shapeOf(curve(VASE), { wall: 2 }) };
      const progress = [];
      const chunks = await exportMesh(format, source, NEW_DOCUMENT.material, (done) => progress.push(done));
      expect(progress).toEqual([]);
      expect(Buffer.concat([...chunks]).equals(await bytesOf(format, source))).toBe(true);
      expect(progress).toEqual(progress.toSorted((a, b) => a - b));
      expect(progress.at(-1)).toBe(1);
    },
  );

  test.each([36, 20_000])('are refused when a solid of %i steps is broken', async (steps) => {
    const shape = shapeOf(curve(VASE), { solid: true, steps });
    const [outline] = shape.outlines;
    const upsideDown = { ...outline, points: outline.points.map((value, i) => (i % 2 ? -value : value)) };
    await expect(bytesOf('stl', { shape: { ...shape, outlines: [upsideDown] } })).rejects.toThrow(
      /not watertight.*inward/,
    );
  });

  test('are refused when the format cannot hold them', async () => {
    await expect(bytesOf('stl', { mesh: meshOf(CUBE_VERTICES, [[0, 1]]) })).rejects.toThrow(/only surfaces/);
    await expect(bytesOf('glb', { shape: shapeOf(polyline('1e50,0 1,1')) })).rejects.toThrow(/too large/);
    await expect(bytesOf('ply', { mesh: meshOf([], []) })).rejects.toThrow(/no vertices/);
  });

  test('have their losses told', () => {
    const told = (format, source) =>
      exportNotices(format, source)
        .map(({ message }) => message)
        .join('\n');
    const plain = { shape: shapeOf(curve(VASE)) };
    expect(MESH_FORMATS.filter((format) => told(format, plain).includes('open surface'))).toEqual([
      'stl',
      '3mf',
    ]);
    expect(told('stl', { shape: shapeOf(curve(VASE), { solid: true }) })).toBe('');
    expect(told('stl', { mesh: coloured })).toMatch(
      /vertex colours.*\n.*face colours.*\n.*points and lines.*$/,
    );
    expect(told('3mf', { mesh: meshOf(CUBE_VERTICES, CUBE_FACES.slice(1)) })).toContain('4 open edges');
    expect(told('glb', { mesh: coloured })).toBe('');
  });
});

test('every face of a PLY has the same size, as some readers take for granted', async () => {
  const sizesIn = (file: Buffer) => {
    const [head] = file.toString('latin1').split('end_header\n');
    const [vertices, faces] = [...head.matchAll(/element \w+ (\d+)/g)].map(([, count]) => Number(count));
    const sizes = [];
    for (let at = head.length + 11 + 24 * vertices; sizes.length < faces; at += 1 + 4 * file[at])
      sizes.push(file[at]);
    return sizes;
  };
  const tube = polyline('20,0 20,30');
  expect(sizesIn(await bytesOf('ply', { shape: shapeOf(tube) }))).toEqual(Array(36).fill(4));
  // The side's quads, and a fan at each end.
  expect(sizesIn(await bytesOf('ply', { shape: shapeOf(tube, { solid: true }) }))).toEqual(
    Array(4 * 36).fill(3),
  );
  const pyramid = meshOf(CUBE_VERTICES, [CUBE_FACES[0], [0, 1, 7]]);
  expect(sizesIn(await bytesOf('ply', { mesh: pyramid }))).toEqual([3, 3, 3]);
});
