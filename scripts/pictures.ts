// Takes the manual's pictures from the real window, into docs/pictures.
import { zipSync } from 'fflate';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { LESSON_NAMES, type LessonName } from '../shared/lessons';
import { filmDrag } from './animation';
import { App, PROJECT } from './drive/app';
import { startDisplay } from './drive/display';

const FOLDER = join(PROJECT, 'docs', 'pictures');
const SIZE = [1200, 680] as const;

/** The step that says most about each lesson, from 0. Any other shows its first. */
const LESSON_STEPS: Partial<Record<LessonName, number>> = {
  'first-curve': 3,
  'de-casteljau': 2,
  bernstein: 1,
  derivatives: 3,
  elevation: 1,
  continuity: 1,
  interpolation: 1,
  'b-splines': 4,
  weights: 2,
  revolution: 1,
  normals: 5,
  patches: 2,
  sweeps: 6,
  subdivision: 5,
};

/** Names on the command line choose among the pictures. */
const isWanted = (name: string): boolean => process.argv.length === 2 || process.argv.includes(name);

async function take(name: string, args: string[], arrange: (app: App) => Promise<unknown>): Promise<void> {
  if (!isWanted(name)) return;
  const app = await App.launch({ args, size: args.includes('--classic') ? undefined : SIZE });
  try {
    await arrange(app);
    await app.page.mouse.move(SIZE[0] / 2, 0);
    await app.page.evaluate('document.fonts.ready');
    await app.settle();
    await app.page.screenshot({ path: join(FOLDER, `${name}.png`) });
  } finally {
    await app.dispose();
  }
}

async function showSolid(app: App): Promise<void> {
  await app.page.getByText('Opened').waitFor();
  await app.page.getByRole('tab', { name: 'Surface' }).click();
  await app.page.locator('#figures[aria-busy=false] .verdict').waitFor();
}

mkdirSync(FOLDER, { recursive: true });
const stopDisplay = await startDisplay();
try {
  const example = (name: string): string[] => [join(PROJECT, 'examples', `${name}.bezier`)];
  if (isWanted('drag')) {
    const filmed = await App.launch({ size: [1024, 640] });
    try {
      writeFileSync(join(FOLDER, 'drag.gif'), await filmDrag(filmed));
    } finally {
      await filmed.dispose();
    }
  }
  await take('window', example('vase'), showSolid);
  await take('cut-away', example('vase'), async (app) => {
    await showSolid(app);
    await app.menu('view.cutAway');
  });
  await take('pattern', example('twisted-vase'), async (app) => {
    await showSolid(app);
    await app.page.getByText('Pattern', { exact: true }).click();
    await app.page.getByText('Ready to print').waitFor();
  });
  await take('print-check', example('goblet'), async (app) => {
    await showSolid(app);
    await app.page.getByText('Print check').click();
  });
  await take('formula', example('washers'), (app) => app.page.waitForSelector('#answer .katex'));
  await take('own-lesson', example('calculus-week'), async ({ page }) => {
    await page.getByRole('option', { name: 'Wednesday' }).click();
    for (let i = 0; i < 3; i++) await page.getByRole('button', { name: /^Reveal/ }).click();
    await page.locator('.filmstrip .frame:not(:has(img))').first().waitFor({ state: 'detached' });
  });
  const table = join(mkdtempSync(join(tmpdir(), 'pictures-')), 'nose.csv');
  // An ellipsoid's front half, 0.1 m long.
  const rows = [0, 1, 4, 9, 16, 25, 40, 60, 80, 100].map(
    (x) => `${x / 1000},${(0.002 * Math.sqrt(x * (200 - x))) / 10}`,
  );
  writeFileSync(table, ['x (m),radius (m)', ...rows].join('\n'));
  await take('import', [table], (app) => app.page.waitForSelector('dialog canvas'));
  // The vase as a program would write it that forgot its last column of faces.
  const mesh = join(dirname(table), 'sample.off');
  execFileSync(process.execPath, [
    join(PROJECT, 'dist/cli/cli.js'),
    'revolve',
    '--points',
    '20,0 70,35 -5,70 22,100',
    '-o',
    mesh,
  ]);
  const lines = readFileSync(mesh, 'utf8').trimEnd().split('\n');
  writeFileSync(mesh, lines.with(1, '396 350 0').slice(0, -10).join('\n'));
  await take('findings', [mesh], (app) => app.page.getByText('not joined').click());
  const work = {
    Ada: 'control-right',
    Bo: 'hole-called-seam',
    Carla: 'extra-column',
    Dmitri: 'control-right',
    Eun: 'stride-swapped',
  };
  const files = Object.entries(work).map(([student, from]): [string, Uint8Array] => [
    `${student}/sample.obj`,
    readFileSync(join(PROJECT, `tests/fixtures/check/${from}.obj`)),
  ]);
  writeFileSync(join(dirname(table), 'class.zip'), zipSync(Object.fromEntries(files)));
  await take('class', [join(dirname(table), 'class.zip')], async ({ page }) => {
    await page.waitForSelector('#tally[aria-busy=false]');
    await page.getByRole('rowheader', { name: 'Bo' }).click();
    await page.waitForSelector('#findings pre');
  });
  rmSync(dirname(table), { recursive: true });
  await take('classic', ['--classic'], (app) => app.settle());
  for (const name of LESSON_NAMES) {
    await take(name, ['--lesson', name], async (app) => {
      await app.page.waitForSelector('.formula');
      await app.menu('view.light');
      const example = app.page.getByRole('button', { name: 'Example', exact: true, disabled: false });
      if (await example.isVisible()) await app.menu('lesson.example');
      for (let i = 0; i < (LESSON_STEPS[name] ?? 0); i++) await app.menu('lesson.next');
    });
  }
} finally {
  stopDisplay();
}
