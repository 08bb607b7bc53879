import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { workspace } from './run';

const LEG = JSON.stringify({
  format: '3d-classroom',
  version: 1,
  profile: {
    // A taper, a square shoulder, and a parabola that is widest half way.
    points: [
      [12, 0],
      { x: 20, y: 400, join: 'corner' },
      { x: 25, y: 400, join: 'corner' },
      [45, 550],
      [25, 700],
    ],
  },
});
const STATIONS = ['Ø 24 at 0', 'Ø 40 at 400', 'Ø 50 at 400', 'Ø 70 at 550', 'Ø 50 at 700'];

test('a template has every station and the inside line, and opens again as its profile', () => {
  const { succeed, read, info } = workspace({ 'leg.bezier': LEG });
  succeed('sample', 'leg.bezier', '--wall', '3', '-o', 'leg.svg');
  expect(
    read('leg.svg')
      .replaceAll('&#216;', 'Ø')
      .match(/Ø [\d.]+ at [\d.]+/g),
  ).toEqual(STATIONS);
  expect(read('leg.svg')).toMatch(/id="inside"[^]* 0,-3"/);
  const near = (values) => values.map((value) => expect.closeTo(value, 6));
  const { length, bounds, segments } = info('leg.bezier');
  expect(info('leg.svg')).toMatchObject({
    length: expect.closeTo(length, 6),
    bounds: { min: near(bounds.min), max: near(bounds.max) },
    segments,
  });
});

test.runIf(process.platform === 'linux').each([
  ['a4', '595.276 x 841.89', 3],
  ['letter', '612 x 792', 4],
])('on %s pages, each has its scale bar, and together they have every station', (paper, size, count) => {
  const { succeed, cwd } = workspace({ 'leg.bezier': LEG });
  succeed('sample', 'leg.bezier', '--paper', paper, '-o', 'leg.pdf');
  expect(execFileSync('pdfinfo', ['leg.pdf'], { cwd, encoding: 'utf8' })).toContain(size);
  const pages = execFileSync('pdftotext', ['leg.pdf', '-'], { cwd, encoding: 'utf8' })
    .split('\f')
    .slice(0, -1);
  expect(pages).toHaveLength(count);
  for (const page of pages) expect(page).toContain('50 mm when printed at 100%');
  for (const station of STATIONS) expect(pages.join()).toContain(station);
});

test('a rib is the plate outside the profile, which passes by a recess', () => {
  const { succeed, read, run } = workspace({
    'bowl.bezier': JSON.stringify({
      format: '3d-classroom',
      version: 1,
      profile: {
        kind: 'polyline',
        points: [
          [0, 5],
          [15, 5],
          [15, 0],
          [20, 0],
          [50, 40],
        ],
      },
    }),
  });
  succeed('sample', 'bowl.bezier', '--rib', '-o', 'rib.svg');
  succeed('sample', 'bowl.bezier', '--rib', '-o', 'rib.dxf');
  const corners = ['20,0', '50,40', '80,0', '80,40'];
  expect(/ d="M(.*)Z"/.exec(read('rib.svg'))[1].replaceAll('-', '').split(' ').sort()).toEqual(corners);
  const vertices = [...read('rib.dxf').matchAll(/VERTEX\n8\n\w+\n10\n(.*)\n20\n(.*)\n/g)];
  expect(vertices.map(([, x, y]) => `${Math.round(x)},${Math.round(y)}`).sort()).toEqual(corners);
  expect(read('rib.dxf')).toContain('70\n1\n0\nVERTEX');
  expect(run(['sample', 'bowl.bezier', '--rib']).status).toBe(2);
});
