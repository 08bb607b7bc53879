import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { checkFile } from '../../../shared/check/check-file';
import { shapeOfDesign } from '../../../shared/document/design-shape';
import { NEW_DESIGN } from '../../../shared/document/document';
import { bezierProfile } from '../../../shared/document/kinds/chain/profile';
import { readDocument } from '../../../shared/formats/bezier/bezier-file';
import { corpusFile, hasCorpus, utf8 } from '../formats/support';
import { bytesOf } from '../formats/files';
import { judgeMutants } from './mutants';
import { PROGRAMS } from './programs';
import { misjudged, verdictsOnVariety } from './rates';
import { rightProgram } from './right-programs';
import { MISTAKES } from './students';

// tests/long has thousands more.
test.each([undefined, ...MISTAKES])('programs whose mistake is %s', async (mistake) =>
  expect(await misjudged(mistake, 15)).toEqual([]),
);

test.each(Object.keys(PROGRAMS))('of the mutants of %s, none is misjudged', async (name) =>
  expect((await judgeMutants(name, 5, 6, 9)).misjudged).toEqual([]),
);

test('right programs in every style are right', async () =>
  expect((await verdictsOnVariety(40)).filter(({ verdict }) => verdict !== 'right')).toEqual([]));

const unit = (vector: number[]) => vector.map((value) => value / Math.hypot(...vector));
test.each([
  [
    'radial normals',
    { normal: (normal, [x, , z]) => (Math.abs(normal[1]) < 1 && (x || z) ? unit([x, 0, z]) : normal) },
    'normals',
  ],
  ['normals with y negated', { normal: ([x, y, z]) => [x, -y, z] }, 'normals'],
  ['a sphere’s normals', { normal: (_, place) => unit(place) }, 'normals'],
  ['texture coordinates that are all 0', { uv: () => [0, 0] }, 'texture'],
  ['texture coordinates that wrap to 0', { uv: ([u, v]) => [u % 1, v] }, 'texture'],
  ['texture coordinates with no v', { uv: ([u]) => [u, 0] }, 'texture'],
])('%s are a fault', async (_, spoil, kind) => {
  const results = await verdictsOnVariety(15, spoil);
  expect(
    results
      .filter(({ verdict, first }) => verdict !== 'faulty' || first.kind !== kind)
      .map(({ about }) => about),
  ).toEqual([]);
});

test('a mirrored texture is a note, whichever way the program turns', async () => {
  for (const { bytes, style } of [0, 1, 2, 3, 4, 5].map((seed) => rightProgram(seed, { uv: (uv) => uv }))) {
    const { verdict, notes } = await checkFile('a.obj', bytes, {});
    // v goes up, so lettering reads forwards if u goes anticlockwise about that direction.
    expect([verdict, notes.some(({ kind }) => kind === 'mirrored-texture')]).toEqual([
      'right',
      style.direction < 0,
    ]);
  }
});

test('a patterned vase is unproven against its document, and not faulty', async () => {
  const design = readDocument(readFileSync('examples/faceted-planter.bezier', 'utf8'));
  expect(
    (await checkFile('a.stl', await bytesOf('stl', { shape: shapeOfDesign(design) }), { design })).verdict,
  ).toBe('unproven');
});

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
    const design = {
      ...document,
      sampling,
      surface: {
        ...document.surface,
        pattern: undefined,
        smoothAlong: false,
        smoothAround: false,
        ...settings,
      },
    };
    const shape = shapeOfDesign(design);
    for (const format of ['off', 'obj', 'stl', 'ply'])
      for (const reference of [{}, { design, steps: settings.steps }]) {
        const { faults, verdict, revolution } = await checkFile(
          `a.${format}`,
          await bytesOf(format, { shape }),
          reference,
        );
        expect([faults.map(({ message }) => message), revolution?.steps], format).toEqual([
          [],
          settings.steps,
        ]);
        if ('design' in reference || !settings.angle) expect(verdict, format).toBe('right');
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
  const box = (faces: string[], reference = {}) =>
    checkFile(
      'box.off',
      utf8(['OFF', `8 ${faces.length} 0`, ...corners, ...faces.map((face) => `4 ${face}`)].join('\n')),
      reference,
    );
  const reversed = (face: string) => face.split(' ').reverse().join(' ');

  test('gets only the general checks', async () => {
    expect(await box(FACES)).toMatchObject({
      verdict: 'unproven',
      basis: expect.stringContaining('winding'),
    });
    expect((await box(FACES, { steps: 4 })).verdict).toBe('faulty');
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

  const at = (t: number) => [30 * t + 30 * t * t - 20 * t ** 3, 60 * t * (1 - t) * (1 - 2 * t)];
  const tenths = [...Array(11).keys()].map((i) => i / 10);
  test.each([
    ['backwards', tenths.toReversed(), 'right', /end to its start/],
    [
      'backwards, without its start',
      tenths.slice(1).toReversed(),
      'faulty',
      /only starts at t = 0.1 .*point 10/,
    ],
    ['backwards, without its end', tenths.slice(0, -1).toReversed(), 'faulty', /stops at t = 0.9.*point 1 /],
    [
      'without a middle sample',
      tenths.toSpliced(4, 1),
      'faulty',
      /1 sample is left out: t jumps from 0.3 to 0.5/,
    ],
    ['shuffled', tenths.with(3, 0.7).with(7, 0.3), 'faulty', /out of order/],
    ['with only its ends', [0, 1], 'faulty', /only the ends/i],
    ['with its last point twice', [...tenths, 1], 'faulty', /repeats/],
    ['one past the end', [...tenths, 1.1], 'faulty', /one past the end/],
    ['unevenly spaced', tenths.map((t) => t * t), 'unproven', /not evenly spaced/],
    ['halved where it bends', [0, 0.125, 0.25, 0.5, 0.75, 0.875, 1], 'unproven', /not evenly spaced/],
  ])('%s', async (_, ts, verdict, message) => {
    const bytes = utf8(
      ts
        .map((t) =>
          at(t)
            .map((value) => value.toFixed(4))
            .join(' '),
        )
        .join('\n'),
    );
    const report = await checkFile('test.txt', bytes, { design });
    expect([report.verdict, [...report.faults, ...report.notes][0].message]).toEqual([
      verdict,
      expect.stringMatching(message),
    ]);
    if (verdict !== 'right')
      expect((await checkFile('test.txt', bytes, { design, samples: 11 })).verdict).toBe('faulty');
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
