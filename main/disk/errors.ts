import { describeError } from '../../shared/errors';

const CAUSES: Record<string, string> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'a part of the path is not a folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission denied; the file or its folder is protected',
  EPERM: 'permission denied; the file or its folder is protected',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your disk quota is used up',
  EFBIG: 'the file would be larger than this disk allows',
  EBUSY: 'another program is using it',
  ELOOP: 'its symbolic links go round in a circle',
  ENAMETOOLONG: 'the name is too long',
  EIO: 'the disk did not answer',
};

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** One line for the user, "name: cause", for a failure of the disk or of the file's content. */
export function describeDiskError(error: unknown, fileName?: string): string {
  return describeError(CAUSES[errorCode(error) ?? ''] ?? error, fileName);
}

/** For `.catch`: a missing file is an answer, and any other failure stays one. */
export function nullIfMissing(error: unknown): null {
  if (errorCode(error) === 'ENOENT') return null;
  throw error;
}
