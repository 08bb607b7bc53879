import { InputError } from '../../errors';
import { readBinaryOff } from './binary';
import type { MeshFile } from '../common/mesh/mesh-file';
import { readKeyword } from './header';
import { readTextOff } from './text';
import { decodeText, utf16Of } from '../common/text';

/** A mesh from OFF, text or binary. Messages count vertices and faces from 0, as the format does. */
export function readOff(file: Uint8Array): MeshFile {
  // Windows PowerShell saves a program's output as UTF-16.
  const isWide = !readKeyword(file)?.isBinary && utf16Of(file);
  const bytes = isWide ? new TextEncoder().encode(decodeText(file)) : file;
  const keyword = readKeyword(bytes);
  if (!keyword)
    throw new InputError('this is not an OFF mesh, which starts with "OFF" and its counts', { line: 1 });
  return keyword.isBinary ? readBinaryOff(bytes, keyword) : readTextOff(bytes, keyword);
}
