import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readOff } from '../../../shared/formats/off/read';
import { Scanner } from '../../../shared/formats/common/mesh/scanner';
import { boundsOf } from '../../../shared/mesh/bounds';
import { binaryOff } from './samples';
import { corpusFile, hasCorpus, refusal, utf8 } from './support';

function read(text: string) {
  const { mesh, notices } = readOff(utf8(text));
  return { mesh, notices };
}

const VERTICES = ['0 0 0', '1.5 0 0', '1.5 2 0', '0 2 0'];
const FACES = '3 0 1 2\n3 0 2 3\n';
const body = (vertex = (line: string) => line) => `${VERTICES.map(vertex).join('\n')}\n${FACES}`;
const PLAIN = `OFF\n4 2 5\n${body()}`;
const SQUARE = {
  positions: Float64Array.of(0, 0, 0, 1.5, 0, 0, 1.5, 2, 0, 0, 2, 0),
  faceStarts: Uint32Array.of(0, 3, 6),
  indices: Uint32Array.of(0, 1, 2, 0, 2, 3),
};

describe('dialects of one mesh', () => {
  test.each(
    Object.entries({
      plain: PLAIN,
      'no final line end': PLAIN.trim(),
      CRLF: PLAIN.replaceAll('\n', '\r\n'),
      CR: PLAIN.replaceAll('\n', '\r'),
      'byte-order mark': `\ufeff${PLAIN}`,
      'no keyword': `4 2 0\n${body()}`,
      'counts on the keyword line': `OFF 4 2 0\n${body()}`,
      'counts glued to the keyword': `\t OFF4 2 5 # note\n${body()}`,
      'no edge count': `OFF\n\n4 2\n\n${body()}`,
      'a count on each line': `OFF\n4\n2\n5\n${body()}`,
      comments: `# a, b\nOFF # c\n4 2 0\n# 1,5 2 3\n${body((line) => `${line}#d`)}# end`,
      commas: `OFF\n4 2 0\n${body((line) => line.replaceAll(' ', ', '))}`,
      'commas alone': PLAIN.replaceAll(' ', ','),
      'decimal commas': PLAIN.replaceAll('.', ','),
      'two coordinates': `OFF\n4 2 0\n${body((line) => line.slice(0, -2))}`,
      'nOFF in 2D': `nOFF\n2\n4 2 0\n${body((line) => line.slice(0, -2))}`,
      homogeneous: `4OFF\n4 2 0\n0 0 0 1\n3 0 0 2\n6 8 0 4\n0 1 0 .5\n${FACES}`,
      'indices as floats': PLAIN.replace('3 0 2 3', '3.0 0.0 2.000e+00 3.'),
      'wrapped in braces': `{ = ${PLAIN.trim()}}`,
      'appearance block': `{ appearance { +edge material { alpha 1 } }\n${PLAIN}}\n`,
      'two vertices a line': `OFF\n4 2 0\n0 0 0 1.5 0 0\n1.5 2 0 0 2 0\n${FACES}`,
      'a face over two lines': PLAIN.replace('3 0 2 3', '3 0\n2 3'),
      'one line': PLAIN.replaceAll('\n', ' '),
      'a token a line': PLAIN.replaceAll(' ', '\n'),
    }),
  )('%s', (_, text) => expect(read(text)).toEqual({ mesh: SQUARE, notices: [] }));

  test('UTF-16', () => expect(readOff(Buffer.from(`\ufeff${PLAIN}`, 'utf16le')).mesh).toEqual(SQUARE));

  test.each([
    [false, true],
    [false, false],
    [true, true],
    [true, false],
  ])('binary: little-endian %s, colour counts %s', (little, counts) => {
    expect(readOff(binaryOff(little, counts ? [] : undefined)).mesh).toEqual(SQUARE);
  });
});

describe('colours', () => {
  const faceColours = (first: string, second: string) => [
    ...read(`OFF\n3 2\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2 ${first}\n2 0 1 ${second}`).mesh.faceColours!,
  ];

  test('0 to 1, or 0 to 255, face by face', () =>
    expect(faceColours('1 0.2 0', '255 1 0 128')).toEqual([255, 51, 0, 255, 255, 1, 0, 128]));
  test('a face without one has alpha 0', () =>
    expect(faceColours('', '0 0 1')).toEqual([0, 0, 0, 0, 0, 0, 255, 255]));
  test('alpha 0 throughout is opaque', () =>
    expect(faceColours('9 9 9 0', '0 0 1 0')).toEqual([9, 9, 9, 255, 0, 0, 255, 255]));
  test('map indices give a colour each', () => {
    const [same, different] = [faceColours('34', '34'), faceColours('34', '36')];
    expect(same.slice(0, 4)).toEqual(same.slice(4));
    expect(different.slice(0, 3)).not.toEqual(different.slice(4, 7));
  });
  test('in a binary file', () =>
    expect([...readOff(binaryOff(false, [1, 0, 0.2])).mesh.faceColours!.slice(4)]).toEqual([
      255, 0, 51, 255,
    ]));
  test.each(['OFF', 'COFF'])('on vertices under %s', (keyword) => {
    const { mesh } = read(`${keyword}\n4 2\n${body((line) => `${line} 0 128 255`)}`);
    expect(mesh).toEqual({
      ...SQUARE,
      vertexColours: Uint8Array.from(VERTICES.flatMap(() => [0, 128, 255, 255])),
    });
  });
  test('between a normal and texture coordinates', () => {
    const { mesh } = read('STCNOFF\n1 0 0\n1 2 3  0 0 -2  1 0 0 1  0.5 0.25');
    expect([...mesh.normals!, ...mesh.vertexColours!, ...mesh.uvs!]).toEqual([
      0, 0, -1, 255, 0, 0, 255, 0.5, 0.25,
    ]);
  });
  test('unannounced normals are not colours', () => {
    expect(read(`OFF\n4 2\n${body((line) => `${line} 0 0 -1`)}`)).toEqual({
      mesh: SQUARE,
      notices: [{ message: expect.stringMatching(/not colours/) }],
    });
  });
});

test('points, lines and polygons of any size keep their indices', () => {
  const { mesh } = read(`OFF\n4 4\n${VERTICES.join('\n')}\n1 3\n2 0 1\n7 0 1 2 3 0 1 2\n1 0`);
  expect([...mesh.faceStarts]).toEqual([0, 1, 3, 10, 11]);
  expect([...mesh.indices]).toEqual([3, 0, 1, 0, 1, 2, 3, 0, 1, 2, 0]);
});

test('what is left out gets a notice', () => {
  expect(read(`${PLAIN}3 1 2 3\n`).notices).toEqual([
    { line: 9, message: expect.stringMatching(/what follows the 4 vertices and 2 faces/) },
  ]);
  expect(read('nOFF\n4 1 0 0\n1 2 3 4').notices[0].message).toMatch(/first 3 of each vertex's 4/);
});

describe('refusals', () => {
  test.each([
    ['hello', /not an OFF mesh/],
    ['OFF', /ends before the count of vertices/],
    ['OFF\n-4 2 0', /line 2, column 1: the count of vertices should be a whole number, not "-4"/],
    ['OFF\n2000000000 1 0\n0 0 0', /line 2.*2,000,000,000 vertices are past the limit/],
    ['OFF\n3 2000000000 0\n0 0 0', /limit of 20,000,000/],
    ['OFF\n50000000 1 0\n0 0 0', /too short for 50,000,000 vertices/],
    ['nOFF\n1000 90000 0 0\n0 0 0', /cut off/],
    ['nOFF\n2000000000 1 0 0\n0 0 0', /dimension/],
    [PLAIN.replace('3 0 2 3', '2000000000 0 2 3'), /line 8.*face 1/],
    [PLAIN.slice(0, 22), /line 4.*ends after 1 of its 4 vertices/],
    [PLAIN.slice(0, -8), /line 7.*ends after 1 of its 2 faces/],
    [PLAIN.slice(0, -3), /line 8.*cut off/],
    [
      PLAIN.replace('3 0 2 3', '3 0 2 4'),
      /line 8, column 7: face 1 uses vertex 4, .* 0 to 3; OFF counts from 0/,
    ],
    [PLAIN.replace('3 0 2 3', '3 0 -2 3'), /line 8, column 5: face 1 uses vertex -2/],
    [PLAIN.replace('3 0 1 2', '3 0 1'), /line 7.*face 0 lists 2 of its 3/],
    [PLAIN.replace('1.5 2 0', '1.5 2'), /line 5, column 1: vertex 2 has 2 numbers where 3/],
    [PLAIN.replace('1.5 2 0', '1.5 2').replace('3 0 1 2', '3 2 1 0'), /line 5.*vertex 2 has 2 numbers/],
    [PLAIN.replace('4 2 5', '5 2 5'), /line 7.*check it, and the count of vertices/],
    [PLAIN.replace('1.5 2 0', '1.5 nan 0'), /line 5, column 5: "nan" is not a finite number/],
    [PLAIN.replace('1.5 2 0', '1.5 2 -1.#IND'), /line 5, column 7: "-1.#IND" is not a finite/],
    [PLAIN.replace('1.5 2 0', '1.5 2x 0'), /line 5, column 5: "2x" is not a number/],
    [PLAIN.replace('1.5 2 0', '1.5 2e200 0'), /line 5.*coordinates must lie within/],
    ['4OFF\n5 10 10 5\n', /4D polytope/],
    ['4OFF\n1 0 0\n1 1 1 0', /4D polytope/],
  ])('%j', (text, message) => expect(refusal(() => read(text))).toMatch(message));

  test('a binary file that is cut off', () => {
    expect(refusal(() => readOff(binaryOff(false, []).subarray(0, 50)))).toMatch(
      /at byte 47, the file ends after 2 of its 4 vertices/,
    );
  });
});

test('numbers are rounded as the language rounds them', () => {
  const digits = (most: number) =>
    fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength: most, size: 'max' });
  const spelt = fc
    .tuple(fc.constantFrom('', '-', '+'), digits(8), digits(18), fc.option(fc.integer({ min: -30, max: 30 })))
    .map(([sign, whole, part, power]) => `${sign}${whole}.${part}${power === null ? '' : `e${power}`}`);
  const printed = fc.double({ noNaN: true, noDefaultInfinity: true }).map(String);
  // Exactly halfway between two doubles, and one unit of the last digit to either side.
  const ties = fc
    .tuple(fc.bigInt(2n ** 52n, 2n ** 53n), fc.constantFrom('.5', '.4999', '.5001', '.50'))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(fc.oneof(spelt, printed, ties), (text) =>
      Object.is(new Scanner(utf8(text), 0).number(), Number(text)),
    ),
    { seed: 1, numRuns: 30_000 },
  );
});

test.skipIf(!hasCorpus)('every public file gives the counts and bounds of its manifest', () => {
  for (const { file, vertices, faces, bbox } of JSON.parse(corpusFile('off/manifest.json').toString())) {
    const bytes = corpusFile(`off/${file}`);
    if (!bbox) {
      expect(refusal(() => readOff(bytes))).toMatch(/4D polytope/);
      continue;
    }
    const { mesh } = readOff(bytes);
    const { min, max } = boundsOf(mesh.positions);
    expect([mesh.positions.length / 3, mesh.faceStarts.length - 1, min, max], file).toEqual([
      vertices,
      faces,
      ...bbox,
    ]);
  }
});

test('the quick way through plain vertices rounds in the same way', () => {
  const decimal = fc.tuple(fc.integer(), fc.nat(12)).map(([value, places]) => (value / 7919).toFixed(places));
  const vertices = fc.sample(fc.tuple(decimal, decimal, decimal), { seed: 5, numRuns: 1000 });
  const { mesh } = read(`OFF\n1000 0 0\n${vertices.map((vertex) => vertex.join(' ')).join('\n')}`);
  expect([...mesh.positions]).toEqual(vertices.flat().map(Number));
});
