import { writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import {
  documentText,
  launch,
  openTab,
  Picture,
  plus,
  press,
  savedDocument,
  savedPoints,
  text,
  type,
  written,
  valueOf,
} from './helpers';

const choose = (app, group: string, name: string) =>
  app.page.getByRole('group', { name: group }).getByRole('button', { name, exact: true }).click();

function sidesOfStl(stl: Buffer) {
  const corners = Array.from(
    { length: 3 * stl.readUInt32LE(80) },
    (_, i) => 96 + 50 * Math.floor(i / 3) + 12 * (i % 3),
  );
  return [0, 4, 8].map((offset) => {
    const values = corners.map((at) => stl.readFloatLE(at + offset));
    return Math.max(...values) - Math.min(...values);
  });
}

test('a table that lies down, in metres, is exported standing and at its true size', async () => {
  const files = { 'nose.csv': 'x (m),y (m)\n0,0\n0.05,0.015\n0.1,0.02\n' };
  const app = await launch({ args: ['nose.csv'], files });
  await text(app, '#import-size').toBe('20 mm high, 200 mm in diameter');
  await choose(app, 'Unit', 'mm');
  await text(app, '#import-size').toBe('0.02 mm high, 0.2 mm in diameter');
  await choose(app, 'Unit', 'm');
  await press(app, 'turn about x');
  await text(app, '#import-size').toBe('100 mm long, 40 mm in diameter');
  await app.page.getByRole('dialog').getByRole('button', { name: 'Open' }).click();
  await expect.poll(() => app.title()).toBe('nose.csv – 3D Classroom');
  const stl = await written(app, 'nose.stl', async () => {
    await press(app, 'Export…');
    await app.page.getByRole('button', { name: /^STL/ }).click();
    await press(app, 'Export as Solid');
  });
  expect(sidesOfStl(stl)).toEqual([40, 40, 100].map((side) => expect.closeTo(side, 4)));
  expect(await savedDocument(app)).toMatchObject({
    profile: {
      points: [
        { x: 0, y: 0 },
        { x: 50, y: 15 },
        { x: 100, y: 20 },
      ],
    },
    surface: { axis: { along: 'x', at: 0 } },
  });
});

test('the preview asks for the columns of a table, and for the shape, axis and height of an SVG', async () => {
  const files = { 'wide.txt': '5 10 0 7\n6 20 30 8\n9 5 60 2\n', 'test.txt': '1 0\n2 3\n' };
  const app = await launch({ args: ['test.txt'], files });
  await press(app, 'Axis and unit…');
  await choose(app, 'Unit', 'cm');
  await text(app, '#import-size').toBe('30 mm high, 40 mm in diameter');
  await press(app, 'Cancel');

  await app.willChoose('wide.txt');
  await app.menu('file.open');
  await text(app, 'dialog [role=status]').toContain('which two columns');
  await app.page.getByLabel('Column for y').selectOption('3');
  await app.page.getByLabel('Column for x').selectOption('2');
  await app.page.getByRole('dialog').getByLabel('Points').selectOption('through');
  await app.page.getByRole('dialog').getByRole('button', { name: 'Open' }).click();
  await expect.poll(() => app.title()).toBe('wide.txt – 3D Classroom');
  expect((await savedDocument(app)).profile).toMatchObject({
    kind: 'catmull-rom',
    points: [
      { x: 10, y: 0 },
      { x: 20, y: 30 },
      { x: 5, y: 60 },
    ],
  });

  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="100mm" height="100mm" viewBox="0 0 100 100"><circle cx="50" cy="50" r="30"/><path id="wedge" d="M2 2h10l-10 20z"/></svg>';
  writeFileSync(app.path('two.svg'), svg);
  await app.willChoose('two.svg');
  await app.menu('file.open');
  await text(app, 'dialog [role=status]').toContain('centre line');
  await app.page.getByLabel('Shape', { exact: true }).selectOption('1');
  await text(app, 'dialog [role=status]').toContain('left edge');
  await app.page.getByLabel('Axis at x').fill('0');
  await type(app, 'Height', 40);
  await expect.poll(() => app.title()).toBe('two.svg – 3D Classroom');
  const points = (await savedPoints(app)).map((point) => point.map((value) => Number(value.toFixed(6))));
  expect(points).toEqual([
    [4, 40],
    [24, 40],
    [4, 0],
  ]);
});

test('the axis is chosen, and the surface lies as the drawing does', async () => {
  const profile = {
    kind: 'polyline',
    points: [
      [10, 5],
      [110, 15],
    ],
  };
  const app = await launch({ args: ['horn.bezier'], files: { 'horn.bezier': documentText({ profile }) } });
  await text(app, '#status').toBe('Opened horn.bezier.');
  await openTab(app, 'Surface');
  await choose(app, 'Turn about', 'x');
  expect([await valueOf(app, 'Height'), await valueOf(app, 'Diameter')]).toEqual([100, 30]);
  await app.settle();
  const picture = await Picture.of(app, 'surface');
  // The horn is 100 long and 30 across.
  const litAlong = (dx: number, dy: number) =>
    Array.from({ length: 400 }, (_, i) =>
      picture.at(plus(picture.middle, dx * (i - 200), dy * (i - 200))),
    ).filter(([r]) => r > 25).length;
  expect(litAlong(1, 0)).toBeGreaterThan(2 * litAlong(0, 1));

  await type(app, 'Axis at y', -10);
  await expect.poll(() => valueOf(app, 'Diameter')).toBe(50);
});
