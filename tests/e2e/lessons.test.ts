import { expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { LESSON_NAMES } from '../../shared/lessons';
import {
  cubicAt,
  drag,
  expectNear,
  expectUnmoved,
  launch,
  openLesson,
  Picture,
  plus,
  press,
  savedDocument,
  savedPoints,
  shownT,
  text,
  VASE,
  written,
  type Point,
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

/** Reads the scale off the figures along the pane's edges. */
async function pointOnScreen(app: App, point: number[]): Promise<Point> {
  await app.settle();
  const ticks = await app.page.locator('#profile-pane .labels span').evaluateAll((spans) =>
    spans
      .filter(({ style }) => style.fontSize === '10.5px')
      .map((span) => ({
        value: Number(span.textContent.replace('−', '-')),
        box: span.getBoundingClientRect().toJSON(),
      })),
  );
  const bottom = ticks.toSorted((a, b) => b.box.x - a.box.x)[0].box.y;
  const [along, up] = [true, false].map((isX) => ticks.filter(({ box }) => (box.y === bottom) === isX));
  const scale = (up[0].box.y - up.at(-1).box.y) / (up.at(-1).value - up[0].value);
  return [
    along[0].box.x + along[0].box.width / 2 + (point[0] - along[0].value) * scale,
    up[0].box.y + up[0].box.height / 2 - (point[1] - up[0].value) * scale,
  ];
}

test('in every lesson the slide follows a drag of the teacher’s curve or of the example', async () => {
  const app = await launch();
  // A control point of each example that is shown in place of the new document.
  const onExample = {
    derivatives: [70, -15],
    continuity: [50, 30],
    interpolation: [56, 16],
    'b-splines': [72, 34],
    weights: [60, 0],
    patches: [60, 25],
  };
  const steps = { revolution: 1, patches: 4 };
  for (const name of LESSON_NAMES) {
    await openLesson(app, name, steps[name]);
    const isExample = name in onExample;
    await text(app, '.curve-switch [aria-pressed=true]').toBe(isExample ? 'Example' : 'My curve');
    const before = await app.page.locator('.workings').innerText();
    const grabbed = await pointOnScreen(app, onExample[name] ?? VASE[1]);
    await drag(app, grabbed, plus(grabbed, -24, -15));
    expect(await app.page.locator('.workings').innerText(), name).not.toBe(before);
    await expect.poll(async () => (await app.title()).startsWith('•'), { message: name }).toBe(!isExample);
    await app.menu('edit.undo');
  }
});

test('the triangle and the formulas reach the window', async () => {
  const app = await launch({ args: ['--points', '0,0 10,20 30,-20 40,0', '--lesson', 'de-casteljau'] });
  await setT(app, 0.5);
  for (let i = 0; i < 2; i++) await app.page.keyboard.press('PageDown');
  await text(app, '[data-column="Level 1"] span').toBe('5, 10\n20, 0\n35, −10');
  await text(app, '[data-column="Level 3"] span').toBe('20, 0');
  await formulas(app).toContain('0.5(12.5,5)+0.5(27.5,-5)');

  await openLesson(app, 'volume');
  await press(app, 'My curve');
  await text(app, '.lesson .warning').toContain('crosses itself');
  expect(await app.page.locator('.formula').count()).toBe(0);
});

test('each continuity step shows its own example, and a dragged handle changes the grade', async () => {
  const app = await launch({ args: ['--lesson', 'continuity'] });
  for (const name of ['C0', 'G1', 'C1', 'G2', 'C2']) {
    await text(app, '.grades [aria-current=true]').toBe(`✓ ${name}`);
    if (name !== 'C2') await app.page.keyboard.press('PageDown');
  }
  const handle = await pointOnScreen(app, [50, 70]);
  await drag(app, handle, plus(handle, 25, 0));
  await text(app, '.grades [aria-current=true]').toBe('✓ C0');
  await press(app, 'My curve');
  await text(app, '.grades [aria-current=true]').toBe('✓ C2');
  expect(await savedPoints(app)).toEqual(VASE);
});

test('dragging the point on the curve, or in a plot, moves t and not the curve', async () => {
  const app = await launch({ args: ['--lesson', 'bernstein'] });
  await app.page.waitForSelector('.plot');
  await drag(app, await pointOnScreen(app, cubicAt(VASE, 0.4)), await pointOnScreen(app, cubicAt(VASE, 0.8)));
  await shownT(app).toMatch(/^0\.(79|80)/);
  const figure = await app.page.locator('.plot text', { hasText: /^0\.2$/ }).boundingBox();
  await app.page.mouse.click(figure.x + figure.width / 2, figure.y - 100);
  await shownT(app).toMatch(/^0\.(19|20)/);
  expect(await app.title()).toBe('Untitled – 3D Classroom');
});

test('a knot is dragged in the plot onto its neighbour, in one undo step', async () => {
  const app = await launch({ args: ['--lesson', 'b-splines'] });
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

test('a point of the control net is dragged in 3D, and Undo takes that back', async () => {
  const app = await launch({ args: ['--lesson', 'patches'] });
  await app.page.waitForSelector('.formula');
  const netOnScreen = async () => (await Picture.of(app, 'surface')).redDots().map(({ at }) => at);
  const [before, sum] = [await netOnScreen(), await app.page.locator('.workings').innerText()];
  await drag(app, before[0], plus(before[0], 90, 10));
  const after = await netOnScreen();
  expectNear(after[0], plus(before[0], 90, 10), 2);
  expectUnmoved(after.slice(1), before.slice(1));
  expect(await app.title()).toBe('Untitled – 3D Classroom');
  expect(await app.page.locator('.workings').innerText()).not.toBe(sum);
  await app.menu('edit.undo');
  expect(await netOnScreen()).toEqual(before);
});

test('only Phong shading shows the highlight, and culling leaves a hole', async () => {
  const app = await launch();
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

test('the plot takes the large pane, the divider can be dragged, and any view can be enlarged', async () => {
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
});

test('pointing at a line of sample.off lights its face, and the reverse', async () => {
  const app = await launch();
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

test('a saved document reopens on its lesson, step, t and overlays', async () => {
  const first = await launch();
  await openLesson(first, 'derivatives', 1);
  await setT(first, 0.75);
  await first.page.getByLabel('Comb').check();
  await written(first, 'class.bezier', () => first.menu('file.saveAs'));

  const app = await launch({ args: [first.path('class.bezier')] });
  await text(app, '.lesson h3').toBe('The osculating circle');
  await shownT(app).toBe('0.750');
  expect(await app.page.getByLabel('Comb').isChecked()).toBe(true);
  expect(await app.title()).toBe('class.bezier – 3D Classroom');
});

test('t plays, pauses and steps, and moves in tenths where motion is unwanted', async () => {
  const app = await launch({ args: ['--lesson', 'bernstein'] });
  await press(app, 'Step t Forward');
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

test('Help > Shortcuts lists the commands’ keys', async () => {
  const app = await launch();
  await app.page.keyboard.press('F1');
  await text(app, '.shortcuts .facts div').toMatch(/^Save Points(Ctrl\+|⌘)T$/m);
});
