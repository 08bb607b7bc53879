// Every example, and every public mesh, in the real window.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../../scripts/drive/app';
import { EXAMPLE_NAMES } from '../../shared/examples';
import { launch, Picture, text } from '../e2e/helpers';

const CORPUS = join(PROJECT, '../shared/corpus/off');

test('every example opens from the menu', async () => {
  const app = await launch();
  for (const name of EXAMPLE_NAMES) {
    await app.menu(`example.${name}`);
    await expect.poll(() => app.title()).toBe(`${name} – 3D Classroom`);
    expect(
      (await Picture.of(app, 'surface')).count((r, g, b) => r + g + b > 100),
      name,
    ).toBeGreaterThan(2000);
  }
});

test.skipIf(!existsSync(CORPUS))('every public OFF file is drawn, with its manifest’s counts', async () => {
  const app = await launch();
  for (const { file, vertices, faces, bbox } of JSON.parse(
    readFileSync(join(CORPUS, 'manifest.json'), 'utf8'),
  )) {
    await app.willChoose(join(CORPUS, file));
    await app.menu('file.open');
    if (!bbox) {
      await text(app, '.findings').toMatch(/4D polytope/);
      continue;
    }
    await text(app, '#surface-pane h2').toBe(file);
    await text(app, '#counts').toMatch(
      new RegExp(`^${vertices.toLocaleString('en-US')} vertices, ${faces.toLocaleString('en-US')} faces?`),
    );
    expect(
      (await Picture.of(app, 'surface')).count((r, g, b) => r + g + b > 100),
      file,
    ).toBeGreaterThan(2000);
  }
});
