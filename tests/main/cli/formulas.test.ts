import { expect, test } from 'vitest';
import { workspace } from './run';

const { PI } = Math;

test.each([
  ['--formula x^2 --from 0 --to 2', (32 * PI) / 5],
  ['--formula x^2 --from 0 --to 2 --about y', 8 * PI],
  ['--formula x --formula x^2', (2 * PI) / 15],
  ['--formula x --formula x^2 --about y=2', (8 * PI) / 15],
  ['--formula x --formula x^2 --about x=-1', PI / 2],
  ['--formula sin(x) --from 0 --to 2pi', PI ** 2],
  ['--formula sqrt(1-x^2) --from -1 --to 1', (4 * PI) / 3],
  ['--formula x=ay --let a=2 --from 0 --to 3', 36 * PI],
  ['--formula x --formula x^2 --about y=2 --unit cm', (8000 * PI) / 15],
  ['--formula x --from 0 --to 1 --height 30 --diameter 20', 1000 * PI],
])('info %s --solid', (flags, volume) => {
  const { exact, watertight, volume: ofMesh } = workspace().info(...flags.split(' '), '--solid');
  expect([exact.volume / volume, watertight, ofMesh / volume]).toEqual([
    expect.closeTo(1, 10),
    true,
    expect.closeTo(0.995, 2),
  ]);
});

test('samples lie on the formula, even in its variable', () =>
  expect(
    workspace().lines('sample', '--formula', 'x²', '--from', '-1', '--to', '1', '--samples', '5'),
  ).toEqual(['-1 1', '-0.5 0.25', '0 0', '0.5 0.25', '1 1']));

test('a stack of washers is written at a chosen size', () => {
  const { succeed, info } = workspace();
  succeed(...'revolve --formula x --from 0 --to 1 --washers 2 --height 40 --fine -o a.stl'.split(' '));
  expect(info('a.stl').volume / (PI * 20 * (100 + 900))).toBeCloseTo(1, 2);
});

test.each([
  ['--formula 1/x --from 0 --to 1', 1, 'x = 0'],
  ['--formula ax --from 0 --to 1', 1, '--let a=1'],
  ['--formula x --points 0,0', 2, 'only one'],
])('%s is refused', (flags, status, message) =>
  expect(workspace().run(['info', ...flags.split(' ')])).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  }),
);
