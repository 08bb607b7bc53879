// Whether the window keeps up. These have no peer, so each is set beside a new document.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, type App } from '../../scripts/drive/app';
import { startDisplay } from '../../scripts/drive/display';
import { COMMAND_IDS } from '../../shared/commands';
import { NEW_DOCUMENT } from '../../shared/document/document';
import { bezierProfile } from '../../shared/document/kinds/chain/profile';
import { polylineProfile } from '../../shared/document/kinds/polyline';
import { readDocument } from '../../shared/formats/bezier/bezier-file';
import { revolveTo, runProgram, scratch } from './processes';
import { dragFrame, longestPause, withDocument } from './window';

const PATIENCE_MS = 2000;

const wave = (count: number) =>
  Array.from({ length: count }, (_, i) =>
    [35 + 12 * Math.sin((20 * i) / count), (100 * i) / count].map((value) => +value.toFixed(6)),
  );

const DOCUMENTS = {
  'a new document': NEW_DOCUMENT,
  'a million triangles': {
    ...NEW_DOCUMENT,
    sampling: { ...NEW_DOCUMENT.sampling, samples: 1001 },
    surface: { ...NEW_DOCUMENT.surface, steps: 500 },
  },
  'the glazed vase, with its wall': readDocument(readFileSync(join(PROJECT, 'examples/vase.bezier'), 'utf8')),
  'degree 500': { ...NEW_DOCUMENT, profile: bezierProfile(wave(501)) },
  'a polyline of 200,000 points': { ...NEW_DOCUMENT, profile: polylineProfile(wave(200_000)) },
};

/** Runs every command that changes the curve or the surface, and undoes it. */
async function editInEveryWay(app: App): Promise<void> {
  const { page } = app;
  const isOffered = (id: string) =>
    app.inMain(({ Menu }, wanted) => Menu.getApplicationMenu().getMenuItemById(wanted).enabled, id);
  for (const id of COMMAND_IDS.filter((each) => /^(curve|surface)\./.test(each))) {
    if (!(await isOffered(id))) continue;
    await app.menu(id);
    await page.waitForTimeout(60);
    // A job that takes longer is cancelled, as a user would.
    const until = Date.now() + PATIENCE_MS;
    while (Date.now() < until && (await page.locator('.progress, #counts[aria-busy=true]').count()))
      await page.waitForTimeout(50);
    await page.evaluate('document.querySelector(".progress button")?.click()');
    await page.keyboard.press('Escape');
    await app.settle();
    if (await isOffered('edit.undo')) await app.menu('edit.undo');
  }
}

async function openLargeMesh(app: App): Promise<void> {
  runProgram(...revolveTo(scratch('large.off')));
  await app.willChoose(scratch('large.off'));
  await app.menu('file.open');
  await app.page.getByText('Opened large.off').waitFor({ timeout: 120_000 });
}

async function typeExercise(app: App): Promise<void> {
  await app.page.keyboard.press('ControlOrMeta+a');
  await app.page.keyboard.type('y = 4 - x^2, y = 2 - x', { delay: 150 });
  await app.page.waitForTimeout(1000);
}

const row = (name: string, ...cells: string[]) =>
  console.log(`  ${name.padEnd(40)}${cells.map((cell) => cell.padStart(18)).join('')}`);

const stopDisplay = await startDisplay();
try {
  row('', 'drag, frames/s', 'longest pause, ms');
  for (const [name, document] of Object.entries(DOCUMENTS))
    await withDocument(document, async (app) => {
      const frames = 1000 / (await dragFrame(app, document));
      row(name, frames.toFixed(0), (await longestPause(app, () => editInEveryWay(app))).toFixed(0));
    });
  await withDocument(NEW_DOCUMENT, async (app) =>
    row('opening a million triangles', '', (await longestPause(app, () => openLargeMesh(app))).toFixed(0)),
  );
  await withDocument(NEW_DOCUMENT, async (app) => {
    await app.menu('curve.formula');
    await app.page.waitForSelector('#answer .katex');
    row('typing an exercise', '', (await longestPause(app, () => typeExercise(app))).toFixed(0));
  });
} finally {
  stopDisplay();
}
