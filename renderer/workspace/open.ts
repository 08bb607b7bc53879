import { batch } from '@preact/signals';
import { isMeshName } from '../../shared/check/class/roster';
import type { Design } from '../../shared/document/document';
import { describeError, describeNotice, InputError, orRefusal, type Notice } from '../../shared/errors';
import type { ImportChoice } from '../../shared/formats/import/choice';
import { importTable } from '../../shared/formats/import/from-table';
import type { LoadedFile } from '../../shared/ipc';
import type { OpenedForDisplay } from '../host/jobs/jobs';
import type { Core } from './core';
import type { DocumentToLoad } from './documents';
import type { Saving } from './save';

type Importable = Extract<OpenedForDisplay, { kind: 'points' | 'drawing' }>;

export interface OpenOptions {
  /** Reads a points file as control points. */
  readonly control?: boolean;
  /** Holds a points file to the curve, in place of making it the curve. A mesh is always checked. */
  readonly check?: boolean;
  /** Shows the preview even for a bare list of points. */
  readonly preview?: boolean;
  /** Lets the user say what a table or a drawing means. Null if they cancel. */
  readonly previewImport: (name: string, opened: Importable, given: ImportChoice) => Promise<Design | null>;
}

/** How a file was opened: as it is, as a bare list of points that needed no preview, or through the preview. */
type OpenOutcome = 'as it is' | 'bare points' | 'previewed';

/** Null if nothing was opened. Nothing changes until the file has been read whole. */
export type OpenFile = (file: LoadedFile, options: OpenOptions) => Promise<OpenOutcome | null>;

/** The design of a table that leaves nothing to ask, as test.txt does. */
function unambiguousDesign(opened: Importable, given: ImportChoice): Design | null {
  if (opened.kind === 'drawing') return null;
  const { table, notices } = opened;
  const result = orRefusal(() => importTable(table, given));
  // With two columns there are no others to choose, so a fault is a fault of the file.
  if (result instanceof InputError && table.columns.length <= 2) throw result;
  if (result instanceof InputError || result.inSpace || result.notices.length + notices.length > 0)
    return null;
  return given.meaning || !(table.curve ?? table.columns.some(({ name }) => name)) ? result.design : null;
}

export function createOpening(core: Core, { replaceDocument, openDesign }: Saving): OpenFile {
  const { host, messages, progress, inspected } = core;

  /** Null if it is cancelled, or if it is work to be checked that cannot be read, which is then shown as its finding. */
  function read(file: LoadedFile, { check }: OpenOptions): Promise<OpenedForDisplay | null> {
    const { id: fileId, name, bytes } = file;
    const job = new AbortController();
    return progress.during({ label: `Opening ${name}`, cancel: () => job.abort() }, () =>
      host.runJob('open', { ...file, check }, job.signal).catch((error: unknown) => {
        if (!check && !isMeshName(name)) throw error;
        inspected.value = {
          name,
          fileId,
          opening: Symbol(),
          bytes,
          kind: isMeshName(name) ? 'mesh' : 'points',
          display: null,
        };
        messages.say(`${name} cannot be read.`);
        return null;
      }),
    );
  }

  /** The document as its file has it now. Answering Save on the way may have written that very file. */
  async function latest(file: LoadedFile, document: DocumentToLoad['document']): Promise<DocumentToLoad> {
    const changed = await host.call('reloadIfChanged', file.id);
    if (changed) {
      const opened = await host.runJob('open', changed, new AbortController().signal);
      if (opened?.kind !== 'document')
        throw new InputError('it changed while it was being opened; open it again');
      return latest(changed, opened.document);
    }
    const { id, name } = file;
    // Save must not write a document under a name that says it is something else.
    return { document, name, file: /\.bezier$/i.test(name) ? { id, name } : null };
  }

  async function show(
    file: LoadedFile,
    opened: OpenedForDisplay,
    options: OpenOptions,
  ): Promise<OpenOutcome | null> {
    const { name, bytes } = file;
    if (opened.kind === 'document')
      return (await replaceDocument(() => latest(file, opened.document))) ? 'as it is' : null;
    if (opened.kind === 'mesh' || (opened.kind === 'points' && options.check)) {
      const { kind } = opened;
      const display = opened.kind === 'mesh' ? opened.display : null;
      batch(() => {
        inspected.value = { name, fileId: file.id, opening: Symbol(), bytes, kind, display };
        messages.dismissNotices();
      });
      return 'as it is';
    }
    const given: ImportChoice = options.control ? { meaning: 'control' } : {};
    const direct = options.preview ? null : unambiguousDesign(opened, given);
    const document = direct ?? (await options.previewImport(name, opened, given));
    if (!document || !(await openDesign(document, name))) return null;
    return direct ? 'bare points' : 'previewed';
  }

  function announce({ name }: LoadedFile, notices: readonly Notice[]): void {
    messages.say(`Opened ${name}.`);
    const text = notices.map((notice) => describeNotice(notice, name)).join('\n');
    if (text) messages.showBanner({ tone: 'notice', text });
  }

  return async (file, options) => {
    try {
      const opened = await read(file, options);
      const outcome = opened && (await show(file, opened, options));
      if (!opened || !outcome) return null;
      announce(file, outcome === 'previewed' ? [] : opened.notices);
      await host.call('noteOpened', file.id);
      return outcome;
    } catch (error) {
      throw error instanceof InputError ? new Error(describeError(error, file.name)) : error;
    }
  };
}
