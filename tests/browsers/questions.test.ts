import { expect, test } from 'vitest';
import { PROJECT } from '../../scripts/drive/app';
import { press, textIn, useBrowser } from './helpers';

const { share, open } = useBrowser('chromium');

test('on a shared page, a student’s answer, its verdict and her hint survive a reload', async () => {
  const lesson = share('questions.html', `${PROJECT}/tests/fixtures/version-1/exercises.bezier`);
  const page = await open(lesson, { ready: '.question' });
  await page.type('[aria-label="Your answer"]', '(25, 45/2)\n');
  await press(page, 'Hint');
  await page.reload();
  await textIn(page, '.feedback').toMatch(/changed places.*<b>twice<\/b>/);
  expect(await page.$eval('[aria-label="Your answer"]', ({ value }) => value)).toBe('(25, 45/2)');
  await page.keyboard.press('PageDown');
  await textIn(page, '.feedback').toBe('');
});
