// Takes in a large mesh as its file goes by. Only the commonest layouts are known here, and no fault is named: all
// else is left to the general readers, which the tests hold these to.
import { InputError, orRefusal } from '../../../errors';
import { measureInPieces, type MeshFigures } from '../../../mesh/measure';
import { meshFormatByStart } from '../detect';
import type { MeshFile } from '../mesh/mesh-file';
import { isCoordinate } from '../numbers';
import { piecesOfOff } from './off';
import { piecesOfPly } from './ply';
import { piecesOfStl, plainStlFile } from './stl';
import type { FileWindow } from './window';

const PIECES_OF = { off: piecesOfOff, ply: piecesOfPly, stl: piecesOfStl };

const formatOf = ({ bytes, end, size }: FileWindow): keyof typeof PIECES_OF | undefined =>
  meshFormatByStart(bytes.subarray(0, end), size);

function unlessRefused<T>(work: () => T): T | null {
  const result = orRefusal(work);
  return result instanceof InputError ? null : result;
}

/** Null if the file has to be read whole. */
export function measurePlainFile(window: FileWindow): MeshFigures | null {
  const format = formatOf(window);
  const figures = format && unlessRefused(() => measureInPieces(PIECES_OF[format](window)));
  return figures && [...figures.bounds.min, ...figures.bounds.max].every(isCoordinate) ? figures : null;
}

/** Null likewise. Only binary STL gains by it: a text file is kept for its lines, and PLY is no larger than its mesh. */
export const readPlainFile = (window: FileWindow): MeshFile | null =>
  formatOf(window) === 'stl' ? unlessRefused(() => plainStlFile(window)) : null;
