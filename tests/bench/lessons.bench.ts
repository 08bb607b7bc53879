// Every slide of the course while something moves: a red point is dragged where one shows, and else t is played.
import { App } from '../../scripts/drive/app';
import { startDisplay } from '../../scripts/drive/display';
import { PNG } from 'pngjs';

const FRAMES = 40;

async function redPoint(app: App, pane: string): Promise<number[] | null> {
  const clip = await app.page.locator(pane).boundingBox();
  if (!clip) return null;
  const { data, width } = PNG.sync.read(await app.page.screenshot({ clip }));
  for (let i = 0; i < data.length; i += 4)
    if (data[i] > 200 && data[i + 1] < 30 && data[i + 2] < 30)
      return [clip.x + ((i / 4) % width), clip.y + Math.floor(i / 4 / width) + 3];
  return null;
}

/** The first few frames compile what the others use, and are left out. */
const framesASecond = (app: App, eachFrame: string): Promise<number> =>
  app.page.evaluate(`(async () => {
    let begun;
    for (let i = -10; i < ${FRAMES}; i++) {
      if (i === 0) begun = performance.now();
      ${eachFrame};
      await new Promise(requestAnimationFrame);
    }
    return ${1000 * FRAMES} / (performance.now() - begun);
  })()`);

async function measureSlide(app: App): Promise<number> {
  const { page } = app;
  const pane = (await page.locator('#profile-pane').isVisible()) ? '#profile-pane' : '#surface-pane';
  const point = await redPoint(app, pane);
  if (!point) {
    await page.keyboard.press('Space');
    const frames = await framesASecond(app, '');
    await page.keyboard.press('Space');
    return frames;
  }
  const [x, y] = point;
  await page.mouse.move(x, y);
  await page.mouse.down();
  const frames = await framesASecond(
    app,
    `document.querySelector('${pane} canvas').dispatchEvent(
      new PointerEvent('pointermove', { pointerId: 1, clientX: ${x} + 10 + 20 * Math.sin(i / 5) ** 2, clientY: ${y} + (i & 1) }),
    )`,
  );
  await page.keyboard.press('Escape');
  await page.mouse.up();
  return frames;
}

const stopDisplay = await startDisplay();
const app = await App.launch({ args: ['--lesson', 'de-casteljau'], size: [1280, 760] });
try {
  await app.page.waitForSelector('.formula');
  const lessons = new Map<string, number[]>();
  for (let isLast = false; !isLast;) {
    await app.settle();
    const name = await app.page.locator('.lesson').getAttribute('data-lesson');
    lessons.set(name, [...(lessons.get(name) ?? []), await measureSlide(app)]);
    isLast = await app.page.getByRole('button', { name: 'Next Step' }).isDisabled();
    if (!isLast) await app.menu('lesson.next');
  }
  console.log('\nFrames a second on each slide, as composited (to be above 30; the screen allows 60)');
  for (const [name, slides] of lessons)
    console.log(`  ${name.padEnd(16)}${slides.map((frames) => frames.toFixed(0).padStart(4)).join('')}`);
} finally {
  await app.dispose();
  stopDisplay();
}
