import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { displaySwitches, explainFailure } from '../../../main/launch/open-window';
import { findRuntime } from '../../../main/launch/runtime';
import { installSystemPackages } from '../../../main/launch/system-packages';
import { unpackFallback } from '../../../main/launch/unpack-fallback';
import { readWindowOptions } from '../../../main/launch/window-options';
import { PROJECT, scratchFolder } from '../../../scripts/drive/app';

let folder: string;
beforeEach(() => void (folder = scratchFolder()));
afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

test('the window’s arguments are read among Chromium’s switches', () => {
  expect(
    readWindowOptions([
      '--no-sandbox',
      '--points',
      '-1,0 2,3',
      'My Vase.bezier',
      '--lesson=volume',
      '--user-data-dir=x',
    ]),
  ).toEqual({
    points: '-1,0 2,3',
    lesson: 'volume',
    file: 'My Vase.bezier',
  });
});

test('a fallback that fails its checksum is not unpacked', async () => {
  await expect(unpackFallback(new Uint8Array(100), join(folder, 'runtime'))).rejects.toThrow('SHA-256');
  expect(existsSync(join(folder, 'runtime'))).toBe(false);
});

test('someone who is not root is shown the line to run', () => {
  expect(() => installSystemPackages(['xvfb', 'admesh'], false)).toThrow(
    /run: sudo apt-get install xvfb admesh$/,
  );
});

test('a sandbox helper that is not set up gets its fix', () => {
  expect(
    explainFailure(
      'FATAL: The SUID sandbox helper binary was found, but is not configured correctly.',
      '/opt/e/electron',
    ),
  ).toMatch(/sudo chown root .*chrome-sandbox.*chmod 4755/);
});

test('on Wayland the window goes through X11 where it can, so that it may size itself', () => {
  expect(displaySwitches({ WAYLAND_DISPLAY: 'wayland-0', DISPLAY: ':0' })).toEqual(['--ozone-platform=x11']);
  expect(displaySwitches({ WAYLAND_DISPLAY: 'wayland-0' })).toEqual([]);
  expect(displaySwitches({ DISPLAY: ':0' })).toEqual([]);
});

test('the download of Electron goes through the user’s proxy', async () => {
  const asked: string[] = [];
  const proxy = createServer((request, response) => {
    asked.push(request.url);
    response.writeHead(502).end();
  }).listen(0, '127.0.0.1');
  proxy.on('connect', (request, socket) => {
    asked.push(request.url);
    socket.end('HTTP/1.1 502 Bad Gateway\r\n\r\n');
  });
  const mirror = createServer((_request, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
  await Promise.all([once(proxy, 'listening'), once(mirror, 'listening')]);
  for (const name of ['http_proxy', 'HTTP_PROXY'])
    vi.stubEnv(name, `http://127.0.0.1:${proxy.address().port}`);
  for (const name of ['no_proxy', 'NO_PROXY']) vi.stubEnv(name, '');
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${mirror.address().port}/`);
  vi.stubEnv('XDG_CACHE_HOME', folder);
  vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', folder);
  vi.spyOn(console, 'error').mockImplementation(() => undefined);
  try {
    await expect(findRuntime('official')).rejects.toThrow('could not be downloaded');
    expect(asked).toEqual([expect.stringContaining(`127.0.0.1:${mirror.address().port}`)]);
  } finally {
    proxy.close();
    mirror.close();
  }
});

describe.runIf(process.platform === 'linux' && process.arch === 'x64')('on Linux', () => {
  test('with no display the user is pointed to the command line', () => {
    const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
    const { status, stderr } = spawnSync(process.execPath, [join(PROJECT, 'dist/cli/cli.js')], {
      env,
      encoding: 'utf8',
    });
    expect([status, stderr]).toEqual([1, expect.stringMatching(/no display.*3d-classroom --help/)]);
  });

  test('the official Electron comes first, the fallback is announced, and it can be forbidden', async () => {
    // Downloads go to a mirror of our own that has nothing.
    const mirror = createServer((_request, response) => response.writeHead(404).end()).listen(0, '127.0.0.1');
    await once(mirror, 'listening');
    for (const name of ['no_proxy', 'NO_PROXY']) vi.stubEnv(name, '127.0.0.1');
    vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${mirror.address().port}/`);
    vi.stubEnv('XDG_CACHE_HOME', folder);
    vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', folder);
    const fallback = join(folder, '3d-classroom/electron-33.2.1');
    mkdirSync(fallback, { recursive: true });
    const said = vi.spyOn(console, 'error').mockImplementation(() => undefined);
    const lines = () => said.mock.calls.splice(0).map(([line]) => line.split(/[ …]/).slice(0, 3).join(' '));
    try {
      await expect(findRuntime('official')).rejects.toThrow(
        /the official Electron could not be downloaded.*404/,
      );
      lines();
      expect(await findRuntime('auto')).toEqual({ executable: join(fallback, 'electron'), official: false });
      expect(lines()).toEqual(['Downloading Electron ', 'Using the fallback']);
      await findRuntime('auto');
      expect(lines()).toEqual(['Using the fallback']);

      writeFileSync(join(folder, 'electron'), '');
      expect(await findRuntime('auto')).toEqual({ executable: join(folder, 'electron'), official: true });
      await expect(findRuntime('newest')).rejects.toThrow('must be auto, official or fallback');
    } finally {
      mirror.close();
    }
  });
});
