import { batch, computed, signal, type ReadonlySignal } from '@preact/signals';
import type { WorkspaceHost } from '../host/host';
import { isMesh, type Core, type InspectedFile } from './core';
import { createDocuments } from './documents';
import { createEditor } from './editor';
import { createExporting, type Exporting } from './export';
import { createInspection, type Inspection } from './inspection';
import { createMarking, type Marking } from './marking';
import { createMessages } from './messages';
import { createModel } from './model';
import { createOpening, type OpenFile } from './open';
import { createPointing, type Pointing } from './pointing';
import { createPrintCheck, type PrintCheck } from './print-check';
import { createProgress } from './progress';
import { createRecovery, type WorkRecovery } from './recovery';
import { createReshape, type Reshape } from './reshape';
import { createSaving, type Saving } from './save';
import { createSizing, type Sizing } from './sizing';

/** The user's document with its history, its file and its recovery, and a lesson's example beside it. */
export interface Workspace extends Core, Saving, WorkRecovery {
  readonly pointing: Pointing;
  readonly reshape: Reshape;
  readonly sizing: Sizing;
  readonly open: OpenFile;
  readonly inspection: Inspection;
  readonly marking: Marking;
  readonly printCheck: PrintCheck;
  readonly exporting: Exporting;
  /** Makes the example the document, in one undo step. */
  readonly keepExample: () => void;
}

/** It touches the world only through `host`, so a test can make one under Node. `moving` is true during a drag. */
export function createWorkspace(
  host: WorkspaceHost,
  moving: ReadonlySignal<boolean> = signal(false),
): Workspace {
  const documents = createDocuments();
  const editor = createEditor(documents.shown);
  const inspected = signal<InspectedFile | null>(null);
  const core: Core = {
    host,
    documents,
    editor,
    model: createModel(host, editor, moving),
    messages: createMessages(),
    progress: createProgress(),
    inspected,
    openedMesh: computed(() => (isMesh(inspected.value) ? inspected.value : null)),
  };
  const saving = createSaving(core);
  const reshape = createReshape(core);
  const inspection = createInspection(core);
  const exporting = createExporting(core);

  function keepExample(): void {
    batch(() => {
      documents.keepExample();
      editor.noteRelocated(editor.settledProfile.value);
    });
    core.messages.say('The example is now your curve. Undo brings the old one back.');
  }

  return {
    ...core,
    ...saving,
    ...createRecovery(core, saving),
    pointing: createPointing(),
    reshape,
    sizing: createSizing(core, reshape),
    open: createOpening(core, saving),
    inspection,
    marking: createMarking(core, inspection, exporting),
    printCheck: createPrintCheck(core),
    exporting,
    keepExample,
  };
}
