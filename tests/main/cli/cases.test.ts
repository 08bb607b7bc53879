// A small file of each kind that people bring, through the built command. The figures are worked out by hand.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workspace } from './run';

const fileOf = (name: string) => join(import.meta.dirname, '../../fixtures/cases', name);

/** The volume between the axis and a line strip of [radius, height]. */
const frustums = (...points: number[][]) =>
  Math.abs(
    points.slice(1).reduce((sum, [r, h], i) => {
      const [r0, h0] = points[i];
      return sum + (Math.PI * (h - h0) * (r * r + r * r0 + r0 * r0)) / 3;
    }, 0),
  );

const NOSE = [100, 40, frustums([0, 0], [15, 50], [20, 100])];
const POT = [60, 40, frustums([10, 0], [20, 30], [5, 60])];
const CUP = [40, 40, frustums([10, 0], [20, 40])];

// prettier-ignore
test.each([
  ['header-x-r.csv', '', NOSE, /^$/],
  ['header-x-r.csv', '--about x', NOSE, /^$/],
  ['lying-down.csv', '--about x', NOSE, /^$/],
  ['lying-down.csv', '', [20, 200], /give --about x/],
  ['metres.txt', '', [0.1], /give --unit m/],
  ['metres.txt', '--unit m', [100, 60, frustums([20, 0], [30, 100])], /^$/],
  ['two-counts.dat', '', [0.2, 2], /line 2: left out "3. +3."/],
  ['count-and-flag.txt', '', [2, 24], /line 1: left out "4 1"/],
  ['three-counts.txt', '', POT, /left out "24"/],
  ['xz-plane.txt', '', POT, /x and z/],
  ['homogeneous.txt', '', POT, /homogeneous/],
  ['total-row.csv', '', [90, 70, frustums([20, 0], [35, 30], [12, 70], [22, 90])], /line 6: left out "Total,89,190"/],
  ['pawn-profile.ply', '', [3, 6, frustums([2, 0], [3, 1], [2.5, 2], [1.5, 3])], /as a profile/],
  ['transform-origin.svg', '', [40, 110, Math.PI * (55 ** 2 - 15 ** 2) * 40], /marks/],
  ['css-descendant.svg', '', CUP, /1 of 1/],
  ['css-important.svg', '', CUP, /1 of 1/],
  ['size-in-style.svg', '', CUP, /1 of 1/],
  ['inkscape-90dpi.svg', '', [100], /1 of 1/],
  ['one-bad-path.svg', '', CUP, /left out a damaged element/],
  ['clip.svg', '', [40, 80, (2 / 3) * Math.PI * 40 ** 3], /1 of 1/],
  ['hole.svg', '', [40, 120], /filled 1 hole/],
  ['doubled-piece.svg', '', [80, 60, frustums([30, 0], [20, 40], [25, 80])], /3 joined pieces/],
  ['nearly-symmetric.svg', '', [80, 60], /nearly mirror-symmetric/],
  ['left-half.svg', '', [80, 60, frustums([15, 0], [30, 30], [30, 50], [10, 80])], /right edge/],
  ['stacked-parts.svg', '', [80, 40, frustums([20, 0], [20, 50], [5, 80])], /all 3 shapes/],
  ['comment-first.dxf', '', CUP, /names no unit/],
])('%s %s', (name, flags, figures, notice) => {
  const { stdout, stderr } = workspace().succeed('info', fileOf(name), '--solid', '--steps', '360', '--json', ...flags.split(' ').filter(Boolean));
  const { height, diameter, volume } = JSON.parse(stdout);
  figures.forEach((wanted, i) => expect([height, diameter, volume][i] / wanted).toBeCloseTo(1, 3));
  expect(stderr).toMatch(notice);
});

test.each([
  ['degree-pair.txt', ['--control'], [1, 1, 1], [2.5, 11 / 8, 1], [4, 1, 1]],
  ['one-line.bzc', [], [10, 0], [16.25, 30], [15, 60]],
  ['knots.bspline', [], [10, 0], [16.25, 30], [15, 60]],
  ['bspline-keyword.txt', [], [3.5, 1], [3.875, 1.5], [3.5, 2]],
  ['b-spline.swp', [], [30, 30], [25, 45], [20, 60]],
])('%s is a cubic', (name, flags, ...points) => {
  const { info } = workspace();
  points.forEach((point, i) =>
    expect(info(fileOf(name), ...flags, '--at', String(i / 2)).at.point).toEqual(
      point.map((value) => expect.closeTo(value, 9)),
    ),
  );
});

test.each(['normal-nan.stl', 'vn-nan.obj', 'nan-normal.ply', 'comment-backslash.obj', 'diffuse.ply'])(
  '%s is the corner of a cube',
  (name) => expect(workspace().info(fileOf(name)).volume).toBeCloseTo(1000 / 6, 9),
);

test.each(['normal-nan.stl', 'vn-nan.obj', 'nan-normal.ply'])('check names the normal of %s', (name) =>
  expect(workspace().run(['check', fileOf(name)]).stdout).toMatch(/normal.* nan/),
);

test('a flat PLY is a profile where a curve is wanted, and otherwise a mesh', () => {
  const { info, succeed } = workspace();
  const file = fileOf('pawn-profile.ply');
  expect(info(file)).toMatchObject({ vertices: 4, faces: 1 });
  succeed('revolve', file, '--steps', '8', '-o', 'pawn.off');
  expect(info('pawn.off')).toMatchObject({ vertices: 32, faces: 24 });
  succeed('check', 'pawn.off', '--against', file);
});

test.each([
  ['a total under rows with no label', '10 0\n20 40\nTotal 30 40\n', '', /left out "Total/],
  ['statistics under a total', 'name;r;h\na;10;0\nmax;20;40\nSumme:;30;40\nMax;20;40\n', '', /1 more row/],
  ['a subtotal', 'r,h,part\n10,0,foot\n10,0,Subtotal\n20,40,lip\n', '', /Subtotal/],
  ['cells with units', 'r,h\n1 cm,0\n20,"0.04 m"\n', '', /^$/],
  ['cells with units, whatever --unit says', '1cm 0\n20 mm 4\n', '--unit cm', /^$/],
  ['inch marks', `${10 / 25.4}" 0"\n${20 / 25.4}" ${40 / 25.4}"\n`, '', /^$/],
  ['inch marks in CSV', `r,h\n"${10 / 25.4}""",0\n20,40\n`, '', /^$/],
  ['a unit for each column', 'x (cm),r (mm)\n0,10\n4,20\n', '', /each column in its own unit/],
])('a table with %s is the cup', (_, text, flags, notice) => {
  const { stdout, stderr } = workspace({ 'a.csv': text }).succeed(
    'info',
    'a.csv',
    '--solid',
    '--steps',
    '360',
    '--json',
    ...flags.split(' ').filter(Boolean),
  );
  const { height, diameter, volume } = JSON.parse(stdout);
  CUP.forEach((wanted, i) => expect([height, diameter, volume][i] / wanted).toBeCloseTo(1, 3));
  expect(stderr).toMatch(notice);
});

test('a last row that sums the others, with nothing to say so, is a point with a notice', () =>
  expect(
    workspace({ 'a.txt': '20 0\n35 30\n12 70\n22 90\n89 190\n' }).succeed('info', 'a.txt').stderr,
  ).toMatch(/line 5: .* the sum of the rows above/));

test('of the splines in a file of 2004, the one that is turned is taken', () => {
  const cubics = '7\n1 0 0\n2 1 0\n2 2 0\n1 3 0\n1 4 0\n3 5 0\n3 6 0\n';
  const text = `num_splines 2\nbspline num_vertices ${cubics}surface_of_revolution\nbezier\nnum_vertices ${cubics}`;
  const { stdout, stderr } = workspace({ 'a.txt': text }).succeed('sample', 'a.txt', '--samples', '2');
  expect([stdout, stderr]).toEqual(['1 0\n1 3\n3 6\n', expect.stringContaining('left out 1 other')]);
});

test('a decimal comma works in a flag and in a formula, unless it may group thousands', () => {
  const { info, run } = workspace();
  expect(
    info('--formula', 'y = 0,5x', '--from', '0', '--to', '2,5', '--solid', '--angle', '180,0').height,
  ).toBe(2.5);
  expect(run(['info', '--formula', '1,500x', '--from', '0', '--to', '1']).stderr).toContain('two ways');
  expect(run(['info', '--points', '1,0 1,1', '--height', '1,500']).status).toBe(2);
});

test('the counts of a file are no points of it, and srev gives the steps', () => {
  const { lines } = workspace();
  const counts = (name: string) => lines('revolve', fileOf(name))[1].split(' ')[0];
  expect(['count-and-flag.txt', 'b-spline.swp'].map(counts)).toEqual([String(4 * 36), String(9 * 36)]);
});

describe('--about', () => {
  const SQUARE = { 'square.txt': '1 1\n3 1\n3 2\n1 2\n1 1\n' };

  // Pappus: the area 2 times the path of the centroid (2, 1.5).
  test.each([
    ['y', 2, 1],
    ['x', 1.5, 2],
    ['x=-1', 3, 1],
    ['x=5', 3, 1],
    ['Y = 4', 2.5, 2],
  ])('%s', (axis, radius, height) => {
    const result = workspace(SQUARE).info('square.txt', '--about', axis, '--solid', '--steps', '720');
    expect([result.volume / (4 * Math.PI * radius), result.height]).toEqual([expect.closeTo(1, 4), height]);
  });

  test('the mesh stands on its axis, while samples keep their coordinates', () => {
    const { succeed, lines, read } = workspace({
      'lying.txt': '0 7\n50 22\n',
      'standing.txt': '5 0\n20 50\n',
    });
    expect(succeed('revolve', 'lying.txt', '--about', 'y=2').stdout).toBe(
      succeed('revolve', 'standing.txt').stdout,
    );
    expect(lines('sample', 'lying.txt', '--about', 'y=2', '--samples', '2')).toEqual(['0 7', '50 22']);
    succeed('sample', 'lying.txt', '--about', 'y=2', '-o', 'a.svg');
    succeed('sample', 'standing.txt', '-o', 'b.svg');
    expect(read('a.svg')).toBe(read('b.svg'));
  });

  test("overrides a document's own axis, and a refusal names the drawing's own place", () => {
    const profile = {
      kind: 'polyline',
      points: [
        [0, 3],
        [9, 3],
      ],
    };
    const surface = { solid: true, axis: { along: 'x', at: 1 } };
    const { info, run } = workspace({
      'tube.bezier': JSON.stringify({ format: '3d-classroom', version: 1, profile, surface }),
      'bow.txt': '0 5\n10 9\n10 5\n0 9\n0 5\n',
    });
    expect([info('tube.bezier', '--solid').diameter, info('tube.bezier', '--about', 'x').diameter]).toEqual([
      4, 6,
    ]);
    expect(run(['revolve', 'bow.txt', '--about', 'y=1', '--solid']).stderr).toContain('at (5, 7)');
  });

  test.each(['z', 'x=', 'x=a', 'x=1=2', '=1'])('%j is bad usage', (axis) =>
    expect(workspace(SQUARE).run(['revolve', 'square.txt', '--about', axis])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('such as x=10'),
    }),
  );
});

test('--unit scales typed points and meshes, and never a document', () => {
  const { info, lines, succeed } = workspace({
    'a.off': 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 2 0\n3 0 1 2\n',
    'a.bezier': '{"format": "3d-classroom", "version": 1}',
  });
  expect(lines('sample', '--points', '1,0 2,4', '--unit', 'in', '--samples', '2')).toEqual([
    '25.4 0',
    '50.8 101.6',
  ]);
  expect(info('a.off', '--unit', 'cm').area).toBe(100);
  expect(succeed('info', 'a.bezier', '--unit', 'm').stderr).toContain('--unit has no effect');
});
