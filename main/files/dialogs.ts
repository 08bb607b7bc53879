import { app, dialog, type BrowserWindow, type FileFilter } from 'electron';
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { PHOTO_EXTENSIONS } from '../../shared/formats/photo/header';
import { formatAmong, FORMATS, READABLE_FORMATS, type FormatId } from '../../shared/formats/registry';
import type { Settings } from '../settings';

const filterFor = (id: FormatId): FileFilter => ({
  name: FORMATS[id].label,
  extensions: [...FORMATS[id].extensions],
});

/** One filter for all of the formats, then one for each. */
function filtersFor(formats: readonly FormatId[], ...others: FileFilter[]): FileFilter[] {
  const each = [...formats.map(filterFor), ...others];
  const all = {
    name: 'All supported files',
    extensions: each.flatMap(({ extensions }) => extensions),
  };
  return each.length > 1 ? [all, ...each] : each;
}

/** Windows throws if the folder is redirected to a server that cannot be reached, as happens in schools. */
function documentsFolder(): string {
  try {
    return app.getPath('documents');
  } catch {
    return homedir();
  }
}

/** The native dialogs. Each gives null when it is cancelled. */
export class Dialogs {
  constructor(
    private readonly window: BrowserWindow,
    private readonly settings: Settings,
  ) {}

  private get folder(): string {
    const { lastFolder } = this.settings.values;
    return lastFolder && existsSync(lastFolder) ? lastFolder : documentsFolder();
  }

  async chooseFile(): Promise<string | null> {
    const { canceled, filePaths } = await dialog.showOpenDialog(this.window, {
      title: 'Open',
      defaultPath: this.folder,
      filters: [
        ...filtersFor(READABLE_FORMATS, { name: 'Photograph to trace', extensions: PHOTO_EXTENSIONS }),
        { name: 'All files', extensions: ['*'] },
      ],
      properties: ['openFile'],
    });
    if (canceled) return null;
    this.settings.update(() => ({ lastFolder: dirname(filePaths[0]) }));
    return filePaths[0];
  }

  /** The extension chooses among `formats`. A name with none of ours gets that of the first. */
  async chooseTarget(
    title: string,
    name: string,
    formats: readonly FormatId[],
  ): Promise<{ path: string; format: FormatId } | null> {
    const { canceled, filePath } = await dialog.showSaveDialog(this.window, {
      title,
      defaultPath: join(this.folder, basename(name)),
      filters: filtersFor(formats),
      properties: ['createDirectory', 'showOverwriteConfirmation'],
    });
    if (canceled) return null;
    this.settings.update(() => ({ lastFolder: dirname(filePath) }));

    const format = formatAmong(formats, basename(filePath));
    if (format) return { path: filePath, format };
    const path = `${filePath}.${FORMATS[formats[0]].extensions[0]}`;
    // The dialog only asked about the name as it was typed.
    if (existsSync(path) && !(await this.confirmReplace(`“${basename(path)}” already exists.`))) return null;
    return { path, format: formats[0] };
  }

  /** The last button cancels. */
  private async ask(message: string, detail: string, buttons: string[], defaultId: number): Promise<number> {
    const options = { message, detail, buttons, defaultId, cancelId: buttons.length - 1, noLink: true };
    return (await dialog.showMessageBox(this.window, { type: 'warning', ...options })).response;
  }

  async confirmReplace(message: string): Promise<boolean> {
    const detail = 'Replacing it loses what it holds now. Cancel to save under another name.';
    return (await this.ask(message, detail, ['Replace', 'Cancel'], 1)) === 0;
  }

  async confirmStopExport(): Promise<boolean> {
    return (
      (await this.ask(
        'An export is still running.',
        'Closing stops it, and leaves no file.',
        ['Close Anyway', 'Cancel'],
        1,
      )) === 0
    );
  }

  async askToSave(name: string): Promise<'save' | 'discard' | 'cancel'> {
    const buttons = ['Save', 'Don’t Save', 'Cancel'];
    const answer = await this.ask(
      `Save the changes to “${name}”?`,
      'They are lost if you don’t.',
      buttons,
      0,
    );
    return (['save', 'discard', 'cancel'] as const)[answer];
  }
}
