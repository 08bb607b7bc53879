// An export is of what is shown, which may be a lesson's example. Its dialog's title and its name then say so.
import { standingMeshOf } from '../../shared/document/design-shape';
import { signal, type Signal } from '@preact/signals';
import { isExercise, NEW_DOCUMENT, type Design } from '../../shared/document/document';
import { InputError } from '../../shared/errors';
import {
  FORMATS,
  formatsHolding,
  suggestedName,
  withoutExtension,
  type FormatId,
  type FormatOf,
} from '../../shared/formats/registry';
import type { TemplateKind } from '../../shared/formats/template/paper';
import { isSolid } from '../../shared/surface/settings';
import { asSentence } from '../../shared/words';
import type { Core } from './core';
import { bytesOf } from './save';

export interface FileRequest<Format extends FormatId> {
  readonly title: string;
  readonly name: string;
  readonly formats: readonly Format[];
  /** The PDF is the page as it prints, which a browser leaves to its own print dialog. */
  readonly isPrintout?: boolean;
}

export interface PrintChoice {
  /** What the user changed in the dialog. It goes into the document, so that the file is what the window shows. */
  readonly changes: Partial<Design>;
  /** The vessel's lid is wanted in its place. */
  readonly lid: boolean;
}

/** Shows how the shape would print, starting with the vessel or its lid. Null cancels. */
export type AskAboutPrinting = (format: string, lid: boolean) => Promise<PrintChoice | null>;

export type TemplateChoice = TemplateKind | 'sheet';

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
  readonly template: (choice: TemplateChoice) => Promise<void>;
  /** The surface or the opened mesh, by default as the original's sample.off. */
  readonly surface: (ask: AskAboutPrinting, preferred?: FormatOf<'mesh'>, lid?: boolean) => Promise<void>;
  /** While it is true, as in Classic View, an export with no dialog leaves the pattern out, as the picture does. */
  readonly isRound: Signal<boolean>;
}

const CANCELLED = 'The export was cancelled, and no file was written.';

const putFirst = <T>(first: T, all: readonly T[]): T[] => [first, ...all.filter((other) => other !== first)];

export function createExporting(core: Core): Exporting {
  const { host, documents, editor, model, messages, progress, openedMesh } = core;

  const isRound = signal(false);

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
    else if (await host.call('write', { fileId: target.id, bytes }))
      messages.sayWritten(`Saved ${target.name}.`);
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

  function template(kind: TemplateChoice): Promise<void> {
    if (kind === 'sheet') return points('svg');
    const design = editor.settled.value;
    const [format, ending] = 'paper' in kind ? (['pdf', 'template'] as const) : [kind.rib, 'rib'];
    return file(
      { title: titled('Export Template'), name: `${stem()}-${ending}.${format}`, formats: [format] },
      () => {
        const job = new AbortController();
        return progress.during({ label: 'Exporting the template', cancel: () => job.abort() }, () =>
          host.runJob('template', { design, kind }, job.signal),
        );
      },
    );
  }

  /** What the export thread should read: the opened mesh, or a document. */
  async function sourceFor({ changes }: PrintChoice, wasAsked: boolean): Promise<Uint8Array> {
    if (openedMesh.value) return openedMesh.value.bytes;
    if (changes.profile) editor.replaceAndFit(changes.profile, changes);
    else editor.change(changes);
    const { surface: own, ...design } = editor.settled.value;
    if (isRound.value && !wasAsked && own.pattern)
      messages.showBanner({
        tone: 'notice',
        text: 'This view shows the round surface, so the file has no pattern.',
      });
    const shown = isRound.value && !wasAsked ? { ...own, pattern: undefined } : own;
    return bytesOf(host, { ...NEW_DOCUMENT, ...design, surface: shown });
  }

  async function surface(
    ask: AskAboutPrinting,
    preferred: FormatOf<'mesh'> = 'off',
    lid = false,
  ): Promise<void> {
    progress.checkIdle();
    const mesh = openedMesh.value;
    const { refusal } = model.settled.value;
    if (refusal && !mesh) throw new InputError(refusal.message);
    const design = editor.settled.value;
    // The dialog for printing is about what is turned.
    const isForPrint = (format: FormatId): boolean =>
      !mesh && !standingMeshOf(design) && FORMATS[format].forPrinting === true;
    const hasTwoParts = !mesh && design.surface.wall !== null && design.surface.lid !== undefined;
    const early = isForPrint(preferred) || hasTwoParts ? await ask(FORMATS[preferred].label, lid) : undefined;
    if (early === null) return;
    const target = await host.call('chooseTarget', {
      title: mesh ? 'Export Surface' : titled('Export Surface'),
      name: suggestedName(
        preferred,
        mesh ? withoutExtension(mesh.name) : stem() + (early?.lid ? '-lid' : ''),
      ),
      formats: putFirst(preferred, formatsHolding('mesh')),
    });
    if (!target) return;
    // The name may have turned sample.off into a file for printing.
    const asksLate = isForPrint(target.format) && (!isSolid(design.surface) || isExercise(design));
    const choice =
      early ?? (asksLate ? await ask(FORMATS[target.format].label, false) : { changes: {}, lid });
    if (!choice) return;
    const source = await sourceFor(choice, early !== undefined || asksLate);
    const cancel = (): void => messages.attempt(() => host.call('cancelExport'));
    const notices = await progress.during({ label: `Exporting ${target.name}`, fraction: 0, cancel }, () =>
      host.call('exportSurface', {
        fileId: target.id,
        name: mesh?.name ?? 'document.bezier',
        source,
        lid: choice.lid,
      }),
    );
    if (notices) messages.sayWritten(`Exported ${target.name}.`);
    else messages.say(CANCELLED);
    if (notices?.length) messages.showBanner({ tone: 'notice', text: notices.map(asSentence).join(' ') });
  }

  return { stem, titled, file, points, template, surface, isRound };
}
