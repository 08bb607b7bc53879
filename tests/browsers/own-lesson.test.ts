import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { documentText } from '../e2e/helpers';
import { drag, menu, press, redDots, textIn, useBrowser } from './helpers';

const { folder, share, open } = useBrowser('chromium');

const MARKUP = '</script><img src="http://127.0.0.1:1/x"><b>bold</b>';
const TEX = '$\\href{javascript:alert(1)}{x}$ $\\includegraphics{x.png}$ $\\htmlId{status}{y}$';

test('a shared lesson opens on its first slide, her text stays text, and a student’s edit lasts until it is given up', async () => {
  const slides = [{ title: MARKUP, text: `${MARKUP} ${TEX}` }, { title: 'Second' }];
  writeFileSync(join(folder, 'week.bezier'), documentText({ slides, slide: 1 }));
  const page = await open(share('week.html', 'week.bezier'), { ready: '.filmstrip img' });
  await textIn(page, '.lesson h3').toBe(MARKUP);
  await textIn(page, '.step-text').toContain(MARKUP);
  expect(await page.$$('.lesson :is(img, b, a, #status), .caption img')).toEqual([]);

  await page.keyboard.press('PageDown');
  await textIn(page, '.lesson h3').toBe('Second');
  const firstX = async () => {
    await press(page, 'Curve', '//*[@role="tablist"]');
    await page.$$eval(
      '.tab-content details',
      (folds) => (folds.find((each) => /points/i.test(each.textContent)).open = true),
    );
    const field = await page.waitForSelector('[aria-label="x of point 0"]');
    const x = await field.evaluate(({ value }) => Number(value));
    await press(page, 'Lesson', '//*[@role="tablist"]');
    return x;
  };
  // The thumbnails have red dots too.
  const paneBottom = await page.$eval('#profile-pane', (pane) => pane.getBoundingClientRect().bottom);
  await drag(
    page,
    (await redDots(page)).find(([, y]) => y < paneBottom),
    40,
    0,
  );
  const moved = await firstX();
  expect(moved).toBeGreaterThan(25);
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await textIn(page, '.lesson h3').toBe('Second');
  expect(await firstX()).toBe(moved);

  await menu(page, 'file.revert');
  await press(page, 'Don’t Save');
  await textIn(page, '.lesson h3').toBe(MARKUP);
  await page.keyboard.press('PageDown');
  expect(await firstX()).toBe(20);
});
