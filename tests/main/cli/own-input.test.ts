import { closeSync, linkSync, mkdirSync, openSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { workspace } from './run';

const POINTS = '10 0\n20 30\n5 60\n';
const MESH = 'OFF\n3 1 0\n0 0 0\n1 0 0\n0 2 0\n3 0 1 2\n';

describe('no command writes over its input', () => {
  const REFUSED = { status: 2, stderr: expect.stringContaining('which would be lost') };

  test.each([
    'sample in.txt -o in.txt',
    'sample in.txt -o ./folder/../in.txt',
    'sample in.txt -o soft.txt',
    'sample soft.txt -o in.txt',
    'sample in.txt -o hard.txt',
    'sample in.txt -o here/in.txt',
    'revolve in.txt -o soft.off',
    'revolve a.off -o a.off',
    'share in.txt -o soft.html',
  ])('%s', (command) => {
    const { cwd, run, read } = workspace({ 'in.txt': POINTS, 'a.off': MESH });
    mkdirSync(join(cwd, 'folder'));
    symlinkSync(cwd, join(cwd, 'here'));
    for (const name of ['soft.txt', 'soft.off', 'soft.html']) symlinkSync('in.txt', join(cwd, name));
    linkSync(join(cwd, 'in.txt'), join(cwd, 'hard.txt'));
    expect(run(command.split(' '))).toMatchObject(REFUSED);
    expect([read('in.txt'), read('a.off')]).toEqual([POINTS, MESH]);
  });

  test.each([
    ['sample - -o in.txt', 0],
    ['sample in.txt', 1],
    ['sample in.txt -o /dev/stdout', 1],
    ['check a.off --against in.txt --csv', 1],
  ])('%s, with the file as stream %i', (command, stream) => {
    const { cwd, run, read } = workspace({ 'in.txt': POINTS, 'a.off': MESH });
    const file = openSync(join(cwd, 'in.txt'), stream ? 'a' : 'r');
    expect(run(command.split(' '), { stdio: ['pipe', 'pipe', 'pipe'].with(stream, file) })).toMatchObject(
      REFUSED,
    );
    closeSync(file);
    expect(read('in.txt')).toBe(POINTS);
  });

  test('but it may replace another file that holds the same', () => {
    const { succeed, read } = workspace({ 'in.txt': POINTS, 'copy.txt': POINTS });
    succeed('sample', 'in.txt', '--samples', '2', '-o', 'copy.txt');
    expect(read('copy.txt')).toBe('10 0\n5 60\n');
  });
});
