// The whole contract between the window and the main process. No path ever crosses it towards the page.
import type { CommandId } from './commands';
import type { LessonName } from './lessons';
import type { FormatId } from './formats/registry';
import type { CONTEXT_MENUS } from './menus';
import type { Attempt } from './practice/attempt';
import type { Printer } from './surface/printing/printer';

/** A file that the user chose. Only the main process knows where it is. */
export interface FileRef {
  readonly id: number;
  readonly name: string;
}

export interface LoadedFile extends FileRef {
  readonly bytes: Uint8Array;
}

export interface Target extends FileRef {
  readonly format: FormatId;
}

export interface WindowOptions {
  readonly points?: string;
  readonly control?: boolean;
  readonly classic?: boolean;
  readonly lesson?: LessonName;
}

export const VIEW_MODES = ['normal', 'classic', 'presenting'] as const;
export type ViewMode = (typeof VIEW_MODES)[number];

export const THEMES = ['dark', 'light'] as const;
export type Theme = (typeof THEMES)[number];

export interface WindowState {
  readonly name: string;
  readonly unsaved: boolean;
  readonly mode: ViewMode;
  readonly theme: Theme;
}

export interface MenuState {
  readonly disabled: readonly CommandId[];
  readonly checked: readonly CommandId[];
}

/** The open document, as the main process keeps it against a crash. */
export interface Work {
  readonly name: string;
  /** The text of a .bezier file. */
  readonly text: string;
  readonly file: FileRef | null;
  readonly unsaved: boolean;
}

export interface Startup {
  readonly options: WindowOptions;
  readonly theme: Theme;
  readonly mode: ViewMode;
  readonly printer: Printer;
  readonly attempts: readonly Attempt[];
  readonly file: LoadedFile | null;
  /** What this window held before its page died or was loaded again. */
  readonly resumed: Work | null;
  /** What the user should know about this start. */
  readonly notice?: string;
}

export type SaveAnswer = 'save' | 'discard' | 'cancel';

export interface Calls {
  start(): Startup;
  chooseFile(): LoadedFile | null;
  /** Called by the preload alone, with the path of a file that was really dropped. */
  openDropped(path: string): LoadedFile;
  /** The file as it is now, or null if it has not changed since it was read. */
  reloadIfChanged(fileId: number): LoadedFile | null;
  /** Puts a file that turned out to be readable on the recent list. */
  noteOpened(fileId: number): void;
  chooseTarget(request: {
    title: string;
    name: string;
    formats: readonly FormatId[];
    isPrintout?: boolean;
  }): Target | null;
  /** False if the file changed on disk and the user chose to keep that version. */
  write(request: { fileId: number; bytes: Uint8Array }): boolean;
  /** `source` is a document or a mesh file, called `name`. Gives the notices, or null if cancelled. */
  exportSurface(request: {
    fileId: number;
    name: string;
    source: Uint8Array;
    lid?: boolean;
  }): string[] | null;
  cancelExport(): void;
  /** The page as its print styles lay it out. */
  printToPdf(): Uint8Array;
  /** The app as one web page, into which a document can be put. */
  pageTemplate(): string;
  askToSave(): SaveAnswer;
  setWindowState(state: WindowState): void;
  /** Keeps the print check's limits for later launches. */
  keepPrinter(printer: Printer): void;
  /** Keeps a student's work on these questions for later launches. Null forgets all of it. */
  keepAttempts(changed: Attempt[] | null): void;
  setMenuState(state: MenuState): void;
  showContextMenu(name: keyof typeof CONTEXT_MENUS): void;
  /** Raises the page's copy or paste event, which needs no clipboard permission. */
  useClipboard(action: 'copy' | 'paste'): void;
  keepWork(work: Work): void;
  /** Unsaved work that a copy of the app left behind when it died. */
  findAbandonedWork(): Work | null;
  /** Call once that work has been restored or refused. */
  dropAbandonedWork(): void;
  closeWindow(): void;
}

export interface Events {
  command: CommandId;
  openFile: LoadedFile;
  problem: string;
  exportProgress: number;
  saveAndClose: null;
  /** The system ended it, and not the page. */
  fullScreenEnded: null;
}

export type Reply<T> = { readonly value: T } | { readonly error: string };

export type PageCall = Exclude<keyof Calls, 'openDropped'>;

/** What the preload gives the page, as `window.classroom`. `DroppedFile` is the DOM's File. */
export interface Bridge<DroppedFile> {
  call<Name extends PageCall>(
    name: Name,
    ...args: Parameters<Calls[Name]>
  ): Promise<Reply<ReturnType<Calls[Name]>>>;
  openDropped(file: DroppedFile): Promise<Reply<LoadedFile>>;
  /** Only the name of the file's own folder, which tells one student's sample.off from another's. */
  folderOf(file: DroppedFile): string;
  listen<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): void;
}
