import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../scripts/drive/app';
import { EXAMPLE_NAMES } from '../../shared/examples';
import { LESSON_NAMES } from '../../shared/lessons';
import { expectNear, isInsideTone, Picture } from '../e2e/helpers';
import { arrived, commandLineIn, drag, menu, onEverySlide, press, redDots, textIn } from './helpers';
import { launchWebKit } from './webkit';

test('in Safari’s engine a student drags, exports a picture and a clip, pages through the course, types a formula and reloads', async () => {
  const folder = scratchFolder();
  const page = await launchWebKit(folder);
  onTestFinished(() => page.close().then(() => rmSync(folder, { recursive: true, maxRetries: 20 })));
  const { share } = commandLineIn(folder);
  await page.goto(share('class.html', '--lesson', 'de-casteljau'));
  await page.waitForSelector('.formula');
  const before = await redDots(page);
  await drag(page, before[1], -60, 10);
  expectNear((await redDots(page))[1], [before[1][0] - 60, before[1][1] + 10], 1.5);

  async function slidePicture() {
    const png = await arrived(join(folder, 'Untitled.png'), async () => {
      await menu(page, 'file.exportPicture');
      await press(page, 'Export', '//dialog');
    });
    return new Picture(PNG.sync.read(png));
  }
  // The stage is 667 of the picture's 1,080 pixels high, and the control points take up most of that.
  const inPicture = (await slidePicture()).redDots();
  expect(inPicture[0].at[1] - inPicture.at(-1).at[1]).toBeGreaterThan(400);

  const gif = await arrived(join(folder, 'Untitled.gif'), async () => {
    await menu(page, 'file.exportClip');
    await press(page, 'Profile', '//dialog');
    for (const [i, value] of ['100', '120', '1'].entries()) {
      await page.evaluate((k) => {
        const field = document.querySelectorAll('dialog input[type=text]')[k];
        field.focus();
        field.select();
      }, i);
      await page.keyboard.type(value);
    }
    await press(page, 'Export', '//dialog');
  });
  expect([gif.toString('latin1', 0, 6), gif.readUInt16LE(6), gif.readUInt16LE(8)]).toEqual([
    'GIF89a',
    100,
    120,
  ]);

  // Each example is drawn off screen, which must not cost the panes their contexts.
  await menu(page, 'file.examples');
  await expect.poll(() => page.$$eval('.thumbnail img', (all) => all.length)).toBe(EXAMPLE_NAMES.length);
  await page.keyboard.press('Escape');
  expect(await redDots(page)).toHaveLength(4);

  await menu(page, 'lesson.revolution');
  expect((await slidePicture()).count(isInsideTone)).toBeGreaterThan(20_000);

  await menu(page, 'slide.add');
  await menu(page, 'slide.open');
  await page.waitForSelector('.filmstrip img');

  await menu(page, `lesson.${LESSON_NAMES[0]}`);
  await onEverySlide(page, async (title) =>
    expect(await page.$$eval('.banner.problem', (all) => all.map((each) => each.textContent)), title).toEqual(
      [],
    ),
  );
  await menu(page, 'lesson.close');
  await menu(page, 'curve.formula');
  await page.waitForSelector('#answer');
  await page.keyboard.type('y = x, y = 0, x = 3');
  await page.keyboard.press('Enter');
  // A cone of radius 3 and height 3.
  await textIn(page, '#answer annotation').toMatch(/= 9 \\pi/);
  await page.reload();
  await textIn(page, '#answer annotation').toMatch(/= 9 \\pi/);
  const off = await arrived(join(folder, 'sample.off'), () => menu(page, 'file.exportSurface'));
  expect(off.toString()).toMatch(/^OFF\n\d+ \d+ \d+\n/);
});
