import { rename } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import { errorCode } from './errors';

/** About a second and a half in all. A virus scanner or an indexer lets go well within that. */
const WAITS_MS = [10, 20, 50, 100, 200, 400, 800];

/** What Windows answers while another program holds either file open. */
const HELD_OPEN = ['EPERM', 'EACCES', 'EBUSY'];

/** Renames over a file that is known to be writable, so on Windows a refusal can only mean that it is in use. */
export async function renameOver(
  from: string,
  to: string,
  system = { platform: process.platform, rename },
): Promise<void> {
  for (let tries = 0; ; tries++) {
    try {
      return await system.rename(from, to);
    } catch (error) {
      if (system.platform !== 'win32' || !HELD_OPEN.includes(errorCode(error) ?? '')) throw error;
      if (tries === WAITS_MS.length)
        throw new Error('another program has it open; close it there and try again', { cause: error });
      await setTimeout(WAITS_MS[tries]);
    }
  }
}
