import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, watch } from 'node:fs';
import { expect, test } from 'vitest';
import { version } from '../../../package.json';
import { CLI, CUBIC, workspace } from './run';

const FILES = {
  'bad.txt': '0 0\n1 nan\n2 2\n',
  'good.txt': '1 0\n1 1\n',
  'dot.off': 'OFF\n1 0 0\n0 0 0\n',
  'old.off': 'old',
};

test.each([
  [2, ['revolv', 'good.txt'], /not a command/],
  [2, ['sample'], /give a file/],
  [2, ['sample', 'good.txt', '--points', CUBIC], /not both/],
  [2, ['sample', 'good.txt', '--sample', '3'], /Did you mean --samples/],
  [2, ['sample', 'good.txt', '--samples', '3', '--tolerance', '1'], /cannot be used with/],
  [2, ['sample', 'good.txt', '-o', 'out.off'], /\.txt .*\.svg/],
  [2, ['revolve', 'good.txt', '--steps', '3.5'], /whole number/],
  [2, ['revolve', 'good.txt', '--steps', '2'], /at least 3 steps/],
  [2, ['info', 'good.txt', '--at', '1.5'], /from 0 to 1/],
  [2, ['--lesson', 'none'], /de-casteljau/],
  [1, ['revolve', 'bad.txt', '-o', 'old.off'], /bad.txt, line 2/],
  [1, ['revolve', 'good.txt', '--samples', '3', '-o', 'nowhere/out.off'], /nowhere\/out.off: no such/],
  [1, ['revolve', 'good.txt', '--steps', '2000000000', '-o', 'out.off'], /limit of 20,000,000/],
  [1, ['revolve', '--points', '1,0,0 1,1,1'], /flat curve/],
  [1, ['sample', '--points', '0,0 1'], /--points: "1" is not a point/],
  [1, ['sample', 'dot.off'], /dot.off: this is a mesh/],
  [1, ['info', 'two\nlines.txt'], /two lines.txt: no such/],
  [1, ['missing.bezier'], /missing.bezier: no such/],
])('exits %i, with one line and no output, for %j', (status, args, message) => {
  const { run, list, read } = workspace(FILES);
  const result = run(args);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(/^3d-classroom: .*\n$/) });
  expect(result.stderr).toMatch(message);
  expect([list(), read('old.off')]).toEqual([Object.keys(FILES).sort(), 'old']);
});

test('there is help, with examples, and a version', () => {
  const { succeed } = workspace();
  expect(succeed('--version').stdout).toBe(`${version}\n`);
  for (const command of [[], ['sample'], ['revolve'], ['info']])
    expect(succeed(...command, '--help').stdout).toContain('Examples:\n  3d-classroom ');
});

test.runIf(process.platform === 'linux')('with no display, the window points to the command line', () => {
  expect(workspace().run(['--classic'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no display.*--help/),
  });
});

const LARGE = [CLI, 'revolve', '--points', CUBIC, '--samples', '1000', '--steps', '1000'];

test('a reader that stops early is no error', async () => {
  const child = spawn(process.execPath, LARGE);
  let stderr = '';
  child.stderr.on('data', (text) => (stderr += text));
  child.stdout.once('data', () => child.stdout.destroy());
  expect([...(await once(child, 'close')), stderr]).toEqual([0, null, '']);
});

test.runIf(existsSync('/dev/full'))('a full disk behind standard output is one', () => {
  const full = openSync('/dev/full', 'w');
  const result = workspace().run(['sample', '--points', CUBIC], { stdio: ['ignore', full, 'pipe'] });
  closeSync(full);
  expect(result).toMatchObject({ status: 1, stderr: '3d-classroom: standard output: the disk is full\n' });
});

test.skipIf(process.platform === 'win32')(
  'an interrupted write leaves the old file and nothing else',
  async () => {
    const { cwd, list, read } = workspace({ 'old.off': 'old' });
    const watcher = watch(cwd);
    const child = spawn(process.execPath, [...LARGE, '-o', 'old.off'], { cwd });
    await once(watcher, 'change');
    watcher.close();
    child.kill('SIGINT');
    expect([(await once(child, 'close'))[0], list(), read('old.off')]).toEqual([130, ['old.off'], 'old']);
  },
);
