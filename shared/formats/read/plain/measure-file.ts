// Measures a large mesh as its file goes by. Only the commonest layouts are known here, and no fault is named: all
// else is left to the general readers, which the tests hold these to.
import { InputError, orRefusal } from '../../../errors';
import { measureInPieces, type MeshFigures } from '../../../mesh/measure';
import { meshFormatByStart } from '../detect';
import { isCoordinate } from '../numbers';
import { piecesOfOff } from './off';
import { piecesOfPly } from './ply';
import { piecesOfStl } from './stl';
import type { FileWindow } from './window';

const PIECES_OF = { off: piecesOfOff, ply: piecesOfPly, stl: piecesOfStl };

/** Null if the file has to be read whole. */
export function measurePlainFile(window: FileWindow): MeshFigures | null {
  const format = meshFormatByStart(window.bytes.subarray(0, window.end), window.size);
  const figures = format && orRefusal(() => measureInPieces(PIECES_OF[format](window)));
  if (!figures || figures instanceof InputError) return null;
  return [...figures.bounds.min, ...figures.bounds.max].every(isCoordinate) ? figures : null;
}
