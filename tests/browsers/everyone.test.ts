import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parkPointer } from '../../scripts/drive/display';
import { expectNear, titleInFront, typeInDialog, xdotool } from '../e2e/helpers';
import { drop, launchBrowser, menu, press, redDots, settle, textIn, useBrowser } from './helpers';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const { folder, share, open } = useBrowser('chromium');

test.each(['dark', 'light'])(
  'axe finds nothing in any tab, slide, menu or dialog in the %s theme',
  async (theme) => {
    const page = await open(share(`${theme}.html`));
    await textIn(page, '#status').toContain('Opened');
    await page.evaluate(AXE);
    const found = new Map();
    async function audit(where) {
      await settle(page);
      const { violations } = await page.evaluate(
        'axe.run({ resultTypes: ["violations"], preload: false, rules: { "target-size": { enabled: true } } })',
      );
      for (const { id, nodes } of violations)
        for (const { html } of nodes) found.set(`${id}: ${html.slice(0, 110)}`, where);
    }
    async function auditDialog(show, where, ready = 'dialog') {
      await show();
      await page.waitForSelector(ready);
      await audit(where);
      await page.keyboard.press('Escape');
    }
    if (theme === 'light') await menu(page, 'view.light');

    await menu(page, 'lesson.first-curve');
    await page.waitForSelector('.formula');
    for (let isLast = false; !isLast;) {
      await audit(await page.$eval('.lesson h3', (title) => title.textContent));
      isLast = await page.$eval('[data-command="lesson.next"]', (button) => button.disabled);
      await page.keyboard.press('PageDown');
    }
    await menu(page, 'lesson.close');
    await menu(page, 'surface.vessel');
    await page.focus('#profile-pane canvas');
    await page.keyboard.press('Tab');
    for (const tab of ['Lesson', 'Curve', 'Surface']) {
      await press(page, tab, '//*[@role="tablist"]');
      if (tab === 'Surface') await page.waitForSelector('#figures[aria-busy=false] .verdict');
      await page.$$eval('.tab-content :is(summary, [aria-expanded=false])', (all) =>
        all.forEach((each) => each.click()),
      );
      await audit(tab);
    }
    await auditDialog(() => press(page, 'View', '//*[@role="menubar"]'), 'a menu', '[role=menu]');
    for (const id of [
      'help.shortcuts',
      'file.export',
      'file.exportPicture',
      'curve.fit',
      'curve.offset',
      'lesson.contents',
      'file.new',
    ])
      await auditDialog(() => menu(page, id), id);
    await auditDialog(
      () => press(page, 'Export…').then(() => press(page, 'STL')),
      'printing',
      'dialog .facts',
    );
    await auditDialog(
      () => drop(page, 'nose.csv', 'x (m),y (m)\n0,0\n0.05,0.015\n0.1,0.02\n'),
      'a table',
      'dialog canvas',
    );
    await auditDialog(
      () => drop(page, 'cup.svg', '<svg><path d="M0 0H10L20 40H0Z"/></svg>'),
      'a drawing',
      'dialog canvas',
    );
    await drop(page, 'tent.obj', 'v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 3\nf 1 2 3\nf 1 2 4\n');
    await page.waitForSelector('.findings li');
    await audit('findings');
    await menu(page, 'curve.formula');
    await page.waitForSelector('#answer');
    await page.keyboard.type('a x^');
    await audit('a formula');
    expect([...found]).toEqual([]);
  },
);

test('on a phone the panes stack, nothing overflows, and a finger drags a point', async () => {
  const page = await open(share('phone.html', '--lesson', 'de-casteljau'), {
    ready: '.formula',
    viewport: { width: 390, height: 760, isMobile: true, hasTouch: true },
  });
  const [upper, lower] = await page.$$eval('.pane:not([hidden])', (all) =>
    all.map((pane) => pane.getBoundingClientRect().toJSON()),
  );
  expect([upper.width, lower.width, lower.top >= upper.bottom]).toEqual([390, 390, true]);
  const overflowing = await page.$$eval('.toolbar, .transport, [role=menubar], .tab-content, body', (all) =>
    all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.className),
  );
  expect(overflowing).toEqual([]);
  const [, [x, y]] = await redDots(page);
  await page.touchscreen.touchStart(x, y);
  for (const dx of [20, 40]) await page.touchscreen.touchMove(x + dx, y);
  await page.touchscreen.touchEnd();
  expectNear((await redDots(page))[1], [x + 40, y], 2);
});

test('the menus work by keyboard alone, and single keys can be turned off', async () => {
  const page = await open(share('keys.html'));
  await textIn(page, '#status').toContain('Opened');
  const keys = async (text) => {
    for (const key of text.split(' ')) await page.keyboard.press(key).then(() => settle(page));
  };
  await page.focus('[role=menubar] button');
  await keys('ArrowDown e ArrowRight v Enter');
  await expect.poll(() => page.title()).toBe('vase – 3D Classroom');
  await keys('ArrowLeft Enter ArrowDown Enter p');
  expect(await page.$eval('[data-command="tool.pen"]', (button) => button.ariaPressed)).toBe('false');
});

const PICKER = /edits you make|save/i;

/**
 * No key confirms Chromium's picker, so Save is clicked, in its lower right corner. GTK takes no click while it
 * completes a typed name, and gives no sign when it has done, so the button is clicked until the picker closes.
 */
async function pressSaveInPicker() {
  const [width, height] = /(\d+)x(\d+)/.exec(xdotool('getactivewindow', 'getwindowgeometry')).slice(1);
  xdotool('getactivewindow', 'mousemove', '--window', '%1', +width - 48, +height - 22);
  const click = () => {
    xdotool('click', 1);
    return titleInFront();
  };
  await expect.poll(click, { interval: 500 }).not.toMatch(PICKER);
  parkPointer();
}

test('Save goes through Chromium’s own picker, and then writes the same file again', async () => {
  const page = await open(share('picker.html'), { pickers: true });
  await textIn(page, '#status').toContain('Opened');
  const path = join(folder, 'picked.bezier');
  await menu(page, 'file.save');
  await typeInDialog(PICKER, path);
  await pressSaveInPicker();
  await textIn(page, '#status').toContain('picked.bezier');
  await menu(page, 'surface.solid');
  await menu(page, 'file.save');
  await expect.poll(() => existsSync(path) && readFileSync(path, 'utf8')).toContain('"solid": true');
});

test('with no WebGL it says so', async () => {
  const browser = await launchBrowser('chromium', folder, ['--disable-3d-apis']);
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(share('no-webgl.html'));
  await textIn(page, '[role=alert]').toContain('no WebGL');
});
