import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterEach, beforeAll, expect } from 'vitest';
import { App, PROJECT, scratchFolder, type LaunchOptions } from '../../scripts/drive/app';
import { startDisplay } from '../../scripts/drive/display';
import type { LessonName } from '../../shared/lessons';
import { plus, type Point } from '../plane';

export * from '../plane';

// Each file has a screen of its own, so that two can run at once and neither takes the other's keyboard.
beforeAll(startDisplay);

const running: App[] = [];

// Every test also checks that the page logged no error.
afterEach(async () => {
  const apps = running.splice(0);
  for (const app of apps) await app.kill();
  for (const app of apps) await app.dispose();
  expect(apps.flatMap((app) => app.errors)).toEqual([]);
});

/** Starts the real app in a new folder that holds `files`. */
export async function launch({
  files = {},
  ...options
}: LaunchOptions & { files?: Record<string, string | Buffer> } = {}) {
  const folder = options.folder ?? scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const app = await App.launch({ ...options, folder });
  running.push(app);
  return app;
}

export const cli = (app: App, ...args: string[]) =>
  execFileSync(process.execPath, [join(PROJECT, 'dist/cli/cli.js'), ...args], {
    cwd: app.folder,
    stdio: 'pipe',
    maxBuffer: 1 << 28,
  });

export const documentText = (fields: object) =>
  JSON.stringify({ format: '3d-classroom', version: 1, ...fields });

export const text = (app: App, selector: string) =>
  expect.poll(() =>
    app.page
      .locator(selector)
      .allTextContents()
      .then((all) => all.join('\n')),
  );

export const press = (app: App, name: string | RegExp) =>
  app.page.getByRole('button', { name, exact: true }).click();

export const openTab = (app: App, name: string) => app.page.getByRole('tab', { name }).click();

export const unfold = (app: App, title: string) => app.page.locator('summary', { hasText: title }).click();

export async function type(app: App, label: string, value: string | number) {
  const field = app.page.getByRole('textbox', { name: label, exact: true }).last();
  await field.fill(String(value));
  await field.press('Enter');
}

export const valueOf = async (app: App, label: string) =>
  Number(await app.page.getByRole('textbox', { name: label, exact: true }).inputValue());

/** Runs a command that writes a file, and gives the file's bytes. Writes are atomic, so it is whole once it is there. */
export async function written(app: App, name: string, start: () => Promise<unknown>) {
  rmSync(app.path(name), { force: true });
  await app.willChoose(name);
  await start();
  await expect.poll(() => existsSync(app.path(name))).toBe(true);
  await text(app, '[role=status]').toContain(name);
  return readFileSync(app.path(name));
}

export const handout = (app: App, choice: 'With' | 'Without' = 'Without') =>
  written(app, 'handout.pdf', async () => {
    await app.menu('file.exportHandout');
    await app.page.getByText(`${choice} the answers`).click();
  });

/** Opens a document in a window that has no unsaved work, which is far quicker than starting another. */
export async function show(app: App, fields: object) {
  const name = `shown-${++shown}.bezier`;
  writeFileSync(app.path(name), documentText(fields));
  await app.willChoose(name);
  await app.menu('file.open');
  await text(app, '#status').toBe(`Opened ${name}.`);
}

let [shown, saves] = [0, 0];

/** The document, as Save As writes it. */
export async function savedDocument(app: App) {
  return JSON.parse(
    (await written(app, `saved-${++saves}.bezier`, () => app.menu('file.saveAs'))).toString(),
  );
}

export const savedPoints = async (app: App): Promise<Point[]> =>
  (await savedDocument(app)).profile.points.map(({ x, y }) => [x, y]);

export async function drag(
  app: App,
  from: Point,
  to: Point,
  options: { button?: 'right' | 'middle'; release?: false } = {},
) {
  const { mouse } = app.page;
  await mouse.move(...from);
  await mouse.down({ button: options.button });
  await mouse.move(...to, { steps: 4 });
  if (options.release !== false) await mouse.up({ button: options.button });
  await app.settle();
}

export class Picture {
  constructor(
    readonly png: PNG,
    /** Where its corner is on the page, and its pixels in a CSS pixel. */
    readonly corner: Point = [0, 0],
    readonly scale = 1,
  ) {}

  /** What a pane's canvas shows, without the text over it. */
  static async of(app: App, pane: 'profile' | 'surface') {
    await app.settle();
    const clip = (await app.page.locator(`#${pane}-pane`).boundingBox())!;
    const png = PNG.sync.read(await app.page.screenshot({ clip }));
    return new Picture(png, [clip.x, clip.y], Math.round(png.width / clip.width));
  }

  get middle(): Point {
    return plus(this.corner, this.png.width / this.scale / 2, this.png.height / this.scale / 2);
  }

  at([x, y]: Point) {
    const i =
      4 *
      (Math.floor((y - this.corner[1]) * this.scale) * this.png.width +
        Math.floor((x - this.corner[0]) * this.scale));
    return [...this.png.data.subarray(i, i + 3)];
  }

  count(test: (r: number, g: number, b: number) => boolean) {
    const { data } = this.png;
    let count = 0;
    for (let i = 0; i < data.length; i += 4) count += Number(test(data[i], data[i + 1], data[i + 2]));
    return count;
  }

  /** The patches of pure red, from the bottom up. */
  redDots() {
    const { data, width } = this.png;
    const dots: { sum: Point; pixels: number }[] = [];
    for (let i = 0; i < data.length; i += 4) {
      if (data[i] < 200 || data[i + 1] > 30 || data[i + 2] > 30) continue;
      const [x, y] = [(i / 4) % width, Math.floor(i / 4 / width)];
      const dot = dots.find(
        ({ sum, pixels }) => Math.hypot(sum[0] / pixels - x, sum[1] / pixels - y) < 14 * this.scale,
      );
      if (dot) Object.assign(dot, { sum: plus(dot.sum, x, y), pixels: dot.pixels + 1 });
      else dots.push({ sum: [x, y], pixels: 1 });
    }
    return dots
      .map(({ sum, pixels }) => ({
        pixels,
        at: sum.map((total, axis) => this.corner[axis] + (total / pixels + 0.5) / this.scale) as Point,
      }))
      .sort((a, b) => b.at[1] - a.at[1]);
  }
}

export const redDots = async (app: App) => (await Picture.of(app, 'profile')).redDots().map(({ at }) => at);

/** Millimetres to page pixels, learnt from where a new document's points are drawn. */
export async function vaseOnScreen(app: App) {
  const dots = await redDots(app);
  expect(dots).toHaveLength(4);
  const scale = (dots[0][1] - dots[3][1]) / 100;
  const toScreen = ([x, y]: number[]): Point => plus(dots[0], (x - 20) * scale, -y * scale);
  return { dots, scale, toScreen };
}

/** The terracotta of an inside is far redder than it is blue; the default outside is a cool grey. */
export const isInsideTone = (r: number, _g: number, b: number) => r > 1.25 * b && r > 40;

export const xdotool = (...args: (string | number)[]) =>
  execFileSync('xdotool', args.map(String)).toString().trim();

/** `xdotool search` would walk every window there is, and die if a short-lived one went away meanwhile. */
export const titleInFront = () =>
  spawnSync('xdotool', ['getactivewindow', 'getwindowname'], { encoding: 'utf8' }).stdout.trim();

/** Waits until the window manager has given a window the keyboard. */
export const windowInFront = (title: string | RegExp, timeout = 150_000) =>
  expect
    .poll(titleInFront, { timeout })
    .toEqual(typeof title === 'string' ? title : expect.stringMatching(title));

/** Types a path into the real native dialog. */
export async function typeInDialog(title: string | RegExp, path: string) {
  await windowInFront(title);
  xdotool('key', 'ctrl+a', 'type', path);
}

export async function chooseInDialog(title: string | RegExp, path: string) {
  await typeInDialog(title, path);
  xdotool('key', 'Return');
}

export async function openLesson(app: App, name: LessonName, step = 0) {
  await app.menu(`lesson.${name}`);
  await app.page.waitForSelector(`[data-lesson=${name}] .formula`);
  for (let i = 0; i < step; i++) await app.page.keyboard.press('PageDown');
}

export const shownT = (app: App) =>
  expect.poll(() => app.page.getByRole('textbox', { name: 't', exact: true }).inputValue());

/** The documents that are on disk against a crash. */
export function keptWork(app: App) {
  const folder = app.path('user-data/recovery');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  return names.map((name) => JSON.parse(JSON.parse(readFileSync(join(folder, name), 'utf8')).text));
}

export const CONE = documentText({
  profile: {
    points: [
      [10, 0],
      [0, 20],
    ],
  },
  surface: { steps: 8 },
});
