// The longest that the window's thread is busy at a stretch after each command.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { App, scratchFolder } from '../../scripts/drive/app';
import { startDisplay } from '../../scripts/drive/display';
import { COMMAND_IDS } from '../../shared/commands';
import { NEW_DOCUMENT } from '../../shared/document/document';
import { writeDocument } from '../../shared/formats/bezier/bezier-file';

const TARGET_MS = 150;
const PATIENCE_MS = 2500;
/** These only open a native window, change the window itself, or put another document in place. */
const LEFT_OUT =
  /^(example\.|file\.(new|open|saveAs|share|copyLink|revert)$|view\.(present|classic)|lesson\.(?!volume|de-casteljau|close))/;

const wave = (count) =>
  Array.from({ length: count }, (_, i) => ({
    x: +(35 + 12 * Math.sin((20 * i) / count)).toFixed(6),
    y: +((100 * i) / count).toFixed(6),
  }));
const polyline = (count) => ({ kind: 'polyline', closed: false, points: wave(count) });
const cubics = (count) => ({
  kind: 'chain',
  closed: false,
  points: wave(count - ((count - 1) % 3)).map((point, i) => (i % 3 ? point : { ...point, join: 'corner' })),
});

async function pausesOn(profile): Promise<[string, number][]> {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a.bezier'), writeDocument({ ...NEW_DOCUMENT, profile }));
  const app = await App.launch({ folder, args: ['a.bezier'], size: [1280, 760] });
  const { page } = app;
  const isOffered = (id) =>
    app.inMain(({ Menu }, wanted) => Menu.getApplicationMenu().getMenuItemById(wanted).enabled, id);
  const pauses: [string, number][] = [];
  async function measure(name, act) {
    await page.evaluate('longest = 0');
    await act();
    await page.waitForTimeout(60);
    // A job that takes longer than this is cancelled, as a user would.
    const until = Date.now() + PATIENCE_MS;
    while (Date.now() < until && (await page.locator('.progress, #counts[aria-busy=true]').count()))
      await page.waitForTimeout(50);
    await page.evaluate('document.querySelector(".progress button")?.click()');
    await app.settle();
    pauses.push([name, await page.evaluate('longest')]);
  }
  try {
    await page.getByText('Opened a.bezier').waitFor({ timeout: 120_000 });
    await page.evaluate(
      'new PerformanceObserver((list) => list.getEntries().forEach(({ duration }) => (longest = Math.max(longest, duration)))).observe({ type: "longtask" }); longest = 0',
    );
    await measure('the Surface tab', () => page.getByRole('tab', { name: 'Surface' }).click());
    for (const id of COMMAND_IDS.filter(
      (each) => !LEFT_OUT.test(each) && new RegExp(process.env.COMMANDS ?? '').test(each),
    )) {
      if (/^(join\.|curve\.(round|section)|edit\.delete)/.test(id)) {
        await page.locator('#profile-pane canvas').focus();
        for (const key of ['Escape', 'Tab', 'Tab', 'Tab', 'Tab']) await page.keyboard.press(key);
      }
      await app.settle();
      if (!(await isOffered(id))) continue;
      await app.willChoose(id === 'file.savePoints' ? 'test.txt' : 'sample.off');
      await measure(id, () => app.menu(id));
      const apply = page.getByRole('button', { name: 'Apply' });
      if (await apply.count()) await measure(`${id}, applied`, () => apply.click());
      await page.keyboard.press('Escape');
      await app.settle();
      if (await isOffered('edit.undo')) await measure(`undoing ${id}`, () => app.menu('edit.undo'));
    }
  } finally {
    await app.dispose();
  }
  return pauses.sort((a, b) => b[1] - a[1]);
}

const DOCUMENTS = {
  'a new document': NEW_DOCUMENT.profile,
  'a polyline of 20,000 points': polyline(20_000),
  'cubics with 20,000 points': cubics(20_000),
  'a polyline of 200,000 points': polyline(200_000),
  'cubics with 200,000 points': cubics(200_000),
};

const stopDisplay = await startDisplay();
try {
  console.log(
    `\nThe longest pause after any command (to be under ${TARGET_MS} ms, or 3 times the first; the browser reports none under 50)`,
  );
  for (const [name, profile] of Object.entries(DOCUMENTS).filter(([each]) =>
    each.includes(process.env.DOCUMENT ?? ''),
  )) {
    const pauses = await pausesOn(profile);
    const middle = pauses[pauses.length >> 1][1];
    const over = pauses.filter(([, ms]) => ms > TARGET_MS).length;
    console.log(
      `  ${name.padEnd(34)}${pauses[0][1].toFixed(0).padStart(6)} ms; median ${middle.toFixed(0)}; ${over} of ${pauses.length} over ${TARGET_MS}`,
    );
    console.log(
      `      ${pauses
        .slice(0, 8)
        .map(([id, ms]) => `${id} ${ms.toFixed(0)}`)
        .join('; ')}`,
    );
  }
} finally {
  stopDisplay();
}
