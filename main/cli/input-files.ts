// The files that a command has read, which it must never write over.
import { fstatSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { readStreamWithinLimit, readWithinLimit } from '../disk/read';
import { badUsage } from './messages';

const STANDARD = { input: 0, output: 1 };

/** Each one's name, by what it is on the disk. */
const inputs = new Map<string, string>();

/** The same for every path and link to one file. Undefined for a pipe or a device, and if nothing is there. */
function identityOf(file: string | number): string | undefined {
  const stats: BigIntStats | undefined =
    typeof file === 'number'
      ? fstatSync(file, { bigint: true })
      : statSync(file, { bigint: true, throwIfNoEntry: false });
  if (!stats?.isFile()) return undefined;
  // Some network drives give no file a number.
  return stats.ino ? `${stats.dev}:${stats.ino}` : typeof file === 'string' ? realpathSync(file) : undefined;
}

/** "-" is standard input. */
export async function readInput(path: string): Promise<Uint8Array> {
  const bytes = await (path === '-' ? readStreamWithinLimit(process.stdin) : readWithinLimit(path));
  const identity = identityOf(path === '-' ? STANDARD.input : path);
  if (identity) inputs.set(identity, path === '-' ? 'standard input' : path);
  return bytes;
}

/** With no path, it is standard output that is looked at. */
export function refuseIfInput(path?: string): void {
  const input = inputs.get(identityOf(path ?? STANDARD.output) ?? '');
  if (input === undefined) return;
  const what = input === path ? 'the input' : `the same file as the input, ${input}`;
  throw badUsage(
    `${path ?? 'standard output'} is ${what}, which would be lost; give the output another name`,
  );
}
