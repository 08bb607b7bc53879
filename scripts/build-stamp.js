// Tells whether anything that the build reads has changed since it last ran.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const FOLDERS = ['main', 'renderer', 'shared', 'examples', 'scripts'];
const FILES = ['package.json', 'package-lock.json', 'LICENSE'];
const STAMP = '.cache/build-stamp';
/** The last file that a build writes. */
const LAST_OUTPUT = 'dist/third-party-licences.txt';

export function stampOfSources() {
  const paths = FOLDERS.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...FILES, ...paths.filter((each) => !each.endsWith('.generated.js'))]) {
    const stats = statSync(path);
    if (stats.isFile()) hash.update(`${path} ${stats.size} ${stats.mtimeMs}\n`);
  }
  return hash.digest('hex');
}

/** @param {string} stamp */
export const isBuilt = (stamp) =>
  existsSync(LAST_OUTPUT) && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === stamp;

/** @param {string} stamp */
export function noteBuilt(stamp) {
  mkdirSync('.cache', { recursive: true });
  writeFileSync(STAMP, stamp);
}
