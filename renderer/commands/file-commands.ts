import { chooseAndOpen, newDocument, openExample } from '../files/open';
import { exportPoints, exportSurface } from '../files/export';
import type { ExampleName } from '../files/examples';
import { saveDocument } from '../files/save';
import { openedMesh } from '../surface/scene';
import { closeMesh } from '../view-actions';
import type { Behaviour } from './behaviour';

const NOT_SAVED = 'Nothing was saved.';

const example = (name: ExampleName): Behaviour => ({ run: () => openExample(name) });

export const FILE_COMMANDS = {
  'file.new': { run: newDocument },
  'file.open': { run: chooseAndOpen },
  'file.save': { run: () => saveDocument(), failure: NOT_SAVED },
  'file.saveAs': { run: () => saveDocument(null), failure: NOT_SAVED },
  'file.savePoints': { run: () => exportPoints(), failure: NOT_SAVED },
  'file.exportSurface': { run: () => exportSurface(), failure: NOT_SAVED },
  'file.export': {
    run: async () => (await import('../dialogs/export-dialog')).chooseExport(),
    failure: NOT_SAVED,
  },
  'file.exportPicture': {
    run: async () => (await import('../dialogs/picture-dialog')).choosePicture(),
    failure: NOT_SAVED,
  },
  'file.closeMesh': { run: closeMesh, enabled: () => openedMesh.value !== null },
  'example.cubic': example('cubic'),
  'example.vase': example('vase'),
  'example.wine-glass': example('wine-glass'),
  'example.pawn': example('pawn'),
  'example.sphere': example('sphere'),
  'example.torus': example('torus'),
} satisfies Record<string, Behaviour>;
