import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxSwitches } from '../../main/launch/runtime';
import { scratchFolder } from '../../scripts/drive/app';
import { startDisplay } from '../../scripts/drive/display';
import { compare } from './measure';

const stopDisplay = await startDisplay();
const folder = scratchFolder();

/** What main/window/switches.ts does to start sooner on a machine with no GPU. */
const OUR_SWITCHES = ['--disable-gpu', '--enable-features=NetworkServiceInProcess2'];

const launching = (name: string, ...args: string[]) => ({
  name,
  run() {
    const start = Date.now();
    const switches = [...sandboxSwitches(), `--user-data-dir=${join(folder, name)}`];
    const { stdout } = spawnSync(process.env.CLASSROOM_TEST_ELECTRON, [
      ...switches,
      join(import.meta.dirname, 'launch-app'),
      ...args,
    ]);
    return { figure: Number(/drawn at (\d+)/.exec(String(stdout))[1]) - start };
  },
});

try {
  await compare({
    job: 'Launch to the first drawn frame',
    target: 1 / 1.3,
    rounds: 11,
    ours: launching('3D Classroom'),
    peers: [
      launching('an empty Electron window', '--empty'),
      launching('one that Chromium is set up for as it is for ours', '--empty', ...OUR_SWITCHES),
      launching('one that draws one WebGL triangle', '--triangle'),
    ],
  });
} finally {
  stopDisplay();
  rmSync(folder, { recursive: true });
}
