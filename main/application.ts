import { app, dialog } from 'electron';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { APP_NAME } from '../shared/about';
import { describeError } from '../shared/errors';
import type { LoadedFile, Startup, WindowOptions } from '../shared/ipc';
import { withAttempts } from '../shared/practice/attempt';
import { Dialogs } from './files/dialogs';
import { FileService } from './files/file-service';
import { Recovery } from './files/recovery';
import { Settings } from './settings';
import { WindowFrame } from './window/frame';
import { openGate } from './window/gate';
import { Menus } from './window/menu';
import { PageController } from './window/page';

export function giveUp(error: unknown): void {
  const message = `${APP_NAME} has to close: ${describeError(error)}`;
  console.error(message);
  dialog.showErrorBox(APP_NAME, `${message}\n\nUnsaved work will be offered back the next time it starts.`);
  app.exit(1);
}

/** One window with one document: joins the frame, the page, the menus and the files. */
export class Application {
  private readonly settings: Settings;
  private readonly recovery: Recovery;
  private readonly frame: WindowFrame;
  private readonly page: PageController;
  private readonly dialogs: Dialogs;
  private readonly files: FileService;
  private readonly menus: Menus;
  private closing = false;

  constructor(
    dist: string,
    private readonly options: WindowOptions & { file?: string },
  ) {
    // Put off, because the settings are read before there is a page to tell.
    const report = (problem: string): void => queueMicrotask(() => this.page.send('problem', problem));
    this.settings = new Settings(join(app.getPath('userData'), 'settings.json'), report);
    this.recovery = new Recovery(join(app.getPath('userData'), 'recovery'), report);
    const assets = { preload: join(dist, 'main', 'preload.cjs'), icon: join(dist, 'main', 'icon.png') };
    this.frame = new WindowFrame(this.settings, assets, options.classic ? 'classic' : 'normal', () =>
      this.page.send('fullScreenEnded', null),
    );
    const { window } = this.frame;
    this.page = new PageController(window, giveUp);
    this.page.load();
    this.dialogs = new Dialogs(window, this.settings);
    this.menus = new Menus(window, {
      run: (id) => this.page.send('command', id),
      open: (path) => this.open(path),
      recent: () => this.settings.values.recent,
    });
    this.files = new FileService({
      dialogs: this.dialogs,
      settings: this.settings,
      recovery: this.recovery,
      onRecentChange: () => this.rebuildMenus(),
      onExportProgress: (fraction) => this.page.send('exportProgress', fraction),
    });
    openGate(window.webContents, {
      ...this.files.handlers,
      start: () => this.start(),
      pageTemplate: () => readFile(join(dist, 'web', 'index.html'), 'utf8'),
      askToSave: () => this.dialogs.askToSave(this.frame.state.name),
      setWindowState: (state) => this.frame.setState(state),
      keepPrinter: (printer) => this.settings.update(() => ({ printer })),
      keepAttempts: (changed) =>
        this.settings.update(({ attempts }) => ({ attempts: withAttempts(attempts, changed) })),
      setMenuState: (state) => this.menus.setState(state),
      showContextMenu: (name) => this.menus.popUp(name),
      useClipboard: (action) => window.webContents[action](),
      printToPdf: () =>
        window.webContents.printToPDF({
          preferCSSPageSize: true,
          printBackground: true,
          generateTaggedPDF: true,
        }),
      closeWindow: () => window.close(),
    });
    window.on('close', (event) => {
      event.preventDefault();
      if (!this.closing) this.close().catch(giveUp);
    });
    this.rebuildMenus();
  }

  private rebuildMenus(): void {
    this.menus.rebuild();
    this.frame.applyMenuBar();
  }

  private async load(path: string): Promise<LoadedFile | null> {
    try {
      return await this.files.load(resolve(path));
    } catch (error) {
      this.page.send('problem', describeError(error));
      return null;
    }
  }

  open(path: string): void {
    void this.load(path).then((file) => file && this.page.send('openFile', file));
  }

  private async start(): Promise<Startup> {
    const { theme, mode } = this.frame.state;
    const resumed = this.files.work;
    const { file: path, ...options } = resumed ? { file: undefined } : this.options;
    const file = path ? await this.load(path) : null;
    this.page.markListening();
    const notice = resumed ? 'The window had to restart. Your document is as you left it.' : undefined;
    const { printer, attempts } = this.settings.values;
    return { options, theme, mode, printer, attempts, file, resumed, notice };
  }

  /** Asked here and not in the page, so that a page that hangs cannot keep the window open. */
  private async close(): Promise<void> {
    this.closing = true;
    const { unsaved, name } = this.frame.state;
    const mayStop = !this.files.isExporting || (await this.dialogs.confirmStopExport());
    const answer = !mayStop ? 'cancel' : unsaved ? await this.dialogs.askToSave(name) : 'discard';
    if (answer === 'discard') {
      this.frame.rememberPlace();
      this.frame.window.destroy();
      this.recovery.keep(null);
      await Promise.all([this.files.finish(), this.settings.written]);
      return app.quit();
    }
    this.closing = false;
    if (answer === 'save') this.page.send('saveAndClose', null);
  }
}
