// Takes in a large mesh as its file goes by. Only the commonest layouts are known here, and no fault is named: all
// else is left to the general readers, which the tests hold these to.
import type { Bounds } from '../../curve/types';
import { InputError, orRefusal } from '../../errors';
import { boundsOf } from '../../mesh/bounds';
import { measureInPieces, type MeshFigures } from '../../mesh/measure';
import { meshFormatByStart } from '../detect';
import type { MeshFile } from '../common/mesh/mesh-file';
import { isCoordinate } from '../common/numbers';
import { plainOff } from './off';
import type { PlainMesh } from './plain-mesh';
import { plainPly } from './ply';
import { plainStl } from './stl';
import type { FileWindow } from './window';

const PLAIN = { off: plainOff, ply: plainPly, stl: plainStl };

function ifPlain<T>(window: FileWindow, use: (mesh: PlainMesh) => T | null): T | null {
  const format = meshFormatByStart(window.bytes.subarray(0, window.end), window.size);
  const result = orRefusal(() => {
    const mesh = format && PLAIN[format](window);
    return mesh ? use(mesh) : null;
  });
  return result instanceof InputError ? null : result;
}

const isInRange = ({ min, max }: Bounds): boolean => [...min, ...max].every(isCoordinate);

/** Null if the file has to be read whole. */
export function measurePlainFile(window: FileWindow): MeshFigures | null {
  const figures = ifPlain(window, ({ pieces }) => measureInPieces(pieces, window.engine));
  return figures && isInRange(figures.bounds) ? figures : null;
}

function gathered(window: FileWindow, { faces, mostCorners, written, pieces }: PlainMesh): MeshFile | null {
  const { allocate, loops } = window.engine;
  const [faceStarts, indices] = [faces + 1, mostCorners].map((length) => allocate(Uint32Array, length));
  const normals = written.format === 'stl' && allocate(Float32Array, 3 * faces);
  let [positions, face]: [Float64Array, number] = [new Float64Array(), 0];
  for (const piece of pieces) {
    if (!piece) return null;
    ({ positions } = piece);
    const count = piece.faceStarts.length - 1;
    indices.set(piece.indices.subarray(0, piece.faceStarts[count]), faceStarts[face]);
    loops.copyShifted(piece.faceStarts, count + 1, faceStarts[face], faceStarts.subarray(face));
    if (normals) loops.readFacetNormals(window.view, window.at, count, normals.subarray(3 * face));
    face += count;
  }
  if (!isInRange(boundsOf(positions))) return null;
  return {
    mesh: { positions, faceStarts, indices: indices.subarray(0, faceStarts[faces]) },
    written: normals ? { ...written, normals: { values: normals, of: 'facets' } } : written,
    notices: [],
  };
}

/** The whole mesh without the whole file. Null likewise. */
export const readPlainFile = (window: FileWindow): MeshFile | null =>
  ifPlain(window, (mesh) => gathered(window, mesh));
