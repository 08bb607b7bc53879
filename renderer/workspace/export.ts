// An export is of what is shown, which may be a lesson's example. Its dialog's title and its name then say so.
import { NEW_DOCUMENT } from '../../shared/document/document';
import { isUnitless } from '../../shared/document/profile';
import { refined, resized } from '../../shared/document/size';
import { InputError } from '../../shared/errors';
import {
  FORMATS,
  formatsHolding,
  suggestedName,
  type FormatId,
  type FormatOf,
} from '../../shared/formats/registry';
import { asSentence } from '../../shared/words';
import type { Core } from './core';
import { bytesOf, withoutExtension } from './save';

export interface FileRequest<Format extends FormatId> {
  readonly title: string;
  readonly name: string;
  readonly formats: readonly Format[];
}

export interface PrintChoice {
  /** Makes an open surface solid, in the document too. */
  readonly solid: boolean;
  /** Refines the file, and leaves the document as it is. */
  readonly fine: boolean;
  /** In mm, for a formula that has no size. It stays without one. */
  readonly height?: number;
}

/** Shows how the shape would print, and asks how to export it. Null cancels. */
export type AskAboutPrinting = (format: string) => Promise<PrintChoice | null>;

export interface Exporting {
  /** A name without an extension for a file of what is shown. */
  readonly stem: () => string;
  /** The title of a dialog that exports what is shown. */
  readonly titled: (title: string) => string;
  /** Asks where to put a file, and writes what `make` gives for the format that its name says. Null writes nothing. */
  readonly file: <Format extends FormatId>(
    request: FileRequest<Format>,
    make: (format: Format) => Promise<Uint8Array | null> | Uint8Array,
  ) => Promise<void>;
  /** The samples, by default as the original's test.txt. */
  readonly points: (preferred?: FormatOf<'profile'>) => Promise<void>;
  /** The surface or the opened mesh, by default as the original's sample.off. */
  readonly surface: (ask: AskAboutPrinting, preferred?: FormatOf<'mesh'>) => Promise<void>;
}

const CANCELLED = 'The export was cancelled, and no file was written.';

const putFirst = <T>(first: T, all: readonly T[]): T[] => [first, ...all.filter((other) => other !== first)];

export function createExporting(core: Core): Exporting {
  const { host, documents, editor, model, messages, progress, openedMesh } = core;

  const stem = (): string =>
    documents.showsExample.value
      ? `${documents.lesson.value.name}-example`
      : withoutExtension(documents.own.value.name.value);
  const titled = (title: string): string =>
    documents.showsExample.value ? `${title} of the Example` : title;

  const file: Exporting['file'] = async (request, make) => {
    const target = await host.call('chooseTarget', request);
    if (!target) return;
    const bytes = await make(target.format as (typeof request.formats)[number]);
    if (!bytes) messages.say(CANCELLED);
    else if (await host.call('write', { fileId: target.id, bytes })) messages.say(`Saved ${target.name}.`);
  };

  function points(preferred: FormatOf<'profile'> = 'points'): Promise<void> {
    const document = editor.settled.value;
    const name = suggestedName(preferred, stem());
    const request = {
      title: titled('Save Points'),
      name,
      formats: putFirst(preferred, formatsHolding('profile')),
    };
    return file(request, (format) => {
      const job = new AbortController();
      return progress.during({ label: 'Exporting the profile', cancel: () => job.abort() }, () =>
        host.runJob('profileFile', { document, format }, job.signal),
      );
    });
  }

  /** What the export thread should read: the opened mesh, or a document. */
  async function sourceFor({ solid, fine, height }: PrintChoice): Promise<Uint8Array> {
    if (openedMesh.value) return openedMesh.value.bytes;
    if (solid) editor.changeSettings('surface', { solid: true });
    const design = height ? resized(editor.settled.value, { height }) : editor.settled.value;
    // A finer tolerance than that for printing is kept.
    const finer = fine ? refined(design) : design;
    const isFiner = (design.sampling.tolerance ?? Infinity) < (finer.sampling.tolerance ?? 0);
    return bytesOf(host, { ...NEW_DOCUMENT, ...finer, sampling: (isFiner ? design : finer).sampling });
  }

  async function surface(ask: AskAboutPrinting, preferred: FormatOf<'mesh'> = 'off'): Promise<void> {
    progress.checkIdle();
    const mesh = openedMesh.value;
    const { refusal } = model.settled.value;
    if (refusal && !mesh) throw new InputError(refusal.message);
    const isForPrint = (format: FormatId): boolean => !mesh && FORMATS[format].forPrinting === true;
    const early = isForPrint(preferred) ? await ask(FORMATS[preferred].label) : undefined;
    if (early === null) return;
    const target = await host.call('chooseTarget', {
      title: mesh ? 'Export Surface' : titled('Export Surface'),
      name: suggestedName(preferred, mesh ? withoutExtension(mesh.name) : stem()),
      formats: putFirst(preferred, formatsHolding('mesh')),
    });
    if (!target) return;
    // The name may have turned sample.off into a file for printing.
    const asksLate =
      isForPrint(target.format) &&
      (model.settled.value.shape?.solid === false || isUnitless(editor.settledProfile.value));
    const choice =
      early ?? (asksLate ? await ask(FORMATS[target.format].label) : { solid: false, fine: false });
    if (!choice) return;
    const source = await sourceFor(choice);
    const cancel = (): void => messages.attempt(() => host.call('cancelExport'));
    const notices = await progress.during({ label: `Exporting ${target.name}`, fraction: 0, cancel }, () =>
      host.call('exportSurface', { fileId: target.id, name: mesh?.name ?? 'document.bezier', source }),
    );
    messages.say(notices ? `Exported ${target.name}.` : CANCELLED);
    if (notices?.length) messages.showBanner({ tone: 'notice', text: notices.map(asSentence).join(' ') });
  }

  return { stem, titled, file, points, surface };
}
