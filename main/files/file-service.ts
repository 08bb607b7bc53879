import { app } from 'electron';
import { basename, dirname } from 'node:path';
import { formatOfFile, holds } from '../../shared/formats/registry';
import type { LoadedFile, Work } from '../../shared/ipc';
import type { Settings } from '../settings';
import type { CallHandlers } from '../window/gate';
import { ChosenFiles } from './chosen-files';
import type { Dialogs } from './dialogs';
import { runExport } from './export-job';
import type { Recovery } from './recovery';

const RECENT_FILES = 10;

interface Parts {
  readonly dialogs: Dialogs;
  readonly settings: Settings;
  readonly recovery: Recovery;
  readonly onRecentChange: () => void;
  readonly onExportProgress: (fraction: number) => void;
}

/** Answers the page's requests that touch files. */
export class FileService {
  /** The open document as the page last reported it. */
  work: Work | null = null;
  isExporting = false;
  private readonly files = new ChosenFiles();
  private exporting = new AbortController();
  // The latest save and export. Their failures go to the page, so here they are only waited for.
  private saved?: Promise<unknown>;
  private exported?: Promise<unknown>;

  constructor(private readonly parts: Parts) {}

  load(path: string): Promise<LoadedFile> {
    return this.files.load(path);
  }

  /** Stops any export, and waits for the disk, so that the app can end and leave nothing half done. */
  async finish(): Promise<void> {
    this.exporting.abort();
    await Promise.allSettled([this.saved, this.exported, this.parts.recovery.written]);
  }

  private noteRecent(fileId: number): void {
    const { path } = this.files.get(fileId);
    this.parts.settings.update(({ recent }) => ({
      recent: [path, ...recent.filter((other) => other !== path)].slice(0, RECENT_FILES),
      lastFolder: dirname(path),
    }));
    app.addRecentDocument(path);
    this.parts.onRecentChange();
  }

  readonly handlers = {
    chooseFile: async () => {
      const path = await this.parts.dialogs.chooseFile();
      return path === null ? null : this.load(path);
    },
    openDropped: (path) => this.load(path),
    reloadIfChanged: async (fileId) =>
      (await this.files.hasChanged(fileId)) ? this.load(this.files.get(fileId).path) : null,
    noteOpened: (fileId) => this.noteRecent(fileId),
    chooseTarget: async ({ title, name, formats }) => {
      const target = await this.parts.dialogs.chooseTarget(title, name, formats);
      return target && { ...(await this.files.target(target.path)), format: target.format };
    },
    write: async ({ fileId, bytes }) => {
      const name = basename(this.files.get(fileId).path);
      // An earlier save of ours that is still under way must not look like someone else's change.
      await Promise.allSettled([this.saved]);
      if (await this.files.hasChanged(fileId)) {
        if (!(await this.parts.dialogs.confirmReplace(`“${name}” has changed on disk since it was opened.`)))
          return false;
      }
      await (this.saved = this.files.write(fileId, [bytes]));
      if (formatOfFile(name) === 'bezier') this.noteRecent(fileId);
      return true;
    },
    exportSurface: ({ fileId, ...job }) => {
      const format = formatOfFile(this.files.get(fileId).path);
      if (!format || !holds(format, 'mesh')) throw new Error('that file is not a mesh file');
      const { signal } = (this.exporting = new AbortController());
      this.isExporting = true;
      return (this.exported = runExport(
        { format, ...job },
        {
          write: (chunks) => this.files.write(fileId, chunks, signal),
          onProgress: this.parts.onExportProgress,
          signal,
        },
      ).finally(() => (this.isExporting = false)));
    },
    cancelExport: () => this.exporting.abort(),
    keepWork: (work) => {
      const origin = work.file && this.files.get(work.file.id);
      this.work = work;
      this.parts.recovery.keep(work.unsaved ? { name: work.name, text: work.text, origin } : null);
    },
    findAbandonedWork: async () => {
      const kept = await this.parts.recovery.findAbandoned();
      return (
        kept && {
          name: kept.name,
          text: kept.text,
          file: kept.origin && this.files.add(kept.origin),
          unsaved: true,
        }
      );
    },
    dropAbandonedWork: () => this.parts.recovery.dropAbandoned(),
  } satisfies Partial<CallHandlers>;
}
