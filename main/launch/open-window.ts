import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describeError } from '../../shared/errors';
import { findRuntime, sandboxSwitches } from './runtime';
import { installSystemPackages, missingLibraries } from './system-packages';

const NO_DISPLAY =
  'there is no display to open the window on. The command line needs no window: "3d-classroom --help" shows how to sample, revolve and measure.';

const hasDisplay = (): boolean =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Wayland may not let an app size its own window, as the classic view does. Its X11 layer does, where there is one. */
export const displaySwitches = (env = process.env): string[] =>
  env.WAYLAND_DISPLAY && env.DISPLAY ? ['--ozone-platform=x11'] : [];

/** Turns the end of Chromium's log into advice, where we know the failure. */
export function explainFailure(log: string, executable: string): string {
  if (/Missing X server|Failed to connect to Wayland/.test(log)) return NO_DISPLAY;
  if (/SUID sandbox helper|No usable sandbox/.test(log)) {
    const helper = `"${join(dirname(executable), 'chrome-sandbox')}"`;
    return `Electron's sandbox helper is not set up. Run this once: sudo chown root ${helper} && sudo chmod 4755 ${helper}`;
  }
  return `the window closed unexpectedly: ${log.trim().split('\n').at(-1)}`;
}

async function runElectron(args: readonly string[]): Promise<void> {
  if (!hasDisplay()) throw new Error(NO_DISPLAY);
  const { executable } = await findRuntime();
  installSystemPackages(missingLibraries(executable));

  // This code runs from dist/cli.
  const packageFolder = fileURLToPath(new URL('../..', import.meta.url));
  const electron = spawn(executable, [...sandboxSwitches(), ...displaySwitches(), packageFolder, ...args], {
    stdio: ['ignore', 'inherit', 'pipe'],
    // Terminals inside editors built on Electron set this, and it would start Node in place of Electron.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  let log = '';
  electron.stderr.on('data', (text: Buffer) => (log = (log + text.toString()).slice(-10_000)));
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => electron.kill(signal));
  await once(electron, 'close');
  if (electron.exitCode !== 0 && !electron.killed) throw new Error(explainFailure(log, executable));
}

/** Opens the window from Node, and gives the exit code once it has closed. */
export async function openWindow(args: readonly string[]): Promise<number> {
  try {
    await runElectron(args);
    return 0;
  } catch (error) {
    console.error(`3d-classroom: ${describeError(error)}`);
    return 1;
  }
}
