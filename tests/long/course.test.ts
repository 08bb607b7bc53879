// The whole course in the real window. What each slide claims is tested under Node, in tests/renderer/teaching.
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { LESSON_NAMES } from '../../shared/lessons';
import { documentText, launch, text } from '../e2e/helpers';

/** Formulas wider than the panel, labels on top of each other, and numbers that are none. */
const flaws = (app: App) =>
  app.page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const panel = document.querySelector('.tab-content');
    const found = /NaN|undefined|Infinity/.test(document.body.innerText) ? ['not a number'] : [];
    if (panel.scrollWidth > panel.clientWidth) found.push('the panel is too wide');
    if (panel.scrollHeight > panel.clientHeight) found.push('the panel has to scroll');
    for (const formula of document.querySelectorAll('.formula')) {
      if (formula.firstChild.getBoundingClientRect().width > formula.clientWidth + 1)
        found.push(`clipped: ${formula.textContent}`);
    }
    for (const figure of document.querySelectorAll('.pane:not([hidden]) .labels, .figure')) {
      const labels = [...figure.querySelectorAll('span, text')].map((label) => [
        label.textContent,
        label.getBoundingClientRect(),
      ]);
      labels.forEach(([text, a], i) => {
        for (const [other, b] of labels.slice(0, i)) {
          if (Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top) > 1)
            found.push(`${text} overlaps ${other}`);
        }
      });
    }
    return [
      ...found,
      ...[...document.querySelectorAll('.banner.problem')].map(({ textContent }) => textContent),
    ];
  });

/** The smallest letters of the slide's text and formulas, in pixels, less their indices. */
const smallestType = (app: App) =>
  app.page.evaluate(() =>
    Math.min(
      ...[...document.querySelectorAll('.step-text p, .katex')].map((element) =>
        parseFloat(getComputedStyle(element).fontSize),
      ),
    ),
  );

/** Presses Page Down until it does nothing, and gives the lessons that came by. */
async function giveLecture(app: App, check: (slide: string) => Promise<void>) {
  const seen = new Set<string>();
  await app.page.waitForSelector('.formula');
  for (;;) {
    const found = await flaws(app);
    const [name, count, isLast] = await app.page.evaluate(() => [
      document.querySelector('.lesson').dataset.lesson,
      document.querySelector('#step-count').textContent,
      document.querySelector('[aria-label="Next Step"]').disabled,
    ]);
    seen.add(name);
    expect(found, `${name} ${count}`).toEqual([]);
    await check(`${name} ${count}`);
    if (isLast) return [...seen];
    await app.page.keyboard.press('PageDown');
  }
}

test('a clicker runs the whole course on a 1024 × 768 projector, in large type, with nothing clipped or overlapping', async () => {
  const app = await launch();
  // The test's screen is larger, so the window stands in for the projector's.
  await app.inMain(
    ({ BrowserWindow }) => void (BrowserWindow.getAllWindows()[0].setFullScreen = () => undefined),
  );
  await app.page.keyboard.press('F5');
  await expect.poll(() => app.page.evaluate('innerHeight === outerHeight')).toBe(true);
  await app.resize(1024, 768);
  await app.page.keyboard.press('PageDown');
  const seen = await giveLecture(app, async (slide) =>
    expect(await smallestType(app), slide).toBeGreaterThanOrEqual(18),
  );
  expect(seen).toEqual(LESSON_NAMES);
  expect(await app.title()).toBe('Untitled – 3D Classroom');

  await app.page.keyboard.press('l');
  await app.page.locator('dialog').getByText('B-splines', { exact: true }).click();
  await text(app, '.lesson h3').toBe('Knots and basis functions');
  expect(await app.page.locator('.toolbar').count()).toBe(0);
});

test('the whole course fits a 1024 × 640 window, on a teacher’s weighted chain', async () => {
  const points = [
    [20, 0],
    [60, 10],
    { x: 62, y: 40, weight: 3 },
    [45, 55],
    { x: 30, y: 70, join: 'corner' },
    { x: 35, y: 80, join: 'corner' },
    [20, 95],
    [40, 110],
  ];
  const app = await launch({
    args: ['chain.bezier', '--lesson', LESSON_NAMES[0]],
    files: { 'chain.bezier': documentText({ profile: { points } }) },
    size: [1024, 640],
  });
  let onOwnCurve = 0;
  const seen = await giveLecture(app, async () => {
    onOwnCurve += await app.page
      .locator('.curve-switch [aria-pressed=true]', { hasText: 'My curve' })
      .count();
  });
  expect([seen, onOwnCurve > 20]).toEqual([LESSON_NAMES, true]);
});
