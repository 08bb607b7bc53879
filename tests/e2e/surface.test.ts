import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT, type App } from '../../scripts/drive/app';
import { surfacePoint } from '../../shared/surface/surface-point';
import {
  cli,
  documentText,
  launch,
  openTab,
  Picture,
  plus,
  press,
  redDots,
  text,
  type,
  written,
} from './helpers';

const CORPUS = join(PROJECT, '../shared/corpus/off');

async function figures(app: App) {
  await app.page.waitForSelector('#figures[aria-busy=false] dl');
  const rows = await app.page
    .locator('#figures dl div')
    .evaluateAll((all) => all.map((row) => [row.firstChild.textContent, row.lastChild.textContent]));
  return Object.fromEntries(rows.map(([name, value]) => [name, parseFloat(value.replaceAll(',', ''))]));
}

test('a cylinder becomes a solid, a vessel and a part turn, with the figures of their closed forms', async () => {
  const app = await launch({ args: ['--points', '30,0 30,100'] });
  await openTab(app, 'Surface');
  await text(app, '.verdict').toBe('Not watertight: 72 open edges');
  // The area of a regular 36-gon, for a radius of 1.
  const polygon = 18 * Math.sin(Math.PI / 18);

  await press(app, 'Solid');
  await text(app, '.verdict').toBe('Watertight');
  expect(await figures(app)).toMatchObject({
    Height: 100,
    Diameter: 60,
    Volume: Math.round(polygon * 900 * 100),
  });
  await press(app, 'Vessel');
  await type(app, 'Wall', 5);
  await expect
    .poll(async () => (await figures(app)).Volume)
    .toBe(Math.round(polygon * (900 * 100 - 625 * 95)));
  expect((await figures(app)).Capacity / ((Math.PI * 625 * 95) / 1000)).toBeCloseTo(1, 1);
  await press(app, 'Solid');
  await type(app, 'Angle', -90);
  await expect
    .poll(async () => (await figures(app)).Volume)
    .toBe(Math.round(18 * Math.sin(Math.PI / 72) * 900 * 100));
  await text(app, '.verdict').toBe('Watertight');
  // Seen from +z, a negative quarter turn shows only its cut face, which has a tone of its own.
  await app.menu('view.front');
  const picture = await Picture.of(app, 'surface');
  const [red, , blue] = picture.at(plus(picture.middle, 40, 0));
  expect(red).toBeGreaterThan(blue + 10);
});

test('a solid that cannot be made is refused, with its place marked, and is never written', async () => {
  const app = await launch();
  await app.menu('example.cubic');
  await expect.poll(() => app.title()).toContain('cubic');
  await press(app, 'Export…');
  await app.page.getByRole('button', { name: /^STL/ }).click();
  await text(app, 'dialog').toMatch(/cannot be made solid.*cross/);
  await text(app, 'dialog').not.toContain('Export as Solid');
  await press(app, 'Close');
  await app.menu('surface.solid');
  await text(app, '.pane-message').toMatch(/cross/);
  await app.willChoose('broken.stl');
  await app.menu('file.exportSurface');
  await text(app, '.banner.problem').toMatch(/^Nothing was saved\..*cross/);
  expect(existsSync(app.path('broken.stl'))).toBe(false);
});

test('an export for printing offers the solid, and every format matches the command line', async () => {
  const app = await launch();
  const stl = await written(app, 'vase.stl', async () => {
    await press(app, 'Export…');
    await app.page.getByRole('button', { name: /^STL/ }).click();
    await text(app, 'dialog').toContain('On the bed');
    await app.page.getByLabel('Refine until no facets show').uncheck();
    await press(app, 'Export as Solid');
  });
  await written(app, 'vase.bezier', () => app.menu('file.saveAs'));
  expect(JSON.parse(app.read('vase.bezier')).surface.solid).toBe(true);
  // Ten bands of 2 × 36 triangles, and a fan of 36 at each end.
  expect(stl.readUInt32LE(80)).toBe(11 * 2 * 36);
  for (const format of ['off', 'stl', 'obj', 'ply', 'glb', '3mf', 'csv', 'svg', 'dxf']) {
    const isProfile = ['csv', 'svg', 'dxf'].includes(format);
    const bytes = await written(app, `window.${format}`, () =>
      app.menu(isProfile ? 'file.savePoints' : 'file.exportSurface'),
    );
    cli(app, isProfile ? 'sample' : 'revolve', 'vase.bezier', '-o', `line.${format}`);
    expect(bytes.equals(readFileSync(app.path(`line.${format}`))), format).toBe(true);
  }
});

test('a long export shows progress, leaves the window usable, and cancels without a file', async () => {
  const app = await launch({
    args: ['big.bezier'],
    files: { 'big.bezier': documentText({ sampling: { samples: 2001 }, surface: { steps: 4900 } }) },
  });
  await text(app, '#counts').toContain('9,804,900 vertices');
  await app.willChoose('big.obj');
  await app.menu('file.exportSurface');
  await expect
    .poll(() => app.page.evaluate('document.querySelector("progress")?.value'), { interval: 10 })
    .toBeGreaterThan(0);
  await app.page.evaluate('document.querySelector(".progress button").click()');
  await text(app, '#status').toContain('cancelled');
  expect(readdirSync(app.folder).toSorted()).toEqual(['big.bezier', 'user-data']);
});

test('materials, shading, the wireframe and the cut-away each change the picture as they should', async () => {
  const app = await launch();
  await app.menu('example.vase');
  await text(app, '#counts').not.toContain('396');
  await app.menu('view.front');
  await openTab(app, 'Surface');
  const look = () => Picture.of(app, 'surface');
  const highlights = async () => (await look()).count((r, g, b) => r > 170 && g > 170 && b > 170);
  const body = async () => (await look()).at(plus((await look()).middle, 3, 20));

  const glazed = await highlights();
  await press(app, 'Matte');
  expect(await highlights()).toBeLessThan(glazed / 2);
  await app.page.getByLabel('Colour').fill('#20c020');
  const [red, green] = await body();
  expect(green).toBeGreaterThan(3 * red);
  await press(app, 'Glass');
  // The background shows through it.
  const onBlack = (await body())[1];
  await app.menu('view.light');
  expect((await body())[1]).toBeGreaterThan(onBlack + 80);
  await app.menu('view.light');
  await press(app, 'Matte');

  const bright = async () => (await look()).count((_r, g) => g > 0.8 * green);
  const plain = await bright();
  await press(app, 'Wireframe');
  expect(await bright()).toBeLessThan(0.8 * plain);
  await press(app, 'Wireframe');
  await press(app, 'Cut-away');
  // A solid is one material inside and out, and only the cut is pale.
  expect((await body())[1]).toBeGreaterThan(3 * (await body())[0]);
  expect((await look()).count((r, g, b) => r > 120 && g > 120 && b > 100)).toBeGreaterThan(300);
});

test('smooth shading has no seam, and flat shading has facets', async () => {
  const app = await launch({ args: ['--points', '30,0 30,100'] });
  // The seam is at +x.
  await app.menu('view.side');
  const largestJump = async () => {
    const picture = await Picture.of(app, 'surface');
    const row = [...Array(120).keys()].map((i) => picture.at(plus(picture.middle, i - 60, 0))[0]);
    return Math.max(...row.slice(1).map((value, i) => Math.abs(value - row[i])));
  };
  expect(await largestJump()).toBeLessThanOrEqual(2);
  await app.menu('view.flat');
  expect(await largestJump()).toBeGreaterThan(8);
});

test('pointing at the surface marks the profile, and the reverse', async () => {
  const app = await launch({ args: ['--points', '30,0 30,100'] });
  await app.menu('view.front');
  const isAccent = (r: number, g: number, b: number) => r === 0x5a && g === 0xb0 && b === 0xff;
  const [bottom, top] = await redDots(app);
  await app.page.mouse.move(...(await Picture.of(app, 'surface')).middle);
  await text(app, '.place').toMatch(/t 0\.(49|50)\d/);
  expect(
    isAccent(
      ...((await Picture.of(app, 'profile')).at([top[0], (top[1] + bottom[1]) / 2]) as [
        number,
        number,
        number,
      ]),
    ),
  ).toBe(true);
  await app.page.mouse.move(top[0], 0.75 * top[1] + 0.25 * bottom[1]);
  await text(app, '.place').toMatch(/t 0\.7[45]\d/);
  const marked = await Picture.of(app, 'surface');
  expect(marked.count(isAccent)).toBeGreaterThan(200);
  // Only the mark was drawn anew, over the picture that was kept.
  expect(marked.at(marked.middle)[0]).toBeGreaterThan(100);
});

test.skipIf(!existsSync(CORPUS))('every public OFF file is drawn, with its manifest’s counts', async () => {
  const app = await launch();
  for (const { file, vertices, faces, bbox } of JSON.parse(
    readFileSync(join(CORPUS, 'manifest.json'), 'utf8'),
  )) {
    await app.willChoose(join(CORPUS, file));
    await app.menu('file.open');
    if (!bbox) {
      await text(app, '.banner.problem').toMatch(/4D polytope/);
      continue;
    }
    await text(app, '#surface-pane h2').toBe(file);
    await text(app, '#counts').toMatch(
      new RegExp(`^${vertices.toLocaleString('en-US')} vertices, ${faces.toLocaleString('en-US')} faces?`),
    );
    expect(
      (await Picture.of(app, 'surface')).count((r, g, b) => r + g + b > 100),
      file,
    ).toBeGreaterThan(2000);
  }
});

test('the shader puts the surface where surfacePoint does', async () => {
  const ring = documentText({
    profile: {
      points: [
        [20, 0],
        [30, 0],
      ],
    },
    surface: { angle: 130, steps: 65 },
  });
  const app = await launch({ args: ['ring.bezier'], files: { 'ring.bezier': ring } });
  await text(app, '#status').toContain('Opened');
  await app.menu('view.orthographic');
  await app.menu('view.top');
  const picture = await Picture.of(app, 'surface');
  // From above, x runs to the right and z downward, and the shorter side shows 1.06 times the bounding sphere.
  const pixelsPerMm = Math.min(picture.png.width, picture.png.height) / (2 * 1.06 * 30);
  const isLit = (radius: number, degrees: number) => {
    const [x, , z] = surfacePoint([radius, 0], (degrees * Math.PI) / 180);
    return picture.at(plus(picture.middle, x * pixelsPerMm, z * pixelsPerMm))[0] > 25;
  };
  expect([-1, 1, 65, 129, 131, 250].map((degrees) => isLit(25, degrees))).toEqual([
    false,
    true,
    true,
    true,
    false,
    false,
  ]);
  expect([19.6, 20.4, 29.6, 30.4].map((radius) => isLit(radius, 65))).toEqual([false, true, true, false]);
});
