import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { readWithinLimit } from '../../../main/disk/read';
import { writeAtomically } from '../../../main/disk/write';
import { isRoot } from '../../../main/launch/system-packages';
import { PROJECT, scratchFolder } from '../../../scripts/drive/app';

let folder: string;
let path: string;
beforeEach(() => {
  folder = scratchFolder();
  path = join(folder, 'sample.off');
  writeFileSync(path, 'old');
});
afterEach(() => rmSync(folder, { recursive: true }));

function expectOldFileAlone() {
  expect(readFileSync(path, 'utf8')).toBe('old');
  expect(readdirSync(folder).filter((name) => name.endsWith('.tmp'))).toEqual([]);
}

test('a disk that fails while the start of a large file is flushed fails the write, as it reports that only once', async () => {
  const handle = await open(path);
  const flush = vi.spyOn(Object.getPrototypeOf(handle), 'datasync').mockRejectedValueOnce(new Error('EIO'));
  onTestFinished(() => flush.mockRestore());
  await handle.close();
  await expect(writeAtomically(path, Array(6).fill(Buffer.alloc(1 << 20)))).rejects.toThrow('EIO');
  expectOldFileAlone();
});

test('a failure or a cancel halfway leaves the old file and nothing else', async () => {
  const cancel = new AbortController();
  function* chunks(halfway: () => void) {
    yield Buffer.from('new');
    halfway();
    yield Buffer.from('er');
  }
  await expect(
    writeAtomically(
      path,
      chunks(() => expect.unreachable('no more')),
    ),
  ).rejects.toThrow('no more');
  await expect(
    writeAtomically(
      path,
      chunks(() => cancel.abort()),
      cancel,
    ),
  ).rejects.toThrow(/abort/);
  expectOldFileAlone();
});

test('a file past the limit is refused unread', async () => {
  truncateSync(path, 513 * 2 ** 20);
  await expect(readWithinLimit(path)).rejects.toThrow('513 MB is past the limit of 512 MB');
});

describe.runIf(process.platform !== 'win32')('on a POSIX system', () => {
  test('permissions are kept, and a link is followed even if it dangles', async () => {
    chmodSync(path, 0o604);
    symlinkSync('sample.off', join(folder, 'link'));
    symlinkSync('new.off', join(folder, 'dangling'));
    for (const link of ['link', 'dangling']) {
      await writeAtomically(join(folder, link), [Buffer.from(link)]);
      expect(lstatSync(join(folder, link)).isSymbolicLink()).toBe(true);
    }
    expect([readFileSync(path, 'utf8'), readFileSync(join(folder, 'new.off'), 'utf8')]).toEqual([
      'link',
      'dangling',
    ]);
    expect(statSync(path).mode & 0o777).toBe(0o604);
  });

  /** Root may write anywhere, so there a copy of the command line runs as an ordinary user. */
  function revolve(before: string) {
    const program = join(folder, 'program');
    cpSync(join(PROJECT, 'dist/cli'), program, { recursive: true });
    const script = `${before}; exec "$0" program/cli.js revolve --points "1,0 2,1" -o sample.off`;
    return spawnSync('sh', ['-c', script, process.execPath], {
      cwd: folder,
      encoding: 'utf8',
      ...(isRoot() && { uid: 65534, gid: 65534 }),
    });
  }

  test.each([
    ['a disk that fills up', 0o777, 0o666, 'ulimit -f 1', 'larger than this disk allows'],
    ['a read-only folder', 0o555, 0o666, 'true', 'permission denied'],
    ['a read-only file', 0o777, 0o444, 'true', 'permission denied'],
  ])('%s is reported and leaves the old file whole', (_name, folderMode, fileMode, before, cause) => {
    mkdirSync(join(folder, 'program'));
    chmodSync(path, fileMode);
    chmodSync(folder, folderMode);
    const { status, stderr } = revolve(before);
    chmodSync(folder, 0o700);
    expect([status, stderr]).toEqual([1, expect.stringContaining(cause)]);
    expectOldFileAlone();
  });
});
