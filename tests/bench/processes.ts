// Whole processes, from start to exit, with their files on disk.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NEW_DOCUMENT } from '../../shared/document/document';
import { sampleProfile } from '../../shared/document/profile';
import { pointsOf } from '../../shared/figure/trace';
import type { Contestant } from './measure';

export type Command = [program: string, ...parameters: string[]];

const folder = mkdtempSync(join(tmpdir(), '3d-classroom-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** The path of a file that is removed when the benchmark ends. */
export const scratch = (name: string): string => join(folder, name);

export const cli = (...parameters: string[]): Command => [
  process.execPath,
  join(import.meta.dirname, '../../dist/cli/cli.js'),
  ...parameters,
];

/** Runs a process, which must succeed, and returns what it wrote to standard error. */
export function runProgram(...[program, ...parameters]: Command): string {
  const { status, stderr, error } = spawnSync(program, parameters, {
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${program} ${parameters.join(' ')} failed: ${error?.message ?? stderr}`);
  return stderr;
}

/** Whether a peer's program is installed. If not, says how to get it. */
export function hasProgram(program: string, debianPackage: string): boolean {
  if (!spawnSync(program, ['--version']).error) return true;
  console.log(`\n${program} is missing, so its contest is left out: sudo apt-get install ${debianPackage}`);
  return false;
}

/** GNU time, which reports a process's peak memory. */
const TIME = '/usr/bin/time';

export const canMeasureMemory = (): boolean => process.platform === 'linux' && hasProgram(TIME, 'time');

export const timed = (name: string, command: Command): Contestant => ({
  name,
  run: () => runProgram(...command),
});

/** Its figure is the peak resident memory, in MiB. */
export const weighed = (name: string, command: Command): Contestant => ({
  name,
  run: () => ({ figure: Number(/\d+\s*$/.exec(runProgram(TIME, '-f', '%M', ...command))?.[0]) / 1024 }),
});

// The usual job: a new document's cubic with 1,001 samples and 500 steps, which is a million triangles.
const SAMPLES = 1001;
export const STEPS = 500;

export function revolveTo(file: string, steps = STEPS): Command {
  const points = NEW_DOCUMENT.profile.points.map(({ x, y }) => `${x},${y}`).join(' ');
  const counts = ['--samples', `${SAMPLES}`, '--steps', `${steps}`];
  return cli('revolve', '--points', points, ...counts, '--solid', '-o', file);
}

export function rotateExtrudeTo(file: string): Command {
  const points = pointsOf(
    sampleProfile(NEW_DOCUMENT.profile, { ...NEW_DOCUMENT.sampling, samples: SAMPLES }),
  );
  const section = [[0, points[0][1]], ...points, [0, points[SAMPLES - 1][1]]];
  writeFileSync(
    scratch('vase.scad'),
    `rotate_extrude($fn = ${STEPS}) polygon(${JSON.stringify(section)});\n`,
  );
  return ['openscad', '-o', file, scratch('vase.scad')];
}
