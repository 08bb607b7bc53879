import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import puppeteer from 'puppeteer-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { sandboxSwitches } from '../../main/launch/runtime';
import { PROJECT, scratchFolder } from '../../scripts/drive/app';
import { MENU_BAR } from '../../shared/menus';
import { Picture } from '../e2e/helpers';

export type BrowserName = 'chromium' | 'firefox-esr';

export function launchBrowser(name: BrowserName, downloads: string, switches: string[] = []) {
  const common = {
    executablePath: execFileSync('which', [name]).toString().trim(),
    headless: false,
    defaultViewport: { width: 1280, height: 720 },
  };
  if (name === 'chromium')
    return puppeteer.launch({
      ...common,
      args: [
        ...sandboxSwitches(),
        '--enable-unsafe-swiftshader',
        '--disable-component-update',
        '--window-size=1400,1200',
        ...switches,
      ],
      downloadBehavior: { policy: 'allow', downloadPath: downloads },
    });
  return puppeteer.launch({
    ...common,
    browser: 'firefox',
    extraPrefsFirefox: {
      'webgl.force-enabled': true,
      'browser.download.folderList': 2,
      'browser.download.dir': downloads,
      'browser.download.alwaysOpenPanel': false,
    },
  });
}

export function commandLineIn(folder: string) {
  const cli = (...args) =>
    execFileSync(process.execPath, [join(PROJECT, 'dist/cli/cli.js'), ...args], {
      cwd: folder,
      stdio: 'pipe',
      maxBuffer: 1 << 28,
    });
  return {
    cli,
    share(file, ...args) {
      cli('share', ...args, '-o', file);
      return pathToFileURL(join(folder, file)).href;
    },
  };
}

/** The file that `start` makes a browser download. */
export async function arrived(path: string, start: () => Promise<unknown>) {
  rmSync(path, { force: true });
  await start();
  const isPartial = () => ['part', 'wkdownload'].some((ending) => existsSync(`${path}.${ending}`));
  await expect.poll(() => existsSync(path) && statSync(path).size > 0 && !isPartial()).toBe(true);
  return readFileSync(path);
}

/** Calls `look` on the open slide and on each that follows it, to the end of the course. */
export async function onEverySlide(page, look: (title: string) => Promise<unknown>) {
  for (let isLast = false; !isLast;) {
    await settle(page);
    const [title, hasNoNext] = await page.evaluate(() => [
      document.querySelector('.lesson h3').textContent,
      document.querySelector('[data-command="lesson.next"]').disabled,
    ]);
    await look(title);
    isLast = hasNoNext;
    await page.keyboard.press('PageDown');
  }
}

/** One browser and one folder for the tests of a file. Each test also checks that no page logged an error or fetched anything. */
export function useBrowser(name: BrowserName) {
  const folder = scratchFolder();
  const downloads = join(folder, 'downloads');
  const [pages, problems] = [[], []];
  let browser;
  beforeAll(async () => {
    mkdirSync(downloads);
    browser = await launchBrowser(name, downloads);
  });
  afterEach(async () => {
    for (const page of pages.splice(0)) if (!page.isClosed()) await page.close();
    expect(problems.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  return {
    folder,
    ...commandLineIn(folder),
    async open(url, { viewport = undefined, pickers = false, ready = '.app' } = {}) {
      const page = await browser.newPage();
      pages.push(page);
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
      page.on(
        'request',
        (request) =>
          /^(data|blob):/.test(request.url()) ||
          request.isNavigationRequest() ||
          problems.push(request.url()),
      );
      if (viewport) await page.setViewport(viewport);
      // Without its pickers, Chromium uploads and downloads as other browsers do.
      if (!pickers && name === 'chromium')
        await page.evaluateOnNewDocument('window.showSaveFilePicker = window.showOpenFilePicker = undefined');
      await page.goto(url);
      await page.waitForSelector(ready);
      return page;
    },
    downloaded: (file, start) => arrived(join(downloads, file), start),
  };
}

export const textIn = (page, selector) =>
  expect.poll(() => page.$$eval(selector, (all) => all.map((each) => each.textContent).join('\n')));

export const settle = (page) =>
  page.evaluate(() => {
    for (const glide of document.getAnimations().filter(({ id }) => id === 'glide')) glide.finish();
    return new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  });

export async function press(page, label, within = '') {
  const button = await page.waitForSelector(
    `::-p-xpath(${within}//button[starts-with(normalize-space(.), "${label}") or @aria-label="${label}"])`,
  );
  await button.click();
}

export async function menu(page, id) {
  const holds = (entry) => entry === id || entry.entries?.some(holds);
  const top = MENU_BAR.find(holds);
  await press(page, top.label, '//*[@role="menubar"]');
  const inner = top.entries.find((entry) => typeof entry === 'object' && holds(entry));
  if (inner) await press(page, inner.label, '//*[@role="menu"]');
  await (await page.waitForSelector(`[role=menu] [data-command="${id}"][aria-disabled=false]`)).click();
  await settle(page);
}

/** From the bottom up, in the page's coordinates. */
export async function redDots(page) {
  await settle(page);
  return new Picture(PNG.sync.read(Buffer.from(await page.screenshot()))).redDots().map(({ at }) => at);
}

export async function drag(page, [x, y], dx, dy) {
  await page.mouse.move(Math.round(x), Math.round(y));
  await page.mouse.down();
  await page.mouse.move(Math.round(x) + dx, Math.round(y) + dy, { steps: 3 });
  await page.mouse.up();
  await settle(page);
}

export const drop = (page, name, content) =>
  page.evaluate(
    (fileName, text) => {
      const dataTransfer = { files: [new File([text], fileName)] };
      dispatchEvent(Object.assign(new Event('drop'), { dataTransfer }));
    },
    name,
    content,
  );
