import { chainOf, sampleProfile } from '../../shared/document/profile-curve';
import { writeDocument } from '../../shared/formats/bezier-file';
import { FORMAT_IDS, FORMATS, holds, type FormatOf } from '../../shared/formats/table';
import { joinChunks } from '../../shared/formats/write/chunks';
import { call } from '../bridge';
import { askAboutOpenSurface } from '../dialogs/open-surface-dialog';
import { changeSettings } from '../state/editing';
import { settledDocument } from '../state/history';
import { asSentence, attempt, say, showBanner } from '../state/messages';
import { settledModel } from '../state/model';
import { openedMesh } from '../surface/scene';
import { checkNoJobRuns, withProgress } from './progress';
import { encode, saveFile } from './save';
import { baseName } from './session';

const MESH_FORMATS = FORMAT_IDS.filter((id) => holds(id, 'mesh'));
const PROFILE_FORMATS = FORMAT_IDS.filter((id) => holds(id, 'profile'));

const putFirst = <T>(first: T, all: readonly T[]): T[] => [first, ...all.filter((other) => other !== first)];

/** Saves the samples, by default as the original's test.txt. */
export function exportPoints(preferred: FormatOf<'profile'> = 'points'): Promise<void> {
  const name = preferred === 'points' ? 'test.txt' : `${baseName()}.${FORMATS[preferred].extensions[0]}`;
  return saveFile(
    { title: 'Save Points', name, formats: putFirst(preferred, PROFILE_FORMATS) },
    async (format) => {
      const { exportProfile } = await import('../../shared/formats/write/export');
      const { profile, sampling } = settledDocument.value;
      const chunks = exportProfile(
        format,
        sampleProfile(profile, sampling),
        format === 'svg' ? chainOf(profile) : undefined,
      );
      return joinChunks(chunks);
    },
  );
}

/** What the export thread should read: the opened mesh, or the document. Null if the user backs out. */
async function sourceFor(format: FormatOf<'mesh'>): Promise<Uint8Array | null> {
  if (openedMesh.value) return openedMesh.value.bytes;
  if (FORMATS[format].forPrinting && settledModel.value.shape?.solid === false) {
    const answer = await askAboutOpenSurface(FORMATS[format].label);
    if (!answer) return null;
    if (answer === 'solid') changeSettings('surface', { solid: true });
  }
  return encode(writeDocument(settledDocument.value));
}

/** Saves what the surface pane shows, by default as the original's sample.off. */
export async function exportSurface(preferred: FormatOf<'mesh'> = 'off'): Promise<void> {
  checkNoJobRuns();
  const { refusal } = settledModel.value;
  if (refusal && !openedMesh.value) throw refusal;
  const stem = openedMesh.value?.name.replace(/\.\w+$/, '') ?? baseName();
  const name = preferred === 'off' ? 'sample.off' : `${stem}.${preferred}`;
  const target = await call('chooseTarget', {
    title: 'Export Surface',
    name,
    formats: putFirst(preferred, MESH_FORMATS),
  });
  const source = target && holds(target.format, 'mesh') && (await sourceFor(target.format));
  if (!target || !source) return;
  const cancel = (): void => attempt(() => call('cancelExport'));
  const notices = await withProgress({ label: `Exporting ${target.name}`, fraction: 0, cancel }, () =>
    call('exportSurface', { fileId: target.id, source }),
  );
  say(notices ? `Exported ${target.name}.` : 'The export was cancelled, and no file was written.');
  if (notices?.length) showBanner({ tone: 'notice', text: notices.map(asSentence).join(' ') });
}
