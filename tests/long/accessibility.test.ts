import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { launch, openLesson, openTab } from '../e2e/helpers';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

// tests/browsers audits every slide and dialog of this same interface.
test('axe finds nothing in the desktop window, in any of its modes', async () => {
  const app = await launch();
  await app.page.evaluate(AXE);
  async function audit(where) {
    const { violations } = await app.page.evaluate('axe.run({ resultTypes: ["violations"] })');
    expect(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      where,
    ).toEqual([]);
  }
  for (const tab of ['Curve', 'Surface', 'Lesson']) {
    await openTab(app, tab);
    await audit(tab);
  }
  await openLesson(app, 'bernstein');
  for (const mode of ['view.present', 'view.classic'] as const) {
    await app.menu(mode);
    await audit(mode);
  }
});
