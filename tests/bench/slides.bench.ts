// A long lesson beside a short one. Both repeat five slides of the example weeks, each with a curve or a formula of its own.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, PROJECT } from '../../scripts/drive/app';
import { startDisplay } from '../../scripts/drive/display';
import { compare } from './measure';

const slidesOf = (name: string) =>
  JSON.parse(readFileSync(join(PROJECT, 'examples', `${name}-week.bezier`), 'utf8')).slides;
const [graphics, calculus] = ['graphics', 'calculus'].map(slidesOf);
const FIVE = [graphics[5], calculus[2], graphics[0], graphics[9], calculus[7]];

function lessonOf(count: number): string {
  const slides = Array.from({ length: count }, (_, i) => {
    const slide = structuredClone(FIVE[i % FIVE.length]);
    const { profile } = slide;
    if (profile.formulas) profile.formulas[0] += ` + ${i / 1000}`;
    else if (Array.isArray(profile.points[1])) profile.points[1][1] += i / 100;
    else profile.points[1].y += i / 100;
    return { ...slide, title: `Slide ${i + 1}` };
  });
  return JSON.stringify({ format: '3d-classroom', version: 1, slides });
}

const stopDisplay = await startDisplay();
const app = await App.launch({ size: [1280, 760] });

const until = (condition: string) =>
  app.page.evaluate(`(async () => { while (!(${condition})) await new Promise(requestAnimationFrame); })()`);

async function shown(number: number): Promise<void> {
  await until(`document.querySelector('.lesson h3')?.textContent === 'Slide ${number}'`);
  await app.settle();
}

/** Gives the time until the first slide is drawn, and lets the thumbnails finish. */
async function open(count: number): Promise<{ figure: number }> {
  await app.menu('file.new');
  await app.page.locator('.filmstrip').waitFor({ state: 'detached' });
  await app.willChoose(`${count}.bezier`);
  const start = performance.now();
  await app.menu('file.open');
  await shown(1);
  const figure = performance.now() - start;
  await until(`!document.querySelector('.filmstrip .frame:not(:has(img))')`);
  return { figure };
}

async function page(count: number): Promise<{ figure: number }> {
  await open(count);
  const start = performance.now();
  for (let number = 2; number <= FIVE.length; number++) {
    await app.page.keyboard.press('PageDown');
    await shown(number);
  }
  return { figure: (performance.now() - start) / (FIVE.length - 1) };
}

try {
  for (const count of [5, 100, 500]) writeFileSync(app.path(`${count}.bezier`), lessonOf(count));
  for (const [job, run] of Object.entries({ 'Opening a lesson': open, 'Turning a page': page })) {
    const [ours, ...peers] = [5, 100, 500].map((count) => ({
      name: `${count} slides`,
      run: () => run(count),
    }));
    await compare({ job, ours, peers });
  }
} finally {
  await app.dispose();
  stopDisplay();
}
