import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { photograph, SHAPES } from '../shared/formats/photographs';
import {
  launch,
  openTab,
  Picture,
  press,
  savedDocument,
  text,
  type,
  unfold,
  valueOf,
  written,
} from './helpers';

const { width, height, data, foot, top } = photograph(SHAPES.vase);
const VASE = PNG.sync.write(Object.assign(new PNG({ width, height }), { data: Buffer.from(data) }));

/** An EXIF block that says to turn the picture a quarter clockwise, followed by a word that must not be kept. */
const EXIF = Buffer.from(
  '\xff\xe1\0\x28Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0secret',
  'latin1',
);

test('a photograph is traced, lies under the profile, is saved without its metadata, and is not shared', async () => {
  const app = await launch({
    files: { 'vase.png': VASE, 'cut.png': VASE.subarray(0, 60) },
    args: ['vase.png'],
    size: [1024, 640],
  });
  await press(app, 'Trace Outline');
  await text(app, 'dialog').toContain('Use the Outline');
  await type(app, 'Foot to top', 200);
  await text(app, '#status').toMatch(/^Traced the outline/);
  await unfold(app, 'Photograph');
  const terracotta = async () =>
    (await Picture.of(app, 'profile')).count((r, g, b) => r > 55 && r < 110 && r > 1.6 * g && g > 1.2 * b);
  await expect.poll(terracotta).toBeGreaterThan(5000);
  await app.page.getByRole('slider', { name: 'Opacity' }).fill('0');
  expect(await terracotta()).toBeLessThan(100);
  await openTab(app, 'Surface');
  expect([await valueOf(app, 'Height'), (await valueOf(app, 'Diameter')) / 120]).toEqual([
    200,
    expect.closeTo(1, 1),
  ]);
  const { photo } = await savedDocument(app);
  expect(
    (await written(app, 'page.html', () => app.menu('file.share'))).includes(photo.jpeg.slice(2000, 2040)),
  ).toBe(false);

  // The same picture again, as a camera that was held sideways would have saved it. Two clicks place it.
  const jpeg = Buffer.from(photo.jpeg, 'base64');
  writeFileSync(app.path('sideways.jpg'), Buffer.concat([jpeg.subarray(0, 2), EXIF, jpeg.subarray(2)]));
  await app.willChoose('sideways.jpg');
  await app.menu('file.open');
  const box = await app.page.locator('svg.photo image').boundingBox();
  expect(box.width / box.height).toBeCloseTo(height / width, 2);
  for (const [x, y] of [foot, top])
    await app.page.mouse.click(box.x + (1 - y / height) * box.width, box.y + (x / width) * box.height);
  await press(app, 'Place the Picture');
  const placed = (await savedDocument(app)).photo;
  expect(Buffer.from(placed.jpeg, 'base64').includes('secret')).toBe(false);
  // At half the size, its top left corner is the first one's bottom left.
  placed.corners[0].forEach((value, i) =>
    expect(Math.abs(value - photo.corners[2][i] / 2)).toBeLessThan(1.5),
  );

  await app.willChoose('cut.png');
  await app.menu('file.open');
  await text(app, '.banner.problem').toMatch(/cut\.png: this picture is damaged/);
});

test('a picture can be pasted', async () => {
  const app = await launch();
  await app.inMain(
    ({ clipboard, nativeImage }, png) => clipboard.writeImage(nativeImage.createFromDataURL(png)),
    `data:image/png;base64,${VASE.toString('base64')}`,
  );
  await app.page.keyboard.press('Control+v');
  await text(app, 'dialog').toContain('Trace a Photograph');
});
