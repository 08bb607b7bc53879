import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';

export const CLI = join(import.meta.dirname, '../../../dist/cli/cli.js');

export const CUBIC = '0,0 10,20 30,-20 40,0';

/** An empty folder for one test, holding `files`, in which to run the built command with no display. */
export function workspace(files = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'classroom-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '' };
  const run = (args, options = {}) =>
    spawnSync(process.execPath, [CLI, ...args], { cwd, env, encoding: 'utf8', ...options });
  const succeed = (...args) => {
    const result = run(args);
    expect(result.status, result.stderr).toBe(0);
    return result;
  };
  return {
    cwd,
    run,
    succeed,
    lines: (...args) =>
      succeed(...args)
        .stdout.trimEnd()
        .split('\n'),
    info: (...args) => JSON.parse(succeed('info', ...args, '--json').stdout),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    list: () => readdirSync(cwd).sort(),
  };
}
