import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { launch, openLesson, Picture, shownT, text, type, written } from './helpers';

const exportButton = (app) => app.page.locator('dialog').getByRole('button', { name: 'Export…' });

/** Each frame as Chromium's own decoder shows it: its length and its pixels. */
async function decoded(bytes: number[]) {
  const decoder = new ImageDecoder({ data: new Uint8Array(bytes), type: 'image/gif' });
  await Promise.all([decoder.tracks.ready, decoder.completed]);
  const { frameCount, repetitionCount } = decoder.tracks.selectedTrack;
  const frames = [];
  for (let frameIndex = 0; frameIndex < frameCount; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    const canvas = new OffscreenCanvas(image.displayWidth, image.displayHeight).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const { data, width, height } = canvas.getImageData(0, 0, image.displayWidth, image.displayHeight);
    frames.push({
      ms: image.duration / 1000,
      width,
      height,
      data: btoa(data.reduce((all, byte) => all + String.fromCharCode(byte), '')),
    });
    image.close();
  }
  return { loops: repetitionCount === Infinity, frames };
}

test('t is exported as a looping clip, and the window stays as it is', async () => {
  const app = await launch();
  await openLesson(app, 'de-casteljau', 2);
  await shownT(app).toBe('0.400');
  const gif = await written(app, 'clip.gif', async () => {
    await app.menu('file.exportClip');
    await app.page.locator('dialog').getByText('Profile').click();
    await type(app, 'Length', 0);
    await text(app, 'dialog').toContain('from 1 to 20');
    for (const [label, value] of Object.entries({ Length: 1, Width: 240, Height: 320 }))
      await app.page.getByRole('textbox', { name: label }).fill(String(value));
    await exportButton(app).click();
  });
  await shownT(app).toBe('0.400');
  const { loops, frames } = await app.page.evaluate(decoded, [...gif]);
  expect(loops).toBe(true);
  expect(frames.map(({ ms }) => ms)).toEqual([...Array(25).fill(40), 1000]);

  // The white point on the curve must be where Bernstein's polynomials put it.
  const pictures = frames.map(
    ({ data, ...size }) => new Picture({ ...size, data: Buffer.from(data, 'base64') }),
  );
  for (const step of [5, 10, 15, 20]) {
    const [t, points] = [step / 25, pictures[step].redDots().map(({ at }) => at)];
    const weights = [(1 - t) ** 3, 3 * t * (1 - t) ** 2, 3 * t * t * (1 - t), t ** 3];
    const at = [0, 1].map((axis) => points.reduce((sum, point, i) => sum + weights[i] * point[axis], 0));
    expect(Math.min(...pictures[step].at(at)), `t = ${t}`).toBeGreaterThan(200);
  }
});

test('pictures glide between steps on one curve, unless motion is unwanted, and what goes out is the destination', async () => {
  const app = await launch();
  const { page } = app;
  /** Turns the page, and holds the glide half way if there is one. */
  const turn = (key) =>
    page.evaluate(async (key) => {
      dispatchEvent(new KeyboardEvent('keydown', { key }));
      const glide = document.getAnimations().find(({ id }) => id === 'glide');
      glide?.pause();
      if (glide) glide.currentTime = glide.effect.getTiming().duration / 2;
      for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
      return glide !== undefined;
    }, key);
  const isOrange = (r, g, b) => Math.hypot(r - 0xe6, g - 0x9f, b) < 40;
  const orange = async () =>
    new Picture(
      PNG.sync.read(await page.screenshot({ clip: await page.locator('#profile-pane').boundingBox() })),
    ).count(isOrange);
  const figure = () =>
    written(app, 'figure.svg', async () => {
      // A real press would end the glide.
      await page.locator('[data-command="file.export"]').dispatchEvent('click');
      await page.locator('dialog').getByText('Picture', { exact: true }).dispatchEvent('click');
      await page.locator('dialog').getByText('SVG', { exact: true }).dispatchEvent('click');
      await exportButton(app).dispatchEvent('click');
    }).then(String);

  // The second level is orange, and grows in.
  await openLesson(app, 'de-casteljau');
  expect(await turn('PageDown')).toBe(true);
  const [halfWay, exported] = [await orange(), await figure()];
  expect(await orange()).toBe(halfWay);
  await page.locator('#step-count').click();
  await app.settle();
  expect(halfWay / (await orange())).toBeGreaterThan(0.1);
  expect(halfWay / (await orange())).toBeLessThan(0.6);
  expect(await figure()).toBe(exported);

  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await turn('PageUp')).toBe(false);
  expect(await orange()).toBe(0);
  await page.emulateMedia({ reducedMotion: 'no-preference' });
  // The example is another curve.
  expect(await turn('e')).toBe(false);
});
