import { InputError } from '../errors';
import { checkLimit, LIMITS } from '../limits';
import { counted } from '../words';
import { readerFor } from './detect';
import type { Opened } from './format';
import { planeOf } from './import/flat';

/** Reads any file that we open. */
export async function readFile(name: string, bytes: Uint8Array): Promise<Opened> {
  if (!bytes.length) throw new InputError('the file is empty');
  const { opensAs: kind, read } = readerFor(name, bytes);
  checkLimit(kind === 'mesh' ? 'meshFileBytes' : 'fileBytes', bytes.length);
  return { kind, ...(await read(bytes, name)) } as Opened;
}

/**
 * Some courses, such as Granada's, hand out a profile as a PLY file: vertices in one plane, with no face or with a dummy
 * one that leaves some out. Any other file stays what it is.
 */
export function asProfileIfFlat(opened: Opened): Opened {
  if (opened.kind !== 'mesh' || opened.metadata.format !== 'ply') return opened;
  const { positions, faceStarts, indices } = opened.mesh;
  const count = positions.length / 3;
  if (faceStarts.length > 2 || new Set(indices).size >= count || count < 2 || count > LIMITS.profilePoints)
    return opened;
  const points = Array.from({ length: count }, (_, i) => [...positions.subarray(3 * i, 3 * i + 3)]);
  if (!planeOf(points)) return opened;
  const columns = [...'xyz'].map((name, axis) => ({ name, values: points.map((point) => point[axis]) }));
  const message = `took the ${counted(count, 'vertex', 'vertices')} as a profile, as they lie in one plane and faces do not cover them`;
  return { kind: 'points', table: { columns }, notices: [...opened.notices, { message }] };
}
