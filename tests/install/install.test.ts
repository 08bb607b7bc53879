// The ways in which people get the app. These use the npm registry, and the X server's own tools.
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  existsSync,
  mkdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join, relative } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sandboxSwitches } from '../../main/launch/runtime';
import { PROJECT, scratchFolder, type App } from '../../scripts/drive/app';
import {
  chooseInDialog,
  cubicAt,
  drag,
  expectNear,
  plus,
  VASE,
  vaseOnScreen,
  windowInFront,
  xdotool,
} from '../e2e/helpers';

describe.runIf(process.platform === 'linux')('installing', () => {
  let folder: string;
  let clone: string;
  let env: NodeJS.ProcessEnv;
  const run = (cwd: string, program: string, ...args: string[]) =>
    execFileSync(program, args, { cwd, env, stdio: 'pipe', maxBuffer: 1 << 24 }).toString();

  beforeAll(() => {
    folder = scratchFolder();
    clone = join(folder, 'clone');
    // Those of the `npm run` that runs this would steer the npm under test.
    env = {
      ...Object.fromEntries(
        Object.entries(process.env).filter(
          ([name]) => !/^npm_(package|lifecycle|config_local_prefix)/.test(name),
        ),
      ),
      XDG_CONFIG_HOME: folder,
    };
    cpSync(PROJECT, clone, {
      recursive: true,
      filter: (path) => !/^(node_modules|dist|release|\.cache|\.git)$/.test(relative(PROJECT, path)),
    });
    run(clone, 'git', 'init', '-q');
    run(clone, 'git', 'add', '.');
    run(
      clone,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      'commit',
      '-qm',
      'Copy',
    );
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 20 }));

  async function expectWindow(cwd: string, program: string, ...args: string[]) {
    // In a group of its own, so that a failure cannot leave its window for the next test to find.
    const child = spawn(program, [...args, join(clone, 'examples/vase.bezier')], {
      cwd,
      env,
      stdio: 'ignore',
      detached: true,
    });
    const exit = once(child, 'exit');
    try {
      // `npm start` installs and builds first. The page gives this title; a window that is only just mapped can miss the key.
      await windowInFront('vase.bezier – 3D Classroom', 1_100_000);
      xdotool('key', 'alt+F4');
      expect(await exit).toEqual([0, null]);
    } finally {
      if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
    }
  }

  async function expectWorkingCommand(name: string, source: string) {
    const place = join(folder, name);
    mkdirSync(place);
    writeFileSync(join(place, 'package.json'), '{}');
    run(place, 'npm', 'install', '--prefer-offline', source);
    const command = join(place, 'node_modules/.bin/3d-classroom');
    expect(run(place, command, 'revolve', '--points', '0,0 10,20 30,-20 40,0')).toMatch(
      /^OFF\n396 360 756\n/,
    );
    run(place, command, 'revolve', '--formula', '4 - x^2', '--solid', '-o', 'a.obj');
    run(place, command, 'check', 'a.obj');
    expect(run(place, command, 'share', '--lesson', 'volume')).toMatch(
      /id="shared">\{"name":"Untitled".*"volume"\}/,
    );
    await expectWindow(place, command);
  }

  test('npm start alone installs, builds and opens the window on a fresh clone', () =>
    expectWindow(clone, 'npm', 'start', '--'));

  test('npm start builds again only when a source has changed', () => {
    const builtAt = () => (
      run(clone, 'npm', 'start', '--', '--version'),
      statSync(join(clone, 'dist/cli/cli.js')).mtimeMs
    );
    const first = builtAt();
    expect(builtAt()).toBe(first);
    utimesSync(join(clone, 'shared/about.ts'), new Date(), new Date());
    expect(builtAt()).toBeGreaterThan(first);
  });

  test('from npm pack', () =>
    expectWorkingCommand('packed', join(clone, run(clone, 'npm', 'pack', '--silent').trim())));

  test('from a git URL', () => expectWorkingCommand('from-git', `git+file://${clone}`));

  test('the built app has its fuses off, and goes through a drag, an export and sharing', async () => {
    run(PROJECT, 'npx', 'tsx', 'scripts/dist.ts', join(folder, 'release'));
    const executable = join(folder, 'release/linux-unpacked/3d-classroom');
    const fuses = await getCurrentFuseWire(executable);
    const { RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments } = FuseV1Options;
    expect(
      [RunAsNode, EnableNodeOptionsEnvironmentVariable, EnableNodeCliInspectArguments].map((fuse) =>
        String.fromCharCode(fuses[fuse]),
      ),
    ).toEqual(['0', '0', '0']);

    // With those fuses off only the page can be reached, so the dialog is the real one.
    const child = spawn(executable, [...sandboxSwitches(), '--remote-debugging-port=0'], { env });
    const exit = once(child, 'exit');
    try {
      let log = '';
      child.stderr.on('data', (text) => (log += text));
      await expect.poll(() => log).toMatch(/ws:\S+\s/);
      const [context] = (await chromium.connectOverCDP(/ws:\S+/.exec(log)[0])).contexts();
      const page = context.pages()[0] ?? (await context.waitForEvent('page'));
      await page.waitForSelector('.labels span');
      const app = {
        page,
        settle: () => page.evaluate('new Promise(requestAnimationFrame)'),
      } as unknown as App;
      const { dots, scale } = await vaseOnScreen(app);
      await drag(app, dots[1], plus(dots[1], -50, 0));
      await page.keyboard.press('Control+e');
      await chooseInDialog('Export Surface', join(folder, 'sample.off'));
      await expect.poll(() => existsSync(join(folder, 'sample.off'))).toBe(true);
      const fifthVertex = readFileSync(join(folder, 'sample.off'), 'utf8').split('\n')[2 + 5];
      expectNear(
        fifthVertex.split(' ').map(Number),
        [...cubicAt(VASE.with(1, [70 - 50 / scale, 35]), 0.5), 0],
        0.1,
      );

      // Share has no key, and is the last but one of the File menu.
      await windowInFront(/3D Classroom/);
      xdotool('key', '--delay', 300, 'alt+f', 'End', 'Up', 'Return');
      await chooseInDialog('Share with the Class', join(folder, 'class.html'));
      await expect.poll(() => existsSync(join(folder, 'class.html'))).toBe(true);
      expect(readFileSync(join(folder, 'class.html'), 'utf8')).toContain('id="shared">{"name":"Untitled"');
    } finally {
      child.kill('SIGKILL');
      await exit;
    }
  });
});
