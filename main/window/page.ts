import type { BrowserWindow } from 'electron';
import type { Events } from '../../shared/ipc';
import { confinePage, PAGE_URL } from './security';

/** A renderer that dies this often in a minute would only do so again. */
const CRASHES_BEFORE_GIVING_UP = 5;

/** The page in the window. It is brought back if its renderer dies, and events wait until it listens. */
export class PageController {
  private waiting: [keyof Events, unknown][] | null = [];
  private crashTimes: number[] = [];

  constructor(
    private readonly window: BrowserWindow,
    private readonly onFailure: (error: unknown) => void,
  ) {
    confinePage(window.webContents);
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      if (window.isDestroyed()) return;
      this.waiting ??= [];
      this.crashTimes = [...this.crashTimes.filter((time) => Date.now() - time < 60_000), Date.now()];
      if (this.crashTimes.length >= CRASHES_BEFORE_GIVING_UP)
        onFailure(new Error(`its page keeps failing (${reason})`));
      // Loading from inside this event crashes the main process too.
      else setImmediate(() => this.load());
    });
  }

  load(): void {
    this.window.loadURL(PAGE_URL).catch((error: unknown) => {
      // Closing the window, or a crash that is handled above, also ends a load.
      if (!this.window.isDestroyed() && !this.window.webContents.isCrashed()) this.onFailure(error);
    });
  }

  send<Name extends keyof Events>(name: Name, payload: Events[Name]): void {
    if (this.waiting) this.waiting.push([name, payload]);
    else if (!this.window.isDestroyed()) this.window.webContents.send(`event:${name}`, payload);
  }

  markListening(): void {
    for (const [name, payload] of this.waiting ?? []) this.window.webContents.send(`event:${name}`, payload);
    this.waiting = null;
  }
}
