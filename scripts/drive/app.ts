// Drives the real app, for the tests, the benchmark and the manual's pictures.
import type * as Electron from 'electron';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { _electron, type ElectronApplication, type Page } from 'playwright-core';
import { sandboxSwitches } from '../../main/launch/runtime';
import type { CommandId } from '../../shared/commands';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

export const scratchFolder = (): string => realpathSync(mkdtempSync(join(tmpdir(), 'classroom-')));

export interface LaunchOptions {
  readonly args?: readonly string[];
  /** Chromium's own. */
  readonly switches?: readonly string[];
  /** Holds the files of a run, and its settings in `user-data`. A new one by default. */
  readonly folder?: string;
  readonly size?: readonly [number, number];
}

export class App {
  /** Console errors and uncaught exceptions of the page. */
  readonly errors: string[] = [];
  ended = false;

  private constructor(
    readonly electron: ElectronApplication,
    readonly page: Page,
    readonly folder: string,
  ) {
    electron.on('close', () => (this.ended = true));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
  }

  static async launch({
    args = [],
    switches = [],
    folder = scratchFolder(),
    size,
  }: LaunchOptions = {}): Promise<App> {
    mkdirSync(join(folder, 'user-data'), { recursive: true });
    const electron = await _electron.launch({
      executablePath: process.env.CLASSROOM_TEST_ELECTRON,
      args: [
        ...sandboxSwitches(),
        `--user-data-dir=${join(folder, 'user-data')}`,
        ...switches,
        PROJECT,
        ...args,
      ],
      cwd: folder,
      chromiumSandbox: true,
      colorScheme: null,
    });
    const app = new App(electron, await electron.firstWindow(), folder);
    await app.page.waitForSelector('.app');
    if (size) await app.resize(...size);
    await app.settle();
    return app;
  }

  /**
   * Runs a function in the main process, in a turn of its own. The debugger would break into whatever is running,
   * where it can see a state that is half changed, and where a garbage collection can take its answer away.
   */
  inMain<Result, Argument>(
    work: (electron: typeof Electron, argument: Argument) => Result | Promise<Result>,
    argument?: Argument,
  ): Promise<Result> {
    // The driver sends a function as its text.
    const text = `async (...all) => (await new Promise(setImmediate), (${String(work)})(...all))`;
    return this.electron.evaluate(
      Object.assign(() => undefined as Result, { toString: () => text }),
      argument,
    );
  }

  path(name: string): string {
    return resolve(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), 'utf8');
  }

  /** Waits until what has changed is on screen. */
  async settle(): Promise<void> {
    await this.page.evaluate(
      `(async () => {
        for (const glide of document.getAnimations().filter(({ id }) => id === 'glide')) glide.finish();
        for (let calm = 0; calm < 2; calm = document.querySelector('[data-unfinished]') ? 0 : calm + 1)
          await new Promise(requestAnimationFrame);
      })()`,
    );
  }

  /** Of the page, which on Linux is the content less the menu bar. */
  async resize(width: number, height: number): Promise<void> {
    const shown = await this.page.evaluate<[number, number]>('[innerWidth, innerHeight]');
    await this.inMain(
      ({ BrowserWindow }, [wider, taller]) => {
        const [window] = BrowserWindow.getAllWindows();
        const { width: oldWidth, height: oldHeight } = window.getBounds();
        window.setBounds({ x: 0, y: 0, width: oldWidth + wider, height: oldHeight + taller });
      },
      [width - shown[0], height - shown[1]],
    );
    // Polled from here, as the page's policy forbids the eval that waitForFunction would use.
    while (!(await this.page.evaluate(`innerWidth === ${width} && innerHeight === ${height}`)))
      await this.settle();
    await this.settle();
  }

  /** Clicks a command in the native menu, once the menu offers it. */
  async menu(id: CommandId): Promise<void> {
    await this.settle();
    await this.inMain(async ({ BrowserWindow, Menu }, wanted) => {
      for (let waited = 0; !Menu.getApplicationMenu()?.getMenuItemById(wanted)?.enabled; waited++) {
        if (waited === 500) throw new Error(`the menu does not offer ${wanted}`);
        await new Promise((done) => setTimeout(done, 20));
      }
      (Menu.getApplicationMenu()?.getMenuItemById(wanted)?.click as () => void)();
      // This follows the command down the same channel, so the page has had it when the answer comes.
      await BrowserWindow.getAllWindows()[0].webContents.executeJavaScript('0');
    }, id);
    await this.settle();
  }

  /** Stands in for the person at the next file dialogs, who chooses this file. */
  async willChoose(name: string): Promise<void> {
    await this.inMain(({ dialog }, path) => {
      dialog.showSaveDialog = () => Promise.resolve({ canceled: false, filePath: path });
      dialog.showOpenDialog = () => Promise.resolve({ canceled: false, filePaths: [path] });
    }, this.path(name));
  }

  /** Stands in for the person at the next message boxes, who presses this button. `questions` gives what was asked. */
  async willAnswer(button: string): Promise<void> {
    await this.inMain(({ dialog }, label) => {
      const asked: string[] = [];
      Object.assign(dialog, {
        asked,
        showMessageBox(_window: unknown, { message, buttons }: { message: string; buttons: string[] }) {
          asked.push(message);
          return Promise.resolve({ response: buttons.indexOf(label) });
        },
      });
    }, button);
  }

  questions(): Promise<string[]> {
    return this.inMain(({ dialog }) => (dialog as unknown as { asked: string[] }).asked);
  }

  title(): Promise<string> {
    return this.inMain(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getTitle());
  }

  /** Ends the app at once, with no questions, and removes its folder. */
  async dispose(): Promise<void> {
    await this.kill();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 20 });
  }

  async kill(): Promise<void> {
    if (this.ended) return;
    const pid = await this.inMain(() => process.pid);
    const closed = this.electron.waitForEvent('close');
    process.kill(pid, 'SIGKILL');
    await closed;
  }
}
