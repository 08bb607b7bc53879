import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { documentText, handout, launch, openLesson, press, savedDocument, text, unfold } from './helpers';

const WORDS = 'Find <img src=x onerror=alert(1)> & “this”';

test('a teacher makes a lesson of a step and an exercise, orders it, reveals it from a clicker, and prints it both ways', async () => {
  const app = await launch({ size: [1024, 640] });
  const { page } = app;
  const { keyboard } = page;
  await openLesson(app, 'de-casteljau', 1);
  await press(app, 'Add to My Lesson');
  await app.menu('lesson.close');
  await app.menu('example.washers');
  await page.waitForSelector('#answer .katex');
  await press(app, 'Add to My Lesson');
  await press(app, 'Edit it');
  await page.getByLabel('Title').waitFor();
  await keyboard.type('Ваша очередь');
  await keyboard.press('Tab');
  await keyboard.type(`${WORDS} $\\pi$`);
  await page.getByLabel('Reveal the working').check();
  await press(app, 'Done');
  await text(app, '.step-text').toContain(WORDS);
  expect(await page.locator('.step-text img').count()).toBe(0);

  await page.getByRole('option', { name: 'Ваша' }).dragTo(page.getByRole('option', { name: 'Level 2' }), {
    targetPosition: { x: 5, y: 20 },
  });
  await text(app, '.filmstrip .caption').toBe('1 Ваша очередь\n2 Level 2 of 3');
  await expect.poll(() => page.locator('.filmstrip img').count()).toBe(2);
  expect((await savedDocument(app)).slides).toMatchObject([
    { title: 'Ваша очередь', reveal: true, profile: { formulas: ['y = x', 'y = x^2'] } },
    { lesson: { name: 'de-casteljau', step: 1 } },
  ]);

  // The volume between x and x² is 2π/15.
  const ANSWER = '0.41887';
  const showsAnswer = async () => (await page.locator('body').textContent()).includes(ANSWER);
  for (const tab of ['Curve', 'Surface', 'Lesson']) {
    await page.getByRole('tab', { name: tab }).click();
    await page.getByRole('button', { name: /^Reveal/ }).waitFor();
    expect(await showsAnswer(), tab).toBe(false);
  }
  while (await page.locator('.lesson .reveal').count()) {
    expect(await showsAnswer()).toBe(false);
    await keyboard.press('PageDown');
    await app.settle();
  }
  expect(await showsAnswer()).toBe(true);

  if (process.platform !== 'linux') return;
  for (const choice of ['Without', 'With']) {
    await handout(app, choice);
    const pages = execFileSync('pdftotext', [app.path('handout.pdf'), '-'], { encoding: 'utf8' }).split('\f');
    expect(pages.map((each) => each.split('\n')[0])).toEqual(['Ваша очередь', 'Level 2 of 3', '']);
    expect([pages[0].includes(WORDS), pages[0].includes(ANSWER)]).toEqual([true, choice === 'With']);
  }
});

test('the list of lessons keeps a title’s prices, and a thumbnail follows its slide’s question', async () => {
  const slides = [{ title: 'At $t$: \\$, $5 and $10' }];
  const app = await launch({ args: ['a.bezier'], files: { 'a.bezier': documentText({ slides }) } });
  const thumbnail = () => app.page.locator('.filmstrip img').getAttribute('src');
  const before = await thumbnail();
  await app.menu('lesson.contents');
  await text(app, '.own-contents').toBe('1 At t: $, $5 and $10');
  await press(app, 'Close');

  await press(app, 'Edit Slide');
  await unfold(app, 'Question');
  await app.page.getByLabel('Asks').selectOption('match');
  await expect.poll(async () => (await thumbnail()) !== before).toBe(true);
});
