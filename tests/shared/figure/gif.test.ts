import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { encodeGif, frameOf } from '../../../shared/figure/gif';

const [WIDTH, HEIGHT] = [50, 40];

const pictureOf = (colourAt) =>
  Uint8Array.from(
    { length: 4 * WIDTH * HEIGHT },
    (_, i) => [...colourAt((i >> 2) % WIDTH, Math.floor(i / 4 / WIDTH)), 255][i % 4],
  );

/** The most that any channel of any frame is off by, as a decoder shows it. */
async function worstError(pictures: Uint8Array[]) {
  const frames = pictures.map((picture, i) => frameOf(picture, pictures[i - 1] ?? null, 40));
  const reader = new GifReader(await encodeGif({ width: WIDTH, height: HEIGHT, frames }));
  const canvas = new Uint8Array(4 * WIDTH * HEIGHT);
  expect(reader.numFrames()).toBe(pictures.length);
  return pictures.reduce((most, picture, i) => {
    reader.decodeAndBlitFrameRGBA(i, canvas);
    return Math.max(most, ...Array.from(picture, (value, k) => Math.abs(value - canvas[k])));
  }, 0);
}

test('a square that moves, rests and comes back leaves no trail', async () => {
  const pictures = [0, 10, 10, 35, 0].map((at) =>
    pictureOf((x, y) => (x >= at && x < at + 5 && y >= at && y < at + 5 ? [255, 0, 0] : [255, 255, 255])),
  );
  expect(await worstError(pictures)).toBeLessThan(3);
});

test('a picture of one colour, and noise in which every pixel changes, are both written whole', async () => {
  const black = pictureOf(() => [0, 0, 0]);
  expect(await worstError([black, black])).toBeLessThan(3);
  const noise = [1, 2, 3].map((seed) =>
    pictureOf((x, y) => Array(3).fill((x * x * 31 + y * y * 17 + x * y * 7 + 97 * seed) % 256)),
  );
  expect(await worstError(noise)).toBeLessThan(6);
});
