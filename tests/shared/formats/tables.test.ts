import { describe, expect, test } from 'vitest';
import { chainPointAt } from '../../../shared/curve/chain';
import { chainOf } from '../../../shared/document/profile';
import { flagsFor, type ImportChoice } from '../../../shared/formats/import/choice';
import { importTable } from '../../../shared/formats/import/from-table';
import { readTable } from '../../../shared/formats/points/read';
import { readSwp } from '../../../shared/formats/swp/read';
import { refusal } from './support';

function opened(text: string, choice: ImportChoice = {}, read = readTable) {
  const { table, notices } = read(text);
  const { design, ...result } = importTable(table, choice);
  const said = [...notices, ...result.notices, ...result.onTurning]
    .map(({ message, otherwise }) => `${message} ${otherwise ? flagsFor(otherwise) : ''}`)
    .join('\n');
  return { ...design, said, points: design.profile.points.map(({ x, y }) => `${x},${y}`).join(' ') };
}

describe('a header that names the radius', () => {
  test.each(['x,r', 'x_mm,r_mm', '# x r', 'X (mm)\tRadius (mm)', 'x r', 'R;X'])(
    '%s lies along x',
    (header) => {
      const rows = header.startsWith('R') ? '0;0\n15;50\n20;100' : '0,0\n50,15\n100,20';
      const { points, surface, said } = opened(
        `${header}\n${header.includes('\t') ? rows.replaceAll(',', '\t') : rows}`,
      );
      expect([points, surface.axis, said]).toEqual(['0,0 50,15 100,20', { along: 'x', at: 0 }, '']);
    },
  );

  test.each([
    ['x,diameter\n0,0\n9,4', '0,0 9,2', 'x'],
    ['station radius\n0 1\n9 4', '1,0 4,9', undefined],
    ['axial position [mm];radial position [mm]\n0;1\n9;4', '1,0 4,9', undefined],
    ['x,r,M\n0,1,2\n9,4,3', '0,1 9,4', 'x'],
    ['x,y,r\n0,1,2\n9,40,3', '0,1 9,40', undefined],
  ])('%j', (text, points, along) => {
    expect([opened(text).points, opened(text).surface.axis?.along]).toEqual([points, along]);
    expect(opened(text).said).not.toContain('--unit');
  });
});

describe('units', () => {
  test.each([
    ...[
      'x[meter] y[meter]',
      'x (m),y (m)',
      'r_m,h_m',
      'r_m h_m',
      'x/m;y/m',
      'x in m, y in m',
      'x,y\nm,m',
      '# units: m',
      '# in metres',
      '"R [Meter]","Höhe [Meter]"',
      'rayon (mètres);hauteur (mètres)',
    ].map((header) => [header, 'm']),
    ...['x_cm,y_cm', 'x cm, y cm', '# centimeters'].map((header) => [header, 'cm']),
    ...[
      'x (in),y (in)',
      'x_in,r_in',
      'Radius (inches),Height (inches)',
      'x [in.] y [in.]',
      'x ("),y (")',
    ].map((header) => [header, 'in']),
  ])('%j prompts for --unit %s', (header, unit) => {
    const text = `${header}\n${header.includes(';') ? '1;2\n3;40' : '1,2\n3,40'}`;
    expect(opened(text).points).toBe('1,2 3,40');
    expect(opened(text).said).toMatch(new RegExp(`--unit ${unit}$`, 'm'));
    expect(opened(text, { unit }).said).not.toContain('--unit');
  });

  test.each([
    'x (mm),y (mm)',
    '# points in order',
    'A diameter study',
    'x,y,speed (m/s)',
    'x,y,wall (cm)',
    '# made in Maya',
  ])('%j does not', (header) =>
    expect(
      opened(`${header}\n${header.includes('x,y,') ? '1,2,3\n3,40,5' : '1,2\n3,40'}`).said,
    ).not.toContain('--unit'),
  );

  test('converts the points and the axis alike, and names what it cannot convert', () => {
    const { points, surface } = opened('0.07 0\n0.03 0.1', { unit: 'm', about: { along: 'y', at: 0.01 } });
    expect([points, surface.axis]).toEqual(['70,0 30,100', { along: 'y', at: 10 }]);
    expect(opened('x (ft),y (ft)\n1,2\n3,9').said).toContain('names feet');
    expect(opened('x (cm),y (m)\n1,2\n3,9').said).toContain('centimetres and metres');
    expect(refusal(() => opened('1e11 0\n1 2', { unit: 'm' }))).toMatch(/too large/);
  });
});

describe('lines of counts', () => {
  const ROWS = '10 0\n30 20\n5 40\n15 60';
  const POINTS = '10,0 30,20 5,40 15,60';

  test.each(['4 1', '4 2', '3 4', '1\n24\n4', 'y\n24\n4', '4 3 0', '2\n4\n36'])(
    '%j is left out, with a notice',
    (counts) => {
      expect(opened(`${counts}\n${ROWS}`)).toMatchObject({
        points: POINTS,
        said: expect.stringContaining('line of counts'),
      });
    },
  );

  test('one that may as well be a point is kept, and the notice names the flag', () => {
    expect(opened(`4 0\n${ROWS}`)).toMatchObject({
      points: `4,0 ${POINTS}`,
      said: expect.stringContaining('--first-row counts'),
    });
    expect(opened(`4 0\n${ROWS}`, { firstRow: 'counts' })).toMatchObject({ points: POINTS, said: '' });
    expect(opened(`4 1\n${ROWS}`, { firstRow: 'point' })).toMatchObject({
      points: `4,1 ${POINTS}`,
      said: '',
    });
  });

  test.each([
    Array.from({ length: 11 }, (_, i) => `${10 + (i * i) / 10} ${1 + 6 * i}`).join('\n'),
    '3 1\n4 4\n7 5\n9 12',
    `4.0 1\n${ROWS}`,
    `x y\n4 1\n${ROWS}`,
  ])('a point that only happens to be the count is kept: %j', (text) => {
    expect(opened(text).profile.points).toHaveLength(text.match(/^\d/gm).length);
    expect(opened(text).said).toBe('');
  });

  test('the two sides of an airfoil may differ in length, and leave its tail open', () =>
    expect(opened('Foil\n4.0 3.0\n0 0\n0.2 0.1\n0.6 0.08\n1 0.01\n0 0\n0.5 -0.1\n1 -0.01').points).toBe(
      '1,0.01 0.6,0.08 0.2,0.1 0,0 0.5,-0.1 1,-0.01',
    ));

  test('counts that are all wrong are refused', () => {
    expect(refusal(() => opened(`1\n24\n9\n${ROWS}`))).toMatch(/the count is 1, but the file holds 4/);
    expect(refusal(() => opened(`9 7 7\n${ROWS}`))).toMatch(/line 1/);
  });

  test.each([
    '4\n10 0 30 20 5 40 15 60',
    '3\n10 0 30 20 5 40 15 60',
    '4 10 0 30 20 5 40 15 60',
    '10 0 30 20 5 40 15 60',
    '10,0,30,20,5,40,15,60',
    '10 0 0 30 20 0 5 40 0 15 60 0',
  ])('all the points on one line: %j', (text) => expect(opened(text).points).toBe(POINTS));

  test.each([
    '0 0 0 0 1 1 1 1',
    '8\n0 0 0 0 1 1 1 1',
    '1\n0 0 0 0 2 2 2 2',
    'knots: 0, 0, 0, 0, 1, 1, 1, 1',
    'Knots\n0 0 0 0 1 1 1 1',
  ])('points and then the knots %j', (knots) => {
    const { profile } = opened(`4\n${ROWS}\n${knots}`);
    expect(profile).toMatchObject({ kind: 'spline', degree: 3 });
    expect(chainPointAt(chainOf(profile), 0.5)).toEqual([(10 + 90 + 15 + 15) / 8, 30]);
  });

  test('a degree and a count above points and their knots are no point', () =>
    expect(opened(`3 4\n${ROWS}\n0 0 0 0 1 1 1 1`)).toMatchObject({
      points: POINTS,
      profile: { degree: 3 },
    }));

  test('numbers after the points that are no knots are refused', () =>
    expect(refusal(() => opened(`${ROWS}\n0 0 0 1 0 1 1 1`))).toMatch(/line 5.*8 numbers/));
});

describe('points in space', () => {
  test.each([
    ['10 0.000001 0\n20 -0.000001 30\n5 0 60', 'x and z'],
    ['7 10 0\n7 20 30\n7 5 60', 'y and z'],
    ['10 0 5\n20 30 5\n5 60 5', 'x and y'],
    ['10 0 1\n20 30 1\n5 60 1', 'x and y'],
    ['10 0 0 1\n20 0 30 1\n5 0 60 1', 'homogeneous'],
  ])('%j is flat', (text, notice) =>
    expect(opened(text)).toMatchObject({ points: '10,0 20,30 5,60', said: expect.stringContaining(notice) }),
  );

  test('columns that cannot be told apart are chosen', () => {
    const text = '5 10 0 7\n6 20 30 8\n9 5 60 2';
    expect(refusal(() => opened(text))).toContain('--columns');
    expect(opened(text, { columns: [2, 3] }).points).toBe('10,0 20,30 5,60');
    expect(refusal(() => opened(text, { columns: [2, 5] }))).toMatch(/no column 5/);
  });
});

test('only a profile that could lie along x gets the hint', () => {
  expect(opened('0 0\n50 15\n100 20').said).toContain('--about x');
  expect(opened('0 0\n50 15\n100 20', { about: { along: 'y' } }).said).toBe('');
  for (const text of ['0 0\n50 15\n100 -15', '0 0\n100 5\n90 20', 'r,h\n0,0\n100,20'])
    expect(opened(text).said).toBe('');
});

test('a column of weights gets a notice, unless knots make it a NURBS', () => {
  const arc = 'x,y,w\n10,0,1\n10,10,0.7071067811865476\n0,10,1';
  expect(opened(arc).said).toContain('left out the column "w"');
  expect(Math.hypot(...chainPointAt(chainOf(opened(`${arc}\n0,0,0,1,1,1`).profile), 0.3))).toBeCloseTo(
    10,
    12,
  );
});

describe('.swp', () => {
  const swp = (text: string) => opened(text, {}, readSwp);
  const CUBICS = 'bez2 side 5 7\n[-1 0] [-2 1] [-2 2] [-1 3] [0 4] [-3 5] [-1 6]\n';

  test('takes the curve that srev turns, with its steps', () => {
    const { profile, sampling, surface, said } = swp(
      `circ c 9 1\nbsp2 other 2 4 [0 0][1 1][2 2][3 3]\n${CUBICS}srev vase 20 side`,
    );
    expect([chainOf(profile).length, sampling.samples, surface.steps]).toEqual([2, 6, 20]);
    expect(chainPointAt(chainOf(profile), 0.25)).toEqual([-1.75, 1.5]);
    expect(said).toContain('left out 2 other');
  });

  test.each([
    [CUBICS.replace(' 7', ' 6'), /4, 7, 10/],
    [CUBICS.replace('[-1 6]', ''), /cut off/],
    [`${CUBICS}[1 2]`, /line 3.*"1" is not bez2/],
    [`${CUBICS}srev vase 20 sied`, /"sied", which is not/],
    ['bsp2 a 4 2000000', /limit of 1,000,000/],
  ])('refuses %#', (text, message) => expect(refusal(() => swp(text))).toMatch(message));
});
