import { expect, test } from 'vitest';
import { workspace } from './run';

const { PI } = Math;
const CYLINDER = ['--points', '40,0 40,90', '--wall', '1.6'];

test('a floor, a drain and an open bottom have the volumes of their closed forms', () => {
  const { info } = workspace();
  const volume = (...flags) => info(...CYLINDER, ...flags).exact.volume;
  expect(volume('--floor', '3')).toBeCloseTo(PI * (1600 * 90 - 38.4 ** 2 * 87), 3);
  expect(volume('--floor', '3', '--hole', '10')).toBeCloseTo(PI * (1600 * 90 - 38.4 ** 2 * 87 - 75), 3);
  expect(volume('--open')).toBeCloseTo(PI * (1600 - 38.4 ** 2) * 90, 3);
});

test('sizes scale the profile, and the wall stays as it was asked for', () => {
  const { info } = workspace();
  expect(info(...CYLINDER, '--height', '120', '--diameter', '140', '--rim', 'round')).toMatchObject({
    height: expect.closeTo(120, 4),
    diameter: expect.closeTo(140, 4),
    printing: {
      overhang: 0,
      thinnest: expect.closeTo(1.6, 1),
      base: expect.closeTo(4900 * 18 * Math.sin(PI / 18), 2),
    },
  });
  const { capacity, height, diameter } = info(...CYLINDER, '--floor', '3', '--capacity', '250', '--fine');
  expect(capacity).toBeCloseTo(250, 4);
  expect((PI * (diameter / 2 - 1.6) ** 2 * (height - 3)) / 250_000).toBeCloseTo(1, 2);
});

test('flags that contradict each other are bad usage', () => {
  const { run } = workspace();
  for (const flags of ['--open --hole 3', '--height 1 --diameter 2 --capacity 3'])
    expect(run(['info', ...CYLINDER, ...flags.split(' ')]).status).toBe(2);
});

test('fits and a lid have the volumes of their closed forms', () => {
  const { info, run } = workspace();
  const knob = info(
    '--points',
    '10,0 10,20',
    '--solid',
    '--steps',
    '3600',
    '--height',
    '48',
    '--socket',
    'bottom:6:10',
    '--spigot',
    'top:10:8',
    '--clearance',
    '0.4',
  );
  expect(knob.volume / (PI * (400 * 40 + 4.8 ** 2 * 8 - 3.2 ** 2 * 10))).toBeCloseTo(1, 5);
  expect(knob.printing).toMatchObject({ islands: 0, parts: 1, warnings: [] });
  expect(
    info(...CYLINDER, '--lid', '--steps', '3600').volume / (PI * (41.7 ** 2 * 11.6 - 40.1 ** 2 * 10)),
  ).toBeCloseTo(1, 4);
  expect(run(['info', '--points', '10,0 10,20', '--socket', 'top:6:5']).stderr).toContain(
    '--socket has no effect without --solid',
  );
  for (const flags of [
    '--lid',
    '--solid --socket side:6:5',
    '--solid --spigot top:6',
    '--solid --socket top:6:5 --socket top:4:5',
  ])
    expect(run(['info', '--points', '10,0 10,20', ...flags.split(' ')]).status).toBe(2);
});

test('a formula is sampled for the size that it is given', () => {
  const { volume } = workspace().info(
    '--formula',
    'e^x',
    '--from',
    '0',
    '--to',
    '10',
    '--solid',
    '--height',
    '100',
    '--diameter',
    '60',
    '--steps',
    '720',
  );
  expect(volume / (4500 * PI)).toBeCloseTo(1, 2);
});

test('a dashed centre line is an SVG’s axis, and a dashed guide is offered as one', () => {
  const drawing = (x: number) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100" fill="none" stroke="black" stroke-width="0.2"><path d="M40 90L50 10"/><path d="M${x} 5V95" stroke-dasharray="4 1"/></svg>`;
  const { info, run } = workspace({ 'left.svg': drawing(20), 'right.svg': drawing(70) });
  expect(info('left.svg', '--solid').diameter).toBeCloseTo(60, 6);
  expect(run(['info', 'right.svg']).stderr).toContain('to turn about that, give --axis 70');
});
