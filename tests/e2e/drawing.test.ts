// What the panes draw, by their pixels.
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { surfacePoint } from '../../shared/surface/surface-point';
import {
  drag,
  launch,
  openLesson,
  openTab,
  Picture,
  plus,
  press,
  redDots,
  show,
  text,
  VASE,
} from './helpers';

test('materials, shading, the wireframe and the cut-away each change the picture as they should', async () => {
  const app = await launch();
  await app.menu('example.vase');
  await text(app, '#counts').toBe('');
  await app.menu('view.front');
  await openTab(app, 'Surface');
  await app.page.getByText('Material and camera').click();
  const look = () => Picture.of(app, 'surface');
  const highlights = async () => (await look()).count((r, g, b) => r > 170 && g > 170 && b > 170);
  const body = () => look().then((picture) => picture.at(plus(picture.middle, 3, 20)));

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
  const inside = await body();
  expect(inside[1]).toBeGreaterThan(3 * inside[0]);
  expect((await look()).count((r, g, b) => r > 120 && g > 120 && b > 100)).toBeGreaterThan(300);
});

test('smooth shading has no seam, flat shading has facets, pointing marks the other pane, and dense wires fade', async () => {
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
  await app.menu('view.flat');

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

  // prettier-ignore
  await show(app, { profile: { points: [[30, 0], [30, 100]] }, sampling: { samples: 2 }, surface: { steps: 3000 } });
  const grey = async () => (await Picture.of(app, 'surface')).at(plus(marked.middle, 0, 30))[0];
  const plain = await grey();
  await app.menu('view.wireframe');
  // Wires that are closer than a pixel cover a quarter of it, with a colour whose red is 16.
  expect(await grey()).toBeCloseTo(0.75 * plain + 4, -1);
});

test('the shader puts the surface where surfacePoint does, and the camera orbits, pans and zooms', async () => {
  const app = await launch();
  // prettier-ignore
  await show(app, { profile: { points: [[20, 0], [30, 0]] }, surface: { angle: 130, steps: 65 } });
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

  // prettier-ignore
  await show(app, { profile: { points: [[30, 0], [30, 100]] } });
  await app.menu('view.front');
  const look = () => Picture.of(app, 'surface');
  const area = async () => (await look()).count((r) => r > 25);
  const { middle } = await look();
  const front = await area();

  // From above, an open cylinder is seen edge on.
  await drag(app, middle, plus(middle, 0, 250));
  expect(await area()).toBeLessThan(0.05 * front);
  await app.menu('view.front');
  await app.page.keyboard.press('-');
  expect((await area()) / front).toBeCloseTo(1 / 1.25 ** 2, 1);
  expect((await look()).at(plus(middle, 130, 0))).toEqual([0, 0, 0]);
  await drag(app, middle, plus(middle, 130, 0), { button: 'middle' });
  expect((await look()).at(plus(middle, 130, 9))[0]).toBeGreaterThan(100);
});

test('the top and the bottom are seen, and the field of view sets the perspective', async () => {
  const app = await launch({ args: ['--points', '30,0 0,40'] });
  const redness = async () => {
    const picture = await Picture.of(app, 'surface');
    const [red, , blue] = picture.at(plus(picture.middle, -40, -40));
    return red / blue;
  };
  // An open cone shows its grey outside from above, and its terracotta inside from below.
  await app.menu('view.top');
  expect(await redness()).toBeLessThan(1.1);
  await app.menu('view.bottom');
  expect(await redness()).toBeGreaterThan(1.25);

  const area = async () => (await Picture.of(app, 'surface')).count((r) => r > 25);
  await app.menu('view.top');
  const narrow = await area();
  await openTab(app, 'Surface');
  await app.page.getByText('Material and camera').click();
  await app.page.getByRole('slider', { name: 'Field of view' }).fill('90');
  // The rim is 20 mm beyond the middle of a sphere that just fills the view.
  const rim = (halfAngle) =>
    1 / (((1.06 * Math.hypot(30, 20)) / Math.sin(halfAngle) + 20) * Math.tan(halfAngle));
  await expect
    .poll(async () => (await area()) / narrow)
    .toBeCloseTo((rim(Math.PI / 4) / rim(Math.PI / 12)) ** 2, 1);
});

/** A driver that is not known for a software one gets none of the short cuts, once a lost context has a new painter. */
async function passForGpu(app: App) {
  await app.page.evaluate(async () => {
    const canvas = document.querySelector<HTMLCanvasElement>('#surface-pane canvas');
    const gl = canvas.getContext('webgl2');
    const [own, loser] = [gl.getParameter.bind(gl), gl.getExtension('WEBGL_lose_context')];
    gl.getParameter = (name) => (typeof own(name) === 'string' ? 'a GPU' : own(name));
    const after = (name: string) =>
      new Promise((done) => canvas.addEventListener(name, () => setTimeout(done)));
    await Promise.all([after('webglcontextlost'), loser.loseContext()]);
    await Promise.all([after('webglcontextrestored'), loser.restoreContext()]);
  });
}

test('a matte or glass picture that is drawn progressively is the one that is drawn at once', async () => {
  const app = await launch();
  await app.menu('view.cutAway');
  const pictures = async () => {
    const all = [];
    for (const finish of ['matte', 'glass']) {
      await show(app, { sampling: { samples: 150 }, surface: { steps: 150, wall: 3 }, material: { finish } });
      all.push(await Picture.of(app, 'surface'));
    }
    return all;
  };
  const progressive = await pictures();
  await passForGpu(app);
  for (const [i, atOnce] of (await pictures()).entries()) {
    const { data } = progressive[i].png;
    expect(atOnce.count((r) => r > 30)).toBeGreaterThan(5000);
    expect(atOnce.png.data.filter((value, at) => Math.abs(value - data[at]) > 8).length).toBeLessThan(200);
  }
});

/** The share of the surface's pixels that differ between the last frame of an orbit and the first at rest. */
async function changeAtRest(app: App) {
  const [x, y] = (await Picture.of(app, 'surface')).middle;
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  const urls = await app.page.evaluate(
    async (place) => {
      const canvas = document.querySelector<HTMLCanvasElement>('#surface-pane canvas');
      const read = [];
      for (const type of ['pointermove', 'pointerup']) {
        canvas.dispatchEvent(new PointerEvent(type, { pointerId: 1, ...place }));
        // A canvas can only be read in the frame that drew it.
        await new Promise(requestAnimationFrame);
        read.push(canvas.toDataURL());
      }
      return read;
    },
    { clientX: x + 20, clientY: y + 40 },
  );
  const [moving, resting] = urls.map(
    (url) => new Picture(PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'))),
  );
  const { data } = moving.png;
  const differing = resting.png.data.filter((value, i) => i % 4 === 0 && Math.abs(value - data[i]) > 12);
  await app.page.mouse.up();
  return differing.length / resting.count((r) => r > 40);
}

test('a matte surface looks in motion as it does at rest', async () => {
  const app = await launch({ size: [1100, 700] });
  // Each is 3,000 triangles or more, and between them they wind their faces every way.
  for (const [name, points, surface] of [
    ['drawn upward', VASE, {}],
    ['drawn downward and turned back', VASE.toReversed(), { angle: -270 }],
    ['across the axis, and drawn downward', VASE.with(0, [-30, 0]).toReversed(), {}],
    [
      'as a solid about x',
      VASE.map(([x, y]) => [y, x]),
      { solid: true, angle: 250, axis: { along: 'x', at: 0 } },
    ],
  ]) {
    await show(app, { profile: { points }, sampling: { samples: 36 }, surface: { steps: 48, ...surface } });
    await app.menu('view.home');
    // Only edges differ, as they are not smoothed in motion.
    expect(await changeAtRest(app), name).toBeLessThan(0.04);
  }
});

test('a straight line of many segments has an even edge', async () => {
  // The curve that is to be matched starts as a level line.
  const app = await launch({ size: [1024, 640] });
  await openLesson(app, 'first-curve', 11);
  await text(app, '.lesson h3').toContain('match');
  const { png } = await Picture.of(app, 'profile');
  const rows = [...Array(png.height).keys()]
    .map((y) =>
      [...Array(40).keys()].map((x) =>
        png.data.subarray(4 * (y * png.width + png.width / 2 - 20 + x)).slice(0, 3),
      ),
    )
    .filter((row) => row.some(([r, , b]) => r > b + 20));
  expect(rows.length).toBeGreaterThanOrEqual(3);
  // The grid shows through an edge in a few columns.
  for (const row of rows)
    expect(Math.max(...row.map(([r]) => row.filter(([other]) => other === r).length))).toBeGreaterThan(35);
});
