// How the command line is bundled so that it starts quickly. main/cli/launcher.ts is the other half.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/**
 * Commander loads child_process, and the whole network stack with it, for a kind of subcommand that we have none of.
 * @type {import('esbuild').Plugin}
 */
const lazyChildProcess = {
  name: 'lazy-child-process',
  setup(build) {
    build.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      importer.includes('commander') ? { path, namespace: 'lazy' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: "exports.spawn = (...all) => require('child_process').spawn(...all);",
    }));
  },
};

/**
 * One function, for the launcher to call.
 * @type {import('esbuild').BuildOptions}
 */
export const program = {
  entryPoints: ['main/cli/cli.ts'],
  minify: true,
  legalComments: 'none',
  banner: { js: "(function (require, fileUrl) { 'use strict';" },
  footer: { js: '})' },
  define: { 'import.meta.url': 'fileUrl' },
  // With no templates, only regular expressions are left with letters outside ASCII, and there an escape means the same.
  supported: { 'dynamic-import': false, 'template-literal': false },
  plugins: [lazyChildProcess],
  outfile: 'dist/cli/program.js',
};

/** Makes the bundle ASCII, which needs no decoding, and runs it to keep the bytecode of a usual job. */
export function finishCommandLine() {
  const source = readFileSync('dist/cli/program.js', 'utf8');
  const escaped = source.replace(
    /[\u0080-\uffff]/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  writeFileSync('dist/cli/program.js', escaped);
  writeFileSync('dist/cli/package.json', '{ "type": "commonjs" }\n');
  chmodSync('dist/cli/cli.js', 0o755);
  const job = ['revolve', '--points', '1,0 2,1 1,2', '--solid', '-o', 'dist/cli/trial.off'];
  execFileSync(process.execPath, ['dist/cli/cli.js', ...job], {
    env: { ...process.env, CLASSROOM_KEEP_BYTECODE: '1' },
  });
  rmSync('dist/cli/trial.off');
}
