import { unzipSync, type UnzipFileInfo } from 'fflate';
import { describeError, InputError } from '../../errors';
import { checkLimit, LimitError } from '../../limits';
import { isZipName } from './format';

/** A file in a zip. It has `bytes` if it was wanted, or a `problem` if those could not be had. */
export interface Unpacked {
  readonly path: string;
  readonly bytes?: Uint8Array;
  readonly problem?: string;
}

/** A course site's zip holds each student's own. */
const MOST_NESTED = 2;

/** macOS writes names in UTF-8 without saying so, and they then arrive a byte to a letter. */
function pathOf(name: string): string {
  const bytes = Uint8Array.from(name, (letter) => letter.charCodeAt(0));
  const decoded = /^[\0-\xff]*$/.test(name) ? new TextDecoder().decode(bytes) : name;
  return (decoded.includes('\ufffd') ? name : decoded).replaceAll('\\', '/');
}

/** Nothing is unpacked past the size that the zip states, so the limits are checked before any work is done. */
function unpackInto(
  all: Unpacked[],
  used: { bytes: number },
  zip: Uint8Array,
  folder: string,
  isWanted: (path: string) => boolean,
  depth: number,
): void {
  const listed: UnzipFileInfo[] = [];
  const filter = (entry: UnzipFileInfo): boolean => {
    checkLimit('zipEntries', all.length + listed.push(entry));
    return false;
  };
  try {
    unzipSync(zip, { filter });
  } catch (error) {
    throw error instanceof LimitError ? error : new InputError('this is no zip, or it is damaged or cut off');
  }
  const isTaken = ({ name }: UnzipFileInfo): boolean => isWanted(folder + pathOf(name));
  // A stored file is as long as it is packed, whatever it claims.
  for (const { size, originalSize } of listed.filter(isTaken))
    checkLimit('unpackedBytes', (used.bytes += Math.max(size, originalSize)));

  let unpacked: Record<string, Uint8Array> | undefined;
  try {
    unpacked = unzipSync(zip, { filter: isTaken });
  } catch {
    // Some entry is damaged, so each is unpacked alone below, and that one gets its problem.
  }
  for (const entry of listed.filter(({ name }) => !/[/\\]$/.test(name))) {
    const path = folder + pathOf(entry.name);
    try {
      const bytes = isTaken(entry)
        ? (unpacked ?? unzipSync(zip, { filter: ({ name }) => name === entry.name }))[entry.name]
        : undefined;
      if (!bytes || !isZipName(path)) all.push({ path, bytes });
      else if (depth < MOST_NESTED)
        unpackInto(all, used, bytes, `${path.slice(0, -4)}/`, isWanted, depth + 1);
      else all.push({ path, problem: 'it is packed in too many zips' });
    } catch (error) {
      if (error instanceof LimitError) throw error;
      const cause =
        error instanceof InputError
          ? describeError(error)
          : 'it is damaged, encrypted, or packed by an unusual method';
      all.push({ path, problem: cause });
    }
  }
}

/** Every file in a zip. A zip within it that is wanted counts as a folder. */
export function unpack(zip: Uint8Array, isWanted: (path: string) => boolean): Unpacked[] {
  const all: Unpacked[] = [];
  unpackInto(all, { bytes: 0 }, zip, '', isWanted, 0);
  return all;
}
