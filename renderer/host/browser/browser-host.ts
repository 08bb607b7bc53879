// The host of the app as a web page. It stands in for all of the main process.
import { APP_NAME } from '../../../shared/about';
import { describeError } from '../../../shared/errors';
import type { Shared } from '../../../shared/formats/html/write';
import type { Calls, Events, PageCall, SaveAnswer, Startup, WindowState } from '../../../shared/ipc';
import { keyFor } from '../../../shared/key';
import { attemptsFromText, withAttempts, type Attempt } from '../../../shared/practice/attempt';
import { printerFromText } from '../../../shared/surface/printing/printer';
import { asSentence } from '../../../shared/words';
import { createJobRunner } from '../background';
import type { Host } from '../host';
import { createFileAccess } from './file-access';
import { createFiles, type FileHandlers } from './files';
import { createRecoveryStore } from './recovery-store';
import { BROWSER_KEYS } from './keys';
import { fragmentFor, isLink, readFragment } from './link';
import { openStores } from './stores';

/** The menus and prompts that are native on the desktop, and that a browser has to draw in the page. */
export interface PageChrome {
  readonly askToSave: (name: string) => Promise<SaveAnswer>;
  readonly confirmReplace: (name: string) => Promise<boolean>;
  readonly showLink: (address: string) => void;
  readonly showContextMenu: Calls['showContextMenu'];
}

const THEME_KEY = '3d-classroom theme';
const PRINTER_KEY = '3d-classroom printer';
const ATTEMPTS_KEY = '3d-classroom answers';
/** A handout has no file of ours. The browser's print dialog makes it. */
const PRINTER = -1;

const embedded = (id: string): string => document.getElementById(id)?.textContent ?? 'null';

function print(): Uint8Array {
  let began = false;
  addEventListener('beforeprint', () => (began = true), { once: true });
  window.print();
  if (!began && window.origin === 'null' && window.top !== window)
    throw new Error('the page that this is shown in does not allow printing');
  return new Uint8Array();
}

/** The page's own copy and paste events need no permission, but a browser raises only the first on request. */
async function useClipboard(action: 'copy' | 'paste'): Promise<void> {
  if (action === 'copy') return void document.execCommand('copy');
  const clipboardData = new DataTransfer();
  try {
    clipboardData.setData('text/plain', await navigator.clipboard.readText());
  } catch (error) {
    throw new Error('the browser does not let a button paste; press Ctrl+V or ⌘V', { cause: error });
  }
  document.dispatchEvent(Object.assign(new Event('paste'), { clipboardData }));
}

export function createBrowserHost(pageChrome: PageChrome): Host {
  // The page's HTML before anything is drawn, from which it can write another shared page.
  const template = `<!doctype html>\n${document.documentElement.outerHTML}`;
  const listeners: { [Name in keyof Events]?: (payload: Events[Name]) => void } = {};
  const workerSource = new Blob([JSON.parse(embedded('worker')) as string], { type: 'text/javascript' });
  const workerUrl = URL.createObjectURL(workerSource);
  const runJob = createJobRunner(() => new Worker(workerUrl));
  const stores = openStores();
  const fragment = isLink(location.hash) ? location.hash : '';
  const recoveryStore =
    stores &&
    createRecoveryStore(stores, {
      version: keyFor(location.pathname + fragment + embedded('shared')),
      address: keyFor(location.pathname + fragment),
      run: `${Date.now()}-${Math.random()}`,
    });
  const access = createFileAccess(pageChrome.confirmReplace, () => {
    // A sandbox that forbids downloads does not tell the page so.
    if (!stores)
      listeners.problem?.(
        'if no download began, the page that this is shown in forbids them; File > Copy Link keeps your work',
      );
  });
  const files = createFiles(access, runJob, (fraction) => listeners.exportProgress?.(fraction));
  let state: WindowState = { name: '', unsaved: false, mode: 'normal', theme: 'dark' };

  const handedOut = JSON.parse(embedded('shared')) as Shared | null;
  async function original(): ReturnType<NonNullable<Host['original']>> {
    const shared = fragment ? await readFragment(fragment) : handedOut;
    // Its name has no extension, so Save asks for a file.
    const file =
      shared && (await files.load(new File([shared.text], shared.name.replace(/(?:\.bezier)+$/i, ''))));
    return { file, options: { lesson: shared?.lesson } };
  }

  const attempts = (): Attempt[] => attemptsFromText(stores?.site.getItem(ATTEMPTS_KEY) ?? null);
  let hasToldOfAnswers = false;
  function keepAttempts(changed: Attempt[] | null): void {
    stores?.site.setItem(ATTEMPTS_KEY, JSON.stringify(withAttempts(attempts(), changed)));
    if (stores || hasToldOfAnswers) return;
    hasToldOfAnswers = true;
    listeners.problem?.('this page cannot keep your answers over a reload; print them before you leave');
  }

  async function start(): Promise<Startup> {
    const resumed = recoveryStore?.resumed ?? null;
    const theme = stores?.site.getItem(THEME_KEY) === 'light' ? 'light' : 'dark';
    const notice = resumed?.unsaved ? 'Your unsaved work is as you left it.' : undefined;
    const printer = printerFromText(stores?.site.getItem(PRINTER_KEY) ?? '');
    const base = {
      theme,
      printer,
      attempts: attempts(),
      mode: 'normal',
      resumed,
      notice,
      file: null,
      options: {},
    } as const;
    if (resumed) return base;
    return original().then(
      (opening) => ({ ...base, ...opening }),
      (error: unknown) => ({ ...base, notice: asSentence(describeError(error)) }),
    );
  }

  async function setWindowState(next: WindowState): Promise<void> {
    const previous = state;
    state = next;
    document.title = `${next.unsaved ? '• ' : ''}${next.name} – ${APP_NAME}`;
    if (next.theme !== previous.theme) stores?.site.setItem(THEME_KEY, next.theme);
    if (next.mode === previous.mode) return;
    // Where full screen is not to be had, as in most frames, presenting fills the page.
    if (next.mode === 'presenting' && document.fullscreenEnabled)
      await Promise.allSettled([document.documentElement.requestFullscreen()]);
    else if (document.fullscreenElement) await document.exitFullscreen();
  }

  document.addEventListener(
    'fullscreenchange',
    () => document.fullscreenElement ?? listeners.fullScreenEnded?.(null),
  );
  addEventListener('hashchange', () => (fragment || isLink(location.hash)) && location.reload());
  addEventListener(
    'beforeunload',
    (event) => state.unsaved && !recoveryStore?.isKept() && event.preventDefault(),
  );

  const nothing = (): void => undefined;
  let hasWarned = false;
  const handlers: FileHandlers<PageCall> = {
    ...files.handlers,
    ...(recoveryStore?.handlers ?? {
      keepWork({ unsaved }) {
        if (unsaved && !hasWarned)
          listeners.problem?.(
            'this page cannot keep your work over a reload; save it, or use File > Copy Link',
          );
        hasWarned ||= unsaved;
      },
      findAbandonedWork: () => null,
      dropAbandonedWork: nothing,
    }),
    chooseTarget: (request) =>
      request.isPrintout
        ? { id: PRINTER, name: request.name, format: 'pdf' }
        : files.handlers.chooseTarget(request),
    write: (request) => request.fileId !== PRINTER && files.handlers.write(request),
    printToPdf: print,
    start,
    pageTemplate: () => template,
    askToSave: () => pageChrome.askToSave(state.name),
    setWindowState,
    keepPrinter: (printer) => stores?.site.setItem(PRINTER_KEY, JSON.stringify(printer)),
    keepAttempts,
    showContextMenu: pageChrome.showContextMenu,
    useClipboard,
    // The page's menus read the commands themselves, and it has no list of recent files and no window to close.
    setMenuState: nothing,
    noteOpened: nothing,
    closeWindow: nothing,
  };

  return {
    isMac: /Macintosh|iPad|iPhone/.test(navigator.userAgent),
    ownKeys: BROWSER_KEYS,
    call: async (name, ...args) => handlers[name](...args),
    loadDropped: files.load,
    listen: (name, listener) => void Object.assign(listeners, { [name]: listener }),
    runJob,
    original: fragment || handedOut ? original : undefined,
    async copyLink(name, text) {
      const address = location.href.replace(/#.*/s, '') + (await fragmentFor({ name, text }));
      // A frame or a site without https may not use the clipboard, and the user then copies it by hand.
      const isCopied =
        window.top === window &&
        isSecureContext &&
        (await navigator.clipboard.writeText(address).then(
          () => true,
          () => false,
        ));
      if (!isCopied) {
        pageChrome.showLink(address);
        return '';
      }
      return location.protocol === 'file:'
        ? 'Copied. This page is not on a site, so the link works on this computer only.'
        : 'Copied a link to this document.';
    },
  };
}
