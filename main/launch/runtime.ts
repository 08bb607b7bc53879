import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { FALLBACK_VERSION, fallbackElectron } from './fallback-runtime';
import { isRoot } from './system-packages';

export interface Runtime {
  readonly executable: string;
  readonly official: boolean;
}

const DAY_MS = 24 * 60 * 60 * 1000;

/** Chromium refuses to start as root with its process sandbox on. */
export const sandboxSwitches = (): string[] => (isRoot() ? ['--no-sandbox'] : []);

const cacheFolder = (): string =>
  join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), '3d-classroom');

// Found by its manifest, because loading the package itself starts a download.
const electronPackage = (): string =>
  dirname(createRequire(import.meta.url).resolve('electron/package.json'));

function installedOfficial(): string | undefined {
  const pathFile = join(electronPackage(), 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const executable = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(electronPackage(), 'dist'), name);
  return existsSync(executable) ? executable : undefined;
}

/** The installer's failure then comes to us on stdout, and its stderr is free for the progress bar. */
const FAILURE_TO_STDOUT = ['--import', 'data:text/javascript,console.error=console.log'];

/** Returns the cause if it fails. */
async function downloadOfficial(): Promise<string> {
  // The installer calls require on an ES module.
  if (!process.features.require_module)
    return `its installer needs Node 20.19, or 22.12 or later, and this is ${process.versions.node}`;
  console.error('Downloading Electron…');
  const installer = spawn(process.execPath, [...FAILURE_TO_STDOUT, join(electronPackage(), 'install.js')], {
    stdio: ['ignore', 'pipe', 'inherit'],
    // Without this it takes no notice of HTTPS_PROXY, HTTP_PROXY and NO_PROXY.
    env: { ELECTRON_GET_USE_PROXY: 'true', ...process.env },
  });
  let log = '';
  installer.stdout.on('data', (text: Buffer) => (log += text.toString()));
  await once(installer, 'close');
  return /^\w*Error\b.*/m.exec(log)?.[0] ?? 'no cause was given';
}

/**
 * The official Electron where it can be had, else the fallback.
 * CLASSROOM_ELECTRON=official forbids the fallback, and =fallback goes straight to it.
 */
export async function findRuntime(choice = process.env.CLASSROOM_ELECTRON || 'auto'): Promise<Runtime> {
  if (!['auto', 'official', 'fallback'].includes(choice)) {
    throw new Error(`CLASSROOM_ELECTRON must be auto, official or fallback, not "${choice}"`);
  }
  const mayFallBack = choice !== 'official' && process.platform === 'linux' && process.arch === 'x64';
  if (choice !== 'fallback' || !mayFallBack) {
    // After a failure the download rests for a day, so that it does not delay every start.
    const failure = join(cacheFolder(), 'official-download-failed.txt');
    const failedAt = statSync(failure, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    const resting = mayFallBack && Date.now() - failedAt < DAY_MS;
    const cause = installedOfficial() || resting ? undefined : await downloadOfficial();
    const executable = installedOfficial();
    if (executable) return { executable, official: true };
    if (!mayFallBack) throw new Error(`the official Electron could not be downloaded (${cause})`);
    if (cause) {
      mkdirSync(cacheFolder(), { recursive: true });
      writeFileSync(failure, `${cause}\n`);
    }
  }
  console.error(
    `Using the fallback Electron ${FALLBACK_VERSION}, not the official build (CLASSROOM_ELECTRON=official forbids this).`,
  );
  return { executable: await fallbackElectron(cacheFolder()), official: false };
}
