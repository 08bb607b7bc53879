import { expect, test } from 'vitest';
import { describeDiskError } from '../../../main/disk/errors';
import { renameOver } from '../../../main/disk/rename';

/** A system whose rename fails with each of these codes in turn, and then works. */
function failing(platform: string, codes: string[]) {
  const system = {
    platform,
    calls: 0,
    async rename() {
      const code = codes[system.calls++];
      if (code) throw Object.assign(new Error(code), { code });
    },
  };
  return system;
}

test('on Windows a file that a scanner holds for a moment is still replaced', async () => {
  const system = failing('win32', ['EPERM', 'EBUSY', 'EACCES']);
  await renameOver('a', 'b', system);
  expect(system.calls).toBe(4);
});

test('a file that stays held is said to be in use, and not to be protected', async () => {
  const error = await renameOver('a', 'b', failing('win32', Array(99).fill('EPERM'))).catch((e) => e);
  expect(describeDiskError(error, 'vase.stl')).toMatch(/^vase.stl: another program has it open/);
});

test.each([
  ['win32', 'ENOSPC'],
  ['linux', 'EPERM'],
])('on %s, %s is final', async (platform, code) => {
  const system = failing(platform, [code]);
  await expect(renameOver('a', 'b', system)).rejects.toMatchObject({ code });
  expect(system.calls).toBe(1);
});
