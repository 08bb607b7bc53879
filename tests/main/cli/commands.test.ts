import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ellipticalArc } from '../../../shared/curve/arc';
import { fitProfilePoints } from '../../../shared/curve/fit-chain';
import { chainProfile } from '../../../shared/document/kinds/chain/profile';
import { NEW_DOCUMENT } from '../../../shared/document/document';
import { writeDocument } from '../../../shared/formats/bezier/bezier-file';
import { bezier, expectNear } from '../../shared/curve/reference';
import { CUBIC, workspace } from './run';

const SQUARE = '5 0\n6 0\n6 1\n5 1\n5 0\n';

/** A vessel: a straight foot, then a quarter circle. */
const BOWL = writeDocument({
  ...NEW_DOCUMENT,
  profile: chainProfile(
    [
      bezier('0,0 10,0'),
      ...ellipticalArc({ centre: [10, 20], radii: [20, 20], start: -Math.PI / 2, sweep: Math.PI / 2 }),
    ],
    false,
  ),
  sampling: { samples: 11, tolerance: 0.01, spacing: 't' },
  surface: { steps: 8, angle: 360, solid: true, wall: 2 },
});

describe('sample', () => {
  test('gives the 11 points of the original', () => {
    const lines = workspace().lines('sample', '--points', CUBIC);
    expect([lines.length, lines[0], lines[1], lines[5], lines[10]]).toEqual([
      11,
      '0 0',
      '3.28 4.32',
      '20 0',
      '40 0',
    ]);
  });

  test('reads a points file, or standard input, as control points', () => {
    const text = '-4 0\n0 8\n4 0\n';
    const { lines, run } = workspace({ 'control.txt': text });
    expect(lines('sample', 'control.txt', '--samples', '3')).toEqual(['-4 0', '0 4', '4 0']);
    expect(run(['sample', '-', '--samples=3', '-o', '-'], { input: text }).stdout).toBe('-4 0\n0 4\n4 0\n');
  });

  test('a curve comes back exactly from its points file', () => {
    const control = '0,0 10.25,20 130,-20 41.7,3 12,55 8,61.33 40,190';
    const points = workspace()
      .lines('sample', '--points', control)
      .map((line) => line.split(' ').map(Number));
    expect(fitProfilePoints(points, 0.1).chain).toEqual([bezier(control)]);
  });

  test('takes three dimensions, values that start with a minus, and spacing by length', () => {
    const lines = workspace().lines(
      'sample',
      '--points',
      '-2,0,0 -2,0,0 2,4,8',
      '--samples',
      '3',
      '--spacing',
      'length',
    );
    expect(lines).toEqual(['-2 0 0', '0 2 4', '2 4 8']);
  });

  test('writes the format of the extension', () => {
    const { succeed, read } = workspace();
    for (const name of ['a.CSV', 'a.svg']) succeed('sample', '--points', CUBIC, '-o', name);
    expect(read('a.CSV')).toMatch(/^x,y\n0,0\n3.28,4.32\n/);
    expect(read('a.svg')).toContain('<svg');
  });
});

describe('revolve', () => {
  test('the two stages of the original give its counts, and assimp reads the result', () => {
    const { succeed, lines, read, cwd } = workspace();
    succeed('sample', '--points', CUBIC, '-o', 'test.txt');
    expect(succeed('revolve', 'test.txt', '--steps', '36', '-o', 'sample.off')).toMatchObject({
      stdout: '',
      stderr: '',
    });
    expect(read('sample.off')).toMatch(/^OFF\n396 360 756\n0 0 0\n3.28 4.32 0\n/);
    expect(succeed('revolve', '--points', CUBIC).stdout).toBe(read('sample.off'));
    expect(lines('revolve', '--points', CUBIC, '--samples', '10')[1]).toBe('360 324 684');
    if (process.platform !== 'linux') return;
    const report = execFileSync('assimp', ['info', 'sample.off', '-r'], { cwd, encoding: 'utf8' });
    expect(report).toMatch(/Vertices: +396\nFaces: +360\n/);
  });

  test('points are used as they are, unless they are control points', () => {
    const { succeed, lines } = workspace({ 'p.txt': '1 0\n3 1\n1 2\n' });
    const { stdout, stderr } = succeed('revolve', 'p.txt', '--steps', '7', '--samples', '5');
    expect(stdout).toMatch(/^OFF\n21 14 35\n/);
    expect(stderr).toMatch(/--samples has no effect.*--control/);
    expect(lines('revolve', 'p.txt', '--steps', '7', '--samples', '5', '--control')[1]).toBe('35 28 63');
  });

  test("flags override a document's settings", () => {
    const { info } = workspace({ 'bowl.bezier': BOWL });
    expect(info('bowl.bezier', '--steps', '8').capacity).toBeGreaterThan(0);
    expect(info('bowl.bezier', '--solid')).toMatchObject({ closed: true, capacity: null });
    expect(info('bowl.bezier', '--no-solid', '--samples', '4')).toMatchObject({
      closed: false,
      vertices: 5 * 8,
    });
  });

  test('an open surface for printing gets a notice that names the fix', () => {
    const { succeed } = workspace({ 'square.txt': SQUARE });
    expect(succeed('revolve', '--points', CUBIC, '-o', 'a.stl').stderr).toMatch(/open surface.*--solid/);
    expect(succeed('revolve', 'square.txt', '--solid', '-o', 'a.stl').stderr).toBe('');
  });

  test('a document’s slides are not passed over in silence', () => {
    const { succeed } = workspace({ 'week.bezier': readFileSync('examples/calculus-week.bezier', 'utf8') });
    expect(succeed('revolve', 'week.bezier').stderr).toMatch(/own curve; its slides/);
    expect(succeed('share', 'week.bezier', '-o', 'week.html').stderr).toBe('');
  });

  test('converts a mesh', () => {
    const { succeed, read } = workspace({ 'in.off': 'OFF\n3 1 3\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n' });
    expect(succeed('revolve', 'in.off', '--steps', '5', '-o', 'out.obj').stderr).toMatch(
      /--steps has no effect/,
    );
    expect(read('out.obj').match(/^[vf] /gm)).toEqual(['v ', 'v ', 'v ', 'f ']);
  });
});

describe('info', () => {
  test('measures a mesh as written and before it is written', () => {
    const { succeed, info } = workspace({ 'square.txt': SQUARE });
    const shape = ['square.txt', '--solid', '--angle', '-90', '--steps', '8'];
    succeed('revolve', ...shape, '-o', 'part.off');
    for (const figures of [info('part.off'), info(...shape)]) {
      expect(figures).toMatchObject({ kind: 'mesh', vertices: 36, closed: true });
      expectNear(
        [figures.volume, figures.bounds.min, figures.bounds.max],
        [8.583974, 0, 0, -6, 6, 1, 0],
        1e-5,
      );
    }
    expect(info('square.txt', '--steps', '4', '--angle', '90')).toMatchObject({
      closed: false,
      volume: null,
    });
  });

  test('answers questions about a curve', () => {
    const answer = workspace().info(
      '--points',
      '0,0 5,10 10,0',
      '--at',
      '0.5',
      '--nearest',
      '5,9',
      '--cross',
      '11,3.2 -1,3.2',
    );
    expect(answer).toMatchObject({
      kind: 'curve',
      segments: 1,
      degree: 2,
      bounds: { min: [0, 0], max: [10, 5] },
    });
    const { length, at, nearest, crossings } = answer;
    expectNear(length, 5 * Math.sqrt(5) + 2.5 * Math.asinh(2));
    expectNear([at.t, at.point, at.tangent, at.normal, at.curvature], [0.5, 5, 5, 1, 0, 0, 1, -0.4]);
    expectNear([nearest.t, nearest.point, nearest.distance], [0.5, 5, 5, 4]);
    expectNear(
      crossings.flatMap(({ t, point }) => [t, point]),
      [0.2, 2, 3.2, 0.8, 8, 3.2],
    );
  });

  test('gives a binormal in three dimensions, and t over a whole polyline', () => {
    const { info } = workspace({ 'square.txt': SQUARE });
    expectNear(info('--points', '0,0,0 0,1,0 0,1,1', '--at', '0').at.binormal, [1, 0, 0]);
    expect(info('square.txt', '--at', '0.375')).toMatchObject({
      segments: 4,
      degree: 1,
      length: 4,
      at: { point: [6, 0.5] },
    });
  });

  test('names pieces, special points and overlaps in plain words', () => {
    const { succeed } = workspace({ 'bowl.bezier': BOWL });
    expect(succeed('info', 'bowl.bezier', '--cross', '-5,0 5,0').stdout).toMatch(
      /1: straight\n +2: circular arc of radius 20 about \(10, 20\)\n[^]*Overlaps +t = 0 to 0.25;/,
    );
    expect(succeed('info', '--points', CUBIC).stdout).toMatch(
      /y: t = 0.211324865 at [^]*Inflections +t = 0.5 at \(20, 0\)/,
    );
  });

  test('takes the shape, axis and height of an SVG', () => {
    const { succeed, info } = workspace({
      'two.svg':
        '<svg xmlns="http://www.w3.org/2000/svg" width="99mm" height="99mm" viewBox="0 0 99 99"><circle cx="50" cy="50" r="30"/><rect x="10" y="5" width="2" height="4"/></svg>',
    });
    expect(succeed('info', 'two.svg').stderr).toMatch(/shape 1 of 2/);
    const { min, max } = info('two.svg', '--shape', '2', '--axis', '-5', '--height', '8').bounds;
    expectNear([min, max], [30, 0, 34, 8]);
  });
});

test.each(['off', 'ply', 'stl'])(
  'a large %s file is measured and checked in pieces as it is when it is read whole',
  (format) => {
    const { cwd, succeed, run, info } = workspace();
    const name = `can.${format}`;
    succeed(
      'revolve',
      '--points',
      '30,0 30,100',
      '--samples',
      '301',
      '--steps',
      '400',
      '--solid',
      '-o',
      name,
    );
    const input = readFileSync(join(cwd, name));
    expect(input.length).toBeGreaterThan(1 << 22);
    const figures = info(name);
    expect(figures).toEqual(JSON.parse(run(['info', '-', '--json'], { input }).stdout));
    // A prism on a regular 400-gon.
    expect(figures.volume / (200 * Math.sin(Math.PI / 200) * 900 * 100)).toBeCloseTo(1, 6);
    // The second file gets the memory of the first.
    const { results } = JSON.parse(run(['check', name, name, '--json']).stdout);
    const whole = JSON.parse(run(['check', '-', '--json'], { input }).stdout).results[0];
    expect(results).toEqual(Array(2).fill({ ...whole, file: name, ok: true }));
    const withoutWebAssembly = { env: { ...process.env, NODE_OPTIONS: '--jitless' } };
    expect(JSON.parse(run(['info', name, '--json'], withoutWebAssembly).stdout)).toEqual(figures);
  },
);
