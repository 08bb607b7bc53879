// Bundles the command line, the main process, the preload and the renderer into dist/.
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { installMissingDependencies } from './dependencies.js';
import { thirdPartyLicences } from './licences.js';

installMissingDependencies();
const { build } = await import('esbuild');

/** @type {import('esbuild').BuildOptions} */
const common = { bundle: true, format: 'esm', splitting: true, metafile: true, logLevel: 'warning' };

/** @type {import('esbuild').BuildOptions} */
const node = {
  ...common,
  platform: 'node',
  target: 'node20',
  external: ['electron'],
  // Bundled CommonJS libraries still call require for Node's own modules.
  banner: {
    js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
  },
};

/** @type {import('esbuild').BuildOptions[]} */
const bundles = [{ ...node, entryPoints: ['main/cli/cli.ts'], outdir: 'dist/cli' }];

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all(bundles.map((bundle) => build(bundle)));
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
writeFileSync('dist/third-party-licences.txt', thirdPartyLicences(inputs));
chmodSync('dist/cli/cli.js', 0o755);
