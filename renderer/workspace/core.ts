import type { Signal } from '@preact/signals';
import type { WorkspaceHost } from '../host/host';
import type { DisplayMesh } from '../jobs/display-mesh';
import type { Documents } from './documents';
import type { Editor } from './editor';
import type { Messages } from './messages';
import type { Model } from './model';
import type { Progress } from './progress';

/** A mesh file that is shown in place of the surface. The document stays as it is. */
export interface OpenedMesh {
  readonly name: string;
  readonly fileId: number;
  /** Stays the same when the file is only read again. */
  readonly opening: symbol;
  readonly bytes: Uint8Array;
  readonly display: DisplayMesh;
}

/** The state on which saving, opening, exporting and recovery work. */
export interface Core {
  readonly host: WorkspaceHost;
  readonly documents: Documents;
  readonly editor: Editor;
  readonly model: Model;
  readonly messages: Messages;
  readonly progress: Progress;
  readonly openedMesh: Signal<OpenedMesh | null>;
}
