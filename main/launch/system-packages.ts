import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** With what these depend on, all that Electron links against. */
const ELECTRON_LIBRARIES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1'];

export const isRoot = (): boolean => process.getuid?.() === 0;

export function hasProgram(name: string): boolean {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  return (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, file)));
}

/** Debian 13 and Ubuntu 24.04 renamed some libraries when they widened time_t. */
function currentName(name: string): string {
  return spawnSync('apt-cache', ['show', `${name}t64`]).stdout?.length ? `${name}t64` : name;
}

function aptGet(...args: string[]): void {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const { status } = spawnSync('apt-get', ['-qq', ...args], { env, stdio: ['ignore', 2, 2] });
  if (status !== 0) throw new Error(`"apt-get ${args.join(' ')}" failed`);
}

/** Root on Debian gets the packages installed; anyone else gets the line to run. */
export function installSystemPackages(names: readonly string[], asRoot = isRoot()): void {
  if (names.length === 0) return;
  if (!asRoot || !hasProgram('apt-get')) {
    const line = `sudo apt-get install ${names.map(currentName).join(' ')}`;
    throw new Error(`some system packages are missing. On Debian or Ubuntu, run: ${line}`);
  }
  console.error(`Installing system packages: ${names.join(' ')}`);
  aptGet('update');
  aptGet('install', '-y', '--no-install-recommends', ...names.map(currentName));
}

export function missingLibraries(executable: string): readonly string[] {
  if (process.platform !== 'linux') return [];
  const { stdout } = spawnSync('ldd', [executable], { encoding: 'utf8' });
  return stdout?.includes('not found') ? ELECTRON_LIBRARIES : [];
}
