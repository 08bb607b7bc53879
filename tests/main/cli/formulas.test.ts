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
  ['--formula y=sqrt(x) --formula x=4 --formula y=0 --about y', (128 * PI) / 5],
  ['--formula x=1-y^2 --formula x=0 --formula y>=0 --about y=-1', (11 * PI) / 6],
  ['--formula sin(x) --about x=pi --from 0 --to pi', 2 * PI ** 2],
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

test('info gives the reading, the region, and the exact forms', () => {
  const flags = '--formula y=2x --formula \\frac{2x^2}{2} --cross-section square --across y'.split(' ');
  expect(workspace().info(...flags)).toMatchObject({
    formulas: ['y = 2x', 'y = 2x²/2'],
    region: { area: expect.closeTo(4 / 3, 12), centroid: [expect.closeTo(1, 12), expect.closeTo(1.6, 12)] },
    exact: { volume: expect.closeTo(8 / 15, 12) },
    volume: expect.closeTo(8 / 15, 2),
    watertight: true,
  });
  expect(workspace().run(['info', ...flags]).stdout).toMatch(
    /Read as +y = 2x\n[^]*= 4\/3 ≈ 1.33333333[^]*= 8\/15/,
  );
});

test('several pieces get a notice, and --inside chooses among them', () => {
  const { run, info } = workspace();
  const flags = ['--formula', 'x^3', '--formula', 'x'];
  expect(run(['info', ...flags]).stderr).toContain('2 pieces');
  expect(info(...flags, '--inside', '-0.5,-0.3').region.centroid[0]).toBeCloseTo(-8 / 15, 12);
});

test('a figure that diverges is null, and notices say so and where the solid is cut', () => {
  const { stdout, stderr } = workspace().run(
    'info --formula 1/x --from 1 --to inf --solid --json'.split(' '),
  );
  expect(JSON.parse(stdout)).toMatchObject({
    exact: { volume: expect.closeTo(PI, 10), area: null },
    region: { area: null, centroid: null },
    watertight: true,
  });
  expect(stderr).toMatch(/drawn up to x = 10[^]*surface area diverges: the region is unbounded as x → ∞/);
});

test('cross-sections are written at a chosen height, and the reading is shown', () => {
  const { run, info } = workspace();
  const { stderr } = run(
    'revolve --formula x^2+y^2=1 --cross-section square --height 20 -o a.stl'.split(' '),
  );
  expect([stderr, info('a.stl').volume / (16000 / 3)]).toEqual([
    expect.stringContaining('read as x² + y² = 1'),
    expect.closeTo(1, 2),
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
  ['--formula y=sqrt(x) --formula x=4', 1, 'add y = 0'],
  ['--formula sine(x) --from 0 --to 1', 1, 'Did you mean sin?'],
  ['--formula x --formula x^2 --inside 5,0', 1, '(5, 0)'],
  ['--formula x --formula x^2 --cross-section hexagon', 2, 'semicircle'],
  ['--formula ax --from 0 --to 1', 1, '--let a=1'],
  ['--formula x --points 0,0', 2, 'only one'],
])('%s is refused', (flags, status, message) =>
  expect(workspace().run(['info', ...flags.split(' ')])).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  }),
);
