import { spawnSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxSwitches } from '../../main/launch/runtime';
import { addSwitches } from '../../main/window/switches';
import { scratchFolder } from '../../scripts/drive/app';
import { startDisplay } from '../../scripts/drive/display';
import { compare } from './measure';

const stopDisplay = await startDisplay();
const folder = scratchFolder();

const ourSwitches = [];
addSwitches({
  appendSwitch: (name, value) => ourSwitches.push(value ? `--${name}=${value}` : `--${name}`),
  getSwitchValue: () => '',
  hasSwitch: () => false,
});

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
      launching('one that Chromium is set up for as it is for ours', '--empty', ...ourSwitches),
      launching('one that draws one WebGL triangle', '--triangle'),
    ],
  });
} finally {
  stopDisplay();
  rmSync(folder, { recursive: true });
}
