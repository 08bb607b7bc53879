import type { CommandLine } from 'electron';
import { existsSync } from 'node:fs';

/** Where Linux offers a GPU: through its own drivers, through NVIDIA's, or under WSL. */
const GPU_DEVICES = ['/dev/dri', '/dev/nvidiactl', '/dev/dxg'];
/** Whoever gives one of these has chosen how to draw. */
const GPU_CHOICES = ['use-gl', 'use-angle', 'enable-gpu', 'ignore-gpu-blocklist'];

export interface Machine {
  readonly platform: string;
  readonly arch: string;
  readonly hasDevice: (path: string) => boolean;
}

/** Only where that is certain: the makers of ARM boards name their devices as they please. */
const hasNoGpu = ({ platform, arch, hasDevice }: Machine): boolean =>
  platform === 'linux' && arch === 'x64' && !GPU_DEVICES.some(hasDevice);

/** Sets Chromium up. Must run before the app is ready. */
export function addSwitches(
  commandLine: Pick<CommandLine, 'appendSwitch' | 'getSwitchValue' | 'hasSwitch'>,
  machine: Machine = { platform: process.platform, arch: process.arch, hasDevice: existsSync },
): void {
  // Without it, newer Chromium gives no WebGL on a machine with no GPU. Only our own shaders ever run.
  commandLine.appendSwitch('enable-unsafe-swiftshader');
  // Chromium would start a GPU process, see it fail, and only then start the one that draws in software.
  if (hasNoGpu(machine) && !GPU_CHOICES.some((name) => commandLine.hasSwitch(name)))
    commandLine.appendSwitch('disable-gpu');
  // All network is blocked, so there is nothing for a network process to keep apart, and the page would wait for it.
  const features = [commandLine.getSwitchValue('enable-features'), 'NetworkServiceInProcess2'];
  commandLine.appendSwitch('enable-features', features.filter(Boolean).join());
  // On a small machine the page has three pool threads. If compilers fill them all while waiting for a garbage
  // collection, and the page then waits on the pool for a font, it hangs for good. So they get two at most.
  commandLine.appendSwitch(
    'js-flags',
    '--no-concurrent-sparkplug --concurrent-maglev-max-threads=1 --concurrent-turbofan-max-threads=1',
  );
}
