import { expect, test } from 'vitest';
import { student } from '../../shared/check/students';
import { CUBIC, workspace } from './run';

const [right, wrong] = [student(1), student(2, 'open-seam')];
const files = {
  [`a.${right.name}`]: right.bytes,
  [`=b, "c".${wrong.name}`.replaceAll('"', "'")]: wrong.bytes,
};

test('one bad file never stops the rest, and the exit code says whether any has a fault', () => {
  const { run } = workspace(files);
  const [good, bad] = Object.keys(files);
  const { status, stdout } = run(['check', bad, 'missing.off', good, '--json']);
  expect([status, JSON.parse(stdout).results]).toMatchObject([
    3,
    [
      {
        file: bad,
        ok: false,
        verdict: 'faulty',
        faults: [{ kind: 'open-seam', message: expect.stringContaining('% d') }],
      },
      { file: 'missing.off', ok: false, faults: [{ kind: 'unreadable' }], notes: [] },
      { file: good, ok: true, verdict: 'right', faults: [] },
    ],
  ]);
  expect(run(['check', good])).toMatchObject({ status: 0, stdout: expect.stringContaining('no fault') });
  expect(run(['check', good, bad]).stdout).toContain('1 of 2 have no fault');
  expect([['check'], ['check', good, '--against', 'missing.txt']].map((args) => run(args).status)).toEqual([
    2, 1,
  ]);
});

test('in CSV a name that starts like a formula stays text', () => {
  const [, bad] = Object.keys(files);
  const [head, row] = workspace(files).run(['check', bad, '--csv']).stdout.split('\r\n');
  expect([head, row.slice(0, bad.length + 8)]).toEqual([
    '\ufefffile,ok,found,faults,notes,message,verdict,basis',
    `"'${bad}","no"`,
  ]);
});

test("the exercise's two files pass against their curve, and not against other counts", () => {
  const { succeed, run } = workspace();
  succeed('sample', '--points', CUBIC, '-o', 'test.txt');
  succeed('revolve', 'test.txt', '-o', 'sample.off');
  succeed('check', 'test.txt', 'sample.off', '--points', CUBIC, '--samples', '11', '--steps', '36');
  succeed('check', 'sample.off', '--against', 'test.txt');
  expect(run(['check', 'sample.off', '--steps', '12']).stdout).toContain('36 steps, where 12 were asked for');
});

test('an STL file keeps its way up when it is converted', () => {
  const { succeed, info } = workspace();
  succeed('revolve', '--points', '5,0 5,40', '--solid', '-o', 'a.stl');
  for (const name of ['b.stl', 'b.off']) succeed('revolve', 'a.stl', '-o', name);
  expect([info('b.stl').bounds.max, info('b.off').bounds.max]).toEqual([
    [5, 5, 40],
    [5, 40, 5],
  ]);
});
