// Slides as the window shows them. What a drag does to one is tested in tests/renderer/commands.
import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import {
  drag,
  expectNear,
  launch,
  openLesson,
  Picture,
  plus,
  press,
  savedDocument,
  shownT,
  text,
  type,
} from './helpers';

/** The formulas' TeX, without colours and spaces. */
const formulas = (app: App) =>
  expect.poll(async () =>
    (await app.page.locator('annotation').allTextContents())
      .join('|')
      .replace(/\\textcolor\{#\w+\}|\\[, ]|[{}\s]/g, ''),
  );

const setT = (app: App, t: number) =>
  app.page.getByRole('slider', { name: 't', exact: true }).fill(String(t));

const widthOf = async (app: App, pane: string) =>
  (await app.page.locator(`#${pane}-pane`).boundingBox())?.width ?? 0;

test('the triangle, the formulas and the grades reach the window', async () => {
  const app = await launch({ args: ['--points', '0,0 10,20 30,-20 40,0', '--lesson', 'de-casteljau'] });
  await setT(app, 0.5);
  for (let i = 0; i < 2; i++) await app.page.keyboard.press('PageDown');
  await text(app, '[data-column="Level 1"] span').toBe('5, 10\n20, 0\n35, −10');
  await text(app, '[data-column="Level 3"] span').toBe('20, 0');
  await formulas(app).toContain('0.5(12.5,5)+0.5(27.5,-5)');

  await openLesson(app, 'continuity', 1);
  await text(app, '.grades [aria-current=true]').toBe('✓ G1');
  await openLesson(app, 'volume');
  await press(app, 'My curve');
  await text(app, '.lesson .warning').toContain('crosses itself');
  expect(await app.page.locator('.formula').count()).toBe(0);
});

test('a click in a plot moves t, and a knot is dragged there onto its neighbour, in one undo step', async () => {
  const app = await launch({ args: ['--lesson', 'bernstein'] });
  const figure = await app.page.locator('.plot text', { hasText: /^0\.2$/ }).boundingBox();
  await app.page.mouse.click(figure.x + figure.width / 2, figure.y - 100);
  await shownT(app).toMatch(/^0\.(19|20)/);
  expect(await app.title()).toBe('Untitled – 3D Classroom');

  await openLesson(app, 'b-splines');
  await formulas(app).toContain('U=(0,0,0,0,1,2,3,4,5,5,5,5)');
  const middleOf = async (figure: RegExp) => {
    const { x, y, width, height } = await app.page
      .locator('.plot text', { hasText: figure })
      .last()
      .boundingBox();
    return [x + width / 2, y + height / 2];
  };
  await app.page.waitForSelector('.plot');
  const [[from], [to], [, half]] = [await middleOf(/^2$/), await middleOf(/^3$/), await middleOf(/^0\.5$/)];
  const one = await app.page.locator('.plot text', { hasText: /^1$/ }).first().boundingBox();
  // The knots stand 0.075 below the axis.
  const y = half + (half - one.y - one.height / 2) * 1.15;
  await drag(app, [from, y], [to - 4, y]);
  await formulas(app).toContain('U=(0,0,0,0,1,3,3,4,5,5,5,5)');
  await app.menu('edit.undo');
  await formulas(app).toContain('U=(0,0,0,0,1,2,3,4,5,5,5,5)');
});

test('a control net is drawn in red, only Phong shading shows the highlight, and culling leaves a hole', async () => {
  const app = await launch({ args: ['--lesson', 'patches'] });
  await app.page.waitForSelector('.formula');
  await text(app, '#counts').toBe('');
  const lowest = async () => (await Picture.of(app, 'surface')).redDots()[0].at;
  const before = await lowest();
  await drag(app, before, plus(before, 90, 10));
  expectNear(await lowest(), plus(before, 90, 10), 2);

  await openLesson(app, 'normals', 1);
  const orange = async () =>
    (await Picture.of(app, 'surface')).count((r, g, b) => r > 1.8 * b && r > 1.2 * g && r > 60);
  expect(await orange()).toBeGreaterThan(3000);
  await app.page.getByLabel('Cull back faces').check();
  expect(await orange()).toBe(0);
  const white = async () => (await Picture.of(app, 'surface')).count((r, g, b) => Math.min(r, g, b) > 250);
  for (let i = 0; i < 3; i++) await app.page.keyboard.press('PageDown');
  await text(app, '.lesson h3').toBe('Gouraud shading');
  expect(await white()).toBe(0);
  await app.page.keyboard.press('PageDown');
  expect(await white()).toBeGreaterThan(20);
});

test('the plot takes the large pane, any view can be enlarged, and a line of sample.off lights its face', async () => {
  const app = await launch({ args: ['--lesson', 'bernstein'] });
  await app.page.waitForSelector('#board-pane .plot');
  const [profile, board] = [await widthOf(app, 'profile'), await widthOf(app, 'board')];
  expect([board > profile, await widthOf(app, 'surface')]).toEqual([true, 0]);
  await drag(app, [profile, 300], [profile + 120, 300]);
  expectNear([await widthOf(app, 'profile')], [profile + 120], 2);
  for (const [key, pane] of [
    ['8', 'surface'],
    ['9', 'board'],
    ['7', 'profile'],
  ]) {
    await app.page.keyboard.press(key);
    await expect.poll(() => widthOf(app, pane)).toBeCloseTo(profile + board + 1, 0);
  }
  await app.page.keyboard.press('Escape');
  await app.page.waitForSelector('#board-pane .plot');

  await openLesson(app, 'revolution', 3);
  await text(app, '.listing-line[data-lit=true]').toContain('4 71 72 83 82');
  await app.page.getByRole('group', { name: 'sample.off' }).evaluate((list) => list.scrollTo(0, 0));
  await text(app, '.listing-line').toContain('396 360 756');
  await app.page.locator('.listing-line', { hasText: 'v2' }).hover();
  await text(app, '#surface-pane .labels').toBe('2');

  const { middle } = await Picture.of(app, 'surface');
  for (let dx = 0; (await app.page.locator('#surface-pane .labels span').count()) !== 4; dx += 3) {
    await app.page.mouse.move(...plus(middle, dx, 40));
    await app.settle();
  }
  const corners = await app.page.locator('#surface-pane .labels span').allTextContents();
  const lit = await app.page.locator('.listing-line[data-lit=true] code').last().innerText();
  expect(lit.split(' ').toSorted()).toEqual(['4', ...corners].toSorted());
});

test('t plays, steps and moves in tenths where motion is unwanted, and Space plays after a click on any control', async () => {
  const app = await launch({ args: ['--lesson', 'bernstein'] });
  await press(app, 'Slider Forward');
  await shownT(app).toBe('0.450');
  await app.page.getByLabel('Speed').selectOption('4');
  await press(app, 'Play');
  await shownT(app).toBe('1.000');
  await expect
    .poll(() => app.page.getByRole('button', { name: 'Play' }).getAttribute('aria-pressed'))
    .toBe('false');

  await app.page.emulateMedia({ reducedMotion: 'reduce' });
  await app.page.evaluate(() => {
    const shown = document.querySelector('#t-value input');
    window.seen = [];
    new MutationObserver(() => seen.push(shown.value)).observe(document.querySelector('.workings'), {
      subtree: true,
      childList: true,
    });
  });
  await press(app, 'Play');
  await expect.poll(() => app.page.evaluate('seen.length > 1 && seen.at(-1)')).toBe('1.000');
  expect((await app.page.evaluate('seen')).filter((shown) => !shown.endsWith('00'))).toEqual([]);
  expect((await savedDocument(app)).profile.points).toHaveLength(4);

  const field = app.page.getByRole('textbox', { name: 't', exact: true });
  for (const act of [
    () => press(app, 'Next Step'),
    () => app.page.getByLabel('Convex hull').check(),
    () => app.page.getByLabel('Speed').focus(),
    () => field.click(),
  ]) {
    await type(app, 't', '1/8');
    await shownT(app).toBe('0.125');
    await act();
    await app.page.keyboard.press('Space');
    await shownT(app).not.toBe('0.125');
    await app.page.keyboard.press('Space');
  }
  await text(app, '#step-count').toBe('2/4');
  expect(await app.page.getByLabel('Convex hull').isChecked()).toBe(true);
  await type(app, 't', '2');
  await text(app, '.field-problem').toBe('Give a number from 0 to 1.');
});

test('presenting fills the screen with larger marks, and Escape leaves it', async () => {
  const app = await launch({ args: ['--lesson', 'splitting'] });
  await app.page.waitForSelector('.formula');
  const dotPixels = async () => (await Picture.of(app, 'profile')).redDots()[1].pixels;
  const before = await dotPixels();
  await app.page.keyboard.press('F5');
  await expect
    .poll(() => app.page.evaluate('innerWidth === screen.width && innerHeight === screen.height'))
    .toBe(true);
  await expect.poll(dotPixels).toBeGreaterThan(1.7 * before);
  expect(await app.page.locator('.toolbar, .status-bar').count()).toBe(0);
  await app.page.keyboard.press('PageDown');
  await text(app, '.lesson h3').toBe('Halved once');
  await app.page.keyboard.press('Escape');
  await expect.poll(() => app.page.evaluate('innerHeight < screen.height')).toBe(true);
});
