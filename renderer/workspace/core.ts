import type { ReadonlySignal, Signal } from '@preact/signals';
import type { WorkspaceHost } from '../host/host';
import type { DisplayMesh } from '../host/jobs/display-mesh';
import type { Documents } from './documents';
import type { Editor } from './editor';
import type { Messages } from './messages';
import type { WorkspaceModel } from './model';
import type { Progress } from './progress';

/** A file that is shown and checked beside the document, which stays as it is. */
export interface InspectedFile {
  readonly name: string;
  /** Absent for one of a class's files, which is not followed. */
  readonly fileId?: number;
  /** Stays the same when the file is only read again. */
  readonly opening: symbol;
  readonly bytes: Uint8Array;
  /** A mesh takes the surface's place, and points are drawn over the curve. */
  readonly kind: 'mesh' | 'points';
  /** Its first finding is chosen as soon as there is one. */
  readonly startsAtFinding?: boolean;
  /** The mesh as it was last read, if it ever was. */
  readonly display: DisplayMesh | null;
}

export type OpenedMesh = InspectedFile & { readonly display: DisplayMesh };

export const isMesh = (file: InspectedFile | null): file is OpenedMesh => Boolean(file?.display);

/** The state on which saving, opening, exporting and recovery work. */
export interface Core {
  readonly host: WorkspaceHost;
  readonly documents: Documents;
  readonly editor: Editor;
  readonly model: WorkspaceModel;
  readonly messages: Messages;
  readonly progress: Progress;
  readonly inspected: Signal<InspectedFile | null>;
  /** The inspected file, if it is a mesh. */
  readonly openedMesh: ReadonlySignal<OpenedMesh | null>;
}
