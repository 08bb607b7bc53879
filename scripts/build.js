// Bundles the command line, the main process, the preload, the renderer and the web page into dist/.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuilt, noteBuilt, stampOfSources } from './build-stamp.js';
import { installMissingDependencies } from './dependencies.js';
import { thirdPartyLicences } from './licences.js';
import { webPage } from './web-page.js';

installMissingDependencies();
const stamp = stampOfSources();
if (process.argv.includes('--if-changed') && isBuilt(stamp)) process.exit();

const { build } = await import('esbuild');
const { default: peggy } = await import('peggy');

// Generated here, so that the app never has to turn text into code.
const grammar = readFileSync('shared/formula/grammar.peggy', 'utf8');
writeFileSync(
  'shared/formula/grammar.generated.js',
  peggy.generate(grammar, { output: 'source', format: 'es', cache: true }),
);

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

/** @type {import('esbuild').BuildOptions} */
const renderer = {
  ...common,
  entryNames: '[name]',
  minify: true,
  loader: { '.vert': 'text', '.frag': 'text', '.glsl': 'text', '.bezier': 'text' },
  // KaTeX names each font in three formats, and every browser takes the first.
  external: ['*.woff', '*.ttf'],
};

/** @type {import('esbuild').BuildOptions[]} */
const bundles = [
  // Node loads one small file sooner than the forty chunks that most commands would need.
  { ...node, entryPoints: ['main/cli/cli.ts'], minify: true, outdir: 'dist/cli' },
  {
    ...node,
    entryPoints: ['main/main.ts', 'main/files/export-worker.ts', 'main/icon.png'],
    entryNames: '[name]',
    splitting: true,
    loader: { '.png': 'copy' },
    outdir: 'dist/main',
  },
  // A sandboxed preload can only be CommonJS.
  { ...node, format: 'cjs', banner: {}, entryPoints: ['main/preload.ts'], outfile: 'dist/main/preload.cjs' },
  {
    ...renderer,
    entryPoints: ['renderer/app/index.html', 'renderer/app/index.ts', 'renderer/host/jobs/worker.ts'],
    target: 'chrome130',
    loader: { ...renderer.loader, '.html': 'copy', '.woff2': 'file' },
    outdir: 'dist/renderer',
  },
  // The parts of the web page. A page that is opened from disk can only start a worker that is no module.
  {
    ...renderer,
    entryPoints: ['renderer/app/browser.tsx', 'renderer/host/jobs/worker.ts'],
    format: 'iife',
    target: ['chrome120', 'firefox121', 'safari17.4'],
    loader: { ...renderer.loader, '.woff2': 'dataurl' },
    outdir: 'dist/web',
    write: false,
  },
];

rmSync('dist', { recursive: true, force: true });
const results = await Promise.all(bundles.map((bundle) => build(bundle)));

/** @param {string} name */
const part = (name) => results.at(-1)?.outputFiles?.find(({ path }) => path.endsWith(name))?.text ?? '';
/** @param {typeof results} some */
const licencesOf = (some) =>
  thirdPartyLicences(some.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {})));
// The page travels alone, so it carries the licences of what is in it.
const script = `/*\n${readFileSync('LICENSE', 'utf8')}\n${licencesOf(results.slice(-1)).replace(/\*\/|<\/|\r/g, ' ')}*/\n${part('browser.js')}`;
const style = part('browser.css').replace(/,url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, '');
mkdirSync('dist/web');
writeFileSync('dist/web/index.html', webPage({ script, style, worker: part('worker.js') }));
writeFileSync('dist/third-party-licences.txt', licencesOf(results));
noteBuilt(stamp);
