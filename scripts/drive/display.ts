import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { findRuntime } from '../../main/launch/runtime';
import { hasProgram, installSystemPackages, missingLibraries } from '../../main/launch/system-packages';

/** Installs the Debian package of each program that is missing. */
export function needPrograms(packageOfProgram: Record<string, string>): void {
  installSystemPackages(
    Object.keys(packageOfProgram)
      .filter((program) => !hasProgram(program))
      .map((program) => packageOfProgram[program]),
  );
}

const SCREEN = [2200, 1400];

/** The screen's own pointer would add its events to a script's if a window opened under it. */
export function parkPointer(): void {
  spawnSync('xdotool', ['mousemove', ...SCREEN.map(String)]);
}

/** Fetches Electron, and on Linux the packages that a virtual screen needs. */
export async function prepareElectron(): Promise<void> {
  const { executable } = await findRuntime();
  process.env.CLASSROOM_TEST_ELECTRON = executable;
  if (process.platform !== 'linux') return;
  installSystemPackages(missingLibraries(executable));
  needPrograms({ Xvfb: 'xvfb', openbox: 'openbox', xdotool: 'xdotool' });
}

/**
 * On Linux, starts a virtual screen with a window manager. That is used even where there is a real one, so that
 * real key presses reach the right window and never the user's. Gives a function that ends it.
 */
export async function startDisplay(): Promise<() => void> {
  if (!process.env.CLASSROOM_TEST_ELECTRON) await prepareElectron();
  if (process.platform !== 'linux') return () => undefined;

  const screen = spawn(
    'Xvfb',
    ['-displayfd', '1', '-screen', '0', `${SCREEN.join('x')}x24`, '-nolisten', 'tcp', '-noreset'],
    { stdio: ['ignore', 'pipe', 'ignore'] },
  );
  const [number] = (await Promise.race([once(screen.stdout, 'data'), once(screen, 'exit')])) as [
    Buffer | number,
  ];
  if (!Buffer.isBuffer(number)) throw new Error('Xvfb did not start');
  process.env.DISPLAY = `:${number.toString().trim()}`;
  process.env.XDG_SESSION_TYPE = 'x11';
  delete process.env.WAYLAND_DISPLAY;
  // With the user's own session bus, file dialogs would open through a portal on the user's own screen.
  process.env.DBUS_SESSION_BUS_ADDRESS = 'disabled:';
  const manager = spawn('openbox', { stdio: 'ignore' });
  // The desktops can be counted once the window manager has taken charge.
  while (manager.exitCode === null && spawnSync('xdotool', ['get_num_desktops']).status !== 0)
    await setTimeout(50);
  parkPointer();
  return () => {
    manager.kill();
    screen.kill();
  };
}
