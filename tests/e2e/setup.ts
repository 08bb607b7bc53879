import { needPrograms, prepareElectron } from '../../scripts/drive/display';

export async function setup() {
  await prepareElectron();
  // A reader, written by others, that judges our handouts.
  if (process.platform === 'linux') needPrograms({ pdftotext: 'poppler-utils' });
}
