import { batch } from '@preact/signals';
import type { Vec } from '../../shared/curve/vector';
import { NEW_DESIGN, type Design } from '../../shared/document/document';
import { bezierProfile, polylineProfile, type Profile } from '../../shared/document/profile';
import { describeError, describeNotice, InputError, type Notice } from '../../shared/errors';
import type { Drawing } from '../../shared/formats/read/svg/drawing';
import type { LoadedFile } from '../../shared/ipc';
import type { OpenedForDisplay } from '../jobs/jobs';
import type { Core } from './core';
import type { Incoming } from './documents';
import type { Saving } from './save';

export interface OpenOptions {
  /** Reads a points file as control points. */
  readonly control?: boolean;
  /** Lets the user say what of a drawing is the profile. Null if they think better of it. */
  readonly chooseFromDrawing: (name: string, drawing: Drawing) => Promise<Partial<Design> | null>;
}

/** Gives what kind of file was opened, or null if none was. Nothing changes until the file has been read whole. */
export type OpenFile = (file: LoadedFile, options: OpenOptions) => Promise<OpenedForDisplay['kind'] | null>;

export function profileFromPoints(points: readonly Vec[], control: boolean): Profile {
  if (points.some((point) => point.length > 2)) {
    throw new InputError(
      'the points have three coordinates, and only a flat profile can be revolved; give each as x and y',
    );
  }
  return control ? bezierProfile(points) : polylineProfile(points);
}

export function createOpening(core: Core, { replaceDocument }: Saving): OpenFile {
  const { host, messages, progress, openedMesh } = core;

  function read(file: LoadedFile): Promise<OpenedForDisplay | null> {
    const job = new AbortController();
    return progress.during({ label: `Opening ${file.name}`, cancel: () => job.abort() }, () =>
      host.runJob('open', file, job.signal),
    );
  }

  /** The document as its file has it now. Answering Save on the way may have written that very file. */
  async function latest(file: LoadedFile, document: Incoming['document']): Promise<Incoming> {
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

  /** False if the user thought better of it. */
  async function show(file: LoadedFile, opened: OpenedForDisplay, options: OpenOptions): Promise<boolean> {
    const { name, bytes } = file;
    if (opened.kind === 'document') return replaceDocument(() => latest(file, opened.document));
    if (opened.kind === 'mesh') {
      batch(() => {
        openedMesh.value = { name, bytes, display: opened.display };
        messages.dismissNews();
      });
      return true;
    }
    const parts =
      opened.kind === 'drawing'
        ? await options.chooseFromDrawing(name, opened.drawing)
        : { profile: profileFromPoints(opened.points, options.control ?? false) };
    return parts !== null && replaceDocument(() => ({ document: { ...NEW_DESIGN, ...parts }, name }));
  }

  function announce({ name }: LoadedFile, notices: readonly Notice[]): void {
    messages.say(`Opened ${name}.`);
    const text = notices.map((notice) => describeNotice(notice, name)).join('\n');
    if (text) messages.showBanner({ tone: 'notice', text });
  }

  return async (file, options) => {
    try {
      const opened = await read(file);
      if (!opened || !(await show(file, opened, options))) return null;
      announce(file, opened.notices);
      await host.call('noteOpened', file.id);
      return opened.kind;
    } catch (error) {
      throw error instanceof InputError ? new Error(describeError(error, file.name)) : error;
    }
  };
}
