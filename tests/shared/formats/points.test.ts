import { describe, expect, test } from 'vitest';
import { parsePointList } from '../../../shared/formats/points/point-list';
import { readPoints } from '../../../shared/formats/points/read';
import { decodeText } from '../../../shared/formats/common/text';
import { refusal, utf8 } from './support';

const CLEAN = [
  [20, 0],
  [35.5, -4],
  [10, 62.25],
];

/** The clean points, each written by a template. */
const each = (write: (x: number, y: number, i: number) => string, separator = '\n') =>
  CLEAN.map(([x, y], i) => write(x, y, i)).join(separator);
const plain = each((x, y) => `${x} ${y}`);
const csv = each((x, y) => `${x},${y}`);
const swapped = each((x, y) => `${y},${x}`);
const commas = (text: string) => text.replaceAll('.', ',');
const noticesOf = (text: string) =>
  readPoints(text)
    .notices.map(({ message }) => message)
    .join('\n');

describe('forms that give the clean points with no notice', () => {
  test.each(
    Object.entries({
      CRLF: plain.replaceAll('\n', '\r\n'),
      CR: plain.replaceAll('\n', '\r'),
      'doubled CR': plain.replaceAll('\n', '\r\r\n'),
      'Ctrl-Z': `${plain}\n\x1a`,
      'tabs that align': '20\t\t0\n35.5\t-4\n\t10\t\t62.25',
      'no-break spaces': plain.replaceAll(' ', '\xa0'),
      'full-width commas': csv.replaceAll(',', '，'),
      semicolons: each((x, y) => `${x};${y}`),
      'mixed separators': '20 0\n35.5,-4\n10, 62.25',
      'decimal commas and semicolons': commas(each((x, y) => `${x};${y}`)),
      'decimal commas and spaces': commas(plain),
      'decimal commas and tabs': commas(each((x, y) => `${x}\t${y}`)),
      'three decimals after commas': commas(each((x, y) => `${x.toFixed(3)} ${y.toFixed(3)}`)),
      'decimal commas in quotes': each((x, y) => `"${commas(`${x}`)}","${commas(`${y}`)}"`),
      'decimal commas in tuples': each((x, y) => `(${commas(`${x}`)}, ${commas(`${y}`)})`),
      'decimal commas in named tuples': each((x, y, i) => commas(`B(${i / 2}) = (${x}; ${y})`)),
      'decimal commas quoted only where needed': '20,0\n"35,5",-4\n10,"62,25"',
      'title with a date': `Vase, 2024-03-01 12:30\n${csv}`,
      'title that names both columns': `Height and radius\n${each((x, y) => `${x} ${y} 0`)}`,
      'header without the column of zeros': `x,y\n${each((x, y) => `${x},${y},0`)}`,
      'C array over several lines': '{{20, 0}, {35.5, -4},\n {10, 62.25}}',
      quotes: each((x, y) => `"${x}","${y}"`),
      'single quotes': each((x, y) => `'${x}', '${y}'`),
      'whole rows in quotes': each((x, y) => `"${x},${y}"`),
      tuples: each((x, y) => `(${x},${y})`),
      braces: `{\n${each((x, y) => `  {${x.toFixed(2)}f, ${y.toFixed(2)}f},`)}\n};`,
      'exponents and signs': '+2e1 0E+00\n3.55E+01 −4.\n.1e2 6.225D+01',
      units: each((x, y) => `${x} mm, ${y}mm`),
      comments: `# one\n// two, 3 4\n% 5 6\n20 0 # foot\n35.5 -4// belly\n10 62.25 % rim "5\n`,
      'empty rows and trailing separators': `\n,,\n20,0,\n\n"",""\n35.5,-4,,\n  \n10,62.25,\n,,\n`,
      'empty first column': `,x,y\n${each((x, y) => `,${x},${y}`)}`,
      header: `X,Y\n${csv}`,
      'title and header': `My vase\n\nx y\n${plain}`,
      'title with trailing separators': `My vase,,\nx,y,\n${each((x, y) => `${x},${y},`)}`,
      'title that holds a column name': `Height profile\n${plain}`,
      'header in another script': `横,縦\n${csv}`,
      'y before x': `y,x\n${swapped}`,
      'height before radius': `"Height (mm)","Radius (mm)"\n${swapped}`,
      'spaced names with units': `Height [mm] Radius [mm]\n${swapped.replaceAll(',', ' ')}`,
      'German names': `Höhe;Breite\n${commas(swapped.replaceAll(',', ';'))}`,
      'z and r': `z r\n${swapped.replaceAll(',', ' ')}`,
      'compound names': `pos_y,posX\n${swapped}`,
      'header in a comment': `# height radius\n${swapped.replaceAll(',', ' ')}`,
      'prose in a comment': `# y is up, x is out\n${csv}`,
      'row of units': `height,radius\nmm,mm\n${swapped}`,
      'Excel separator line': `sep=;\nx;y\n${each((x, y) => `${x};${y}`)}`,
      count: `3\n${plain}`,
      'count in words': `3 points\n${plain}`,
      'named count': `n = 3\nx,y\n${csv}`,
      'named index': `i,x,y\n${each((x, y, i) => `${10 * i},${x},${y}`)}`,
      'index headed #': `#,y,x\n${each((x, y, i) => `${i + 1},${y},${x}`)}`,
      'pandas CSV': `,x,y\n${each((x, y, i) => `${i},${x},${y}`)}`,
      'pandas print': `      y      x\n${each((x, y, i) => `${i}  ${y}  ${x}`)}`,
      'R matrix': `     [,1] [,2]\n${each((x, y, i) => `[${i + 1},] ${x} ${y}`)}`,
      'names with spare words': `Y value X value\n${swapped.replaceAll(',', ' ')}`,
      'R table': `"x" "y"\n${each((x, y, i) => `"${i + 1}" ${x} ${y}`)}`,
      'named t': `t\tx\ty\n${each((x, y, i) => `${i / 7}\t${x}\t${y}`)}`,
      'third column of zeros': each((x, y) => `${x} ${y} 0.0`),
      'named third column of zeros': `x,y,z\n${each((x, y) => `${x},${y},-0`)}`,
      Markdown: `| y | x |\n|---|---|\n${each((x, y) => `| ${y} | ${x} |`)}`,
      'x = 1, y = 2': each((x, y) => `x = ${x}, y = ${y}`),
      'y=2 x=1': each((x, y) => `y=${y} x=${x}`),
      'x[0] = 1': each((x, y, i) => `x[${i}] = ${x}  y[${i}] = ${y}`),
      't, x and y named': each((x, y, i) => `t=${i / 2} x=${x} y=${y}`),
      'P0: (1, 2)': each((x, y, i) => `P${i}: (${x}, ${y})`),
      'P[0] = (1,2)': each((x, y, i) => `P[${i}] = (${x},${y})`),
      'Point 1: 1 2': each((x, y, i) => `Point ${i + 1}: ${x} ${y}`),
      '0: 1,2': each((x, y, i) => `${i}: ${x},${y}`),
      'Point 1: x=1, y=2': each((x, y, i) => `Point ${i + 1}: x=${x}, y=${y}`),
      't = 0.5 -> (1, 2)': each((x, y, i) => `t = ${i / 2} -> (${x}, ${y})`),
      'letters as labels': each((x, y, i) => `${'ABC'[i]},${x},${y}`),
      'Java points': each((x, y) => `Point2D.Double[${x}, ${y}]`),
      'named fields in brackets': each((x, y) => `Point(x=${x}, y=${y})`),
      'JSON on one line': JSON.stringify(CLEAN),
      'indented JSON': JSON.stringify(CLEAN, null, 2),
      'JSON objects': JSON.stringify(CLEAN.map(([x, y]) => ({ y, x }))),
      'indented JSON objects': JSON.stringify(
        CLEAN.map(([x, y]) => ({ x, y })),
        null,
        2,
      ),
      'Python list': `points = [${each((x, y) => `(${x}, ${y})`, ', ')}]`,
      'numpy print': '[[20.    0.  ]\n [35.5  -4.  ]\n [10.   62.25]]',
      'numpy repr': 'array([[20.  ,  0.  ],\n       [35.5 , -4.  ],\n       [10.  , 62.25]], dtype=float32)',
      'numpy scalars': each((x, y) => `(np.float64(${x}), np.float64(${y}))`),
      'list of numpy arrays': `[${each((x, y) => `array([${x}, ${y}])`, ', ')}]`,
      MATLAB: `P = [${each((x, y) => `${x} ${y}`, '; ')}];`,
      'MATLAB on lines': `[${each((x, y) => `${x} ${y}`, ';\n')}]`,
      'as for --points': each((x, y) => `${x},${y}`, ' '),
      'a list for each coordinate': 'x = [20, 35.5, 10]\ny = [0, -4, 62.25]',
      'a row for each coordinate': 'y,0,-4,62.25\nx,20,35.5,10',
    }),
  )('%s', (_, text) => expect(readPoints(text)).toEqual({ points: CLEAN, notices: [] }));
});

describe('forms that give the clean points and say what was assumed', () => {
  test.each([
    [each((x, y, i) => `${i} ${x} ${y}`), /column 1 as row numbers/],
    [each((x, y, i) => `${i + 1}. ${x} ${y} 0`), /column 1 as row numbers/],
    [each((x, y, i) => `${i / 2} ${x} ${y}`), /column 1 as values of t/],
    [`Nr;Breite;Länge\n${each((x, y, i) => `${i + 1};${x};${y}`)}`, /row numbers/],
    ['Start: (20, 0)\nThen: (35.5, -4)\nEnd: (10, 62.25)', /label differs/],
    [`2014 graphics exercise\n${plain}`, /as a title/],
    [`${plain}\nProcess finished with exit code 0`, /text after the points/],
    [`2\n${plain}`, /2 as the degree/],
    [`Curve of degree 2 with 3 points\n${plain}`, /as a title/],
    [`Exercise 2\n${plain}`, /as a title/],
    [`${plain}\nDone.`, /text after the points: "Done."/],
    [`${plain}\nLength: 80.4`, /text after the points/],
    ['20 0 foot\n35.5 -4\n10 62.25 (the rim)', /text beside the numbers, such as "foot"/],
    [
      'name,x,y,note\nfoot,20,0,\n"belly, wide",35.5,-4,ring 2\nPoint 3,10,62.25,#4',
      /columns "name", "note"/,
    ],
    [`diameter,height\n${each((x, y) => `${2 * x},${y}`)}`, /halved/],
    [`r (cm),h (cm)\n${csv}`, /as millimetres/],
  ])('%j', (text, notice) => {
    expect(readPoints(text).points).toEqual(CLEAN);
    expect(noticesOf(text)).toMatch(notice);
  });
});

describe('refusals', () => {
  test.each([
    ['', /there are no points/],
    ['hello\nworld', /there are no points/],
    ['x,y\n1,2\n3,(5)\n6,7', /line 3, column 4: "\(5\)" is not a number/],
    ['(5),2\n3,4\n6,7', /line 1, column 2/],
    ['x,y\n,2\n3,4\n6,7', /line 2.*no value for "x"/],
    ['Shape (2, 2)\n1 2\n3 4', /line 1.*may or may not be a point/],
    ['1 2\n3 4\nCentre: (2, 3)', /line 3.*may or may not be a point/],
    ['1/2 3\n4 5\n6 7', /line 1, column 1: "1\/2" is not a number/],
    ['1\n2\n3', /line 1, column 1: the row has 1 number/],
    ['1 2\n3 nan\n5 6', /line 2, column 3: "nan" is not a finite number/],
    ['-nan(ind) 2\n3 4', /line 1, column 1: .* not a finite/],
    ['nan nan\n3 4', /line 1, column 1: .* not a finite/],
    ['1 2\r\n-inf 4', /line 2, column 1: .* not a finite/],
    ['1 2\n3 -1.#IND00', /line 2, column 3: "-1.#IND00" is not a finite/],
    ['1,2\n#N/A,4\n5,6', /line 2, column 1: "#N\/A"/],
    ['1;2\n#DIV/0!;#DIV/0!\n5;6', /line 2, column 1/],
    ['1,2\n#####,4\n5,6', /line 2, column 1/],
    ['1 2\n3 1e999', /line 2, column 3: "1e999" is too large/],
    ['1 2\n3 4O\n5 6', /line 2, column 3: "4O" is not a number/],
    ['1O 2\n3 4\n5 6', /line 1, column 1: "1O" is not a number/],
    ['1 abc\n3 4\n5 6', /line 1, column 3: "abc" is not a number/],
    ['1 2\n3 4\nabc 6', /line 3, column 1: "abc" is not a number/],
    ['1 2\n3 4\n5', /line 3, column 1: the row has 1 number where 2/],
    ['1 2\n3 4 5\n6 7', /line 2, column 5: the row has 3 numbers where 2/],
    ['1 2\n3 40%\n6 7', /line 2, column 3: "40%"/],
    ['x,y\n1,2\n,4\n5,6', /line 3.*no value for "x"/],
    ['x,y\n1,2\nabc,def\n5,6', /line 3, column 1: "abc"/],
    ['x,y\n1,abc\n3,4\n5,6', /line 2, column 3: "abc"/],
    [',x,y\n0,1,2\n1,,4', /line 3.*no value for "x"/],
    ['x,y\n1,5,2,5\n3,5,4,5', /line 2.*semicolons/],
    ['x,y\n20,0\n35,5,4\n10,62', /line 3.*semicolons/],
    ['x,y\n35,5,4\n20,5,1\n10,5,62', /line 2.*semicolons/],
    ['10,5,2,5\n3,5,4,5', /line 1: there are 4 columns.*--columns/],
    ['1,234\t5,678\n2,000\t7,500', /line 1, column 1: "1,234" could mean 1.234 or 1234/],
    ['1.234;2,5\n3;4,5', /line 1, column 1: "1.234" could mean/],
    ['0;0\n1,5\n2;3', /line 2.*1 number/],
    ['4\n1 2\n3 4', /line 1, column 1: the count is 4, but the file holds 2 points/],
    ['Control points\n1 2\n3 4\nCurve\n5 6', /line 4, column 1: "Curve" is not a number/],
    ['P0: (1, 2)\nP1: (3, 4)\nP2: (5', /line 3/],
    ['(1, 2)\n(3, abc)\n(5, 6)', /line 2, column 5: "abc"/],
    ['[[1, 2], [3], [5, 6]]', /line 1, column 11/],
    ['[[1, 2], [3, 4], [5, 6', /line 1, column 19/],
    ['(1, 2) (a, b) (5, 6)', /line 1, column 9/],
    ['[[1. 2.]\n ...\n [5. 6.]]', /line 2, column 2/],
    ['[[1, 2], ..., [5, 6]]', /line 1, column 10: "..." stands for/],
    ['p = (1, 2) tangent = (0, 1)\np = (3, 4) tangent = (1, 0)', /several different pairs/],
    ['(1, 2) (0, 1)\n(3, 4) (1, 0)\n(5, 6) (1, 0)', /several different pairs/],
    ['x1,y1,x2,y2\n1,2,3,4', /"x1" and "x2" name the same/],
    ['x,y,w\n1,2,1\n3,4,0', /point 2 has the weight 0/],
  ])('%j', (text, message) => expect(refusal(() => readPoints(text))).toMatch(message));

  test('megabytes of one word', () => {
    expect(refusal(() => readPoints(`# ${'€'.repeat(1e7)}\n${'€'.repeat(1e7)}`))).toMatch(/line 2.*too long/);
  });

  test('short rows under a very wide header', () => {
    expect(refusal(() => readPoints(`x,y${',a'.repeat(1900)}\n${'1,2\n'.repeat(11_000)}`))).toMatch(
      /limit of 20,000,000 cells/,
    );
  });

  test('more rows than the limit', () => {
    expect(refusal(() => readPoints('1 2\n'.repeat(1_000_001)))).toMatch(/limit of 1,000,000/);
  });
});

test('a first row that could count the rows and columns is kept, with a notice', () => {
  expect(readPoints('2 2\n1.5 2.5\n3.5 4.5').points).toHaveLength(3);
  expect(noticesOf('2 2\n1.5 2.5\n3.5 4.5')).toMatch(/took the first row as a point/);
});

test('a third column that is not zero is kept', () => {
  expect(readPoints('5 0 0\n1 2 3').points).toEqual([
    [5, 0, 0],
    [1, 2, 3],
  ]);
  expect(readPoints('x y z\n0 5 1\n1 2 3').points).toEqual([
    [0, 5, 1],
    [1, 2, 3],
  ]);
});

test('x that happens to count up is not an index when z is zero', () => {
  expect(readPoints('0 5 0\n1 7 0\n2 6 0').points).toEqual([
    [0, 5],
    [1, 7],
    [2, 6],
  ]);
});

test('thousands separators, where the file shows which mark is which', () => {
  const points = [
    [1234.5, 2],
    [3, 4000],
  ];
  for (const text of [
    '"1,234.5",2\n3,"4,000"',
    '1.234,5;2\n3;4.000,0',
    "1'234.5;2\n3;4'000",
    '1\u202f234,5;2\n3;4\xa0000',
  ])
    expect(readPoints(text).points).toEqual(points);
});

test('one row from a spreadsheet is one point, and pairs in a line are a list', () => {
  expect(readPoints('1,5\t2,5').points).toEqual([[1.5, 2.5]]);
  expect(readPoints('1,5 2,5').points).toEqual([
    [1, 5],
    [2, 5],
  ]);
});

test('weights and joins, as the table of points copies them', () => {
  const text = 'x\ty\tweight\tjoin\n1\t0\t\tcorner\n1\t1\t0.5\t\n0\t1\t1\tsmooth';
  expect(readPoints(text)).toEqual({
    points: [
      [1, 0],
      [1, 1],
      [0, 1],
    ],
    weights: [1, 0.5, 1],
    notices: [],
  });
});

describe('encodings', () => {
  const text = 'Höhe\n1 –2';
  const little = Buffer.from(text, 'utf16le');
  test.each(
    Object.entries({
      'UTF-8': utf8(text),
      'UTF-8 with a mark': utf8(`\ufeff${text}`),
      'UTF-16 LE with a mark': Buffer.from(`\ufeff${text}`, 'utf16le'),
      'UTF-16 BE with a mark': Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
      'UTF-16 LE': little,
      'UTF-16 BE': Buffer.from(little).swap16(),
      'Windows 1252': Buffer.from('H\xf6he\n1 \x962', 'latin1'),
    }),
  )('%s', (_, bytes) => expect(decodeText(bytes)).toBe(text));
});

describe('a list of points in one line', () => {
  test.each(['0,0 10,-2.5', ' 0, 0   1e1 ,−2.5 ', '(0,0), (10,-2.5)', '0,0;+10,-2.5', '[[0,0],[10,-2.5]]'])(
    '%j',
    (text) => {
      expect(parsePointList(text)).toEqual([
        [0, 0],
        [10, -2.5],
      ]);
    },
  );
  test('in 3D', () => expect(parsePointList('1,2,3')).toEqual([[1, 2, 3]]));
  test.each([
    ['', /no points/],
    ['1 2', /"1" is not a point/],
    ['1,2,3,4', /is not a point/],
    ['1,nan', /"nan" in "1,nan" is not a number/],
    ['0x10,1', /is not a number/],
    ['1,1e300', /too large/],
    ['1,2 3,4,5', /3 coordinates, but the first point has 2/],
  ])('refuses %j', (text, message) => expect(refusal(() => parsePointList(text))).toMatch(message));
});
