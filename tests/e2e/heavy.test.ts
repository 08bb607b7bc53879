// Work on a large profile leaves the window's thread. How long the window pauses is for the benchmark to say.
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { cli, documentText, launch, Picture, press, text, VASE, written } from './helpers';

const wave = Array.from({ length: 6000 }, (_, i) => [+(35 + 12 * Math.sin(i / 300)).toFixed(4), i / 64]);
const documentOf = (profile: object, more = {}) => documentText({ profile, ...more });

test('a large profile is counted, edited, saved and exported in full, though a draft is shown first', async () => {
  const points = wave.map(([x, y]) => ({ x, y }));
  const files = { 'a.bezier': documentOf({ kind: 'polyline', points }, { surface: { steps: 4 } }) };
  const app = await launch({ files, args: ['a.bezier'] });
  await app.page.getByText('24,000 vertices, 23,996 faces').waitFor();
  await app.menu('curve.reverse');
  await expect.poll(() => app.title(), { timeout: 60_000 }).toMatch(/^•/);
  const mesh = await written(app, 'sample.off', () => app.menu('file.exportSurface'));
  const saved = JSON.parse(String(await written(app, 'b.bezier', () => app.menu('file.saveAs'))));
  expect(saved.profile.points).toEqual(points.toReversed());
  expect(String(mesh) === String(cli(app, 'revolve', 'b.bezier'))).toBe(true);
});

test('a long edit can be cancelled, and leaves the curve as it was', async () => {
  const points = Array.from({ length: 150_000 }, (_, i) => ({ x: 30 + (i % 7), y: (i * 7919) % 1000 }));
  const app = await launch({
    files: { 'a.bezier': documentOf({ kind: 'polyline', points }) },
    args: ['a.bezier'],
  });
  await app.page.getByText('Opened a.bezier').waitFor();
  await app.menu('curve.offset');
  await press(app, 'Apply');
  await app.page.locator('.progress').getByRole('button', { name: 'Cancel' }).click();
  await app.page.locator('.progress').waitFor({ state: 'detached' });
  expect(await app.title()).not.toMatch(/^•/);
  await text(app, '.tab-content').toContain('Polyline of 150,000 points');
});

test.each(['matte', 'glass'])(
  'a %s picture that is drawn in instalments is the one that is drawn at once',
  async (finish) => {
    const more = { sampling: { samples: 150 }, surface: { steps: 150, wall: 3 }, material: { finish } };
    const points = VASE.map(([x, y]) => ({ x, y }));
    const app = await launch({ files: { 'a.bezier': documentOf({ points }, more) }, args: ['a.bezier'] });
    await app.page.getByText('Opened a.bezier').waitFor();
    await app.menu('view.cutAway');
    const inInstalments = await Picture.of(app, 'surface');
    // A driver that is not known for a software one is given it all at once, once a lost context has a new painter.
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
    const atOnce = await Picture.of(app, 'surface');
    expect(atOnce.count((r) => r > 30)).toBeGreaterThan(5000);
    expect(
      atOnce.png.data.filter((value, i) => Math.abs(value - inInstalments.png.data[i]) > 8).length,
    ).toBeLessThan(200);
  },
);

// Each is 3,000 triangles or more, and between them they wind their faces every way.
test.each([
  ['drawn upward', VASE, {}],
  ['drawn downward and turned back', VASE.toReversed(), { angle: -270 }],
  ['across the axis, and drawn downward', VASE.with(0, [-30, 0]).toReversed(), {}],
  [
    'as a solid about x',
    VASE.map(([x, y]) => [y, x]),
    { solid: true, angle: 250, axis: { along: 'x', at: 0 } },
  ],
])('a matte surface %s looks in motion as it does at rest', async (_, points, surface) => {
  const more = { sampling: { samples: 36 }, surface: { steps: 48, ...surface } };
  const app = await launch({
    files: { 'a.bezier': documentOf({ points }, more) },
    args: ['a.bezier'],
    size: [1100, 700],
  });
  await text(app, '#status').toContain('Opened');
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
  // Only edges differ, as they are not smoothed in motion.
  expect(differing.length / resting.count((r) => r > 40)).toBeLessThan(0.04);
});
