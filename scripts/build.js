// Bundles the command line, the main process, the preload and the renderer into dist/.
import { chmodSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { installMissingDependencies } from './dependencies.js';
import { thirdPartyLicences } from './licences.js';

installMissingDependencies();
const { build } = await import('esbuild');
const { default: peggy } = await import('peggy');

// Generated here, so that the app never has to turn text into code.
const grammar = readFileSync('shared/formula/grammar.peggy', 'utf8');
writeFileSync(
  'shared/formula/grammar.generated.js',
  peggy.generate(grammar, { output: 'source', format: 'es' }),
);

// One file each starts sooner than many small ones. What is imported lazily still only runs when it is needed.
/** @type {import('esbuild').BuildOptions} */
const common = { bundle: true, format: 'esm', metafile: true, logLevel: 'warning' };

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
const bundles = [
  { ...node, entryPoints: ['main/cli/cli.ts'], minify: true, outdir: 'dist/cli' },
  {
    ...node,
    entryPoints: ['main/main.ts', 'main/files/export-worker.ts', 'main/icon.png'],
    entryNames: '[name]',
    loader: { '.png': 'copy' },
    outdir: 'dist/main',
  },
  // A sandboxed preload can only be CommonJS.
  {
    ...node,
    entryPoints: ['main/preload.ts'],
    format: 'cjs',

    banner: {},
    outfile: 'dist/main/preload.cjs',
  },
  {
    ...common,
    entryPoints: ['renderer/app/index.html', 'renderer/app/index.tsx', 'renderer/jobs/worker.ts'],
    entryNames: '[name]',
    target: 'chrome130',
    minify: true,
    loader: {
      '.html': 'copy',
      '.woff2': 'file',
      '.vert': 'text',
      '.frag': 'text',
      '.glsl': 'text',
      '.bezier': 'text',
    },
    // KaTeX names each font in three formats, and Chromium takes the first.
    external: ['*.woff', '*.ttf'],
    outdir: 'dist/renderer',
  },
];

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all(bundles.map((bundle) => build(bundle)));
const inputs = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
writeFileSync('dist/third-party-licences.txt', thirdPartyLicences(inputs));
chmodSync('dist/cli/cli.js', 0o755);
