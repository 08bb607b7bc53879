import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkFile } from '../../../shared/check/check-file';
import { NEW_DESIGN } from '../../../shared/document/document';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { sampleProfile } from '../../../shared/document/profile';
import { readDocument } from '../../../shared/formats/bezier/bezier-file';
import { buildShape } from '../../../shared/surface/shape';
import { corpusFile, hasCorpus, utf8 } from '../formats/support';
import { bytesOf } from '../formats/files';
import { misjudged } from './rates';
import { MISTAKES } from './students';

// tests/long has thousands more.
test.each([undefined, ...MISTAKES])('programs whose mistake is %s', async (mistake) =>
  expect(await misjudged(mistake, 15)).toEqual([]),
);

const kindsOf = (findings) => findings.map(({ kind }) => kind);

describe.each(readdirSync('examples'))('our own export of %s', (file) => {
  const document = readDocument(readFileSync(`examples/${file}`, 'utf8'));
  const sampling = { samples: 6, tolerance: null, spacing: 't' } as const;
  test.each([
    { steps: 12 },
    { steps: 7, solid: false, wall: null },
    { steps: 9, angle: 270 },
    { steps: 6, angle: -100, solid: false, wall: null },
  ])('with %j has no fault in any format, even against its document', async (settings) => {
    const design = { ...document, sampling, surface: { ...document.surface, ...settings } };
    const shape = buildShape(sampleProfile(design.profile, sampling), design.surface);
    for (const format of ['off', 'obj', 'stl', 'ply'])
      for (const reference of [{}, { design, steps: settings.steps }]) {
        const { faults, revolution } = await checkFile(
          `a.${format}`,
          await bytesOf(format, { shape }),
          reference,
        );
        expect([faults.map(({ message }) => message), revolution?.steps], format).toEqual([
          [],
          settings.steps,
        ]);
      }
  });
});

test.skipIf(!hasCorpus)('no public mesh is given a fault of a turn that it never made', async () => {
  for (const { file } of JSON.parse(corpusFile('off/manifest.json').toString())) {
    const { faults } = await checkFile(file, corpusFile(`off/${file}`), {});
    expect(kindsOf(faults).join(), file).not.toMatch(/seam|division|radians|end|surface/);
  }
});

describe('a mesh that is no surface of revolution', () => {
  const corners = [0, 1, 2, 3, 4, 5, 6, 7].map((i) => `${i & 1} ${2 * ((i >> 1) & 1)} ${5 * (i >> 2)}`);
  const FACES = ['0 2 3 1', '4 5 7 6', '0 1 5 4', '2 6 7 3', '0 4 6 2', '1 3 7 5'];
  const box = (faces: string[]) =>
    checkFile(
      'box.off',
      utf8(['OFF', `8 ${faces.length} 0`, ...corners, ...faces.map((face) => `4 ${face}`)].join('\n')),
      {},
    );
  const reversed = (face: string) => face.split(' ').reverse().join(' ');

  test('gets only the general checks', async () => {
    expect(await box(FACES)).toMatchObject({ faults: [], revolution: undefined });
    expect((await box(FACES.slice(1))).faults).toEqual([]);
    expect(kindsOf((await box(FACES.map(reversed))).faults)).toEqual(['inside-out']);
  });

  test('has its fault placed by face and line', async () => {
    const [fault] = (await box(FACES.with(2, reversed(FACES[2])))).faults;
    expect(fault).toMatchObject({
      kind: 'mixed-winding',
      faces: [2],
      lines: [{ number: 13, text: '4 4 5 1 0' }],
    });
    expect(fault.message).toContain('first at face 2, line 13');
  });
});

test('what merely differs from sample.off is a note, and the profile is found', async () => {
  const vertices = [
    [0, 0],
    [2, 1],
    [1, 3],
  ].flatMap(([r, h]) =>
    [0, 1, 2, 3, 4, 5].map(
      (j) => `${r * Math.cos(0.4 * Math.PI * j)} ${r * Math.sin(0.4 * Math.PI * j)} ${h}`,
    ),
  );
  const faces = [0, 1, 2, 3, 4, 6, 7, 8, 9, 10].flatMap((a) => [
    `3 ${a} ${a + 1} ${a + 7}`,
    `3 ${a} ${a + 7} ${a + 6}`,
  ]);
  const { faults, notes, revolution } = await checkFile(
    'a.off',
    utf8(['OFF', '18 20 5', ...vertices, ...faces].join('\n')),
    {},
  );
  expect(faults).toEqual([]);
  expect(kindsOf(notes)).toEqual([
    'axis',
    'vertex-order',
    'triangles',
    'copied-seam',
    'copied-pole',
    'open-rims',
    'edge-count',
  ]);
  expect(revolution).toMatchObject({ axis: 'z', samples: 3, steps: 5 });
  expect(revolution.profile.flat()).toEqual([0, 0, 2, 1, 1, 3].map((value) => expect.closeTo(value, 12)));
});

describe('a points file', () => {
  const design = {
    ...NEW_DESIGN,
    profile: bezierProfile([
      [0, 0],
      [10, 20],
      [30, -20],
      [40, 0],
    ]),
  };
  const checked = async (count: number, binomial: number, samples?: number) => {
    const rows = Array.from({ length: count }, (_, i) => {
      const [t, s] = [i / 10, 1 - i / 10];
      const [b1, b2] = [binomial * s * s * t, binomial * s * t * t];
      return `${(10 * b1 + 30 * b2 + 40 * t ** 3).toFixed(2)} ${(20 * b1 - 20 * b2).toFixed(2)}`;
    });
    return (await checkFile('test.txt', utf8(rows.join('\n')), { design, samples })).faults;
  };

  test('passes, stops at 0.9, has a wrong binomial, or has other samples than were asked for', async () => {
    expect(await checked(11, 3, 11)).toEqual([]);
    expect(await checked(10, 3, 11)).toMatchObject([
      { kind: 'missing-end', message: expect.stringContaining('t = 0.9') },
    ]);
    expect(await checked(11, 2)).toMatchObject([
      { kind: 'off-surface', message: expect.stringContaining('binomial') },
    ]);
    expect(kindsOf(await checked(11, 3, 21))).toEqual(['off-surface']);
  });
});

test.each([
  ['j * 360 / d in whole numbers', 7, (j: number) => Math.floor((j * 360) / 7), 'integer-division'],
  ['360 / d in whole numbers, past 360 steps', 400, () => 0, 'integer-division'],
  ['3.14 for π', 36, (j: number) => (10 * j * 3.14) / Math.PI, ''],
])('%s', async (_, steps, degreesAt, kinds) => {
  const columns = [...Array(steps).keys()];
  const vertices = columns.flatMap((j) => {
    const angle = (degreesAt(j) * Math.PI) / 180;
    return [0, 9].map((y) => `v ${5 * Math.cos(angle)} ${y} ${5 * Math.sin(angle)}`);
  });
  const faces = columns.map((j) => `f ${[0, 1, 3, 2].map((k) => ((2 * j + k) % (2 * steps)) + 1).join(' ')}`);
  expect(
    kindsOf((await checkFile('a.obj', utf8([...vertices, ...faces].join('\n')), {})).faults).join(),
  ).toBe(kinds);
});
