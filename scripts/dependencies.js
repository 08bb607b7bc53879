// Plain JavaScript with no imports from npm, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

/** @param {string} path */
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

/** Installs the locked packages, unless each is already there at its locked version. */
export function installMissingDependencies() {
  const { packages } = readJson('package-lock.json');
  const complete = Object.keys(readJson('package.json').devDependencies).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[folder]?.version;
  });
  if (complete) return;

  console.error('Installing npm packages…');
  const command = 'npm ci --include=dev --ignore-scripts --loglevel=error';
  // Standard output is kept for the command line's results.
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) {
    console.error(`"${command}" failed. Check your connection to the npm registry, then try again.`);
    process.exit(1);
  }
}
