// Every format, as read by programs that we did not write.
import { parseXml } from '@rgrove/parse-xml';
import { strFromU8, unzipSync } from 'fflate';
import { OBJLoader } from 'three/addons/loaders/OBJLoader.js';
import { PLYLoader } from 'three/addons/loaders/PLYLoader.js';
import { describe, expect, test } from 'vitest';
import { FINISHES } from '../../../shared/document/document';
import { readOff } from '../../../shared/formats/off/read';
import { checkMesh } from '../../../shared/mesh/check';
import { countShape } from '../../../shared/surface/count';
import { revolve } from '../../../shared/surface/revolve';
import { CUBE_FACES, CUBE_VERTICES, meshOf } from '../mesh/meshes';
import { randomCase } from '../surface/random-profiles';
import { curve, polyline, shapeOf, VASE } from '../surface/shapes';
import { corpusFile, hasCorpus } from './support';
import { bytesOf, gltfIssues, gltfOf, isInstalled, MESH_FORMATS, reportOn } from './files';

/** 100 mm tall, drawn from y = -30. */
const vase = shapeOf(curve('20,-30 70,5 -5,40 22,70'), { wall: 2 });
const volumeOf = (shape) => checkMesh(revolve(shape)).volume;

const numbersAfter = (label: string, report: string) =>
  new RegExp(`${label}[ :(]*([-\\d. ]+)`).exec(report)[1].trim().split(/ +/).map(Number);

describe.skipIf(!isInstalled('admesh'))('ADMesh', () => {
  const REPAIRS = [
    'Total disconnected facets',
    'Degenerate facets',
    'Edges fixed',
    'Facets removed',
    'Facets added',
    'Facets reversed',
    'Backwards edges',
    'Normals fixed',
  ];

  async function expectNoRepair(shape) {
    const report = await reportOn('stl', { shape }, (file) => ['admesh', file]);
    expect(REPAIRS.filter((repair) => numbersAfter(repair, report)[0] !== 0)).toEqual([]);
    expect(numbersAfter('Number of facets', report)[0]).toBe(countShape(shape).triangles);
    expect(numbersAfter('Volume', report)[0] / volumeOf(shape)).toBeCloseTo(1, 2);
  }

  test.each([
    ['an octahedron', shapeOf(polyline('0,-10 10,0 0,10'), { solid: true, steps: 4 })],
    ['a vase', vase],
    ['a finely divided vase', shapeOf(curve(VASE, 300), { wall: 2, steps: 97 })],
    ['part of one', shapeOf(curve(VASE, 2000), { wall: 2, angle: -250, steps: 7 })],
    ['a pinched solid', shapeOf(polyline('0,0 3,1 3,3 0,0'), { solid: true })],
    [
      'a solid with a step too small for a float',
      shapeOf(polyline('9,0 9,99 9.0000001,99.0000001 9,100'), { solid: true }),
    ],
    ['a solid far from the origin', shapeOf(polyline('1,1e8 1.5,100000000.5 1,100000001'), { solid: true })],
  ])('repairs nothing in %s', (_, shape) => expectNoRepair(shape));

  test('repairs nothing in random vases', async () => {
    const cases = Array.from({ length: Number(process.env.SOLID_PROFILES ?? 250) }, (_, seed) =>
      randomCase(seed),
    );
    // It prints volumes to six decimals, which is too few for the smallest scale.
    for (const { samples, settings } of cases.filter(
      ({ ordinary, points }) => ordinary && Math.abs(points[0][0]) > 1,
    ))
      await expectNoRepair(shapeOf(samples, settings));
  });
});

describe.skipIf(!isInstalled('assimp'))('assimp', () => {
  test.each([
    ['off', 1, -30, 70],
    ['obj', 1, -30, 70],
    ['ply', 1, -30, 70],
    ['stl', 2, 0, 100],
    ['3mf', 2, 0, 100],
    ['glb', 1, 0, 0.1],
  ])('finds the vase upright in %s', async (format, up, bottom, top) => {
    const report = await reportOn(format, { shape: vase }, (file) => ['assimp', 'info', file]);
    expect(numbersAfter('Faces', report)).toEqual([countShape(vase).triangles]);
    expect([numbersAfter('Minimum point', report)[up], numbersAfter('Maximum point', report)[up]]).toEqual([
      bottom,
      top,
    ]);
  });

  test.each(MESH_FORMATS)('reads the plain surface as %s', async (format) => {
    const report = await reportOn(format, { shape: shapeOf(curve(VASE)) }, (file) => [
      'assimp',
      'info',
      file,
    ]);
    expect(numbersAfter('Faces', report)).toEqual([720]);
  });

  test.each(MESH_FORMATS)('reads a coloured mesh as %s', async (format) => {
    const faceColours = Uint8Array.from(CUBE_FACES.flatMap((_, i) => [40 * i, 0, 255, 255]));
    const mesh = { ...meshOf(CUBE_VERTICES, CUBE_FACES), faceColours };
    expect(
      numbersAfter('Faces', await reportOn(format, { mesh }, (file) => ['assimp', 'info', file])),
    ).toEqual([12]);
  });
});

describe('gltf-validator', () => {
  test.each(FINISHES)('passes a %s vase', async (finish) => {
    const glb = await bytesOf('glb', { shape: vase }, { finish, colour: '#ff8000' });
    expect(await gltfIssues(glb)).toEqual([]);
    const { materials, meshes } = gltfOf(glb);
    expect(Object.keys(meshes[0].primitives[0].attributes)).toEqual(['POSITION', 'NORMAL', 'TEXCOORD_0']);
    expect(materials[0].pbrMetallicRoughness).toMatchObject({
      baseColorFactor: [1, expect.closeTo(0.2159, 4), 0, 1],
      metallicFactor: Number(finish === 'metal'),
    });
    expect(Boolean(materials[0].extensions?.KHR_materials_transmission)).toBe(finish === 'glass');
  });

  test.each(['0,0 10,20 30,-20 40,0', '-5,0 5,9', '3,3 3,3'])(
    'passes the open surface of %s',
    async (points) => {
      const glb = await bytesOf('glb', { shape: shapeOf(curve(points)) });
      expect(await gltfIssues(glb)).toEqual([]);
      expect(gltfOf(glb).materials[0].doubleSided).toBe(true);
    },
  );

  test.skipIf(!hasCorpus)('passes the public meshes', async () => {
    const files = JSON.parse(corpusFile('off/manifest.json').toString()).map(({ file }) => file);
    for (const file of files.filter((name) => !/4d|pentachoron/.test(name)))
      expect([file, await gltfIssues(await bytesOf('glb', readOff(corpusFile(`off/${file}`))))]).toEqual([
        file,
        [],
      ]);
  });
});

test('three.js finds the normals and texture coordinates in OBJ, whose vertices stay welded', async () => {
  const text = (
    await bytesOf('obj', { shape: shapeOf(polyline('2,0 2,5'), { solid: true, steps: 4 }) })
  ).toString();
  expect(text.match(/^v /gm)).toHaveLength(10);
  const { position, normal, uv } = new OBJLoader().parse(text).children[0].geometry.attributes;
  expect(position.count).toBe(3 * 16);
  for (let i = 0; i < position.count; i++) {
    const [x, y, z] = [position.getX(i), position.getY(i), position.getZ(i)];
    const onDisc = normal.getY(i) !== 0;
    expect([normal.getX(i), normal.getY(i), normal.getZ(i)]).toEqual(
      onDisc ? [0, y ? 1 : -1, 0] : [x / 2, 0, z / 2],
    );
    expect(uv.getY(i)).toBeCloseTo((x || z ? 2 + y : 1.8 * y) / 9, 5);
  }
});

test('three.js finds the vertex colours in PLY', async () => {
  const vertexColours = Uint8Array.from(
    CUBE_VERTICES.flatMap((at) => [...at, 1].map((value) => 255 * value)),
  );
  const bytes = await bytesOf('ply', { mesh: { ...meshOf(CUBE_VERTICES, CUBE_FACES), vertexColours } });
  const { position, color } = new PLYLoader().parse(new Uint8Array(bytes).buffer).attributes;
  expect([...position.array]).toEqual(CUBE_VERTICES.flat());
  expect(CUBE_VERTICES.map((_, i) => [color.getX(i), color.getY(i), color.getZ(i)].map(Math.round))).toEqual(
    CUBE_VERTICES,
  );
});

test('a 3MF package has its three parts, and a model that is the same solid', async () => {
  const parts = unzipSync(await bytesOf('3mf', { shape: vase }));
  const elements = (node) => [node, ...(node.children ?? []).flatMap(elements)];
  const [types, relationships, model] = Object.values(parts).map((part) =>
    elements(parseXml(strFromU8(part))),
  );
  const all = (nodes, name) => nodes.filter((node) => node.name === name).map(({ attributes }) => attributes);

  expect(Object.keys(parts)).toEqual([
    '[Content_Types].xml',
    '_rels/.rels',
    all(relationships, 'Relationship')[0].Target.slice(1),
  ]);
  expect(all(types, 'Default').map(({ Extension }) => Extension)).toEqual(['rels', 'model']);
  expect(all(model, 'model')[0].unit).toBe('millimeter');
  expect(all(model, 'object')).toMatchObject([{ type: 'model', id: all(model, 'item')[0].objectid }]);
  const mesh = meshOf(
    all(model, 'vertex').map(({ x, y, z }) => [x, y, z].map(Number)),
    all(model, 'triangle').map(({ v1, v2, v3 }) => [v1, v2, v3].map(Number)),
  );
  expect(checkMesh(mesh)).toMatchObject({ watertight: true, volume: expect.closeTo(volumeOf(vase), 1) });
});
