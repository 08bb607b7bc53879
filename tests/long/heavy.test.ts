// Work on a large profile leaves the window's thread. How long the window pauses is for the benchmark to say.
import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, documentText, launch, press, text, written } from '../e2e/helpers';

const wave = Array.from({ length: 6000 }, (_, i) => [+(35 + 12 * Math.sin(i / 300)).toFixed(4), i / 64]);
const documentOf = (profile: object, more = {}) => documentText({ profile, ...more });

test('a large profile is counted, edited, saved and exported in full, though a draft is shown first', async () => {
  const points = wave.map(([x, y]) => ({ x, y }));
  const files = { 'a.bezier': documentOf({ kind: 'polyline', points }, { surface: { steps: 4 } }) };
  const app = await launch({ files, args: ['a.bezier'] });
  await app.page.getByText('24,000 vertices, 23,996 faces').waitFor();
  await app.menu('curve.reverse');
  await expect.poll(() => app.title(), { timeout: 60_000 }).toMatch(/^•/);
  const mesh = await written(app, 'sample.off', () => app.menu('file.exportSurface'));
  const saved = JSON.parse(String(await written(app, 'b.bezier', () => app.menu('file.saveAs'))));
  expect(saved.profile.points).toEqual(points.toReversed());
  expect(String(mesh) === String(cli(app, 'revolve', 'b.bezier'))).toBe(true);
});

test('a long edit can be cancelled, and leaves the curve as it was', async () => {
  const points = Array.from({ length: 150_000 }, (_, i) => ({ x: 30 + (i % 7), y: (i * 7919) % 1000 }));
  const app = await launch({
    files: { 'a.bezier': documentOf({ kind: 'polyline', points }) },
    args: ['a.bezier'],
  });
  await app.page.getByText('Opened a.bezier').waitFor();
  await app.menu('curve.offset');
  await press(app, 'Apply');
  await app.page.locator('.progress').getByRole('button', { name: 'Cancel' }).click();
  await app.page.locator('.progress').waitFor({ state: 'detached' });
  expect(await app.title()).not.toMatch(/^•/);
  await text(app, '.tab-content').toContain('Polyline of 150,000 points');
});

test('a long export shows progress, leaves the window usable, and cancels without a file', async () => {
  const app = await launch({
    args: ['big.bezier'],
    files: { 'big.bezier': documentText({ sampling: { samples: 2001 }, surface: { steps: 4900 } }) },
  });
  await text(app, '#counts').toContain('9,804,900 vertices');
  await app.willChoose('big.obj');
  await app.menu('file.exportSurface');
  await expect
    .poll(() => app.page.evaluate('document.querySelector("progress")?.value'), { interval: 10 })
    .toBeGreaterThan(0);
  await app.page.evaluate('document.querySelector(".progress button").click()');
  await text(app, '#status').toContain('cancelled');
  expect(readdirSync(app.folder).toSorted()).toEqual(['big.bezier', 'user-data']);
});
