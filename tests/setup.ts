import { needPrograms } from '../scripts/drive/display';

// The readers, written by others, that judge our exports.
export function setup() {
  if (process.platform === 'linux')
    needPrograms({ assimp: 'assimp-utils', admesh: 'admesh', pdftotext: 'poppler-utils' });
}
