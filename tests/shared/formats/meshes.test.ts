import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readFile } from '../../../shared/formats/read-file';
import { measureMesh } from '../../../shared/mesh/measure';
import { isInstalled } from './files';
import { binaryPly, binaryStl } from './samples';
import { utf8 } from './support';

const read = (name: string, content) => readFile(name, typeof content === 'string' ? utf8(content) : content);

const CORNERS = 'v 0 0 0\nv 1.5 0 0\nv 1.5 2 0\nv 0 2 0\n';
const facet = (...corners: string[]) =>
  `facet normal 0 0 1\n outer loop\n${corners.map((corner) => `  vertex ${corner}\n`).join('')} endloop\nendfacet\n`;
const STL = `solid a plate\n${facet('0 0 0', '1.5 0 0', '1.5 2 0')}${facet('-0 0 0', '1.5e0 2 0', '0 2 0')}endsolid\n`;
const PLY =
  'ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\nproperty float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0\n1.5 0 0\n1.5 2 0\n0 2 0\n4 0 1 2 3\n';

test.each(
  Object.entries({
    'plain.obj': `${CORNERS}f 1 2 3 4`,
    'negative.obj': `${CORNERS}f -4 -3 -2\nf -4 -2 -1\n`,
    'full.obj': `mtllib missing.mtl\no a\n${CORNERS}vt 0 0\nvn 0 0 1\ng left side\nusemtl red\ns off\nf 1/1/1 2/1/1 3/1/1\nf 1//1 3//1 4//1 # last\n`,
    'continued.obj': `${CORNERS}f 1 2 \\\r\n 3 4\r\n`,
    'folder-in-comment.obj': `# from C:\\models\\\n${CORNERS}f 1 2 3 4 # C:\\\n`,
    'folder-as-name.obj': `mtllib C:\\models\\\r\n${CORNERS}f 1 2 3 4\n`,
    'spaced.obj': `${CORNERS.replaceAll(' ', ' \t ')}f  1.0\t2/ 3// 4/1/  \n`,
    'strip.ply': PLY.replace('face', 'tristrips').replace('4 0 1 2 3', '7 0 1 3 2 -1 2 2'),
    'faces-first.obj': `f 1 2 3 4\n${CORNERS}`,
    'commas.obj': `${CORNERS.replaceAll('.', ',')}f 1 2 3 4`,
    'utf16.obj': Buffer.from(`\ufeff${CORNERS}f 1 2 3 4`, 'utf16le'),
    'obj-unnamed': `${CORNERS}f 1 2 3 4`,
    'text.stl': STL,
    'upper.stl': STL.toUpperCase().replaceAll('\n', '\r\n'),
    'binary-unnamed': binaryStl(
      [0, 0, 1, 0, 0, 0, 1.5, 0, 0, 1.5, 2, 0],
      [0, 0, 0, 0, 0, 0, 1.5, 2, 0, 0, 2, 0],
    ),
    'text.ply': PLY.replaceAll('\n', '\r\n'),
    'little.ply': binaryPly(true),
    'big.ply': binaryPly(false),
  }),
)('%s is the rectangle', async (name, content) =>
  expect(measureMesh((await read(name, content)).mesh)).toMatchObject({
    vertices: 4,
    area: 3,
    bounds: { max: [1.5, 2, 0] },
  }),
);

const OFF = 'OFF\n4 1 4\n0 0 0\n1.5 0 0\n3 -19.05 0\n3 -19.05 2\n4 0 1 2 3\n';

test.each([
  ['a.obj', `${CORNERS}f 0 1 2`, /OBJ counts from 1/, 5],
  ['a.obj', `v 1 \\\n 2 3\n${CORNERS}f 1 2 6`, /vertex 6, but the file has 5/, 7],
  ['a.obj', `${CORNERS}f 1 2 3.5`, /"3.5" is not the number/, 5],
  ['a.obj', 'v 1 2\n', /has 2 numbers/, 1],
  ['a.obj', 'v 1 nan 2\n', /not a finite number/, 1],
  ['a.obj', `${CORNERS}v1 2 3`, /no word of OBJ/, 5],
  ['a.stl', STL.slice(0, 70), /cut off/, 5],
  [
    'a.stl',
    binaryStl(Array(12).fill(1), Array(12).fill(2)).subarray(0, 150),
    /counts 2 facets, but the file has room for 1/,
    undefined,
  ],
  ['a.ply', PLY.replace('4 0 1 2 3', '4 1 2 3 4'), /PLY counts from 0/, 14],
  ['a.ply', PLY.replace('vertex 4', 'vertex 5'), /vertex 4 has too many numbers/, 14],
  ['a.ply', binaryPly(true).subarray(0, -20), /cut off/, undefined],
  ['a.off', OFF.replace('4 1', '2 1'), /the header counts 2 vertices, but 4 come before the first face/, 2],
  ['a.off', OFF.replace('4 1', '1 4'), /count of vertices comes first/, 2],
])('%s is refused at its cause: %#', async (name, content, message, line) => {
  const error = await read(name, content).catch((refusal) => refusal);
  expect([error.message, error.place?.line]).toEqual([expect.stringMatching(message), line]);
});

describe.skipIf(!isInstalled('assimp'))('what assimp writes', () => {
  test.each([
    ['obj', 'obj'],
    ['stl', 'stl'],
    ['stlb', 'stl'],
    ['ply', 'ply'],
    ['plyb', 'ply'],
  ])('as %s is read as it reads it', async (format, extension) => {
    const folder = mkdtempSync(join(tmpdir(), 'assimp-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const [from, to] = [join(folder, 'in.off'), join(folder, `out.${extension}`)];
    writeFileSync(from, 'OFF\n4 4 6\n1 1 1\n3 1 1\n1 4 1\n1 1 6\n3 0 2 1\n3 0 1 3\n3 0 3 2\n3 1 2 3\n');
    spawnSync('assimp', ['export', from, to, `-f${format}`]);
    const report = spawnSync('assimp', ['info', to], { encoding: 'utf8' }).stdout;
    const numbersAfter = (label: string) =>
      new RegExp(`${label}[ :(]*([-\\d. ]+)`).exec(report)[1].trim().split(/ +/).map(Number);
    expect(measureMesh((await read(to, readFileSync(to))).mesh)).toMatchObject({
      faces: numbersAfter('Faces')[0],
      bounds: { min: numbersAfter('Minimum point'), max: numbersAfter('Maximum point') },
      volume: expect.closeTo(5, 9),
    });
  });
});

test('the quick way through an OBJ file reads what the general one does', async () => {
  const lines = [
    ...Array.from({ length: 60 }, (_, i) => [
      `v ${i / 7} -${i}.25 ${i * i}`,
      `vn 0 ${i % 2} -0.5`,
      `vt 0.5 ${i}`,
    ]).flat(),
    ...Array.from({ length: 50 }, (_, i) => {
      const corner = (k) => [`${k}`, `${k}/${k}`, `${k}//${61 - k}`, `${k}/1/${k}`][i % 4];
      return `f ${Array.from({ length: 3 + (i % 7) }, (_, k) => corner(i + k + 1)).join(' ')}`;
    }),
  ];
  // A second space is not plain.
  const [quick, general] = await Promise.all(
    [' ', '  '].map((space) => readFile('a.obj', Buffer.from(lines.join('\n').replaceAll(' ', space)))),
  );
  expect([quick.mesh, quick.metadata.normals]).toEqual([general.mesh, general.metadata.normals]);
  expect([...quick.mesh.indices.subarray(3, 7)]).toEqual([1, 2, 3, 4]);
});

test.each(['float', 'double'])(
  'the quick way through a binary PLY file of %s reads what the general one does',
  async (type) => {
    const file = (extra: string, faces: number[][]) => {
      const header = `ply\nformat binary_little_endian 1.0\nelement vertex 5\n${[...'xyz'].map((name) => `property ${type} ${name}\n`).join('')}element face ${faces.length}\nproperty list uchar int vertex_indices\n${extra}end_header\n`;
      const numbers = (type === 'float' ? Float32Array : Float64Array).from(
        { length: 15 },
        (_, i) => i / 7 - 1,
      );
      const lists = faces.flatMap((face) => [
        Buffer.of(face.length),
        Buffer.from(Int32Array.from(face).buffer),
      ]);
      return Buffer.concat([Buffer.from(header), Buffer.from(numbers.buffer), ...lists]);
    };
    // prettier-ignore
    const faces = [[0, 1, 2], [4, 3, 2, 1, 0], [1, 2, 3, 4]];
    // A further element, even an empty one, is not plain.
    const [quick, general] = await Promise.all(
      ['', 'element edge 0\n'].map((extra) => read('a.ply', file(extra, faces))),
    );
    expect(quick.mesh).toEqual(general.mesh);
    expect([...quick.mesh.indices]).toEqual(faces.flat());
    await expect(read('a.ply', file('', [[0, 1, 5]]))).rejects.toThrow('PLY counts from 0');
  },
);

test('the corners of a large STL file are merged as a plain map merges them', async () => {
  // Far more places than either table starts with, met again both soon and late, and some alike in single precision.
  const places = Array.from({ length: 150_000 }, (_, i) => (i % 3 ? (i * i) % 50_021 : i >> 2)).map(
    (k) => `${k % 200} ${Math.floor(k / 400)} ${k % 400 < 200 ? 1 : 1.0000000001}`,
  );
  const facets = Array.from({ length: places.length / 3 }, (_, i) =>
    facet(...places.slice(3 * i, 3 * i + 3)),
  );
  const { mesh } = await read('a.stl', `solid\n${facets.join('')}endsolid\n`);
  const numbers = new Map([...new Set(places)].map((place, i) => [place, i]));
  expect(mesh.indices.join()).toBe(places.map((place) => numbers.get(place)).join());
  expect(mesh.positions.join(' ')).toBe([...numbers.keys()].join(' '));
});

test.each([
  'nan',
  '-nan',
  'NaN',
  '-nan(ind)',
  'nan(0x7ff8)',
  'NaNQ',
  '1.#QNAN0',
  '-1.#IND00',
  '1.#J',
  'inf',
  'Infinity',
  '1e999',
])('%s in a normal or an unused property is no obstacle, and in a position is refused', async (nan) => {
  const files = {
    'a.obj': `${CORNERS}vn ${nan} 0 ${nan}\nf 1//1 2//1 3//1 4//1`,
    'a.stl': STL.replace('0 0 1', `${nan} 0 ${nan}`),
    'a.ply': PLY.replace('float z', 'float z\nproperty float quality').replace(/ 0\n(?=.)/g, ` 0 ${nan}\n`),
    'a.off': `NOFF\n4 1 0\n${CORNERS.replaceAll('v ', '').replaceAll('\n', ` ${nan} 0 ${nan}\n`)}4 0 1 2 3`,
  };
  for (const [name, text] of Object.entries(files)) {
    expect(measureMesh((await read(name, text)).mesh).area, name).toBe(3);
    await expect(read(name, text.replace('1.5 2', `1.5 ${nan}`)), name).rejects.toThrow(
      /finite|must lie within/,
    );
  }
});

test.each([
  ['uchar', 'diffuse_red diffuse_green diffuse_blue', '255 0 51', [255, 0, 51, 255]],
  ['float', 'r g b', '1 0 0.2', [255, 0, 51, 255]],
  ['ushort', 'red green blue', '65535 0 13107', [255, 0, 51, 255]],
  ['uint', 'rgba', '4278190131', undefined],
  ['uchar', 'ambient_red ambient_green ambient_blue', '255 0 51', undefined],
])("a PLY's colours as %s %s are kept, or said to be left out", async (type, names, values, colour) => {
  const properties = names.split(' ').map((name) => `\nproperty ${type} ${name}`);
  const text = PLY.replace('float z', `float z${properties.join('')}`).replace(
    / 0\n(?=.)/g,
    ` 0 ${values}\n`,
  );
  const { mesh, notices } = await read('a.ply', text);
  expect([mesh.vertexColours && [...mesh.vertexColours.subarray(0, 4)], notices.length]).toEqual([
    colour,
    colour ? 0 : 1,
  ]);
});

test('STL welds 0 and -0, keeps corners apart however many there are, and says that it leaves colours out', async () => {
  const facets = 3000;
  const file = Buffer.alloc(84 + 50 * 2 * facets);
  file.writeUInt32LE(2 * facets, 80);
  // Each comes a second time, when the table has grown.
  for (let corner = 0; corner < 6 * facets; corner++)
    file.writeFloatLE(
      corner % (3 * facets) || (corner && -0),
      96 + 50 * Math.floor(corner / 3) + 12 * (corner % 3),
    );
  file.writeUInt16LE(0x7c00, 132);
  const { mesh, notices } = await read('a.stl', file);
  expect(mesh.indices.findIndex((vertex, corner) => vertex !== corner % (3 * facets))).toBe(-1);
  expect(notices).toEqual([{ message: "left out the facets' colours" }]);
});
