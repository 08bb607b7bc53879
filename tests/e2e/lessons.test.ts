import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PNG } from 'pngjs';
import { describe, expect, test } from 'vitest';
import type { App } from '../../scripts/drive/app';
import { LESSON_NAMES } from '../../shared/document/document';
import {
  documentText,
  drag,
  launch,
  openTab,
  Picture,
  plus,
  press,
  savedDocument,
  savedPoints,
  text,
  type,
  VASE,
  vaseOnScreen,
  written,
} from './helpers';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const R = Math.SQRT1_2;

/** The formulas' TeX, without colours and spaces. */
const formulas = (app: App) =>
  expect.poll(async () =>
    (await app.page.locator('annotation').allTextContents())
      .join('|')
      .replace(/\\textcolor\{#\w+\}|\\[, ]|[{}\s]/g, ''),
  );

async function openLesson(app: App, name: (typeof LESSON_NAMES)[number], step = 0) {
  await app.menu(`lesson.${name}`);
  await app.page.waitForSelector(`[data-lesson=${name}] .formula`);
  for (let i = 0; i < step; i++) await app.page.keyboard.press('PageDown');
}

const setT = (app: App, t: number) =>
  app.page.getByRole('slider', { name: 't', exact: true }).fill(String(t));

async function seriousProblems(app: App) {
  if (!(await app.page.evaluate('window.axe !== undefined'))) await app.page.evaluate(AXE);
  const { violations } = await app.page.evaluate('axe.run({ resultTypes: ["violations"] })');
  return violations
    .filter(({ impact }) => ['serious', 'critical'].includes(impact))
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Formulas wider than the panel, labels on top of each other, and numbers that are none. */
const flaws = (app: App) =>
  app.page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    const panel = document.querySelector('.tab-content');
    const found = /NaN|undefined|Infinity/.test(document.body.innerText) ? ['not a number'] : [];
    if (panel.scrollWidth > panel.clientWidth) found.push('the panel is too wide');
    for (const formula of document.querySelectorAll('.formula')) {
      if (formula.firstChild.getBoundingClientRect().width > formula.clientWidth + 1)
        found.push(`clipped: ${formula.textContent}`);
    }
    for (const figure of document.querySelectorAll('.labels, .figure')) {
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

const wave = (count: number) =>
  [...Array(count).keys()].map((i) => ({ x: 40 + 25 * Math.sin(2.1 * i), y: (100 * i) / (count - 1) }));

// prettier-ignore
const CURVES = {
  'a cubic': { points: VASE },
  'degree 15': { points: wave(16) },
  'a chain': { points: wave(9).map((point, i) => ({ ...point, ...([3, 4, 6].includes(i) && { join: 'corner' }), ...(i === 5 && { weight: 3 }) })) },
  'a polyline': { kind: 'polyline', points: wave(7) },
  'a closed curve with doubled points': { closed: true, points: [[20, 0], [20, 0], [-30, 50], [60, 100], [60, 100]] },
};

describe.each(Object.entries(CURVES))('on %s', (curve, profile) => {
  test('every step of every lesson follows a drag, with nothing clipped or overlapping', async () => {
    const app = await launch({
      args: ['curve.bezier'],
      files: { 'curve.bezier': documentText({ profile }) },
      size: [1024, 640],
    });
    await text(app, '#status').toContain('Opened');
    for (const name of LESSON_NAMES) {
      await openLesson(app, name);
      await app.menu('view.fit');
      const steps = Number((await app.page.locator('#step-count').innerText()).split('/')[1]);
      for (let step = 0; step < steps; step++) {
        expect(await flaws(app), `${name}, step ${step + 1}`).toEqual([]);
        if (step < steps - 1) await app.page.keyboard.press('PageDown');
      }
      await app.page.keyboard.press('PageUp');
      await app.menu('view.fit');
      const before = await app.page.locator('.lesson').innerText();
      const grabbed = await pointOnScreen(app, profile.points, 1);
      await drag(app, grabbed, plus(grabbed, -14, -9));
      await expect.poll(() => app.title()).toMatch(/^•/);
      expect(await flaws(app), `${name}, dragged`).toEqual([]);
      if (curve === 'a cubic' && !['revolution', 'weights'].includes(name))
        expect(await app.page.locator('.lesson').innerText(), name).not.toBe(before);
      await app.menu('edit.undo');
    }
  });
});

/** Reads the scale off the figures along the pane's edges. */
async function pointOnScreen(app: App, points, index: number): Promise<[number, number]> {
  await app.settle();
  const point = Object.values(points[index]) as number[];
  const ticks = await app.page.locator('#profile-pane .labels span').evaluateAll((spans) =>
    spans
      .filter(({ style }) => style.fontSize === '10.5px')
      .map((span) => ({
        value: Number(span.textContent.replace('−', '-')),
        box: span.getBoundingClientRect().toJSON(),
      })),
  );
  const bottom = Math.max(...ticks.map(({ box }) => box.y));
  return [0, 1].map((axis) => {
    const scale = ticks.filter(({ box }) => (box.y === bottom) === (axis === 0));
    const middle = ({ box }) => (axis ? box.y + box.height / 2 : box.x + box.width / 2);
    const [a, b] = [scale[0], scale.at(-1)];
    return middle(a) + ((point[axis] - a.value) / (b.value - a.value)) * (middle(b) - middle(a));
  }) as [number, number];
}

test.each(['dark', 'light'])('axe-core finds nothing serious in the %s theme', async (theme) => {
  const app = await launch();
  if (theme === 'light') await app.menu('view.light');
  await app.page.keyboard.press('Tab');
  for (const tab of ['Curve', 'Surface', 'Lesson']) {
    await openTab(app, tab);
    for (const fold of await app.page.locator('summary').all()) await fold.click();
    expect(await seriousProblems(app), tab).toEqual([]);
  }
  for (const name of LESSON_NAMES) {
    await openLesson(app, name, { revolution: 3, volume: 5 }[name] ?? 1);
    expect(await seriousProblems(app), name).toEqual([]);
  }
  for (const command of ['help.shortcuts', 'file.export', 'file.exportPicture', 'curve.fit'] as const) {
    await app.menu(command);
    await app.page.waitForSelector('dialog');
    expect(await seriousProblems(app), command).toEqual([]);
    await app.page.keyboard.press('Escape');
  }
});

test('the triangle, the shares, the derivative and the halves show their closed forms', async () => {
  const app = await launch({ args: ['--points', '0,0 10,20 30,-20 40,0', '--lesson', 'de-casteljau'] });
  await setT(app, 0.5);
  for (let i = 0; i < 2; i++) await app.page.keyboard.press('PageDown');
  await text(app, '[data-level="1"] span').toBe('5, 10\n20, 0\n35, −10');
  await text(app, '[data-level="2"] span').toBe('12.5, 5\n27.5, −5');
  await text(app, '[data-level="3"] span').toBe('20, 0');
  await openLesson(app, 'derivatives', 0);
  await formulas(app).toContain('(45,-30)');
  await setT(app, 0.1);
  await openLesson(app, 'bernstein');
  await formulas(app).toContain('(3.28,4.32)');
  await formulas(app).toContain('0.729+0.243+0.027+0.001=1');
  await openLesson(app, 'elevation');
  await formulas(app).toContain('Q_1&=(7.5,15)');
  await openLesson(app, 'splitting');
  await formulas(app).toContain('R_0&=(3.28,4.32)');
});

test('each continuity class is named, and a dragged handle changes it', async () => {
  const app = await launch({ args: ['--lesson', 'continuity'] });
  for (const name of ['C0', 'G1', 'C1', 'G2', 'C2']) {
    await press(app, `Show a ${name} join`);
    await text(app, '.grades [aria-current=true]').toBe(`✓ ${name}`);
    await app.page.keyboard.press('PageDown');
  }
  const handle = (await Picture.of(app, 'profile')).redDots()[4].at;
  await drag(app, handle, plus(handle, 25, 0));
  await text(app, '.grades [aria-current=true]').toBe('✓ C0');
  await press(app, 'Back to my curve');
  expect(await savedPoints(app)).toEqual(VASE);
});

test('a weight gives each conic, and the circle’s is a cosine', async () => {
  const app = await launch({ args: ['--points', '0,0 60,0 60,60', '--lesson', 'weights'] });
  for (const expected of [
    '1\\text:parabola',
    '0.35\\text:ellipse',
    '\\cos45^\\circ=0.7071\\text:circle',
    '3\\text:hyperbola',
  ]) {
    await formulas(app).toContain(expected);
    await app.page.keyboard.press('PageDown');
  }
});

// prettier-ignore
test.each([
  ['cylinder', { points: [[10, 0], [10, 30]] }, 3000 * Math.PI, 800 * Math.PI],
  ['cone', { points: [[30, 0], [0, 40]] }, 12_000 * Math.PI, 2400 * Math.PI],
  ['sphere', { points: [[0, 0], { x: 10, y: 0, weight: R }, { x: 10, y: 10, join: 'smooth' }, { x: 10, y: 20, weight: R }, [0, 20]] }, (4000 * Math.PI) / 3, 400 * Math.PI],
  ['torus', JSON.parse(readFileSync('examples/torus.bezier', 'utf8')).profile, 2 * Math.PI ** 2 * 30 * 12 ** 2, 4 * Math.PI ** 2 * 30 * 12],
])('the volume lesson gives the closed forms of a %s', async (_name, profile, volume, area) => {
  const app = await launch({ args: ['solid.bezier'], files: { 'solid.bezier': documentText({ profile, lesson: { name: 'volume', step: 5 } }) } });
  await app.page.waitForSelector('.comparison[aria-busy=false]');
  const cells = (await app.page.locator('.comparison tr + tr td').allTextContents()).map((cell) => parseFloat(cell.replace(',', '')));
  expect(cells[0] / volume).toBeCloseTo(1, 4);
  expect(cells[3] / area).toBeCloseTo(1, 4);
  expect(cells[1] / volume).toBeGreaterThan(0.98);
  expect(cells[1] / volume).toBeLessThan(1);
  const shown = Number(volume.toPrecision(5)).toLocaleString('en-US');
  for (let step = 0; step < 3; step++) {
    await app.page.keyboard.press('PageUp');
    await formulas(app).toContain(`=${shown}`);
  }
});

test('pointing at a line of sample.off lights its face, and the reverse', async () => {
  const app = await launch();
  await openLesson(app, 'revolution', 3);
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
  await text(app, '#t-value').toBe('t = 0.750');
  expect(await app.page.getByLabel('Comb').isChecked()).toBe(true);
  expect(await app.title()).toBe('class.bezier – 3D Classroom');
});

test('t plays, pauses and steps, and moves in tenths where motion is unwanted', async () => {
  const app = await launch({ args: ['--lesson', 'bernstein'] });
  await press(app, 'Step t Forward');
  await text(app, '#t-value').toBe('t = 0.450');
  await app.page.getByLabel('Speed').selectOption('4');
  await press(app, 'Play');
  await text(app, '#t-value').toBe('t = 1.000');
  await expect
    .poll(() => app.page.getByRole('button', { name: 'Play' }).getAttribute('aria-pressed'))
    .toBe('false');

  await app.page.emulateMedia({ reducedMotion: 'reduce' });
  await app.page.evaluate(() => {
    const shown = document.querySelector('#t-value');
    window.seen = [];
    new MutationObserver(() => seen.push(shown.textContent)).observe(shown, {
      subtree: true,
      characterData: true,
    });
  });
  await press(app, 'Play');
  await expect.poll(() => app.page.evaluate('seen.length > 1 && seen.at(-1)')).toBe('t = 1.000');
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
  expect(await flaws(app)).toEqual([]);
  await app.page.keyboard.press('Escape');
  await expect.poll(() => app.page.evaluate('innerHeight < screen.height')).toBe(true);
});

test('the view exports as a PNG of a chosen size, and the profile with its overlays as SVG', async () => {
  const app = await launch();
  await vaseOnScreen(app);
  await openLesson(app, 'de-casteljau');
  const bytes = await written(app, 'slide.png', async () => {
    await app.menu('file.exportPicture');
    await app.page.getByLabel('Width').fill('1400');
    await type(app, 'Height', 700);
  });
  const picture = new Picture(PNG.sync.read(bytes));
  expect([picture.png.width, picture.png.height]).toEqual([1400, 700]);
  expect(picture.redDots()).toHaveLength(4);
  expect(picture.at([1050, 300])[0]).toBeGreaterThan(80);

  const svg = await written(app, 'sheet.svg', async () => {
    await app.menu('file.exportPicture');
    await press(app, 'SVG');
    await app.page.locator('dialog').getByText('Export…').click();
  });
  const labels = await app.page.evaluate(
    (source) =>
      [...new DOMParser().parseFromString(source, 'image/svg+xml').querySelectorAll('svg > text')].map(
        ({ textContent }) => textContent,
      ),
    svg.toString(),
  );
  expect(labels).toEqual(expect.arrayContaining(['P₀', 'P₃', 'P₂¹']));
});

test('Help > Shortcuts lists the commands’ keys', async () => {
  const app = await launch();
  await app.page.keyboard.press('F1');
  await text(app, '.shortcuts .facts div').toMatch(/^Save Points(Ctrl\+|⌘)T$/m);
});
