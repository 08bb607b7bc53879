import { NEW_DESIGN } from '../../shared/document/document';
import { readDocument } from '../../shared/formats/bezier-file';
import { holds } from '../../shared/formats/table';
import { UNTITLED } from '../workspace/documents';
import type { Behaviour, Group, Parts } from './behaviour';
import type { ExampleName } from './examples';
import { openFile } from './open-file';

const writing = (run: () => Promise<unknown>): Behaviour => ({ run, failure: 'Nothing was saved.' });

export function fileCommands(parts: Parts): Group<'file' | 'example'> {
  const { host, workspace, lecture, dialogs, pictures } = parts;
  const { exporting, openedMesh, replaceDocument } = workspace;

  /** With no place in a lesson of its own, so that one that is open goes on with the new curve. */
  const example = (name: ExampleName): Behaviour => ({
    async run() {
      const { EXAMPLES } = await import('./examples');
      const { profile, sampling, surface, material } = readDocument(EXAMPLES[name]);
      await replaceDocument(() => ({ document: { profile, sampling, surface, material }, name }));
    },
  });

  async function chooseAndOpen(): Promise<void> {
    const file = await host.call('chooseFile');
    if (file) await openFile(parts, file);
  }

  async function exportPicture(): Promise<void> {
    const request = await dialogs.choosePicture();
    if (!request) return;
    const name = `${exporting.stem()}${request.format === 'svg' ? '-figure' : ''}.${request.format}`;
    await exporting.file({ title: exporting.titled('Export Picture'), name, formats: [request.format] }, () =>
      pictures.picture(request),
    );
  }

  const exportHandout = (): Promise<void> =>
    exporting.file(
      { title: 'Export Lesson as PDF', name: `${lecture.name.value}.pdf`, formats: ['pdf'] },
      pictures.handout,
    );

  async function chooseExport(): Promise<void> {
    const choice = await dialogs.chooseExport();
    if (!choice) return;
    if (holds(choice, 'picture')) await (choice === 'pdf' ? exportHandout() : exportPicture());
    else if (holds(choice, 'mesh')) await exporting.surface(dialogs.askAboutOpenSurface, choice);
    else await exporting.points(choice);
  }

  return {
    'file.new': { run: () => replaceDocument(() => ({ document: NEW_DESIGN, name: UNTITLED })) },
    'file.open': { run: chooseAndOpen },
    'file.save': writing(workspace.save),
    'file.saveAs': writing(workspace.saveAs),
    'file.savePoints': writing(() => exporting.points()),
    'file.exportSurface': writing(() => exporting.surface(dialogs.askAboutOpenSurface)),
    'file.export': writing(chooseExport),
    'file.exportPicture': writing(exportPicture),
    'file.exportHandout': { ...writing(exportHandout), enabled: () => lecture.name.value !== null },
    'file.takeProfile': {
      run: workspace.inspection.takeProfile,
      enabled: () => workspace.inspection.report.value?.revolution?.profile !== undefined,
    },
    'file.closeMesh': { run: () => (openedMesh.value = null), enabled: () => openedMesh.value !== null },
    'example.cubic': example('cubic'),
    'example.vase': example('vase'),
    'example.wine-glass': example('wine-glass'),
    'example.pawn': example('pawn'),
    'example.sphere': example('sphere'),
    'example.torus': example('torus'),
  };
}
